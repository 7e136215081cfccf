//! Shares from 0 to 1 as horizontal bars, each with its name and figure.

use super::marks::text_width;
use super::{Anchor, Scale, fitted, label, line, rectangle, svg};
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

/// What the axis spans.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Whole,
    Largest,
    /// From the smallest share to the largest, by powers of ten.
    Decades,
}

impl Reach {
    fn scale(self, bars: &[Bar], pixels: [f64; 2]) -> Scale {
        let shares = || bars.iter().map(|bar| bar.share).filter(|&share| share > 1e-100);
        let largest = shares().reduce(f64::max).unwrap_or(1.0);
        let steps = (((pixels[1] - pixels[0]) / 70.0) as usize).max(1);
        match self {
            Self::Whole => Scale::linear([0.0, 1.0], 2, pixels),
            Self::Largest => Scale::linear([0.0, largest], steps, pixels),
            Self::Decades => Scale::logarithmic([shares().fold(largest, f64::min) / 2.0, largest], steps, pixels),
        }
    }
}

pub fn bars(bars: &[Bar], description: &str, width: f64) -> Html {
    bars_to(Reach::Whole, bars, description, width)
}

pub fn bars_to(reach: Reach, bars: &[Bar], description: &str, width: f64) -> Html {
    let longest = |text: fn(&Bar) -> &str| bars.iter().map(|bar| text_width(text(bar))).fold(0.0, f64::max);
    let left = (longest(|bar| &bar.name) + 4.0).min(width * 0.4) + GAP;
    let length = (width - left - longest(|bar| &bar.figure) - 2.0 * GAP).max(GAP);
    let bottom = bars.len() as f64 * ROW;
    let scale = reach.scale(bars, [left, left + length]);
    let ticks = scale.ticks().iter().map(|&share| {
        let x = scale.at(share);
        let text = if reach == Reach::Decades { figures::shown(share, 1) } else { figures::percent(share) };
        html! {
            <>
                { line([x, 0.0], [x, bottom], "rule") }
                { label([x, bottom + 10.0], Anchor::Middle, "muted", text) }
            </>
        }
    });
    let rows = bars.iter().enumerate().map(|(index, bar)| {
        let middle = (index as f64 + 0.5) * ROW;
        let drawn = if bar.share > 0.0 { (scale.at(bar.share) - left).max(1.5) } else { 0.0 };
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
