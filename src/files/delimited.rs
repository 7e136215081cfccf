//! The one reader and writer of CSV and TSV, whether opened, dropped or pasted.

use super::{Row, Sheet, Table, values};
use crate::findings::{Findings, Place};
use crate::limits;
use std::collections::BTreeMap;

/// In order of preference: a comma is the likeliest to stand inside a cell.
const SEPARATORS: [u8; 3] = *b"\t;,";
const RECORDS_SNIFFED: usize = 50;
/// A spreadsheet runs a cell that starts with one of these.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

struct Record {
    line: usize,
    row: Row,
}

/// Reads decoded text. Empty rows and columns are dropped, and a title with a warning.
pub fn read(name: &str, text: &str, findings: &mut Findings) -> Option<Table> {
    let (separator, declared) = separator(text);
    let mut kept = Vec::new();
    for record in records(text, separator).skip(declared).filter(|record| filled(&record.row).next().is_some()) {
        let width = filled(&record.row).last().unwrap_or(0) + 1;
        let excess = if width > limits::TABLE_COLUMNS {
            message!("too-many-columns", limit = limits::TABLE_COLUMNS)
        } else if kept.len() > limits::TABLE_ROWS {
            message!("too-many-rows", limit = limits::TABLE_ROWS)
        } else {
            kept.push(record);
            continue;
        };
        findings.refuse(Place::line(name, record.line), excess);
        return None;
    }

    drop_titles(name, &mut kept, findings);
    if kept.len() < 2 {
        findings.refuse(Place::whole(name), message!("table-empty"));
        return None;
    }
    without_empty_columns(name, &kept, findings)
}

/// What the start of a table says of the whole, for reading the rest row by row.
pub struct Start {
    pub separator: u8,
    pub header_line: usize,
    /// The header and the rows that were looked at, with every column.
    pub sheet: Sheet,
}

pub fn start(name: &str, text: &str, rows: usize, findings: &mut Findings) -> Option<Start> {
    let (separator, declared) = separator(text);
    let records = records(text, separator).skip(declared).filter(|record| filled(&record.row).next().is_some());
    let mut kept: Vec<Record> = records.take(rows).collect();
    drop_titles(name, &mut kept, findings);
    let header = kept.first().filter(|_| kept.len() > 1).ok_or(message!("table-empty"));
    let header_line = findings.check(header, || Place::whole(name))?.line;
    Some(Start { separator, header_line, sheet: kept.into_iter().map(|record| record.row).collect() })
}

/// Cells copied from a spreadsheet, empty ones included.
pub fn pasted_cells(text: &str) -> Sheet {
    let text = text.replace("\r\n", "\n");
    let mut rows = Vec::new();
    let mut next_line = 1;
    for record in records(&text, b'\t').take(limits::TABLE_ROWS) {
        // The CSV reader passes over empty lines, but in a single column they are empty cells.
        rows.extend((next_line..record.line).map(|_| Row::from_iter([""])));
        next_line = record.line + 1 + record.row.written().map(|cell| cell.matches('\n').count()).sum::<usize>();
        rows.push(record.row);
    }
    rows.into_iter().collect()
}

/// Comma-separated text in which no cell can become a formula. [`read`] undoes that.
pub fn write(sheet: &Sheet) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let width = sheet.width();
    for row in sheet.rows() {
        let cells = row.cells().take(width).map(|cell| {
            let risky = cell.trim_start_matches('\'').starts_with(FORMULA_STARTS) && cell.parse::<f64>().is_err();
            if risky { format!("'{cell}") } else { cell.to_owned() }
        });
        writer.write_record(cells).expect("rows of one width can be written to memory");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

pub(super) fn reader(separator: u8) -> csv::ReaderBuilder {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator);
    builder
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let reader = reader(separator).from_reader(text.as_bytes());
    // Text in memory is valid UTF-8 and cannot fail to be read.
    reader.into_records().map_while(Result::ok).map(|record| {
        let line = record.position().map_or(1, |start| {
            // A record's position is that of the empty lines before it.
            let rest = &text.as_bytes()[start.byte() as usize..];
            start.line() as usize + rest.iter().take_while(|&&byte| byte == b'\n').count()
        });
        Record { line, row: record.iter().map(plain_cell).collect() }
    })
}

pub(super) fn plain_cell(cell: &str) -> &str {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}');
    cell.strip_prefix('\'').filter(|rest| rest.trim_start_matches('\'').starts_with(FORMULA_STARTS)).unwrap_or(cell)
}

fn filled(row: &Row) -> impl Iterator<Item = usize> {
    row.written().enumerate().filter(|(_, cell)| !cell.is_empty()).map(|(column, _)| column)
}

/// Also gives how many lines declare it.
fn separator(text: &str) -> (u8, usize) {
    declared_separator(text).map_or_else(|| (likeliest_separator(text), 0), |separator| (separator, 1))
}

/// Excel's `sep=;` line.
fn declared_separator(text: &str) -> Option<u8> {
    match text.lines().next()?.trim_matches('"').as_bytes() {
        [start @ .., separator] if start.eq_ignore_ascii_case(b"sep=") => Some(*separator),
        _ => None,
    }
}

/// The separator that splits the most rows, and then the most rows alike.
fn likeliest_separator(text: &str) -> u8 {
    let regularity = |separator: &u8| {
        let mut rows_by_width = BTreeMap::new();
        for record in records(text, *separator).take(RECORDS_SNIFFED) {
            *rows_by_width.entry(record.row.written().count()).or_insert(0) += 1;
        }
        rows_by_width.remove(&1);
        (rows_by_width.values().sum::<usize>(), rows_by_width.into_values().max())
    };
    SEPARATORS.into_iter().rev().max_by_key(regularity).unwrap_or(b',')
}

