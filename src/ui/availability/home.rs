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
    let read = use_fleet(inputs);
    let (system, sampling) = (inputs.system().clone(), inputs.sampling);
    let fleet =
        read.fleet.clone().filter(|_| inputs.has_own_fleet()).map(|fleet| EvaluateFleet { system, fleet, sampling });
    let (job, explanation) = (use_job(fleet, false), use_explanation(inputs));
    let said = match &inputs.fleet {
        Some(file) if inputs.has_own_fleet() => {
            let problem = read.findings.problems.first().map(|problem| (words::finding(problem), Tone::Wrong));
            problem.or_else(|| {
                Some(
                    Ranked::of(
                        job.shown().filter(|_| job.is_current)?,
                        &file.sheet,
                        inputs.evaluator().output,
                        inputs.threshold(),
                    )
                    .sentence(),
                )
            })
        }
        _ => explanation
            .shown()
            .map(|shown| sentences(shown, inputs.threshold()))
            .map(|([sentence, _], tone)| (sentence, tone)),
    };
    glance(Tool::Availability, super::subject(inputs), said)
}

#[component]
pub fn Picture(ProjectProps { project }: &ProjectProps) -> Html {
    let threshold = project.availability.threshold();
    let Some(shown) = use_explanation(&project.availability).shown().cloned() else { return html! {} };
    html! { <Chart draw={move |width| aggregate::draw(&shown, threshold, width)} /> }
}
