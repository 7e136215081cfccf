//! The Checked units tool: how often a wrong result goes unnoticed.

mod answer;
mod diagram;
mod group_form;
mod help;
mod home;
mod listing;
mod ribbon;
mod session;
mod time;
mod unit;
mod unit_form;
mod weak_points;

pub use home::{Glance, Picture};

use super::download;
use super::route::{Route, UnitsTab};
use super::store::use_editor;
use super::tool::{Frame, Offer, Subject, ToolProps, join, to_monitoring, use_frame};
use super::widgets::{Button, Icon, use_paper};
use crate::engine::{Question, RankUnits};
use crate::files::project::{Project, Tool};
use crate::joins;
use crate::monitoring::System;
use crate::units::edit::Selection;
use crate::units::inputs::Inputs;
use crate::units::samples::Sample;
use crate::units::{Model, format};
use session::Session;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Units(&ToolProps { ref project, tab }: &ToolProps<UnitsTab>) -> Html {
    let (model, paper) = (project.units.model.clone(), use_paper());
    let selection = use_state_eq(|| Selection::of_unit(&model.structure, first_shown(&model)));
    let session = Session {
        editor: use_editor(),
        inputs: project.units.clone(),
        selection: selection.within(&model.structure),
        select: use_callback(selection.setter(), |chosen, selection| selection.set(chosen)),
    };
    let tabs = [
        (UnitsTab::Diagram, say!("units-tab-diagram")),
        (UnitsTab::Time, say!("units-tab-time")),
        (UnitsTab::WeakPoints, say!("units-tab-weak")),
        (UnitsTab::Unit, say!("units-tab-unit")),
    ];
    let listing = paper.filter(|paper| paper.is_last).map(|_| listing::on_paper(&project.units));
    let onward = matches!(tab, UnitsTab::Diagram | UnitsTab::Unit).then(|| onward(project, &session));
    let open = match tab {
        UnitsTab::Diagram => html! { <diagram::Diagram {session} /> },
        UnitsTab::Time => html! { <time::Time {session} /> },
        UnitsTab::WeakPoints => html! { <weak_points::WeakPointsTab {session} /> },
        UnitsTab::Unit => html! { <unit::UnitTab {session} /> },
    };
    let size = say!("units-size", count = model.structure.units().count());
    let save = move |()| download::file(&format!("{}.json", model.name), "application/json", &format::write(&model));
    use_frame(Frame {
        tool: Tool::Units,
        tabs: tabs.map(|(tab, name)| (Route::Units(tab), name)).into(),
        open: Route::Units(tab),
        subject: subject(&project.units),
        size,
        offers: Sample::ALL.map(offer).into(),
        export: html! { <Button label={say!("export")} icon={Icon::Download} on_press={save} /> },
        help: help::help,
        content: html! { <>{ open }{ listing }{ onward.flatten() }</> },
    })
}

/// The weakest unit, which the answer names, if that is quickly found.
fn first_shown(model: &Rc<Model>) -> usize {
    if model.structure.is_small() { RankUnits { model: model.clone() }.answer_now().ranked[0].unit } else { 0 }
}

fn introduction(sample: Sample) -> [String; 2] {
    match sample {
        Sample::Channel => [say!("units-sample-channel"), say!("units-sample-channel-shows")],
        Sample::Controller => [say!("units-sample-controller"), say!("units-sample-controller-shows")],
        Sample::Trip => [say!("units-sample-trip"), say!("units-sample-trip-shows")],
        Sample::Blank => [say!("blank-model"), say!("units-sample-blank-shows")],
    }
}

fn subject(inputs: &Inputs) -> Subject {
    inputs.sample().map(introduction).map_or_else(|| Subject::Own(inputs.model.name.clone()), Subject::Sample)
}

fn offer(sample: Sample) -> Offer {
    Offer {
        words: introduction(sample),
        open: Rc::new(move |project| project.units = Inputs::of(sample).into()),
        route: (sample == Sample::Blank).then_some(Route::Units(UnitsTab::Diagram)),
    }
}

/// For the unit that is selected, or the first in a selected group.
fn onward(project: &Project, session: &Session) -> Option<Html> {
    let Model { structure, time, .. } = &**session.model();
    let (unit, hours) = (structure.units().nth(session.selection.first_unit(structure))?.clone(), *time);
    let hint = say!("join-unit-hint", name = &unit.name);
    let change = move |base: Rc<System>| System { name: unit.name.clone(), ..joins::with_unit(&base, &unit, hours) };
    Some(join(hint, say!("join-monitoring"), Some(to_monitoring(project, &session.editor, change.into()))))
}
