//! States as words of bits, read through channels that sometimes lie.

mod distance;
mod posterior;
mod reading;
mod word;

pub use distance::Ruler;
pub use posterior::{Formulas, ln_joint};
pub use reading::Reading;
pub use word::{Word, WordSum};

use crate::probability::{Probability, soft_minimum};
use serde::{Deserialize, Serialize};

/// One binary signal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    pub name: String,
    /// The chance of misreading a true 0, and a true 1.
    pub misread: [Probability; 2],
}

impl Channel {
    /// The log chance of reading `read` when the truth is 0, and when it is 1.
    pub fn ln_chances(&self, read: bool) -> [f64; 2] {
        [false, true].map(|truth| {
            let misread = self.misread[usize::from(truth)];
            if truth == read { misread.ln_complement() } else { misread.ln() }
        })
    }

    /// `−ln` of the chance of reading a true 0, and a true 1, rightly.
    pub fn losses(&self) -> [f64; 2] {
        self.misread.map(|misread| -misread.ln_complement())
    }
}

/// One way in which a state shows on the channels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Signature {
    pub state: usize,
    /// P(state) × P(signature given state).
    pub weight: f64,
    pub word: Word,
}

/// A signature table with its channels' error rates. The weights add up to 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Code {
    states: Vec<String>,
    channels: Vec<Channel>,
    rows: Vec<Signature>,
}

// No figure is NaN. Saying so lets `Rc` compare two handles to one code at once.
impl Eq for Code {}

impl Code {
    /// Normalises the weights, or gives `None` if they are all zero.
    pub fn new(states: Vec<String>, channels: Vec<Channel>, mut rows: Vec<Signature>) -> Option<Self> {
        // Dividing by the largest first keeps the sum finite.
        let top = rows.iter().map(|row| row.weight).fold(0.0, f64::max);
        let total: f64 = rows.iter().map(|row| row.weight / top).sum();
        rows.iter_mut().for_each(|row| row.weight = row.weight / top / total);
        (top > 0.0).then_some(Self { states, channels, rows })
    }

    pub fn states(&self) -> &[String] {
        &self.states
    }

    pub fn channels(&self) -> &[Channel] {
        &self.channels
    }

    pub fn rows(&self) -> &[Signature] {
        &self.rows
    }

    pub fn state_names(&self, states: &[usize]) -> Vec<String> {
        states.iter().map(|&state| self.states[state].clone()).collect()
    }

    /// Adds up a figure given for each row.
    pub fn by_state(&self, per_row: impl IntoIterator<Item = f64>) -> Vec<f64> {
        let mut sums = vec![0.0; self.states.len()];
        for (row, value) in self.rows.iter().zip(per_row) {
            sums[row.state] += value;
        }
        sums
    }

    pub fn priors(&self) -> Vec<f64> {
        self.by_state(self.rows.iter().map(|row| row.weight))
    }

    /// The same states seen through other channels, each of which repeats one of this code's.
    pub fn through(&self, channels: impl IntoIterator<Item = (usize, Channel)>) -> Self {
        let (sources, channels): (Vec<_>, Vec<_>) = channels.into_iter().unzip();
        let rows = self.rows.iter().map(|row| Signature { word: row.word.pick(&sources), ..*row });
        Self { states: self.states.clone(), channels, rows: rows.collect() }
    }

    /// The same rows, each counted as the state that `leaders` gives for its own.
    pub fn regrouped(&self, leaders: &[usize]) -> Self {
        let mut regrouped = self.clone();
        regrouped.rows.iter_mut().for_each(|row| row.state = leaders[row.state]);
        regrouped
    }

    /// `−ln R`, where `R` is the chance that all of so many copies of each channel read rightly.
    pub fn loss(&self, copies: &[u8]) -> f64 {
        let losses = self.channels.iter().zip(copies).map(|(channel, &copies)| match copies {
            0 => [0.0; 2],
            _ => channel.losses().map(|loss| loss * f64::from(copies)),
        });
        let sum = WordSum::new(losses);
        let terms: Vec<_> = self.rows.iter().map(|row| (row.weight, sum.of(&row.word))).collect();
        soft_minimum(terms.into_iter())
    }

    pub fn one_of_each(&self) -> Vec<u8> {
        vec![1; self.channels.len()]
    }
}
