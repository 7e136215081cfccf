//! How a sensor's column holds its bits: as such, or as measured values against limits.

use super::signatures::PROBABILITY;
use crate::files::{Row, Table, names, values};
use crate::findings::Findings;
use crate::sensors::Limits;
use crate::words::Message;

/// What a sensor's column holds, found before any of it is interpreted.
#[derive(Clone, Copy, Default)]
struct Contents {
    zeros: bool,
    ones: bool,
    crosses: bool,
    others: bool,
    blanks: bool,
}

pub struct SensorColumns<'a> {
    table: &'a Table,
    /// Each sensor's column, with its limits if the column holds measured values.
    columns: Vec<(usize, Option<Limits>)>,
    contents: Vec<Contents>,
    blank: Blank,
    blank_is_zero: bool,
    /// A column of numbers without limits is one mistake, however long it is.
    lacks_limits: Vec<bool>,
}

/// What an empty cell means when nothing shows it to be a 0.
#[derive(Clone, Copy, PartialEq)]
pub enum Blank {
    Mistake,
    NoReading,
}

impl<'a> SensorColumns<'a> {
    pub fn survey(
        table: &'a Table,
        mut columns: Vec<(usize, Option<Limits>)>,
        blank: Blank,
        findings: &mut Findings,
    ) -> Self {
        let contents = contents(table);
        for (column, limits) in &mut columns {
            let Contents { zeros, ones, others, .. } = contents[*column];
            let blind = limits.is_some_and(|limits| limits.contain(0.0) == limits.contain(1.0));
            if blind && !others && zeros && ones {
                *limits = None;
                findings.warn(table.at(0, *column), message!("limits-unused"));
            } else if blind && !others && (zeros || ones) {
                findings.warn(table.at(0, *column), message!("limits-applied-to-bits"));
            }
        }

        let of_bits = || columns.iter().filter(|(_, limits)| limits.is_none()).map(|&(column, _)| contents[column]);
        let crosses = of_bits().any(|contents| contents.crosses);
        let marks_only = of_bits().any(|contents| contents.ones) && !of_bits().any(|contents| contents.zeros);
        let blank_is_zero = marks_only && (crosses || blank == Blank::Mistake);
        if blank_is_zero && !crosses && of_bits().any(|contents| contents.blanks) {
            findings.warn(table.whole(), message!("blanks-are-zeros"));
        }
        Self { table, lacks_limits: vec![false; columns.len()], columns, contents, blank, blank_is_zero }
    }

    pub fn has_other_values(&self, sensor: usize) -> bool {
        self.contents[self.columns[sensor].0].others
    }

    /// Each sensor's bit in a row. `None` is no reading, or a problem that has been recorded.
    pub fn bits(&mut self, index: usize, row: &Row, findings: &mut Findings) -> Vec<Option<bool>> {
        let cells: Vec<&str> = row.written().collect();
        let mut bits = Vec::with_capacity(self.columns.len());
        for (sensor, &(column, limits)) in self.columns.iter().enumerate() {
            let text = cells.get(column).copied().unwrap_or_default();
            let bit = match (text, limits) {
                ("", None) if self.blank_is_zero => Ok(false),
                ("" | "?", _) if self.blank == Blank::NoReading => {
                    bits.push(None);
                    continue;
                }
                ("", _) => Err(message!("cell-empty")),
                (_, Some(limits)) => self.table.number(text).map(|value| limits.contain(value)),
                (_, None) => match values::bit(text) {
                    Some(bit) => Ok(bit),
                    None if self.table.number(text).is_err() => {
                        Err(message!("not-a-bit", value = values::shortened(text)))
                    }
                    None if std::mem::replace(&mut self.lacks_limits[sensor], true) => Ok(false),
                    None => Err(needs_limits(self.table.sheet.cell(0, column), text)),
                },
            };
            bits.push(findings.check(bit, || self.table.at(index, column)));
        }
        bits
    }
}

fn needs_limits(heading: &str, text: &str) -> Message {
    let cause = message!("needs-limits", value = text, sensor = heading);
    names::with_suggestion(cause, heading, PROBABILITY.iter().copied())
}

fn contents(table: &Table) -> Vec<Contents> {
    let mut contents = vec![Contents::default(); table.sheet.width()];
    for (_, row) in table.sheet.body() {
        for (found, text) in contents.iter_mut().zip(row.cells()) {
            match text {
                "" | "?" => found.blanks = true,
                _ if found.others => {}
                _ => match values::bit(text) {
                    Some(true) => (found.ones, found.crosses) = (true, found.crosses || values::is_cross(text)),
                    Some(false) => found.zeros = true,
                    None => found.others = true,
                },
            }
        }
    }
    contents
}
