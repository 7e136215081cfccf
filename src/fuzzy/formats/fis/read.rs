//! MATLAB's and Octave's sections of `Key=value` lines.

use crate::files::values;
use crate::fuzzy::formats::Dialect;
use crate::fuzzy::formats::builder::{self, Builder, Declared, Operators, operator, optional_operator, unsupported};
use crate::fuzzy::formats::vocabulary::{DEFUZZIFIERS, S_NORMS, T_NORMS};
use crate::fuzzy::model::{Condition, Defuzzifier, Hedge, Proposition, Rule, SNorm, Subject, System};
use crate::words::Message;

#[derive(Clone, Copy)]
enum Section {
    None,
    System,
    Variable,
    Rules,
}

struct Reader<'a> {
    dialect: Dialect,
    section: Section,
    operators: Operators,
    aggregation: SNorm,
    defuzzifier: Defuzzifier,
    variables: Vec<Declared>,
    /// `NumRules`, with its line.
    promised_rules: Option<(usize, usize)>,
    rules: Vec<(usize, &'a str)>,
}

fn is_comment(line: &str) -> bool {
    line.starts_with(['%', '#']) || line.starts_with("//")
}

pub fn read(text: &str, dialect: Dialect, builder: &mut Builder) {
    let lines = || text.lines().map(str::trim).zip(1..);
    let key_of = |line: &str| line.split('=').next().unwrap_or_default().trim_end().to_lowercase();
    if let Some((_, line)) =
        lines().find(|(text, _)| key_of(text) == "ninputs" || text.eq_ignore_ascii_case("[interface]"))
    {
        builder.check::<()>(line, Err(message!("fispro")));
        return;
    }
    let names_fuzzylite = lines().any(|(text, _)| is_comment(text) && text.to_lowercase().contains("fuzzylite"));
    let mut reader = Reader {
        dialect: if names_fuzzylite { Dialect::Fuzzylite } else { dialect },
        section: Section::None,
        operators: Operators::usual(""),
        aggregation: SNorm::Maximum,
        defuzzifier: Defuzzifier::Centroid,
        variables: Vec::new(),
        promised_rules: None,
        rules: Vec::new(),
    };
    for (text, line) in lines().filter(|(text, _)| !text.is_empty() && !is_comment(text)) {
        if !builder.has_given_up() {
            let taken = reader.take(line, text, builder);
            builder.check(line, taken);
        }
    }
    reader.finish(builder);
}

fn unquoted(value: &str) -> &str {
    ['\'', '"'].iter().find_map(|&quote| value.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(value)
}

fn numbers(text: &str) -> Result<Vec<f64>, Message> {
    text.split(|c: char| c.is_whitespace() || "[],;".contains(c))
        .filter(|word| !word.is_empty())
        .map(builder::number)
        .collect()
}

impl<'a> Reader<'a> {
    fn take(&mut self, line: usize, text: &'a str, builder: &mut Builder) -> Result<(), Message> {
        if let Some(name) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            return self.begin(line, name);
        }
        let (key, value) = text.split_once('=').map_or((text, ""), |(key, value)| (key.trim_end(), value.trim_start()));
        match (self.section, key.to_lowercase().as_str()) {
            (Section::Rules, _) => self.rules.push((line, text)),
            (Section::System, "name") => unquoted(value).clone_into(&mut builder.system.name),
            (Section::System, "type") => {
                let is_known =
                    ["mamdani", "larsen", "sugeno", "tsukamoto"].contains(&unquoted(value).to_lowercase().as_str());
                is_known.then_some(()).ok_or_else(|| unsupported(unquoted(value)))?;
            }
            (Section::System, "andmethod") => self.operators.and = optional_operator(&T_NORMS, unquoted(value))?,
            (Section::System, "ormethod") => self.operators.or = optional_operator(&S_NORMS, unquoted(value))?,
            (Section::System, "impmethod") => {
                self.operators.implication = optional_operator(&T_NORMS, unquoted(value))?
            }
            (Section::System, "aggmethod") => {
                self.aggregation = optional_operator(&S_NORMS, unquoted(value))?.unwrap_or(SNorm::Maximum)
            }
            (Section::System, "defuzzmethod") => self.defuzzifier = operator(&DEFUZZIFIERS, unquoted(value))?,
            (Section::System, "numrules") => self.promised_rules = value.parse().ok().map(|count| (line, count)),
            // The sections themselves say how many there are.
            (Section::System, "version" | "numinputs" | "numoutputs" | "disablestructuralchecks")
            | (Section::Variable, "nummfs") => {}
            (Section::Variable, _) => self.of_variable(line, key, value, builder)?,
            _ => return Err(unsupported(key)),
        }
        Ok(())
    }

    fn begin(&mut self, line: usize, name: &str) -> Result<(), Message> {
        let lower = name.to_lowercase();
        let stem = lower.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ');
        self.section = match stem {
            "system" => Section::System,
            "rules" => Section::Rules,
            "input" | "output" => Section::Variable,
            _ => return Err(unsupported(&format!("[{name}]"))),
        };
        if let Section::Variable = self.section {
            let is_output = stem == "output";
            let earlier = self
                .variables
                .iter()
                .rev()
                .take(crate::limits::VARIABLES)
                .filter(|other| other.is_output == is_output)
                .count();
            self.variables.push(Declared::new(line, "", is_output));
            numbered(name, &lower[stem.len()..], earlier + 1)?;
        }
        Ok(())
    }

    fn of_variable(&mut self, line: usize, key: &str, value: &str, builder: &mut Builder) -> Result<(), Message> {
        let index = self.variables.len() - 1;
        let declared = &mut self.variables[index];
        match key.to_lowercase().as_str() {
            "name" => unquoted(value).clone_into(&mut declared.output.variable.name),
            "range" => declared.range = builder::range(&numbers(value)?)?,
            lower if lower.starts_with("mf") => {
                // 'name':'shape',[numbers], where the name may hold any of these signs.
                let parts =
                    value.rsplit_once('[').and_then(|(named, numbers)| Some((named.rsplit_once(':')?, numbers)));
                let shape = parts.ok_or(message!("term-line")).and_then(|((_, kind), parameters)| {
                    builder::shape(unquoted(kind.trim().trim_end_matches(',').trim_end()), numbers(parameters)?)
                });
                let shape = builder.check(line, shape).map(|(mut shape, surplus)| {
                    match surplus {
                        Some(height) if self.dialect == Dialect::Fuzzylite => shape.height = height,
                        Some(surplus) => builder.warn(line, message!("surplus-ignored", value = surplus)),
                        None => {}
                    }
                    shape
                });
                declared.add_term(line, parts.map_or("", |((name, _), _)| unquoted(name.trim())), shape);
                numbered(key, &lower[2..], declared.output.variable.terms.len())?;
            }
            _ => return Err(unsupported(key)),
        }
        Ok(())
    }

    fn finish(mut self, builder: &mut Builder) {
        for declared in &mut self.variables {
            declared.output.defuzzifier = self.defuzzifier;
            // Every rule enters a weighted average on its own.
            declared.output.aggregation = if self.defuzzifier.is_weighted() { SNorm::Sum } else { self.aggregation };
        }
        builder.declare(self.variables);
        builder.add_block(self.operators);
        if let Some((line, promised)) = self.promised_rules.filter(|&(_, promised)| promised != self.rules.len()) {
            builder.warn(line, message!("rule-count-differs", promised = promised, found = self.rules.len()));
        }
        for (line, text) in self.rules {
            if !builder.has_given_up() {
                builder.add_rule(line, rule(&builder.system, text, self.dialect));
            }
        }
    }
}

