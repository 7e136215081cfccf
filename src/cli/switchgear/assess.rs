//! `telltale switchgear assess`

use super::ModelFiles;
use crate::cli::input;
use crate::cli::output::{Report, add_estimate, aligned, labelled, object};
use crate::code::Formulas;
use crate::engine::{AssessSignals, Question};
use crate::findings::Findings;
use crate::probability::Estimate;
use crate::sensors::wording::certainty;
use crate::switchgear::assess::{Assessment, MOST_TABULATED_CHANNELS, Reduction};
use crate::switchgear::{Model, wording};
use crate::words::figures;
use clap::Args;
use serde_json::{Value, json};
use std::rc::Rc;

const ADDITIONS_PRINTED: usize = 5;
/// Longer tables are given only as JSON.
const MOST_CHANNELS_PRINTED: usize = 6;

#[derive(Args)]
pub struct Assess {
    #[command(flatten)]
    files: ModelFiles,
    #[arg(long, default_value = "exact", value_parser = input::formulas(), help = say!("help-formulas"))]
    formulas: Formulas,
    #[arg(long, value_name = "P", value_parser = input::probability, help = say!("help-drop-below"))]
    drop_below: Option<f64>,
}

struct Assessed {
    model: Rc<Model>,
    assessment: Assessment,
    drop_below: Option<f64>,
}

impl Assess {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let model = self.files.read(findings)?;
        let assessment = AssessSignals { model: model.clone(), formulas: self.formulas }.answer_now();
        let warnings = [
            assessment.e2.is_none().then(|| wording::assessed(&model, &assessment)),
            assessment.samples.map(|count| say!("signals-sampled", count = count)),
            assessment.contradictory().is_none().then(|| say!("too-many-to-count")),
            assessment.tables.is_none().then(|| say!("tables-too-large", limit = MOST_TABULATED_CHANNELS)),
        ];
        let assessed = Assessed { model, assessment, drop_below: self.drop_below };
        Some(Report::new(assessed, Assessed::text, Assessed::json).warning(warnings.into_iter().flatten()))
    }
}

impl Assessed {
    fn reduction(&self) -> Option<Reduction> {
        Some(self.assessment.tables.as_ref()?.reduced(self.drop_below?))
    }

    fn text(&self) -> Vec<String> {
        let Self { model, assessment, .. } = self;
        let six_places: wording::Figure = |value| format!("{value:.6}");
        let estimate =
            |estimate: Estimate| format!("{} ({})", six_places(estimate.value), certainty(estimate, six_places));
        let figures = [
            (say!("consistent-count"), assessment.consistent.map(|count| figures::plain(count.into()))),
            (say!("contradictory-count"), assessment.contradictory().map(|count| figures::plain(count as f64))),
            (say!("e1"), assessment.e1.map(estimate)),
            (say!("e2"), assessment.e2.map(estimate)),
        ];
        let mut paragraphs = vec![wording::assessed(model, assessment)];
        if assessment.channels.is_empty() {
            return paragraphs;
        }
        paragraphs.push(labelled(figures.into_iter().filter_map(|(label, figure)| Some((label, figure?)))));
        paragraphs.push(aligned(&wording::channel_sheet(model, assessment)));
        if let Some(scheme) = model.scheme() {
            let rows = assessment.additions.iter().take(ADDITIONS_PRINTED);
            let rows = rows.map(|&(place, e2)| (wording::addition(scheme, place), figures::percent(e2)));
            paragraphs.push(labelled([(say!("one-more-indicator"), say!("e2"))].into_iter().chain(rows)));
        }
        if let Some(tables) = assessment.tables.as_ref().filter(|_| model.signals.len() <= MOST_CHANNELS_PRINTED) {
            paragraphs.push(aligned(&wording::state_sheet(model, tables, six_places)));
            paragraphs.push(aligned(&wording::contradiction_sheet(
                model,
                tables,
                self.drop_below.unwrap_or(0.0),
                six_places,
            )));
        }
        paragraphs.extend(self.reduction().map(|reduction| wording::reduction(&reduction, assessment.e2)));
        paragraphs
    }

    fn json(&self) -> Value {
        let Self { model, assessment, .. } = self;
        let mut report = json!({
            "channels": model.signals.len(),
            "consistent": assessment.consistent,
            "contradictory": assessment.contradictory(),
        });
        add_estimate(&mut report, "e1", assessment.e1);
        add_estimate(&mut report, "e2", assessment.e2);
        let by_channel = || model.names().zip(&assessment.channels);
        report["noticed"] = object(by_channel().map(|(name, figures)| (name, figures.noticed)));
        report["e2_without"] = object(by_channel().map(|(name, figures)| (name, figures.e2_without)));
        report["blind_spots"] = model.names_of(&assessment.blind_spots()).into();
        let additions = assessment.additions.iter().filter_map(|&(place, e2)| {
            let (kind, at) = wording::place(model.scheme()?, place);
            Some(json!({ "kind": kind.word(), "at": at, "e2": e2 }))
        });
        report["additions"] = additions.collect();
        let (tables, word) = (assessment.tables.as_ref(), |bits: u32| wording::combination(model, bits));
        let state = |state: &crate::switchgear::assess::State| {
            (
                word(state.combination),
                json!({ "prior": state.prior, "probability": state.probability, "masked": state.masked }),
            )
        };
        report["states"] = tables.map(|tables| object(tables.states.iter().map(state))).into();
        report["contradictions"] = tables
            .map(|tables| object(tables.contradictions.iter().map(|&(bits, chance)| (word(bits), chance))))
            .into();
        let reduction =
            |Reduction { dropped, kept, lost, e2 }| json!({ "dropped": dropped, "kept": kept, "lost": lost, "e2": e2 });
        report["reduction"] = self.reduction().map(reduction).into();
        report
    }
}
