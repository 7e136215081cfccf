//! Assess: the fuzzy-inference visualizer.

pub mod aggregate;
mod fired;
mod paper;
mod settings;

use super::session::SessionProps;
use super::{input, verdict};
use crate::files::Sheet;
use crate::ui::charts::{Chart, ChartExports};
use crate::ui::widgets::Card;
use yew::prelude::*;

#[component]
pub fn Assess(SessionProps { session }: &SessionProps) -> Html {
    let node = use_node_ref();
    let job = verdict::use_explanation(&session.inputs);
    let is_sample = *use_memo(session.system().clone(), |_| session.inputs.is_the_papers_model());
    let threshold = session.inputs.threshold();
    let steps = job.shown().cloned().map(|shown| {
        let (drawn, exported) = (shown.clone(), shown.clone());
        let data = move |()| {
            let points = exported.answer.outline.iter().map(|point| point.map(|figure| figure.to_string()));
            Sheet::of([exported.question.evaluator.target().variable.name.clone(), say!("degree")], points)
        };
        html! {
            <>
                <Card
                    title={say!("aggregate-title")}
                    actions={html! { <ChartExports stem="aggregate" node={node.clone()} {data} /> }}
                >
                    <Chart {node} draw={move |width| aggregate::draw(&drawn, threshold, width)} />
                </Card>
                <fired::Fired explanation={shown} />
            </>
        }
    });
    html! {
        <div class="stack">
            <div class="split visualizer">
                { input::inputs(session) }
                <div class="stack follows">{ verdict::answer(session, &job) }{ steps }</div>
            </div>
            if is_sample { <paper::Paper /> }
            <settings::Settings {threshold} sampling={session.inputs.sampling} />
        </div>
    }
}
