//! What all the tabs share.

use crate::findings::Findings;
use crate::fuzzy::fleet::{self, Fleet};
use crate::fuzzy::inputs::Inputs;
use crate::fuzzy::model::System;
use crate::fuzzy::wording;
use crate::ui::store::Editor;
use crate::words::Message;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Session {
    pub editor: Editor,
    pub inputs: Rc<Inputs>,
}

#[derive(PartialEq, Properties)]
pub struct SessionProps {
    pub session: Session,
}

/// Changes in a row that name one gesture are one undo step.
pub fn edits<V: 'static>(
    editor: &Editor,
    gesture: Option<String>,
    change: impl Fn(&mut Inputs, V) + 'static,
) -> Callback<V> {
    editor.edits(|project| &mut project.availability, gesture, Rc::new(change))
}

impl Session {
    pub fn system(&self) -> &Rc<System> {
        self.inputs.system()
    }

    /// The inputs' values as a sentence, or nothing if every input is left out.
    pub fn values_text(&self, left_out: &[usize]) -> Option<AttrValue> {
        let inputs = self.system().inputs.iter().zip(self.inputs.values()).enumerate();
        let values: Vec<String> = inputs
            .filter(|(index, _)| !left_out.contains(index))
            .map(|(_, (input, &value))| say!("region-at", name = &input.name, value = wording::value(input, value)))
            .collect();
        (!values.is_empty()).then(|| say!("for-values", values = values).into())
    }

    pub fn edits<V: 'static>(&self, change: impl Fn(&mut Inputs, V) + 'static) -> Callback<V> {
        edits(&self.editor, None, change)
    }

    /// Makes a typed or dragged change to the system if that leaves it valid, and otherwise says why not.
    pub fn tries<V: 'static>(
        &self,
        gesture: Option<String>,
        change: impl Fn(&mut System, V) + 'static,
    ) -> Callback<V, Result<(), Message>> {
        let (inputs, set) = (self.inputs.clone(), edits(&self.editor, gesture, Inputs::set_system));
        Callback::from(move |value| inputs.changed(|system| change(system, value)).map(|system| set.emit(system)))
    }

    /// For a button or a list, which offers only changes that are valid.
    pub fn changes<V: 'static>(&self, change: impl Fn(&mut System, V) + 'static) -> Callback<V> {
        let tries = self.tries(None, change);
        Callback::from(move |value| _ = tries.emit(value))
    }
}

#[derive(Default)]
pub struct ReadFleet {
    pub fleet: Option<Rc<Fleet>>,
    pub measured: Option<Vec<Option<f64>>>,
    pub findings: Findings,
}

/// The fleet's table, read against the model as it now is.
#[hook]
pub fn use_fleet(inputs: &Inputs) -> Rc<ReadFleet> {
    use_memo(
        (inputs.fleet.clone(), inputs.measured.clone(), inputs.system().clone(), inputs.evaluator().output),
        |(file, measured, system, output)| {
            let Some(table) = file.as_ref().map(|file| file.table()) else { return ReadFleet::default() };
            let mut findings = Findings::default();
            let fleet = Fleet::read(&table, system, &mut findings).map(Rc::new);
            let is_there = |name: &&String| table.sheet.headings().any(|heading| heading == *name);
            let measured = measured
                .as_ref()
                .filter(is_there)
                .and_then(|name| fleet::measured(&table, name, &system.outputs[*output].variable, &mut findings));
            ReadFleet { fleet, measured, findings }
        },
    )
}
