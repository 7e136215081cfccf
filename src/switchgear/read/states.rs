//! A plain list of consistent states, as in the paper: a signature table, with a sensor list for the errors.

use super::columns;
use super::scheme::weight;
use crate::code::Word;
use crate::files::{Sheet, Table, names};
use crate::findings::Findings;
use crate::sensors::read::{self, list};
use crate::switchgear::{Model, Plant, Role, Signal};
use indexmap::IndexMap;

/// Among [`CHANNEL_HEADINGS`].
const WEIGHT: usize = 3;
/// The sensor list's columns that matter here, and one that it otherwise lacks.
pub const CHANNEL_HEADINGS: [&str; 6] = ["sensor", "one_as_zero", "zero_as_one", "weight", "low", "high"];

/// Where each of [`CHANNEL_HEADINGS`] is.
pub fn channel_columns(table: &Table) -> [Option<usize>; 6] {
    let [sensor, one_as_zero, zero_as_one, .., low, high] = list::columns(table);
    [sensor, one_as_zero, zero_as_one, columns::columns(table)[columns::Field::Weight as usize], low, high]
}

pub fn channel_titles() -> [String; 6] {
    let [_, one_as_zero, zero_as_one, .., low, high] = list::titles();
    [say!("channel"), one_as_zero, zero_as_one, say!("field-weight"), low, high]
}

pub fn is_channel_list(table: &Table) -> bool {
    let [sensor, settings @ ..] = channel_columns(table);
    sensor.is_some() && settings.iter().any(Option::is_some)
}

pub fn read(table: &Table, channels: Option<&Table>, findings: &mut Findings) -> Option<Model> {
    let weights = channels.and_then(|channels| Some((channels, channel_columns(channels)[WEIGHT]?)));
    let mut plain_list = channels.cloned();
    if let Some((list, (_, column))) = plain_list.as_mut().zip(weights) {
        // Under a heading that the list knows and nothing here uses, so that the other columns keep their places.
        list.sheet.remove_column(column);
        let mut fields = list::HEADINGS.into_iter().zip(list::columns(list)).skip(list::Field::Cost as usize);
        let unused = fields.find(|(_, column)| column.is_none());
        unused.iter().for_each(|(heading, _)| list.sheet.insert_column(column, heading, ""));
    }
    let listed = read::states(table, plain_list.as_ref(), 1, findings)?;
    let signal = |(channel, fitting): (&crate::code::Channel, &crate::sensors::Fitting)| Signal {
        name: channel.name.clone(),
        role: Role::Listed,
        misread: channel.misread.map(|chance| chance.get()),
        weight: 1.0,
        limits: fitting.limits,
    };
    let mut signals: Vec<Signal> = listed.code().channels().iter().zip(listed.fittings()).map(signal).collect();
    if let Some((list, column)) = weights {
        let (known, name_column) = (names::Index::new(listed.names()), channel_columns(list)[0]?);
        for (index, row) in list.sheet.body().filter(|(_, row)| !row.cell(column).is_empty()) {
            let weight = findings.check(weight(list, row.cell(column)), || list.at(index, column));
            known
                .find(row.cell(name_column))
                .zip(weight)
                .into_iter()
                .for_each(|(channel, weight)| signals[channel].weight = weight);
        }
    }
    let mut states: IndexMap<Word, f64> = IndexMap::new();
    for row in listed.code().rows().iter().filter(|row| row.weight > 0.0) {
        *states.entry(row.word.clone()).or_default() += row.weight;
    }
    findings.is_clean().then(|| Model { signals, plant: Plant::States(states.into_iter().collect()) })
}

/// The list as the page keeps it: these columns, and a row for each channel.
pub fn tidied_channels(table: &Table, channels: &[&str]) -> Sheet {
    let (columns, table) = (channel_columns(table), list::with_percent_signs(table));
    let listed = names::Index::new(table.sheet.body().map(|(_, row)| row.cell(columns[0].unwrap_or_default())));
    let row_of = |&name: &&'_ str| {
        let cell = |column: &Option<usize>| {
            listed.find(name).zip(*column).map_or("", |(row, at)| table.sheet.cell(row + 1, at))
        };
        [name].into_iter().chain(columns[1..].iter().map(cell)).map(str::to_owned).collect::<Vec<_>>()
    };
    Sheet::of(CHANNEL_HEADINGS, channels.iter().map(row_of))
}
