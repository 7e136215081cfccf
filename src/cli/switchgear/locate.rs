//! `telltale switchgear locate`

use super::ModelFiles;
use crate::cli::input;
use crate::cli::output::{Report, aligned, labelled, object};
use crate::code::{Formulas, Reading};
use crate::engine::{self, Imply, Question};
use crate::findings::{Findings, Place};
use crate::switchgear::locate::{Located, Standing};
use crate::switchgear::{Model, wording};
use crate::words::figures;
use clap::Args;
use serde_json::{Value, json};
use std::rc::Rc;

const ROWS_PRINTED: usize = 8;

#[derive(Args)]
pub struct Locate {
    #[command(flatten)]
    files: ModelFiles,
    #[arg(long, value_name = "R", help = say!("help-signals"))]
    reading: String,
    #[arg(long, default_value = "exact", value_parser = input::formulas(), help = say!("help-formulas"))]
    formulas: Formulas,
}

struct Found {
    model: Rc<Model>,
    reading: Reading,
    located: Located,
    unchecked: Vec<usize>,
    /// The published formulas have the significance in the probabilities already.
    by_significance: Option<Vec<(usize, f64)>>,
}

impl Locate {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let model = self.files.read(findings)?;
        let reading =
            findings.check(Reading::parse(&self.reading, model.signals.len()), || Place::whole("--reading"))?;
        let located =
            engine::Locate { model: model.clone(), reading: reading.clone(), formulas: self.formulas }.answer_now();
        let unchecked = Imply { model: model.clone(), readings: located.credible(&reading) }.answer_now().unchecked;
        let by_significance = (self.formulas == Formulas::Exact).then(|| located.ranked_suspects(Some(&model)));
        let warnings = [
            wording::standing_caveat(located.standing),
            located.explanations.is_empty().then(|| say!("located-unexplained")),
        ];
        let found = Found { model, reading, located, unchecked, by_significance };
        Some(Report::new(found, Found::text, Found::json).warning(warnings.into_iter().flatten()))
    }
}

impl Found {
    fn text(&self) -> Vec<String> {
        let Self { model, reading, located, .. } = self;
        let clashes = located.clashes.iter().map(|clash| wording::clash(model, reading, clash));
        let mut paragraphs = vec![
            [wording::located(model, located)]
                .into_iter()
                .chain(clashes)
                .chain(wording::doubts(model, located))
                .collect::<Vec<_>>()
                .join("\n"),
        ];
        if !located.explanations.is_empty() {
            let rows = located.distinct().take(ROWS_PRINTED);
            paragraphs.push(labelled(
                rows.map(|found| (figures::percent(found.probability), wording::explanation(model, reading, found))),
            ));
            let mut suspects = self.by_significance.clone().unwrap_or_else(|| located.ranked_suspects(None));
            suspects.truncate(ROWS_PRINTED);
            let formulas = if self.by_significance.is_some() { Formulas::Exact } else { Formulas::Published };
            paragraphs.push(aligned(&wording::suspect_sheet(model, reading, &suspects, formulas)));
        }
        paragraphs
            .extend((!self.unchecked.is_empty()).then(|| say!("unchecked", names = model.names_of(&self.unchecked))));
        paragraphs.push(say!("no-substitute"));
        paragraphs
    }

    fn json(&self) -> Value {
        let Self { model, reading, located, .. } = self;
        let name = |channel: usize| model.signals[channel].name.as_str();
        let explanations = located
            .explanations
            .iter()
            .map(|found| json!({ "wrong": model.names_of(&found.wrong), "probability": found.probability }));
        let clashes = located
            .clashes
            .iter()
            .map(|clash| json!({ "channels": model.names_of(clash), "text": wording::clash(model, reading, clash) }));
        json!({
            "contradictory": located.is_contradictory,
            "explanations": explanations.collect::<Value>(),
            "suspects": object(located.suspects.iter().map(|&(channel, chance)| (name(channel), chance))),
            "by_significance": self.by_significance.as_ref().map(|ranked| ranked.iter().map(|&(at, _)| name(at)).collect::<Value>()),
            "clashes": clashes.collect::<Value>(),
            "unchecked": model.names_of(&self.unchecked),
            "exact": located.standing != Standing::Searched,
        })
    }
}
