//! fuzzylite's `key: value` lines.

use crate::fuzzy::formats::builder::{self, Builder, Declared, Operators, operator, optional_operator, unsupported};
use crate::fuzzy::formats::rule_text::RuleReader;
use crate::fuzzy::formats::tokens::Tokens;
use crate::fuzzy::formats::vocabulary::{self, DEFUZZIFIERS, S_NORMS, T_NORMS};
use crate::fuzzy::model::{Output, SNorm};
use crate::limits;
use crate::words::Message;

#[derive(Clone, Copy, Default)]
enum Section {
    #[default]
    Engine,
    Variable,
    Block,
}

#[derive(Default)]
struct Reader<'a> {
    section: Section,
    variables: Vec<Declared>,
    /// Each with its rules' lines and text.
    blocks: Vec<(Operators, Vec<(usize, &'a str)>)>,
    /// The variables whose aggregation is `none`, with that line.
    unaggregated: Vec<(usize, usize)>,
    /// Whether the variable being read has named its aggregation.
    has_aggregation: bool,
}

pub fn read(text: &str, builder: &mut Builder) {
    let mut reader = Reader::default();
    for (text, line) in text.lines().zip(1..) {
        let text = text.split('#').next().unwrap_or_default().trim();
        if !text.is_empty() && !builder.has_given_up() {
            let (key, value) = text.split_once(':').unwrap_or((text, ""));
            let taken = reader.take(line, &key.trim_end().to_lowercase(), value.trim(), builder);
            builder.check(line, taken);
        }
    }
    for &(variable, line) in &reader.unaggregated {
        if !reader.variables[variable].output.defuzzifier.is_weighted() {
            builder.check::<()>(line, Err(message!("aggregation-none")));
        }
    }
    builder.refuse_repeated_terms(&reader.variables);
    builder.declare(reader.variables);
    let declared = builder.system.clone();
    let rules = RuleReader::new(&declared);
    for (operators, texts) in reader.blocks {
        builder.add_block(operators);
        for (line, text) in texts {
            if !builder.has_given_up() {
                builder.add_rule(line, rules.rule(&mut Tokens::new(text, line)).map(|parsed| parsed.rule));
            }
        }
    }
}

fn boolean(value: &str) -> Result<bool, Message> {
    value
        .to_lowercase()
        .parse()
        .map_err(|_| message!("not-true-or-false", value = crate::files::values::shortened(value)))
}

fn numbers(words: &str) -> Result<Vec<f64>, Message> {
    words.split_whitespace().map(builder::number).collect()
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(char::is_whitespace).map_or((text, ""), |(first, rest)| (first, rest.trim_start()))
}

impl<'a> Reader<'a> {
    fn take(&mut self, line: usize, key: &str, value: &'a str, builder: &mut Builder) -> Result<(), Message> {
        match (key, self.section) {
            ("engine", Section::Engine) => value.clone_into(&mut builder.system.name),
            ("inputvariable" | "outputvariable", _) => {
                (self.section, self.has_aggregation) = (Section::Variable, false);
                self.variables.push(Declared::new(line, value, key == "outputvariable"));
            }
            ("ruleblock", _) => {
                self.section = Section::Block;
                self.blocks.push((Operators::usual(value), Vec::new()));
            }
            ("description", _) => {}
            ("enabled", _) => boolean(value)?.then_some(()).ok_or_else(|| unsupported("enabled: false"))?,
            (_, Section::Variable) => self.of_variable(line, key, value, builder)?,
            (_, Section::Block) => self.of_block(line, key, value)?,
            (_, Section::Engine) => return Err(unsupported(key)),
        }
        Ok(())
    }

    fn of_variable(&mut self, line: usize, key: &str, value: &str, builder: &mut Builder) -> Result<(), Message> {
        let index = self.variables.len() - 1;
        let declared = &mut self.variables[index];
        match (key, declared.is_output) {
            ("range", _) => declared.range = builder::range(&numbers(value)?)?,
            ("lock-range", _) => declared.output.variable.clamped = boolean(value)?,
            ("term", _) => {
                let (name, rest) = first_word(value);
                let (kind, parameters) = first_word(rest);
                let known = vocabulary::find_shape(kind).map_or(Ok(Vec::new()), |_| numbers(parameters));
                let shape = builder.check(line, known.and_then(|numbers| builder::shape_with_height(kind, numbers)));
                declared.add_term(line, name, shape);
            }
            // Version 5 wrote `accumulation`.
            ("aggregation" | "accumulation", true) => {
                let norm = optional_operator(&S_NORMS, value)?;
                self.unaggregated.extend(norm.is_none().then_some((index, line)));
                declared.output.aggregation = norm.unwrap_or(SNorm::Sum);
                self.has_aggregation = true;
            }
            ("defuzzifier", true) => {
                defuzzifier(value, &mut declared.output)?;
                if declared.output.defuzzifier.is_weighted() && !self.has_aggregation {
                    declared.output.aggregation = SNorm::Sum;
                }
            }
            ("default", true) => declared.output.default = builder::optional_number(value)?,
            ("lock-previous" | "lock-valid", true) => declared.output.keeps_last = boolean(value)?,
            _ => return Err(unsupported(key)),
        }
        Ok(())
    }

    fn of_block(&mut self, line: usize, key: &str, value: &'a str) -> Result<(), Message> {
        let index = self.blocks.len() - 1;
        let (operators, rules) = &mut self.blocks[index];
        match key {
            "conjunction" => operators.and = optional_operator(&T_NORMS, value)?,
            "disjunction" => operators.or = optional_operator(&S_NORMS, value)?,
            "implication" => operators.implication = optional_operator(&T_NORMS, value)?,
            "activation" if ["general", "none", ""].contains(&value.to_lowercase().as_str()) => {}
            // Version 5 wrote `activation` for the implication.
            "activation" => operators.implication = Some(operator(&T_NORMS, value)?),
            "rule" => rules.push((line, value)),
            _ => return Err(unsupported(key)),
        }
        Ok(())
    }
}

fn defuzzifier(value: &str, output: &mut Output) -> Result<(), Message> {
    let (name, option) = first_word(value);
    output.defuzzifier = operator(&DEFUZZIFIERS, name)?;
    if output.defuzzifier.is_weighted() {
        // Each term's shape says which of these it is.
        let is_known = ["", "automatic", "takagisugeno", "tsukamoto"].contains(&option.to_lowercase().as_str());
        return if is_known { Ok(()) } else { Err(unsupported(option)) };
    }
    if !option.is_empty() {
        let resolution = option.parse().ok().filter(|resolution| (1..=limits::RESOLUTION).contains(resolution));
        output.resolution = resolution.ok_or(message!("resolution-out-of-range", limit = limits::RESOLUTION))?;
    }
    Ok(())
}
