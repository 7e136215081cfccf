//! `telltale units`

use super::input;
use super::output::{Report, aligned};
use crate::engine::{CompareChecks, FollowShares, Question, RankUnits, TraceShares};
use crate::files::{Sheet, names};
use crate::findings::{Findings, Place};
use crate::probability::search::Longest;
use crate::units::matrix::{Matrix, Shares, UNNOTICED};
use crate::units::model::Unit;
use crate::units::{Comparison, Course, Flow, Model, Scheme, WeakPoints, format, wording};
use crate::words::{Message, figures};
use clap::Args;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::rc::Rc;

#[derive(Args)]
pub struct Command {
    #[arg(help = say!("units-help-model"))]
    model: PathBuf,
    #[arg(long, value_name = "NAME", help = say!("units-help-unit"))]
    unit: Option<String>,
    #[arg(long, help = say!("units-help-over-time"))]
    over_time: bool,
}

struct Solved {
    model: Rc<Model>,
    flow: Flow,
    weak: WeakPoints,
    longest: Option<Longest>,
    course: Option<Course>,
    chosen: Option<(Unit, Comparison)>,
}

fn find_unit(model: &Model, name: &str) -> Result<(usize, Unit), Message> {
    let mut named = model.structure.units().enumerate().filter(|(_, unit)| unit.name == name);
    match (named.next(), named.next()) {
        (Some((index, unit)), None) => Ok((index, unit.clone())),
        (Some(_), Some(_)) => Err(message!("name-repeated", name = name)),
        (None, _) => {
            let known = model.structure.units().map(|unit| unit.name.as_str());
            Err(names::with_suggestion(message!("units-unit-unknown", name = name), name, known))
        }
    }
}

impl Command {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let text = input::text_file(&self.model, findings)?;
        let model = Rc::new(format::read(&self.model.display().to_string(), &text, findings)?);
        let chosen = self.unit.map(|name| find_unit(&model, &name)).transpose();
        let chosen = findings.check(chosen, || Place::whole("--unit"))?;
        let course =
            (self.over_time || model.target.is_some()).then(|| TraceShares { model: model.clone() }.answer_now());
        let longest = course.as_ref().and_then(|course| course.longest);
        let warning = longest.filter(|longest| longest.hours().is_none()).map(|_| wording::longest(&model, longest));
        let solved = Solved {
            flow: FollowShares { model: model.clone() }.answer_now(),
            weak: RankUnits { model: model.clone() }.answer_now(),
            longest,
            course: course.filter(|_| self.over_time),
            chosen: chosen
                .map(|(index, unit)| (unit, CompareChecks { model: model.clone(), unit: index }.answer_now())),
            model,
        };
        Some(Report::new(solved, Solved::text, Solved::json).warning(warning))
    }
}

/// The three shares, and more keys after them.
fn shares([right, flagged, unnoticed]: Shares, more: impl IntoIterator<Item = (&'static str, Value)>) -> Value {
    let mut object = json!({ "right": right, "flagged": flagged, "unnoticed": unnoticed });
    more.into_iter().for_each(|(key, value)| object[key] = value);
    object
}

impl Solved {
    fn text(&self) -> Vec<String> {
        let Self { model, flow, weak, .. } = self;
        let mut paragraphs =
            vec![wording::answer(model, flow.output()[UNNOTICED], Some(weak)), wording::assumptions(model)];
        paragraphs.extend(self.longest.map(|longest| wording::longest(model, Some(longest))));
        paragraphs.push(aligned(&wording::links(model, flow, wording::shares)));
        paragraphs.extend([wording::weakest(model, weak), aligned(&wording::weak_points(model, weak))]);
        if let Some(course) = &self.course {
            let rows = course
                .points
                .iter()
                .map(|&(hours, shares)| [figures::significant(hours, 3)].into_iter().chain(wording::shares(shares)));
            paragraphs.push(aligned(&Sheet::of([say!("units-hours")].into_iter().chain(wording::conditions()), rows)));
        }
        if let Some((unit, comparison)) = &self.chosen {
            paragraphs.push(wording::best_scheme(unit, comparison));
            let tables = [
                wording::comparison(comparison),
                wording::matrix(unit, model.time),
                wording::truth_table(unit, model.time),
            ];
            paragraphs.extend(tables.iter().map(aligned));
        }
        paragraphs
    }

    fn json(&self) -> Value {
        let (output @ [right, flagged, _], names) = (self.flow.output(), wording::unit_names(&self.model));
        let blocks = self.model.structure.blocks().zip(&self.flow.passages).map(|(block, passage)| {
            let limit = passage.limit.map(|limit| ("limit", shares(limit, [])));
            shares(passage.leaving, [("block", wording::name(block).into())].into_iter().chain(limit))
        });
        let weak_points = self.weak.ranked.iter().map(|point| {
            let [unit, checker] = point.unnoticed;
            json!({ "unit": names[point.unit], "with_perfect_unit": unit, "with_perfect_checker": checker })
        });
        let always = [
            ("trust", (right + flagged).min(1.0).into()),
            ("blocks", blocks.collect()),
            ("weak_points", weak_points.collect()),
        ];
        let mut object = shares(output, always);
        if let Some(longest) = self.longest {
            object["longest_time"] = longest.hours().into();
        }
        if let Some(course) = &self.course {
            object["over_time"] =
                course.points.iter().map(|&(hours, at)| shares(at, [("time", hours.into())])).collect();
        }
        if let Some((unit, comparison)) = &self.chosen {
            object["matrix"] = json!(Matrix::of_unit(unit, self.model.time).0);
            for outcome in comparison {
                let key = match outcome.scheme {
                    Scheme::Unchecked => "no_check",
                    Scheme::Checker => "checker",
                    Scheme::Duplicated => "duplication",
                };
                object["comparison"][key] = shares(outcome.shares, [("cost", outcome.cost.into())]);
            }
        }
        object
    }
}
