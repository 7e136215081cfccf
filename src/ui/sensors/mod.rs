//! The Sensors tool: describe the plant, choose a set, explore its distances, diagnose readings.

mod assessment;
mod choose;
mod describe;
mod diagnose;
mod explore;
mod method;
mod picture;
mod session;
mod states;

pub use describe::shapes::signatures as signature_shape;
pub use picture::Picture;

use super::intake::{Replacement, use_intake};
use super::mistake::mistake;
use super::route::{Route, SensorsTab};
use super::widgets::{Menu, MenuItem, Tabs, ToolHeading};
use crate::sensors::inputs::Inputs;
use crate::sensors::samples::Sample;
use session::{Session, SessionProps, use_session};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SensorsProps {
    pub inputs: Rc<Inputs>,
    pub tab: SensorsTab,
}

#[component]
pub fn Sensors(props: &SensorsProps) -> Html {
    let session = use_session(props.inputs.clone());
    let tabs = [
        (SensorsTab::Describe, say!("tab-describe")),
        (SensorsTab::Choose, say!("tab-choose")),
        (SensorsTab::Explore, say!("tab-explore")),
        (SensorsTab::Diagnose, say!("tab-diagnose")),
    ];
    let problem = session.findings.problems.first().filter(|_| props.tab != SensorsTab::Describe);
    html! {
        <>
            <Heading session={session.clone()} />
            <Tabs
                label={say!("sensors")}
                tabs={tabs.map(|(tab, name)| (Route::Sensors(tab), name)).to_vec()}
                open={Route::Sensors(props.tab)}
            />
            { problem.map(|problem| mistake(problem, session.model.is_some(), Route::Sensors(SensorsTab::Describe))) }
            { match (props.tab, session.set.clone()) {
                (SensorsTab::Describe, _) => html! { <describe::Describe {session} /> },
                _ if session.model.is_none() => html! {},
                (SensorsTab::Explore, Some(set)) => html! { <explore::Explore {session} {set} /> },
                (SensorsTab::Diagnose, Some(set)) => html! { <diagnose::Diagnose {session} {set} /> },
                (SensorsTab::Choose, _) => html! { <choose::Choose {session} /> },
                (_, None) => html! { <choose::SearchAnswer {session} /> },
            } }
            <method::Method />
        </>
    }
}

/// A sample's name, and a line on what it shows.
fn introduction(sample: Sample) -> [String; 2] {
    match sample {
        Sample::Pump => [say!("sample-pump"), say!("sample-pump-shows")],
        Sample::Transformer => [say!("sample-transformer"), say!("sample-transformer-shows")],
        Sample::OilSystem => [say!("sample-oil"), say!("sample-oil-shows")],
    }
}

#[component]
fn Heading(SessionProps { session }: &SessionProps) -> Html {
    let intake = use_intake();
    let Session { inputs, model, .. } = session;
    let size = model
        .as_ref()
        .map(|model| say!("table-size", states = model.code().states().len(), sensors = model.fittings().len()));
    let [name, line] = inputs.sample.map_or_else(
        || [if inputs.source.is_empty() { say!("own-table") } else { inputs.source.clone() }, size.unwrap_or_default()],
        introduction,
    );
    let opener = |name: String, inputs: Rc<dyn Fn() -> Inputs>, tab: Option<SensorsTab>| {
        intake.replaces(Replacement {
            notice: say!("opened-sample", name = name),
            change: Rc::new(move |project| project.sensors = Rc::new(inputs())),
            loses_work: |project| project.sensors.sample.is_none(),
            route: tab.map(Route::Sensors),
        })
    };
    let samples = Sample::ALL.map(|sample| {
        let [label, description] = introduction(sample);
        let on_press = opener(label.clone(), Rc::new(move || sample.inputs()), None);
        html! { <MenuItem {label} {description} {on_press} /> }
    });
    html! {
        <ToolHeading question={say!("sensors-question")} {name} {line} open={say!("open-table")}>
            <Menu label={say!("samples")}>
                { for samples }
                <MenuItem
                    label={say!("blank-table")}
                    description={say!("blank-table-shows")}
                    on_press={opener(say!("blank-table"), Rc::new(Inputs::blank), Some(SensorsTab::Describe))}
                />
            </Menu>
        </ToolHeading>
    }
}
