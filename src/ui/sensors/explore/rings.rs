//! The states on rings round the current reading, by their distance from it.

use crate::engine::Diagnose;
use crate::sensors::wording;
use crate::ui::charts::{Anchor, circle, fitted, label, svg};
use crate::ui::sensors::states;
use crate::ui::worker::Answered;
use std::collections::BTreeMap;
use std::f64::consts::TAU;
use yew::prelude::*;

const LARGEST: f64 = 400.0;
const DOT: f64 = 12.0;
/// From one dot's centre to the next, along a ring and between rings.
const PITCH: f64 = 2.0 * DOT + 5.0;
/// The list goes beside the rings if this much is left for it.
const LIST_WIDTH: f64 = 290.0;
const LISTED: usize = 12;
const ROW: f64 = 28.0;

struct Ring {
    distance: u32,
    /// It also holds all that is farther.
    is_open_ended: bool,
    radius: f64,
    states: Vec<usize>,
}

/// Rings are evenly spaced. Every distance has one if they fit; else only those that states are at.
fn rings(by_distance: BTreeMap<u32, Vec<usize>>, outer: f64) -> Vec<Ring> {
    let most = ((outer / PITCH) as usize).max(1);
    let farthest = by_distance.keys().last().copied().unwrap_or(0).max(1);
    let mut groups = by_distance;
    if farthest as usize <= most {
        (1..=farthest).for_each(|distance| _ = groups.entry(distance).or_default());
    }
    let centre = groups.remove(&0).map(|states| Ring { distance: 0, is_open_ended: false, radius: 0.0, states });
    let count = groups.len().min(most);
    let mut rings: Vec<Ring> = Vec::new();
    for (index, (distance, states)) in groups.into_iter().enumerate() {
        match rings.last_mut().filter(|_| index >= count) {
            Some(last) => {
                last.is_open_ended = true;
                last.states.extend(states);
            }
            None => rings.push(Ring {
                distance,
                is_open_ended: false,
                radius: outer * (index + 1) as f64 / count as f64,
                states,
            }),
        }
    }
    centre.into_iter().chain(rings).collect()
}

impl Ring {
    /// Spreads the dots round the ring, clear of its label at the top. Gives how many did not fit.
    fn places(&self, turn: usize) -> (Vec<[f64; 2]>, usize) {
        if self.radius == 0.0 {
            return (vec![[0.0; 2]], self.states.len() - 1);
        }
        let clear = 1.2 * PITCH / self.radius;
        let shown = self.states.len().min(((TAU - 2.0 * clear) * self.radius / PITCH) as usize);
        // A different offset for each ring keeps lone dots from lining up.
        let offset = if shown > 4 { 0.5 } else { (0.2 + 0.382 * turn as f64).fract() };
        let place = |index: usize| {
            let angle = clear + (TAU - 2.0 * clear) * (index as f64 + offset) / shown as f64;
            [self.radius * angle.sin(), -self.radius * angle.cos()]
        };
        ((0..shown).map(place).collect(), self.states.len() - shown)
    }
}

pub fn dot(at: [f64; 2], radius: f64, state: usize) -> Html {
    html! {
        <g class={states::colour(state)}>
            { circle(at, radius, "solid") }
            { label(at, Anchor::Middle, if state < 99 { "on-state" } else { "on-state tiny" }, states::number(state)) }
        </g>
    }
}

