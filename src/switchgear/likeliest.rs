//! A plant's consistent combinations, listed from the likeliest down.

use super::{Model, Plant, Scheme};
use crate::code::Word;
use crate::order::Order as _;
use crate::probability::normalise;
use indexmap::IndexMap;

/// The worlds of twelve switches, sources and loads.
const MOST_WORLDS: usize = 4_096;
/// Of a scheme with more worlds. Those further down would miss more of their probability.
const LIKELIEST: usize = 24;

pub struct Listing {
    /// The probabilities of all that were found add up to 1.
    pub states: Vec<(Word, f64)>,
    pub is_complete: bool,
}

pub fn consistent_states(model: &Model) -> Listing {
    let (mut states, is_complete) = match &model.plant {
        Plant::States(states) => (states.clone(), true),
        Plant::Scheme(scheme) => of_likeliest_worlds(scheme),
    };
    // Rounding must not decide between equals.
    let rank = |chance: f64| (chance.ln() * 1e9).round();
    states.order_by(|a, b| rank(b.1).total_cmp(&rank(a.1)));
    states.truncate(if is_complete { usize::MAX } else { LIKELIEST });
    Listing { states, is_complete }
}

/// Also says whether those were all the worlds.
fn of_likeliest_worlds(scheme: &Scheme) -> (Vec<(Word, f64)>, bool) {
    let (usual, reported, variables) = (scheme.on_from(0.5), scheme.reported_facts(), scheme.variables());
    // Each is a choice of items to turn from their usual position, with the log of the odds against that.
    let mut choices = vec![(0.0, Vec::new())];
    for &item in &variables {
        let chance = scheme.items[item].probability;
        let against = (chance.ln() - (-chance).ln_1p()).abs();
        let worst = choices.get(MOST_WORLDS - 1).map_or(f64::INFINITY, |(worst, _)| *worst);
        let better = choices.iter().take_while(|(odds, _)| odds + against < worst);
        let turned: Vec<_> = better.map(|(odds, items)| (odds + against, [&items[..], &[item]].concat())).collect();
        if !turned.is_empty() {
            choices.extend(turned);
            choices.order_by(|a, b| a.0.total_cmp(&b.0));
            choices.truncate(MOST_WORLDS);
        }
    }
    let worlds = choices.iter().map(|(_, items)| {
        let mut on = usual.clone();
        items.iter().for_each(|&item| on.flip(item));
        scheme.world(&on)
    });
    let possible = worlds.filter(|world| world.shorts.is_empty());
    let (words, ln_priors): (Vec<_>, Vec<_>) = possible.map(|each| (each.facts.pick(&reported), each.ln_prior)).unzip();
    let mut states: IndexMap<Word, f64> = IndexMap::new();
    for (word, chance) in words.into_iter().zip(normalise(&ln_priors).unwrap_or_default()) {
        *states.entry(word).or_default() += chance;
    }
    (states.into_iter().collect(), variables.len() <= MOST_WORLDS.ilog2() as usize)
}
