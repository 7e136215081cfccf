//! The Switchgear tool: draw the scheme, locate a false signal, assess the signalling, audit a log.

mod assess;
mod audit;
mod channels;
mod describe;
mod diagnosis;
mod drawing;
mod help;
mod home;
mod layout;
mod locate;
mod session;

pub use home::{Glance, Picture};

use super::intake::{Intake, Replacement, use_intake};
use super::route::{Route, SensorsTab, SwitchgearTab};
use super::tool::{Frame, Offer, Subject, ToolProps, join, mistake, use_frame};
use crate::files::project::Tool;
use crate::joins;
use crate::switchgear::inputs::{Inputs, Tables};
use crate::switchgear::samples::Sample;
use session::{Plant, Session, use_session};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Switchgear(&ToolProps { ref project, tab }: &ToolProps<SwitchgearTab>) -> Html {
    let (session, intake) = (use_session(project.switchgear.clone()), use_intake());
    let is_drawn = matches!(session.inputs.plant(), Tables::Scheme(_));
    let tabs = [
        (SwitchgearTab::Scheme, if is_drawn { say!("tab-scheme") } else { say!("tab-states") }),
        (SwitchgearTab::Locate, say!("tab-locate")),
        (SwitchgearTab::Assess, say!("tab-assess-signals")),
        (SwitchgearTab::Audit, say!("tab-audit")),
    ];
    let problem = session.findings.problems.first().filter(|_| tab != SwitchgearTab::Scheme);
    let problem = problem.map(|each| mistake(each, session.plant.is_some(), Route::Switchgear(SwitchgearTab::Scheme)));
    let size = session.plant.as_ref().map(|plant| say!("plant-size", channels = plant.model.signals.len()));
    let onward = join(say!("join-scheme-hint"), say!("join-explorer"), states_to_explorer(&session, intake));
    let open = match (tab, session.plant.clone()) {
        (SwitchgearTab::Scheme, _) => html! { <describe::Describe {session} /> },
        (SwitchgearTab::Locate, Some(plant)) => html! { <locate::Locate {session} {plant} /> },
        (SwitchgearTab::Assess, Some(plant)) => html! { <assess::Assess {session} {plant} /> },
        (SwitchgearTab::Audit, Some(plant)) => html! { <audit::Audit {session} {plant} /> },
        (_, None) => html! {},
    };
    use_frame(Frame {
        tool: Tool::Switchgear,
        tabs: tabs.map(|(tab, name)| (Route::Switchgear(tab), name)).into(),
        open: Route::Switchgear(tab),
        subject: subject(&project.switchgear),
        size: size.unwrap_or_default(),
        offers: Sample::ALL.into_iter().map(Some).chain([None]).map(offer).collect(),
        export: html! {},
        help: help::help,
        content: html! { <>{ problem }{ open }{ onward }</> },
    })
}

fn introduction(sample: Sample) -> [String; 2] {
    match sample {
        Sample::DoubleBus => [say!("sample-double-bus"), say!("sample-double-bus-shows")],
        Sample::FeederBay => [say!("sample-feeder-bay"), say!("sample-feeder-bay-shows")],
        Sample::PapersStates => [say!("sample-papers-states"), say!("sample-papers-states-shows")],
        Sample::PapersScheme => [say!("sample-papers-scheme"), say!("sample-papers-scheme-shows")],
    }
}

fn subject(inputs: &Inputs) -> Subject {
    let sample = inputs.sample.map(introduction).map(Subject::Sample);
    sample.unwrap_or_else(|| Subject::of_source(&inputs.source, say!("own-plant")))
}

fn offer(sample: Option<Sample>) -> Offer {
    Offer {
        words: sample.map_or_else(|| [say!("blank-scheme"), say!("blank-scheme-shows")], introduction),
        open: Rc::new(move |project| project.switchgear = sample.map_or_else(Inputs::blank, Sample::inputs).into()),
        route: sample.is_none().then_some(Route::Switchgear(SwitchgearTab::Scheme)),
    }
}

fn states_to_explorer(session: &Session, intake: Intake) -> Option<Callback<()>> {
    let Session { editor, inputs, findings, plant } = session.clone();
    let Plant { model, spoken, .. } = plant.filter(|_| findings.is_clean())?;
    let on_press = move |()| {
        let mut joined = match joins::signatures(&spoken, &inputs.reading_of(&model)) {
            Ok(joined) => joined,
            Err(cause) => return editor.refuse(say!("join-refused"), &cause),
        };
        let (name, count) = (subject(&inputs).name().to_owned(), joined.states);
        let [source, notice] = if joined.is_complete {
            [say!("join-states-of", name = name), say!("joined-states", count = count)]
        } else {
            [say!("join-likeliest-of", name = name), say!("joined-likeliest", count = count)]
        };
        joined.inputs.source = source;
        let table = Rc::new(joined.inputs);
        let replacement = Replacement {
            notice,
            change: Rc::new(move |project| project.sensors = table.clone()),
            tool: Tool::Sensors,
            route: Some(Route::Sensors(SensorsTab::Explore)),
        };
        intake.replaces(replacement).emit(());
    };
    Some(on_press.into())
}
