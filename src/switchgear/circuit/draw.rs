//! Draws possible worlds, each as often as it occurs, by going down the tree. None is ever rejected.

use super::{Circuit, Shape};
use crate::code::Word;
use fastrand::Rng;

pub struct Sampler<'a> {
    circuit: &'a Circuit,
    /// For each state, the products or entries that make it, with the running sum of their weights.
    ways: Vec<Vec<(f64, usize)>>,
}

impl<'a> Sampler<'a> {
    pub fn new(circuit: &'a Circuit) -> Self {
        let inside = circuit.upward(&vec![[[1.0]; 2]; circuit.channels]).inside;
        let mut ways: Vec<Vec<(f64, usize)>> = vec![Vec::new(); inside.len()];
        for part in &circuit.parts {
            let mut add = |state: usize, weight: f64, way: usize| {
                let ways = &mut ways[part.states.start + state];
                ways.push((ways.last().map_or(0.0, |last| last.0) + weight, way));
            };
            match &part.shape {
                Shape::Leaf(leaf) => {
                    leaf.entries.iter().enumerate().for_each(|(way, entry)| add(entry.state, entry.prior, way));
                }
                Shape::Join { children, products } => {
                    let starts = children.map(|child| circuit.parts[child].states.start);
                    for (way, product) in products.iter().enumerate() {
                        let [a, b] = [0, 1].map(|side| inside[starts[side] + product.children[side] as usize][0]);
                        add(product.whole as usize, a * b, way);
                    }
                }
            }
        }
        Self { circuit, ways }
    }

    /// A world's facts.
    pub fn draw(&self, random: &mut Rng) -> Word {
        let mut facts = Word::zeros(self.circuit.facts);
        let mut states = vec![0; self.circuit.parts.len()];
        for (index, part) in self.circuit.parts.iter().enumerate().rev() {
            let ways = &self.ways[part.states.start + states[index]];
            let last = ways.len() - 1;
            let point = random.f64() * ways[last].0;
            let (_, way) = ways[ways[..last].partition_point(|&(sum, _)| sum <= point)];
            match &part.shape {
                Shape::Leaf(leaf) => {
                    let entry = leaf.entries[way];
                    leaf.facts.iter().enumerate().for_each(|(place, &fact)| facts.set(fact, entry.truth(place) == 1));
                }
                Shape::Join { children, products } => {
                    (0..2).for_each(|side| states[children[side]] = products[way].children[side] as usize);
                }
            }
        }
        facts
    }
}
