//! A plant and its channels, checked, so that no calculation on them can fail.

use super::Scheme;
use crate::code::{Formulas, Reading, Word};
use crate::sensors::Limits;
use serde::{Deserialize, Serialize};

pub const DEFAULT_ERROR: f64 = 0.01;

/// What a channel's 1 means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Position,
    Earthing,
    Voltage,
    Current,
    /// A column of a list of states, which does not say.
    Listed,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Signal {
    pub name: String,
    pub role: Role,
    /// The chance of misreading a true 0, and a true 1.
    pub misread: [f64; 2],
    /// The paper's technological significance, γ.
    pub weight: f64,
    /// The measured values that are a 1.
    pub limits: Option<Limits>,
}

/// A channel's factor in `T(A → X)`, by the truth and then by what is read.
pub type Transition = [[f64; 2]; 2];

pub fn transition(misread: [f64; 2], weight: f64, formulas: Formulas) -> Transition {
    let [zero, one] = misread;
    match formulas {
        Formulas::Exact => [[1.0 - zero, zero], [one, 1.0 - one]],
        Formulas::Published => [[1.0, weight * zero], [weight * one, 1.0]],
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Plant {
    Scheme(Scheme),
    /// Each consistent combination once, with its probability, which is above zero.
    States(Vec<(Word, f64)>),
}

/// Has at least one channel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Model {
    pub signals: Vec<Signal>,
    pub plant: Plant,
}

// No figure is NaN. Saying so lets `Rc` compare two handles to one model at once.
impl Eq for Model {}

impl Model {
    pub fn scheme(&self) -> Option<&Scheme> {
        match &self.plant {
            Plant::Scheme(scheme) => Some(scheme),
            Plant::States(_) => None,
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.signals.iter().map(|signal| signal.name.as_str())
    }

    pub fn names_of(&self, channels: &[usize]) -> Vec<String> {
        channels.iter().map(|&channel| self.signals[channel].name.clone()).collect()
    }

    pub fn transitions(&self, formulas: Formulas) -> Vec<Transition> {
        self.signals.iter().map(|signal| transition(signal.misread, signal.weight, formulas)).collect()
    }

    /// What the channels show when the plant is as it mostly is and nothing is wrong.
    pub fn usual_reading(&self) -> Reading {
        let word = match &self.plant {
            Plant::Scheme(scheme) => scheme.usual_world().facts.pick(&scheme.reported_facts()),
            Plant::States(states) => {
                let likeliest = states.iter().max_by(|a, b| a.1.total_cmp(&b.1));
                likeliest.map_or_else(|| Word::zeros(self.signals.len()), |(word, _)| word.clone())
            }
        };
        Reading::complete(word, self.signals.len())
    }
}
