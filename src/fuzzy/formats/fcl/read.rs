//! IEC 61131-7, with what jFuzzyLogic and fuzzylite add to it.

use crate::files::names;
use crate::fuzzy::formats::builder::{self, Builder, Declared, Operators, operator, optional_operator, unsupported};
use crate::fuzzy::formats::rule_text::RuleReader;
use crate::fuzzy::formats::tokens::Tokens;
use crate::fuzzy::formats::vocabulary::{self, DEFUZZIFIERS, S_NORMS, T_NORMS};
use crate::fuzzy::model::{Kind, SNorm, Shape, Subject};
use crate::limits;
use crate::order::distinct;
use crate::words::Message;

const SECTIONS: [&str; 7] =
    ["var_input", "var_output", "fuzzify", "defuzzify", "ruleblock", "function_block", "end_function_block"];
const STATEMENTS: [&str; 12] =
    ["term", "range", "method", "accu", "default", "lock", "enabled", "and", "or", "act", "rule", ""];
const ENDS: [&str; 4] = ["end_var", "end_fuzzify", "end_defuzzify", "end_ruleblock"];

pub fn is_keyword(word: &str) -> bool {
    SECTIONS.iter().chain(&STATEMENTS).chain(&ENDS).any(|keyword| keyword.eq_ignore_ascii_case(word))
}

#[derive(Default)]
struct RuleBlock<'a> {
    name: &'a str,
    and: Option<crate::fuzzy::model::TNorm>,
    or: Option<SNorm>,
    implication: Option<crate::fuzzy::model::TNorm>,
    accumulation: Option<(usize, SNorm)>,
    /// Where each rule starts. They are read once every variable is known.
    rules: Vec<Tokens<'a>>,
}

struct Reader<'a, 'b, 'c> {
    tokens: Tokens<'a>,
    builder: &'b mut Builder<'c>,
    /// Each with whether it has an ACCU yet.
    variables: Vec<(Declared, bool)>,
    blocks: Vec<RuleBlock<'a>>,
}

pub fn read(text: &str, builder: &mut Builder) {
    let mut reader = Reader { tokens: Tokens::new(text, 1), builder, variables: Vec::new(), blocks: Vec::new() };
    let structure = reader.sections();
    if reader.builder.check(reader.tokens.line(), structure).is_some() {
        reader.finish();
    }
}

