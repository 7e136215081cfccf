//! What follows from the inputs and is shared by all four tabs.

use super::layout::Layout;
use crate::findings::Findings;
use crate::switchgear::inputs::Inputs;
use crate::switchgear::{Model, Scheme, locate};
use crate::ui::store::{Editor, use_editor};
use crate::ui::tool::{formulas_choice, use_checked};
use std::rc::Rc;
use yew::prelude::*;

/// A checked model with its drawing, which is empty for a list of states.
#[derive(Clone, PartialEq)]
pub struct Plant {
    pub model: Rc<Model>,
    /// The same with short names, for sentences.
    pub spoken: Rc<Model>,
    pub layout: Rc<Layout>,
    pub is_quick: bool,
}

impl Plant {
    fn of(model: Model) -> Self {
        Self {
            layout: Rc::new(model.scheme().map(Layout::of).unwrap_or_default()),
            is_quick: locate::is_quick(&model),
            spoken: Rc::new(model.briefly_named()),
            model: Rc::new(model),
        }
    }

    pub fn scheme(&self) -> Option<&Scheme> {
        self.model.scheme()
    }

    pub fn item_of(&self, channel: usize) -> Option<usize> {
        self.scheme()?.signalling().nth(channel)
    }
}

#[derive(Clone, PartialEq)]
pub struct Session {
    pub editor: Editor,
    pub inputs: Rc<Inputs>,
    pub findings: Rc<Findings>,
    /// While a cell is wrong, the plant as it was before, so that the rest keeps working.
    pub plant: Option<Plant>,
}

#[derive(PartialEq, Properties)]
pub struct SessionProps {
    pub session: Session,
}

#[derive(PartialEq, Properties)]
pub struct PlantProps {
    pub session: Session,
    pub plant: Plant,
}

impl Session {
    pub fn edits<V: 'static>(&self, change: impl Fn(&mut Inputs, V) + 'static) -> Callback<V> {
        self.editor.edits(|project| &mut project.switchgear, None, Rc::new(change))
    }

    /// For a field that is typed in: all its keystrokes are one undo step.
    pub fn types<V: 'static>(&self, field: &str, change: impl Fn(&mut Inputs, V) + 'static) -> Callback<V> {
        self.editor.edits(|project| &mut project.switchgear, Some(field.to_owned()), Rc::new(change))
    }

    pub fn formulas_choice(&self) -> Html {
        formulas_choice(self.inputs.formulas, self.edits(|inputs, formulas| inputs.formulas = formulas))
    }
}

#[hook]
pub fn use_session(inputs: Rc<Inputs>) -> Session {
    let read = |findings: &mut Findings| inputs.plant().model(findings).map(Plant::of);
    let (findings, plant) = use_checked(inputs.plant().clone(), &inputs.source, read);
    Session { editor: use_editor(), inputs, findings, plant }
}
