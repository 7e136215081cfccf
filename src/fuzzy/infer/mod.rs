//! From input values to each output's result.

mod aggregate;
mod batch;
mod curved;
mod exact;
mod layers;
mod sampled;
mod sieve;
mod straight;
#[cfg(test)]
mod tests;

pub use aggregate::{Activation, Aggregate};
pub use batch::Batch;

use super::model::{Block, Condition, Defuzzifier, Hedge, Kind, Output, SNorm, Subject, System};
use serde::{Deserialize, Serialize};

/// fuzzylite passes over a rule weaker than this, and takes degrees this close as equal.
const FUZZYLITE_EPSILON: f64 = 1e-6;

/// Exact, or as another tool would have it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sampling {
    #[default]
    Exact,
    Matlab,
    Fuzzylite,
}

/// Why an output has no value of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Lack {
    NoRule,
    /// Rules fired, but their terms have no area within the range.
    Empty,
    Infinite,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Value(f64),
    /// No rule fired, and the model names a default.
    Default(f64),
    /// No rule fired, and the model keeps the last value.
    Kept(f64),
    None(Lack),
}

impl Outcome {
    pub fn value(self) -> Option<f64> {
        match self {
            Self::Value(value) | Self::Default(value) | Self::Kept(value) => Some(value),
            Self::None(_) => None,
        }
    }

    /// The value only if the rules gave it.
    pub fn inferred(self) -> Option<f64> {
        self.value().filter(|_| matches!(self, Self::Value(_)))
    }

    /// Takes the result of the row before, if the output asks for that.
    pub fn after(self, previous: Option<f64>, output: &Output) -> Self {
        match (self, previous) {
            (Self::Default(_) | Self::None(Lack::NoRule | Lack::Empty), Some(last)) if output.keeps_last => {
                Self::Kept(last)
            }
            _ => self,
        }
    }
}

/// The rules as one set of input values fires them.
pub struct Firing<'a> {
    system: &'a System,
    sampling: Sampling,
    values: Vec<f64>,
    /// Of each input's terms.
    pub degrees: Vec<Vec<f64>>,
    /// For each output, the conclusions of the rules that fired, in the rules' order.
    pub activations: Vec<Vec<Activation<'a>>>,
}

impl<'a> Firing<'a> {
    pub fn new(system: &'a System, values: &[f64], sampling: Sampling) -> Self {
        let mut firing = Self::unfired(system, sampling);
        firing.fuzzify(values);
        (0..system.rules.len()).for_each(|rule| firing.try_rule(rule));
        firing
    }

    fn unfired(system: &'a System, sampling: Sampling) -> Self {
        Self {
            system,
            sampling,
            values: vec![0.0; system.inputs.len()],
            degrees: system.inputs.iter().map(|input| vec![0.0; input.terms.len()]).collect(),
            activations: vec![Vec::new(); system.outputs.len()],
        }
    }

    /// Takes new values, for which no rule has fired yet.
    fn fuzzify(&mut self, values: &[f64]) {
        for (index, (input, &value)) in self.system.inputs.iter().zip(values).enumerate() {
            let value = input.held(value);
            self.values[index] = value;
            self.degrees[index]
                .iter_mut()
                .zip(&input.terms)
                .for_each(|(degree, term)| *degree = term.shape.degree(value));
        }
        self.activations.iter_mut().for_each(Vec::clear);
    }

    fn try_rule(&mut self, index: usize) {
        let rule = &self.system.rules[index];
        let strength = rule.weight * self.degree(&rule.condition, &self.system.blocks[rule.block]);
        if strength >= if self.sampling == Sampling::Fuzzylite { FUZZYLITE_EPSILON } else { f64::MIN_POSITIVE } {
            self.activate(index, strength);
        }
    }

    fn degree(&self, condition: &Condition, block: &Block) -> f64 {
        match condition {
            Condition::Is(proposition) => {
                let degree = match (proposition.subject, proposition.term) {
                    (_, None) => 1.0,
                    (Subject::Input(input), Some(term)) => self.degrees[input][term],
                    (Subject::Output(output), Some(term)) => self.strength_of(output, term),
                };
                Hedge::all(&proposition.hedges, degree)
            }
            Condition::Not(inner) => Hedge::Not.of(self.degree(inner, block)),
            Condition::And(parts) => {
                let mut degrees = parts.iter().map(|part| self.degree(part, block));
                let mut all = degrees.next().unwrap_or(1.0);
                while all > 0.0
                    && let Some(degree) = degrees.next()
                {
                    all = block.and.of(all, degree);
                }
                all
            }
            Condition::Or(parts) => {
                parts.iter().map(|part| self.degree(part, block)).reduce(|a, b| block.or.of(a, b)).unwrap_or(0.0)
            }
        }
    }

    /// What the rules so far have given one of an output's terms.
    pub fn strength_of(&self, output: usize, term: usize) -> f64 {
        let strengths = self.activations[output]
            .iter()
            .filter(|activation| activation.term == term)
            .map(|activation| activation.strength);
        strengths.reduce(|a, b| self.system.outputs[output].aggregation.of(a, b)).unwrap_or(0.0)
    }

