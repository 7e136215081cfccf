//! The tool on the home screen: what its reading, its log or else its scheme says, and that scheme.

use super::audit;
use super::diagnosis::use_diagnosis;
use super::locate::verdict;
use super::session::{PlantProps, use_session};
use crate::engine::{AssessSignals, Locate};
use crate::files::project::Tool;
use crate::switchgear::wording;
use crate::ui::charts::Chart;
use crate::ui::tool::{ProjectProps, glance};
use crate::ui::widgets::Tone;
use crate::ui::worker::use_job;
use crate::words;
use yew::prelude::*;

const HEIGHT: f64 = 360.0;

#[component]
pub fn Glance(ProjectProps { project }: &ProjectProps) -> Html {
    let (session, inputs) = (use_session(project.switchgear.clone()), &project.switchgear);
    let (plant, formulas) = (session.plant.as_ref(), inputs.formulas);
    let with_reading = plant.filter(|_| inputs.has_reading());
    let reading = with_reading.map(|plant| Locate {
        model: plant.model.clone(),
        reading: inputs.reading_of(&plant.model),
        formulas,
    });
    let log = plant.filter(|_| reading.is_none()).and_then(|plant| audit::question(inputs, plant));
    let scheme = plant
        .filter(|_| reading.is_none() && log.is_none())
        .map(|plant| AssessSignals { model: plant.model.clone(), formulas });
    let located = use_job(reading, plant.is_some_and(|plant| plant.is_quick));
    let (audited, assessed) = (use_job(log, false), use_job(scheme, false));
    let answer = plant.and_then(|plant| match (located.current(), audited.current(), assessed.current()) {
        (Some(found), ..) => Some((wording::located(&plant.spoken, found), verdict(found).1)),
        (_, Some(audited), _) => Some(audit::verdict(plant, audited)).map(|(sentence, _, tone)| (sentence, tone)),
        (.., assessment) => Some((wording::assessed(&plant.model, assessment?), Tone::Neutral)),
    });
    let problem = session.findings.problems.first().map(|problem| (words::finding(problem), Tone::Wrong));
    glance(Tool::Switchgear, super::subject(inputs), problem.or(answer))
}

#[component]
pub fn Picture(ProjectProps { project }: &ProjectProps) -> Html {
    let session = use_session(project.switchgear.clone());
    html! { if let Some(plant) = session.plant.clone() { <Miniature {session} {plant} /> } }
}

#[component]
fn Miniature(PlantProps { session, plant }: &PlantProps) -> Html {
    let diagnosis = use_diagnosis(plant, session.inputs.reading_of(&plant.model), session.inputs.formulas);
    let Some(scene) = diagnosis.scene() else { return html! {} };
    let [drawn_width, drawn_height] = plant.layout.size;
    let draw = move |width: f64| scene.svg((width / drawn_width).min(HEIGHT / drawn_height), scene.content());
    html! { <div class="miniature"><Chart {draw} /></div> }
}
