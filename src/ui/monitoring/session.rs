//! What all the tabs share.

use super::list_grid::Draft;
use crate::code::Formulas;
use crate::engine::{PlanTests, Question};
use crate::monitoring::inputs::Inputs;
use crate::monitoring::{Plan, System};
use crate::ui::store::Editor;
use crate::ui::tool::{formulas_choice, formulas_standing};
use crate::ui::widgets::choice;
use crate::ui::widgets::form::Form;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Session {
    pub editor: Editor,
    pub inputs: Rc<Inputs>,
    /// Kept here, so that a look at another tab loses nothing.
    pub drafts: UseStateHandle<Vec<Draft>>,
}

#[derive(PartialEq, Properties)]
pub struct SessionProps {
    pub session: Session,
}

impl Session {
    pub fn edits<V: 'static>(&self, change: fn(&mut Inputs, V)) -> Callback<V> {
        self.editor.edits(|project| &mut project.monitoring, None, Rc::new(change))
    }

    /// For the variant that is shown.
    pub fn form(&self) -> Form<System> {
        Form::new(self.inputs.system().clone(), &self.editor, |project, system| {
            *Rc::make_mut(&mut project.monitoring).system_mut() = system
        })
    }

    pub fn standing(&self) -> String {
        formulas_standing(self.inputs.formulas)
    }

    /// Nothing while there is only one.
    pub fn variant_choice(&self) -> Html {
        let options: Vec<String> = self.inputs.variants().iter().map(|variant| variant.name.clone()).collect();
        if options.len() < 2 {
            return html! {};
        }
        choice(say!("monitoring-variant"), options, Some(self.inputs.shown()), self.edits(Inputs::show))
    }

    pub fn formulas_choice(&self) -> Html {
        formulas_choice(self.inputs.formulas, self.edits(|inputs, formulas| inputs.formulas = formulas))
    }
}

/// A plan's work hardly grows with its system, so it is never worth a worker.
#[hook]
pub fn use_plan(system: &Rc<System>, formulas: Formulas) -> Rc<Plan> {
    use_memo(PlanTests { system: system.clone(), formulas }, PlanTests::answer_now)
}
