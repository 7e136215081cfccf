//! The signature table: a state's name, its probability, and a column for each sensor.

use super::columns::{Blank, SensorColumns};
use crate::code::{Channel, Code, Signature};
use crate::files::{Row, Sheet, Table, names, values};
use crate::findings::Findings;
use crate::limits;
use crate::sensors::{Fitting, Model};
use crate::words::{Message, figures};
use indexmap::IndexSet;
use std::collections::HashMap;

pub const STATE: &[&str] = &["state", "состояние", "стан"];
pub const PROBABILITY: &[&str] = &["probability", "prob", "prior", "вероятность", "ймовірність", "імовірність"];
const SENSORS: &[&str] = &["sensor", "sensors", "channel", "датчик", "датчики", "канал"];
const NUMBERING: &[&str] = &["", "#", "no", "no.", "№", "№_п/п", "№_з/п", "п/п", "з/п"];

const REMARKS: &[&str] = &[
    "remarks",
    "remark",
    "comments",
    "comment",
    "notes",
    "note",
    "description",
    "примечание",
    "комментарий",
    "описание",
    "примітка",
    "коментар",
    "опис",
];

pub fn titles() -> [String; 2] {
    [say!("state"), say!("probability")]
}

/// Which column holds what.
pub struct Layout {
    pub name: usize,
    pub probability: Option<usize>,
    pub sensors: Vec<usize>,
}

impl Layout {
    pub fn of(table: &Table, findings: &mut Findings) -> Option<Self> {
        Self::with_headings(table, STATE, PROBABILITY, findings)
    }

    /// Gives a layout even for faulty headings, so that the cells' problems are found too.
    pub(super) fn with_headings(
        table: &Table,
        name: &[&str],
        probability: &[&str],
        findings: &mut Findings,
    ) -> Option<Self> {
        let probability = table.column_of_chances(probability);
        let numbering = row_numbers(table, findings);
        let columns = (0..table.sheet.width()).filter(|&column| ![probability, numbering].contains(&Some(column)));
        let name = table.column(name).or_else(|| columns.clone().next()).unwrap_or(usize::from(probability == Some(0)));
        let holds_remarks = remark_columns(table);
        let (remarks, sensors): (Vec<_>, Vec<_>) =
            columns.filter(|&column| column != name).partition(|&column| holds_remarks[column]);
        remarks.into_iter().for_each(|column| findings.warn(table.at(0, column), message!("remarks-ignored")));
        let is_headless =
            sensors.len() > 2 && sensors.iter().all(|&column| values::bit(table.sheet.cell(0, column)).is_some());
        let rows = table.sheet.body().len();
        let misfit = if sensors.is_empty() {
            message!("no-sensors")
        } else if is_headless {
            message!("header-missing")
        } else if sensors.len() > limits::SENSORS {
            message!("too-many-sensors", found = sensors.len(), limit = limits::SENSORS)
        } else if rows > limits::SIGNATURE_ROWS {
            message!("too-many-signatures", found = rows, limit = limits::SIGNATURE_ROWS)
        } else {
            table.check_headings(Some(name), findings);
            return Some(Self { name, probability, sensors });
        };
        findings.refuse(table.whole(), misfit);
        None
    }

    pub fn sensor_names<'a>(&self, table: &'a Table) -> Vec<&'a str> {
        let headings: Vec<_> = table.sheet.headings().collect();
        self.sensors.iter().map(|&column| headings[column]).collect()
    }

    pub(super) fn columns<'a>(
        &self,
        table: &'a Table,
        fittings: &[Fitting],
        findings: &mut Findings,
    ) -> SensorColumns<'a> {
        let columns = self.sensors.iter().zip(fittings).map(|(&column, fitting)| (column, fitting.limits));
        SensorColumns::survey(table, columns.collect(), Blank::Mistake, findings)
    }

    /// The table as the page keeps it: name and probability first under these headings, bits as 0 and 1.
    pub fn tidied(&self, table: &Table, headings: [&str; 2]) -> Sheet {
        let (table, ignored) = (&*table.with_percent_signs(&[self.probability]), &mut Findings::default());
        let mut columns = self.columns(table, &vec![Fitting::default(); self.sensors.len()], ignored);
        let numeric: Vec<bool> = (0..self.sensors.len()).map(|sensor| columns.has_other_values(sensor)).collect();
        let header = headings.into_iter().chain(self.sensor_names(table)).collect();
        let rows = table.sheet.body().map(|(index, row)| {
            let cells: Vec<&str> = row.cells().take(table.sheet.width()).collect();
            let bits = columns.bits(index, row, ignored);
            let values = self.sensors.iter().enumerate().map(|(sensor, &column)| match bits[sensor] {
                Some(bit) if !numeric[sensor] => ["0", "1"][usize::from(bit)],
                _ => cells[column],
            });
            [cells[self.name], self.probability.map_or("", |column| cells[column])]
                .into_iter()
                .chain(values)
                .collect::<Row>()
        });
        std::iter::once(header).chain(rows).collect()
    }
}

