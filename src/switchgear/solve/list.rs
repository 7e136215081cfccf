//! Consistent combinations held one by one, as in the paper.

use super::{EXPLANATIONS, Explanation, Probe, RIVALS, Ranking};
use crate::code::{Reading, Word, WordSum};
use crate::probability::{ln_sum, normalise};
use crate::switchgear::Scheme;
use crate::switchgear::model::Transition;
use crate::switchgear::world::World;
use indexmap::IndexMap;

struct Row {
    ln_weight: f64,
    /// The facts of one of its worlds, and those in which any other differs.
    facts: Word,
    varying: Word,
}

#[derive(Default)]
pub struct List(IndexMap<Word, Row>);

impl List {
    pub fn of_states(states: &[(Word, f64)]) -> Self {
        let row = |weight: f64| Row { ln_weight: weight.ln(), facts: Word::zeros(0), varying: Word::zeros(0) };
        Self(states.iter().map(|(word, weight)| (word.clone(), row(*weight))).collect())
    }

    pub fn of_worlds(scheme: &Scheme, worlds: impl IntoIterator<Item = World>) -> Self {
        let (mut list, reported) = (Self::default(), scheme.reported_facts());
        for World { facts, ln_prior, .. } in worlds {
            let row = list.0.entry(facts.pick(&reported)).or_insert_with(|| Row {
                ln_weight: f64::NEG_INFINITY,
                facts: facts.clone(),
                varying: Word::zeros(scheme.fact_count()),
            });
            row.ln_weight = ln_sum(&[row.ln_weight, ln_prior]);
            row.varying.add_difference(&row.facts, &facts);
        }
        list
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn probe(&self, reading: &Reading, lane: u64, probe: &mut Probe) {
        for (word, row) in &self.0 {
            match reading.distance(word) {
                Some(0) => {
                    probe.consistent |= lane;
                    for (fact, possible) in probe.possible.iter_mut().enumerate() {
                        let truth = row.facts.get(fact);
                        possible[usize::from(truth)] |= lane;
                        possible[usize::from(!truth)] |= if row.varying.get(fact) { lane } else { 0 };
                    }
                }
                Some(1) => {
                    reading.differences(word).ones().for_each(|channel| probe.consistent_if_flipped[channel] |= lane)
                }
                _ => {}
            }
        }
    }

    fn posterior(&self, reading: &Reading, transitions: &[Transition]) -> Option<impl Iterator<Item = (Word, f64)>> {
        let likelihood = ln_likelihood(reading, transitions);
        let scores: Vec<f64> = self.0.iter().map(|(word, row)| row.ln_weight + likelihood.of(word)).collect();
        let rows = self.0.keys().zip(normalise(&scores)?).filter(|&(_, chance)| chance > 0.0);
        Some(rows.map(|(word, chance)| (reading.differences(word), chance)))
    }

    pub fn suspects(&self, reading: &Reading, transitions: &[Transition]) -> Option<Vec<f64>> {
        let mut suspects = vec![0.0; transitions.len()];
        for (wrong, chance) in self.posterior(reading, transitions)? {
            wrong.ones().for_each(|channel| suspects[channel] = f64::min(suspects[channel] + chance, 1.0));
        }
        Some(suspects)
    }

    pub fn explain(&self, reading: &Reading, transitions: &[Transition]) -> Ranking {
        let mut sums: IndexMap<Word, f64> = IndexMap::new();
        for (wrong, chance) in self.posterior(reading, transitions).into_iter().flatten() {
            *sums.entry(wrong).or_default() += chance;
        }
        let all =
            sums.iter().map(|(wrong, sum)| Explanation { wrong: wrong.ones().collect(), probability: sum.min(1.0) });
        let mut all = Ranking::new(all.collect(), 0.0).explanations;
        let unlisted_at_most = all.get(EXPLANATIONS).map_or(0.0, |first| first.probability);
        let (mut rivals, mut places): (Vec<Explanation>, _) = (Vec::new(), 0..EXPLANATIONS);
        all.retain(|found| {
            let is_rival = rivals.len() < RIVALS && !rivals.iter().any(|rival| found.includes(rival));
            rivals.extend(is_rival.then(|| found.clone()));
            places.next().is_some() || is_rival
        });
        Ranking { explanations: all, unlisted_at_most }
    }
}

/// `ln T(A → X)` for any `A`.
pub fn ln_likelihood(reading: &Reading, transitions: &[Transition]) -> WordSum {
    WordSum::new(transitions.iter().enumerate().map(|(channel, transition)| {
        reading.get(channel).map_or([0.0; 2], |read| transition.map(|by_reading| by_reading[usize::from(read)].ln()))
    }))
}
