//! What makes a system safe to evaluate. The readers apply the parts line by line.

use super::{Hedge, Kind, Proposition, Role, Rule, Shape, Subject, System};
use crate::fuzzy::formats::vocabulary;
use crate::limits;
use crate::words::Message;
use std::collections::HashSet;

fn require(holds: bool, otherwise: impl FnOnce() -> Message) -> Result<(), Message> {
    if holds { Ok(()) } else { Err(otherwise()) }
}

pub fn check_number(value: f64) -> Result<f64, Message> {
    require(value.abs() <= limits::MAGNITUDE, || message!("number-too-large", limit = limits::MAGNITUDE))
        .map(|()| value)
}

/// A weight, a height or a degree.
fn check_share(value: f64) -> Result<f64, Message> {
    require((0.0..=1.0).contains(&value), || message!("not-a-share", value = value)).map(|()| value)
}

pub fn check_range([low, high]: [f64; 2]) -> Result<[f64; 2], Message> {
    let is_wide =
        check_number(high)? - check_number(low)? > (1e-9 * low.abs().max(high.abs())).max(1.0 / limits::MAGNITUDE);
    require(is_wide, || message!("range-crossed", low = low, high = high)).map(|()| [low, high])
}

impl Shape {
    pub fn validate(&self, inputs: usize) -> Result<(), Message> {
        let (kind, found) = (self.kind, self.parameters.len());
        let expected = match kind {
            Kind::Points => found.max(1).next_multiple_of(2),
            _ => kind.roles().map_or(inputs + 1, <[Role]>::len),
        };
        require(found == expected, || {
            message!("parameter-count", shape = vocabulary::name(kind), expected = expected, found = found)
        })?;
        check_share(self.height)?;
        for (index, &parameter) in self.parameters.iter().enumerate() {
            check_number(parameter)?;
            match self.role(index) {
                Role::Width => require(parameter != 0.0, || message!("width-zero"))?,
                Role::Degree => _ = check_share(parameter)?,
                Role::Position | Role::Slope | Role::Factor => {}
            }
        }
        let positions: Vec<f64> = self.positions().map(|(_, position)| position).collect();
        // The two flanks of a Π may overlap.
        let run = if kind == Kind::Pi {
            2
        } else if kind.is_ordered() {
            positions.len()
        } else {
            1
        };
        match positions.chunks(run).flat_map(|run| run.windows(2)).find(|pair| pair[0] > pair[1]) {
            Some(pair) => Err(message!("corners-out-of-order", earlier = pair[0], later = pair[1])),
            None => Ok(()),
        }
    }
}

impl System {
    pub fn validate_term(&self, subject: Subject, shape: &Shape) -> Result<(), Message> {
        shape.validate(self.inputs.len())?;
        let name = vocabulary::name(shape.kind);
        require(self.allows(subject, shape.kind), || {
            if shape.kind.is_crisp() {
                message!("shape-needs-weighted", shape = name)
            } else {
                message!("shape-not-weighted", shape = name)
            }
        })
    }

    fn knows(&self, proposition: &Proposition) -> bool {
        let is_hedge = |hedge: &Hedge| !matches!(hedge, Hedge::Power(exponent) if !(0.01..=100.0).contains(exponent));
        let exists = match proposition.subject {
            Subject::Input(input) => input < self.inputs.len(),
            Subject::Output(output) => output < self.outputs.len(),
        };
        exists
            && proposition.term.is_none_or(|term| term < self.variable(proposition.subject).terms.len())
            && proposition.hedges.iter().all(is_hedge)
    }

    pub fn validate_rule(&self, rule: &Rule) -> Result<(), Message> {
        check_share(rule.weight)?;
        require(rule.condition.depth() <= limits::RULE_NESTING, || {
            message!("nested-too-deep", limit = limits::RULE_NESTING)
        })?;
        let concludes =
            |conclusion: &Proposition| conclusion.term.is_some() && matches!(conclusion.subject, Subject::Output(_));
        require(!rule.conclusions.is_empty() && rule.conclusions.iter().all(concludes), || {
            message!("conclusion-missing")
        })?;
        require(
            rule.block < self.blocks.len() && rule.propositions().all(|proposition| self.knows(proposition)),
            || message!("rule-dangling"),
        )
    }

    pub fn validate_size(&self) -> Result<(), Message> {
        require(self.rules.len() <= limits::RULES, || message!("too-many-rules", limit = limits::RULES))?;
        require(self.subjects().count() <= limits::VARIABLES, || {
            message!("too-many-variables", limit = limits::VARIABLES)
        })
    }

    pub fn validate(&self) -> Result<(), Message> {
        self.validate_size()?;
        require(!self.outputs.is_empty() && !self.blocks.is_empty(), || message!("output-missing"))?;
        let mut names = HashSet::new();
        for subject in self.subjects() {
            let variable = self.variable(subject);
            require(!variable.name.is_empty(), || message!("name-needed"))?;
            require(names.insert(&variable.name), || message!("name-repeated", name = &variable.name))?;
            check_range(variable.range)?;
            variable.terms.iter().try_for_each(|term| self.validate_term(subject, &term.shape))?;
        }
        for output in &self.outputs {
            output.default.map(check_number).transpose()?;
            require((1..=limits::RESOLUTION).contains(&output.resolution), || {
                message!("resolution-out-of-range", limit = limits::RESOLUTION)
            })?;
        }
        self.rules.iter().try_for_each(|rule| self.validate_rule(rule))
    }
}