impl<'a> Reader<'a, '_, '_> {
    fn optional_name(&mut self) -> &'a str {
        if is_keyword(self.tokens.peek()) { "" } else { self.tokens.take() }
    }

    fn sections(&mut self) -> Result<(), Message> {
        if self.tokens.accept("function_block") {
            self.builder.system.name = self.optional_name().to_owned();
        }
        while !self.tokens.is_at(&["", "end_function_block"]) {
            if !self.tokens.is_at(&SECTIONS[..5]) {
                return Err(unsupported(self.tokens.peek()));
            }
            match self.tokens.take().to_lowercase().as_str() {
                section @ ("var_input" | "var_output") => {
                    self.until("end_var", |reader| reader.declaration(section == "var_output"))?
                }
                "ruleblock" => {
                    let mut block = RuleBlock { name: self.optional_name(), ..RuleBlock::default() };
                    self.until("end_ruleblock", |reader| reader.of_block(&mut block))?;
                    self.blocks.push(block);
                }
                section => {
                    let variable = self.variable(section == "defuzzify")?;
                    self.until(&format!("end_{section}"), |reader| reader.of_variable(variable))?;
                }
            }
        }
        self.tokens.take();
        if self.tokens.is_at(&[""]) { Ok(()) } else { Err(message!("second-function-block")) }
    }

    /// Reads statements up to a section's end. After a faulty one it goes on with the next.
    fn until(&mut self, end: &str, mut statement: impl FnMut(&mut Self) -> Result<(), Message>) -> Result<(), Message> {
        while !(self.tokens.is_at(&ENDS)
            || self.tokens.is_at(&SECTIONS)
            || self.tokens.is_at(&[""])
            || self.builder.has_given_up())
        {
            let line = self.tokens.line();
            let read = statement(self);
            if self.builder.check(line, read).is_none() {
                self.skip_to(&[";", "term", "rule"]);
            }
            self.tokens.accept(";");
        }
        self.tokens.expect(&end.to_uppercase())
    }

    fn skip_to(&mut self, words: &[&str]) {
        while !(self.tokens.is_at(words) || self.tokens.is_at(&ENDS) || self.tokens.is_at(&[""])) {
            self.tokens.take();
        }
    }

    fn declaration(&mut self, is_output: bool) -> Result<(), Message> {
        loop {
            let (line, name) = (self.tokens.line(), self.tokens.take());
            if self.variables.len() == limits::VARIABLES {
                return Err(message!("too-many-variables", limit = limits::VARIABLES));
            }
            self.variables.push((Declared::new(line, name, is_output), false));
            if !self.tokens.accept(",") {
                break;
            }
        }
        self.tokens.expect(":")?;
        let kind = self.tokens.name()?;
        if ["real", "lreal", "int"].contains(&kind.to_lowercase().as_str()) { Ok(()) } else { Err(unsupported(kind)) }
    }

    fn variable(&mut self, is_output: bool) -> Result<usize, Message> {
        let name = self.tokens.peek();
        let index =
            names::Index::new(self.variables.iter().map(|(declared, _)| declared.output.variable.name.as_str()))
                .find(name);
        let index = index.filter(|&index| self.variables[index].0.is_output == is_output);
        let section = if is_output { "VAR_OUTPUT" } else { "VAR_INPUT" };
        index
            .inspect(|_| _ = self.tokens.take())
            .ok_or_else(|| message!("undeclared", name = crate::files::values::shortened(name), section = section))
    }

    /// A statement's first word, and the sign after it unless a name comes first.
    fn keyword(&mut self) -> Result<String, Message> {
        let word = self.tokens.take();
        if !STATEMENTS.iter().any(|known| known.eq_ignore_ascii_case(word)) {
            return Err(unsupported(word));
        }
        _ = self.tokens.accept(":=") || self.tokens.accept(":");
        Ok(word.to_lowercase())
    }

    fn of_variable(&mut self, index: usize) -> Result<(), Message> {
        let (line, keyword) = (self.tokens.line(), self.keyword()?);
        let (tokens, (declared, has_accumulation)) = (&mut self.tokens, &mut self.variables[index]);
        match (keyword.as_str(), declared.is_output) {
            ("term", _) => {
                let name = tokens.name()?;
                let shape = tokens.expect(":=").and_then(|()| shape(tokens));
                declared.add_term(line, name, shape.as_ref().ok().cloned());
                shape?;
            }
            ("range", _) => declared.range = builder::range(&bracketed(tokens, "..")?)?,
            ("enabled", _) => tokens.accept("true").then_some(()).ok_or_else(|| unsupported("ENABLED : FALSE"))?,
            ("lock", _) => loop {
                match tokens.name()?.to_lowercase().as_str() {
                    "range" => declared.output.variable.clamped = true,
                    "previous" => declared.output.keeps_last = true,
                    other => return Err(unsupported(other)),
                }
                if !tokens.accept("|") {
                    break;
                }
            },
            ("method", true) => declared.output.defuzzifier = operator(&DEFUZZIFIERS, tokens.name()?)?,
            ("accu", true) => {
                declared.output.aggregation = optional_operator(&S_NORMS, tokens.name()?)?.unwrap_or(SNorm::Sum);
                *has_accumulation = true;
            }
            ("default", true) if tokens.accept("nc") => declared.output.keeps_last = true,
            ("default", true) => {
                declared.output.default = builder::optional_number(tokens.name()?)?;
                if tokens.accept("|") {
                    tokens.expect("NC")?;
                    declared.output.keeps_last = true;
                }
            }
            _ => return Err(unsupported(&keyword.to_uppercase())),
        }
        Ok(())
    }

    fn of_block(&mut self, block: &mut RuleBlock<'a>) -> Result<(), Message> {
        let (line, keyword) = (self.tokens.line(), self.keyword()?);
        match keyword.as_str() {
            "and" => block.and = optional_operator(&T_NORMS, self.tokens.name()?)?,
            "or" => block.or = optional_operator(&S_NORMS, self.tokens.name()?)?,
            "act" => block.implication = optional_operator(&T_NORMS, self.tokens.name()?)?,
            "accu" => block.accumulation = Some((line, operator(&S_NORMS, self.tokens.name()?)?)),
            "enabled" => self.tokens.accept("true").then_some(()).ok_or_else(|| unsupported("ENABLED : FALSE"))?,
            "rule" if block.rules.len() > limits::RULES => {
                return Err(message!("too-many-rules", limit = limits::RULES));
            }
            "rule" => {
                if !self.tokens.is_at(&["if"]) {
                    self.tokens.name()?;
                    self.tokens.expect(":")?;
                }
                block.rules.push(self.tokens.clone());
                self.skip_to(&[";", "rule"]);
            }
            _ => return Err(unsupported(&keyword.to_uppercase())),
        }
        Ok(())
    }

    fn finish(self) {
        let Self { builder, variables, blocks, .. } = self;
        let mut has_accumulation: Vec<bool> =
            variables.iter().filter(|(declared, _)| declared.is_output).map(|(_, has)| *has).collect();
        let mut variables: Vec<Declared> = variables.into_iter().map(|(declared, _)| declared).collect();
        // A bare number is a singleton. Only a weighted output takes it as a number.
        for declared in
            variables.iter_mut().filter(|declared| !(declared.is_output && declared.output.defuzzifier.is_weighted()))
        {
            for shape in declared.output.variable.terms.iter_mut().map(|term| &mut term.shape) {
                if let (Kind::Constant, &[at]) = (shape.kind, &shape.parameters[..]) {
                    *shape = Shape::new(Kind::Rectangle, [at, at]);
                }
            }
        }
        builder.refuse_repeated_terms(&variables);
        builder.declare(variables);

        let declared = builder.system.clone();
        let reader = RuleReader::new(&declared);
        for block in blocks {
            let first = builder.system.rules.len();
            builder.add_block(block.operators());
            for mut tokens in block.rules {
                if builder.has_given_up() {
                    return;
                }
                let (line, parsed) = (tokens.line(), reader.rule(&mut tokens));
                if parsed.as_ref().is_ok_and(|parsed| parsed.mixes_and_with_or) {
                    builder.warn(line, message!("and-before-or"));
                }
                builder.add_rule(line, parsed.map(|parsed| parsed.rule));
            }
            if let Some((line, norm)) = block.accumulation {
                accumulate(builder, first, norm, line, &mut has_accumulation);
            }
        }
    }
}

