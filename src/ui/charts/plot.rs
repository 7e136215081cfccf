//! Two axes, and lines and areas between them.

use super::marks::Pixels;
use super::{Anchor, Scale, label, line, text_width};
use crate::words::figures;
use std::fmt::Write;
use yew::prelude::*;

/// Ticks stand about this far apart, across and up.
const TICK_SPACING: [f64; 2] = [58.0, 30.0];

#[derive(Clone, PartialEq)]
pub struct Plot {
    pub x: Scale,
    pub y: Scale,
}

fn tick_text(tick: f64) -> String {
    figures::shown(tick, 9)
}

impl Plot {
    /// Takes the margins from the top clockwise.
    pub fn new([width, height]: [f64; 2], [top, right, bottom, left]: [f64; 4], x: [f64; 2], y: [f64; 2]) -> Self {
        let widest = x.iter().map(|&end| text_width(&figures::shown(end, 3))).fold(0.0, f64::max);
        let steps = |length: f64, spacing: f64| ((length / spacing) as usize).max(2);
        Self {
            x: Scale::fitted(x, steps(width - left - right, TICK_SPACING[0].max(widest + 20.0)), [left, width - right]),
            y: Scale::fitted(y, steps(height - top - bottom, TICK_SPACING[1]), [height - bottom, top]),
        }
    }

    /// With room for [`Self::axes`].
    pub fn with_axes(size: [f64; 2], x: [f64; 2], y: [f64; 2]) -> Self {
        let margins = |left: f64| [28.0, 16.0, 44.0, left];
        let rough = Self::new(size, margins(0.0), x, y);
        let widest = rough.y.ticks().iter().map(|&tick| text_width(&tick_text(tick))).fold(0.0, f64::max);
        Self::new(size, margins(widest + 10.0), x, y)
    }

    /// As [`Self::with_axes`], by powers of ten both ways.
    pub fn logarithmic([width, height]: [f64; 2], x: [f64; 2], y: [f64; 2]) -> Self {
        let steps = |length: f64, spacing: f64| ((length / spacing) as usize).max(2);
        let y = Scale::logarithmic(y, steps(height - 72.0, TICK_SPACING[1]), [height - 44.0, 28.0]);
        let left = y.ticks().iter().map(|&tick| text_width(&tick_text(tick))).fold(0.0, f64::max) + 10.0;
        Self { x: Scale::logarithmic(x, steps(width - left, TICK_SPACING[0]), [left, width - 16.0]), y }
    }

    pub fn at(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [self.x.at(x), self.y.at(y)]
    }

    /// The top left corner and the bottom right.
    pub fn frame(&self) -> [[f64; 2]; 2] {
        let ([left, right], [low, high]) = (self.x.ends(), self.y.ends());
        [self.at([left, high]), self.at([right, low])]
    }

    fn trace(&self, points: impl IntoIterator<Item = [f64; 2]>) -> String {
        let mut path = String::new();
        for [x, y] in points.into_iter().map(|point| self.at(point).map(Pixels)) {
            let _ = write!(path, "{}{x} {y}", if path.is_empty() { 'M' } else { 'L' });
        }
        path
    }

    pub fn curve(&self, points: impl IntoIterator<Item = [f64; 2]>, class: impl Into<Classes>) -> Html {
        html! { <path class={class.into()} d={self.trace(points)} /> }
    }

    /// The area between a curve that spans the plot and its floor.
    pub fn area(&self, points: &[[f64; 2]], class: impl Into<Classes>) -> Html {
        let ([left, right], [floor, _]) = (self.x.ends(), self.y.ends());
        self.curve([[left, floor]].into_iter().chain(points.iter().copied()).chain([[right, floor]]), class)
    }

    pub fn upright(&self, x: f64, class: &'static str) -> Html {
        let [low, high] = self.y.ends();
        line(self.at([x, low]), self.at([x, high]), class)
    }

    pub fn level(&self, y: f64, class: &'static str) -> Html {
        let [left, right] = self.x.ends();
        line(self.at([left, y]), self.at([right, y]), class)
    }

    /// The floor, with its figures so far below it.
    pub fn floor(&self, drop: f64) -> Html {
        let [[left, _], [right, floor]] = self.frame();
        let ticks = self.x.ticks().iter().map(|&tick| {
            let (x, text) = (self.x.at(tick), tick_text(tick));
            // Digits are wider than the average letter.
            let half = text_width(&text) * 0.58;
            html! {
                <>
                    { line([x, floor], [x, floor + 4.0], "edge") }
                    { label([x.max(half).min(right + 14.0 - half), floor + drop], Anchor::Middle, "muted", text) }
                </>
            }
        });
        html! { <>{ line([left, floor], [right, floor], "edge") }{ for ticks }</> }
    }

    pub fn axes(&self, [across, up]: [&str; 2]) -> Html {
        let [[left, _], [right, floor]] = self.frame();
        let rules = self.y.ticks().iter().map(|&tick| {
            let y = self.y.at(tick);
            html! {
                <>
                    { line([left, y], [right, y], "rule") }
                    { label([left - 6.0, y], Anchor::End, "muted", tick_text(tick)) }
                </>
            }
        });
        html! {
            <>
                { label([0.0, 9.0], Anchor::Start, "muted", super::fitted(up, right)) }
                { for rules }
                { self.floor(14.0) }
                { label(
                    [left.midpoint(right), floor + 34.0],
                    Anchor::Middle,
                    "muted",
                    super::fitted(across, right - left),
                ) }
            </>
        }
    }
}