fn drop_titles(name: &str, records: &mut Vec<Record>, findings: &mut Findings) {
    for title in records.drain(..title_count(records)) {
        let text = title.row.written().find(|cell| !cell.is_empty()).unwrap_or_default();
        findings.warn(Place::line(name, title.line), message!("title-skipped", title = values::shortened(text)));
    }
}

/// Counts the lone cells above the first row that has several.
fn title_count(records: &[Record]) -> usize {
    let Some(first_wide) = records.iter().position(|record| filled(&record.row).nth(1).is_some()) else { return 0 };
    // A lone cell to the right of the next row's first is a header with an empty corner.
    let first_cell = |index: usize| filled(&records[index].row).next();
    let is_header = |index: usize| first_cell(index) > first_cell(first_wide);
    first_wide - usize::from(first_wide > 0 && is_header(first_wide - 1))
}

fn without_empty_columns(name: &str, records: &[Record], findings: &mut Findings) -> Option<Table> {
    let mut used = vec![false; limits::TABLE_COLUMNS];
    records.iter().flat_map(|record| filled(&record.row)).for_each(|column| used[column] = true);
    used.truncate(used.iter().rposition(|&used| used).map_or(0, |last| last + 1));

    // More cells than the header has usually means a separator inside a value: all after it has moved.
    let headed = records[0].row.written().count();
    let overlong = records.iter().filter(|record| filled(&record.row).any(|column| column >= headed));
    for record in overlong.clone() {
        let cause = message!("row-too-long", found = record.row.written().count(), expected = headed);
        findings.refuse(Place::line(name, record.line), cause);
    }
    if overlong.count() > 0 {
        return None;
    }

    let rows = records
        .iter()
        .map(|record| record.row.written().zip(&used).filter(|(_, used)| **used).map(|(cell, _)| cell).collect());
    Some(Table::with_lines(name, rows.collect(), records.iter().map(|record| record.line).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::text;
    use proptest::prelude::*;

    const CLEAN: &str = "state,flow,heat\nнорма,1,0\nутечка масла,0,1\nперегрев обмотки,1,1\n";

    fn table(bytes: &[u8]) -> Option<Table> {
        let findings = &mut Findings::default();
        read("t.csv", &text::decode("t.csv", bytes, findings)?, findings)
    }

    #[test]
    fn files_as_people_save_them_read_like_the_clean_one() {
        let utf16 =
            |order: fn(u16) -> [u8; 2], mark: &str| format!("{mark}{CLEAN}").encode_utf16().flat_map(order).collect();
        let forms: [Vec<u8>; 11] = [
            format!("\u{feff}{CLEAN}").into(),
            utf16(u16::to_le_bytes, "\u{feff}"),
            utf16(u16::to_be_bytes, ""),
            encoding_rs::WINDOWS_1251.encode(CLEAN).0.into(),
            encoding_rs::KOI8_R.encode(CLEAN).0.into(),
            CLEAN.replace('\n', "\r").into(),
            CLEAN.replace(',', "\t").into(),
            CLEAN.replace(',', " ; ").replace('\n', "\r\n").into(),
            format!("sep=|\n{}", CLEAN.replace(',', "|")).into(),
            format!("Pump 3,,\n\n{CLEAN},,\n").into(),
            CLEAN.lines().map(|line| format!(",{line},\n")).collect::<String>().into(),
        ];
        for form in forms {
            assert_eq!(table(&form).unwrap().sheet, table(CLEAN.as_bytes()).unwrap().sheet, "{form:?}");
        }
    }

    #[test]
    fn a_stray_byte_in_utf8_is_refused() {
        assert_eq!(table(&[CLEAN.as_bytes(), b"\xff,1,1"].concat()), None);
    }

    #[test]
    fn decimal_commas_are_no_separators() {
        assert_eq!(table(b"a;b\n0,1;0,2\n0,3;0,4").unwrap().sheet.cell(1, 1), "0,2");
    }

    #[test]
    fn places_count_the_lines_that_were_dropped() {
        assert_eq!(table(b"Title\r\n\r\na,b\r\n\r\n\r\n1,2").unwrap().at(1, 0).line, Some(6));
    }

    #[test]
    fn an_empty_corner_is_no_title() {
        assert_eq!(table(b",a\nA,0\nB,1").unwrap().sheet.height(), 3);
    }

    #[test]
    fn a_pasted_column_keeps_its_gaps() {
        assert_eq!(pasted_cells("1\r\n\r\n3\r\n").cell(2, 0), "3");
    }

    #[test]
    fn names_do_not_become_formulas_and_read_back_the_same() {
        let sheet: Sheet = [["a", "=1+1"], ["-2.5", "'@x"]].into_iter().map(Row::from_iter).collect();
        assert_eq!(write(&sheet), "a,'=1+1\n-2.5,''@x\n");
        assert_eq!(table(write(&sheet).as_bytes()).unwrap().sheet, sheet);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(300))]

        #[test]
        fn any_text_gives_a_table_or_a_reason(text in "[a1,;\t\n\"' =é]{0,40}") {
            let mut findings = Findings::default();
            prop_assert_eq!(read("t", &text, &mut findings).is_some(), findings.is_clean());
        }
    }
}