/// Rules go by number, so a gap in the numbering would shift their meaning.
fn numbered(name: &str, number: &str, expected: usize) -> Result<(), Message> {
    if number.trim().parse() == Ok(expected) {
        Ok(())
    } else {
        Err(message!("out-of-sequence", name = values::shortened(name), expected = expected))
    }
}

/// `2 -1 0, 3 (0.5) : 1`
fn rule(system: &System, text: &str, dialect: Dialect) -> Result<Rule, Message> {
    let malformed = || message!("rule-line", inputs = system.inputs.len(), outputs = system.outputs.len());
    let text = text.split(['%', '#']).next().unwrap_or_default();
    let (indices, rest) = text.split_once('(').ok_or_else(malformed)?;
    let (weight, connective) = rest.split_once(')').ok_or_else(malformed)?;
    let (before_comma, indices) =
        (indices.split_once(',').map(|(inputs, _)| numbers(inputs)).transpose()?, numbers(indices)?);
    if indices.len() != system.subjects().count()
        || before_comma.is_some_and(|inputs| inputs.len() != system.inputs.len())
    {
        return Err(malformed());
    }
    let named = system.subjects().zip(indices).filter(|&(_, index)| index != 0.0);
    let propositions =
        named.map(|(subject, index)| proposition(system, subject, index, dialect)).collect::<Result<Vec<_>, _>>()?;
    let (conditions, conclusions): (Vec<_>, Vec<_>) =
        propositions.into_iter().partition(|each| matches!(each.subject, Subject::Input(_)));
    let parts: Vec<_> = conditions.into_iter().map(Condition::Is).collect();
    let condition = match builder::number(connective.trim_matches([':', ' ', '\t'])) {
        Ok(2.0) if !parts.is_empty() => Condition::Or(parts),
        Ok(1.0 | 2.0) => Condition::And(parts),
        _ => return Err(malformed()),
    };
    Ok(Rule { weight: builder::number(weight.trim())?, ..Rule::new(condition, conclusions) })
}

/// The index's fraction is a hedge, applied before its minus sign.
fn proposition(system: &System, subject: Subject, index: f64, dialect: Dialect) -> Result<Proposition, Message> {
    let variable = system.variable(subject);
    let (term, hundredths) = (index.abs().trunc() as usize, (index.abs().fract() * 100.0).round() as u8);
    let is_any = (term, hundredths) == (0, 99);
    if !is_any && !(1..=variable.terms.len()).contains(&term) {
        return Err(message!(
            "term-number-unknown",
            variable = &variable.name,
            number = index,
            count = variable.terms.len()
        ));
    }
    let hedge = match (hundredths, dialect) {
        _ if is_any || hundredths == 0 => None,
        (1, Dialect::Fuzzylite) => Some(Hedge::Seldom),
        (30, Dialect::Fuzzylite) => Some(Hedge::Extremely),
        _ => Some(Hedge::Power(f64::from(hundredths) / 10.0)),
    };
    Ok(Proposition {
        subject,
        hedges: (index < 0.0).then_some(Hedge::Not).into_iter().chain(hedge).collect(),
        term: term.checked_sub(1),
    })
}
