//! `telltale sensors assess`

use super::Fitted;
use crate::cli::output::{Report, add_estimate, aligned, labelled, object};
use crate::code::Code;
use crate::engine::{self, FindDisagreements, Question};
use crate::findings::Findings;
use crate::probability::Estimate;
use crate::sensors::assess::{Assessment, MOST_CONFUSED_STATES};
use crate::sensors::disagreements::Disagreements;
use crate::sensors::wording;
use crate::words::figures;
use clap::Args;
use serde_json::{Value, json};
use std::rc::Rc;

#[derive(Args)]
pub struct Assess {
    #[command(flatten)]
    set: Fitted,
}

struct Assessed {
    code: Rc<Code>,
    assessment: Assessment,
    tolerance: u8,
    disagreements: Disagreements,
}

impl Assess {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let (model, copies) = self.set.read(findings)?;
        let code = Rc::new(model.fitted(&copies));
        let assessment = engine::Assess { code: code.clone() }.answer_now();
        let tolerance = self.set.tolerance(assessment.distance);
        let disagreements = FindDisagreements { code: code.clone(), tolerance }.answer_now();
        let warnings = [
            assessment.wrong_diagnosis.interval.map(|_| say!("assessment-sampled")),
            assessment.confusion.is_none().then(|| say!("confusion-too-large", limit = MOST_CONFUSED_STATES)),
        ];
        let assessed = Assessed { code, assessment, tolerance, disagreements };
        Some(Report::new(assessed, Assessed::text, Assessed::json).warning(warnings.into_iter().flatten()))
    }
}

fn with_certainty(estimate: Estimate, figure: impl Fn(f64) -> String) -> String {
    format!("{} ({})", figure(estimate.value), wording::certainty(estimate, &figure))
}

pub fn main_figures(distance: u32, loss: f64, wrong_diagnosis: Estimate) -> [(String, String); 3] {
    [
        (say!("distance"), distance.to_string()),
        (say!("reliability"), figures::percent_short_of_one(-(-loss).exp_m1())),
        (say!("wrong-diagnosis"), with_certainty(wrong_diagnosis, figures::odds)),
    ]
}

impl Assessed {
    fn text(&self) -> Vec<String> {
        let Self { code, assessment, disagreements, .. } = self;
        let bits = |bits: f64| say!("bits", value = figures::significant(bits, 5));
        let entropies = [
            (say!("entropy"), bits(assessment.entropy)),
            (say!("information"), with_certainty(assessment.information, bits)),
        ];
        let main = main_figures(assessment.distance, assessment.loss, assessment.wrong_diagnosis);
        let mut paragraphs = vec![labelled(main.into_iter().chain(entropies))];
        if let Some(matrix) = &assessment.confusion {
            paragraphs.push(aligned(&wording::confusion_sheet(code, matrix, figures::percent)));
        }
        paragraphs.push(wording::disagreements(disagreements, self.tolerance));
        if disagreements.found > 0 {
            paragraphs.push(aligned(&wording::verdict_sheet(code, &disagreements.listed)));
        }
        paragraphs
    }

    fn json(&self) -> Value {
        let Self { code, assessment, disagreements, .. } = self;
        let by_state = |cells: Vec<Value>| object(code.states().iter().zip(cells));
        let row = |chances: &Vec<f64>| by_state(chances.iter().map(|&chance| chance.into()).collect());
        let listed = disagreements.listed.iter().map(|(reading, verdict)| {
            json!({
                "reading": reading.text(),
                "nearest": code.state_names(&verdict.nearest),
                "most_probable": code.state_names(&verdict.most_probable),
            })
        });
        let mut report = json!({
            "distance": assessment.distance,
            "reliability": (-assessment.loss).exp(),
            "entropy": assessment.entropy,
        });
        add_estimate(&mut report, "right_diagnosis", assessment.wrong_diagnosis.taken_from(1.0));
        add_estimate(&mut report, "wrong_diagnosis", assessment.wrong_diagnosis);
        add_estimate(&mut report, "information", assessment.information);
        report["confusion"] =
            assessment.confusion.as_ref().map(|matrix| by_state(matrix.iter().map(row).collect())).into();
        report["disagreements"] = json!({
            "found": disagreements.found,
            "complete": disagreements.complete,
            "readings": listed.collect::<Value>(),
        });
        report
    }
}
