//! What is asked of a plant's consistent combinations, however they are held.

mod compiled;
mod list;
mod search;
#[cfg(test)]
mod tests;

pub use list::List;

use super::circuit::Circuit;
use super::model::Transition;
use super::{Kind, Model, Plant};
use crate::code::Reading;
use crate::order::Order as _;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;

/// How many readings can be checked for consistency at once.
pub const LANES: usize = 64;
/// A scheme too tightly meshed to compile is listed instead, if it has no more switches, sources and loads.
const MOST_LISTED_VARIABLES: usize = 18;
const EXPLANATIONS: usize = 20;
/// Also listed, however unlikely, are this many that do not merely add channels to a likelier one.
const RIVALS: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    /// In order.
    pub wrong: Vec<usize>,
    pub probability: f64,
}

impl Explanation {
    pub fn includes(&self, other: &Self) -> bool {
        other.wrong.iter().all(|channel| self.wrong.binary_search(channel).is_ok())
    }
}

#[derive(Default)]
pub struct Ranking {
    /// The likeliest first.
    pub explanations: Vec<Explanation>,
    /// No explanation that is left out is likelier than this.
    pub unlisted_at_most: f64,
}

impl Ranking {
    pub fn new(mut explanations: Vec<Explanation>, unlisted_at_most: f64) -> Self {
        // Rounding must not decide between equals.
        let rank = |explanation: &Explanation| (explanation.probability.ln() * 1e9).round();
        explanations.order_by(|a, b| rank(b).total_cmp(&rank(a)).then_with(|| a.wrong.cmp(&b.wrong)));
        explanations.dedup_by(|a, b| a.wrong == b.wrong);
        Self { explanations, unlisted_at_most }
    }
}

/// What can be true of some readings, each of which is one bit of every mask.
pub struct Probe {
    pub consistent: u64,
    /// For each channel: whether the reading would be consistent if that channel alone read otherwise.
    pub consistent_if_flipped: Vec<u64>,
    /// For each fact: whether it can be false, and whether it can be true, if the reading is right.
    pub possible: Vec<[u64; 2]>,
}

impl Probe {
    pub fn empty(channels: usize, facts: usize) -> Self {
        Self { consistent: 0, consistent_if_flipped: vec![0; channels], possible: vec![[0; 2]; facts] }
    }
}

pub enum Method {
    Compiled(Circuit),
    Listed(List),
    /// Only the worlds near each reading are looked at, so nothing is proved.
    Searched,
}

pub struct Solver {
    pub model: Rc<Model>,
    pub method: Method,
}

thread_local! {
    /// One plant is asked about many times in a row.
    static LATEST: RefCell<Option<Rc<Solver>>> = const { RefCell::new(None) };
}

impl Solver {
    pub fn of(model: &Rc<Model>) -> Rc<Self> {
        LATEST.with_borrow_mut(|latest| {
            latest.take_if(|solver| solver.model != *model);
            latest.get_or_insert_with(|| Rc::new(Self { model: model.clone(), method: method_for(model) })).clone()
        })
    }

    pub fn is_exact(&self) -> bool {
        !matches!(self.method, Method::Searched)
    }

    fn with_list<T>(&self, reading: &Reading, ask: impl FnOnce(&List) -> T) -> T {
        match &self.method {
            Method::Listed(list) => ask(list),
            _ => ask(&search::near(&self.model, reading)),
        }
    }

    /// Takes up to [`LANES`] readings.
    pub fn probe(&self, readings: &[&Reading]) -> Probe {
        let channels = self.model.signals.len();
        if let Method::Compiled(circuit) = &self.method {
            return circuit.probe(&compiled::allowed(readings, channels));
        }
        let mut probe = Probe::empty(channels, self.model.scheme().map_or(0, |scheme| scheme.fact_count()));
        for (lane, reading) in readings.iter().enumerate() {
            self.with_list(reading, |list| list.probe(reading, 1 << lane, &mut probe));
        }
        probe
    }

    /// As [`Probe::consistent`], but sooner.
    pub fn consistent(&self, readings: &[&Reading]) -> u64 {
        match &self.method {
            Method::Compiled(circuit) => circuit.upward(&compiled::allowed(readings, self.model.signals.len())).total(),
            _ => self.probe(readings).consistent,
        }
    }

    /// For each reading, each channel's chance of being wrong. `None` if the error rates rule out every explanation.
    pub fn suspects(&self, readings: &[&Reading], transitions: &[Transition]) -> Vec<Option<Vec<f64>>> {
        match &self.method {
            Method::Compiled(circuit) => compiled::suspects(circuit, readings, transitions),
            _ => {
                let of_one = |reading: &&Reading| self.with_list(reading, |list| list.suspects(reading, transitions));
                readings.iter().map(of_one).collect()
            }
        }
    }

    pub fn explain(&self, reading: &Reading, transitions: &[Transition]) -> Ranking {
        match &self.method {
            Method::Compiled(circuit) => compiled::explain(circuit, reading, transitions),
            _ => self.with_list(reading, |list| list.explain(reading, transitions)),
        }
    }
}

fn method_for(model: &Model) -> Method {
    match &model.plant {
        Plant::States(states) => Method::Listed(List::of_states(states)),
        Plant::Scheme(scheme) => match Circuit::compile(scheme, scheme.has(Kind::Current)) {
            Some(circuit) => Method::Compiled(circuit),
            None if scheme.variables().len() <= MOST_LISTED_VARIABLES => {
                Method::Listed(List::of_worlds(scheme, scheme.every_world()))
            }
            None => Method::Searched,
        },
    }
}
