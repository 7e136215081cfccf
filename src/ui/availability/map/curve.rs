//! The result along one input, and where it is unfit.

use super::{AlongProps, held};
use crate::engine::TraceCurve;
use crate::files::Sheet;
use crate::fuzzy::wording;
use crate::ui::availability::session::edits;
use crate::ui::availability::verdict::standing;
use crate::ui::charts::{Chart, ChartExports, Drag, Draggable, Plot, line, rectangle, svg};
use crate::ui::widgets::{Answer, Tone, Work};
use crate::ui::worker::{Answered, use_job};
use yew::prelude::*;

const HEIGHT: f64 = 220.0;

#[component]
pub fn Curve(AlongProps { session, axes, children }: &AlongProps) -> Html {
    let (node, input) = (use_node_ref(), axes[0]);
    let question = TraceCurve {
        evaluator: session.inputs.evaluator(),
        values: held(session, &[input]),
        input,
        threshold: session.inputs.threshold(),
    };
    let is_quick = question.is_quick();
    let job = use_job(Some(question), is_quick);
    let work = html! { <Work label={say!("work-evaluating")} status={job.status.clone()} /> };
    let Some(curve) = job.shown().filter(|shown| shown.question.input == input).cloned() else { return work };

    let sentence = verdict(&curve);
    let exported = curve.clone();
    let data = move |()| {
        let evaluator = &exported.question.evaluator;
        let rows = exported
            .answer
            .points
            .iter()
            .map(|(x, result)| [x.to_string(), result.map(|result| result.to_string()).unwrap_or_default()]);
        Sheet::of([&evaluator.system.inputs[input].name, &evaluator.target().variable.name], rows)
    };
    let value = session.inputs.values()[input];
    let on_value =
        edits(&session.editor, Some("curve".to_owned()), move |inputs, value| inputs.set_value(input, value));
    html! {
        <Answer
            {sentence}
            standing={standing(session.inputs.sampling)}
            tone={Tone::Neutral}
            is_outdated={!job.is_current}
        >
            <p class="hint">{ session.values_text(&[input]) }</p>
            <Chart node={node.clone()} draw={move |width| draw(&curve, value, width, &on_value)} />
            <div class="fields spread">
                { children.clone() }
                <div class="actions"><ChartExports stem="curve" {node} {data} /></div>
            </div>
            { work }
        </Answer>
    }
}

fn results(curve: &Answered<TraceCurve>) -> Option<[f64; 2]> {
    curve
        .answer
        .points
        .iter()
        .filter_map(|point| point.1)
        .map(|result| [result; 2])
        .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

fn verdict(curve: &Answered<TraceCurve>) -> String {
    let Answered { question, answer } = curve;
    let (input, output) = (&question.evaluator.system.inputs[question.input], &question.evaluator.target().variable);
    let Some([low, high]) = results(curve).map(|ends| ends.map(|end| wording::value(output, end))) else {
        return say!("curve-silent", input = &input.name);
    };
    let span = if low == high {
        say!("curve-level", input = &input.name, output = &output.name, value = low)
    } else {
        say!("curve-span", input = &input.name, output = &output.name, low = low, high = high)
    };
    let stretches = answer.unfit.iter().map(|&[from, to]| {
        let [start, end] = [from, to].map(|x| wording::value(input, x));
        match (from == input.range[0], to == input.range[1]) {
            (true, true) => say!("stretch-all"),
            (true, false) => say!("stretch-up-to", end = end),
            (false, true) => say!("stretch-from", start = start),
            (false, false) => say!("stretch-between", start = start, end = end),
        }
    });
    match (question.threshold, answer.unfit.is_empty()) {
        (None, _) => span,
        (Some(_), true) => say!("curve-fit", span = span),
        (Some(_), false) => {
            say!("curve-unfit", span = span, input = &input.name, stretches = stretches.collect::<Vec<_>>())
        }
    }
}

fn draw(curve: &Answered<TraceCurve>, value: f64, width: f64, on_value: &Callback<f64>) -> Html {
    let Answered { question, answer } = curve;
    let (input, output) = (&question.evaluator.system.inputs[question.input], &question.evaluator.target().variable);
    let [low, high] = results(curve).unwrap_or(output.range);
    let plot = Plot::with_axes([width, HEIGHT], input.range, [low.min(output.range[0]), high.max(output.range[1])]);
    let [[left, top], [right, floor]] = plot.frame();
    let band = |[from, to]: [f64; 2], class: &'static str| {
        rectangle([plot.x.at(from), top], [(plot.x.at(to) - plot.x.at(from)).max(1.0), floor - top], class)
    };
    let runs = answer.points.chunk_by(|a, b| a.1.is_some() == b.1.is_some()).map(|run| match run[0].1 {
        Some(_) => plot.curve(run.iter().filter_map(|&(x, result)| Some([x, result?])), "curve"),
        None => band([run[0].0, run[run.len() - 1].0], "silent-zone"),
    });
    let threshold = question
        .threshold
        .filter(|threshold| plot.y.covers(threshold.value))
        .map(|threshold| plot.y.at(threshold.value))
        .map(|y| line([left, y], [right, y], "threshold"));
    let content = html! {
        <>
            { for answer.unfit.iter().map(|&stretch| band(stretch, "unfit-zone")) }
            { plot.axes([&input.name, &output.name]) }
            { threshold }
            { for runs }
            { plot.upright(value, "cursor") }
        </>
    };
    let on_drag = on_value.reform(move |drag: Drag| plot.x.value_at(drag.to[0]));
    html! {
        <Draggable {on_drag}>
            { svg([width, HEIGHT], &say!("curve-description", input = &input.name), content) }
        </Draggable>
    }
}
