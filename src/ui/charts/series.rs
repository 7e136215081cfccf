//! A few figures side by side: columns on a linear axis, or joined dots on a logarithmic one.

use super::marks::text_width;
use super::{Anchor, Scale, circle, label, line, rectangle};
use yew::prelude::*;

const TOP: f64 = 44.0;
const BOTTOM: f64 = 44.0;
const WIDEST_COLUMN: f64 = 44.0;

pub struct Point {
    pub name: String,
    /// `None` leaves the place empty but for its figure.
    pub value: Option<f64>,
    pub figure: String,
    pub is_chosen: bool,
}

pub struct Series {
    pub title: String,
    pub across: String,
    pub points: Vec<Point>,
    pub is_logarithmic: bool,
    pub tick: fn(f64) -> String,
}

impl Series {
    pub const HEIGHT: f64 = 220.0;

    pub fn draw(&self, width: f64, on_pick: &Callback<usize>) -> Html {
        let base = Self::HEIGHT - BOTTOM;
        let scale = self.scale([base, TOP]);
        let left = scale.ticks().iter().map(|&tick| text_width(&(self.tick)(tick))).fold(0.0, f64::max) + 10.0;
        let band = (width - left) / self.points.len() as f64;
        let middle = |index: usize| left + (index as f64 + 0.5) * band;
        let has_room = self.points.iter().all(|point| point.value.is_none() || text_width(&point.figure) < band);

        let ticks = scale.ticks().iter().map(|&tick| {
            let y = scale.at(tick);
            html! {
                <>
                    { line([left, y], [width, y], "rule") }
                    { label([left - 6.0, y], Anchor::End, "muted", (self.tick)(tick)) }
                </>
            }
        });
        let placed = || {
            self.points.iter().enumerate().filter_map(|(index, point)| Some([middle(index), scale.at(point.value?)]))
        };
        let joins = placed()
            .zip(placed().skip(1))
            .filter(|_| self.is_logarithmic)
            .map(|(from, to)| line(from, to, "curve faint"));
        let points = self.points.iter().enumerate().map(|(index, point)| {
            let (x, y) = (middle(index), point.value.map_or(base, |value| scale.at(value)));
            let class = if point.is_chosen { "mark chosen" } else { "mark" };
            let thickness = (band * 0.6).min(WIDEST_COLUMN);
            let half = text_width(&point.figure) / 2.0;
            html! {
                <g class="pickable" onclick={on_pick.reform(move |_| index)}>
                    { rectangle([x - band / 2.0, 0.0], [band, Self::HEIGHT], "target") }
                    if point.value.is_some() {
                        { if self.is_logarithmic {
                            circle([x, y], 5.5, class)
                        } else {
                            rectangle([x - thickness / 2.0, y], [thickness, base - y], class)
                        } }
                    }
                    if has_room || point.is_chosen || point.value.is_none() {
                        { label(
                            [x.min(width - half), y - 13.0],
                            Anchor::Middle,
                            if point.is_chosen { "halo strong" } else { "halo" },
                            point.figure.clone(),
                        ) }
                    }
                    { label(
                        [x, base + 13.0],
                        Anchor::Middle,
                        if point.is_chosen { "strong" } else { "muted" },
                        point.name.clone(),
                    ) }
                </g>
            }
        });
        html! {
            <>
                { label([0.0, 9.0], Anchor::Start, "strong", self.title.clone()) }
                { for ticks }
                { for joins }
                { for points }
                { label([left.midpoint(width), Self::HEIGHT - 10.0], Anchor::Middle, "muted", self.across.clone()) }
            </>
        }
    }

    fn scale(&self, pixels: [f64; 2]) -> Scale {
        let values = || self.points.iter().filter_map(|point| point.value).filter(|&value| value > 0.0);
        let high = values().reduce(f64::max).unwrap_or(1.0);
        if self.is_logarithmic {
            Scale::logarithmic([values().fold(high, f64::min), high], 4, pixels)
        } else {
            Scale::linear([0.0, high], (high.ceil() as usize).clamp(2, 4), pixels)
        }
    }
}
