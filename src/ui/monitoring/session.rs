//! What all the tabs share.

use crate::code::Formulas;
use crate::engine::{PlanTests, Question};
use crate::monitoring::inputs::Inputs;
use crate::monitoring::{Plan, System};
use crate::ui::store::Editor;
use crate::ui::widgets::form::Form;
use crate::ui::widgets::{Dropdown, Segments, labelled};
use std::rc::Rc;
use yew::prelude::*;

const FORMULAS: [Formulas; 2] = [Formulas::Exact, Formulas::Published];

#[derive(Clone, PartialEq)]
pub struct Session {
    pub editor: Editor,
    pub inputs: Rc<Inputs>,
}

#[derive(PartialEq, Properties)]
pub struct SessionProps {
    pub session: Session,
}

impl Session {
    pub fn edits<V: 'static>(&self, change: fn(&mut Inputs, V)) -> Callback<V> {
        self.editor.edits(|project| &mut project.monitoring, None, change)
    }

    /// For the variant that is shown.
    pub fn form(&self) -> Form<System> {
        Form::new(self.inputs.system().clone(), &self.editor, |project, system| {
            *Rc::make_mut(&mut project.monitoring).system_mut() = system
        })
    }

    pub fn standing(&self) -> String {
        if self.inputs.formulas == Formulas::Exact { say!("standing-exact") } else { say!("formulas-published") }
    }

    /// Nothing while there is only one.
    pub fn variant_choice(&self) -> Html {
        let options: Vec<String> = self.inputs.variants().iter().map(|variant| variant.name.clone()).collect();
        if options.len() < 2 {
            return html! {};
        }
        labelled(say!("monitoring-variant"), |label| {
            html! { <Dropdown {label} {options} chosen={self.inputs.shown()} on_choose={self.edits(Inputs::show)} /> }
        })
    }

    pub fn formulas_choice(&self) -> Html {
        html! {
            <div class="setting">
                <span aria-hidden="true">{ say!("formulas") }</span>
                <Segments
                    label={say!("formulas")}
                    options={vec![say!("formulas-exact"), say!("formulas-published")]}
                    chosen={FORMULAS.iter().position(|&each| each == self.inputs.formulas)}
                    on_choose={self.edits(|inputs, index: usize| inputs.formulas = FORMULAS[index])}
                />
            </div>
        }
    }
}

/// A plan's work hardly grows with its system, so it is never worth a worker.
#[hook]
pub fn use_plan(system: &Rc<System>, formulas: Formulas) -> Rc<Plan> {
    use_memo(PlanTests { system: system.clone(), formulas }, PlanTests::answer_now)
}
