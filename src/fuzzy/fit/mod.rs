//! Tuning a system to measured values, and saying honestly how much that helps.
//!
//! The error that is reported is cross-validated: each row is estimated by a fit that never saw it.
//! How closely to hold to the expert's model is chosen inside each of those fits, by a further
//! cross-validation of its own rows.

mod knobs;
#[cfg(test)]
mod tests;
mod tuner;

use super::fleet::median;
use super::infer::{Evaluator, Firing};
use super::model::System;
use crate::order::Order as _;
use crate::progress::Watch;
use crate::words::Message;
use fastrand::Rng;
use serde::{Deserialize, Serialize};
use tuner::Tuner;

/// What a change must save to be worth it, in typical errors of one row. From the closest hold down.
const HOLDS: [f64; 3] = [4.0, 1.0, 0.25];
const INNER_FOLDS: usize = 4;
const OUTER_FOLDS: usize = 5;
/// Up to so many rows, each is a fold of its own.
const MOST_LEFT_OUT_SINGLY: usize = 40;
const FEWEST_ROWS: usize = 6;
/// More are thinned to this many at random.
const MOST_ROWS: usize = 1_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Example {
    pub values: Vec<f64>,
    pub measured: f64,
}

/// The rows that have every input and a measured value.
pub fn examples(fleet: &super::fleet::Fleet, measured: &[Option<f64>]) -> Result<Vec<Example>, Message> {
    let examples: Vec<_> = measured
        .iter()
        .enumerate()
        .filter_map(|(row, measured)| Some(Example { values: fleet.row(row)?, measured: (*measured)? }))
        .collect();
    if examples.len() < FEWEST_ROWS {
        Err(message!("too-few-examples", found = examples.len(), least = FEWEST_ROWS))
    } else {
        Ok(examples)
    }
}

/// All errors are mean absolute errors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    pub system: System,
    pub rows: usize,
    pub folds: usize,
    pub error_before: f64,
    /// On the very rows that it was fitted to, and so too hopeful.
    pub error_fitted: f64,
    pub error_cross_validated: f64,
    /// Of the median of the other folds.
    pub error_constant: f64,
    /// The rows for which the unfitted system has no result. They are scored as the constant.
    pub without_result: usize,
    /// The rules for this output that no row fires.
    pub rules_without_data: Vec<usize>,
}

/// The library's own shuffle depends on the size of a pointer, and so would differ between page and command line.
fn shuffle<T>(items: &mut [T], random: &mut Rng) {
    items.order_by_key(|_| random.u64(..));
}

fn split<'a>(rows: &[&'a Example], fold: usize, folds: usize) -> [Vec<&'a Example>; 2] {
    [false, true].map(|is_held_out| {
        rows.iter().enumerate().filter(|(row, _)| (row % folds == fold) == is_held_out).map(|(_, &row)| row).collect()
    })
}

fn constant(rows: &[&Example]) -> f64 {
    median(rows.iter().map(|row| row.measured)).unwrap_or_default()
}

fn total_error(expert: &Evaluator, system: &System, rows: &[&Example], fallback: f64) -> f64 {
    let estimate = |row: &Example| Firing::new(system, &row.values, expert.sampling).outcome(expert.output).value();
    rows.iter().map(|row| (estimate(row).unwrap_or(fallback) - row.measured).abs()).sum()
}

/// Chooses the hold, and fits, from these rows alone.
fn train(expert: &Evaluator, rows: &[&Example], seed: u64) -> System {
    let mut errors = [0.0; HOLDS.len()];
    for fold in 0..INNER_FOLDS {
        let [seen, held_out] = split(rows, fold, INNER_FOLDS);
        let mut tuner = Tuner::new(expert, &seen, seed);
        for (error, hold) in errors.iter_mut().zip(HOLDS) {
            *error += total_error(expert, tuner.tune(hold), &held_out, constant(&seen));
        }
    }
    let chosen = (0..HOLDS.len()).min_by(|&a, &b| errors[a].total_cmp(&errors[b])).unwrap_or(0);
    let mut tuner = Tuner::new(expert, rows, seed);
    HOLDS[..chosen].iter().for_each(|&hold| _ = tuner.tune(hold));
    tuner.tune(HOLDS[chosen]).clone()
}

pub fn fit(expert: &Evaluator, examples: &[Example], seed: u32, watch: &mut Watch<Fit>) -> Fit {
    let seed = u64::from(seed);
    let mut rows: Vec<&Example> = examples.iter().collect();
    shuffle(&mut rows, &mut Rng::with_seed(seed));
    rows.truncate(MOST_ROWS);
    let folds = if rows.len() <= MOST_LEFT_OUT_SINGLY { rows.len() } else { OUTER_FOLDS };

    let [mut before, mut validated, mut of_constant] = [0.0; 3];
    for fold in 0..folds {
        watch.share(fold, folds + 1);
        let [seen, held_out] = split(&rows, fold, folds);
        let constant = constant(&seen);
        before += total_error(expert, &expert.system, &held_out, constant);
        validated += total_error(expert, &train(expert, &seen, seed), &held_out, constant);
        of_constant += held_out.iter().map(|row| (row.measured - constant).abs()).sum::<f64>();
    }
    let system = train(expert, &rows, seed);

    let mut has_data: Vec<bool> = system.rules.iter().map(|rule| rule.conclusion(expert.output).is_none()).collect();
    for row in &rows {
        let firing = Firing::new(&expert.system, &row.values, expert.sampling);
        firing.activations[expert.output].iter().for_each(|activation| has_data[activation.rule] = true);
    }
    let (count, mut expert_at) = (rows.len() as f64, expert.function());
    Fit {
        rows: rows.len(),
        folds,
        error_before: before / count,
        error_fitted: total_error(expert, &system, &rows, constant(&rows)) / count,
        error_cross_validated: validated / count,
        error_constant: of_constant / count,
        without_result: rows.iter().filter(|row| expert_at(&row.values).value().is_none()).count(),
        rules_without_data: (0..has_data.len()).filter(|&rule| !has_data[rule]).collect(),
        system,
    }
}
