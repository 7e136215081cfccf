//! Files and flag values from the command line.

use crate::code::Formulas;
use crate::files::{Table, delimited, text, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::word;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::fs::File;
use std::io::Read;
use std::path::Path;

pub fn text_file(path: &Path, findings: &mut Findings) -> Option<String> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    // A pipe or a device has no size to ask for, so read one byte past the limit.
    let read = File::open(path).and_then(|file| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    let size = read.map_err(|error| message!("file-unreadable", reason = error.to_string()));
    findings.check(size.and_then(|size| text::check_size(size as u64)), || Place::whole(&name))?;
    text::decode(&name, &bytes, findings)
}

pub fn table(path: &Path, findings: &mut Findings) -> Option<Table> {
    delimited::read(&path.display().to_string(), &text_file(path, findings)?, findings)
}

/// The outer `None` is a refusal, the inner one a file that was not asked for.
pub fn optional_table(path: Option<&Path>, findings: &mut Findings) -> Option<Option<Table>> {
    path.map_or(Some(None), |path| table(path, findings).map(Some))
}

pub fn seconds(text: &str) -> Result<f64, String> {
    match values::stored_number(text) {
        Ok(seconds) if seconds >= 0.0 => Ok(seconds),
        Ok(_) => Err(say!("negative", value = text)),
        Err(cause) => Err(word(&cause)),
    }
}

pub fn probability(text: &str) -> Result<f64, String> {
    values::typed_probability(text).map_err(|cause| word(&cause))
}

/// A flag that takes one of a few words.
pub fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    choices: [(&'static str, T); N],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.map(|(name, _)| name))
        .map(move |given| choices.iter().find(|(name, _)| *name == given).unwrap_or(&choices[0]).1)
}

pub fn formulas() -> impl TypedValueParser<Value = Formulas> {
    one_of([("exact", Formulas::Exact), ("published", Formulas::Published)])
}
