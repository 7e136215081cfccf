//! The Monitoring tool: how much of the truth gets through, and how often to test.

mod checks;
mod compare;
mod coverage;
mod forms;
mod information;
mod list_grid;
mod period;
mod sawtooth;
mod session;
mod test;

pub use period::Picture;

use super::download;
use super::intake::{Replacement, use_intake};
use super::route::{MonitoringTab, Route};
use super::store::use_editor;
use super::widgets::{Button, Icon, Menu, MenuItem, Tabs, ToolHeading, method};
use crate::monitoring::format;
use crate::monitoring::inputs::Inputs;
use crate::monitoring::samples::Sample;
use session::{Session, SessionProps};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MonitoringProps {
    pub inputs: Rc<Inputs>,
    pub tab: MonitoringTab,
}

#[component]
pub fn Monitoring(props: &MonitoringProps) -> Html {
    let session = Session { editor: use_editor(), inputs: props.inputs.clone() };
    let tabs = [
        (MonitoringTab::Period, say!("monitoring-period")),
        (MonitoringTab::Test, say!("monitoring-tab-test")),
        (MonitoringTab::Compare, say!("monitoring-tab-compare")),
        (MonitoringTab::Checks, say!("monitoring-tab-checks")),
    ];
    let explained = [
        (say!("monitoring-validity"), say!("monitoring-method-validity"), "V(t) = 1 − H(t) / (−Σ Pᵢ log₂ Pᵢ)"),
        (say!("formulas-exact"), say!("monitoring-method-exact"), "H(t) = (g + b) · h(g / (g + b))"),
        (say!("formulas-published"), say!("monitoring-method-published"), "H(t) = H₀ + α t"),
        (say!("monitoring-tab-test"), say!("monitoring-method-test"), "C = 1 − Π (1 − dᵢ)"),
        (say!("monitoring-tab-checks"), say!("monitoring-method-checks"), ""),
    ];
    html! {
        <>
            <Heading session={session.clone()} />
            <Tabs
                label={say!("monitoring")}
                tabs={tabs.map(|(tab, name)| (Route::Monitoring(tab), name)).to_vec()}
                open={Route::Monitoring(props.tab)}
            />
            { match props.tab {
                MonitoringTab::Period => html! { <period::Period {session} /> },
                MonitoringTab::Test => html! { <test::TestTab {session} /> },
                MonitoringTab::Compare => html! { <compare::Compare {session} /> },
                MonitoringTab::Checks => html! { <checks::PastChecks {session} /> },
            } }
            { method(explained, say!("monitoring-method-source")) }
        </>
    }
}

fn described(sample: Sample) -> [String; 2] {
    match sample {
        Sample::Transformer => [say!("monitoring-sample-transformer"), say!("monitoring-sample-transformer-shows")],
        Sample::Relay => [say!("monitoring-sample-relay"), say!("monitoring-sample-relay-shows")],
        Sample::Blank => [say!("monitoring-sample-blank"), say!("monitoring-sample-blank-shows")],
    }
}

#[component]
fn Heading(SessionProps { session }: &SessionProps) -> Html {
    let (intake, system) = (use_intake(), session.inputs.system().clone());
    let [name, line] = session.inputs.sample().map(described).unwrap_or_else(|| {
        [system.name.clone(), say!("monitoring-size", states = system.states.len(), stimuli = system.stimuli.len())]
    });
    let item = |sample: Sample| {
        let [label, description] = described(sample);
        let on_press = intake.replaces(Replacement {
            notice: say!("opened-sample", name = &label),
            change: Rc::new(move |project| project.monitoring = Rc::new(sample.inputs())),
            loses_work: |project| project.monitoring.has_own_work(),
            route: (sample == Sample::Blank).then_some(Route::Monitoring(MonitoringTab::Period)),
        });
        html! { <MenuItem {label} {description} {on_press} /> }
    };
    let on_press =
        move |()| download::file(&format!("{}.json", system.name), "application/json", &format::write(&system));
    html! {
        <ToolHeading question={say!("monitoring-question")} {name} {line} open={say!("open")}>
            <Button label={say!("export")} icon={Icon::Download} {on_press} />
            <Menu label={say!("samples")}>{ for Sample::ALL.map(item) }</Menu>
        </ToolHeading>
    }
}
