//! The test's coverage over time: in the best order, in the user's, and as the paper smooths it.

use crate::files::Sheet;
use crate::monitoring::System;
use crate::monitoring::stimuli::Test;
use crate::ui::charts::{Plot, circle, legend, line_key, svg};
use yew::prelude::*;

const HEIGHT: f64 = 260.0;
pub const MINUTES_AN_HOUR: f64 = 60.0;

pub fn draw(test: &Test, width: f64) -> Html {
    let placed = |[hours, coverage]: [f64; 2]| [hours * MINUTES_AN_HOUR, 100.0 * coverage];
    let plot = Plot::with_axes([width, HEIGHT], [0.0, test.duration * MINUTES_AN_HOUR], [0.0, 100.0]);
    // A stimulus counts once it has ended.
    let stairs = |steps: &[[f64; 2]], class: &'static str| {
        let before = [0.0].into_iter().chain(steps.iter().map(|[_, coverage]| *coverage));
        let corners = steps.iter().zip(before).flat_map(|(&[hours, after], before)| [[hours, before], [hours, after]]);
        plot.curve([[0.0; 2]].into_iter().chain(corners).map(placed), class)
    };
    let times = (0..=100).map(|step| test.duration * f64::from(step) / 100.0);
    let smooth = times.filter_map(|hours| Some(placed([hours, test.smoothed(hours)?])));
    let keys = [
        Some(line_key("curve", say!("monitoring-best-order"))),
        Some(line_key("curve other", say!("monitoring-your-order"))),
        test.beta.map(|_| line_key("curve published", say!("monitoring-fitted"))),
    ];
    let (keys, bottom) = legend(keys.into_iter().flatten().collect(), HEIGHT, width);
    let upward = say!("form-in-percent", name = say!("monitoring-test-coverage"));
    let content = html! {
        <>
            { plot.axes([&say!("monitoring-minutes"), &upward]) }
            { stairs(&test.listed, "curve other") }
            { plot.curve(smooth, "curve published") }
            { stairs(&test.best, "curve") }
            { for test.best.iter().take(40).map(|&step| circle(plot.at(placed(step)), 3.5, "mark chosen")) }
            { keys }
        </>
    };
    svg([width, bottom], &say!("monitoring-coverage-title"), content)
}

pub fn sheet(system: &System, test: &Test) -> Sheet {
    let row = |order: String, index: usize, [hours, coverage]: [f64; 2], fitted: Option<f64>| {
        let figures = [Some(hours), Some(coverage), fitted].map(|figure| figure.map(|figure| figure.to_string()));
        [order, system.stimuli[index].name.clone()].into_iter().chain(figures.map(Option::unwrap_or_default))
    };
    let best = test.order.iter().zip(&test.best);
    let best = best.map(|(&index, &step)| row(say!("monitoring-best-order"), index, step, test.smoothed(step[0])));
    let listed =
        test.listed.iter().enumerate().map(|(index, &step)| row(say!("monitoring-your-order"), index, step, None));
    let header = [
        say!("monitoring-which-order"),
        say!("monitoring-stimulus"),
        say!("monitoring-hours"),
        say!("monitoring-test-coverage"),
        say!("monitoring-fitted"),
    ];
    Sheet::of(header, best.chain(listed))
}
