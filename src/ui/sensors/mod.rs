//! The Sensors tool: describe the plant, choose a set, explore its distances, diagnose readings.

mod assessment;
mod choose;
mod describe;
mod diagnose;
mod explore;
mod help;
mod home;
mod session;
mod states;

pub use describe::shapes::signatures as signature_shape;
pub use home::{Glance, Picture};

use super::route::{Route, SensorsTab};
use super::tool::{Frame, Offer, Subject, ToolProps, join, mistake, to_monitoring, use_frame};
use crate::files::project::{Project, Tool};
use crate::files::values;
use crate::joins;
use crate::monitoring::System;
use crate::sensors::inputs::Inputs;
use crate::sensors::samples::Sample;
use session::{Session, use_session};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Sensors(&ToolProps { ref project, tab }: &ToolProps<SensorsTab>) -> Html {
    let session = use_session(project.sensors.clone());
    let tabs = [
        (SensorsTab::Describe, say!("tab-describe")),
        (SensorsTab::Choose, say!("tab-choose")),
        (SensorsTab::Explore, say!("tab-explore")),
        (SensorsTab::Diagnose, say!("tab-diagnose")),
    ];
    let problem = session.findings.problems.first().filter(|_| tab != SensorsTab::Describe);
    let problem = problem.map(|each| mistake(each, session.model.is_some(), Route::Sensors(SensorsTab::Describe)));
    let size = session
        .model
        .as_ref()
        .map(|model| say!("table-size", states = model.code().states().len(), sensors = model.fittings().len()));
    let onward = join(say!("join-states-hint"), say!("join-monitoring"), states_to_monitoring(project, &session));
    let open = match (tab, session.set.clone()) {
        (SensorsTab::Describe, _) => html! { <describe::Describe {session} /> },
        _ if session.model.is_none() => html! {},
        (SensorsTab::Explore, Some(set)) => html! { <explore::Explore {session} {set} /> },
        (SensorsTab::Diagnose, Some(set)) => html! { <diagnose::Diagnose {session} {set} /> },
        (SensorsTab::Choose, _) => html! { <choose::Choose {session} /> },
        (_, None) => html! { <choose::SearchAnswer {session} /> },
    };
    use_frame(Frame {
        tool: Tool::Sensors,
        tabs: tabs.map(|(tab, name)| (Route::Sensors(tab), name)).into(),
        open: Route::Sensors(tab),
        subject: subject(&project.sensors),
        size: size.unwrap_or_default(),
        offers: Sample::ALL.into_iter().map(Some).chain([None]).map(offer).collect(),
        export: html! {},
        help: help::help,
        content: html! { <>{ problem }{ open }{ onward }</> },
    })
}

fn introduction(sample: Sample) -> [String; 2] {
    match sample {
        Sample::Pump => [say!("sample-pump"), say!("sample-pump-shows")],
        Sample::Transformer => [say!("sample-transformer"), say!("sample-transformer-shows")],
        Sample::OilSystem => [say!("sample-oil"), say!("sample-oil-shows")],
    }
}

fn subject(inputs: &Inputs) -> Subject {
    let sample = inputs.sample.map(introduction).map(Subject::Sample);
    sample.unwrap_or_else(|| Subject::of_source(&inputs.source, say!("own-table")))
}

fn offer(sample: Option<Sample>) -> Offer {
    Offer {
        words: sample.map_or_else(|| [say!("blank-table"), say!("blank-table-shows")], introduction),
        open: Rc::new(move |project| project.sensors = sample.map_or_else(Inputs::blank, Sample::inputs).into()),
        route: sample.is_none().then_some(Route::Sensors(SensorsTab::Describe)),
    }
}

fn states_to_monitoring(project: &Project, session: &Session) -> Option<Callback<()>> {
    let model = session.model.clone().filter(|_| session.findings.is_clean())?;
    let name = say!("join-states-of", name = values::shortened(subject(&session.inputs).name()));
    let change = move |base: Rc<System>| System { name: name.clone(), ..joins::with_states(&base, model.code()) };
    Some(to_monitoring(project, &session.editor, change.into()))
}
