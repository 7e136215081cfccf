//! Every reading of a few sensors as a corner of a cube, coloured by the state that it decodes to.
//!
//! The first three sensors span a small cube. The others choose among copies of it, laid out in a
//! grid, so that no two corners ever fall on one another.

use crate::code::{Code, Reading, Word};
use crate::files::Sheet;
use crate::sensors::decode::Verdict;
use crate::ui::charts::{Anchor, circle, label, legend, line, pointer, rectangle, svg};
use crate::ui::sensors::states;
use std::rc::Rc;
use yew::prelude::*;

/// 128 corners; more are too small to tap.
pub const MOST_SENSORS: usize = 7;
const SPANNING: usize = 3;
const LARGEST_TILE: f64 = 260.0;
const SMALLEST_TILE: f64 = 104.0;
const CAPTION: f64 = 18.0;
const STATES_IN_LEGEND: usize = 16;

/// Where the corners are. Bit `n` of a corner's index is sensor `n`.
struct Geometry {
    columns: usize,
    tiles: usize,
    tile: f64,
    left: f64,
}

impl Geometry {
    fn new(sensors: usize, width: f64) -> Self {
        let tiles = 1 << sensors.saturating_sub(SPANNING);
        let columns = [4, 2]
            .into_iter()
            .find(|&columns| tiles >= columns && width / columns as f64 >= SMALLEST_TILE && (tiles, columns) != (4, 4))
            .unwrap_or(1);
        let tile = (width / columns as f64).min(LARGEST_TILE);
        Self { columns, tiles, tile, left: (width - tile * columns as f64) / 2.0 }
    }

    fn height(&self) -> f64 {
        (self.tiles / self.columns) as f64 * (self.tile + CAPTION)
    }

    fn radius(&self) -> f64 {
        (self.tile * 0.068).clamp(7.0, 14.0)
    }

    fn origin(&self, tile: usize) -> [f64; 2] {
        [self.left + (tile % self.columns) as f64 * self.tile, (tile / self.columns) as f64 * (self.tile + CAPTION)]
    }

    fn at(&self, corner: usize) -> [f64; 2] {
        let [x, y] = self.origin(corner >> SPANNING);
        let [right, up, back] = [0, 1, 2].map(|bit| (corner >> bit & 1) as f64);
        [x + self.tile * (0.14 + 0.48 * right + 0.24 * back), y + self.tile * (0.86 - 0.5 * up - 0.21 * back)]
    }
}

pub struct Cube {
    pub code: Rc<Code>,
    pub verdicts: Rc<Vec<Verdict>>,
    pub reading: Reading,
    pub tolerance: u8,
    /// Colour by the nearest state rather than the most probable.
    pub is_by_distance: bool,
}

fn sole(states: &[usize]) -> Option<usize> {
    states.first().copied().filter(|_| states.len() == 1)
}

impl Cube {
    fn sensors(&self) -> usize {
        self.code.channels().len()
    }

    fn word(&self, corner: usize) -> Word {
        (0..self.sensors()).map(|sensor| corner >> sensor & 1 == 1).collect()
    }

    fn state(&self, corner: usize) -> Option<usize> {
        let verdict = &self.verdicts[corner];
        sole(if self.is_by_distance { &verdict.nearest } else { &verdict.most_probable })
    }

    /// The state whose ball of radius `h` holds the corner, and the distance from its centre.
    fn ball(&self, corner: usize) -> Option<(usize, u32)> {
        let verdict = &self.verdicts[corner];
        sole(&verdict.nearest).zip(verdict.errors.filter(|&errors| errors <= self.tolerance.into()))
    }

    /// A reading with gaps could be any of several corners.
    fn is_current(&self, corner: usize) -> bool {
        (0..self.sensors()).all(|sensor| self.reading.get(sensor).is_none_or(|bit| bit == (corner >> sensor & 1 == 1)))
    }

    pub fn draw(&self, width: f64, on_word: &Callback<Word>) -> Html {
        let geometry = Geometry::new(self.sensors(), width);
        let corners = 0..self.verdicts.len();
        let (legend, height) = legend(self.keys(), geometry.height() + 4.0, width);
        let places: Vec<_> = corners.clone().map(|corner| (geometry.at(corner), self.word(corner))).collect();
        let (bottom, on_word) = (geometry.height(), on_word.clone());
        // The nearest corner takes a tap, so that each is a larger target than it looks.
        let onclick = move |event: MouseEvent| {
            let Some([x, y]) = pointer(&event).filter(|&[_, y]| y < bottom) else { return };
            let away = |([at_x, at_y], _): &&([f64; 2], Word)| (at_x - x).hypot(at_y - y);
            places
                .iter()
                .min_by(|a, b| away(a).total_cmp(&away(b)))
                .into_iter()
                .for_each(|(_, word)| on_word.emit(word.clone()));
        };
        let content = html! {
            <>
                { self.edges(&geometry) }
                { for (0..geometry.tiles).filter(|_| geometry.tiles > 1).map(|tile| self.caption(&geometry, tile)) }
                { for corners.map(|corner| self.corner(&geometry, corner)) }
                { legend }
            </>
        };
        html! {
            <div class="pickable cube" {onclick}>
                { svg([width, height], &say!("cube-description", sensors = self.sensors()), content) }
            </div>
        }
    }

