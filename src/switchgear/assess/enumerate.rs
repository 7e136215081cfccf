//! Exact figures, from a table with a place for every combination.

use super::{Assessment, ChannelFigures, MOST_TABULATED_CHANNELS, State, Tables, error_weights, share};
use crate::code::{Formulas, Word};
use crate::probability::{Estimate, normalise};
use crate::progress::Watch;
use crate::switchgear::model::{DEFAULT_ERROR, Transition, transition};
use crate::switchgear::{Model, Plant};

/// `P*` of each combination. `None` is a contradictory one, which a consistent one stays apart
/// from even if its probability underflows.
type Priors = Vec<Option<f64>>;

fn tally(channels: usize, weighted: impl Iterator<Item = (usize, f64)>) -> Priors {
    let mut priors = vec![None; 1 << channels];
    weighted.for_each(|(combination, weight)| *priors[combination].get_or_insert(0.0) += weight);
    priors
}

/// The weight of reading each combination with no channel wrong, and with some wrong.
fn spread(priors: &Priors, transitions: &[Transition]) -> Vec<[f64; 2]> {
    let mut weights: Vec<[f64; 2]> = priors.iter().map(|prior| [prior.unwrap_or(0.0), 0.0]).collect();
    for (place, &[[keep_zero, to_one], [to_zero, keep_one]]) in transitions.iter().rev().enumerate() {
        for block in weights.chunks_mut(2 << place) {
            let (zeros, ones) = block.split_at_mut(1 << place);
            for (zero, one) in zeros.iter_mut().zip(ones) {
                (*zero, *one) = (
                    [zero[0] * keep_zero, zero[1] * keep_zero + (one[0] + one[1]) * to_zero],
                    [one[0] * keep_one, one[1] * keep_one + (zero[0] + zero[1]) * to_one],
                );
            }
        }
    }
    weights
}

/// The weight of all contradictory readings, and of all masked ones.
fn totals(priors: &Priors, weights: &[[f64; 2]]) -> [f64; 2] {
    let mut totals = [0.0; 2];
    priors.iter().zip(weights).for_each(|(prior, [_, wrong])| totals[usize::from(prior.is_some())] += wrong);
    totals
}

fn e2(priors: &Priors, transitions: &[Transition]) -> Option<f64> {
    let [contradictory, masked] = totals(priors, &spread(priors, transitions));
    share(contradictory, contradictory + masked)
}

fn tables(priors: &Priors, transitions: &[Transition], formulas: Formulas) -> Tables {
    let weights = spread(priors, transitions);
    let scale = if formulas == Formulas::Published { 1.0 / (1.0 + totals(priors, &weights)[0]) } else { 1.0 };
    let mut tables = Tables { states: Vec::new(), contradictions: Vec::new() };
    for (combination, (prior, [right, wrong])) in (0..).zip(priors.iter().zip(weights)) {
        match *prior {
            Some(prior) => {
                tables.states.push(State { combination, prior, probability: scale * right, masked: scale * wrong })
            }
            None => tables.contradictions.push((combination, scale * wrong)),
        }
    }
    tables
}

fn consistent(priors: &Priors) -> impl Iterator<Item = (usize, f64)> {
    priors.iter().enumerate().filter_map(|(combination, prior)| Some((combination, (*prior)?)))
}

fn channel_figures(priors: &Priors, transitions: &[Transition], channel: usize, misread: [f64; 2]) -> ChannelFigures {
    let (bit, weights) = (1 << (transitions.len() - 1 - channel), error_weights(misread));
    let mut errors = [0.0; 2];
    for (combination, prior) in consistent(priors) {
        let is_masked = priors[combination ^ bit].is_some();
        errors[usize::from(is_masked)] += prior * weights[usize::from(combination & bit != 0)];
    }
    let without = |(combination, prior): (usize, f64)| (combination >> 1 & !(bit - 1) | combination & (bit - 1), prior);
    let others = [&transitions[..channel], &transitions[channel + 1..]].concat();
    ChannelFigures {
        noticed: share(errors[0], errors[0] + errors[1]),
        e2_without: e2(&tally(others.len(), consistent(priors).map(without)), &others),
    }
}

pub fn assess(model: &Model, formulas: Formulas, watch: &mut Watch<Assessment>) -> Assessment {
    let (count, transitions) = (model.signals.len(), model.transitions(formulas));
    let combination = |word: &Word| (0..count).fold(0, |bits, channel| bits << 1 | usize::from(word.get(channel)));
    let mut additions = Vec::new();
    let priors = match &model.plant {
        Plant::States(states) => tally(count, states.iter().map(|(word, weight)| (combination(word), *weight))),
        Plant::Scheme(scheme) => {
            let reported = scheme.reported_facts();
            let places: Vec<_> = scheme.places().collect();
            let indices: Vec<_> = places.iter().map(|&place| scheme.index_of(place)).collect();
            let seen = |facts: &Word| (combination(&facts.pick(&reported)), facts.pick(&indices));
            let (worlds, ln_priors): (Vec<_>, Vec<_>) =
                scheme.every_world().map(|world| (seen(&world.facts), world.ln_prior)).unzip();
            let chances = normalise(&ln_priors).unwrap_or_default();

            let extended = [&transitions[..], &[transition([DEFAULT_ERROR; 2], 1.0, formulas)]].concat();
            for (index, &place) in places.iter().enumerate() {
                watch.share(index, places.len());
                let combinations = worlds.iter().map(|(bits, shown)| bits << 1 | usize::from(shown.get(index)));
                let priors = tally(count + 1, combinations.zip(chances.iter().copied()));
                additions.extend(e2(&priors, &extended).map(|e2| (place, e2)));
            }
            tally(count, worlds.iter().map(|&(bits, _)| bits).zip(chances))
        }
    };
    let figures = |channel: usize| channel_figures(&priors, &transitions, channel, model.signals[channel].misread);
    Assessment {
        consistent: Some(consistent(&priors).count() as u32),
        e2: e2(&priors, &transitions).map(Estimate::exact),
        tables: (count <= MOST_TABULATED_CHANNELS).then(|| tables(&priors, &transitions, formulas)),
        channels: (0..count).map(figures).collect(),
        additions,
        ..Assessment::default()
    }
}
