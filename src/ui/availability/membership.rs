//! Drawing terms.

use crate::fuzzy::explain::outline;
use crate::fuzzy::model::{Shape, Variable};
use crate::ui::charts::{Anchor, Plot, label, text_width};
use yew::prelude::*;

const CURVE_STEPS: usize = 90;
/// More terms than this cannot be told apart, and only slow the drawing.
pub const MOST_DRAWN: usize = 60;

/// Terms usually come in order, so their colours run along the spectrum.
pub fn colour(term: usize) -> &'static str {
    const SPECTRUM: [usize; 8] = [1, 4, 2, 0, 5, 3, 6, 7];
    crate::ui::charts::colour(SPECTRUM[term % SPECTRUM.len()])
}

/// Degrees from 0 to 1 over a variable's range, with so much room above and below.
pub fn plot(variable: &Variable, size: [f64; 2], [top, bottom]: [f64; 2]) -> Plot {
    Plot::new(size, [top, 14.0, bottom, 14.0], variable.range, [0.0, 1.0])
}

/// A shape as it stands, or as `through` changes its degrees. A number is an upright line.
pub fn points(shape: &Shape, range: [f64; 2], through: Option<&dyn Fn(f64) -> f64>) -> Vec<[f64; 2]> {
    if shape.kind.is_crisp() {
        return vec![[shape.centre(), 0.0], [shape.centre(), 1.0]];
    }
    let steps = if shape.corners().is_some() && through.is_none() { 1 } else { CURVE_STEPS };
    let points =
        outline(shape.knots(), range, steps, |x| through.map_or(shape.degree(x), |through| through(shape.degree(x))));
    // Where it is zero it would only paint over the axis.
    let first = points.iter().position(|point| point[1] > 0.0).unwrap_or(0).saturating_sub(1);
    let last = points.iter().rposition(|point| point[1] > 0.0).map_or(0, |last| last + 1).min(points.len() - 1);
    points[first..=last].to_vec()
}

/// Each term as a line, with the classes that `class` gives it.
pub fn curves(variable: &Variable, plot: &Plot, class: impl Fn(usize) -> Classes) -> Html {
    let terms = variable.terms.iter().enumerate().take(MOST_DRAWN);
    terms
        .map(|(index, term)| plot.curve(points(&term.shape, variable.range, None), classes!("term", class(index))))
        .collect()
}

/// The terms' names above their peaks, `first` and then as many others as fit without touching.
pub fn names(variable: &Variable, plot: &Plot, first: Option<usize>) -> Html {
    let [[left, top], [right, _]] = plot.frame();
    let mut taken: Vec<[f64; 2]> = Vec::new();
    let order = first.into_iter().chain((0..variable.terms.len().min(MOST_DRAWN)).filter(|&term| Some(term) != first));
    let labels = order.filter_map(|index| {
        let term = &variable.terms[index];
        let points = points(&term.shape, variable.range, None);
        let peak = points.iter().map(|point| point[1]).fold(0.0, f64::max);
        let mut tops = points.iter().filter(|point| point[1] >= 0.99 * peak).map(|point| point[0]);
        let middle = tops.next().map(|from| from.midpoint(tops.next_back().unwrap_or(from)))?;
        let half = text_width(&term.name) / 2.0 + 3.0;
        let x = plot.x.at(middle).min(right + 14.0 - half).max(left - 14.0 + half);
        let is_free = taken.iter().all(|&[from, to]| x + half <= from || to <= x - half);
        is_free.then(|| {
            taken.push([x - half, x + half]);
            label(
                [x, top - 15.0],
                Anchor::Middle,
                if Some(index) == first { "strong" } else { "muted" },
                term.name.clone(),
            )
        })
    });
    labels.collect()
}
