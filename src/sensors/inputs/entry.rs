//! The reading that the user is entering.

use crate::code::Reading;
use crate::files::{Sheet, names, values};
use crate::sensors::{Model, SensorCopy};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// One row's signature with changes on top, so that it still makes sense when sensors are switched on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    /// The signature row that it starts from, from 0.
    row: usize,
    /// By copy, as `flow#1`. `None` is no reading.
    bits: BTreeMap<String, Option<bool>>,
    /// Measured values as typed, by copy. One of these outranks a bit.
    measured: BTreeMap<String, String>,
    verified: BTreeSet<String>,
}

fn key(model: &Model, copy: SensorCopy) -> String {
    SensorCopy::name(model.name(copy.sensor), copy.number)
}

impl Entry {
    pub fn of_row(row: usize) -> Self {
        Self { row, ..Self::default() }
    }

    pub fn with_bit(mut self, copy: &str, bit: bool) -> Self {
        self.bits.insert(copy.to_owned(), Some(bit));
        self
    }

    pub fn of_reading(model: &Model, copies: &[u8], reading: &Reading) -> Self {
        let bits = SensorCopy::all(copies).enumerate().map(|(column, copy)| (key(model, copy), reading.get(column)));
        Self { bits: bits.collect(), ..Self::default() }
    }

    /// The row that this is the unchanged signature of.
    pub fn plain_row(&self) -> Option<usize> {
        (*self == Self::of_row(self.row)).then_some(self.row)
    }

    /// Finds the starting row again after an edit has moved it.
    pub fn follow_rows(&mut self, before: &Sheet, after: &Sheet) {
        let start = before.rows().iter().skip(1).nth(self.row);
        if start != after.rows().iter().skip(1).nth(self.row) {
            self.row = after.body().position(|(_, row)| Some(row) == start).unwrap_or(self.row);
        }
    }

    pub fn rename(&mut self, sensor: [&str; 2]) {
        for number in 1..=crate::limits::COPIES {
            let [was, is] = sensor.map(|name| SensorCopy::name(name, number));
            names::rekey(&mut self.bits, [&was, &is]);
            names::rekey(&mut self.measured, [&was, &is]);
            if self.verified.remove(&was) {
                self.verified.insert(is);
            }
        }
    }

    pub fn reading(&self, model: &Model, copies: &[u8]) -> Reading {
        let rows = model.code().rows();
        let start = &rows.get(self.row).unwrap_or(&rows[0]).word;
        let value = |copy: SensorCopy| {
            let key = key(model, copy);
            match (self.measured.get(&key), model.fittings()[copy.sensor].limits) {
                (Some(text), Some(limits)) => values::stored_number(text).ok().map(|value| limits.contain(value)),
                _ => self.bits.get(&key).copied().unwrap_or(Some(start.get(copy.sensor))),
            }
        };
        let mut reading = Reading::new(&SensorCopy::all(copies).map(value).collect::<Vec<_>>());
        let verified =
            SensorCopy::all(copies).enumerate().filter(|&(_, copy)| self.verified.contains(&key(model, copy)));
        verified.for_each(|(column, _)| reading.verify(column));
        reading
    }

    pub fn measured(&self, model: &Model, copy: SensorCopy) -> &str {
        self.measured.get(&key(model, copy)).map_or("", String::as_str)
    }

    /// A new value is no longer the one that was verified.
    pub fn set_bit(&mut self, model: &Model, copy: SensorCopy, bit: Option<bool>) {
        self.set_measured(model, copy, "");
        self.bits.insert(key(model, copy), bit);
    }

    pub fn set_measured(&mut self, model: &Model, copy: SensorCopy, text: &str) {
        self.set_verified(model, copy, false);
        match text.trim() {
            "" => self.measured.remove(&key(model, copy)),
            text => self.measured.insert(key(model, copy), text.to_owned()),
        };
    }

    pub fn set_verified(&mut self, model: &Model, copy: SensorCopy, verified: bool) {
        if verified {
            self.verified.insert(key(model, copy));
        } else {
            self.verified.remove(&key(model, copy));
        }
    }
}
