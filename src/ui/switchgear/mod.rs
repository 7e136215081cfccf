//! The Switchgear tool: draw the scheme, locate a false signal, assess the signalling, audit a log.

mod assess;
mod audit;
mod channels;
mod describe;
mod diagnosis;
mod drawing;
mod layout;
mod locate;
mod picture;
mod session;

pub use picture::Picture;

use super::intake::{Replacement, use_intake};
use super::mistake::mistake;
use super::route::{Route, SwitchgearTab};
use super::widgets::{Menu, MenuItem, Tabs, ToolHeading, method};
use crate::switchgear::inputs::{Inputs, Tables};
use crate::switchgear::samples::Sample;
use session::{Session, SessionProps, use_session};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SwitchgearProps {
    pub inputs: Rc<Inputs>,
    pub tab: SwitchgearTab,
}

#[component]
pub fn Switchgear(props: &SwitchgearProps) -> Html {
    let session = use_session(props.inputs.clone());
    let is_drawn = matches!(props.inputs.plant(), Tables::Scheme(_));
    let tabs = [
        (SwitchgearTab::Scheme, if is_drawn { say!("tab-scheme") } else { say!("tab-states") }),
        (SwitchgearTab::Locate, say!("tab-locate")),
        (SwitchgearTab::Assess, say!("tab-assess-signals")),
        (SwitchgearTab::Audit, say!("tab-audit")),
    ];
    let problem = session.findings.problems.first().filter(|_| props.tab != SwitchgearTab::Scheme);
    let parts = [
        (say!("method-consistent"), say!("method-consistent-text"), ""),
        (say!("method-explanations"), say!("method-explanations-text"), "score(A) = P*(A) · T(A → X)"),
        (say!("method-efficiency"), say!("method-efficiency-text"), "E1 = M / (M + T),  E2 = ΣQ(B) / (ΣQ(B) + ΣQ(C))"),
        (say!("method-large"), say!("method-large-text"), ""),
        (say!("method-logs"), say!("method-logs-text"), ""),
    ];
    html! {
        <>
            <Heading session={session.clone()} />
            <Tabs
                label={say!("switchgear")}
                tabs={tabs.map(|(tab, name)| (Route::Switchgear(tab), name)).to_vec()}
                open={Route::Switchgear(props.tab)}
            />
            { problem.map(|problem| mistake(problem, session.plant.is_some(), Route::Switchgear(SwitchgearTab::Scheme))) }
            { match (props.tab, session.plant.clone()) {
                (SwitchgearTab::Scheme, _) => html! { <describe::Describe {session} /> },
                (SwitchgearTab::Locate, Some(plant)) => html! { <locate::Locate {session} {plant} /> },
                (SwitchgearTab::Assess, Some(plant)) => html! { <assess::Assess {session} {plant} /> },
                (SwitchgearTab::Audit, Some(plant)) => html! { <audit::Audit {session} {plant} /> },
                (_, None) => html! {},
            } }
            { method(parts, say!("switchgear-source")) }
        </>
    }
}

/// A sample's name, and a line on what it shows.
fn introduction(sample: Sample) -> [String; 2] {
    match sample {
        Sample::DoubleBus => [say!("sample-double-bus"), say!("sample-double-bus-shows")],
        Sample::FeederBay => [say!("sample-feeder-bay"), say!("sample-feeder-bay-shows")],
        Sample::PapersStates => [say!("sample-papers-states"), say!("sample-papers-states-shows")],
        Sample::PapersScheme => [say!("sample-papers-scheme"), say!("sample-papers-scheme-shows")],
    }
}

#[component]
fn Heading(SessionProps { session }: &SessionProps) -> Html {
    let (intake, Session { inputs, plant, .. }) = (use_intake(), session);
    let size = plant.as_ref().map(|plant| say!("plant-size", channels = plant.model.signals.len()));
    let [name, line] = inputs.sample.map_or_else(
        || [if inputs.source.is_empty() { say!("own-plant") } else { inputs.source.clone() }, size.unwrap_or_default()],
        introduction,
    );
    let opener = |[label, description]: [String; 2], sample: Option<Sample>| {
        let on_press = intake.replaces(Replacement {
            notice: say!("opened-sample", name = &label),
            change: Rc::new(move |project| {
                project.switchgear = Rc::new(sample.map_or_else(Inputs::blank, Sample::inputs))
            }),
            loses_work: |project| project.switchgear.sample.is_none(),
            route: sample.is_none().then_some(Route::Switchgear(SwitchgearTab::Scheme)),
        });
        html! { <MenuItem {label} {description} {on_press} /> }
    };
    html! {
        <ToolHeading question={say!("switchgear-question")} {name} {line} open={say!("open-file")}>
            <Menu label={say!("samples")}>
                for sample in Sample::ALL { { opener(introduction(sample), Some(sample)) } }
                { opener([say!("blank-scheme"), say!("blank-scheme-shows")], None) }
            </Menu>
        </ToolHeading>
    }
}
