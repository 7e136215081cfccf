//! How well false signals can be noticed at all: the paper's E1 and E2, blind spots, and what would help.

mod enumerate;
mod sample;
#[cfg(test)]
mod tests;

use super::{Fact, Model, Plant};
use crate::code::Formulas;
use crate::order::Order as _;
use crate::probability::Estimate;
use crate::progress::Watch;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Up to these sizes every combination is gone through.
const MOST_ENUMERATED_CHANNELS: usize = 18;
const MOST_ENUMERATED_VARIABLES: usize = 20;
pub const MOST_TABULATED_CHANNELS: usize = 14;
/// A channel is a blind spot if less than this share of its errors is noticed.
pub const BLIND: f64 = 0.5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Assessment {
    /// `H`, if the combinations could be counted.
    pub consistent: Option<u32>,
    pub e1: Option<Estimate>,
    /// `None` if no channel is ever wrong, or the scheme is too tightly meshed.
    pub e2: Option<Estimate>,
    /// How many readings the estimates rest on, if they are estimates.
    pub samples: Option<u32>,
    pub tables: Option<Tables>,
    /// Empty if the scheme is too tightly meshed.
    pub channels: Vec<ChannelFigures>,
    /// E2 with one more indicator, for each place, the highest first.
    pub additions: Vec<(Fact, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChannelFigures {
    /// The share of its errors that cause a contradiction while all other channels are right.
    pub noticed: Option<f64>,
    pub e2_without: Option<f64>,
}

/// The paper's table 3. In a combination the first channel is the highest bit, and they are in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tables {
    pub states: Vec<State>,
    pub contradictions: Vec<(u32, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct State {
    pub combination: u32,
    /// `P*`, before any errors.
    pub prior: f64,
    pub probability: f64,
    pub masked: f64,
}

/// What the paper's reduction costs.
pub struct Reduction {
    pub dropped: usize,
    pub kept: usize,
    pub lost: f64,
    /// If what is dropped goes unnoticed.
    pub e2: Option<f64>,
}

fn share(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| (part / whole).min(1.0))
}

impl Tables {
    pub fn reduced(&self, below: f64) -> Reduction {
        let (dropped, kept): (Vec<f64>, Vec<f64>) =
            self.contradictions.iter().map(|&(_, chance)| chance).partition(|&chance| chance < below);
        let [lost, left] = [&dropped, &kept].map(|chances| chances.iter().fold(0.0, |sum, chance| sum + chance));
        let masked: f64 = self.states.iter().map(|state| state.masked).sum();
        Reduction { dropped: dropped.len(), kept: kept.len(), lost, e2: share(left, left + lost + masked) }
    }
}

impl Assessment {
    /// `M`, if it can be written exactly.
    pub fn contradictory(&self) -> Option<u64> {
        (self.channels.len() <= 53).then(|| Some((1 << self.channels.len()) - u64::from(self.consistent?)))?
    }

    /// The blindest first.
    pub fn blind_spots(&self) -> Vec<usize> {
        let noticed = |channel: &usize| self.channels[*channel].noticed.unwrap_or(1.0);
        let mut blind: Vec<usize> = (0..self.channels.len()).filter(|channel| noticed(channel) < BLIND).collect();
        blind.order_by(|a, b| noticed(a).total_cmp(&noticed(b)));
        blind
    }
}

pub fn assess(model: &Rc<Model>, formulas: Formulas, watch: &mut Watch<Assessment>) -> Assessment {
    let is_small = model.signals.len() <= MOST_ENUMERATED_CHANNELS
        && model.scheme().is_none_or(|scheme| scheme.variables().len() <= MOST_ENUMERATED_VARIABLES);
    let mut assessment =
        if is_small { enumerate::assess(model, formulas, watch) } else { sample::assess(model, formulas, watch) };
    if let Plant::States(states) = &model.plant {
        assessment.consistent = Some(states.len() as u32);
    }
    if let Some(count) = assessment.consistent {
        let masked_share = if count == 1 { 0.0 } else { f64::from(count) * 0.5f64.powi(model.signals.len() as i32) };
        assessment.e1 = Some(Estimate::exact(1.0 - masked_share));
    }
    // Rounding must not decide between equals.
    assessment.additions.order_by(|a, b| (b.1 * 1e12).round().total_cmp(&(a.1 * 1e12).round()));
    assessment
}

/// How much an error counts, by the truth. A channel that is never wrong is judged as if it could be.
fn error_weights(misread: [f64; 2]) -> [f64; 2] {
    if misread == [0.0; 2] { [1.0; 2] } else { misread }
}
