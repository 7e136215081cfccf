//! Which channels of one reading are false.

pub use super::solve::Explanation;

use super::circuit::widest_bag;
use super::clash::clashes;
use super::model::Transition;
use super::solve::Solver;
use super::{Model, Plant};
use crate::code::{Formulas, Reading};
use crate::order::Order as _;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A chance, or its share of a likelier one, from which it is pointed out; and from which it keeps a
/// conductor from being drawn as surely live or not.
const NOTABLE: f64 = 0.1;
const CREDIBLE: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    Exact,
    /// Each probability is exact, but an explanation that was not found could be likelier than the first.
    BestFound,
    /// The probabilities cover only the worlds that a search found, and a contradiction is not proved.
    Searched,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Located {
    pub is_contradictory: bool,
    pub clashes: Vec<Vec<usize>>,
    /// The likeliest first. Empty if channels that are said never to be wrong contradict each other.
    pub explanations: Vec<Explanation>,
    /// That all of the first explanation's channels are wrong, whatever the others are.
    pub chance_of_blamed: Option<f64>,
    /// The chance of being wrong of each channel that has a reading.
    pub suspects: Vec<(usize, f64)>,
    pub standing: Standing,
}

impl Located {
    /// What may really be so: the reading itself if it is consistent, then under each explanation that is not far-fetched.
    pub fn credible(&self, reading: &Reading) -> Vec<Reading> {
        let least = self.explanations.first().map_or(0.0, |best| best.probability * CREDIBLE);
        let corrected = self
            .explanations
            .iter()
            .filter(|found| found.probability >= least)
            .map(|found| reading.corrected(&found.wrong));
        (!self.is_contradictory).then(|| reading.clone()).into_iter().chain(corrected).collect()
    }

    /// The channels that may well be false, though the best explanation does not blame them.
    pub fn doubtful(&self) -> Vec<(usize, f64)> {
        let is_blamed = |channel: &usize| self.explanations.first().is_some_and(|best| best.wrong.contains(channel));
        self.ranked_suspects(None)
            .into_iter()
            .filter(|(channel, chance)| *chance >= NOTABLE && !is_blamed(channel))
            .collect()
    }

    /// Leaves out the explanations that merely add channels to a far likelier one.
    pub fn distinct(&self) -> impl Iterator<Item = &Explanation> {
        let is_distinct = |&(place, found): &(usize, &Explanation)| {
            self.explanations[..place].iter().all(|likelier| {
                likelier.wrong.is_empty()
                    || found.probability >= NOTABLE * likelier.probability
                    || !found.includes(likelier)
            })
        };
        self.explanations.iter().enumerate().filter(is_distinct).map(|(_, found)| found)
    }

    /// The suspects by falling probability, times their significance if `model` is given.
    pub fn ranked_suspects(&self, model: Option<&Model>) -> Vec<(usize, f64)> {
        let score =
            |&(channel, chance): &(usize, f64)| chance * model.map_or(1.0, |model| model.signals[channel].weight);
        let mut ranked = self.suspects.clone();
        ranked.order_by(|a, b| score(b).total_cmp(&score(a)));
        ranked
    }
}

pub fn locate(model: &Rc<Model>, reading: &Reading, formulas: Formulas) -> Located {
    let (solver, transitions) = (Solver::of(model), model.transitions(formulas));
    let is_contradictory = solver.consistent(&[reading]) == 0;
    let ranking = solver.explain(reading, &transitions);
    let chances = solver.suspects(&[reading], &transitions).pop().flatten().unwrap_or_default();
    let best = ranking.explanations.first();
    let standing = match best {
        _ if !solver.is_exact() => Standing::Searched,
        Some(best) if best.probability < ranking.unlisted_at_most * (1.0 - 1e-9) => Standing::BestFound,
        _ => Standing::Exact,
    };
    let blamed = best.map_or(&[][..], |best| &best.wrong);
    Located {
        is_contradictory,
        chance_of_blamed: (solver.is_exact() && !blamed.is_empty())
            .then(|| chance_of_all(&solver, reading, transitions, blamed)),
        clashes: if is_contradictory && solver.is_exact() { clashes(&solver, reading, blamed) } else { Vec::new() },
        suspects: chances.into_iter().enumerate().filter(|&(channel, _)| reading.get(channel).is_some()).collect(),
        explanations: ranking.explanations,
        standing,
    }
}

/// Among hundreds of channels some unchecked one is nearly always wrong too, so this is far above
/// the chance that just these are.
fn chance_of_all(solver: &Solver, reading: &Reading, mut transitions: Vec<Transition>, wrong: &[usize]) -> f64 {
    let given_the_earlier = |&channel: &usize| {
        let chance =
            solver.suspects(&[reading], &transitions).pop().flatten().map_or(0.0, |suspects| suspects[channel]);
        (0..2).for_each(|truth| transitions[channel][truth][truth] = 0.0);
        chance
    };
    wrong.iter().map(given_the_earlier).product()
}

/// What follows if one of some readings is right.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Implied {
    /// Each of the scheme's facts, or `None` where they leave it open.
    pub facts: Vec<Option<bool>>,
    /// The channels that could read otherwise in the first without any contradiction.
    pub unchecked: Vec<usize>,
}

/// Takes no more readings than [`Located::credible`] gives.
pub fn implied(model: &Rc<Model>, readings: &[Reading]) -> Implied {
    let probe = Solver::of(model).probe(&readings.iter().collect::<Vec<_>>());
    let settled = |masks: &[u64; 2]| ((masks[0] == 0) != (masks[1] == 0)).then_some(masks[1] != 0);
    let is_unchecked = |&channel: &usize| probe.consistent & probe.consistent_if_flipped[channel] & 1 != 0;
    Implied {
        facts: probe.possible.iter().map(settled).collect(),
        unchecked: (0..model.signals.len()).filter(is_unchecked).collect(),
    }
}

/// Whether locating, compilation included, takes no more than a frame or two.
pub fn is_quick(model: &Model) -> bool {
    match &model.plant {
        Plant::Scheme(scheme) => scheme.items.len() <= 120 && widest_bag(scheme).is_some_and(|nodes| nodes <= 3),
        Plant::States(states) => states.len() * model.signals.len() <= 5_000,
    }
}