pub fn draw(Answered { question, answer: diagnosis }: &Answered<Diagnose>, tolerance: u8, width: f64) -> Html {
    let mut by_distance: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
    for state in diagnosis.ranked() {
        diagnosis.distances[state]
            .into_iter()
            .for_each(|distance| by_distance.entry(distance).or_default().push(state));
    }
    let nearest_first: Vec<(u32, usize)> =
        by_distance.iter().flat_map(|(&distance, states)| states.iter().map(move |&state| (distance, state))).collect();
    let is_beside = width >= 300.0 + LIST_WIDTH;
    let size = if is_beside { width - LIST_WIDTH - 16.0 } else { width }.min(LARGEST);
    let rings = rings(by_distance, size / 2.0 - DOT - 6.0);
    let within = rings
        .iter()
        .filter(|ring| ring.distance <= tolerance.into() && !ring.is_open_ended)
        .map(|ring| ring.radius)
        .fold(0.0, f64::max);

    let mut hidden = 0;
    let drawn: Vec<Html> = (rings.iter().enumerate())
        .map(|(turn, ring)| {
            let (places, left_out) = ring.places(turn);
            hidden += left_out;
            let dots = places.into_iter().zip(&ring.states).map(|(at, &state)| {
                html! {
                    <>
                        { diagnosis.verdict.most_probable.contains(&state).then(|| circle(at, DOT + 3.5, "outline")) }
                        { dot(at, DOT, state) }
                    </>
                }
            });
            let name = format!("{}{}", ring.distance, if ring.is_open_ended { "+" } else { "" });
            html! {
                <>
                    if ring.radius > 0.0 {
                        { circle([0.0; 2], ring.radius, "edge") }
                        { label([0.0, -ring.radius], Anchor::Middle, "muted halo", name) }
                    }
                    { for dots }
                </>
            }
        })
        .collect();

    let [left, top] = if is_beside { [size + 16.0, 8.0] } else { [0.0, size + 8.0] };
    let list_width = (width - left).min(380.0);
    let columns = |y: f64, class: &'static str, [name, distance, chance]: [String; 3]| {
        html! {
            <>
                { label([28.0, y], Anchor::Start, class, fitted(&name, list_width - 180.0)) }
                { label([list_width - 130.0, y], Anchor::Middle, class, distance) }
                { label([list_width, y], Anchor::End, class, chance) }
            </>
        }
    };
    let listed = nearest_first.iter().take(LISTED).enumerate().map(|(index, &(distance, state))| {
        let y = (index as f64 + 1.5) * ROW;
        let cells = [question.code.states()[state].clone(), distance.to_string(), wording::posterior(diagnosis, state)];
        html! { <>{ dot([10.0, y], 10.0, state) }{ columns(y, "", cells) }</> }
    });
    let mut notes = vec![say!("key-disc", tolerance = tolerance), say!("key-outlined")];
    notes.extend((hidden > 0).then(|| say!("rings-hidden", count = hidden)));
    let below = (nearest_first.len().min(LISTED) as f64 + 1.5) * ROW;
    let height = size.max(top + below + notes.len() as f64 * 18.0);
    let content = html! {
        <>
            <g transform={format!("translate({} {})", if is_beside { size } else { width } / 2.0, size / 2.0)}>
                { circle([0.0; 2], within + DOT + 4.0, "disc") }
                { circle([0.0; 2], 4.0, "centre") }
                { for drawn }
            </g>
            <g transform={format!("translate({left} {top})")}>
                { columns(ROW / 2.0, "muted", [say!("state"), say!("distance"), say!("probability")]) }
                { for listed }
                { for notes.into_iter().enumerate().map(|(index, note)| {
                    label([0.0, below + index as f64 * 18.0], Anchor::Start, "muted", note)
                }) }
            </g>
        </>
    };
    svg([width, height], &say!("rings-description"), content)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn far_states_share_the_last_ring() {
        let rings = rings((0..20).map(|state| (3 * state as u32, vec![state])).collect(), 4.5 * PITCH);
        let summary: Vec<_> = rings.iter().map(|ring| (ring.distance, ring.is_open_ended, ring.states.len())).collect();
        assert_eq!(summary, [(0, false, 1), (3, false, 1), (6, false, 1), (9, false, 1), (12, true, 16)]);
    }

    #[test]
    fn a_crowded_ring_shows_what_fits_and_counts_the_rest() {
        let (places, hidden) =
            Ring { distance: 1, is_open_ended: false, radius: 60.0, states: (0..100).collect() }.places(0);
        assert_eq!(places.len() + hidden, 100);
        assert!(places.windows(2).all(|pair| (pair[0][0] - pair[1][0]).hypot(pair[0][1] - pair[1][1]) > 2.0 * DOT));
    }
}
