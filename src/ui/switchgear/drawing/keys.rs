//! What the lines and marks on the drawing mean.

use super::symbols::symbol;
use super::{Mark, pin};
use crate::switchgear::{Kind, Symbol};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    /// By its class.
    Conductor(&'static str),
    /// With whether it is closed or lit.
    Symbol(Kind, bool),
    Mark(Mark),
    Pin,
}

#[derive(PartialEq, Properties)]
pub struct KeysProps {
    pub keys: Vec<(Key, String)>,
}

impl Key {
    /// Those of a scheme that shows a reading.
    pub fn of_a_reading() -> Vec<(Self, String)> {
        vec![
            (Self::Conductor("live"), say!("key-live")),
            (Self::Conductor("perhaps"), say!("key-perhaps-live")),
            (Self::Conductor("dead"), say!("key-not-live")),
            (Self::Symbol(Kind::Breaker, true), say!("reads-closed")),
            (Self::Symbol(Kind::Breaker, false), say!("reads-open")),
            (Self::Symbol(Kind::Current, true), say!("reads-current")),
            (Self::Symbol(Kind::Voltage, true), say!("reads-voltage")),
            (Self::Mark(Mark::Flagged), say!("key-clashes")),
            (Self::Mark(Mark::False), say!("key-false")),
            (Self::Mark(Mark::Unchecked), say!("key-unchecked")),
        ]
    }

    fn html(self) -> Html {
        match self {
            Self::Conductor(class) => {
                html! { <g class={classes!("conductors", class)}><path class="wire" d="M-22 0h44" /></g> }
            }
            Self::Symbol(kind, is_on) => html! {
                <g class={classes!("item", kind.is_indicator().then_some("indicator"))} transform="scale(1.4)">
                    { symbol(kind, Symbol::Line, Some(is_on)) }
                </g>
            },
            Self::Mark(mark) => mark.html(),
            Self::Pin => html! { <g transform="scale(1.8)">{ pin([0.0; 2], 1) }</g> },
        }
    }
}

#[component]
pub fn Keys(props: &KeysProps) -> Html {
    html! {
        <ul class="scheme-keys">
            for (key, meaning) in &props.keys {
                <li>
                    <svg class="chart scheme" viewBox="-24 -24 48 48" aria-hidden="true">{ key.html() }</svg>
                    { meaning }
                </li>
            }
        </ul>
    }
}
