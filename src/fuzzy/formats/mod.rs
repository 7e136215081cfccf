//! The model files of other tools: `.fis` (MATLAB, Octave), `.fll` (fuzzylite) and `.fcl` (IEC 61131-7).
//!
//! A construct that is not supported is refused with its name and line, never skipped.

mod builder;
mod fcl;
mod fis;
mod fll;
mod rule_text;
#[cfg(test)]
mod tests;
mod tokens;
pub mod vocabulary;
mod writing;

pub use writing::Written;

use super::infer::Sampling;
use super::model::System;
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;
use builder::Builder;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Fis,
    Fll,
    Fcl,
}

/// fuzzylite reads a `.fis` file's hedges and surplus parameters in its own way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialect {
    Usual,
    Fuzzylite,
}

impl From<Sampling> for Dialect {
    fn from(sampling: Sampling) -> Self {
        if sampling == Sampling::Fuzzylite { Self::Fuzzylite } else { Self::Usual }
    }
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Fis, Self::Fll, Self::Fcl];

    pub fn extension(self) -> &'static str {
        ["fis", "fll", "fcl"][self as usize]
    }

    /// Goes by the first line that only one format could have.
    pub fn of(text: &str) -> Option<Self> {
        const STARTS: [(&str, Format); 7] = [
            ("[system]", Format::Fis),
            ("[interface]", Format::Fis),
            ("engine:", Format::Fll),
            ("inputvariable:", Format::Fll),
            ("outputvariable:", Format::Fll),
            ("function_block", Format::Fcl),
            ("var_input", Format::Fcl),
        ];
        text.lines().take(10_000).find_map(|line| {
            let starts =
                |start: &str| line.trim_start().get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start));
            STARTS.into_iter().find(|(start, _)| starts(start)).map(|(_, format)| format)
        })
    }

    /// Fails if a rule or an operator cannot be written at all. Lesser losses are named in the result.
    pub fn write(self, system: &System) -> Result<Written, Message> {
        match self {
            Self::Fis => fis::write(system),
            Self::Fll => fll::write(system),
            Self::Fcl => fcl::write(system),
        }
    }
}

/// Terms and blocks have no limits of their own, and each takes many times the room of its text.
fn check_size(text: &str) -> Result<(), Message> {
    let statements = || text.split(['\n', ';']).filter(|statement| !statement.trim().is_empty());
    if text.len() > limits::FUZZY_MEGABYTES * 1_000_000 {
        Err(message!("file-too-large", limit = limits::FUZZY_MEGABYTES))
    } else if statements().nth(limits::FUZZY_STATEMENTS).is_some() {
        Err(message!("too-many-statements", limit = limits::FUZZY_STATEMENTS, rules = limits::RULES))
    } else {
        Ok(())
    }
}

pub fn read(name: &str, text: &str, dialect: Dialect, findings: &mut Findings) -> Option<System> {
    let format = check_size(text).and_then(|()| Format::of(text).ok_or(message!("not-a-model")));
    let format = findings.check(format, || Place::whole(name))?;
    let mut builder = Builder::new(name, findings);
    match format {
        Format::Fis => fis::read(text, dialect, &mut builder),
        Format::Fll => fll::read(text, &mut builder),
        Format::Fcl => fcl::read(text, &mut builder),
    }
    builder.finish()
}
