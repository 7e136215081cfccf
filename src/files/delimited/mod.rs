//! The one reader and writer of CSV and TSV, whether opened, dropped or pasted.

mod margins;
mod records;
#[cfg(test)]
mod tests;
mod write;

pub use records::SEPARATORS;
pub use write::{Lines, write, write_for_spreadsheet};
pub(super) use {margins::says_total, records::Splitter, records::plain_cell};

use super::{Corrections, Row, Sheet, Table, text, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;
use margins::filled;
use records::{Record, records};

/// What some programs write into a file that they call `.xls`.
const MARKUP_STARTS: [&str; 4] = ["<?xml", "<html", "<!doctype", "<table"];

/// The one that Excel's `sep=` line names, or else the likeliest.
pub fn separator(text: &str) -> u8 {
    records::declared_separator(text).unwrap_or_else(|| records::likeliest_separator(text))
}

/// Reads decoded text. Empty rows and columns are dropped, and a title or a total with a warning.
pub fn read(name: &str, text: &str, findings: &mut Findings) -> Option<Table> {
    read_corrected(name, text, &Corrections::default(), findings)
}

pub fn read_corrected(name: &str, text: &str, corrections: &Corrections, findings: &mut Findings) -> Option<Table> {
    let mut kept = below_titles(name, text, corrections.separator_of(text), usize::MAX, findings)?;
    while let [header, .., above, last] = &kept[..]
        && margins::is_total(&last.1, &above.1, &header.1)
    {
        findings.warn(Place::line(name, last.0), message!("total-skipped", text = first_cell(&last.1)));
        kept.pop();
    }
    findings.check(check_size(kept.len() - 1, kept[0].1.written().count()), || Place::whole(name))?;
    kept.iter_mut().enumerate().for_each(|(index, (_, row))| *row = corrections.row(row, index == 0));
    without_empty_columns(name, kept, findings)
}

/// The header and the first rows with every column, for reading the rest row by row.
pub fn start(name: &str, text: &str, separator: u8, rows: usize, findings: &mut Findings) -> Option<Table> {
    let (lines, rows): (Vec<_>, Vec<_>) = below_titles(name, text, separator, rows, findings)?.into_iter().unzip();
    Some(Table::with_lines(name, rows.into_iter().collect(), lines))
}

/// Short rows under a long header take no room in a file, but as much time as full ones.
pub(super) fn check_size(rows: usize, columns: usize) -> Result<(), Message> {
    if rows > limits::TABLE_ROWS {
        Err(message!("too-many-rows", limit = limits::TABLE_ROWS))
    } else if rows.saturating_mul(columns) > limits::TABLE_CELLS {
        Err(message!("too-many-cells", limit = limits::TABLE_CELLS))
    } else {
        Ok(())
    }
}

/// Cells copied from a spreadsheet, empty ones included. Of too many rows, just enough are taken to be refused.
pub fn pasted_cells(text: &str) -> Sheet {
    let text = text::with_plain_line_ends(text.to_owned());
    // A spreadsheet quotes only what has a line break, and leaves any other quote as it is.
    let knows_quotes = records(&text, b'\t', true).all(|record| record.fault.is_none())
        && (text.contains("\"\"") || records(&text, b'\t', true).any(|record| line_breaks(&record.row) > 0));
    let mut next_line = 1;
    let rows = records(&text, b'\t', knows_quotes).flat_map(|Record { line, row, .. }| {
        // The CSV reader passes over empty lines, but in a single column they are empty cells.
        let gaps = std::mem::replace(&mut next_line, line + 1 + line_breaks(&row))..line;
        gaps.map(|_| Row::from_iter([""])).chain([row])
    });
    rows.take(limits::TABLE_ROWS + 2).collect()
}

pub(super) fn line_breaks(row: &Row) -> usize {
    row.written().map(|cell| cell.matches('\n').count()).sum()
}

fn first_cell(row: &Row) -> String {
    values::shortened(filled(row).next().unwrap_or_default().1)
}

/// The header and at least one row, each with its line.
fn below_titles(
    name: &str,
    text: &str,
    separator: u8,
    most: usize,
    findings: &mut Findings,
) -> Option<Vec<(usize, Row)>> {
    let is_start =
        |start: &&str| text.trim_start().get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start));
    if MARKUP_STARTS.iter().any(is_start) {
        findings.refuse(Place::whole(name), message!("table-is-markup"));
        return None;
    }
    let declared = usize::from(records::declared_separator(text).is_some());
    let mut kept = Vec::new();
    for Record { line, row, fault } in records(text, separator, true).skip(declared) {
        let width = filled(&row).last().map_or(0, |(column, _)| column + 1);
        let fault = match fault {
            None if width > limits::TABLE_COLUMNS => message!("too-many-columns", limit = limits::TABLE_COLUMNS),
            None if width == 0 => continue,
            None if kept.len() > limits::TABLE_ROWS + margins::LONGEST_PREAMBLE => {
                message!("too-many-rows", limit = limits::TABLE_ROWS)
            }
            None if kept.len() < most => {
                kept.push((line, row));
                continue;
            }
            None => break,
            Some(fault) => fault,
        };
        findings.refuse(Place::line(name, line), fault);
        return None;
    }
    for (line, title) in kept.drain(..margins::title_count(&kept)) {
        findings.warn(Place::line(name, line), message!("title-skipped", title = first_cell(&title)));
    }
    findings.check(Some(kept).filter(|kept| kept.len() > 1).ok_or(message!("table-empty")), || Place::whole(name))
}

fn without_empty_columns(name: &str, records: Vec<(usize, Row)>, findings: &mut Findings) -> Option<Table> {
    let (headed, problems_before) = (records[0].1.written().count(), findings.problem_count());
    let mut used = vec![false; headed];
    for (line, row) in &records {
        // More cells than the header has usually means a separator inside a value: all after it has moved.
        if filled(row).any(|(column, _)| used.get_mut(column).map(|used| *used = true).is_none()) {
            let cause = message!("row-too-long", found = row.written().count(), expected = headed);
            findings.refuse(Place::line(name, *line), cause);
        }
    }
    if findings.problem_count() > problems_before {
        return None;
    }
    let lines = records.iter().map(|&(line, _)| line).collect();
    let has_gaps = used.contains(&false);
    let rows = records.into_iter().map(|(_, row)| match has_gaps || row.written().nth(headed).is_some() {
        true => row.written().zip(&used).filter(|(_, used)| **used).map(|(cell, _)| cell).collect(),
        false => row,
    });
    Some(Table::with_lines(name, rows.collect(), lines))
}
