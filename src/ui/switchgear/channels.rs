//! Channels one by one, for a plant that has no drawing and for those who would rather have a list.

use super::diagnosis::Diagnosis;
use super::drawing::Mark;
use crate::code::Reading;
use crate::switchgear::{Signal, wording};
use crate::ui::widgets::{Segments, ShowMore, Tone};
use yew::prelude::*;

const VALUES: [Option<bool>; 3] = [Some(false), Some(true), None];

pub fn value_choice(signal: &Signal, value: Option<bool>, on_set: &Callback<Option<bool>>) -> Html {
    html! {
        <Segments
            label={signal.name.clone()}
            options={VALUES.map(|value| wording::value(signal.role, value)).to_vec()}
            chosen={VALUES.iter().position(|&other| other == value)}
            on_choose={on_set.reform(|index: usize| VALUES[index])}
        />
    }
}

fn badge(mark: Mark) -> Html {
    let (tone, text) = match mark {
        Mark::None => return html! {},
        Mark::Unchecked => (Tone::Neutral, say!("key-unchecked")),
        Mark::Flagged => (Tone::Flagged, say!("key-clashes")),
        Mark::False => (Tone::Wrong, say!("key-false")),
    };
    html! { <span class={classes!("badge", tone.class())}>{ tone.icon() }{ text }</span> }
}

/// Without `on_set` the values cannot be changed.
pub fn list(diagnosis: &Diagnosis, on_set: Option<Callback<(usize, Option<bool>)>>) -> Html {
    let (model, reading): (_, Reading) = (diagnosis.plant.spoken.clone(), diagnosis.shown_reading());
    let mut marks = vec![Mark::None; model.signals.len()];
    for (channels, mark) in diagnosis.marks() {
        channels.into_iter().for_each(|channel| marks[channel] = mark);
    }
    let count = marks.len();
    let item = move |channel: usize| {
        let (signal, value) = (&model.signals[channel], reading.get(channel));
        html! {
            <li>
                <strong>{ &signal.name }</strong>
                { badge(marks[channel]) }
                { match &on_set {
                    Some(on_set) => value_choice(signal, value, &on_set.reform(move |value| (channel, value))),
                    None => html! { <span>{ wording::value(signal.role, value) }</span> },
                } }
            </li>
        }
    };
    html! { <ShowMore class="channel-list" {count} first=30 {item} /> }
}
