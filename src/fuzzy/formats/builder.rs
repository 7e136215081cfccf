//! Puts a system together from what a reader finds, checking each part against its line.

use super::vocabulary::{self, Entry};
use crate::files::{names, values};
use crate::findings::{Findings, Place};
use crate::fuzzy::model::*;
use crate::words::Message;
use std::collections::HashSet;

/// A variable as its file gives it. An input leaves the rest of `output` unused.
pub struct Declared {
    pub line: usize,
    pub is_output: bool,
    pub output: Output,
    pub range: Option<[f64; 2]>,
    /// Each term's line; `None` for one that is already refused and only holds its place.
    term_lines: Vec<Option<usize>>,
}

impl Declared {
    pub fn new(line: usize, name: &str, is_output: bool) -> Self {
        let variable = Variable { name: name.to_owned(), range: [0.0, 1.0], clamped: false, terms: Vec::new() };
        Self { line, is_output, output: Output::new(variable), range: None, term_lines: Vec::new() }
    }

    pub fn add_term(&mut self, line: usize, name: &str, shape: Option<Shape>) {
        self.term_lines.push(shape.as_ref().map(|_| line));
        let shape = shape.unwrap_or_else(|| Shape::new(Kind::Constant, [0.0]));
        self.output.variable.terms.push(Term { name: name.to_owned(), shape });
    }
}

/// A block's operators. `None` is one that the file calls `none`, which no rule may then need.
#[derive(Clone)]
pub struct Operators {
    pub name: String,
    pub and: Option<TNorm>,
    pub or: Option<SNorm>,
    pub implication: Option<TNorm>,
}

impl Operators {
    pub fn usual(name: &str) -> Self {
        let Block { and, or, implication, .. } = Block::default();
        Self { name: name.to_owned(), and: Some(and), or: Some(or), implication: Some(implication) }
    }
}

pub struct Builder<'a> {
    file: &'a str,
    findings: &'a mut Findings,
    pub system: System,
    operators: Vec<Operators>,
}

pub fn unsupported(what: &str) -> Message {
    message!("unsupported", what = values::shortened(what))
}

pub fn number(text: &str) -> Result<f64, Message> {
    text.replace('−', "-").parse().map_err(|_| message!("model-number", value = values::shortened(text)))
}

/// A default of "nan" is none.
pub fn optional_number(text: &str) -> Result<Option<f64>, Message> {
    Some(number(text)?).filter(|value| !value.is_nan()).map(check_number).transpose()
}

/// An infinite range is as good as none.
pub fn range(ends: &[f64]) -> Result<Option<[f64; 2]>, Message> {
    match *ends {
        [f64::NEG_INFINITY, f64::INFINITY] => Ok(None),
        [low, high] => check_range([low, high]).map(Some),
        _ => Err(message!("range-needs-two")),
    }
}

pub fn operator<T: Copy>(entries: &[Entry<T>], word: &str) -> Result<T, Message> {
    let known = entries.iter().flat_map(|entry| [entry.fll, entry.fis, entry.fcl]);
    vocabulary::find(entries, word).ok_or_else(|| names::with_suggestion(unsupported(word), word, known))
}

pub fn optional_operator<T: Copy>(entries: &[Entry<T>], word: &str) -> Result<Option<T>, Message> {
    Some(word)
        .filter(|word| !word.is_empty() && !word.eq_ignore_ascii_case("none"))
        .map(|word| operator(entries, word))
        .transpose()
}

/// A shape from its name and numbers, and the one number too many if there is one.
pub fn shape(name: &str, mut numbers: Vec<f64>) -> Result<(Shape, Option<f64>), Message> {
    let known = vocabulary::KINDS.iter().flat_map(|entry| [entry.fll, entry.fis]);
    let (kind, order) =
        vocabulary::find_shape(name).ok_or_else(|| names::with_suggestion(unsupported(name), name, known))?;
    let has_surplus =
        kind.roles().map_or(kind == Kind::Points && numbers.len() % 2 == 1, |roles| numbers.len() == roles.len() + 1);
    let surplus = numbers.pop_if(|_| has_surplus);
    if numbers.len() >= order.len() {
        order.iter().zip(numbers.clone()).for_each(|(&index, number)| numbers[index] = number);
    }
    const LOW: f64 = f64::NEG_INFINITY;
    const HIGH: f64 = f64::INFINITY;
    let shape = match (kind, &numbers[..]) {
        (Kind::Trapezoid, &[LOW, LOW, a, b]) | (Kind::Triangle, &[LOW, a, b]) => {
            Shape::new(Kind::Points, [a, 1.0, b, 0.0])
        }
        (Kind::Trapezoid, &[a, b, HIGH, HIGH]) | (Kind::Triangle, &[a, b, HIGH]) => {
            Shape::new(Kind::Points, [a, 0.0, b, 1.0])
        }
        _ => Shape::new(kind, numbers),
    };
    Ok((shape, surplus))
}

/// As fuzzylite reads it: a number too many is the height.
pub fn shape_with_height(name: &str, numbers: Vec<f64>) -> Result<Shape, Message> {
    shape(name, numbers).map(|(shape, surplus)| Shape { height: surplus.unwrap_or(1.0), ..shape })
}

