//! The usual centroid, of straight terms cut by the minimum and joined by the maximum, from cells made once.
//!
//! Within a cell the terms keep their order. Going down from the highest, a term shows only between
//! the strongest cut of those above it and its own, so the aggregate is a stack of bands.

use super::aggregate::Activation;
use crate::fuzzy::model::{Defuzzifier, Output, SNorm, TNorm};
use crate::order::Order as _;

/// More corners than this would make the cells dearer than what they save.
const MOST_CORNERS: usize = 64;

/// One term within one cell.
struct Edge {
    term: usize,
    is_highest: bool,
    low: f64,
    high: f64,
    /// One over `high − low`, or 0 if it is level.
    run: f64,
    /// Its lower end, from the range's start, and the signed way to its higher one.
    foot: f64,
    width: f64,
}

impl Edge {
    /// The area and the moment of what lies under both it and `level`.
    #[inline]
    fn under(&self, level: f64) -> [f64; 2] {
        let level = if level < self.high { level } else { self.high };
        let rise = if level > self.low { level - self.low } else { 0.0 };
        let (share, length) = (rise * self.run, self.width.abs());
        let area = length * (level - 0.5 * rise * share);
        [area, area * self.foot + length * self.width * (0.5 * level - rise * share * share * (1.0 / 6.0))]
    }
}

pub struct Layers {
    edges: Vec<Edge>,
    origin: f64,
    /// Each term's strongest cut.
    cuts: Vec<f64>,
}

impl Layers {
    /// `None` for any other kind of output.
    pub fn of(output: &Output) -> Option<Self> {
        let (range @ [origin, end], terms) = (output.variable.range, &output.variable.terms);
        let corners: Vec<Vec<[f64; 2]>> = terms.iter().map(|term| term.shape.corners()).collect::<Option<_>>()?;
        let is_usual = (output.aggregation, output.defuzzifier) == (SNorm::Maximum, Defuzzifier::Centroid);
        if !is_usual || corners.iter().map(Vec::len).sum::<usize>() > MOST_CORNERS {
            return None;
        }
        let inner = corners.iter().flatten().map(|corner| corner[0]).filter(|&x| origin < x && x < end);
        let mut edges = Vec::new();
        for gap in ordered(inner.chain(range)).windows(2) {
            let lines = corners.iter().map(|corners| ends(corners, [gap[0], gap[1]])).enumerate();
            let lines: Vec<_> = lines.filter(|&(_, ends)| ends != [0.0; 2]).collect();
            for cell in ordered(crossings(&lines).chain([0.0, 1.0])).windows(2) {
                let within =
                    |[start, end]: [f64; 2]| [cell[0], cell[1]].map(|share| start * (1.0 - share) + end * share);
                let mut lines: Vec<_> = lines.iter().map(|&(term, ends)| (term, within(ends))).collect();
                lines.order_by(|(_, a), (_, b)| (b[0] + b[1]).total_cmp(&(a[0] + a[1])));
                let x = within([gap[0] - origin, gap[1] - origin]);
                edges.extend(lines.into_iter().enumerate().map(|(place, (term, y))| {
                    let foot = usize::from(y[1] < y[0]);
                    let (low, high) = (y[foot], y[1 - foot]);
                    let run = Some(1.0 / (high - low)).filter(|run| run.is_finite()).unwrap_or(0.0);
                    Edge { term, is_highest: place == 0, low, high, run, foot: x[foot], width: x[1 - foot] - x[foot] }
                }));
            }
        }
        Some(Self { edges, origin, cuts: vec![0.0; terms.len()] })
    }

    /// `None` if a rule concludes in another way, or the aggregate has no area.
    pub fn centroid(&mut self, activations: &[Activation]) -> Option<f64> {
        self.cuts.fill(0.0);
        for activation in activations {
            if activation.implication != TNorm::Minimum || !activation.hedges.is_empty() {
                return None;
            }
            self.cuts[activation.term] = activation.strength.max(self.cuts[activation.term]);
        }
        let (mut area, mut moment, mut above) = (0.0, 0.0, 0.0);
        for edge in &self.edges {
            above = if edge.is_highest { 0.0 } else { above };
            let cut = self.cuts[edge.term];
            if cut > above {
                let (top, bottom) = (edge.under(cut), edge.under(above));
                (area, moment, above) = (area + (top[0] - bottom[0]), moment + (top[1] - bottom[1]), cut);
            }
        }
        Some(self.origin + moment / area).filter(|centroid| moment.is_normal() && centroid.is_finite())
    }
}

fn ordered(places: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut places: Vec<f64> = places.collect();
    places.order_by(f64::total_cmp);
    places.dedup();
    places
}

/// A term's degrees at the ends of a gap that has none of its corners inside.
fn ends(corners: &[[f64; 2]], gap: [f64; 2]) -> [f64; 2] {
    let past = corners.partition_point(|corner| corner[0] <= gap[0]);
    match (past.checked_sub(1).map(|before| corners[before]), corners.get(past)) {
        (Some([x0, y0]), Some(&[x1, y1])) => gap.map(|x| y0 + (y1 - y0) * ((x - x0) / (x1 - x0))),
        (Some([_, level]), None) | (None, Some(&[_, level])) => [level; 2],
        (None, None) => [0.0; 2],
    }
}

/// The shares of a gap at which two lines cross.
fn crossings(lines: &[(usize, [f64; 2])]) -> impl Iterator<Item = f64> {
    let pairs = lines.iter().enumerate().flat_map(|(index, a)| lines[..index].iter().map(move |b| (a.1, b.1)));
    let shares = pairs.map(|(a, b)| (a[0] - b[0]) / ((a[0] - b[0]) - (a[1] - b[1])));
    shares.filter(|&share| 0.0 < share && share < 1.0)
}
