//! How well a set of sensors diagnoses, over all the readings that it can give.

mod enumerate;
mod sample;
#[cfg(test)]
mod tests;

use crate::code::{Code, Ruler};
use crate::probability::{Estimate, entropy, winners};
use crate::progress::Watch;
use serde::{Deserialize, Serialize};

const MOST_ENUMERATED_SENSORS: usize = 22;
/// Readings times rows. All 22 sensors are enumerated for up to 256 rows.
const MOST_ENUMERATED_STEPS: u64 = 1 << 30;
const MOST_SAMPLES: usize = 40_000;
/// A confusion matrix of more states is too large to send, and to read.
pub const MOST_CONFUSED_STATES: usize = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assessment {
    pub distance: u32,
    /// `−ln R`.
    pub loss: f64,
    /// The chance that the most probable state is not the true one.
    pub wrong_diagnosis: Estimate,
    /// Of the state, in bits.
    pub entropy: f64,
    /// Between state and reading, in bits.
    pub information: Estimate,
    /// For each true state, the chance of each diagnosis. A tie is shared out equally.
    pub confusion: Option<Vec<Vec<f64>>>,
}

/// What the readings add up to, whether all were listed or some were drawn.
struct Totals {
    wrong_diagnosis: Estimate,
    /// The entropy left after the reading.
    equivocation: Estimate,
    confusion: Confusion,
}

fn can_be_enumerated(code: &Code) -> bool {
    let length = code.channels().len();
    length <= MOST_ENUMERATED_SENSORS && (code.rows().len() as u64) << length <= MOST_ENUMERATED_STEPS
}

pub fn assess(code: &Code, watch: &mut Watch<Assessment>) -> Assessment {
    let is_small = can_be_enumerated(code);
    conclude(code, if is_small { enumerate::totals(code, watch) } else { sample::totals(code, MOST_SAMPLES, watch) })
}

/// That one figure, in a small share of the time, and with a wider interval if it is sampled.
pub fn wrong_diagnosis(code: &Code) -> Estimate {
    if can_be_enumerated(code) {
        return Estimate::exact(enumerate::wrong_diagnosis(code)).at_most(1.0);
    }
    sample::totals(code, MOST_SAMPLES / 20, &mut Watch::silent()).wrong_diagnosis.at_most(1.0)
}

fn conclude(code: &Code, totals: Totals) -> Assessment {
    let priors = code.priors();
    let entropy = entropy(&priors);
    Assessment {
        distance: Ruler::new(code, &code.one_of_each()).least(),
        loss: code.loss(&code.one_of_each()),
        wrong_diagnosis: totals.wrong_diagnosis.at_most(1.0),
        entropy,
        information: totals.equivocation.at_most(entropy).taken_from(entropy),
        confusion: totals.confusion.given_state(&priors),
    }
}

/// The mass of one reading that goes to a wrong state, and its entropy times its mass.
///
/// Both are summed from the losers' masses, so a one in a trillion keeps its digits.
fn losses(masses: &[f64]) -> (f64, f64) {
    let winner = (0..masses.len()).fold(0, |best, state| if masses[state] > masses[best] { state } else { best });
    let losers =
        || masses.iter().enumerate().filter(|&(state, &mass)| state != winner && mass > 0.0).map(|(_, &mass)| mass);
    let wrong = losers().fold(0.0, |sum, mass| sum + mass);
    if wrong == 0.0 {
        return (0.0, 0.0);
    }
    let ln_total = (masses[winner] + wrong).ln();
    let nats = masses[winner] * (wrong / masses[winner]).ln_1p()
        + losers().map(|mass| mass * (ln_total - mass.ln())).sum::<f64>();
    (wrong, nats / std::f64::consts::LN_2)
}

/// The joint chance of each diagnosis and each true state; empty for too many states.
struct Confusion(Vec<Vec<f64>>);

impl Confusion {
    fn new(states: usize) -> Self {
        Self(if states <= MOST_CONFUSED_STATES { vec![vec![0.0; states]; states] } else { Vec::new() })
    }

    fn add(&mut self, masses: &[f64], weight: f64) {
        if self.0.is_empty() {
            return;
        }
        let winners = winners(masses);
        let share = weight / winners.clone().count() as f64;
        for winner in winners {
            self.0[winner].iter_mut().zip(masses).for_each(|(sum, mass)| *sum += share * mass);
        }
    }

    /// The diagonal is what the mistakes leave, because sampling aims at the mistakes.
    fn given_state(self, priors: &[f64]) -> Option<Vec<Vec<f64>>> {
        let row = |(truth, &prior): (usize, &f64)| {
            let chance = |(diagnosis, joint): (usize, &Vec<f64>)| {
                if diagnosis == truth || prior == 0.0 { 0.0 } else { joint[truth] / prior }
            };
            let mut row: Vec<f64> = self.0.iter().enumerate().map(chance).collect();
            let mistaken: f64 = row.iter().sum();
            row.iter_mut().for_each(|chance| *chance /= mistaken.max(1.0));
            row[truth] = if prior > 0.0 { (1.0 - mistaken).max(0.0) } else { 0.0 };
            row
        };
        (!self.0.is_empty()).then(|| priors.iter().enumerate().map(row).collect())
    }
}
