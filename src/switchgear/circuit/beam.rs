//! The likeliest sets of wrong channels, each with its exact probability.
//!
//! Going up the tree, each part keeps the few sets that are likeliest to be its share of the wrong
//! channels. The weight of the rest of the scheme is known, so that likelihood is exact too.

use super::pass::{Evidence, Pass};
use super::{Circuit, Leaf, Product, Shape};
use crate::code::Reading;
use crate::order::Order as _;
use crate::switchgear::solve::{Explanation, Ranking};

struct Candidate {
    wrong: Vec<usize>,
    /// The part's weights, from only the worlds in which just these of its channels are wrong.
    inside: Vec<f64>,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl Circuit {
    pub fn likeliest(
        &self,
        reading: &Reading,
        evidence: &Evidence<[f64; 1]>,
        pass: &Pass<[f64; 1]>,
        width: usize,
    ) -> Ranking {
        let mut beams: Vec<Vec<Candidate>> = Vec::with_capacity(self.parts.len());
        let mut unlisted_at_most = 0.0;
        for (part, &[scale]) in self.parts.iter().zip(&pass.scales) {
            let beam = match &part.shape {
                Shape::Leaf(leaf) => candidates_of(leaf, part.states.len(), reading, evidence),
                Shape::Join { children, products } => {
                    let outside = pass.outside[part.states.clone()].as_flattened();
                    let join = Join { sides: children.map(|child| std::mem::take(&mut beams[child])), products, scale };
                    let mut pairs = join.pairs(outside);
                    if pairs.len() > width {
                        let (_, (dropped, _), _) =
                            pairs.select_nth_unstable_by(width, |a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
                        unlisted_at_most = dropped.max(unlisted_at_most);
                    }
                    pairs.iter().take(width).map(|&(_, pair)| join.candidate(pair, outside.len())).collect()
                }
            };
            beams.push(beam);
        }
        let explanations = beams.pop().unwrap_or_default().into_iter().map(|Candidate { mut wrong, inside }| {
            wrong.order();
            Explanation { wrong, probability: inside[0].min(1.0) }
        });
        Ranking::new(explanations.collect(), unlisted_at_most)
    }
}

fn candidates_of(leaf: &Leaf, states: usize, reading: &Reading, evidence: &Evidence<[f64; 1]>) -> Vec<Candidate> {
    let mut candidates: Vec<Candidate> = Vec::new();
    for &entry in &leaf.entries {
        let differs = |&&(channel, place): &&(usize, usize)| reading.get(channel) == Some(entry.truth(place) == 0);
        let wrong: Vec<usize> = leaf.watchers.iter().filter(differs).map(|&(channel, _)| channel).collect();
        let index = candidates.iter().position(|known| known.wrong == wrong).unwrap_or_else(|| {
            candidates.push(Candidate { wrong, inside: vec![0.0; states] });
            candidates.len() - 1
        });
        candidates[index].inside[entry.state] += leaf.weigh(entry, evidence)[0];
    }
    candidates
}

struct Join<'a> {
    sides: [Vec<Candidate>; 2],
    products: &'a [Product],
    scale: f64,
}

impl Join<'_> {
    /// Every possible pair of candidates, with its probability.
    fn pairs(&self, outside: &[f64]) -> Vec<(f64, [usize; 2])> {
        let [lefts, rights] = &self.sides;
        let mut around = vec![0.0; rights.first().map_or(0, |right| right.inside.len())];
        let mut pairs = Vec::new();
        for (a, left) in lefts.iter().enumerate().filter(|_| !rights.is_empty()) {
            around.fill(0.0);
            for &Product { whole, children } in self.products {
                around[children[1] as usize] += outside[whole as usize] * left.inside[children[0] as usize];
            }
            let scored = rights.iter().enumerate().map(|(b, right)| (dot(&around, &right.inside) * self.scale, [a, b]));
            pairs.extend(scored.filter(|&(probability, _)| probability > 0.0));
        }
        pairs
    }

    fn candidate(&self, [a, b]: [usize; 2], states: usize) -> Candidate {
        let (left, right) = (&self.sides[0][a], &self.sides[1][b]);
        let mut inside = vec![0.0; states];
        for &Product { whole, children } in self.products {
            inside[whole as usize] += left.inside[children[0] as usize] * right.inside[children[1] as usize];
        }
        inside.iter_mut().for_each(|weight| *weight *= self.scale);
        Candidate { wrong: [&left.wrong[..], &right.wrong].concat(), inside }
    }
}
