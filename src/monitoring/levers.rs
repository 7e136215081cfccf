//! Which parameter would help most. Each weakness is halved in turn, so that the steps compare.

use super::plan::Loss;
use super::system::{Stimulus, System};
use crate::code::Formulas;
use crate::order::Order as _;
use crate::probability::Probability;
use crate::probability::search::Longest;
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// A parameter's key in the JSON output, its name, and the change.
type Halving = (&'static str, fn() -> Message, fn(&mut System));

const HALVINGS: [Halving; 7] = [
    ("unit_failure_rate", || message!("monitoring-lever-unit-rate"), |system| system.unit.failure_rate /= 2.0),
    ("unit_coverage", || message!("monitoring-lever-unit-coverage"), |system| raise(&mut system.unit.coverage)),
    ("checker_failure_rate", || message!("monitoring-lever-checker-rate"), |system| system.checker.failure_rate /= 2.0),
    (
        "checker_coverage",
        || message!("monitoring-lever-checker-coverage"),
        |system| raise(&mut system.checker.coverage),
    ),
    ("masking", || message!("monitoring-lever-masking"), unmask),
    ("period", || message!("monitoring-lever-period"), |system| system.period /= 2.0),
    ("test_coverage", || message!("monitoring-lever-test"), extend_test),
];

fn raise(coverage: &mut Probability) {
    *coverage = Probability::clamped(coverage.get().midpoint(1.0));
}

fn unmask(system: &mut System) {
    system.masking = system.masking.map(|chance| Probability::clamped(chance.get() / 2.0));
}

fn extend_test(system: &mut System) {
    system.stimuli.push(Stimulus { name: String::new(), detects: Probability::clamped(0.5), duration: 1.0 });
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lever {
    parameter: usize,
    pub mean_loss: f64,
    /// The share of the mean loss that it saves; negative if it adds to it.
    pub saving: f64,
    pub longest_period: Longest,
}

impl Lever {
    pub fn key(&self) -> &'static str {
        HALVINGS[self.parameter].0
    }

    pub fn name(&self) -> Message {
        HALVINGS[self.parameter].1()
    }
}

/// The most helpful first. Empty if nothing is lost, or validity is undefined.
pub type Levers = Vec<Lever>;

pub fn levers(system: &System, formulas: Formulas) -> Levers {
    let Some(present) = Loss::of(system, formulas).filter(|loss| loss.mean > 0.0) else { return Vec::new() };
    let pull = |(parameter, (_, _, halve)): (usize, &Halving)| {
        let mut changed = system.clone();
        halve(&mut changed);
        let Loss { mean, longest_period, .. } = Loss::of(&changed, formulas)?;
        Some(Lever { parameter, mean_loss: mean, saving: 1.0 - mean / present.mean, longest_period })
    };
    let mut levers: Levers = HALVINGS.iter().enumerate().filter_map(pull).collect();
    levers.order_by(|a, b| a.mean_loss.total_cmp(&b.mean_loss));
    levers
}
