//! Rules as text, which `.fll` and `.fcl` share.

use super::tokens::Tokens;
use crate::files::{names, values};
use crate::fuzzy::model::{Condition, Hedge, Proposition, Rule, Subject, System};
use crate::limits;
use crate::words::Message;

const HEDGES: [(&str, Hedge); 5] = [
    ("not", Hedge::Not),
    ("very", Hedge::VERY),
    ("somewhat", Hedge::SOMEWHAT),
    ("extremely", Hedge::Extremely),
    ("seldom", Hedge::Seldom),
];
/// What can follow a term.
const AFTER_TERM: [&str; 10] = ["", "and", "or", "then", "with", ")", ",", ";", "rule", "end_ruleblock"];

pub fn is_keyword(word: &str) -> bool {
    let hedges = HEDGES.iter().map(|(word, _)| word);
    hedges.chain(&AFTER_TERM).chain(&["if", "is", "any"]).any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// A system's names, for reading its rules.
pub struct RuleReader<'a> {
    system: &'a System,
    subjects: Vec<Subject>,
    variables: names::Index<'a>,
    terms: Vec<names::Index<'a>>,
}

pub struct Parsed {
    pub rule: Rule,
    /// Tools disagree on what AND beside OR means without brackets.
    pub mixes_and_with_or: bool,
}

impl<'a> RuleReader<'a> {
    pub fn new(system: &'a System) -> Self {
        let variables = || system.subjects().map(|subject| system.variable(subject));
        Self {
            system,
            subjects: system.subjects().collect(),
            variables: names::Index::new(variables().map(|variable| variable.name.as_str())),
            terms: variables()
                .map(|variable| names::Index::new(variable.terms.iter().map(|term| term.name.as_str())))
                .collect(),
        }
    }

    pub fn rule(&self, tokens: &mut Tokens) -> Result<Parsed, Message> {
        let mut mixes_and_with_or = false;
        tokens.expect("if")?;
        let condition = self.either(tokens, 0, &mut mixes_and_with_or)?;
        tokens.expect("then")?;
        let mut conclusions = Vec::new();
        loop {
            let is_bracketed = tokens.accept("(");
            conclusions.push(self.proposition(tokens)?);
            if is_bracketed {
                tokens.expect(")")?;
            }
            if !(tokens.accept("and") || tokens.accept(",")) {
                break;
            }
        }
        let weight = if tokens.accept("with") { tokens.number()? } else { 1.0 };
        if !tokens.is_at(&["", ";", "rule", "end_ruleblock"]) {
            return Err(tokens.unexpected(message!("end-of-rule")));
        }
        Ok(Parsed { rule: Rule { weight, ..Rule::new(condition, conclusions) }, mixes_and_with_or })
    }

    /// AND binds before OR.
    fn either(&self, tokens: &mut Tokens, depth: usize, mixes: &mut bool) -> Result<Condition, Message> {
        let joined = |mut parts: Vec<Condition>, join: fn(Vec<Condition>) -> Condition| {
            if parts.len() == 1 { parts.remove(0) } else { join(parts) }
        };
        let (mut alternatives, mut has_and) = (Vec::new(), false);
        loop {
            let mut parts = vec![self.factor(tokens, depth, mixes)?];
            while tokens.accept("and") {
                parts.push(self.factor(tokens, depth, mixes)?);
                has_and = true;
            }
            alternatives.push(joined(parts, Condition::And));
            if !tokens.accept("or") {
                *mixes |= has_and && alternatives.len() > 1;
                return Ok(joined(alternatives, Condition::Or));
            }
        }
    }

    fn factor(&self, tokens: &mut Tokens, depth: usize, mixes: &mut bool) -> Result<Condition, Message> {
        if depth > 2 * limits::RULE_NESTING {
            Err(message!("nested-too-deep", limit = limits::RULE_NESTING))
        } else if tokens.accept("not") {
            Ok(match self.factor(tokens, depth + 1, mixes)? {
                Condition::Is(proposition) => Condition::Is(Proposition {
                    hedges: [&[Hedge::Not], &proposition.hedges[..]].concat(),
                    ..proposition
                }),
                inner => Condition::Not(Box::new(inner)),
            })
        } else if tokens.accept("(") {
            let inner = self.either(tokens, depth + 1, mixes)?;
            tokens.expect(")").map(|()| inner)
        } else {
            self.proposition(tokens).map(Condition::Is)
        }
    }

