//! Many evaluations of one system, which share their preparation and their memory.

use super::layers::Layers;
use super::sieve::Sieve;
use super::{Firing, Outcome, Sampling};
use crate::fuzzy::model::System;

pub struct Batch<'a> {
    firing: Firing<'a>,
    sieve: Sieve,
    /// For each output that they suit.
    layers: Vec<Option<Layers>>,
}

impl<'a> Batch<'a> {
    pub fn new(system: &'a System, sampling: Sampling) -> Self {
        let layers = system.outputs.iter().map(|output| (sampling == Sampling::Exact).then(|| Layers::of(output))?);
        Self { firing: Firing::unfired(system, sampling), sieve: Sieve::new(system), layers: layers.collect() }
    }

    pub fn fire(&mut self, values: &[f64]) -> &Firing<'a> {
        self.firing.fuzzify(values);
        self.sieve.pass(&self.firing.degrees).ones().for_each(|rule| self.firing.try_rule(rule));
        &self.firing
    }

    /// Of the values last fired.
    pub fn outcome(&mut self, output: usize) -> Outcome {
        let layers = self.layers[output].as_mut();
        match layers.and_then(|layers| layers.centroid(&self.firing.activations[output])) {
            Some(centroid) => Outcome::Value(self.firing.system.outputs[output].variable.held(centroid)),
            None => self.firing.outcome(output),
        }
    }

    pub fn at(&mut self, values: &[f64], output: usize) -> Outcome {
        self.fire(values);
        self.outcome(output)
    }
}
