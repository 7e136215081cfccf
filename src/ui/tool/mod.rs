//! What the five tools have in common.

mod checked;
mod formula;
mod frame;
mod glance;
mod help;
mod join;
mod mistake;
mod table;

pub use checked::use_checked;
pub use frame::{Frame, Offer, Subject, use_frame};
pub use glance::glance;
pub use help::{Help, Part, Term};
pub use join::{join, to_monitoring};
pub use mistake::{mend_first, mistake};
pub use table::{OpenButton, TableCard, about, no_table, table_actions};

use super::widgets::{Segments, setting};
use crate::code::Formulas;
use crate::files::project::Project;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ProjectProps {
    pub project: Project,
}

#[derive(PartialEq, Properties)]
pub struct ToolProps<Tab: PartialEq> {
    pub project: Project,
    pub tab: Tab,
}

pub fn formulas_choice(chosen: Formulas, on_choose: Callback<Formulas>) -> Html {
    let options = vec![say!("formulas-exact"), say!("formulas-published")];
    let on_choose = on_choose.reform(|index: usize| [Formulas::Exact, Formulas::Published][index]);
    setting(say!("formulas"), |label| html! { <Segments {label} {options} chosen={chosen as usize} {on_choose} /> })
}

/// The badge of an answer that these formulas gave.
pub fn formulas_standing(formulas: Formulas) -> String {
    if formulas == Formulas::Exact { say!("standing-exact") } else { say!("formulas-published") }
}
