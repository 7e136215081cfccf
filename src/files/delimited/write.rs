//! Tables as text.

use crate::files::values::{self, DecimalMark};
use crate::files::{Sheet, Table, names};
use crate::limits;

/// A spreadsheet runs a cell that starts with one of these.
pub const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];
/// What stands under these is a name, even if it looks like a number.
const NAMING_HEADINGS: &[&str] = &["state", "true_state", "sensor", "element", "name", "from", "to", "signal"];

pub fn quoted(cell: &str) -> String {
    format!("\"{}\"", cell.replace('"', "\"\""))
}

/// Quoted if any separator is in it, so that no other can be taken for the right one.
fn push_cell(text: &mut String, cell: &str) {
    let is_plain = !cell.contains(['"', '\n', '\r', '\t', ';', ',', '|']);
    if is_plain { text.push_str(cell) } else { text.push_str(&quoted(cell)) }
}

/// Comma-separated text in which no cell can become a formula. Reading undoes that.
pub fn write(sheet: &Sheet) -> String {
    joined(sheet, ',', &|_, _| None)
}

/// As a spreadsheet expects it where numbers have this mark: with semicolons if that is a comma.
pub fn write_for_spreadsheet(sheet: &Sheet, mark: DecimalMark) -> String {
    let table = Table::new("", sheet.clone());
    let starts_with_names = sheet.body().any(|(_, row)| table.number(row.cell(0)).is_err());
    let holds_names =
        |(column, heading)| names::is_one_of(heading, NAMING_HEADINGS) || column == 0 && starts_with_names;
    let holds_names: Vec<bool> = sheet.headings().enumerate().map(holds_names).collect();
    joined(sheet, if mark == DecimalMark::Comma { ';' } else { ',' }, &|column, cell| {
        (!holds_names[column] && table.number(cell).is_ok()).then(|| values::respelt(cell, mark))?
    })
}

/// `figure` gives a cell below the header anew, if it is a number.
fn joined(sheet: &Sheet, separator: char, figure: &dyn Fn(usize, &str) -> Option<String>) -> String {
    let (mut text, width) = (String::new(), sheet.width());
    for (index, row) in sheet.rows().iter().enumerate() {
        for (column, cell) in row.cells().take(width).enumerate() {
            text.extend((column > 0).then_some(separator));
            let is_negative = || cell.starts_with('-') && values::stored_number(cell).is_ok();
            let is_formula = cell.trim_start().trim_start_matches('\'').starts_with(FORMULA_STARTS) && !is_negative();
            match (index > 0).then(|| figure(column, cell)).flatten() {
                Some(figure) => text += &figure,
                None if is_formula => push_cell(&mut text, &format!("'{}", cell.trim_start())),
                None => push_cell(&mut text, cell),
            }
        }
        text.push('\n');
    }
    text
}

/// Builds tab-separated text with each row on the line that it had, and all rows of one width.
#[derive(Default)]
pub struct Lines {
    text: String,
    /// How many cells each line has so far.
    widths: Vec<usize>,
}

impl Lines {
    /// Takes cells with their columns, in order. `None` if the text has grown larger than a file may be.
    pub fn push(&mut self, line: usize, cells: &mut dyn Iterator<Item = (usize, &str)>) -> Option<()> {
        while self.widths.len() + 1 < line {
            self.text.push('\n');
            self.widths.push(0);
        }
        let mut width = 0;
        for (column, cell) in cells {
            self.text.extend(std::iter::repeat_n('\t', column + 1 - width.max(1)));
            push_cell(&mut self.text, &cell.replace('\n', " "));
            width = column + 1;
        }
        self.text.push('\n');
        self.widths.push(width);
        (self.text.len() <= limits::FILE_BYTES).then_some(())
    }

    pub fn finish(self) -> Option<String> {
        let widest = self.widths.iter().copied().max().unwrap_or(0);
        let missing = |width: usize| if width == 0 { 0 } else { widest - width };
        let size = self.widths.iter().fold(self.text.len(), |size, &width| size.saturating_add(missing(width)));
        let mut padded = (size <= limits::FILE_BYTES).then(|| String::with_capacity(size))?;
        for (line, &width) in self.text.split('\n').zip(&self.widths) {
            padded += line;
            padded.extend(std::iter::repeat_n('\t', missing(width)).chain(['\n']));
        }
        Some(padded)
    }
}
