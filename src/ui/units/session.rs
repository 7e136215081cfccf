//! What all the tabs share.

use crate::probability::lifetime::RateUnit;
use crate::ui::store::Editor;
use crate::ui::widgets::form::{self, Form};
use crate::units::Model;
use crate::units::edit::Selection;
use crate::units::inputs::Inputs;
use crate::units::model::{Block, check_time};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Session {
    pub editor: Editor,
    pub inputs: Rc<Inputs>,
    /// Always within the model's structure.
    pub selection: Selection,
    pub select: Callback<Selection>,
}

#[derive(PartialEq, Properties)]
pub struct SessionProps {
    pub session: Session,
}

impl Session {
    pub fn model(&self) -> &Rc<Model> {
        &self.inputs.model
    }

    pub fn form(&self) -> Form<Model> {
        Form::new(self.model().clone(), &self.editor, |project, model| {
            Rc::make_mut(&mut project.units).model = Rc::new(model)
        })
    }

    /// For a part of the block at this path.
    pub fn block_form<P: 'static>(&self, path: &[usize], part: P, store: fn(&mut Block, P)) -> Form<P> {
        let path = path.to_vec();
        self.form().part(part, move |model, part| store(model.structure.at_mut(&path), part))
    }

    pub fn on_rate_unit(&self) -> Callback<RateUnit> {
        self.editor.edits(
            |project| &mut project.units,
            None,
            Rc::new(|inputs: &mut Inputs, unit| inputs.rate_unit = unit),
        )
    }

    pub fn time_field(&self) -> Html {
        let on_time = self.form().typed(|model, hours| model.time = hours);
        form::number(say!("units-time-field"), self.model().time, check_time, on_time)
    }
}