    fn activate(&mut self, index: usize, mut carried: f64) {
        let rule = &self.system.rules[index];
        for conclusion in &rule.conclusions {
            let (Subject::Output(output), Some(term)) = (conclusion.subject, conclusion.term) else { continue };
            let Output { variable, defuzzifier, .. } = &self.system.outputs[output];
            // A hedge changes the term. A number has no degrees to change, and fuzzylite changes the strength anyway.
            let hedges_strength = self.sampling == Sampling::Fuzzylite || defuzzifier.is_weighted();
            let (strength, hedges) = if hedges_strength {
                (Hedge::all(&conclusion.hedges, carried), &[][..])
            } else {
                (carried, &conclusion.hedges[..])
            };
            if self.sampling == Sampling::Fuzzylite {
                carried = strength;
            }
            let (shape, implication) = (&variable.terms[term].shape, self.system.blocks[rule.block].implication);
            self.activations[output].extend((strength > 0.0).then_some(Activation {
                rule: index,
                term,
                shape,
                hedges,
                strength,
                implication,
            }));
        }
    }

    pub fn aggregate(&self, output: usize) -> Aggregate<'a> {
        Aggregate::new(&self.system.outputs[output], &self.activations[output])
    }

    /// A weighted output's numbers, each with its term and its weight.
    pub fn weighted(&self, output: usize) -> Vec<(usize, f64, f64)> {
        let aggregation = self.system.outputs[output].aggregation;
        let shares_constants = aggregation != SNorm::Sum && self.sampling != Sampling::Fuzzylite;
        let mut numbers: Vec<(usize, f64, f64)> = Vec::new();
        for &Activation { term, shape, strength, .. } in &self.activations[output] {
            let is_shared = shares_constants && shape.kind == Kind::Constant;
            match numbers.iter_mut().take_while(|_| is_shared).find(|(known, ..)| *known == term) {
                Some((_, _, weight)) => *weight = aggregation.of(*weight, strength),
                None => numbers.push((term, shape.crisp(strength, &self.values), strength)),
            }
        }
        numbers
    }

    fn defuzzify(&self, output: usize) -> Result<f64, Lack> {
        let &Output { defuzzifier, resolution, .. } = &self.system.outputs[output];
        if self.activations[output].is_empty() {
            return Err(Lack::NoRule);
        }
        let value = if defuzzifier.is_weighted() {
            let (sum, weight) = self
                .weighted(output)
                .iter()
                .fold((0.0, 0.0), |(sum, total), (_, number, weight)| (sum + number * weight, total + weight));
            Some(if defuzzifier == Defuzzifier::WeightedSum { sum } else { sum / weight })
        } else {
            let aggregate = self.aggregate(output);
            match self.sampling {
                Sampling::Exact => exact::defuzzify(&aggregate, defuzzifier),
                Sampling::Matlab => sampled::as_matlab(&aggregate, defuzzifier),
                Sampling::Fuzzylite => sampled::as_fuzzylite(&aggregate, defuzzifier, resolution),
            }
        };
        value.ok_or(Lack::Empty).and_then(|value| if value.is_finite() { Ok(value) } else { Err(Lack::Infinite) })
    }

    pub fn outcome(&self, output: usize) -> Outcome {
        let Output { variable, default, .. } = &self.system.outputs[output];
        match (self.defuzzify(output), default) {
            (Ok(value), _) => Outcome::Value(variable.held(value)),
            (Err(Lack::NoRule | Lack::Empty), Some(default)) => Outcome::Default(variable.held(*default)),
            (Err(lack), _) => Outcome::None(lack),
        }
    }
}

/// One output of a system, evaluated one way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Evaluator {
    pub system: std::rc::Rc<System>,
    pub output: usize,
    pub sampling: Sampling,
}

impl Evaluator {
    /// The result as a function of the inputs' values.
    pub fn function(&self) -> impl FnMut(&[f64]) -> Outcome {
        let mut batch = Batch::new(&self.system, self.sampling);
        move |values| batch.at(values, self.output)
    }

    pub fn target(&self) -> &Output {
        &self.system.outputs[self.output]
    }

    /// Roughly how many simple steps one evaluation takes.
    pub fn work(&self) -> usize {
        let Output { variable, defuzzifier, aggregation, resolution, .. } = self.target();
        let is_straight = straight::suits(*aggregation)
            && self.system.blocks.iter().all(|block| straight::suits_implication(block.implication))
            && variable.terms.iter().all(|term| term.shape.corners().is_some());
        let per_term = match self.sampling {
            _ if defuzzifier.is_weighted() => 1,
            Sampling::Exact if is_straight => 20,
            Sampling::Exact => 5_000,
            Sampling::Matlab | Sampling::Fuzzylite => 2 * *resolution.max(&Output::USUAL_RESOLUTION) as usize,
        };
        let terms = if *aggregation == SNorm::Maximum { variable.terms.len() } else { self.system.rules.len() };
        self.system.rules.len().saturating_add(terms.saturating_mul(per_term)).max(1)
    }
}
