//! `telltale fuzzy fit`

use super::ModelFile;
use crate::cli::input;
use crate::cli::output::{Report, aligned};
use crate::engine::{FitToData, Question};
use crate::files::names;
use crate::findings::{Findings, Place};
use crate::fuzzy::fleet::{self, Fleet};
use crate::fuzzy::infer::Evaluator;
use crate::fuzzy::model::System;
use crate::fuzzy::{fit, wording};
use crate::words::Message;
use clap::Args;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::rc::Rc;

#[derive(Args)]
pub struct Fit {
    #[command(flatten)]
    model: ModelFile,
    #[arg(help = say!("help-data"))]
    data: PathBuf,
    #[arg(long, value_name = "COLUMN", help = say!("help-target"))]
    target: String,
    #[arg(long, value_name = "NAME", help = say!("help-output"))]
    output: Option<String>,
    #[arg(long, default_value_t = 1, help = say!("help-seed"))]
    seed: u32,
    #[arg(long, value_name = "FILE", help = say!("help-out"))]
    out: Option<PathBuf>,
}

impl Fit {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let (system, table) = self.model.read(findings).zip(input::table(&self.data, findings))?;
        let output = findings.check(self.output(&system), || Place::whole("--output"))?;
        let (fleet, measured) = Fleet::read(&table, &system, findings).zip(fleet::measured(
            &table,
            &self.target,
            &system.outputs[output].variable,
            findings,
        ))?;
        let examples = findings.check(fit::examples(&fleet, &measured), || table.whole())?;
        let expert = Evaluator { system: system.clone(), output, sampling: self.model.sampling };
        let fit = FitToData { expert, examples: examples.into(), seed: self.seed }.answer_now();
        let warnings = self.out.map_or(Some(Vec::new()), |path| super::write(&fit.system, &path, findings))?;
        Some(Report::new((system, fit), text, json).warning(warnings))
    }

    fn output(&self, system: &System) -> Result<usize, Message> {
        let known = || system.outputs.iter().map(|output| output.variable.name.as_str());
        let named = self
            .output
            .as_deref()
            .map_or((system.outputs.len() == 1).then_some(0), |name| names::Index::new(known()).find(name));
        named.ok_or_else(|| message!("output-unclear", names = known().map(str::to_owned).collect::<Vec<_>>()))
    }
}

fn text((before, fit): &(Rc<System>, fit::Fit)) -> Vec<String> {
    let without_data = say!("rules-without-data", count = fit.rules_without_data.len(), rules = before.rules.len());
    vec![wording::fit(fit), wording::fit_method(fit), aligned(&wording::changes(before, &fit.system)), without_data]
}

fn json((before, fit): &(Rc<System>, fit::Fit)) -> Value {
    let changes = wording::changes(before, &fit.system);
    json!({
        "error_before": fit.error_before,
        "error_cross_validated": fit.error_cross_validated,
        "error_constant": fit.error_constant,
        "error_fitted": fit.error_fitted,
        "rows": fit.rows,
        "folds": fit.folds,
        "changes": changes.rows()[1..],
        "rules_without_data": fit.rules_without_data.iter().map(|rule| rule + 1).collect::<Value>(),
    })
}
