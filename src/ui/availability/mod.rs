//! The Availability tool: a fuzzy model to evaluate, look into, edit, and hold against a fleet.

mod assess;
mod export;
mod fit;
mod fleet;
mod input;
mod listing;
mod map;
mod membership;
mod names;
mod rules;
mod session;
mod terms;
mod verdict;

pub use assess::Picture;

use super::intake::{Replacement, use_intake};
use super::route::{AvailabilityTab, Route};
use super::store::use_editor;
use super::widgets::{Dropdown, Menu, MenuItem, Tabs, ToolHeading, method, use_paper};
use crate::fuzzy::inputs::Inputs;
use crate::fuzzy::model::System;
use crate::fuzzy::wording;
use session::{Session, SessionProps};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct AvailabilityProps {
    pub inputs: Rc<Inputs>,
    pub tab: AvailabilityTab,
}

#[component]
pub fn Availability(props: &AvailabilityProps) -> Html {
    let session = Session { editor: use_editor(), inputs: props.inputs.clone() };
    let tabs = [
        (AvailabilityTab::Assess, say!("tab-assess")),
        (AvailabilityTab::Map, say!("tab-map")),
        (AvailabilityTab::Terms, say!("tab-terms")),
        (AvailabilityTab::Rules, say!("tab-rules")),
        (AvailabilityTab::Fleet, say!("tab-fleet")),
        (AvailabilityTab::Fit, say!("tab-fit")),
    ];
    let paper = use_paper();
    let listing = match paper {
        Some(paper) => paper.is_last.then(|| listing::on_paper(session.system())),
        None => matches!(props.tab, AvailabilityTab::Assess | AvailabilityTab::Terms)
            .then(|| listing::on_screen(session.system())),
    };
    let outputs: Vec<String> = session.system().outputs.iter().map(|output| output.variable.name.clone()).collect();
    let explained = [
        (say!("method-degrees"), say!("method-degrees-text"), ""),
        (say!("method-aggregate"), say!("method-aggregate-text"), "y = ∫ x μ(x) dx / ∫ μ(x) dx"),
        (say!("method-cause"), say!("method-cause-text"), ""),
        (say!("tab-fit"), say!("method-fit-text"), ""),
    ];
    html! {
        <>
            <Heading session={session.clone()} />
            <Tabs
                label={say!("availability")}
                tabs={tabs.map(|(tab, name)| (Route::Availability(tab), name)).to_vec()}
                open={Route::Availability(props.tab)}
            />
            if outputs.len() > 1 {
                <div class="setting">
                    <span>{ say!("output-shown") }</span>
                    <Dropdown
                        label={say!("output-shown")}
                        options={outputs}
                        chosen={session.inputs.evaluator().output}
                        on_choose={session.edits(Inputs::show_output)}
                    />
                </div>
            }
            { match props.tab {
                AvailabilityTab::Assess => html! { <assess::Assess {session} /> },
                AvailabilityTab::Map => html! { <map::Map {session} /> },
                AvailabilityTab::Terms => html! { <terms::Terms {session} /> },
                AvailabilityTab::Rules => html! { <rules::Rules {session} /> },
                AvailabilityTab::Fleet => html! { <fleet::FleetTab {session} /> },
                AvailabilityTab::Fit => html! { <fit::FitTab {session} /> },
            } }
            { listing }
            { method(explained, say!("method-fuzzy-source")) }
        </>
    }
}

#[component]
fn Heading(SessionProps { session }: &SessionProps) -> Html {
    let intake = use_intake();
    let inputs = &session.inputs;
    let is_sample = *use_memo(session.system().clone(), |_| inputs.is_the_papers_model());
    let [name, line] = match (is_sample, inputs.source.as_str()) {
        (true, _) => [say!("sample-metering"), say!("sample-metering-shows")],
        (false, "") => [say!("own-model"), wording::size(session.system())],
        (false, source) => [source.to_owned(), wording::size(session.system())],
    };
    let item = |label: String, description: String, inputs: fn() -> Inputs, tab: Option<AvailabilityTab>| {
        let on_press = intake.replaces(Replacement {
            notice: say!("opened-sample", name = &label),
            change: Rc::new(move |project| project.availability = Rc::new(inputs())),
            loses_work: |project| project.availability.has_own_work(),
            route: tab.map(Route::Availability),
        });
        html! { <MenuItem {label} {description} {on_press} /> }
    };
    html! {
        <ToolHeading question={say!("availability-question")} {name} {line} open={say!("open")}>
            <export::Export system={session.system().clone()} />
            <Menu label={say!("samples")}>
                { item(say!("sample-metering"), say!("sample-metering-shows"), Inputs::metering, None) }
                { item(
                    say!("blank-model"),
                    say!("blank-model-shows"),
                    || Inputs::of(System::blank()),
                    Some(AvailabilityTab::Terms),
                ) }
            </Menu>
        </ToolHeading>
    }
}
