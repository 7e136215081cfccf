//! `telltale sensors select`

use super::{ModelFiles, tolerance};
use crate::cli::input;
use crate::cli::output::{Report, add_estimate, aligned, labelled, object};
use crate::code::Ruler;
use crate::engine::{Choose, Question, Rank};
use crate::findings::Findings;
use crate::probability::Estimate;
use crate::sensors::assess::wrong_diagnosis;
use crate::sensors::select::{Aim, Choice, Found, Goal, Impasse, Ranking, Selection};
use crate::sensors::{Model, wording};
use crate::words::figures;
use clap::Args;
use serde_json::{Value, json};
use std::rc::Rc;
use std::time::Instant;

const SETS_LISTED: usize = 100;
const GOALS: [(&str, Goal); 3] = [("reliable", Goal::Reliable), ("fewest", Goal::Fewest), ("cheapest", Goal::Cheapest)];

#[derive(Args)]
pub struct Select {
    #[command(flatten)]
    files: ModelFiles,
    #[arg(long, value_name = "H", default_value_t = 0, value_parser = tolerance(), help = say!("help-tolerate"))]
    tolerate: u8,
    #[arg(long, default_value = "reliable", value_parser = input::one_of(GOALS), help = say!("help-goal"))]
    goal: Goal,
    #[arg(long, value_name = "S", default_value_t = 60.0, value_parser = input::seconds, help = say!("help-time-limit"))]
    time_limit: f64,
    #[arg(long, help = say!("help-all"))]
    all: bool,
}

struct Chosen {
    model: Rc<Model>,
    aim: Aim,
    found: Found,
    distance: u32,
    wrong_diagnosis: Estimate,
    ranking: Option<Ranking>,
}

struct Impossible {
    model: Rc<Model>,
    aim: Aim,
    impasse: Impasse,
    all: bool,
}

impl Select {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let model = self.files.model(findings)?;
        let aim = Aim { goal: self.goal, tolerance: self.tolerate };
        let start = Instant::now();
        let found = match (Choose { model: model.clone(), aim, seconds: Some(self.time_limit) }).answer_now() {
            Choice::Found(found) => found,
            Choice::Impossible(impasse) => {
                let cut = impasse.has_more.then(|| say!("pairs-cut", count = impasse.inseparable.len()));
                return Some(
                    Report::new(Impossible { model, aim, impasse, all: self.all }, Impossible::text, Impossible::json)
                        .warning(cut),
                );
            }
        };
        let seconds = (self.time_limit - start.elapsed().as_secs_f64()).max(0.0);
        let known = found.best.copies.clone();
        let (distance, wrong_diagnosis) =
            (Ruler::new(model.code(), &known).least(), wrong_diagnosis(&model.fitted(&known)));
        let ranking =
            self.all.then(|| Rank { model: model.clone(), aim, known, places: SETS_LISTED, seconds }.answer_now());

        let stopped = (!found.proved).then(|| say!("out-of-time", seconds = self.time_limit));
        let uncounted = ranking.as_ref().filter(|ranking| !ranking.complete).map(wording::ranking);
        let chosen = Chosen { model, aim, found, distance, wrong_diagnosis, ranking };
        Some(Report::new(chosen, Chosen::text, Chosen::json).warning(stopped).warning(uncounted))
    }
}

impl Chosen {
    fn text(&self) -> Vec<String> {
        let Self { model, found: Found { best, .. }, .. } = self;
        let sensors = wording::selection_sheet(model, &best.copies);
        let figures = [(say!("cost"), figures::plain(best.cost))].into_iter().chain(super::assess::main_figures(
            self.distance,
            best.loss,
            self.wrong_diagnosis,
        ));
        let mut paragraphs = vec![wording::found(model, self.aim, &self.found), aligned(&sensors), labelled(figures)];
        if let Some(ranking) = &self.ranking {
            paragraphs.extend([wording::ranking(ranking), aligned(&wording::ranking_sheet(model, ranking))]);
        }
        paragraphs
    }

    fn json(&self) -> Value {
        let mut report = selection(&self.model, &self.found.best);
        report["status"] = if self.found.proved { "optimal" } else { "stopped" }.into();
        report["distance"] = self.distance.into();
        report["bound"] = self.found.bound.into();
        add_estimate(&mut report, "wrong_diagnosis", self.wrong_diagnosis);
        if let Some(ranking) = &self.ranking {
            report["irredundant"] = ranking.complete.then_some(ranking.counted).into();
            report["complete"] = ranking.complete.into();
            report["ranking_proved"] = ranking.proved.into();
            report["sets"] = ranking.sets.iter().map(|set| selection(&self.model, set)).collect();
        }
        report
    }
}

fn selection(model: &Model, selection: &Selection) -> Value {
    json!({
        "sensors": object(model.names().zip(selection.copies.iter().copied()).filter(|&(_, copies)| copies > 0)),
        "count": selection.count,
        "cost": selection.cost,
        "reliability": selection.reliability(),
    })
}

impl Impossible {
    fn text(&self) -> Vec<String> {
        let Self { model, impasse, .. } = self;
        let remedy = impasse.remedy.iter().flat_map(|remedy| wording::remedy(model, remedy));
        let lower = impasse.reachable.map(|tolerance| say!("reachable", tolerance = tolerance));
        let start = [
            wording::impossible(model, self.aim.tolerance, impasse),
            aligned(&wording::inseparable_sheet(model, impasse)),
        ];
        start.into_iter().chain(remedy).chain(wording::forbidden(model, impasse)).chain(lower).collect()
    }

    fn json(&self) -> Value {
        let Self { model, impasse, .. } = self;
        let names = |states: &[usize]| model.code().state_names(states);
        let remedy = impasse.remedy.as_ref().map(|remedy| {
            json!({
                "merge": remedy.merges.iter().map(|group| names(group)).collect::<Value>(),
                "extra_copies": object(remedy.extra_copies.iter().map(|&(sensor, extra)| (model.name(sensor), extra))),
            })
        });
        let mut report = json!({
            "status": "impossible",
            "inseparable": impasse.inseparable.iter().map(|(states, _)| names(states)).collect::<Value>(),
            "remedy": remedy,
            "most_tolerated": impasse.reachable,
        });
        if self.all {
            (report["irredundant"], report["sets"], report["complete"]) = (0.into(), json!([]), true.into());
        }
        report
    }
}