impl RuleBlock<'_> {
    /// Naming AND or OR alone implies its partner.
    fn operators(&self) -> Operators {
        let usual = Operators::usual(self.name);
        let partner_of_or = T_NORMS.iter().map(|entry| entry.item).find(|and| Some(and.partner()) == self.or);
        Operators {
            and: self.and.or(partner_of_or).or(usual.and),
            or: self.or.or(self.and.map(|and| and.partner())).or(usual.or),
            implication: self.implication.or(usual.implication),
            ..usual
        }
    }
}

/// A block's ACCU is that of the outputs which its rules conclude.
fn accumulate(builder: &mut Builder, first_rule: usize, norm: SNorm, line: usize, has_accumulation: &mut [bool]) {
    let conclusions = builder.system.rules[first_rule..].iter().flat_map(|rule| &rule.conclusions);
    for subject in distinct(conclusions.map(|conclusion| conclusion.subject)) {
        let Subject::Output(index) = subject else { continue };
        let output = &mut builder.system.outputs[index];
        let is_other = std::mem::replace(&mut output.aggregation, norm) != norm;
        if std::mem::replace(&mut has_accumulation[index], true) && is_other {
            let cause = message!("accumulations-differ", name = &output.variable.name);
            builder.check::<()>(line, Err(cause));
        }
    }
}

fn bracketed(tokens: &mut Tokens, between: &str) -> Result<[f64; 2], Message> {
    let is_bracketed = tokens.accept("(");
    let first = tokens.number()?;
    tokens.expect(between)?;
    let second = tokens.number()?;
    if is_bracketed {
        tokens.expect(")")?;
    }
    Ok([first, second])
}

fn shape(tokens: &mut Tokens) -> Result<Shape, Message> {
    if let Ok(constant) = tokens.number() {
        return Ok(Shape::new(Kind::Constant, [constant]));
    }
    let mut numbers = Vec::new();
    if !tokens.is_at(&["("]) {
        let name = tokens.name()?;
        while vocabulary::find_shape(name).is_some() && !tokens.is_at(&[";"]) && !is_keyword(tokens.peek()) {
            numbers.push(tokens.number()?);
        }
        return builder::shape_with_height(name, numbers);
    }
    while tokens.is_at(&["("]) {
        numbers.extend(bracketed(tokens, ",")?);
        tokens.accept(",");
    }
    Ok(match numbers[..] {
        [a, 0.0, b, 1.0, c, 0.0] => Shape::new(Kind::Triangle, [a, b, c]),
        [a, 0.0, b, 1.0, c, 1.0, d, 0.0] => Shape::new(Kind::Trapezoid, [a, b, c, d]),
        _ => Shape::new(Kind::Points, numbers),
    })
}
