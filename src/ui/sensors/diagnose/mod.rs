//! Diagnose: enter a reading, and see what it says of the state and of the sensors.

mod batch;
mod disagreements;
mod entry;
mod result;

use super::session::SetProps;
use crate::engine;
use crate::ui::widgets::{Fold, Work};
use crate::ui::worker::use_job;
use yew::prelude::*;

#[component]
pub fn Diagnose(SetProps { session, set }: &SetProps) -> Html {
    let reading = session.inputs.reading.reading(&set.model, &set.copies);
    let question =
        engine::Diagnose { code: set.code.clone(), reading: reading.clone(), formulas: session.inputs.formulas };
    let is_quick = question.is_quick();
    let job = use_job(Some(question), is_quick);
    let diagnosis = job.shown().filter(|shown| shown.question.code == set.code).cloned();
    html! {
        <div class="stack">
            <div class="split diagnose">
                <entry::Entry session={session.clone()} set={set.clone()} {reading} diagnosis={diagnosis.clone()} />
                <div class="stack follows">
                    if let Some(diagnosis) = diagnosis {
                        <result::Outcome
                            session={session.clone()}
                            set={set.clone()}
                            {diagnosis}
                            is_outdated={!job.is_current}
                        />
                    }
                    <Work
                        label={say!("work-decoding")}
                        status={job.status.clone()}
                    />
                </div>
            </div>
            <Fold title={say!("disagreements-title")}>
                <disagreements::Disagreements session={session.clone()} set={set.clone()} />
            </Fold>
            <batch::Batch session={session.clone()} set={set.clone()} />
        </div>
    }
}

/// Brings the diagnosis into view when a row far below it is picked.
fn to_the_top(row: usize) -> usize {
    gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    row
}
