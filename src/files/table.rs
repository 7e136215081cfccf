//! A sheet that knows where it came from, so that a finding can name its place.

use super::values::{self, DecimalMark};
use super::{Row, Sheet, names};
use crate::findings::{Column, Findings, Place};
use crate::probability::Probability;
use crate::words::Message;
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;
use std::collections::HashSet;

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub name: String,
    pub sheet: Sheet,
    /// Each row's line in the file; empty for a table on the page.
    lines: Vec<usize>,
    /// The file has these rows as columns, so `lines` goes by column.
    is_turned: bool,
    decimal_mark: OnceCell<DecimalMark>,
}

impl Table {
    pub fn new(name: &str, sheet: Sheet) -> Self {
        Self::with_lines(name, sheet, Vec::new())
    }

    pub fn with_lines(name: &str, sheet: Sheet, lines: Vec<usize>) -> Self {
        Self { name: name.to_owned(), sheet, lines, is_turned: false, decimal_mark: OnceCell::new() }
    }

    /// Other cells in the same places.
    pub fn with_sheet(&self, sheet: Sheet) -> Self {
        Self { is_turned: self.is_turned, ..Self::with_lines(&self.name, sheet, self.lines.clone()) }
    }

    /// Rows for columns. Places are still those of the file.
    pub fn turned(&self) -> Self {
        let mut rows: Vec<_> = self.sheet.rows().iter().map(Row::written).collect();
        let column = |_| rows.iter_mut().map(|cells| cells.next().unwrap_or_default()).collect::<Row>();
        Self { is_turned: !self.is_turned, ..self.with_sheet((0..self.sheet.width()).map(column).collect()) }
    }

    /// Of the file.
    pub fn line(&self, row: usize) -> Option<usize> {
        self.lines.get(row).copied()
    }

    pub fn is_from_file(&self) -> bool {
        !self.lines.is_empty()
    }

    pub fn whole(&self) -> Place {
        Place::whole(&self.name)
    }

    pub fn at(&self, row: usize, column: usize) -> Place {
        let (line, heading) = match self.is_turned {
            true => (self.line(column), self.sheet.cell(row, 0)),
            false => (self.line(row), self.sheet.cell(0, column)),
        };
        let column = Some(Column { index: column, heading: values::shortened(heading) });
        Place { line, row: Some(row), column, ..self.whole() }
    }

    /// The first column with one of these headings, in any letter case and spacing.
    pub fn column(&self, headings: &[&str]) -> Option<usize> {
        self.sheet.headings().position(|heading| names::is_one_of(heading, headings))
    }

    /// Each field's column. A field has its usual heading, and others in other languages.
    pub fn columns<const N: usize>(&self, usual: [&str; N], others: [&[&str]; N]) -> [Option<usize>; N] {
        std::array::from_fn(|field| self.column(&usual[field..=field]).or_else(|| self.column(others[field])))
    }

    /// Says that no column has one of these headings, and which nearly has.
    pub fn missing(&self, headings: &[&str]) -> Message {
        let near = headings.iter().find_map(|heading| Some((heading, names::nearest(heading, self.sheet.headings())?)));
        match near {
            Some((&heading, near)) => message!("column-misspelt", heading = heading, near = near),
            None => message!("column-missing", heading = headings[0]),
        }
    }

    /// Refuses empty and repeated headings. The column of names needs none.
    pub fn check_headings(&self, name_column: Option<usize>, findings: &mut Findings) {
        let mut seen = HashSet::new();
        for (column, heading) in self.sheet.headings().enumerate() {
            if heading.is_empty() && Some(column) != name_column {
                findings.refuse(self.at(0, column), message!("heading-empty"));
            } else if !seen.insert(heading) {
                findings.refuse(self.at(0, column), message!("name-repeated", name = values::shortened(heading)));
            }
        }
    }

    /// Refuses a heading that nearly is one of `known`, since passing over a typing slip would silently
    /// apply defaults. Any other column that is not `used` is left out with a warning.
    pub fn check_unused(&self, used: &[Option<usize>], known: &[&str], cause: &Message, findings: &mut Findings) {
        for (column, heading) in self.sheet.headings().enumerate() {
            if heading.is_empty() || used.contains(&Some(column)) {
                continue;
            }
            let (place, cause) = (self.at(0, column), cause.clone());
            match names::nearest(heading, known.iter().copied()) {
                Some(name) if names::is_one_of(heading, &[name]) => {
                    findings.refuse(place, message!("name-repeated", name = heading));
                }
                Some(name) => findings.refuse(place, message!("did-you-mean", cause = cause, name = name)),
                None => findings.warn(place, message!("column-ignored", cause = cause)),
            }
        }
    }

    pub fn number(&self, text: &str) -> Result<f64, Message> {
        values::number(text, || *self.decimal_mark.get_or_init(|| DecimalMark::of(&self.sheet)))
    }

    pub fn probability(&self, text: &str) -> Result<Probability, Message> {
        Probability::new(self.number(text)?).ok_or_else(|| message!("not-a-probability", value = text))
    }
}

/// A file's table as a project keeps it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Named {
    pub name: String,
    pub sheet: Sheet,
}

impl Named {
    pub fn table(&self) -> Table {
        Table::new(&self.name, self.sheet.clone())
    }
}
