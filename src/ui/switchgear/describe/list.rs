//! The two tables of a plant that is given as a plain list of states.

use crate::files::Sheet;
use crate::switchgear::DEFAULT_ERROR;
use crate::switchgear::inputs::Inputs;
use crate::switchgear::read::states::channel_titles;
use crate::ui::intake::Wanted;
use crate::ui::sensors::signature_shape;
use crate::ui::switchgear::session::Session;
use crate::ui::tool::{TableCard, about};
use crate::ui::widgets::grid::Shape;
use std::rc::Rc;
use yew::prelude::*;

pub fn tables(session: &Session, states: &Sheet, channels: &Sheet) -> Html {
    let table = |[title, hint]: [String; 2], wanted: Wanted, sheet: Sheet, shape: Shape, on_change: Callback<_>| {
        let (problems, warnings) =
            (about(&title, &session.findings.problems), about(&title, &session.findings.warnings));
        html! { <TableCard {title} {hint} {wanted} {sheet} shape={Rc::new(shape)} {problems} {warnings} {on_change} /> }
    };
    let (words, shape) = ([say!("state-table"), say!("state-table-hint")], signature_shape(states, &Sheet::default()));
    let states = table(words, Wanted::States, states.clone(), shape, session.edits(Inputs::set_states));
    let shape = Shape::of_settings(&channel_titles(), &[DEFAULT_ERROR, DEFAULT_ERROR, 1.0]);
    let words = [say!("channel-list"), say!("channel-list-hint")];
    let channels = table(words, Wanted::Channels, channels.clone(), shape, session.edits(Inputs::set_channels));
    html! { <>{ states }{ channels }</> }
}
