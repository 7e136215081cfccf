//! The model's results against measured values.

use crate::engine::EvaluateFleet;
use crate::files::Sheet;
use crate::fuzzy::fleet::{Agreement, pairs};
use crate::fuzzy::infer::Outcome;
use crate::fuzzy::wording;
use crate::ui::availability::session::Session;
use crate::ui::charts::{Chart, ChartExports, Plot, Scale, circle, svg};
use crate::ui::widgets::{Card, Note, Tone};
use crate::ui::worker::Answered;
use std::rc::Rc;
use yew::prelude::*;

const HEIGHT: f64 = 280.0;
const MOST_POINTS: usize = 1_000;

#[derive(PartialEq, Properties)]
pub struct ComparisonProps {
    pub session: Session,
    pub results: Rc<Answered<EvaluateFleet>>,
    pub measured: Option<Vec<Option<f64>>>,
}

#[component]
pub fn Comparison(ComparisonProps { session, results, measured }: &ComparisonProps) -> Html {
    let node = use_node_ref();
    let estimates: Vec<_> = results.answer[session.inputs.evaluator().output]
        .iter()
        .map(|outcome| outcome.and_then(Outcome::value))
        .collect();
    let pairs = Rc::new(pairs(&estimates, measured.as_deref().unwrap_or_default()));
    let choice = html! { <div class="fields">{ super::measured_choice(session) }</div> };
    let Some(agreement) = Agreement::of(&pairs) else {
        return html! { <Card title={say!("agreement-title")} hint={say!("agreement-pitch")}>{ choice }</Card> };
    };
    let [mean, worst, constant] =
        [agreement.mean_error, agreement.worst_error, agreement.constant_error].map(wording::error);
    let exported = pairs.clone();
    let data = move |()| {
        Sheet::of(
            [say!("model-result"), say!("measured")],
            exported.iter().map(|pair| pair.map(|figure| figure.to_string())),
        )
    };
    html! {
        <Card
            title={say!("agreement-title")}
            actions={html! { <ChartExports stem="agreement" node={node.clone()} {data} /> }}
        >
            <p>{ say!("agreement", rows = agreement.rows, mean = mean, worst = worst, constant = constant) }</p>
            if session.inputs.fitted { <Note tone={Tone::Flagged} text={say!("already-fitted")} /> }
            <Chart {node} draw={move |width| scatter(&pairs, width)} />
            { choice }
        </Card>
    }
}

fn scatter(pairs: &[[f64; 2]], width: f64) -> Html {
    let figures = || pairs.iter().flatten().copied();
    let [low, high] = [figures().reduce(f64::min), figures().reduce(f64::max)].map(Option::unwrap_or_default);
    let ends = Scale::linear([low, high.max(low + 1e-6 * low.abs())], 8, [0.0, 1.0]).ends();
    let plot = Plot::with_axes([width, HEIGHT], ends, ends);
    let points = pairs
        .iter()
        .step_by(pairs.len().div_ceil(MOST_POINTS))
        .map(|&[estimate, measured]| circle(plot.at([measured, estimate]), 4.5, "dot"));
    let content = html! {
        <>
            { plot.axes([&say!("measured"), &say!("model-result")]) }
            { plot.curve(ends.map(|end| [end; 2]), "edge") }
            { for points }
        </>
    };
    svg([width, HEIGHT], &say!("agreement-title"), content)
}
