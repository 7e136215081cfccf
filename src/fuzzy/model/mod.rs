//! A fuzzy system: variables with their terms, operators, and rules.

mod edit;
mod norm;
mod rule;
mod shape;
mod validate;

pub use norm::{SNorm, TNorm};
pub use rule::{Condition, Hedge, Proposition, Rule, Subject};
pub use shape::{Kind, Role, Shape};
pub use validate::{check_number, check_range};

use crate::order::Order as _;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Term {
    pub name: String,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Variable {
    pub name: String,
    pub range: [f64; 2],
    /// Whether a value outside the range is held at its end.
    pub clamped: bool,
    pub terms: Vec<Term>,
}

impl Variable {
    pub fn span(&self) -> f64 {
        self.range[1] - self.range[0]
    }

    /// The value at a share of the range, with both ends exact.
    pub fn at(&self, share: f64) -> f64 {
        if share >= 1.0 { self.range[1] } else { self.range[0] + share * self.span() }
    }

    pub fn contains(&self, value: f64) -> bool {
        (self.range[0]..=self.range[1]).contains(&value)
    }

    /// If not, the variable may well be counted in percent.
    pub fn is_a_share(&self) -> bool {
        self.range.iter().all(|end| end.abs() <= 1.0)
    }

    pub fn held(&self, value: f64) -> f64 {
        if self.clamped { value.clamp(self.range[0], self.range[1]) } else { value }
    }

    /// The terms' indices from left to right.
    pub fn order(&self) -> Vec<usize> {
        let centres: Vec<f64> = self.terms.iter().map(|term| term.shape.centre()).collect();
        let mut order: Vec<usize> = (0..centres.len()).collect();
        order.order_by(|&a, &b| centres[a].total_cmp(&centres[b]));
        order
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Defuzzifier {
    Centroid,
    Bisector,
    MeanOfMaximum,
    SmallestOfMaximum,
    LargestOfMaximum,
    WeightedAverage,
    WeightedSum,
}

impl Defuzzifier {
    /// Sugeno and Tsukamoto outputs weigh a number from each rule; the others build an aggregate.
    pub fn is_weighted(self) -> bool {
        matches!(self, Self::WeightedAverage | Self::WeightedSum)
    }

    pub fn allows(self, kind: Kind) -> bool {
        if self.is_weighted() { kind.is_crisp() || kind.is_monotone() } else { !kind.is_crisp() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Output {
    pub variable: Variable,
    /// For a weighted output, how the rules that share a constant add up.
    pub aggregation: SNorm,
    pub defuzzifier: Defuzzifier,
    /// How many samples fuzzylite would take.
    pub resolution: u32,
    /// The result when no rule fires.
    pub default: Option<f64>,
    /// When no rule fires, the result of the row before comes ahead of the default.
    pub keeps_last: bool,
}

impl Output {
    pub const USUAL_RESOLUTION: u32 = 100;

    pub fn new(variable: Variable) -> Self {
        let (aggregation, defuzzifier) = (SNorm::Maximum, Defuzzifier::Centroid);
        Self {
            variable,
            aggregation,
            defuzzifier,
            resolution: Self::USUAL_RESOLUTION,
            default: None,
            keeps_last: false,
        }
    }
}

/// The operators that some of the rules share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Block {
    pub name: String,
    pub and: TNorm,
    pub or: SNorm,
    pub implication: TNorm,
}

impl Default for Block {
    fn default() -> Self {
        Self { name: String::new(), and: TNorm::Minimum, or: SNorm::Maximum, implication: TNorm::Minimum }
    }
}

/// Readers and edits give only systems that pass [`System::validate`], which the engine relies on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct System {
    pub name: String,
    pub inputs: Vec<Variable>,
    pub outputs: Vec<Output>,
    pub blocks: Vec<Block>,
    /// In order: a condition on an output sees only the rules before it.
    pub rules: Vec<Rule>,
}

// No figure is NaN. Saying so lets `Rc` compare two handles to one system at once.
impl Eq for System {}

impl System {
    pub fn variable(&self, subject: Subject) -> &Variable {
        match subject {
            Subject::Input(input) => &self.inputs[input],
            Subject::Output(output) => &self.outputs[output].variable,
        }
    }

    pub fn variable_mut(&mut self, subject: Subject) -> &mut Variable {
        match subject {
            Subject::Input(input) => &mut self.inputs[input],
            Subject::Output(output) => &mut self.outputs[output].variable,
        }
    }

    /// The inputs, then the outputs.
    pub fn subjects(&self) -> impl Iterator<Item = Subject> + Clone + use<> {
        (0..self.inputs.len()).map(Subject::Input).chain((0..self.outputs.len()).map(Subject::Output))
    }

    pub fn allows(&self, subject: Subject, kind: Kind) -> bool {
        match subject {
            Subject::Input(_) => !kind.is_crisp(),
            Subject::Output(output) => self.outputs[output].defuzzifier.allows(kind),
        }
    }

    /// Whether several rules give one constant, and its output does not simply add them up.
    pub fn shares_constants(&self) -> bool {
        let mut seen = std::collections::HashSet::new();
        self.rules.iter().flat_map(|rule| &rule.conclusions).any(|conclusion| {
            let (Subject::Output(index), Some(term)) = (conclusion.subject, conclusion.term) else { return false };
            let output = &self.outputs[index];
            output.aggregation != SNorm::Sum
                && output.variable.terms[term].shape.kind == Kind::Constant
                && !seen.insert((index, term))
        })
    }

    pub fn middle(&self) -> Vec<f64> {
        self.inputs.iter().map(|input| input.at(0.5)).collect()
    }
}
