//! The Monitoring tool: how much of the truth gets through, and how often to test.

mod checks;
mod compare;
mod coverage;
mod forms;
mod help;
mod home;
mod information;
mod list_grid;
mod period;
mod sawtooth;
mod session;
mod test;

pub use home::{Glance, Picture};

use super::download;
use super::route::{MonitoringTab, Route};
use super::store::use_editor;
use super::tool::{Frame, Offer, Subject, ToolProps, use_frame};
use super::widgets::{Button, Icon};
use crate::files::project::Tool;
use crate::monitoring::format;
use crate::monitoring::inputs::Inputs;
use crate::monitoring::samples::Sample;
use session::Session;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Monitoring(&ToolProps { ref project, tab }: &ToolProps<MonitoringTab>) -> Html {
    let session = Session { editor: use_editor(), inputs: project.monitoring.clone(), drafts: use_state(Vec::new) };
    let tabs = [
        (MonitoringTab::Period, say!("monitoring-period")),
        (MonitoringTab::Test, say!("monitoring-tab-test")),
        (MonitoringTab::Compare, say!("monitoring-tab-compare")),
        (MonitoringTab::Checks, say!("monitoring-tab-checks")),
    ];
    let system = session.inputs.system().clone();
    let size = say!("monitoring-size", states = system.states.len(), stimuli = system.stimuli.len());
    let save = move |()| download::file(&format!("{}.json", system.name), "application/json", &format::write(&system));
    use_frame(Frame {
        tool: Tool::Monitoring,
        tabs: tabs.map(|(tab, name)| (Route::Monitoring(tab), name)).into(),
        open: Route::Monitoring(tab),
        subject: subject(&project.monitoring),
        size,
        offers: Sample::ALL.map(offer).into(),
        export: html! { <Button label={say!("export")} icon={Icon::Download} on_press={save} /> },
        help: help::help,
        content: match tab {
            MonitoringTab::Period => html! { <period::Period {session} /> },
            MonitoringTab::Test => html! { <test::TestTab {session} /> },
            MonitoringTab::Compare => html! { <compare::Compare {session} /> },
            MonitoringTab::Checks => html! { <checks::PastChecks {session} /> },
        },
    })
}

fn introduction(sample: Sample) -> [String; 2] {
    match sample {
        Sample::Transformer => [say!("monitoring-sample-transformer"), say!("monitoring-sample-transformer-shows")],
        Sample::Relay => [say!("monitoring-sample-relay"), say!("monitoring-sample-relay-shows")],
        Sample::Blank => [say!("monitoring-sample-blank"), say!("monitoring-sample-blank-shows")],
    }
}

fn subject(inputs: &Inputs) -> Subject {
    inputs.sample().map(introduction).map_or_else(|| Subject::Own(inputs.system().name.clone()), Subject::Sample)
}

fn offer(sample: Sample) -> Offer {
    Offer {
        words: introduction(sample),
        open: Rc::new(move |project| project.monitoring = sample.inputs().into()),
        route: (sample == Sample::Blank).then_some(Route::Monitoring(MonitoringTab::Period)),
    }
}
