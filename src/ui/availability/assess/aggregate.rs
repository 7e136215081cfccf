//! The output's terms, the aggregate that the rules build from them, and the result.

use crate::engine::Explain;
use crate::fuzzy::fleet::Threshold;
use crate::fuzzy::wording;
use crate::ui::availability::membership::colour;
use crate::ui::availability::{membership, names};
use crate::ui::charts::{Anchor, Plot, circle, label, line, rectangle, svg, text_width};
use crate::ui::worker::Answered;
use yew::prelude::*;

const HEIGHT: f64 = 176.0;

pub fn draw(Answered { question, answer }: &Answered<Explain>, threshold: Option<Threshold>, width: f64) -> Html {
    let output = question.evaluator.target();
    let (variable, is_weighted) = (&output.variable, output.defuzzifier.is_weighted());
    // Summed rules can pass a degree of 1, and a weighted output's numbers its range.
    let top = answer.outline.iter().map(|point| point[1]).fold(1.0, f64::max);
    let places = answer.outline.iter().map(|point| point[0]).chain(answer.outcome.value());
    let range = places.fold(variable.range, |[low, high], x| [low.min(x), high.max(x)]);
    let plot = Plot::new([width, HEIGHT], [26.0, 14.0, 48.0, 14.0], range, [0.0, top]);

    let is_fired = |term: usize| answer.fired.iter().any(|fired| fired.term == term);
    let has_shapes = variable.terms.iter().all(|term| term.shape.kind != crate::fuzzy::model::Kind::Linear);
    let stems = answer.outline.iter().take(membership::MOST_DRAWN).map(|&[number, weight]| {
        html! {
            <>
                { line(plot.at([number, 0.0]), plot.at([number, weight]), "curve") }
                { circle(plot.at([number, weight]), 4.5, "mark chosen") }
            </>
        }
    });
    let result = answer.outcome.value().map(|value| {
        let how =
            if answer.outcome.inferred().is_some() { names::defuzzifier(output.defuzzifier) } else { say!("default") };
        let text = format!("{how} {}", wording::value(variable, value));
        let ([x, floor], half) = (plot.at([value, 0.0]), text_width(&text) * 0.58);
        html! {
            <>
                { plot.upright(value, "outline") }
                <path class="centre" d={format!("M{x:.1} {floor:.1}l-6 9h12z")} />
                { label([x.max(half).min(width - half), floor + 38.0], Anchor::Middle, "strong result", text) }
            </>
        }
    });
    let content = html! {
        <>
            { threshold.map(|threshold| unfit_zone(&plot, threshold)) }
            if is_weighted { { for stems } } else { { plot.area(&answer.outline, "aggregate") } }
            if has_shapes {
                { membership::curves(variable, &plot, |term| {
                    classes!(colour(term), "hued", (!is_fired(term) || is_weighted).then_some("idle"))
                }) }
                { membership::names(variable, &plot, answer.grade) }
            }
            { plot.floor(18.0) }
            { result }
        </>
    };
    svg([width, HEIGHT], &say!("aggregate-title"), content)
}

fn unfit_zone(plot: &Plot, threshold: Threshold) -> Html {
    let ([[left, top], [right, floor]], edge) = (plot.frame(), plot.x.at(threshold.value));
    let [from, to] = if threshold.unfit_above { [edge, right] } else { [left, edge] };
    let text = say!("unfit");
    html! {
        <>
            { rectangle([from, top], [to - from, floor - top], "unfit-zone") }
            if plot.x.covers(threshold.value) { { plot.upright(threshold.value, "threshold") } }
            if to - from > text_width(&text) + 8.0 {
                { label([from + 4.0, floor - 10.0], Anchor::Start, "unfit-text", text) }
            }
        </>
    }
}
