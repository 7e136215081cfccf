//! `telltale fuzzy eval`

use super::ModelFile;
use crate::cli::input;
use crate::cli::output::{Report, Rows, object};
use crate::engine::{EvaluateFleet, Question};
use crate::files::Sheet;
use crate::findings::Findings;
use crate::fuzzy::fleet::{Fleet, Outcomes};
use crate::fuzzy::infer::Outcome;
use crate::fuzzy::model::System;
use crate::fuzzy::wording;
use crate::words::figures;
use clap::Args;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::rc::Rc;

#[derive(Args)]
pub struct Eval {
    #[command(flatten)]
    model: ModelFile,
    #[arg(help = say!("help-data"))]
    data: PathBuf,
}

struct Evaluated {
    system: Rc<System>,
    sheet: Sheet,
    outcomes: Outcomes,
}

impl Eval {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let (system, table) = self.model.read(findings).zip(input::table(&self.data, findings))?;
        let fleet = Rc::new(Fleet::read(&table, &system, findings)?);
        let outcomes = EvaluateFleet { system: system.clone(), fleet, sampling: self.model.sampling }.answer_now();
        let remarks: Vec<_> = system
            .outputs
            .iter()
            .zip(&outcomes)
            .flat_map(|(output, outcomes)| wording::remarks(&output.variable, outcomes))
            .collect();
        Some(
            Report::with_rows(Evaluated { system, sheet: table.sheet, outcomes }, Evaluated::text, Evaluated::json)
                .warning(remarks),
        )
    }
}

impl Evaluated {
    fn results(&self, row: usize) -> impl Iterator<Item = Option<f64>> {
        self.outcomes.iter().map(move |outcomes| outcomes[row - 1].and_then(Outcome::value))
    }

    fn text(self) -> (Vec<String>, Sheet) {
        let rows = self.sheet.body().map(|(index, row)| {
            let results =
                self.results(index).map(|result| result.map_or("-".to_owned(), |value| figures::ungrouped(value, 7)));
            row.cells().take(self.sheet.width()).map(str::to_owned).chain(results)
        });
        (Vec::new(), Sheet::of(wording::headings(&self.system, &self.sheet), rows))
    }

    fn json(self) -> (Value, Rows) {
        let (headings, width) = (wording::headings(&self.system, &self.sheet), self.sheet.width());
        let rows = (1..self.sheet.height()).map(move |index| {
            let given = self.sheet.rows()[index].cells().take(width).map(Value::from);
            object(headings.iter().zip(given.chain(self.results(index).map(Value::from))))
        });
        (json!({}), Box::new(rows))
    }
}
