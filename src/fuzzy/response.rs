//! The result along one input and over two, the others held.

use super::fleet::Threshold;
use super::infer::Evaluator;
use crate::probability::search::boundary;
use crate::progress::Watch;
use serde::{Deserialize, Serialize};

pub const CURVE_STEPS: usize = 200;
pub const MAP_STEPS: usize = 80;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    /// `None` where the rules give no result.
    pub points: Vec<(f64, Option<f64>)>,
    /// The stretches of the input over which the result is unfit.
    pub unfit: Vec<[f64; 2]>,
}

/// Each end of an unfit stretch is found by bisection. One narrower than a step, and between two knots, can be missed.
pub fn curve(evaluator: &Evaluator, values: &[f64], input: usize, threshold: Option<Threshold>) -> Curve {
    let variable = &evaluator.system.inputs[input];
    let (mut function, mut values) = (evaluator.function(), values.to_vec());
    let mut at = |x: f64| {
        values[input] = x;
        function(&values).inferred()
    };
    let corners = variable
        .terms
        .iter()
        .take(CURVE_STEPS)
        .flat_map(|term| term.shape.positions().take(8).map(|(_, position)| position));
    let mut places: Vec<f64> = (0..=CURVE_STEPS)
        .map(|step| variable.at(step as f64 / CURVE_STEPS as f64))
        .chain(corners.filter(|&x| variable.contains(x)))
        .collect();
    places.sort_by(f64::total_cmp);
    places.dedup();
    let points: Vec<_> = places.into_iter().map(|x| (x, at(x))).collect();

    let is_unfit =
        |result: Option<f64>| threshold.zip(result).is_some_and(|(threshold, result)| threshold.is_unfit(result));
    let mut edge = |inside: f64, outside: f64| boundary(&mut |x| is_unfit(at(x)), inside, outside);
    let mut unfit: Vec<[f64; 2]> = Vec::new();
    for (index, &(x, _)) in points.iter().enumerate().filter(|(_, point)| is_unfit(point.1)) {
        let mut reach = |neighbour: Option<&(f64, Option<f64>)>| {
            neighbour.filter(|point| !is_unfit(point.1)).map_or(x, |point| edge(x, point.0))
        };
        let (before, end) = (index.checked_sub(1).map(|before| &points[before]), reach(points.get(index + 1)));
        match unfit.last_mut().filter(|_| before.is_some_and(|point| is_unfit(point.1))) {
            Some(stretch) => stretch[1] = end,
            None => unfit.push([reach(before), end]),
        }
    }
    Curve { points, unfit }
}

/// Results on an even grid, a row for each step of the second input. `None` where the rules give none.
pub type Surface = Vec<Vec<Option<f64>>>;

pub fn surface(evaluator: &Evaluator, values: &[f64], axes: [usize; 2], watch: &mut Watch<Surface>) -> Surface {
    let (mut function, mut values) = (evaluator.function(), values.to_vec());
    let place = |axis: usize, step: usize| evaluator.system.inputs[axes[axis]].at(step as f64 / MAP_STEPS as f64);
    let mut row = |up: usize| {
        watch.share(up, MAP_STEPS);
        values[axes[1]] = place(1, up);
        let results = (0..=MAP_STEPS).map(|across| {
            values[axes[0]] = place(0, across);
            function(&values).inferred()
        });
        results.collect()
    };
    (0..=MAP_STEPS).map(&mut row).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzzy::{infer::Sampling, paper};

    #[test]
    fn the_curve_finds_the_age_at_which_a_station_becomes_unfit() {
        let evaluator = Evaluator { system: paper::system().into(), output: 0, sampling: Sampling::Exact };
        let Curve { unfit, .. } = curve(&evaluator, &[0.0, -70.0, 5.0], 0, Some(paper::THRESHOLD));
        let [[from, to]] = unfit[..] else { panic!("{unfit:?}") };
        assert!((evaluator.function()(&[from, -70.0, 5.0]).value().unwrap() - 0.95).abs() < 1e-9);
        assert!((22.0..24.0).contains(&from) && to == 25.0);
        assert_eq!(
            surface(&evaluator, &[0.0, -70.0, 5.0], [2, 0], &mut Watch::silent())[16][40],
            evaluator.function()(&[5.0, -70.0, 10.0]).value()
        );
    }
}