    /// Edges within a ball take its colour. Those between small cubes would be a thicket, so only
    /// the ball of the state nearest to the reading shows them.
    fn edges(&self, geometry: &Geometry) -> Html {
        let current = (0..self.verdicts.len())
            .find(|&corner| self.is_current(corner))
            .and_then(|corner| sole(&self.verdicts[corner].nearest));
        let pairs = (0..self.verdicts.len())
            .flat_map(|from| (0..self.sensors()).map(move |sensor| (from, from | 1 << sensor, sensor)));
        let drawn = pairs.filter(|(from, to, _)| from != to).filter_map(|(from, to, sensor)| {
            let ball = self
                .ball(from)
                .zip(self.ball(to))
                .filter(|(a, b)| a.0 == b.0 && a.1 != b.1)
                .map(|((state, _), _)| state);
            let [from, to] = [from, to].map(|corner| geometry.at(corner));
            match ball {
                Some(state) if sensor < SPANNING => {
                    Some(html! { <g class={states::colour(state)}>{ line(from, to, "ball-edge") }</g> })
                }
                Some(state) if ball == current => Some(
                    html! { <path class={classes!("ball-edge", "far", states::colour(state))} d={arc(from, to)} /> },
                ),
                _ => (sensor < SPANNING).then(|| line(from, to, "edge")),
            }
        });
        drawn.collect()
    }

    fn caption(&self, geometry: &Geometry, tile: usize) -> Html {
        let [x, y] = geometry.origin(tile);
        let word = self.word(tile << SPANNING).text(self.sensors());
        label(
            [x + geometry.tile / 2.0, y + geometry.tile + 2.0],
            Anchor::Middle,
            "muted",
            format!("···{}", &word[SPANNING..]),
        )
    }

    fn corner(&self, geometry: &Geometry, corner: usize) -> Html {
        let (at, radius) = (geometry.at(corner), geometry.radius());
        let errors = self.verdicts[corner].errors.unwrap_or(u32::MAX);
        let state = self.state(corner);
        let is_solid = errors <= self.tolerance.into();
        let shape = match errors {
            0 => rectangle(at.map(|middle| middle - radius * 1.1), [radius * 2.2; 2], "solid"),
            _ => circle(at, radius, if is_solid { "solid" } else { "hollow" }),
        };
        html! {
            <g class={state.map_or("hue-none", states::colour)} data-reading={self.word(corner).text(self.sensors())}>
                { self.is_current(corner).then(|| circle(at, radius * 1.75, "outline")) }
                { shape }
                { label(
                    at,
                    Anchor::Middle,
                    if is_solid { "on-state" } else { "small" },
                    state.map_or_else(|| "=".to_owned(), states::number),
                ) }
            </g>
        }
    }

    fn keys(&self) -> Vec<(Html, String)> {
        let plain = |mark: Html| html! { <g class="hue-none">{ mark }</g> };
        let shapes = [
            (plain(rectangle([-8.0; 2], [16.0; 2], "solid")), say!("key-signature")),
            (plain(circle([0.0; 2], 8.0, "solid")), say!("key-ball", tolerance = self.tolerance)),
            (plain(circle([0.0; 2], 7.0, "hollow")), say!("key-beyond")),
            (label([0.0; 2], Anchor::Middle, "strong", "="), say!("key-tie")),
            (circle([0.0; 2], 8.0, "outline"), say!("key-current")),
        ];
        let named = self
            .code
            .states()
            .iter()
            .enumerate()
            .take(STATES_IN_LEGEND)
            .map(|(state, name)| (super::rings::dot([0.0; 2], 9.0, state), name.clone()));
        named.chain(shapes).collect()
    }

    pub fn sheet(&self) -> Sheet {
        let rows = self
            .verdicts
            .iter()
            .enumerate()
            .map(|(corner, verdict)| (Reading::complete(self.word(corner), self.sensors()), verdict.clone()));
        crate::sensors::wording::verdict_sheet(&self.code, &rows.collect::<Vec<_>>())
    }
}

/// Bowed, so that it does not run through the corners between its ends.
fn arc([x1, y1]: [f64; 2], [x2, y2]: [f64; 2]) -> String {
    let length = (x2 - x1).hypot(y2 - y1);
    let bow = (length * 0.2).min(44.0) / length;
    let [x, y] = [x1.midpoint(x2) + (y2 - y1) * bow, y1.midpoint(y2) - (x2 - x1) * bow];
    format!("M{x1:.1} {y1:.1}Q{x:.1} {y:.1} {x2:.1} {y2:.1}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn corners_stay_apart_and_inside_at_every_size() {
        for (sensors, width) in
            (1..=MOST_SENSORS).flat_map(|sensors| [320.0, 440.0, 650.0, 1100.0].map(|width| (sensors, width)))
        {
            let geometry = Geometry::new(sensors, width);
            let (corners, radius): (Vec<_>, _) =
                ((0..1 << sensors).map(|corner| geometry.at(corner)).collect(), geometry.radius());
            for (index, &[x, y]) in corners.iter().enumerate() {
                assert!((radius..width - radius).contains(&x) && (radius..geometry.height() - radius).contains(&y));
                assert!(
                    corners[..index].iter().all(|[other_x, other_y]| (x - other_x).hypot(y - other_y) > 3.0 * radius)
                );
            }
        }
    }
}