/// Text throughout, under a heading that says so or in more than the two wordings of a bit.
/// On the page every column is a sensor's, so that a wrong cell is marked rather than passed over.
fn remark_columns(table: &Table) -> Vec<bool> {
    // A table this wide is refused whatever is in it.
    let is_worth_it = table.is_from_file() && table.sheet.width() <= 2 * limits::SENSORS;
    let mut wordings = vec![is_worth_it.then(Vec::new); table.sheet.width()];
    for (_, row) in table.sheet.body().take(limits::SIGNATURE_ROWS).take_while(|_| is_worth_it) {
        for (seen, cell) in wordings.iter_mut().zip(row.written()).filter(|(_, cell)| !cell.is_empty()) {
            seen.take_if(|_| values::bit(cell).is_some() || values::stored_number(cell).is_ok());
            seen.iter_mut().filter(|seen| seen.len() <= 2 && !seen.contains(&cell)).for_each(|seen| seen.push(cell));
        }
    }
    let is_remark = |(seen, heading): (&Option<Vec<_>>, &str)| {
        seen.as_ref().is_some_and(|seen| seen.len() > 2 || names::is_one_of(heading, REMARKS))
    };
    wordings.iter().zip(table.sheet.headings()).map(is_remark).collect()
}

/// A first column that only counts the rows, with their names beside it.
fn row_numbers(table: &Table, findings: &mut Findings) -> Option<usize> {
    let counts = |(index, row): (usize, &Row)| {
        row.cell(0).trim_end_matches('.').parse() == Ok(index)
            && values::stored_number(row.cell(1)).is_err()
            && values::bit(row.cell(1)).is_none()
            && !row.cell(1).is_empty()
    };
    let is_numbering =
        table.is_from_file() && names::is_one_of(table.sheet.cell(0, 0), NUMBERING) && table.sheet.body().all(counts);
    is_numbering.then(|| findings.warn(table.at(0, 0), message!("numbering-ignored"))).map(|()| 0)
}

/// Whether each state has a column rather than a row, as the corner or a row of probabilities shows.
pub fn runs_across(table: &Table) -> bool {
    let has_weights =
        || table.sheet.body().any(|(_, row)| names::is_one_of(names::without_unit(row.cell(0)), PROBABILITY));
    let corner = table.sheet.cell(0, 0);
    !super::list::is_list(table)
        && table.column_of_chances(PROBABILITY).is_none()
        && (has_weights() || names::is_one_of(corner, SENSORS) && table.column(STATE).is_none())
}

/// With a row for each state.
pub fn upright(table: Table, findings: &mut Findings) -> Table {
    if !runs_across(&table) {
        return table;
    }
    findings.warn(table.whole(), message!("states-across"));
    table.turned()
}

pub(super) fn read(
    table: &Table,
    layout: &Layout,
    sensors: Vec<(Channel, Fitting)>,
    least_states: usize,
    findings: &mut Findings,
) -> Option<Model> {
    let table = &*table.with_percent_signs(&[layout.probability]);
    let (channels, fittings): (Vec<_>, Vec<_>) = sensors.into_iter().unzip();
    let mut columns = layout.columns(table, &fittings, findings);
    let weighted = layout.probability.filter(|&column| table.sheet.body().any(|(_, row)| !row.cell(column).is_empty()));
    let (mut states, mut spellings) = (IndexSet::new(), HashMap::new());
    let mut rows = Vec::new();
    for (index, row) in table.sheet.body() {
        let name = row.cell(layout.name);
        if name.is_empty() {
            findings.refuse(table.at(index, layout.name), message!("name-empty"));
        }
        let first_spelling = *spellings.entry(names::key(name)).or_insert(name);
        // Letter case is all that tells the symbols t and T apart.
        if first_spelling != name && !states.contains(name) && name.chars().count() > 2 {
            let cause = message!(
                "states-spelt-alike",
                name = values::shortened(name),
                other = values::shortened(first_spelling)
            );
            findings.warn(table.at(index, layout.name), cause);
        }
        let weight =
            weighted.and_then(|column| findings.check(weight(table, row.cell(column)), || table.at(index, column)));
        let word = columns.bits(index, row, findings).into_iter().map(|bit| bit == Some(true)).collect();
        rows.push(Signature { state: states.insert_full(name).0, weight: weight.unwrap_or(1.0), word });
    }
    match weighted {
        Some(column) => question_weights(table, column, &rows, findings),
        None => share_equally(&mut rows, states.len()),
    }
    if states.len() < least_states {
        findings.refuse(table.whole(), message!("too-few-states"));
        return None;
    }
    let code = Code::new(states.into_iter().map(str::to_owned).collect(), channels, rows);
    let code =
        findings.check(code.ok_or(message!("weights-all-zero")), || table.at(0, weighted.unwrap_or_default()))?;
    findings.is_clean().then(|| Model::new(code, fittings))
}

/// Any number from 0 up serves, counts of past cases included, because the weights are normalised.
fn weight(table: &Table, text: &str) -> Result<f64, Message> {
    if text.is_empty() {
        return Err(message!("weight-missing"));
    }
    let weight = table.number(text)?;
    if weight < 0.0 { Err(message!("negative", value = text)) } else { Ok(weight.abs()) }
}

/// Weights that are valid, but more often a slip than meant.
fn question_weights(table: &Table, column: usize, rows: &[Signature], findings: &mut Findings) {
    let total: f64 = rows.iter().map(|row| row.weight).sum();
    if (total - 1.0).abs() > 0.05 {
        findings.warn(table.at(0, column), message!("weights-scaled", total = figures::significant(total, 4)));
    }
    if let Some(index) = rows.iter().position(|row| row.weight == 0.0) {
        findings.warn(table.at(index + 1, column), message!("weight-zero"));
    }
}

fn share_equally(rows: &mut [Signature], states: usize) {
    let mut counts = vec![0.0; states];
    rows.iter().for_each(|row| counts[row.state] += 1.0);
    rows.iter_mut().for_each(|row| row.weight = 1.0 / counts[row.state]);
}