/// The span of the terms, for a variable whose file gives it no range.
fn implied_range(terms: &[Term]) -> [f64; 2] {
    let extents = terms.iter().filter(|term| term.shape.validate(0).is_ok()).map(|term| term.shape.extent());
    let [low, high] = extents.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or([0.0, 1.0]);
    check_range([low, high]).unwrap_or([low - low.abs().max(1.0), high + high.abs().max(1.0)])
}

impl<'a> Builder<'a> {
    pub fn new(file: &'a str, findings: &'a mut Findings) -> Self {
        Self { file, findings, system: System::default(), operators: Vec::new() }
    }

    pub fn check<T>(&mut self, line: usize, result: Result<T, Message>) -> Option<T> {
        self.findings.check(result, || Place::line(self.file, line))
    }

    pub fn warn(&mut self, line: usize, cause: Message) {
        self.findings.warn(Place::line(self.file, line), cause);
    }

    /// Whether to read no further: the rest of a hopeless file would only waste time.
    pub fn has_given_up(&self) -> bool {
        self.findings.is_full() || self.system.validate_size().is_err()
    }

    pub fn declare(&mut self, variables: Vec<Declared>) {
        let mut names = HashSet::new();
        let mut term_lines = Vec::new();
        for Declared { line, is_output, mut output, range, term_lines: lines } in variables {
            let variable = &mut output.variable;
            if variable.name.is_empty() {
                self.check::<()>(line, Err(message!("name-needed")));
            } else if !names.insert(variable.name.clone()) {
                self.check::<()>(line, Err(message!("name-repeated", name = &variable.name)));
            }
            variable.range = range.unwrap_or_else(|| implied_range(&variable.terms));
            if range.is_none() && is_output && !output.defuzzifier.is_weighted() {
                self.warn(
                    line,
                    message!("range-implied", name = &variable.name, low = variable.range[0], high = variable.range[1]),
                );
            }
            if is_output {
                term_lines.push((Subject::Output(self.system.outputs.len()), lines));
                self.system.outputs.push(output);
            } else {
                term_lines.push((Subject::Input(self.system.inputs.len()), lines));
                self.system.inputs.push(output.variable);
            }
        }
        for (subject, lines) in term_lines {
            for (term, line) in lines.into_iter().enumerate().filter_map(|(term, line)| Some((term, line?))) {
                let checked = self.system.validate_term(subject, &self.system.variable(subject).terms[term].shape);
                self.check(line, checked);
            }
        }
    }

    /// For the formats whose rules go by name.
    pub fn refuse_repeated_terms(&mut self, variables: &[Declared]) {
        for declared in variables {
            let mut names = HashSet::new();
            for (term, line) in declared
                .output
                .variable
                .terms
                .iter()
                .zip(&declared.term_lines)
                .filter(|(term, _)| !names.insert(&term.name))
            {
                self.check::<()>(line.unwrap_or(declared.line), Err(message!("name-repeated", name = &term.name)));
            }
        }
    }

    /// The rules that follow belong to this block.
    pub fn add_block(&mut self, operators: Operators) {
        let usual = Block::default();
        self.system.blocks.push(Block {
            name: operators.name.clone(),
            and: operators.and.unwrap_or(usual.and),
            or: operators.or.unwrap_or(usual.or),
            implication: operators.implication.unwrap_or(usual.implication),
        });
        self.operators.push(operators);
    }

    pub fn add_rule(&mut self, line: usize, rule: Result<Rule, Message>) {
        let rule = rule.map(|rule| Rule { block: self.operators.len().saturating_sub(1), ..rule });
        let checked = rule.and_then(|rule| {
            self.system.validate_rule(&rule).and_then(|()| self.has_operators_for(&rule)).map(|()| rule)
        });
        if let Some(rule) = self.check(line, checked) {
            self.system.rules.push(rule);
        }
    }

    fn has_operators_for(&self, rule: &Rule) -> Result<(), Message> {
        let Operators { and, or, implication, .. } = self.operators[rule.block];
        let cuts = |conclusion: &Proposition| match conclusion.subject {
            Subject::Output(output) => !self.system.outputs[output].defuzzifier.is_weighted(),
            Subject::Input(_) => false,
        };
        let needs = [
            (
                and.is_none() && rule.condition.has(&|part| matches!(part, Condition::And(parts) if parts.len() > 1)),
                message!("operator-and"),
            ),
            (
                or.is_none() && rule.condition.has(&|part| matches!(part, Condition::Or(parts) if parts.len() > 1)),
                message!("operator-or"),
            ),
            (implication.is_none() && rule.conclusions.iter().any(cuts), message!("operator-implication")),
        ];
        needs
            .into_iter()
            .find(|(is_lacking, _)| *is_lacking)
            .map_or(Ok(()), |(_, operator)| Err(message!("operator-none", operator = operator)))
    }

    pub fn finish(mut self) -> Option<System> {
        if self.system.blocks.is_empty() {
            self.system.blocks.push(Block::default());
        }
        if self.findings.is_clean() {
            self.findings.check(self.system.validate(), || Place::whole(self.file));
        }
        self.findings.is_clean().then_some(self.system)
    }
}