    fn proposition(&self, tokens: &mut Tokens) -> Result<Proposition, Message> {
        let name = tokens.name()?;
        let known = || self.subjects.iter().map(|&subject| self.system.variable(subject).name.as_str());
        let unknown =
            || names::with_suggestion(message!("variable-unknown", name = values::shortened(name)), name, known());
        let index = self.variables.find(name).ok_or_else(unknown)?;
        let (subject, variable) = (self.subjects[index], self.system.variable(self.subjects[index]));
        tokens.expect("is")?;
        let mut hedges = Vec::new();
        loop {
            let word = tokens.name()?;
            let hedge = HEDGES
                .iter()
                .find(|(hedge, _)| hedge.eq_ignore_ascii_case(word))
                .filter(|_| !tokens.is_at(&AFTER_TERM));
            match (hedge, self.terms[index].find(word)) {
                (Some(&(_, hedge)), _) => hedges.push(hedge),
                (None, term) if term.is_some() || word.eq_ignore_ascii_case("any") => {
                    return Ok(Proposition { subject, hedges, term });
                }
                (None, _) => {
                    let cause = message!("term-unknown", variable = &variable.name, name = values::shortened(word));
                    return Err(names::with_suggestion(
                        cause,
                        word,
                        variable.terms.iter().map(|term| term.name.as_str()),
                    ));
                }
            }
        }
    }
}

/// How a format spells a rule.
pub struct RuleStyle {
    pub keyword: fn(&str) -> String,
    pub between_conclusions: &'static str,
    /// Whether NOT may stand before brackets. If not, it is moved inward where De Morgan's law allows.
    pub negates_groups: bool,
}

impl RuleStyle {
    pub fn rule(&self, system: &System, rule: &Rule) -> Result<String, Message> {
        let word = self.keyword;
        let conclusions = rule.conclusions.iter().map(|conclusion| self.proposition(system, conclusion, false));
        let conclusions = conclusions.collect::<Result<Vec<_>, _>>()?.join(self.between_conclusions);
        let weight = if rule.weight == 1.0 { String::new() } else { format!(" {} {}", word("with"), rule.weight) };
        Ok(format!(
            "{} {} {} {conclusions}{weight}",
            word("if"),
            self.condition(system, rule, &rule.condition, false)?,
            word("then")
        ))
    }

    fn condition(
        &self,
        system: &System,
        rule: &Rule,
        condition: &Condition,
        is_negated: bool,
    ) -> Result<String, Message> {
        let block = &system.blocks[rule.block];
        match condition {
            Condition::Is(proposition) => self.proposition(system, proposition, is_negated),
            Condition::Not(inner) if self.negates_groups => {
                Ok(format!("{} ({})", (self.keyword)("not"), self.condition(system, rule, inner, false)?))
            }
            Condition::Not(inner) if block.and.partner() == block.or && !has_output(inner) => {
                self.condition(system, rule, inner, !is_negated)
            }
            Condition::Not(_) => Err(message!("cannot-negate-group")),
            Condition::And(parts) | Condition::Or(parts) => {
                let is_and = matches!(condition, Condition::And(_)) != is_negated;
                if parts.is_empty() {
                    let subject = system.subjects().next().unwrap_or(Subject::Output(0));
                    return self.proposition(system, &Proposition { subject, hedges: Vec::new(), term: None }, !is_and);
                }
                let parts = parts.iter().map(|part| {
                    let text = self.condition(system, rule, part, is_negated)?;
                    Ok(if matches!(part, Condition::Is(_)) { text } else { format!("({text})") })
                });
                Ok(parts
                    .collect::<Result<Vec<_>, Message>>()?
                    .join(&format!(" {} ", (self.keyword)(if is_and { "and" } else { "or" }))))
            }
        }
    }

    fn proposition(&self, system: &System, proposition: &Proposition, is_negated: bool) -> Result<String, Message> {
        let variable = system.variable(proposition.subject);
        let mut words = vec![variable.name.clone(), (self.keyword)("is")];
        for hedge in is_negated.then_some(&Hedge::Not).into_iter().chain(&proposition.hedges) {
            words.push(match (HEDGES.iter().find(|(_, known)| known == hedge), *hedge) {
                (Some(("not", _)), _) => (self.keyword)("not"),
                (Some((word, _)), _) => (*word).to_owned(),
                (None, Hedge::Power(4.0)) => "very very".to_owned(),
                (None, hedge) => return Err(message!("cannot-hedge", hedge = crate::fuzzy::wording::hedge(hedge))),
            });
        }
        words.push(proposition.term.map_or("any", |term| &variable.terms[term].name).to_owned());
        Ok(words.join(" "))
    }
}

/// A summed output's strength can pass 1, where De Morgan's law fails.
fn has_output(condition: &Condition) -> bool {
    condition.propositions().iter().any(|proposition| matches!(proposition.subject, Subject::Output(_)))
}
