//! Small random models for the property tests.

use super::{Fitting, Model};
use crate::code::{Channel, Code, Signature};
use crate::findings::Findings;
use crate::probability::Probability;
use crate::testing::table;
use proptest::prelude::*;

pub fn model_of(signatures: &str, list: Option<&str>) -> Model {
    super::read::model(&table(signatures), list.map(table).as_ref(), &mut Findings::default()).unwrap()
}

fn rate() -> impl Strategy<Value = f64> {
    prop_oneof![4 => Just(0.01), 8 => 0.001..0.3, 2 => 1e-12..1e-9, 1 => Just(0.0), 1 => 0.3..1.0]
}

fn rates() -> impl Strategy<Value = [f64; 2]> {
    prop_oneof![20 => [rate(), rate()], 10 => rate().prop_map(|rate| [rate; 2]), 1 => rate().prop_map(|rate| [rate, 1.0])]
}

fn fitting() -> impl Strategy<Value = Fitting> {
    let cost = prop_oneof![Just(1.0), (0..8).prop_map(|tenths| f64::from(tenths) / 10.0), 0.0..100.0];
    let copies = prop_oneof![6 => Just((0, 1)), 5 => Just((0, 2)), 2 => Just((0, 3)), 1 => Just((0, 0)), 1 => Just((1, 1)), 1 => Just((1, 3))];
    (cost, copies).prop_map(|(cost, (min_copies, max_copies))| Fitting { cost, min_copies, max_copies, limits: None })
}

/// Has unequal and equal error rates, certain and impossible errors, and states of several rows.
pub fn model(most_rows: usize, sensors: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Model> {
    model_with(2..=most_rows, sensors, 0.5)
}

/// About this share of the bits is 1.
pub fn model_with(
    rows: std::ops::RangeInclusive<usize>,
    sensors: std::ops::RangeInclusive<usize>,
    ones: f64,
) -> impl Strategy<Value = Model> {
    let parts = sensors.prop_flat_map(move |sensors| {
        let weight = prop_oneof![9 => 0.01..1.0, 1 => Just(0.0)];
        let row = (prop::collection::vec(prop::bool::weighted(ones), sensors), weight, prop::bool::weighted(0.2));
        (prop::collection::vec(row, rows.clone()), prop::collection::vec((rates(), fitting()), sensors), 0..5)
    });
    parts.prop_filter_map("some weight", |(rows, sensors, kind)| {
        let mut states = 0;
        let rows: Vec<_> = (rows.into_iter())
            .map(|(bits, weight, repeats)| {
                states += usize::from(states < 2 || !repeats);
                Signature { state: states - 1, weight, word: bits.into_iter().collect() }
            })
            .collect();
        let channels = sensors.iter().enumerate().map(|(index, &(rates, _))| {
            let rates = [[0.01; 2], [rates[0]; 2]].get(kind as usize).copied().unwrap_or(rates);
            Channel { name: format!("u{index}"), misread: rates.map(|rate| Probability::new(rate).unwrap()) }
        });
        let code = Code::new((0..states).map(|state| format!("s{state}")).collect(), channels.collect(), rows)?;
        Some(Model::new(code, sensors.into_iter().map(|(_, fitting)| fitting).collect()))
    })
}

/// The chance that a row is read as `reading`, straight from the definition.
pub fn likelihood(code: &Code, row: &Signature, reading: &[Option<bool>]) -> f64 {
    let factor = |(channel, read): (usize, &Option<bool>)| {
        let truth = row.word.get(channel);
        let misread = code.channels()[channel].misread[usize::from(truth)].get();
        read.map_or(1.0, |read| if read == truth { 1.0 - misread } else { misread })
    };
    reading.iter().enumerate().map(factor).product()
}

pub fn every_reading(length: usize) -> impl Iterator<Item = Vec<Option<bool>>> {
    (0..1u32 << length).map(move |bits| (0..length).map(|place| Some(bits >> place & 1 == 1)).collect())
}
