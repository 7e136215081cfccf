//! What one reading says about the state, and about the sensors.

use crate::code::{Code, Formulas, Reading, ln_joint};
use crate::order::Order as _;
use crate::probability::{entropy, normalise, winners};
use serde::{Deserialize, Serialize};

/// A check that is expected to teach fewer bits than this is rounding error.
const LEAST_GAIN: f64 = 1e-14;

/// The nearest and the most probable states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    /// The least distance to a row; `None` if the verified sensors rule every row out.
    pub errors: Option<u32>,
    pub nearest: Vec<usize>,
    /// More than one in a tie; none if no state can give the reading.
    pub most_probable: Vec<usize>,
    /// The posterior of each of the most probable.
    pub probability: f64,
    /// One less that, which keeps its digits when the probability rounds to 1.
    pub doubt: f64,
}

impl Verdict {
    /// Whether no most probable state is among the nearest.
    pub fn is_split(&self) -> bool {
        !self.most_probable.is_empty() && self.most_probable.iter().all(|state| !self.nearest.contains(state))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    pub verdict: Verdict,
    /// For each state, the distance of its nearest row that the verified sensors allow.
    pub distances: Vec<Option<u32>>,
    /// For each state; all zero if no state can give the reading.
    pub posterior: Vec<f64>,
    /// For each sensor that has a reading, the chance that it is wrong.
    pub suspicion: Vec<Option<f64>>,
    /// Unverified sensors with the bits of entropy that their true value is expected to remove, best first.
    pub next_checks: Vec<(usize, f64)>,
}

struct Scores {
    distances: Vec<Option<u32>>,
    by_row: Vec<f64>,
    by_state: Vec<f64>,
}

impl Scores {
    fn of(code: &Code, reading: &Reading, formulas: Formulas) -> Self {
        let mut distances = vec![None; code.states().len()];
        for row in code.rows() {
            distances[row.state] = [distances[row.state], reading.distance(&row.word)].into_iter().flatten().min();
        }
        let by_row = normalise(&ln_joint(code, reading, formulas)).unwrap_or_else(|| vec![0.0; code.rows().len()]);
        Self { distances, by_state: code.by_state(by_row.iter().copied()), by_row }
    }

