//! A heat map of named rows against numbered columns.

use super::marks::{Pixels, text_width};
use super::{Anchor, fitted, label, legend, pointer, rectangle, svg};
use std::fmt::Write;
use yew::prelude::*;

/// Shades run from 0, the palest, to one less than this.
pub const SHADES: usize = 6;
pub const SHADE_CLASSES: [&str; SHADES] = ["shade-0", "shade-1", "shade-2", "shade-3", "shade-4", "shade-5"];
const LARGEST_CELL: f64 = 52.0;
/// Smaller cells are not set apart, and have no room for a cut corner.
const SMALLEST_TILE: f64 = 8.0;
const LINE: f64 = 15.0;
const TOP: f64 = 40.0;

pub struct MatrixCell {
    /// Down, then across.
    pub place: [usize; 2],
    pub shade: usize,
    /// Drawn in the colour of what is wrong, with a corner cut off.
    pub is_marked: bool,
    pub value: f64,
}

pub struct Matrix {
    pub description: String,
    /// What runs down, and what across.
    pub captions: [String; 2],
    /// Each row's number and name.
    pub rows: Vec<(String, String)>,
    pub columns: Vec<String>,
    pub cells: Vec<MatrixCell>,
    pub figure: fn(f64) -> String,
    /// Shades with their meanings; `None` is the mark.
    pub keys: Vec<(Option<usize>, String)>,
    pub chosen: Option<[usize; 2]>,
    pub on_pick: Option<Callback<[usize; 2]>>,
}

impl Matrix {
    pub fn draw(&self, width: f64) -> Html {
        let longest = self.rows.iter().map(|(number, name)| text_width(number) + text_width(name)).fold(0.0, f64::max);
        let left = (longest + 18.0).min(width * 0.39).max(text_width(&self.captions[0]));
        let side = ((width - left - 2.0) / self.columns.len() as f64).min(LARGEST_CELL);
        let corner = move |[down, across]: [usize; 2]| [left + across as f64 * side, TOP + down as f64 * side];
        let keys = self
            .keys
            .iter()
            .map(|(shade, meaning)| (tiles(std::iter::once(([-8.0; 2], *shade)), 16.0), meaning.clone()));
        let (legend, height) = legend(keys.collect(), corner([self.rows.len(), 0])[1] + 10.0, width);

        let cells = if side < SMALLEST_TILE {
            html! { <g transform={format!("translate({} {TOP}) scale({side})", Pixels(left))}>{ runs(&self.cells) }</g> }
        } else {
            tiles(self.cells.iter().map(|cell| (corner(cell.place), (!cell.is_marked).then_some(cell.shade))), side)
        };

        let content = html! {
            <>
                { label([left - 8.0, TOP - 12.0], Anchor::End, "muted", self.captions[0].clone()) }
                { label(
                    [left + side * self.columns.len() as f64 / 2.0, 9.0],
                    Anchor::Middle,
                    "muted",
                    self.captions[1].clone(),
                ) }
                { self.headings(left, side) }
                { cells }
                { for self.figures(side).map(|(cell, figure)| {
                    let unmarked = if cell.shade >= 4 { "on-strong" } else { "" };
                    let class = if cell.is_marked { "on-strong strong" } else { unmarked };
                    label(corner(cell.place).map(|start| start + side / 2.0), Anchor::Middle, class, figure)
                }) }
                { self.chosen.map(|place| rectangle(corner(place), [side; 2], "outline")) }
                { legend }
            </>
        };
        let chart = svg([width, height], &self.description, content);
        let Some(on_pick) = self.on_pick.clone() else { return chart };
        let counts = [self.rows.len(), self.columns.len()];
        let onclick = {
            let on_pick = on_pick.clone();
            move |event: MouseEvent| {
                let place = pointer(&event).map(|[x, y]| [(y - TOP) / side, (x - left) / side]);
                if let Some(place) =
                    place.filter(|place| (0..2).all(|axis| (0.0..counts[axis] as f64).contains(&place[axis])))
                {
                    on_pick.emit(place.map(|along| along as usize));
                }
            }
        };
        let from = self.chosen.unwrap_or_default();
        let onkeydown = move |event: KeyboardEvent| {
            if let Some(steps) = arrow(&event.key()) {
                event.prevent_default();
                on_pick.emit([0, 1].map(|axis| from[axis].saturating_add_signed(steps[axis]).min(counts[axis] - 1)));
            }
        };
        html! {
            <div
                class="pickable"
                role="application"
                tabindex="0"
                aria-label={self.description.clone()}
                {onclick}
                {onkeydown}
            >
                { chart }
            </div>
        }
    }

