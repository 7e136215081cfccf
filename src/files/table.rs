//! A sheet that knows where it came from, so that a finding can name its place.

use super::values::{self, DecimalMark};
use super::{Row, Sheet, names};
use crate::findings::{Column, Findings, Place};
use crate::probability::Probability;
use crate::words::Message;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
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
    /// What the page shows in place of the first headings.
    titles: Vec<String>,
    decimal_mark: OnceCell<DecimalMark>,
}

impl Table {
    pub fn new(name: &str, sheet: Sheet) -> Self {
        Self::with_lines(name, sheet, Vec::new())
    }

    pub fn titled(name: &str, sheet: &Sheet, titles: &[String]) -> Self {
        Self { titles: titles.to_vec(), ..Self::new(name, sheet.clone()) }
    }

    pub fn with_lines(name: &str, sheet: Sheet, lines: Vec<usize>) -> Self {
        Self {
            name: name.to_owned(),
            sheet,
            lines,
            is_turned: false,
            titles: Vec::new(),
            decimal_mark: OnceCell::new(),
        }
    }

    /// Other cells in the same places.
    pub fn with_sheet(&self, sheet: Sheet) -> Self {
        Self { sheet, decimal_mark: OnceCell::new(), ..self.clone() }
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
            false => (self.line(row), self.titles.get(column).map_or(self.sheet.cell(0, column), String::as_str)),
        };
        let column = Some(Column { index: column, heading: values::shortened(heading) });
        Place { line, row: Some(row), column, ..self.whole() }
    }

    /// The first column with one of these headings, in any letter case and spacing.
    pub fn column(&self, headings: &[&str]) -> Option<usize> {
        self.sheet.headings().position(|heading| names::is_one_of(heading, headings))
    }

    /// As [`Self::column`], where a heading may end in a unit.
    pub fn column_with_unit(&self, headings: &[&str]) -> Option<usize> {
        let is_one = |heading| names::is_one_of(names::without_unit(heading), headings);
        self.column(headings).or_else(|| self.sheet.headings().position(is_one))
    }

    /// As [`Self::column`], where a heading may end in a percent sign.
    pub fn column_of_chances(&self, headings: &[&str]) -> Option<usize> {
        self.column(headings).or_else(|| self.column_with_unit(headings).filter(|&column| self.is_in_percent(column)))
    }

    /// Each field's column. A field has its usual heading, and others in other languages.
    pub fn columns<const N: usize>(&self, usual: [&str; N], others: [&[&str]; N]) -> [Option<usize>; N] {
        std::array::from_fn(|field| {
            let (usual, others) = (&usual[field..=field], others[field]);
            self.column(usual).or_else(|| self.column_with_unit(&[usual, others].concat()))
        })
    }

    pub fn is_in_percent(&self, column: usize) -> bool {
        self.sheet.cell(0, column).contains('%')
    }

    /// In these columns of chances, a heading's percent sign is given to the figures below it.
    pub fn with_percent_signs(&self, columns: &[Option<usize>]) -> Cow<'_, Self> {
        let signed: Vec<usize> =
            columns.iter().flatten().copied().filter(|&column| self.is_in_percent(column)).collect();
        let row = |(index, row): (usize, &Row)| {
            let cell = |(column, text): (usize, &str)| {
                let lacks_sign = index > 0 && signed.contains(&column) && text.ends_with(|c: char| c.is_ascii_digit());
                [text, if lacks_sign { "%" } else { "" }].concat()
            };
            row.written().enumerate().map(cell).collect::<Row>()
        };
        match signed[..] {
            [] => Cow::Borrowed(self),
            _ => Cow::Owned(self.with_sheet(self.sheet.rows().iter().enumerate().map(row).collect())),
        }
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

    /// Refuses a heading that nearly is a field's, since passing over a typing slip would silently
    /// apply defaults. Any other column that is not `used` is left out with a warning.
    pub fn check_unused(
        &self,
        used: &[Option<usize>],
        usual: &[&str],
        others: &[&[&str]],
        spoken: &[String],
        cause: &Message,
        findings: &mut Findings,
    ) {
        let spellings = |field: usize| others[field].iter().copied().chain([usual[field]]);
        for (column, heading) in self.sheet.headings().enumerate() {
            if heading.is_empty() || used.contains(&Some(column)) {
                continue;
            }
            let (place, cause, name) = (self.at(0, column), cause.clone(), names::without_unit(heading));
            let near = names::nearest(name, (0..others.len()).flat_map(spellings));
            match near.zip((0..others.len()).find(|&field| spellings(field).any(|other| Some(other) == near))) {
                Some((near, _)) if names::is_one_of(name, &[near]) => {
                    findings.refuse(place, message!("name-repeated", name = heading));
                }
                Some((_, field)) => {
                    findings.refuse(place, message!("did-you-mean", cause = cause, name = &spoken[field]))
                }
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
