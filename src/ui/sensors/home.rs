//! The tool on the home screen: its best set, and its heat map.

use super::explore::distance_matrix;
use crate::engine::{Choose, MapDistances};
use crate::files::project::Tool;
use crate::findings::Findings;
use crate::sensors::select::{Choice, distance_for};
use crate::sensors::wording;
use crate::ui::charts::Chart;
use crate::ui::tool::{ProjectProps, glance};
use crate::ui::widgets::Tone;
use crate::ui::worker::{Answered, use_job};
use crate::words;
use std::rc::Rc;
use yew::prelude::*;

/// The home screen has no Stop.
const SECONDS: f64 = 3.0;

#[component]
pub fn Glance(ProjectProps { project }: &ProjectProps) -> Html {
    let checked = use_memo(project.sensors.clone(), |inputs| {
        let mut findings = Findings::default();
        let model = inputs.model(&mut findings);
        (model.map(|model| Choose { model: model.into(), aim: inputs.aim(), seconds: Some(SECONDS) }), findings)
    });
    let (question, findings) = &*checked;
    let answer = use_job(question.clone(), false).shown().map(|shown| {
        let Answered { question: Choose { model, aim, .. }, answer } = &**shown;
        match answer {
            Choice::Found(found) if found.proved => (wording::found(model, *aim, found), Tone::Right),
            Choice::Found(found) => (wording::found(model, *aim, found), Tone::Flagged),
            Choice::Impossible(impasse) => (wording::impossible(model, aim.tolerance, impasse), Tone::Wrong),
        }
    });
    let problem = findings.problems.first().map(|problem| (words::finding(problem), Tone::Wrong));
    glance(Tool::Sensors, super::subject(&project.sensors), problem.or(answer))
}

#[component]
pub fn Picture(ProjectProps { project }: &ProjectProps) -> Html {
    let question = use_memo(project.sensors.clone(), |inputs| {
        let model = Rc::new(inputs.model(&mut Findings::default())?);
        let copies = inputs.chosen(&model).unwrap_or_else(|| model.code().one_of_each());
        Some(MapDistances { model, copies, demand: distance_for(inputs.tolerance).into() })
    });
    let is_quick = question.as_ref().as_ref().is_none_or(MapDistances::is_quick);
    let Some(map) = use_job((*question).clone(), is_quick).shown().cloned() else { return html! {} };
    let is_own = project.sensors.chosen(&map.question.model).is_some();
    let caption = if is_own { say!("picture-own") } else { say!("picture-all") };
    html! { <><Chart draw={move |width| distance_matrix(&map).draw(width)} /><p class="hint">{ caption }</p></> }
}