    fn verdict(&self) -> Verdict {
        let errors = self.distances.iter().flatten().min().copied();
        let nearest = (0..self.distances.len()).filter(|&state| errors.is_some() && self.distances[state] == errors);
        let most_probable: Vec<_> = winners(&self.by_state).collect();
        let probability = most_probable.first().map_or(0.0, |&state| self.by_state[state].min(1.0));
        let others = self.by_state.iter().enumerate().filter(|(state, _)| Some(state) != most_probable.first());
        let doubt = others.map(|(_, share)| share).sum();
        Verdict { errors, nearest: nearest.collect(), most_probable, probability, doubt }
    }
}

pub fn verdict(code: &Code, reading: &Reading) -> Verdict {
    Scores::of(code, reading, Formulas::Exact).verdict()
}

/// The verdict on every reading of a few sensors. Bit `n` of a reading's index is sensor `n`.
pub fn every_verdict(code: &Code) -> Vec<Verdict> {
    let length = code.channels().len();
    let word = |index: u32| (0..length).map(|sensor| index >> sensor & 1 == 1).collect();
    (0..1 << length).map(|index| verdict(code, &Reading::complete(word(index), length))).collect()
}

pub fn diagnose(code: &Code, reading: &Reading, formulas: Formulas) -> Diagnosis {
    let scores = Scores::of(code, reading, formulas);
    let entropy_now = entropy(&scores.by_state);
    let mut suspicion = Vec::new();
    let mut next_checks = Vec::new();
    for sensor in 0..code.channels().len() {
        let given = [false, true].map(|truth| {
            let shares = code.rows().iter().zip(&scores.by_row);
            code.by_state(shares.map(|(row, &share)| if row.word.get(sensor) == truth { share } else { 0.0 }))
        });
        suspicion.push(reading.get(sensor).map(|read| given[usize::from(!read)].iter().sum::<f64>().min(1.0)));
        if !reading.is_verified(sensor) {
            let gain = entropy_now - entropy(&given[0]) - entropy(&given[1]);
            next_checks.push((sensor, if gain > LEAST_GAIN { gain } else { 0.0 }));
        }
    }
    next_checks.order_by(|a, b| b.1.total_cmp(&a.1));
    Diagnosis {
        verdict: scores.verdict(),
        distances: scores.distances,
        posterior: scores.by_state,
        suspicion,
        next_checks,
    }
}

impl Diagnosis {
    /// The states from the most probable down, the nearer first among equals.
    pub fn ranked(&self) -> Vec<usize> {
        let mut states: Vec<usize> = (0..self.posterior.len()).collect();
        let distance = |state: usize| self.distances[state].unwrap_or(u32::MAX);
        states.order_by(|&a, &b| self.posterior[b].total_cmp(&self.posterior[a]).then(distance(a).cmp(&distance(b))));
        states
    }
}

/// Whether a set of this distance is sure to have only one nearest state.
pub fn is_sure_to_be_unique(verdict: &Verdict, reading: &Reading, distance: u32) -> bool {
    verdict.errors.is_some_and(|errors| 2 * errors + reading.missing() < distance)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::Ruler;
    use crate::sensors::arbitrary::{self, likelihood, model_of};
    use crate::testing::close;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(300))]

        #[test]
        fn a_diagnosis_follows_the_definitions(
            model in arbitrary::model(7, 6..=6),
            values in prop::collection::vec(prop::option::weighted(0.85, any::<bool>()), 6),
            checked in prop::collection::vec(prop::bool::weighted(0.2), 6),
            published in any::<bool>(),
        ) {
            let code = model.code();
            let mut reading = Reading::new(&values);
            (0..6).filter(|&sensor| checked[sensor]).for_each(|sensor| reading.verify(sensor));
            let diagnosis = diagnose(code, &reading, if published { Formulas::Published } else { Formulas::Exact });

            let differs = |row: &crate::code::Signature, sensor: usize| values[sensor] == Some(!row.word.get(sensor));
            let kept: Vec<_> = code
                .rows()
                .iter()
                .filter(|row| !(0..6).any(|sensor| checked[sensor] && differs(row, sensor)))
                .collect();
            let unchecked: Vec<_> = (0..6).map(|sensor| values[sensor].filter(|_| !checked[sensor])).collect();
            let score = |row: &&crate::code::Signature| {
                let left: f64 = kept.iter().filter(|other| other.state == row.state).map(|other| other.weight).sum();
                let scale = if published && left > 0.0 { code.priors()[row.state] / left } else { 1.0 };
                row.weight * scale * likelihood(code, row, &unchecked)
            };
            let total = kept.iter().map(score).sum::<f64>().max(f64::MIN_POSITIVE);
            for state in 0..code.states().len() {
                let rows = || kept.iter().filter(|row| row.state == state);
                prop_assert!(close(diagnosis.posterior[state], rows().map(score).sum::<f64>() / total));
                prop_assert_eq!(
                    diagnosis.distances[state],
                    rows().map(|row| (0..6).filter(|&sensor| differs(row, sensor)).count() as u32).min()
                );
            }
            for sensor in 0..6 {
                let wrong = kept.iter().filter(|row| differs(row, sensor)).map(score).sum::<f64>() / total;
                prop_assert!(close(diagnosis.suspicion[sensor].unwrap_or(0.0), wrong));
            }
            if is_sure_to_be_unique(&diagnosis.verdict, &reading, Ruler::new(code, &[1; 6]).least()) {
                prop_assert_eq!(diagnosis.verdict.nearest.len(), 1);
            }
        }
    }

    #[test]
    fn the_next_check_halves_the_candidates_if_it_can() {
        let model = model_of("state,none,one,half\nA,1,1,0\nB,1,0,0\nC,1,0,1\nD,1,0,1", None);
        let checks = diagnose(model.code(), &Reading::new(&[None; 3]), Formulas::Exact).next_checks;
        assert_eq!(checks.iter().map(|check| check.0).collect::<Vec<_>>(), [2, 1, 0]);
        assert!(close(checks[0].1, 1.0) && close(checks[1].1, 2.0 - 0.75 * 3f64.log2()) && checks[2].1 == 0.0);
    }

    #[test]
    fn a_likely_state_can_outweigh_a_nearer_one() {
        let model = model_of("state,probability,a\nusual,0.999,0\nrare,0.001,1", None);
        let verdict = verdict(model.code(), &Reading::new(&[Some(true)]));
        assert_eq!((verdict.is_split(), verdict.nearest, verdict.most_probable), (true, vec![1], vec![0]));
    }
}
