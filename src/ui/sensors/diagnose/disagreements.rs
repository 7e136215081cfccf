//! The readings for which the nearest state and the most probable one differ.

use crate::engine::FindDisagreements;
use crate::sensors::inputs::Entry;
use crate::sensors::wording;
use crate::ui::sensors::session::SetProps;
use crate::ui::widgets::Work;
use crate::ui::widgets::grid::Results;
use crate::ui::worker::use_job;
use yew::prelude::*;

#[component]
pub fn Disagreements(SetProps { session, set }: &SetProps) -> Html {
    let tolerance = session.inputs.tolerance;
    let job = use_job(Some(FindDisagreements { code: set.code.clone(), tolerance }), false);
    let found = job.current().map(|found| {
        let (listed, picked) = (found.listed.clone(), set.clone());
        let on_row = session.edits(move |inputs, row: usize| {
            inputs.reading = Entry::of_reading(&picked.model, &picked.copies, &listed[row].0)
        });
        let (code, verdicts) = (set.code.clone(), found.listed.clone());
        html! {
            <>
                <p>{ wording::disagreements(found, tolerance) }</p>
                if found.found > 0 {
                    <p class="hint">{ say!("tap-to-enter") }</p>
                    <Results
                        label={say!("disagreements-title")}
                        stem="disagreements"
                        sheet={wording::verdict_sheet(&set.code, &found.listed)}
                        whole={Callback::from(move |()| wording::verdict_sheet(&code, &verdicts))}
                        on_row={on_row.reform(super::to_the_top)}
                    />
                }
            </>
        }
    });
    html! { <>{ found }<Work label={say!("work-decoding")} status={job.status.clone()} /></> }
}
