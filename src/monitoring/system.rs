//! A monitoring system: a working unit, watched all the time by a checker, and tested now and then.

use crate::limits;
use crate::probability::lifetime::not_negative;
use crate::probability::{self, Probability};
use crate::words::Message;

pub const MOST_STATES: usize = 5_000;
pub const MOST_STIMULI: usize = 1_000;

/// A checker that shows its own failure raises an alarm, and one that hides it never does.
pub const USUAL_MASKING: [Probability; 4] =
    [Probability::NEVER, Probability::CERTAIN, Probability::NEVER, Probability::CERTAIN];

#[derive(Clone, Debug, PartialEq)]
pub struct System {
    pub name: String,
    /// Of the monitored object.
    pub states: Vec<State>,
    /// The validity to keep.
    pub target: Probability,
    pub unit: Part,
    pub checker: Part,
    /// The paper's a1…a4: the chance of no alarm from a failed checker. The unit's fault is one that shows in the
    /// first two and a hidden one in the others; within each pair the checker's own fault shows, then is hidden.
    pub masking: [Probability; 4],
    /// Hours between tests.
    pub period: f64,
    pub stimuli: Vec<Stimulus>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub name: Option<String>,
    /// Its probability, before all are scaled to add up to 1.
    pub weight: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Part {
    pub failure_rate: f64,
    /// The share of its faults that show.
    pub coverage: Probability,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stimulus {
    pub name: String,
    pub detects: Probability,
    pub duration: f64,
}

pub fn check_weight(weight: f64) -> Result<f64, Message> {
    if weight > limits::MAGNITUDE {
        Err(message!("monitoring-too-large", value = weight))
    } else {
        not_negative(weight)
    }
}

pub fn check_states(states: &[State]) -> Result<(), Message> {
    match states {
        [] => Err(message!("monitoring-no-states")),
        _ if states.iter().all(|state| state.weight == 0.0) => Err(message!("weights-all-zero")),
        _ => Ok(()),
    }
}

impl System {
    pub fn total_weight(&self) -> f64 {
        self.states.iter().map(|state| state.weight).sum()
    }

    pub fn object_entropy(&self) -> f64 {
        let total = self.total_weight();
        probability::entropy(&self.states.iter().map(|state| state.weight / total).collect::<Vec<_>>()).max(0.0)
    }
}
