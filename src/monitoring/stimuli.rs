//! The test: the best order of its stimuli, and how its coverage grows.

use super::system::Stimulus;
use crate::order::Order as _;
use crate::probability::search;
use serde::{Deserialize, Serialize};

/// The chances that a fault is found and missed, each to full precision.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coverage {
    pub found: f64,
    pub missed: f64,
}

impl Coverage {
    const NONE: Self = Self { found: 0.0, missed: 1.0 };

    fn then(self, stimulus: &Stimulus) -> Self {
        let found = self.found + self.missed * stimulus.detects.get();
        Self { found: found.min(1.0), missed: self.missed * stimulus.detects.complement() }
    }

    pub fn of(stimuli: &[Stimulus]) -> Self {
        stimuli.iter().fold(Self::NONE, Self::then)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Test {
    pub coverage: f64,
    pub duration: f64,
    /// The stimuli's indices in the best order.
    pub order: Vec<usize>,
    /// The hours gone and the coverage reached as each stimulus ends, in the best order and as listed.
    pub best: Vec<[f64; 2]>,
    pub listed: Vec<[f64; 2]>,
    /// Per hour, of the paper's smooth curve.
    pub beta: Option<f64>,
}

impl Test {
    pub fn of(stimuli: &[Stimulus]) -> Self {
        let mut order: Vec<usize> = (0..stimuli.len()).collect();
        let speed = |index: usize| stimuli[index].detects.get() / stimuli[index].duration;
        order.order_by(|&a, &b| speed(b).total_cmp(&speed(a)));
        let best = steps(&mut order.iter().map(|&index| &stimuli[index]));
        let [duration, coverage] = best.last().copied().unwrap_or_default();
        Self { coverage, duration, order, beta: fit(&best), best, listed: steps(&mut stimuli.iter()) }
    }

    /// The paper's (7).
    pub fn smoothed(&self, hours: f64) -> Option<f64> {
        Some(self.coverage * reached(self.beta?, hours, self.duration))
    }

    /// The mean time to find a fault that the test does find, in the best order and as listed.
    pub fn times_to_find(&self) -> Option<[f64; 2]> {
        let mean = |steps: &Vec<[f64; 2]>| {
            let before = [0.0].into_iter().chain(steps.iter().map(|[_, coverage]| *coverage));
            steps.iter().zip(before).map(|([hours, after], before)| hours * ((after - before) / self.coverage)).sum()
        };
        (self.coverage > 0.0).then(|| [&self.best, &self.listed].map(mean))
    }

    pub fn is_listed_best(&self) -> bool {
        self.times_to_find().is_none_or(|[best, listed]| listed <= best * (1.0 + 1e-9))
    }
}

fn steps(stimuli: &mut dyn Iterator<Item = &Stimulus>) -> Vec<[f64; 2]> {
    let (mut hours, mut coverage) = (0.0, Coverage::NONE);
    let step = |stimulus: &Stimulus| {
        (hours, coverage) = (hours + stimulus.duration, coverage.then(stimulus));
        [hours, coverage.found]
    };
    stimuli.map(step).collect()
}

fn reached(beta: f64, hours: f64, duration: f64) -> f64 {
    (-beta * hours).exp_m1() / (-beta * duration).exp_m1()
}

/// By least squares. There is no best β if the first stimulus finds all that the test finds.
fn fit(steps: &[[f64; 2]]) -> Option<f64> {
    let (&[first_end, first_coverage], &[duration, coverage]) = (steps.first()?, steps.last()?);
    if first_coverage >= coverage {
        return None;
    }
    let error = &mut |beta: f64| {
        steps.iter().map(|&[hours, found]| (reached(beta, hours, duration) - found / coverage).powi(2)).sum::<f64>()
    };
    // From a curve that is as good as straight to one that is at its top when the first stimulus ends.
    let tried: Vec<f64> = search::geometric(1e-6 / duration, 40.0 / first_end, 6.0).collect();
    let errors = tried.iter().map(|&beta| error(beta));
    let (best, _) = errors.enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
    Some(search::lowest(error, tried[best.saturating_sub(1)], tried[(best + 1).min(tried.len() - 1)]))
}
