//! For a scheme too tightly meshed to sum over: the worlds near the one that a reading suggests.

use super::List;
use super::list::ln_likelihood;
use crate::code::{Reading, Word};
use crate::order::Order as _;
use crate::switchgear::model::Transition;
use crate::switchgear::world::World;
use crate::switchgear::{Model, Scheme};
use std::collections::HashSet;

/// The search steers by these rather than by the channels' own error rates, which may be 0.
const STEERING: Transition = [[1.0, 1e-3], [1e-3, 1.0]];
/// An impossible world may lie on the way to a likely one, so it is only scored down.
const LN_SHORT: f64 = -40.0;
const MOST_SWEEPS: usize = 6;
/// After the climb, the neighbours of so many of the best worlds are tried too.
const LOOKS_AROUND: usize = 6;

struct Search<'a> {
    scheme: &'a Scheme,
    score: &'a dyn Fn(&World) -> f64,
    seen: HashSet<Word>,
    unexplored: Vec<(f64, Word)>,
    found: Vec<World>,
}

impl Search<'_> {
    /// The score of a world that has not been seen before.
    fn visit(&mut self, on: &Word) -> Option<f64> {
        let world = self.seen.insert(on.clone()).then(|| self.scheme.world(on))?;
        let score = (self.score)(&world);
        self.unexplored.push((score, on.clone()));
        self.found.extend(world.shorts.is_empty().then_some(world));
        Some(score)
    }

    fn climb(&mut self, mut on: Word, variables: &[usize]) {
        let mut best = self.visit(&on).unwrap_or(f64::NEG_INFINITY);
        for _ in 0..MOST_SWEEPS {
            for &item in variables {
                on.flip(item);
                match self.visit(&on) {
                    Some(score) if score > best => best = score,
                    _ => on.flip(item),
                }
            }
        }
    }

    fn look_around(&mut self, variables: &[usize]) {
        self.unexplored.order_by(|a, b| a.0.total_cmp(&b.0));
        let Some((_, mut on)) = self.unexplored.pop() else { return };
        for &item in variables {
            on.flip(item);
            self.visit(&on);
            on.flip(item);
        }
    }
}

pub fn near(model: &Model, reading: &Reading) -> List {
    let Some(scheme) = model.scheme() else { return List::default() };
    let (reported, variables) = (scheme.reported_facts(), scheme.variables());
    let likelihood = ln_likelihood(reading, &vec![STEERING; reported.len()]);
    let score = |world: &World| {
        world.ln_prior + likelihood.of(&world.facts.pick(&reported)) + LN_SHORT * world.shorts.len() as f64
    };
    let mut search = Search { scheme, score: &score, seen: HashSet::new(), unexplored: Vec::new(), found: Vec::new() };

    let mut as_read = scheme.on_from(0.5);
    for &item in &variables {
        if let Some(read) = scheme.items[item].channel.and_then(|channel| reading.get(channel)) {
            as_read.set(item, read);
        }
    }
    search.climb(as_read, &variables);
    (0..LOOKS_AROUND).for_each(|_| search.look_around(&variables));
    // This one is always possible, so there is always some explanation.
    search.visit(&scheme.on_from(1.0));
    List::of_worlds(scheme, search.found)
}
