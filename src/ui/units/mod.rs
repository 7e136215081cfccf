//! The Checked units tool: how often a wrong result goes unnoticed.

mod answer;
mod diagram;
mod group_form;
mod listing;
mod picture;
mod ribbon;
mod session;
mod time;
mod unit;
mod unit_form;
mod weak_points;

pub use picture::Picture;

use super::download;
use super::intake::{Replacement, use_intake};
use super::route::{Route, UnitsTab};
use super::store::use_editor;
use super::widgets::{Button, Icon, Menu, MenuItem, Tabs, ToolHeading, method, use_paper};
use crate::engine::{Question, RankUnits};
use crate::units::edit::Selection;
use crate::units::inputs::Inputs;
use crate::units::samples::Sample;
use crate::units::{Model, format};
use session::Session;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct UnitsProps {
    pub inputs: Rc<Inputs>,
    pub tab: UnitsTab,
}

#[component]
pub fn Units(UnitsProps { inputs, tab }: &UnitsProps) -> Html {
    let (structure, paper) = (&inputs.model.structure, use_paper());
    let selection = use_state_eq(|| Selection::of_unit(structure, first_shown(&inputs.model)));
    let session = Session {
        editor: use_editor(),
        inputs: inputs.clone(),
        selection: selection.within(structure),
        select: use_callback(selection.setter(), |chosen, selection| selection.set(chosen)),
    };
    let tabs = [
        (UnitsTab::Diagram, say!("units-tab-diagram")),
        (UnitsTab::Time, say!("units-tab-time")),
        (UnitsTab::WeakPoints, say!("units-tab-weak")),
        (UnitsTab::Unit, say!("units-tab-unit")),
    ];
    let explained = [
        (say!("units-method-conditions"), say!("units-method-conditions-text"), ""),
        (say!("units-tab-unit"), say!("units-method-unit"), "d = k₁l₁ + k₂l₂ + k₃l₃"),
        (say!("units-method-groups"), say!("units-method-groups-text"), ""),
        (say!("units-loop"), say!("units-method-loop"), "(M R)^n − 1 · M"),
        (say!("units-tab-weak"), say!("units-method-weak"), ""),
    ];
    html! {
        <>
            <Heading inputs={inputs.clone()} />
            <Tabs
                label={say!("units")}
                tabs={tabs.map(|(tab, name)| (Route::Units(tab), name)).to_vec()}
                open={Route::Units(*tab)}
            />
            { match tab {
                UnitsTab::Diagram => html! { <diagram::Diagram {session} /> },
                UnitsTab::Time => html! { <time::Time {session} /> },
                UnitsTab::WeakPoints => html! { <weak_points::WeakPointsTab {session} /> },
                UnitsTab::Unit => html! { <unit::UnitTab {session} /> },
            } }
            if paper.is_some_and(|paper| paper.is_last) { { listing::on_paper(&inputs.model) } }
            { method(explained, say!("units-method-source")) }
        </>
    }
}

/// The weakest unit, which the answer names, if that is quickly found.
fn first_shown(model: &Rc<Model>) -> usize {
    if model.structure.is_small() { RankUnits { model: model.clone() }.answer_now().ranked[0].unit } else { 0 }
}

fn described(sample: Sample) -> [String; 2] {
    match sample {
        Sample::Channel => [say!("units-sample-channel"), say!("units-sample-channel-shows")],
        Sample::Controller => [say!("units-sample-controller"), say!("units-sample-controller-shows")],
        Sample::Trip => [say!("units-sample-trip"), say!("units-sample-trip-shows")],
        Sample::Blank => [say!("blank-model"), say!("units-sample-blank-shows")],
    }
}

#[derive(PartialEq, Properties)]
pub struct InputsProps {
    pub inputs: Rc<Inputs>,
}

#[component]
fn Heading(InputsProps { inputs }: &InputsProps) -> Html {
    let (intake, model) = (use_intake(), inputs.model.clone());
    let own = || [model.name.clone(), say!("units-size", count = model.structure.units().count())];
    let [name, line] = inputs.sample().map_or_else(own, described);
    let samples = Sample::ALL.map(|sample| {
        let [label, description] = described(sample);
        let replacement = Replacement {
            route: (sample == Sample::Blank).then_some(Route::Units(UnitsTab::Diagram)),
            loses_work: |project| project.units.has_own_work(),
            change: Rc::new(move |project| project.units = Rc::new(Inputs::of(sample))),
            notice: say!("opened-sample", name = &label),
        };
        html! { <MenuItem {label} {description} on_press={intake.replaces(replacement)} /> }
    });
    let save = move |()| download::file(&format!("{}.json", model.name), "application/json", &format::write(&model));
    html! {
        <ToolHeading question={say!("units-question")} {name} {line} open={say!("open")}>
            <Button label={say!("export")} icon={Icon::Download} on_press={save} />
            <Menu label={say!("samples")}>{ for samples }</Menu>
        </ToolHeading>
    }
}
