//! A state has one number and one colour in every picture.

use crate::code::Code;
pub use crate::ui::charts::colour;

pub fn number(state: usize) -> String {
    (state + 1).to_string()
}

pub fn numbered(code: &Code) -> impl Iterator<Item = (String, String)> {
    code.states().iter().enumerate().map(|(state, name)| (number(state), name.clone()))
}

/// A row's state, and which of the state's signatures it is if there are several.
pub fn row_names(code: &Code) -> Vec<String> {
    let totals = code.by_state(std::iter::repeat(1.0));
    let mut seen = vec![0usize; totals.len()];
    let name = |row: &crate::code::Signature| {
        seen[row.state] += 1;
        let state = &code.states()[row.state];
        if totals[row.state] > 1.0 {
            say!("signature-of", state = state, number = seen[row.state])
        } else {
            state.clone()
        }
    };
    code.rows().iter().map(name).collect()
}
