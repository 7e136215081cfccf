//! What the three writers share.

use super::rule_text::{self, RuleStyle};
use crate::fuzzy::model::{Rule, Shape, System, Variable};
use crate::words::Message;
use std::collections::HashSet;

/// A file's text, and what the format could not say.
#[derive(Default)]
pub struct Written {
    pub text: String,
    /// Read back, the file may give other results.
    pub losses: Vec<Message>,
    /// The results are the same, but something else differs.
    pub remarks: Vec<Message>,
}

impl Written {
    pub(super) fn line(&mut self, line: impl AsRef<str>) {
        self.text += line.as_ref();
        self.text.push('\n');
    }

    /// The system with every name made distinct and fit for the format. The changes are remarked on.
    pub(super) fn renamed(&mut self, system: &System, fit: fn(&str) -> String, terms_differ: bool) -> System {
        let mut system = system.clone();
        let mut changes = Vec::new();
        let mut rename = |name: &mut String, taken: &mut HashSet<String>| {
            let stem = fit(name);
            let candidates =
                std::iter::once(stem.clone()).chain((taken.len() + 1..).map(|number| format!("{stem}_{number}")));
            let new = candidates.into_iter().find(|new| taken.insert(new.to_lowercase())).unwrap_or_default();
            if new != *name {
                changes.push(format!("{name} → {new}"));
                *name = new;
            }
        };
        let mut variables = HashSet::new();
        for subject in system.subjects() {
            let Variable { name, terms, .. } = system.variable_mut(subject);
            rename(name, &mut variables);
            let mut taken = HashSet::new();
            for term in terms {
                taken.retain(|_| terms_differ);
                rename(&mut term.name, &mut taken);
            }
        }
        system.name = fit(&system.name);
        system.blocks.iter_mut().for_each(|block| block.name = fit(&block.name));
        self.remarks.extend((!changes.is_empty()).then(|| message!("names-changed", changes = changes)));
        system
    }

    /// Names the variables that have a setting which the format lacks.
    pub(super) fn lose<'a>(&mut self, variables: impl Iterator<Item = &'a Variable>, loss: fn(Vec<String>) -> Message) {
        let names: Vec<String> = variables.map(|variable| variable.name.clone()).collect();
        self.losses.extend((!names.is_empty()).then(|| loss(names)));
    }

    pub(super) fn lose_clamps(&mut self, system: &System) {
        let clamped = system.subjects().map(|subject| system.variable(subject)).filter(|variable| variable.clamped);
        self.lose(clamped, |names| message!("loses-clamp", names = names));
    }

    pub(super) fn remark_on_resolution(&mut self, system: &System) {
        let is_unusual =
            system.outputs.iter().any(|output| output.resolution != crate::fuzzy::model::Output::USUAL_RESOLUTION);
        self.remarks.extend(is_unusual.then(|| message!("loses-resolution")));
    }
}

/// Letters, digits and underscores, and no word that a rule or a file would take for its own.
pub fn identifier(name: &str) -> String {
    let word: String = name.chars().map(|c| if c.is_alphanumeric() { c } else { '_' }).collect();
    let is_reserved = rule_text::is_keyword(&word) || super::fcl::is_keyword(&word);
    if is_reserved || word.starts_with(|c: char| c.is_ascii_digit()) { format!("_{word}") } else { word }
}

pub fn numbers(numbers: impl IntoIterator<Item = f64>) -> String {
    let text = |number: f64| {
        if number == 0.0 || (1e-5..1e16).contains(&number.abs()) { format!("{number}") } else { format!("{number:e}") }
    };
    numbers.into_iter().map(text).collect::<Vec<_>>().join(" ")
}

/// As fuzzylite writes it.
pub fn named_shape(shape: &Shape) -> String {
    let height = (shape.height != 1.0 && !shape.kind.is_crisp()).then_some(shape.height);
    format!("{} {}", super::vocabulary::name(shape.kind), numbers(shape.parameters.iter().copied().chain(height)))
}

pub fn in_rule(number: usize, cause: Message) -> Message {
    message!("in-rule", number = number, cause = cause)
}

/// Each run of rules that share a block, as text. Runs keep the order, which matters to chained rules.
pub fn runs(system: &System, style: &RuleStyle) -> Result<Vec<(usize, Vec<String>)>, Message> {
    let numbered: Vec<(&Rule, usize)> = system.rules.iter().zip(1..).collect();
    let runs = numbered.chunk_by(|a, b| a.0.block == b.0.block).map(|run| {
        let texts = run.iter().map(|&(rule, number)| style.rule(system, rule).map_err(|cause| in_rule(number, cause)));
        Ok((run[0].0.block, texts.collect::<Result<_, _>>()?))
    });
    if numbered.is_empty() { Ok(vec![(0, Vec::new())]) } else { runs.collect() }
}
