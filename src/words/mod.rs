//! Turns messages and figures into text. Only the page and the command line word anything.

#[macro_use]
mod message;
pub mod figures;
mod language;
#[cfg(test)]
mod tests;

pub use language::Language;
pub use message::{Argument, Message};

use crate::findings::{Finding, Place};
use fluent_bundle::{FluentArgs, FluentValue};

/// A longer list of names ends in "and N more".
const NAMES_LISTED: usize = 8;

/// A message that has no arguments.
#[inline(never)]
pub fn plain(id: &'static str) -> String {
    word(&Message::new(id, []))
}

pub fn word(message: &Message) -> String {
    let mut arguments = FluentArgs::new();
    for (name, argument) in &message.arguments {
        let value = match argument {
            Argument::Text(text) => FluentValue::from(text.as_str()),
            Argument::Number(number) => FluentValue::from(*number),
            Argument::Names(names) => FluentValue::from(list(names)),
            Argument::Nested(message) => FluentValue::from(word(message)),
        };
        arguments.set(name.as_ref(), value);
    }
    let bundle = language::bundle();
    match bundle.get_message(&message.id).and_then(|entry| entry.value()) {
        Some(pattern) => bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned(),
        None => message.id.to_string(),
    }
}

/// "a, b and c".
fn list(names: &[String]) -> String {
    match names {
        [] => String::new(),
        [only] => only.clone(),
        _ if names.len() > NAMES_LISTED => {
            say!("list-cut", names = names[..NAMES_LISTED].join(", "), more = names.len() - NAMES_LISTED)
        }
        [others @ .., last] => say!("list-and", others = others.join(", "), last = last),
    }
}

/// "pump.csv, line 3, column “flow”: …".
pub fn finding(finding: &Finding) -> String {
    say!("finding", place = place(&finding.place), cause = finding.cause.clone())
}

fn place(place: &Place) -> String {
    let line = match (place.line, place.row) {
        (Some(line), _) => Some(say!("place-line", line = line.to_string())),
        (None, Some(0)) => Some(say!("place-header")),
        (None, Some(row)) => Some(say!("place-row", row = row.to_string())),
        (None, None) => None,
    };
    let column = place.column.as_ref().map(|column| match column.heading.as_str() {
        "" => say!("place-column-number", column = column.index + 1),
        heading => say!("place-column", heading = heading),
    });
    [Some(place.source.clone()), line, column].into_iter().flatten().collect::<Vec<_>>().join(", ")
}
