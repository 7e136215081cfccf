//! The symbols of a single-line scheme, each drawn round the origin with its busbar's side up.

use crate::switchgear::{Kind, Symbol};
use yew::prelude::*;

fn path(class: &'static str, d: &'static str) -> Html {
    html! { <path {class} {d} /> }
}

fn ring(class: &'static str, cy: &'static str, r: &'static str) -> Html {
    html! { <circle {class} {cy} {r} /> }
}

/// `state` is whether a switch is closed, or an indicator lit.
pub fn symbol(kind: Kind, link: Symbol, state: Option<bool>) -> Html {
    let body = match state {
        Some(true) => "body on",
        Some(false) => "body",
        None => "body unsure",
    };
    let blade = || match state {
        Some(true) => path("blade", "M0 12V-12"),
        Some(false) => path("blade", "M0 12-11-7"),
        None => path("blade unsure", "M0 12-6-9"),
    };
    match (kind, link) {
        (Kind::Breaker, _) => html! { <>{ path("stroke", "M0-12v24") }{ path(body, "M-9-9h18v18h-18z") }</> },
        (Kind::Disconnector, _) => html! { <>{ path("stroke", "M-6-12h12") }{ blade() }</> },
        (Kind::Earthing, _) => html! {
            <>{ path("stroke", "M-6-12h12M-8 13h16M-5 17h10M-2 21h4") }{ blade() }</>
        },
        (Kind::Link, Symbol::Transformer) => html! { <>{ ring("body", "-5", "9") }{ ring("stroke", "5", "9") }</> },
        (Kind::Link, _) => path("stroke", "M0-12v24M-6 0l12-6M-6 6 6 0"),
        (Kind::Source, _) => html! { <>{ ring("body", "-2", "10") }{ path("stroke", "M-6-2q3-7 6 0t6 0") }</> },
        (Kind::Load, _) => html! { <>{ path("stroke", "M0-12v6") }{ path("body on", "M-6-6H6L0 6z") }</> },
        (Kind::Voltage, _) => {
            html! { <>{ ring(body, "5", "7") }{ ring(body, "-5", "7") }{ ring("stroke", "5", "7") }</> }
        }
        (Kind::Current, _) => html! { <>{ ring(body, "0", "8") }{ path("stroke", "M0-12v24") }</> },
    }
}
