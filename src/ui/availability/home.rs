//! The tool on the home screen: the user's fleet or else the present result, and the aggregate that gives that.

use super::assess::aggregate;
use super::fleet::Ranked;
use super::session::use_fleet;
use super::verdict::{sentences, use_explanation};
use crate::engine::EvaluateFleet;
use crate::files::project::Tool;
use crate::ui::charts::Chart;
use crate::ui::tool::{ProjectProps, glance};
use crate::ui::widgets::Tone;
use crate::ui::worker::use_job;
use crate::words;
use yew::prelude::*;

#[component]
pub fn Glance(ProjectProps { project }: &ProjectProps) -> Html {
    let inputs = &project.availability;
    let (own_fleet, read) = (inputs.own_fleet(), use_fleet(inputs));
    let (system, sampling, threshold) = (inputs.system().clone(), inputs.sampling, inputs.threshold());
    let fleet = own_fleet.and(read.fleet.clone()).map(|fleet| EvaluateFleet { system, fleet, sampling });
    let (job, explanation) = (use_job(fleet, false), use_explanation(inputs));
    let said = match (own_fleet, read.findings.problems.first()) {
        (Some(_), Some(problem)) => Some((words::finding(problem), Tone::Wrong)),
        (Some(file), None) => {
            let results = job.shown().filter(|_| job.is_current);
            results.map(|results| Ranked::of(results, &file.sheet, inputs.evaluator().output, threshold).sentence())
        }
        (None, _) => explanation.shown().map(|shown| sentences(shown, threshold)).map(|([said, _], tone)| (said, tone)),
    };
    glance(Tool::Availability, super::subject(inputs), said)
}

#[component]
pub fn Picture(ProjectProps { project }: &ProjectProps) -> Html {
    let threshold = project.availability.threshold();
    let Some(shown) = use_explanation(&project.availability).shown().cloned() else { return html! {} };
    html! { <Chart draw={move |width| aggregate::draw(&shown, threshold, width)} /> }
}
