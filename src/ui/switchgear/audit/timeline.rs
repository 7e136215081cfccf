//! A log's episodes along its time, in a lane for each chief suspect.

use crate::switchgear::Model;
use crate::switchgear::audit::{Audit, Episode};
use crate::ui::charts::{Anchor, fitted, label, line, rectangle, svg, text_width};
use std::fmt::Write;
use yew::prelude::*;

const LANE: f64 = 30.0;
const THICKNESS: f64 = 16.0;
/// The other suspects share one more lane.
const MOST_LANES: usize = 5;
const AXIS: f64 = 24.0;
/// Round steps of time, in seconds, up to a day.
const STEPS: [f64; 13] =
    [0.01, 0.1, 1.0, 5.0, 15.0, 60.0, 300.0, 900.0, 3_600.0, 10_800.0, 21_600.0, 43_200.0, 86_400.0];

pub struct Timeline<'a> {
    model: &'a Model,
    audit: &'a Audit,
    suspects: Vec<usize>,
    /// Where the log starts and ends.
    ends: [f64; 2],
}

/// At most about `most` round times within the span, and the step between them.
fn ticks([first, last]: [f64; 2], most: f64) -> (Vec<f64>, f64) {
    let (rough, day) = ((last - first) / most, STEPS[STEPS.len() - 1]);
    let step = STEPS.into_iter().find(|&step| step >= rough).unwrap_or_else(|| (rough / day).ceil() * day);
    let start = (first / step).ceil();
    ((0..=most as usize).map(|index| (start + index as f64) * step).filter(|&time| time <= last).collect(), step)
}

impl<'a> Timeline<'a> {
    pub fn new(model: &'a Model, audit: &'a Audit, width: f64) -> Self {
        let leads = |channel: &usize| {
            audit.episodes.iter().any(|episode| episode.suspect.is_some_and(|(at, _)| at == *channel))
        };
        let suspects: Vec<usize> = audit.blamed().into_iter().filter(leads).take(MOST_LANES).collect();
        let names = suspects.iter().map(|&channel| text_width(&model.signals[channel].name));
        let left = names.fold(text_width(&say!("other-suspects")), f64::max).min(width / 4.0) + 12.0;
        Self { model, audit, suspects, ends: [left, width - 6.0] }
    }

    fn x(&self, time: f64) -> f64 {
        let ([first, last], [left, right]) = (self.audit.span, self.ends);
        left + if last > first { (time - first) / (last - first) * (right - left) } else { 0.0 }
    }

    fn lane(&self, episode: &Episode) -> usize {
        let lane = episode.suspect.and_then(|(channel, _)| self.suspects.iter().position(|&other| other == channel));
        lane.unwrap_or(self.suspects.len())
    }

    /// Its corner and size. The shortest can still be seen.
    fn bar(&self, episode: &Episode) -> [[f64; 2]; 2] {
        let [start, end] = episode.span.map(|time| self.x(time));
        [[start, (self.lane(episode) as f64 + 0.5) * LANE - THICKNESS / 2.0], [(end - start).max(3.0), THICKNESS]]
    }

    pub fn nearest(&self, [x, y]: [f64; 2]) -> Option<usize> {
        let distance = |index: &usize| {
            let [[left, top], [width, height]] = self.bar(&self.audit.episodes[*index]);
            (x - x.clamp(left, left + width)).hypot(y - y.clamp(top, top + height))
        };
        (0..self.audit.episodes.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    pub fn draw(&self, chosen: usize) -> Html {
        let (audit, [left, right]) = (self.audit, self.ends);
        let lanes = audit.episodes.iter().map(|episode| self.lane(episode) + 1).max().unwrap_or(1);
        let floor = lanes as f64 * LANE;
        let names = (0..lanes).map(|lane| {
            let name = self
                .suspects
                .get(lane)
                .map_or_else(|| say!("other-suspects"), |&at| self.model.signals[at].name.clone());
            let y = (lane as f64 + 0.5) * LANE;
            html! {
                <>
                    { line([left, y], [right, y], "rule") }
                    { label([left - 10.0, y], Anchor::End, "", fitted(&name, left - 10.0)) }
                </>
            }
        });
        let (times, step) = ticks(audit.span, ((right - left) / 125.0).max(1.0));
        let ticks = times.into_iter().map(|time| {
            let (x, text) = (self.x(time), audit.time(time));
            let text = match text.split_once(' ') {
                Some((date, _)) if step >= 86_400.0 => date,
                Some(_) if step >= 60.0 => &text[..text.len() - 3],
                Some((_, clock)) => clock,
                None => &text,
            };
            let half = text_width(text) * 0.55;
            html! {
                <>
                    { line([x, 0.0], [x, floor + 4.0], "rule") }
                    { label([x.max(half).min(right - half), floor + 14.0], Anchor::Middle, "muted", text) }
                </>
            }
        });
        let mut bars = String::new();
        for [[x, y], [width, height]] in audit.episodes.iter().map(|episode| self.bar(episode)) {
            let _ = write!(bars, "M{x:.1} {y}h{width:.1}v{height}h-{width:.1}z");
        }
        let outline = audit.episodes.get(chosen).map(|episode| {
            let [corner, size] = self.bar(episode);
            rectangle(corner.map(|at| at - 3.0), size.map(|length| length + 6.0), "outline")
        });
        let content = html! { <>{ for ticks }{ for names }<path class="marked" d={bars} />{ outline }</> };
        svg([right + 6.0, floor + AXIS], &say!("episode-timeline"), content)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_fall_on_round_times() {
        assert_eq!(ticks([100.0, 4_000.0], 5.0), (vec![900.0, 1_800.0, 2_700.0, 3_600.0], 900.0));
        assert_eq!(ticks([0.0, 13.0 * 86_400.0], 5.0).1, 3.0 * 86_400.0);
        assert_eq!(ticks([7.0, 7.0], 5.0).0, [7.0]);
    }
}
