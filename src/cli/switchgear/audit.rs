//! `telltale switchgear audit`

use super::ModelFiles;
use crate::cli::input::{self, one_of};
use crate::cli::output::{Report, aligned, object};
use crate::engine::{AuditLog, Question};
use crate::files::times::DateOrder;
use crate::files::{Sheet, values};
use crate::findings::Findings;
use crate::switchgear::audit::{self, Coding, Episode, Settings};
use crate::switchgear::read::scheme;
use crate::switchgear::{Model, wording};
use crate::words::word;
use clap::Args;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::rc::Rc;

const ROWS_PRINTED: usize = 20;

#[derive(Args)]
pub struct Audit {
    #[command(flatten)]
    files: ModelFiles,
    #[arg(help = say!("help-log"))]
    log: PathBuf,
    #[arg(long, value_name = "S", default_value_t = 0.0, value_parser = input::seconds, help = say!("help-settle"))]
    settle: f64,
    #[arg(long, help = say!("help-positions"))]
    #[arg(value_parser = one_of([("single", Coding::Single), ("double", Coding::Double)]))]
    positions: Option<Coding>,
    #[arg(long, help = say!("help-dates"))]
    #[arg(value_parser = one_of([("day-first", DateOrder::DayFirst), ("month-first", DateOrder::MonthFirst)]))]
    dates: Option<DateOrder>,
    #[arg(long, value_name = "U", value_parser = threshold, help = say!("help-voltage-threshold"))]
    voltage_threshold: Option<f64>,
    #[arg(long, value_name = "I", value_parser = threshold, help = say!("help-current-threshold"))]
    current_threshold: Option<f64>,
}

fn threshold(text: &str) -> Result<f64, String> {
    values::typed_number(text).and_then(scheme::threshold).map_err(|cause| word(&cause))
}

struct Audited {
    model: Rc<Model>,
    audit: audit::Audit,
}

impl Audit {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let Self { files, log, settle, positions, dates, voltage_threshold, current_threshold } = self;
        let model = files.read(findings)?;
        let settings = Settings { settling: settle, coding: positions, dates, voltage_threshold, current_threshold };
        let (name, log) = (log.display().to_string(), input::long_table(&log, findings)?);
        let answer = AuditLog { model: model.clone(), name, log, settings }.answer_now();
        findings.absorb(answer.findings);
        let audit = answer.audit?;
        let warnings: Vec<String> = wording::audit_caveats(&audit).collect();
        Some(Report::new(Audited { model, audit }, Audited::text, Audited::json).warning(warnings))
    }
}

fn start_of(sheet: &Sheet) -> String {
    let table = aligned(&sheet.rows().iter().take(ROWS_PRINTED + 1).cloned().collect());
    match sheet.body().len().saturating_sub(ROWS_PRINTED) {
        0 => table,
        count => format!("{table}\n{}", say!("more-warnings", count = count)),
    }
}

impl Audited {
    fn text(&self) -> Vec<String> {
        let Self { model, audit } = self;
        let remarks = [
            audit.coding.map(wording::coding),
            (audit.ignored > 0).then(|| say!("episodes-ignored", count = audit.ignored)),
        ];
        let lines: Vec<String> =
            [wording::audited(model, audit)].into_iter().chain(remarks.into_iter().flatten()).collect();
        let mut paragraphs = vec![lines.join("\n"), start_of(&wording::estimate_sheet(model, audit))];
        if !audit.episodes.is_empty() {
            paragraphs.push(start_of(&wording::episode_sheet(model, audit, wording::duration)));
        }
        paragraphs
    }

    fn json(&self) -> Value {
        let Self { model, audit } = self;
        let episode = |episode: &Episode| {
            json!({
                "start": audit.time(episode.span[0]),
                "end": audit.time(episode.span[1]),
                "seconds": ((episode.span[1] - episode.span[0]) * 1e3).round() / 1e3,
                "snapshots": episode.snapshots,
                "reading": episode.reading.text(),
                "suspect": episode.suspect.map(|(channel, _)| &model.signals[channel].name),
                "probability": episode.suspect.map(|(_, chance)| chance),
            })
        };
        let estimates = audit.estimates.iter().map(|learnt| json!({ "error": learnt.error, "closed": learnt.closed }));
        json!({
            "snapshots": audit.snapshots,
            "different": audit.different,
            "contradictory": audit.contradictory,
            "blame": object(model.names().zip(audit.blame.iter().copied())),
            "episode_count": audit.episode_count,
            "episodes_ignored": audit.ignored,
            "episodes": audit.episodes.iter().map(episode).collect::<Value>(),
            "estimates": object(model.names().zip(estimates)),
            "positions": audit.coding,
        })
    }
}
