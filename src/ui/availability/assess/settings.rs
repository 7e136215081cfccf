//! The threshold, and how the result is worked out.

use crate::fuzzy::fleet::Threshold;
use crate::fuzzy::infer::Sampling;
use crate::fuzzy::model::check_number;
use crate::ui::availability::session::edits;
use crate::ui::availability::verdict::standing;
use crate::ui::store::use_editor;
use crate::ui::widgets::{Card, Segments, form, labelled};
use yew::prelude::*;

const SAMPLINGS: [Sampling; 3] = [Sampling::Exact, Sampling::Matlab, Sampling::Fuzzylite];

/// Only these, so that a drag does not redraw it.
#[derive(PartialEq, Properties)]
pub struct SettingsProps {
    pub threshold: Option<Threshold>,
    pub sampling: Sampling,
}

#[component]
pub fn Settings(&SettingsProps { threshold, sampling }: &SettingsProps) -> Html {
    let editor = use_editor();
    // The side outlasts a field that is emptied to be typed again.
    let last_side = use_mut_ref(|| false);
    let unfit_above = threshold.map_or(*last_side.borrow(), |threshold| threshold.unfit_above);
    last_side.replace(unfit_above);
    let on_value = edits(&editor, Some("threshold".to_owned()), move |inputs, value: Option<f64>| {
        inputs.set_threshold(value.map(|value| Threshold { value, unfit_above }))
    });
    let on_side = edits(&editor, None, move |inputs, side| {
        inputs.set_threshold(threshold.map(|threshold| Threshold { unfit_above: side == 1, ..threshold }))
    });
    let on_sampling = edits(&editor, None, |inputs, index: usize| inputs.sampling = SAMPLINGS[index]);
    let sampling = SAMPLINGS.iter().position(|&each| each == sampling);
    html! {
        <Card title={say!("settings")} hint={say!("sampling-hint")}>
            <div class="fields">
                { form::optional(say!("threshold"), threshold.map(|threshold| threshold.value), check_number, on_value) }
                if threshold.is_some() {
                    { labelled(say!("unfit-when"), |label| html! {
                        <Segments
                            {label}
                            options={vec![say!("at-or-below"), say!("at-or-above")]}
                            chosen={usize::from(unfit_above)}
                            on_choose={on_side}
                        />
                    }) }
                }
                { labelled(say!("sampling"), |label| html! {
                    <Segments
                        {label}
                        options={SAMPLINGS.map(standing).to_vec()}
                        chosen={sampling}
                        on_choose={on_sampling}
                    />
                }) }
            </div>
        </Card>
    }
}
