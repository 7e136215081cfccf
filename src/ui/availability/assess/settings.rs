//! The threshold, and how the result is worked out.

use crate::files::values;
use crate::fuzzy::fleet::Threshold;
use crate::fuzzy::infer::Sampling;
use crate::fuzzy::inputs::Inputs;
use crate::fuzzy::model::check_number;
use crate::ui::availability::session::{SessionProps, edits};
use crate::ui::availability::verdict::standing;
use crate::ui::widgets::{Card, NumberField, Segments, labelled};
use crate::words::figures;
use yew::prelude::*;

const SAMPLINGS: [Sampling; 3] = [Sampling::Exact, Sampling::Matlab, Sampling::Fuzzylite];

#[component]
pub fn Settings(SessionProps { session }: &SessionProps) -> Html {
    let threshold = session.inputs.threshold();
    let unfit_above = threshold.is_some_and(|threshold| threshold.unfit_above);
    let on_threshold = edits(&session.editor, Some("threshold".to_owned()), Inputs::set_threshold);
    let accept = move |text: String| {
        let value = Some(text.trim())
            .filter(|text| !text.is_empty())
            .map(|text| values::typed_number(text).and_then(check_number));
        value.transpose().map(|value| on_threshold.emit(value.map(|value| Threshold { value, unfit_above })))
    };
    let text = threshold.map(|threshold| figures::ungrouped(threshold.value, 10)).unwrap_or_default();
    let on_side = session.edits(move |inputs, side| {
        inputs.set_threshold(threshold.map(|threshold| Threshold { unfit_above: side == 1, ..threshold }))
    });
    let on_sampling = session.edits(|inputs, index: usize| inputs.sampling = SAMPLINGS[index]);
    let sampling = SAMPLINGS.iter().position(|&each| each == session.inputs.sampling);
    html! {
        <Card title={say!("settings")} hint={say!("sampling-hint")}>
            <div class="fields">
                { labelled(
                    say!("threshold"),
                    |label| html! { <NumberField {label} {text} placeholder={say!("none")} {accept} /> },
                ) }
                if threshold.is_some() {
                    { labelled(say!("unfit-when"), |label| html! {
                        <Segments {label} options={vec![say!("at-or-below"), say!("at-or-above")]} chosen={usize::from(unfit_above)} on_choose={on_side} />
                    }) }
                }
                { labelled(say!("sampling"), |label| html! {
                    <Segments {label} options={SAMPLINGS.map(standing).to_vec()} chosen={sampling} on_choose={on_sampling} />
                }) }
            </div>
        </Card>
    }
}
