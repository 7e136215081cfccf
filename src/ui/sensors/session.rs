//! What follows from the inputs and is shared by all four tabs.

use crate::code::Code;
use crate::engine::Choose;
use crate::findings::Findings;
use crate::sensors::Model;
use crate::sensors::inputs::Inputs;
use crate::sensors::read::readings::{self, Readings};
use crate::sensors::select::Choice;
use crate::ui::store::{Editor, use_editor};
use crate::ui::tool::use_checked;
use crate::ui::worker::{Job, Phase, use_job};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Session {
    pub editor: Editor,
    pub inputs: Rc<Inputs>,
    pub findings: Rc<Findings>,
    /// While a cell is wrong, the table as it was before, so that the rest keeps working.
    pub model: Option<Rc<Model>>,
    pub search: Job<Choose>,
    /// `None` until the search has something to show.
    pub set: Option<WorkingSet>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Best,
    BestSoFar,
    Own,
    /// No set works, so all that is allowed stands in.
    Everything,
}

/// The set of sensors that is explored and diagnosed.
#[derive(Clone, PartialEq)]
pub struct WorkingSet {
    pub model: Rc<Model>,
    pub copies: Rc<[u8]>,
    /// One column for each copy.
    pub code: Rc<Code>,
    pub origin: Origin,
}

#[derive(PartialEq, Properties)]
pub struct SessionProps {
    pub session: Session,
}

#[derive(PartialEq, Properties)]
pub struct SetProps {
    pub session: Session,
    pub set: WorkingSet,
}

impl Session {
    pub fn edits<V: 'static>(&self, change: impl Fn(&mut Inputs, V) + 'static) -> Callback<V> {
        self.editor.edits(|project| &mut project.sensors, None, Rc::new(change))
    }

    /// For a field that is typed in: all its keystrokes are one undo step.
    pub fn types<V: 'static>(&self, field: String, change: impl Fn(&mut Inputs, V) + 'static) -> Callback<V> {
        self.editor.edits(|project| &mut project.sensors, Some(field), Rc::new(change))
    }

    /// Makes the working set, with so many copies of one sensor, the user's own.
    pub fn sets_copies(&self, set: &WorkingSet) -> Callback<(usize, u8)> {
        let WorkingSet { model, copies, .. } = set.clone();
        self.edits(move |inputs, (sensor, count): (usize, u8)| {
            let mut copies = inputs.chosen(&model).unwrap_or_else(|| copies.to_vec());
            copies[sensor] = count;
            inputs.choose(&model, &copies);
        })
    }

    /// Whether results about `model` may be written back into the tables by position.
    pub fn is_up_to_date(&self, model: &Rc<Model>) -> bool {
        self.findings.is_clean() && self.model.as_ref() == Some(model)
    }
}

#[hook]
pub fn use_session(inputs: Rc<Inputs>) -> Session {
    let editor = use_editor();
    let tables = (inputs.signatures().clone(), inputs.sensors().clone());
    let (findings, model) = use_checked(tables, &inputs.source, |findings| inputs.model(findings).map(Rc::new));
    let search = use_job(model.clone().map(|model| Choose { model, aim: inputs.aim(), seconds: None }), false);

    let picked = model.clone().and_then(|model| working_copies(&inputs, &model, &search).map(|picked| (model, picked)));
    let set = use_memo(picked, |picked| {
        let (model, (copies, origin)) = picked.clone()?;
        Some(WorkingSet { code: Rc::new(model.fitted(&copies)), copies: copies.into(), model, origin })
    });
    Session { editor, inputs, findings, model, search, set: (*set).clone() }
}

fn working_copies(inputs: &Inputs, model: &Model, search: &Job<Choose>) -> Option<(Vec<u8>, Origin)> {
    let everything = || {
        let demand = crate::sensors::select::distance_for(inputs.tolerance);
        (
            model.fittings().iter().map(|fitting| fitting.max_copies.min(demand).max(fitting.min_copies)).collect(),
            Origin::Everything,
        )
    };
    let answer =
        search.shown().filter(|shown| shown.question.model.names().eq(model.names())).map(|shown| &shown.answer);
    match (inputs.chosen(model), answer) {
        (Some(own), _) => Some((own, Origin::Own)),
        (None, Some(Choice::Found(found))) => {
            Some((found.best.copies.clone(), if found.proved { Origin::Best } else { Origin::BestSoFar }))
        }
        (None, None) if matches!(search.status.phase, Phase::Working(_)) => None,
        (None, _) => Some(everything()),
    }
}

/// The loaded file of readings, checked against the table as it now is.
#[hook]
pub fn use_readings(session: &Session) -> Rc<(Option<Rc<Readings>>, Findings)> {
    use_memo((session.inputs.readings.clone(), session.model.clone()), |(file, model)| {
        let mut findings = Findings::default();
        let read = file
            .as_ref()
            .zip(model.as_ref())
            .and_then(|(file, model)| readings::read(&file.table(), model, &mut findings));
        (read.map(Rc::new), findings)
    })
}
