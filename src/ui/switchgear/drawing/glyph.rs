//! One item on the drawing. It is a component so that a tap redraws only what changed.

use super::Tappable;
use super::symbols::symbol;
use crate::switchgear::{Kind, Model, wording};
use crate::ui::charts::{Anchor, circle, label, rectangle, text_width};
use crate::ui::switchgear::layout::{Layout, REACH, ROW};
use std::rc::Rc;
use yew::prelude::*;

/// Each has a shape of its own as well as a colour.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mark {
    #[default]
    None,
    /// Nothing can check it.
    Unchecked,
    /// It is part of a contradiction, or a blind spot.
    Flagged,
    False,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Look {
    /// Closed, or lit.
    pub state: Option<bool>,
    pub mark: Mark,
    pub is_selected: bool,
}

#[derive(PartialEq, Properties)]
pub struct ItemProps {
    pub model: Rc<Model>,
    pub layout: Rc<Layout>,
    pub index: usize,
    pub look: Look,
    pub tappable: Tappable,
}

impl Mark {
    pub fn html(self) -> Html {
        let badge = |d: &'static str| {
            html! {
                <>{ circle([-15.0, -15.0], 7.0, "badge-disc") }<path class="badge-sign" {d} /></>
            }
        };
        let (class, badge) = match self {
            Self::None => return html! {},
            Self::Unchecked => ("item-mark unchecked", html! {}),
            Self::Flagged => ("item-mark flagged", badge("M-15-19v4.5m0 3v.1")),
            Self::False => ("item-mark wrong", badge("M-18-18l6 6m0-6-6 6")),
        };
        html! { <g {class}><rect x="-15" y="-18" width="30" height="36" rx="8" />{ badge }</g> }
    }
}

#[component]
pub fn Item(props: &ItemProps) -> Html {
    let ItemProps { ref model, ref layout, index, look, tappable } = *props;
    let (glyph, pitch) = (&layout.glyphs[index], layout.pitch);
    let (Some(name), Some(scheme)) = (&glyph.label, model.scheme()) else { return html! {} };
    let item = &scheme.items[index];
    let (kind, link) = (item.kind, item.symbol);
    // What a screen reader says, if it can be tapped.
    let description = match (tappable, item.channel) {
        (Tappable::Everything, _) => Some(item.name.clone()),
        (Tappable::Channels, Some(channel)) => {
            Some(format!("{}: {}", item.name, wording::value(model.signals[channel].role, look.state)))
        }
        _ => None,
    };
    let is_end = matches!(kind, Kind::Source | Kind::Load);
    let is_unknown = look.state.is_none() && (kind.is_switch() || kind.is_indicator());
    let beside = REACH + if look.mark == Mark::None { 2.0 } else { 5.0 };
    let width = if is_end { ROW } else { (ROW / 2.0 + beside + text_width(name)).min(pitch) };
    html! {
        <g
            class={classes!("item", kind.is_indicator().then_some("indicator"), look.is_selected.then_some("selected"))}
            transform={format!("translate({} {})", glyph.at[0], glyph.at[1])}
            data-item={description.as_ref().map(|_| index.to_string())}
            role={description.as_ref().map(|_| "button")}
            tabindex={description.as_ref().map(|_| "0")}
            aria-label={description}
        >
            { rectangle([-ROW / 2.0, -ROW / 2.0], [width, ROW], "touch") }
            { rectangle([-17.0, -20.0], [34.0, 40.0], "choice") }
            { look.mark.html() }
            <g transform={glyph.is_upright.then_some("scale(1 -1)")}>{ symbol(kind, link, look.state) }</g>
            if is_unknown {
                { label([if kind == Kind::Breaker { 0.0 } else { -13.0 }, 1.0], Anchor::Middle, "strong halo", "?") }
            }
            { if is_end {
                label([0.0, if glyph.is_upright { -18.0 } else { 18.0 }], Anchor::Middle, "halo", name.as_str())
            } else {
                label([beside, 0.0], Anchor::Start, "halo", name.as_str())
            } }
        </g>
    }
}
