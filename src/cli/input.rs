//! Files and flag values from the command line.

use crate::code::Formulas;
use crate::files::stream::Source;
use crate::files::workbook::{self, Workbook};
use crate::files::{Corrections, Table, delimited, text, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::{Message, word};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use encoding_rs::Encoding;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::OnceLock;

/// What `--encoding` names. It holds for every file of the run.
pub static CODE_PAGE: OnceLock<&str> = OnceLock::new();

pub fn code_page(label: &str) -> Result<&'static str, String> {
    let known = || text::CODE_PAGES.map(str::to_owned).to_vec();
    let encoding = Encoding::for_label_no_replacement(label.as_bytes());
    encoding.map(Encoding::name).ok_or_else(|| say!("encoding-unknown", known = known()))
}

/// `book.xlsx#Sheet` names a sheet, unless there is a file of just that name.
fn with_sheet(path: &Path) -> (&Path, Option<&str>) {
    let text = path.to_str().filter(|_| !path.exists()).unwrap_or_default();
    let mut splits = text.match_indices('#').map(|(at, _)| (Path::new(&text[..at]), Some(&text[at + 1..])));
    splits.find(|(file, _)| file.is_file()).unwrap_or((path, None))
}

/// No more than `most`, since a pipe or a device has no size to ask for.
fn start_of(path: &Path, most: usize) -> Result<Vec<u8>, Message> {
    let unreadable = |error: std::io::Error| message!("file-unreadable", reason = error.to_string());
    let (file, mut bytes) = (File::open(path).map_err(unreadable)?, Vec::new());
    text::check_size(file.metadata().map_err(unreadable)?.len())?;
    file.take(most as u64).read_to_end(&mut bytes).map_err(unreadable)?;
    text::check_size(bytes.len() as u64).map(|()| bytes)
}

/// A file's text, or that of a workbook's sheet.
pub fn text_file(path: &Path, findings: &mut Findings) -> Option<String> {
    let (name, (file, sheet)) = (path.display().to_string(), with_sheet(path));
    let bytes = findings.check(start_of(file, limits::FILE_BYTES + 1), || Place::whole(&name))?;
    let text = match sheet {
        _ if workbook::is_archive(&bytes) => Workbook::open(&bytes).and_then(|book| book.text(book.find(sheet)?)),
        Some(_) => Err(message!("sheet-of-text")),
        None => return text::decode(&name, &bytes, CODE_PAGE.get().copied(), findings),
    };
    findings.check(text, || Place::whole(&name))
}

/// A text file is left where it is, to be read row by row.
pub fn long_table(path: &Path, findings: &mut Findings) -> Option<Source> {
    if path.is_file() && start_of(path, 4).is_ok_and(|start| !workbook::is_archive(&start)) {
        let corrections = Corrections { code_page: CODE_PAGE.get().map(|&name| name.to_owned()), ..Default::default() };
        return Some(Source::Corrected(Source::Path(path.to_owned()).into(), corrections));
    }
    text_file(path, findings).map(|text| Source::Text(text.into()))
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
