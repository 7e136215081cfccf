//! `telltale fuzzy …`

mod check;
mod eval;
mod fit;

use super::input;
use super::output::Report;
use crate::findings::{Findings, Place};
use crate::fuzzy::formats::{self, Format};
use crate::fuzzy::infer::Sampling;
use crate::fuzzy::model::System;
use crate::words::word;
use clap::{Args, Subcommand};
use serde_json::json;
use std::path::{Path, PathBuf};
use std::rc::Rc;

const SAMPLINGS: [(&str, Sampling); 3] =
    [("exact", Sampling::Exact), ("matlab", Sampling::Matlab), ("fuzzylite", Sampling::Fuzzylite)];

#[derive(Subcommand)]
pub enum Command {
    #[command(about = say!("help-eval"))]
    Eval(eval::Eval),
    #[command(about = say!("help-check"))]
    Check(ModelFile),
    #[command(about = say!("help-fit"))]
    Fit(fit::Fit),
    #[command(about = say!("help-convert"))]
    Convert {
        #[command(flatten)]
        model: ModelFile,
        #[arg(long, value_name = "FILE", help = say!("help-out"))]
        out: PathBuf,
    },
}

impl Command {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        match self {
            Self::Eval(command) => command.run(findings),
            Self::Check(model) => Some(check::report(model.read(findings)?)),
            Self::Fit(command) => command.run(findings),
            Self::Convert { model, out } => {
                let warnings = write(&*model.read(findings)?, &out, findings)?;
                let report = Report::new(
                    out.display().to_string(),
                    |name| vec![say!("written", name = name)],
                    |name| json!({ "written": name }),
                );
                Some(report.warning(warnings))
            }
        }
    }
}

#[derive(Args)]
pub struct ModelFile {
    #[arg(help = say!("help-model"))]
    model: PathBuf,
    #[arg(long, default_value = "exact", value_parser = input::one_of(SAMPLINGS), help = say!("help-sampling"))]
    sampling: Sampling,
}

impl ModelFile {
    fn read(&self, findings: &mut Findings) -> Option<Rc<System>> {
        let text = input::text_file(&self.model, findings)?;
        formats::read(&self.model.display().to_string(), &text, self.sampling.into(), findings).map(Rc::new)
    }
}

/// Writes in the format that the file's ending names, and gives what that format could not say.
fn write(system: &System, path: &Path, findings: &mut Findings) -> Option<Vec<String>> {
    let format = Format::ALL
        .into_iter()
        .find(|format| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case(format.extension())));
    let written =
        format.ok_or(message!("ending-unknown")).and_then(|format| format.write(system)).and_then(|written| {
            std::fs::write(path, &written.text)
                .map(|()| written)
                .map_err(|error| message!("file-unwritable", reason = error.to_string()))
        });
    let written = findings.check(written, || Place::whole(&path.display().to_string()))?;
    Some(written.losses.iter().chain(&written.remarks).map(word).collect())
}
