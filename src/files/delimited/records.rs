//! Splitting text into rows of cells.

use super::write::FORMULA_STARTS;
use crate::files::Row;
use crate::limits;
use crate::words::Message;
use std::io::{Read, Take};

/// In order of preference: a comma is likelier than a semicolon to stand inside a cell.
pub const SEPARATORS: [u8; 4] = *b"\t;,|";
const RECORDS_SNIFFED: usize = 50;
const BYTES_SNIFFED: usize = 200_000;
const ROW_BYTES: u64 = limits::ROW_MEGABYTES as u64 * 1_000_000;

pub struct Record {
    pub line: usize,
    pub row: Row,
    /// Why the row cannot be trusted.
    pub fault: Option<Message>,
}

/// Never takes in more than one row may have, since the CSV reader needs eight bytes for each separator.
pub struct Splitter<R> {
    pub reader: csv::Reader<Take<R>>,
    pub record: csv::StringRecord,
}

impl<R: Read> Splitter<R> {
    pub fn new(text: R, separator: u8, knows_quotes: bool) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(separator).quoting(knows_quotes);
        Self { reader: builder.from_reader(text.take(0)), record: csv::StringRecord::new() }
    }

    pub fn advance(&mut self) -> csv::Result<bool> {
        self.reader.get_mut().set_limit(ROW_BYTES);
        self.reader.read_record(&mut self.record)
    }

    /// Why the last record was cut short, if it was.
    pub fn excess(&self) -> Option<Message> {
        (self.reader.get_ref().limit() == 0).then(|| message!("row-too-large", limit = limits::ROW_MEGABYTES))
    }
}

pub fn records(text: &str, separator: u8, knows_quotes: bool) -> impl Iterator<Item = Record> {
    let (mut splitter, mut has_ended) = (Splitter::new(text.as_bytes(), separator, knows_quotes), false);
    std::iter::from_fn(move || {
        let start = splitter.reader.position().clone();
        // Text in memory fails to be read only where it was cut.
        let is_read = !has_ended && splitter.advance().unwrap_or(false);
        let excess = splitter.excess().filter(|_| !has_ended);
        has_ended |= excess.is_some();
        (is_read || excess.is_some()).then(|| {
            let written = text.get(start.byte() as usize..splitter.reader.position().byte() as usize).unwrap_or("");
            // A record's position is that of the empty lines before it.
            let line = start.line() as usize + written.bytes().take_while(|&byte| byte == b'\n').count();
            let runs_away = |cell: &str| cell.contains('\n') && !written.contains(&super::write::quoted(cell));
            let fault = splitter.record.iter().any(runs_away).then(|| message!("quote-unclosed"));
            Record { line, row: splitter.record.iter().map(plain_cell).collect(), fault: excess.or(fault) }
        })
    })
}

/// Without the padding, and the two ways to keep a spreadsheet from retyping it.
pub fn plain_cell(cell: &str) -> &str {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || ['\u{feff}', '\u{200b}', '\u{1a}'].contains(&c));
    let guarded = cell.strip_prefix('\'').filter(|rest| rest.trim_start_matches('\'').starts_with(FORMULA_STARTS));
    let as_formula = || cell.strip_prefix("=\"")?.strip_suffix('"').filter(|text| !text.contains('"'));
    guarded.or_else(as_formula).unwrap_or(cell)
}

/// Excel's `sep=;` line, which is padded like any other if the file is saved again.
pub fn declared_separator(text: &str) -> Option<u8> {
    match text.lines().next()?.trim_matches('"').as_bytes().split_at_checked(4)? {
        (start, [separator, rest @ ..]) if start.eq_ignore_ascii_case(b"sep=") => {
            (separator.is_ascii() && rest.iter().all(|other| other == separator)).then_some(*separator)
        }
        _ => None,
    }
}

/// The separator that splits the most rows, and then the most rows alike.
pub fn likeliest_separator(text: &str) -> u8 {
    let text = (BYTES_SNIFFED..text.len()).find_map(|end| text.get(..end)).unwrap_or(text);
    let regularity = |&separator: &u8| {
        let widths = records(text, separator, true).take(RECORDS_SNIFFED).map(|record| record.row.written().count());
        let split: Vec<usize> = widths.filter(|&width| width > 1).collect();
        (split.len(), split.iter().map(|width| split.iter().filter(|other| *other == width).count()).max())
    };
    let candidates = SEPARATORS.into_iter().filter(|&separator| separator != b',' || !is_column_of_numbers(text));
    candidates.rev().max_by_key(regularity).unwrap_or(b',')
}

/// A lone column has no separator to show that its commas are decimal.
fn is_column_of_numbers(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty()).take(RECORDS_SNIFFED);
    lines.next().is_some_and(|heading| !heading.contains(','))
        && lines.all(|line| line.len() < 30 && line.replacen(',', ".", 1).parse::<f64>().is_ok())
}
