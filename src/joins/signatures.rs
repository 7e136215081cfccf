//! A plant's consistent states as a signature table, with a sensor for each channel.

use crate::code::{Reading, Word};
use crate::files::{Sheet, names, values};
use crate::findings::Findings;
use crate::limits;
use crate::sensors::inputs::{Entry, Inputs, SIGNATURE_HEADINGS};
use crate::sensors::read::list::Field;
use crate::switchgear::likeliest::{Listing, consistent_states};
use crate::switchgear::{Model, Role, wording};
use crate::words::Message;
use std::collections::HashSet;

const CHANNELS_NAMED: usize = 3;

pub struct Signatures {
    pub inputs: Inputs,
    pub states: usize,
    /// Otherwise they are only the likeliest.
    pub is_complete: bool,
}

/// Every channel is switched on in the explorer, and `reading` is the one that it shows.
pub fn signatures(plant: &Model, reading: &Reading) -> Result<Signatures, Message> {
    let count = plant.signals.len();
    if count > limits::SENSORS {
        return Err(message!("too-many-sensors", found = count, limit = limits::SENSORS));
    }
    let Listing { states, is_complete } = consistent_states(plant);
    let [(usual, _), _, ..] = &states[..] else { return Err(message!("join-one-state")) };
    let mut taken = HashSet::new();
    let rows = states.iter().enumerate().map(|(index, (word, chance))| {
        // A repeated name would make two rows one state.
        let name = state_name(plant, word, usual);
        let name = if taken.insert(names::key(&name)) { name } else { format!("{name} ({})", index + 1) };
        let bits = (0..count).map(|channel| u8::from(word.get(channel)).to_string());
        [name, values::unambiguous(*chance)].into_iter().chain(bits).collect::<Vec<_>>()
    });
    let mut inputs = Inputs::blank();
    inputs.set_signatures(Sheet::of(SIGNATURE_HEADINGS.into_iter().chain(plant.names()), rows));
    let mut list = inputs.sensors().clone();
    for (row, signal) in (1..).zip(&plant.signals) {
        for (field, rate) in [Field::ZeroAsOne, Field::OneAsZero].into_iter().zip(signal.misread) {
            list.set(row, field as usize, &values::unambiguous(rate));
        }
    }
    inputs.set_sensors(list);
    inputs.tolerance = 1;
    // A channel may have a name that a signature table does not allow. The table then says so itself.
    if let Some(model) = inputs.model(&mut Findings::default()).filter(|model| model.fittings().len() == count) {
        let copies = model.code().one_of_each();
        inputs.choose(&model, &copies);
        inputs.reading = Entry::of_reading(&model, &copies, reading);
    }
    Ok(Signatures { inputs, states: states.len(), is_complete })
}

/// By how it differs from the usual state: by its switches if any do, since the indicators follow from them.
fn state_name(plant: &Model, word: &Word, usual: &Word) -> String {
    let is_switch = |&channel: &usize| matches!(plant.signals[channel].role, Role::Position | Role::Earthing);
    let (switches, indicators): (Vec<_>, Vec<_>) = word.difference(usual).ones().partition(is_switch);
    let differing = if switches.is_empty() { indicators } else { switches };
    let named = differing.iter().take(CHANNELS_NAMED).map(|&channel| {
        let signal = &plant.signals[channel];
        format!("{}: {}", signal.name, wording::value(signal.role, Some(word.get(channel))))
    });
    match (named.collect::<Vec<_>>().join(", "), differing.len()) {
        (_, 0) => say!("usual-state"),
        (name, ..=CHANNELS_NAMED) => name,
        (name, _) => name + "…",
    }
}
