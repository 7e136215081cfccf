//! What the user says about a file, where the reader's own idea of it was wrong.

use super::{Row, Sheet, delimited};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Corrections {
    /// For a file that is not Unicode.
    pub code_page: Option<String>,
    pub separator: Option<u8>,
    /// Columns with the headings that they should have had. An empty heading leaves its column out.
    pub headings: Vec<(usize, String)>,
}

impl Corrections {
    pub fn separator_of(&self, text: &str) -> u8 {
        self.separator.unwrap_or_else(|| delimited::separator(text))
    }

    fn heading(&self, column: usize) -> Option<&str> {
        self.headings.iter().find(|(other, _)| *other == column).map(|(_, heading)| heading.as_str())
    }

    /// `None` gives the column its own heading back. A heading that another column was given moves to this one.
    pub fn set_heading(&mut self, column: usize, heading: Option<String>) {
        let is_taken = |given: &str| {
            heading.as_deref().is_some_and(|new| new.trim_end_matches(", %") == given.trim_end_matches(", %"))
        };
        self.headings.retain(|(other, given)| *other != column && (given.is_empty() || !is_taken(given)));
        self.headings.extend(heading.map(|heading| (column, heading)));
    }

    /// A column that is left out is emptied, so that the others keep their places.
    pub fn row(&self, row: &Row, is_header: bool) -> Row {
        let cells = row.written().enumerate().map(|(column, cell)| {
            self.heading(column).filter(|heading| is_header || heading.is_empty()).unwrap_or(cell)
        });
        if self.headings.is_empty() { row.clone() } else { cells.collect() }
    }

    pub fn sheet(&self, sheet: &Sheet) -> Sheet {
        sheet.rows().iter().enumerate().map(|(index, row)| self.row(row, index == 0)).collect()
    }
}
