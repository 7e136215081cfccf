//! The fuzzy set that a Mamdani output's rules build.

use crate::fuzzy::model::{Hedge, Output, SNorm, Shape, TNorm};

/// A fired rule's conclusion: its term, cut or scaled by the rule's strength.
#[derive(Clone, Copy)]
pub struct Activation<'a> {
    pub rule: usize,
    pub term: usize,
    pub shape: &'a Shape,
    pub hedges: &'a [Hedge],
    pub strength: f64,
    pub implication: TNorm,
}

impl Activation<'_> {
    pub fn uncut(&self, x: f64) -> f64 {
        Hedge::all(self.hedges, self.shape.degree(x))
    }

    pub fn degree(&self, x: f64) -> f64 {
        self.implication.of(self.strength, self.uncut(x))
    }
}

pub struct Aggregate<'a> {
    pub range: [f64; 2],
    pub norm: SNorm,
    pub parts: Vec<Activation<'a>>,
}

impl<'a> Aggregate<'a> {
    pub fn new(output: &Output, activations: &[Activation<'a>]) -> Self {
        let mut parts: Vec<Activation> = Vec::new();
        for &new in activations {
            // Under the maximum, the strongest cut of a term hides the others.
            let is_alike = |part: &&mut Activation| {
                (part.term, part.hedges, part.implication) == (new.term, new.hedges, new.implication)
            };
            match parts.iter_mut().take_while(|_| output.aggregation == SNorm::Maximum).find(is_alike) {
                Some(part) => part.strength = part.strength.max(new.strength),
                None => parts.push(new),
            }
        }
        Self { range: output.variable.range, norm: output.aggregation, parts }
    }

    pub fn span(&self) -> f64 {
        self.range[1] - self.range[0]
    }

    pub fn degree(&self, x: f64) -> f64 {
        self.parts.iter().map(|part| part.degree(x)).reduce(|a, b| self.norm.of(a, b)).unwrap_or(0.0)
    }

    /// The range's ends and the terms' knots between them, in order.
    pub fn knots(&self) -> Vec<f64> {
        let [low, high] = self.range;
        let mut knots: Vec<f64> = self
            .parts
            .iter()
            .flat_map(|part| part.shape.knots())
            .filter(|knot| (low..high).contains(knot))
            .chain(self.range)
            .collect();
        knots.sort_by(f64::total_cmp);
        knots.dedup();
        knots
    }
}
