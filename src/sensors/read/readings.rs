//! A file of readings, one a row, perhaps each with the state that was really there.

use super::columns::{Blank, SensorColumns};
use crate::code::{Reading, Word};
use crate::files::{Table, names, values};
use crate::findings::Findings;
use crate::sensors::{Model, SensorCopy};
use serde::{Deserialize, Serialize};

pub const TRUE_STATE: &[&str] = &["true_state", "истинное_состояние", "справжній_стан"];
const OTHER_LABELS: &[&str] = &["state", "fault", "label", "состояние", "стан"];
const TIME: &[&str] = &["time", "date", "timestamp", "время", "час", "дата"];

/// The readings of every sensor column that a file has.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Readings {
    /// The sensor and the copy's number, for each column.
    columns: Vec<(usize, u8)>,
    /// For each row its bits, then which of them are known, then its true state.
    rows: Vec<(Word, Word, Option<usize>)>,
}

impl Readings {
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn is_labelled(&self) -> bool {
        self.truths().any(|truth| truth.is_some())
    }

    pub fn truths(&self) -> impl Iterator<Item = Option<usize>> {
        self.rows.iter().map(|row| row.2)
    }

    pub fn copies(&self) -> Vec<SensorCopy> {
        self.columns.iter().map(|&(sensor, number)| SensorCopy { sensor, number }).collect()
    }

    /// For each of so many sensors, the highest copy that the file has.
    pub fn copies_of(&self, sensors: usize) -> Vec<u8> {
        let mut copies = vec![0; sensors];
        self.columns.iter().for_each(|&(sensor, number)| copies[sensor] = number.max(copies[sensor]));
        copies
    }

    /// Each row as these copies saw it. One that the file has no column for has no reading.
    pub fn through(&self, copies: &[SensorCopy]) -> impl Iterator<Item = Reading> + use<'_> {
        let sources: Vec<_> = copies.iter().map(|copy| self.column_of(*copy)).collect();
        self.rows.iter().map(move |(bits, known, _)| {
            let values =
                sources.iter().map(|source| source.filter(|&column| known.get(column)).map(|column| bits.get(column)));
            Reading::new(&values.collect::<Vec<_>>())
        })
    }

    pub fn column_of(&self, copy: SensorCopy) -> Option<usize> {
        self.columns.iter().position(|&column| column == (copy.sensor, copy.number))
    }
}

pub(super) fn is_readings(table: &Table) -> bool {
    let names_no_states =
        || table.sheet.body().all(|(_, row)| values::bit(row.cell(0)).is_some() || row.cell(0) == "?");
    table.column(TRUE_STATE).is_some()
        || table.column(OTHER_LABELS).is_none()
            && (table.column(TIME) == Some(0) || table.sheet.height() > 3 && names_no_states())
}

/// `flow` is that sensor's first copy, and `flow#2` its second.
fn copy_named(heading: &str, sensors: &names::Index) -> Option<(usize, u8)> {
    sensors.find(heading).map(|sensor| (sensor, 1)).or_else(|| {
        let (name, number) = heading.rsplit_once('#')?;
        Some((
            sensors.find(name.trim_end())?,
            number.parse().ok().filter(|number| (1..=crate::limits::COPIES).contains(number))?,
        ))
    })
}

pub fn label_column(table: &Table) -> Option<usize> {
    table.column(TRUE_STATE).or_else(|| table.column(OTHER_LABELS))
}

pub fn read(table: &Table, model: &Model, findings: &mut Findings) -> Option<Readings> {
    let sensors = names::Index::new(model.names());
    let label = label_column(table).filter(|&column| sensors.find(table.sheet.cell(0, column)).is_none());
    let (mut copies, mut columns, mut strangers) = (Vec::new(), Vec::new(), Vec::new());
    for (column, heading) in table.sheet.headings().enumerate().filter(|&(column, _)| Some(column) != label) {
        match copy_named(heading, &sensors) {
            Some(copy) if copies.contains(&copy) => {
                findings.refuse(table.at(0, column), message!("name-repeated", name = heading))
            }
            Some(copy) => {
                copies.push(copy);
                columns.push((column, model.fittings()[copy.0].limits));
            }
            None if names::is_one_of(heading, TIME) => {}
            None => strangers.push((column, heading)),
        }
    }
    let mut is_absent = vec![true; model.fittings().len()];
    copies.iter().for_each(|&(sensor, _)| is_absent[sensor] = false);
    let absent = || {
        let sensors = model.names().zip(&is_absent).filter(|(_, is_absent)| **is_absent).map(|(name, _)| name);
        sensors.chain(TRUE_STATE.iter().copied().filter(|_| label.is_none()))
    };
    for (index, (column, heading)) in strangers.into_iter().enumerate() {
        let (place, cause) = (table.at(0, column), message!("sensor-unknown", name = values::shortened(heading)));
        // Readings that are already on the page outlast the renaming of a sensor.
        match names::slip_for(heading, absent().take_while(|_| table.is_from_file() && index < names::MOST_SUGGESTED)) {
            Some(near) => findings.refuse(place, message!("did-you-mean", cause = cause, name = near)),
            None => findings.warn(place, message!("column-ignored", cause = cause)),
        }
    }
    if columns.is_empty() {
        let sensors: Vec<String> = model.names().map(str::to_owned).collect();
        findings.refuse(table.whole(), message!("readings-without-sensors", sensors = sensors));
        return None;
    }

    let mut columns = SensorColumns::survey(table, columns, Blank::NoReading, findings);
    let state_names = || model.code().states().iter().map(String::as_str);
    let states = names::Index::new(state_names());
    let mut unknown_states = std::collections::HashSet::new();
    let mut rows = Vec::with_capacity(table.sheet.height());
    for (index, row) in table.sheet.body() {
        let named = label.map(|column| (column, row.cell(column))).filter(|(_, name)| !name.is_empty());
        let truth = named.and_then(|(_, name)| states.find(name));
        if let (Some((column, name)), None) = (named, truth)
            && !findings.is_full()
            && unknown_states.insert(name)
        {
            let cause = message!("state-unknown", name = values::shortened(name));
            findings.refuse(table.at(index, column), names::with_suggestion(cause, name, state_names()));
        }
        let bits = columns.bits(index, row, findings);
        rows.push((
            bits.iter().map(|&bit| bit == Some(true)).collect(),
            bits.iter().map(Option::is_some).collect(),
            truth,
        ));
    }
    findings.is_clean().then_some(Readings { columns: copies, rows })
}
