//! Shares from 0 to 1 as horizontal bars, each with its name and figure.

use super::marks::text_width;
use super::{Anchor, fitted, label, line, rectangle, svg};
use crate::words::figures;
use yew::prelude::*;

const ROW: f64 = 30.0;
const THICKNESS: f64 = 16.0;
const GAP: f64 = 10.0;

pub struct Bar {
    pub name: String,
    pub share: f64,
    pub figure: String,
    pub class: Classes,
}

pub fn bars(bars: &[Bar], description: &str, width: f64) -> Html {
    let longest = |text: fn(&Bar) -> &str| bars.iter().map(|bar| text_width(text(bar))).fold(0.0, f64::max);
    let left = longest(|bar| &bar.name).min(width * 0.4) + GAP;
    let length = (width - left - longest(|bar| &bar.figure) - 2.0 * GAP).max(GAP);
    let bottom = bars.len() as f64 * ROW;
    let ticks = [0.0, 0.5, 1.0].map(|share| {
        let x = left + share * length;
        html! {
            <>
                { line([x, 0.0], [x, bottom], "rule") }
                { label([x, bottom + 10.0], Anchor::Middle, "muted", figures::percent(share)) }
            </>
        }
    });
    let rows = bars.iter().enumerate().map(|(index, bar)| {
        let middle = (index as f64 + 0.5) * ROW;
        let drawn = if bar.share > 0.0 { (bar.share * length).max(1.5) } else { 0.0 };
        html! {
            <g class="bar">
                { label([left - GAP, middle], Anchor::End, "", fitted(&bar.name, left - GAP)) }
                { rectangle([left, middle - THICKNESS / 2.0], [drawn, THICKNESS], bar.class.clone()) }
                { label([width, middle], Anchor::End, "", bar.figure.clone()) }
            </g>
        }
    });
    svg([width, bottom + 20.0], description, html! { <>{ for ticks }{ for rows }</> })
}
