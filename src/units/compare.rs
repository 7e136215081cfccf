//! The paper's question for one unit: no check, a checker, or duplication, and at what cost?

use super::matrix::Shares;
use super::model::{Block, Kind, Model, Unit};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Scheme {
    Unchecked,
    Checker,
    /// Two unchecked copies, and a comparator that neither fails nor costs anything.
    Duplicated,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub scheme: Scheme,
    /// At the output of the whole model.
    pub shares: Shares,
    /// Of this unit with its check, if their costs are given.
    pub cost: Option<f64>,
}

/// No check comes first. A unit without a checker has none to compare.
pub type Comparison = Vec<Outcome>;

impl Scheme {
    fn block(self, unit: &Unit) -> Block {
        let unchecked = Block::Unit(Unit { checker: None, ..unit.clone() });
        match self {
            Self::Unchecked => unchecked,
            Self::Checker => Block::Unit(unit.clone()),
            Self::Duplicated => Block::Group(Kind::Vote { need: 2 }, vec![unchecked; 2]),
        }
    }

    fn cost(self, unit: &Unit) -> Option<f64> {
        match self {
            Self::Unchecked => unit.cost,
            Self::Checker => Some(unit.cost? + unit.checker?.cost?),
            Self::Duplicated => Some(2.0 * unit.cost?),
        }
    }
}

pub fn compare(model: &Model, index: usize) -> Comparison {
    let Some(unit) = model.structure.units().nth(index) else { return Vec::new() };
    let outcome = |scheme: Scheme| {
        let mut changed = model.clone();
        *changed.structure.leaves_mut()[index] = scheme.block(unit);
        Outcome { scheme, shares: changed.output_at(model.time), cost: scheme.cost(unit) }
    };
    let schemes = [Some(Scheme::Unchecked), unit.checker.map(|_| Scheme::Checker), Some(Scheme::Duplicated)];
    schemes.into_iter().flatten().map(outcome).collect()
}
