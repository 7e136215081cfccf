//! Sums over all worlds: up the tree for each part's own weight, and down for that of the rest.

use super::{Circuit, Entry, Leaf, Shape};
use crate::switchgear::solve::Probe;

/// For each channel, the weight that a world gets if the channel is truly 0, and if it is 1.
pub type Evidence<W> = [[W; 2]];

/// Many readings go through the tree at once, each in a lane of its own.
pub trait Lanes: Copy {
    const NONE: Self;

    fn of(prior: f64) -> Self;
    fn plus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    /// What to multiply a part's weights by, given their sum, so that none underflows further up.
    fn scale_for(sum: Self) -> Self;
    fn finite(self) -> Self;
}

/// Only whether a weight is above zero, which no rounding can get wrong.
impl Lanes for u64 {
    const NONE: Self = 0;

    fn of(_: f64) -> Self {
        !0
    }

    fn plus(self, other: Self) -> Self {
        self | other
    }

    fn times(self, other: Self) -> Self {
        self & other
    }

    fn scale_for(_: Self) -> Self {
        !0
    }

    fn finite(self) -> Self {
        self
    }
}

impl<const N: usize> Lanes for [f64; N] {
    const NONE: Self = [0.0; N];

    fn of(prior: f64) -> Self {
        [prior; N]
    }

    #[inline(always)]
    fn plus(mut self, other: Self) -> Self {
        (0..N).for_each(|lane| self[lane] += other[lane]);
        self
    }

    #[inline(always)]
    fn times(mut self, other: Self) -> Self {
        (0..N).for_each(|lane| self[lane] *= other[lane]);
        self
    }

    fn scale_for(sum: Self) -> Self {
        sum.map(|sum| if sum > 1e-290 { 1.0 / sum } else { 0.0 })
    }

    /// The rest of the scheme may favour without bound a state that this part rules out.
    fn finite(self) -> Self {
        self.map(|weight| if weight < 1e290 { weight } else { 1e290 })
    }
}

pub struct Pass<W> {
    /// For each state, the weight of its part's ways of being in it. A join's add up to 1.
    pub inside: Vec<W>,
    /// For each state, the weight of the rest of the scheme. Times `inside`, that is its probability.
    pub outside: Vec<W>,
    /// What each part's weights were multiplied by.
    pub scales: Vec<W>,
}

impl<W: Lanes> Pass<W> {
    /// 1, or 0 if the evidence rules out every world.
    pub fn total(&self) -> W {
        self.inside.last().copied().unwrap_or(W::NONE)
    }
}

impl Leaf {
    pub(super) fn weigh<W: Lanes>(&self, entry: Entry, evidence: &Evidence<W>) -> W {
        let factors = self.watchers.iter().map(|&(channel, place)| evidence[channel][entry.truth(place)]);
        factors.fold(W::of(entry.prior), W::times)
    }
}

impl Circuit {
    /// Leaves `outside` empty.
    pub fn upward<W: Lanes>(&self, evidence: &Evidence<W>) -> Pass<W> {
        let mut inside = vec![W::NONE; self.state_count()];
        let mut scales = vec![W::of(1.0); self.parts.len()];
        for (part, scale) in self.parts.iter().zip(&mut scales) {
            let (below, own) = inside[..part.states.end].split_at_mut(part.states.start);
            match &part.shape {
                Shape::Leaf(leaf) => {
                    for &entry in &leaf.entries {
                        own[entry.state] = own[entry.state].plus(leaf.weigh(entry, evidence));
                    }
                }
                Shape::Join { children, products } => {
                    let [left, right] = children.map(|child| &below[self.parts[child].states.clone()]);
                    for product in products {
                        let ([a, b], whole) = (product.children, &mut own[product.whole as usize]);
                        *whole = whole.plus(left[a as usize].times(right[b as usize]));
                    }
                    *scale = W::scale_for(own.iter().copied().fold(W::NONE, W::plus));
                    own.iter_mut().for_each(|weight| *weight = weight.times(*scale));
                }
            }
        }
        Pass { inside, outside: Vec::new(), scales }
    }

    pub fn both_ways<W: Lanes>(&self, evidence: &Evidence<W>) -> Pass<W> {
        let Pass { inside, scales, .. } = self.upward(evidence);
        let mut outside = vec![W::NONE; inside.len() - 1];
        outside.push(W::of(1.0));
        let mut above = Vec::new();
        for (part, &scale) in self.parts.iter().zip(&scales).rev() {
            let Shape::Join { children, products } = &part.shape else { continue };
            above.clear();
            above.extend(outside[part.states.clone()].iter().map(|weight| weight.times(scale).finite()));
            let [left, right] = children.map(|child| self.parts[child].states.start);
            for product in products {
                let (a, b) = (left + product.children[0] as usize, right + product.children[1] as usize);
                let rest = above[product.whole as usize];
                outside[a] = outside[a].plus(rest.times(inside[b]));
                outside[b] = outside[b].plus(rest.times(inside[a]));
            }
        }
        Pass { inside, outside, scales }
    }

    /// Each channel's chance of truly being 0, and of being 1.
    pub fn chances<W: Lanes>(&self, evidence: &Evidence<W>, pass: &Pass<W>) -> Vec<[W; 2]> {
        let mut chances = vec![[W::NONE; 2]; self.channels];
        for (start, leaf) in self.leaves().filter(|(_, leaf)| !leaf.watchers.is_empty()) {
            for &entry in &leaf.entries {
                let share = leaf.weigh(entry, evidence).times(pass.outside[start + entry.state]);
                for &(channel, place) in &leaf.watchers {
                    let chance = &mut chances[channel][entry.truth(place)];
                    *chance = chance.plus(share);
                }
            }
        }
        chances
    }

    /// `allowed` has, for each channel and truth, the lanes whose reading does not differ from it.
    pub fn probe(&self, allowed: &Evidence<u64>) -> Probe {
        let pass = self.both_ways(allowed);
        let mut probe = Probe { consistent: pass.total(), ..Probe::empty(self.channels, self.facts) };
        for (start, leaf) in self.leaves() {
            for &entry in &leaf.entries {
                let misses = |&(channel, place): &(usize, usize)| !allowed[channel][entry.truth(place)];
                let [once, twice] = leaf
                    .watchers
                    .iter()
                    .map(misses)
                    .fold([0, 0], |[once, twice], missed| [once | missed, twice | once & missed]);
                let rest = pass.outside[start + entry.state];
                for watcher in &leaf.watchers {
                    probe.consistent_if_flipped[watcher.0] |= rest & misses(watcher) & !twice;
                }
                for (place, &fact) in leaf.facts.iter().enumerate() {
                    probe.possible[fact][entry.truth(place)] |= rest & !once;
                }
            }
        }
        probe
    }
}
