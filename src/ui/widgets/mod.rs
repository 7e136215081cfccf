//! The parts that every tool is built from.

mod answer;
mod buttons;
mod card;
mod choices;
mod dialog;
mod findings;
pub mod form;
pub mod grid;
mod icon;
mod later;
mod menu;
mod number_field;
pub mod paper;
mod show_more;
mod size;
mod still;
mod work;

pub use answer::{Answer, Figure, Figures, Note, Tone};
pub use buttons::{Button, CsvButton, FileButton, Look};
pub use card::{Card, Fold};
pub use choices::{Dropdown, Segments, Toggle, choice, dropdown, labelled, setting};
pub use dialog::Dialog;
pub use findings::FindingList;
pub use icon::Icon;
pub use later::Later;
pub use menu::{Menu, MenuItem};
pub use number_field::{NumberField, Stepper, number_field, optional_number_field};
pub use paper::{OnPaper, use_paper};
pub use show_more::ShowMore;
pub use size::use_width;
pub use still::still;
pub use work::Work;

/// Whether keys and pastes are meant for a text field.
pub fn is_typing() -> bool {
    gloo::utils::document()
        .active_element()
        .is_some_and(|focused| focused.matches("input[type=text], textarea") == Ok(true))
}
