//! Rules: conditions, conclusions and the hedges in them.

use super::shape::{s_curve, s_curve_inverse};
use serde::ser::SerializeStruct as _;
use serde::{Deserialize, Serialize, Serializer};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Hedge {
    Not,
    /// "Very" is 2, and "somewhat" ½.
    Power(f64),
    Extremely,
    Seldom,
}

impl Hedge {
    pub const VERY: Self = Self::Power(2.0);
    pub const SOMEWHAT: Self = Self::Power(0.5);

    pub fn of(self, degree: f64) -> f64 {
        match self {
            Self::Not => (1.0 - degree).max(0.0),
            Self::Power(exponent) => degree.powf(exponent),
            Self::Extremely => s_curve(degree),
            Self::Seldom => s_curve_inverse(degree),
        }
    }

    /// Hedges stand as they are read, so the last is nearest the term and comes first.
    pub fn all(hedges: &[Self], degree: f64) -> f64 {
        hedges.iter().rev().fold(degree, |degree, hedge| hedge.of(degree))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Subject {
    Input(usize),
    Output(usize),
}

/// "age is not very old".
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proposition {
    pub subject: Subject,
    #[serde(default)]
    pub hedges: Vec<Hedge>,
    /// `None` is "any", which always holds. A conclusion has a term, and an output as its subject.
    pub term: Option<usize>,
}

/// A project file leaves out an empty list of hedges. A binary format has no names to show what is missing.
impl Serialize for Proposition {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let has_hedges = !self.hedges.is_empty() || !serializer.is_human_readable();
        let mut fields = serializer.serialize_struct("Proposition", 2 + usize::from(has_hedges))?;
        fields.serialize_field("subject", &self.subject)?;
        if has_hedges {
            fields.serialize_field("hedges", &self.hedges)?;
        }
        fields.serialize_field("term", &self.term)?;
        fields.end()
    }
}

impl Proposition {
    pub fn plain(subject: Subject, term: usize) -> Self {
        Self { subject, hedges: Vec::new(), term: Some(term) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Condition {
    Is(Proposition),
    Not(Box<Condition>),
    /// With no parts it always holds.
    And(Vec<Condition>),
    Or(Vec<Condition>),
}

impl Condition {
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Is(_) => &[],
            Self::Not(inner) => std::slice::from_ref(inner),
            Self::And(parts) | Self::Or(parts) => parts,
        }
    }

    /// From left to right.
    pub fn propositions(&self) -> Vec<&Proposition> {
        match self {
            Self::Is(proposition) => vec![proposition],
            _ => self.parts().iter().flat_map(Self::propositions).collect(),
        }
    }

    pub fn propositions_mut(&mut self) -> Vec<&mut Proposition> {
        match self {
            Self::Is(proposition) => vec![proposition],
            Self::Not(inner) => inner.propositions_mut(),
            Self::And(parts) | Self::Or(parts) => parts.iter_mut().flat_map(Self::propositions_mut).collect(),
        }
    }

    /// Whether it, or any part of it, passes a test.
    pub fn has(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.has(test))
    }

    pub fn depth(&self) -> usize {
        self.parts().iter().map(|part| part.depth() + 1).max().unwrap_or(0)
    }

    /// Without the propositions that fail a test; `None` if that leaves nothing of it.
    pub fn filtered(self, keep: &mut impl FnMut(&Proposition) -> bool) -> Option<Self> {
        let mut kept = |parts: Vec<Self>, join: fn(Vec<Self>) -> Self| {
            let was_empty = parts.is_empty();
            let parts: Vec<_> = parts.into_iter().filter_map(|part| part.filtered(keep)).collect();
            (was_empty || !parts.is_empty()).then(|| join(parts))
        };
        match self {
            Self::And(parts) => kept(parts, Self::And),
            Self::Or(parts) => kept(parts, Self::Or),
            Self::Not(inner) => Some(Self::Not(Box::new(inner.filtered(keep)?))),
            Self::Is(proposition) => keep(&proposition).then_some(Self::Is(proposition)),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    pub block: usize,
    pub condition: Condition,
    pub conclusions: Vec<Proposition>,
    pub weight: f64,
}

impl Rule {
    pub fn new(condition: Condition, conclusions: Vec<Proposition>) -> Self {
        Self { block: 0, condition, conclusions, weight: 1.0 }
    }

    pub fn conclusion(&self, output: usize) -> Option<&Proposition> {
        self.conclusions.iter().find(|conclusion| conclusion.subject == Subject::Output(output))
    }

    pub fn propositions(&self) -> impl Iterator<Item = &Proposition> {
        self.condition.propositions().into_iter().chain(&self.conclusions)
    }

    /// Each input's term, if the condition is only plain terms of different inputs joined by AND.
    pub fn combination(&self, inputs: usize) -> Option<Vec<Option<usize>>> {
        let is_other = |part: &Condition| {
            matches!(part, Condition::Not(_)) || matches!(part, Condition::Or(parts) if parts.len() != 1)
        };
        let mut terms = vec![None; inputs];
        for proposition in self.condition.propositions() {
            let Subject::Input(input) = proposition.subject else { return None };
            if !proposition.hedges.is_empty() || std::mem::replace(&mut terms[input], proposition.term).is_some() {
                return None;
            }
        }
        (!self.condition.has(&is_other)).then_some(terms)
    }
}