    /// Every figure, or none if the cells are too small for them.
    fn figures(&self, side: f64) -> impl Iterator<Item = (&MatrixCell, String)> {
        let cells = self.cells.iter().take_while(move |_| side >= 18.0);
        let figures: Vec<_> = cells.map(|cell| (cell, (self.figure)(cell.value))).collect();
        let fit = figures.iter().all(|(_, figure)| text_width(figure) <= side + 2.0);
        figures.into_iter().filter(move |_| fit)
    }

    /// Where they would overlap, only every so many.
    fn headings(&self, left: f64, side: f64) -> Html {
        let class = |axis: usize, index: usize| {
            if self.chosen.is_some_and(|place| place[axis] == index) { "strong" } else { "" }
        };
        let widest = self.columns.iter().map(|name| text_width(name)).fold(0.0, f64::max) + 9.0;
        let rows =
            self.rows.iter().enumerate().step_by((LINE / side).ceil() as usize).map(|(index, (number, name))| {
                let text = format!("{}  {number}", fitted(name, left - 18.0 - text_width(number)));
                label([left - 8.0, TOP + (index as f64 + 0.5) * side], Anchor::End, class(0, index), text)
            });
        let columns = self.columns.iter().enumerate().step_by((widest / side).ceil() as usize).map(|(index, name)| {
            label([left + (index as f64 + 0.5) * side, TOP - 12.0], Anchor::Middle, class(1, index), name.clone())
        });
        rows.chain(columns).collect()
    }
}

fn arrow(key: &str) -> Option<[isize; 2]> {
    match key {
        "ArrowUp" => Some([-1, 0]),
        "ArrowDown" => Some([1, 0]),
        "ArrowLeft" => Some([0, -1]),
        "ArrowRight" => Some([0, 1]),
        _ => None,
    }
}

fn tiles(cells: impl Iterator<Item = ([f64; 2], Option<usize>)>, side: f64) -> Html {
    let gap = if side >= 12.0 { 1.0 } else { 0.0 };
    let (size, cut) = (side - 2.0 * gap, side * 0.3);
    let square = format!("h{size:.2}v{size:.2}h-{size:.2}z");
    let cut_square = format!("h{:.2}l{cut:.2} {cut:.2}v{:.2}h-{size:.2}z", size - cut, size - cut);
    let mut paths = vec![String::new(); SHADES + 1];
    for ([x, y], shade) in cells {
        let [x, y] = [x, y].map(|start| Pixels(start + gap));
        let _ =
            write!(paths[shade.unwrap_or(SHADES)], "M{x} {y}{}", if shade.is_some() { &square } else { &cut_square });
    }
    shaded(paths)
}

/// A rectangle for each run of one shade along a row, measured in cells.
fn runs(cells: &[MatrixCell]) -> Html {
    let path = |cell: &MatrixCell| if cell.is_marked { SHADES } else { cell.shade };
    let mut paths = vec![String::new(); SHADES + 1];
    let numbers: Vec<String> = (0..=cells.iter().map(|cell| cell.place[0].max(cell.place[1]) + 1).max().unwrap_or(0))
        .map(|number| number.to_string())
        .collect();
    for run in cells.chunk_by(|a, b| path(a) == path(b) && b.place == [a.place[0], a.place[1] + 1]) {
        let [down, across] = run[0].place;
        let [down, start, end] = [down, across, across + run.len()].map(|number| numbers[number].as_str());
        paths[path(&run[0])].extend(["M", start, " ", down, "H", end, "v1H", start]);
    }
    shaded(paths)
}

/// One path for each shade rather than a shape for each cell, so that ten thousand redraw at once.
fn shaded(paths: Vec<String>) -> Html {
    let classes = SHADE_CLASSES.into_iter().chain(["marked"]);
    classes.zip(paths).filter(|(_, path)| !path.is_empty()).map(|(class, d)| html! { <path {class} {d} /> }).collect()
}
