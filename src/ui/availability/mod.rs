//! The Availability tool: a fuzzy model to evaluate, look into, edit, and hold against a fleet.

mod assess;
mod export;
mod fit;
mod fleet;
mod help;
mod home;
mod input;
mod listing;
mod map;
mod membership;
mod names;
mod rules;
mod session;
mod terms;
mod verdict;

pub use home::{Glance, Picture};

use super::route::{AvailabilityTab, Route};
use super::store::use_editor;
use super::tool::{Frame, Offer, Subject, ToolProps, use_frame};
use super::widgets::{dropdown, setting, use_paper};
use crate::files::project::Tool;
use crate::fuzzy::inputs::Inputs;
use crate::fuzzy::model::System;
use crate::fuzzy::wording;
use session::Session;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Availability(&ToolProps { ref project, tab }: &ToolProps<AvailabilityTab>) -> Html {
    let (inputs, system) = (&project.availability, project.availability.system());
    let session = Session { editor: use_editor(), inputs: inputs.clone() };
    let tabs = [
        (AvailabilityTab::Assess, say!("tab-assess")),
        (AvailabilityTab::Map, say!("tab-map")),
        (AvailabilityTab::Terms, say!("tab-terms")),
        (AvailabilityTab::Rules, say!("tab-rules")),
        (AvailabilityTab::Fleet, say!("tab-fleet")),
        (AvailabilityTab::Fit, say!("tab-fit")),
    ];
    let listing = match use_paper() {
        Some(paper) => paper.is_last.then(|| listing::on_paper(system)),
        None => matches!(tab, AvailabilityTab::Assess | AvailabilityTab::Terms).then(|| listing::on_screen(system)),
    };
    let output_choice = (system.outputs.len() > 1).then(|| {
        let names = system.outputs.iter().map(|output| output.variable.name.clone()).collect();
        let on_choose = session.edits(Inputs::show_output);
        setting(say!("output-shown"), |label| dropdown(label, names, Some(inputs.evaluator().output), on_choose))
    });
    let open = match tab {
        AvailabilityTab::Assess => html! { <assess::Assess {session} /> },
        AvailabilityTab::Map => html! { <map::Map {session} /> },
        AvailabilityTab::Terms => html! { <terms::Terms {session} /> },
        AvailabilityTab::Rules => html! { <rules::Rules {session} /> },
        AvailabilityTab::Fleet => html! { <fleet::FleetTab {session} /> },
        AvailabilityTab::Fit => html! { <fit::FitTab {session} /> },
    };
    use_frame(Frame {
        tool: Tool::Availability,
        tabs: tabs.map(|(tab, name)| (Route::Availability(tab), name)).into(),
        open: Route::Availability(tab),
        subject: subject(inputs),
        size: wording::size(system),
        offers: offers(),
        export: html! { <export::Export system={system.clone()} /> },
        help: help::help,
        content: html! { <>{ output_choice }{ open }{ listing }</> },
    })
}

fn introduction() -> [String; 2] {
    [say!("sample-metering"), say!("sample-metering-shows")]
}

fn subject(inputs: &Inputs) -> Subject {
    if inputs.is_the_papers_model() {
        inputs.own_fleet().map_or_else(
            || Subject::Sample(introduction()),
            |fleet| Subject::Own(say!("fleet-on-sample", name = &fleet.name)),
        )
    } else {
        Subject::of_source(&inputs.source, say!("own-model"))
    }
}

fn offers() -> Vec<Offer> {
    let metering = Offer {
        words: introduction(),
        open: Rc::new(|project| project.availability = Inputs::metering().into()),
        route: None,
    };
    let blank = Offer {
        words: [say!("blank-model"), say!("blank-model-shows")],
        open: Rc::new(|project| project.availability = Inputs::of(System::blank()).into()),
        route: Some(Route::Availability(AvailabilityTab::Terms)),
    };
    vec![metering, blank]
}
