//! The two tables of a plant that is given as a plain list of states.

use crate::files::Sheet;
use crate::switchgear::DEFAULT_ERROR;
use crate::switchgear::inputs::Inputs;
use crate::ui::intake::Wanted;
use crate::ui::sensors::signature_shape;
use crate::ui::switchgear::session::Session;
use crate::ui::tool::{TableCard, about};
use crate::ui::widgets::grid::{Column, Kind, Shape};
use std::rc::Rc;
use yew::prelude::*;

pub fn tables(session: &Session, states: &Sheet, channels: &Sheet) -> Html {
    let table = |[title, hint]: [String; 2], wanted: Wanted, sheet: Sheet, shape: Shape, on_change: Callback<_>| {
        let (problems, warnings) =
            (about(&title, &session.findings.problems), about(&title, &session.findings.warnings));
        html! { <TableCard {title} {hint} {wanted} {sheet} shape={Rc::new(shape)} {problems} {warnings} {on_change} /> }
    };
    let columns = vec![
        Column::titled(say!("channel"), Kind::Locked, ""),
        Column::titled(say!("one-as-zero"), Kind::Number, DEFAULT_ERROR),
        Column::titled(say!("zero-as-one"), Kind::Number, DEFAULT_ERROR),
        Column::titled(say!("field-weight"), Kind::Number, 1),
        Column::titled(say!("low-limit"), Kind::Number, ""),
        Column::titled(say!("high-limit"), Kind::Number, ""),
    ];
    let (words, shape) = ([say!("state-table"), say!("state-table-hint")], signature_shape(states, &Sheet::default()));
    let states = table(words, Wanted::States, states.clone(), shape, session.edits(Inputs::set_states));
    let (words, shape) = ([say!("channel-list"), say!("channel-list-hint")], Shape { columns, growth: None });
    let channels = table(words, Wanted::Channels, channels.clone(), shape, session.edits(Inputs::set_channels));
    html! { <>{ states }{ channels }</> }
}
