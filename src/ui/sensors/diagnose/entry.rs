//! Entering a reading, sensor by sensor.

use crate::code::Reading;
use crate::engine::Diagnose;
use crate::files::values;
use crate::sensors::{Limits, SensorCopy};
use crate::ui::sensors::explore::{origin, start_choice};
use crate::ui::sensors::session::{Session, WorkingSet};
use crate::ui::widgets::{Button, Icon, Look, NumberField, Segments, ShowMore};
use crate::ui::worker::Answered;
use std::rc::Rc;
use yew::prelude::*;

const BITS: [Option<bool>; 3] = [Some(false), Some(true), None];

#[derive(Clone, PartialEq, Properties)]
pub struct EntryProps {
    pub session: Session,
    pub set: WorkingSet,
    pub reading: Reading,
    pub diagnosis: Option<Rc<Answered<Diagnose>>>,
}

#[component]
pub fn Entry(props: &EntryProps) -> Html {
    let EntryProps { session, set, .. } = props;
    let copies: Vec<SensorCopy> = SensorCopy::all(&set.copies).collect();
    let count = copies.len();
    let item = {
        let props = props.clone();
        move |column: usize| sensor(&props, column, copies[column])
    };
    html! {
        <section class="card entry" aria-label={say!("reading")}>
            <header><h2>{ say!("reading") }</h2>{ start_choice(session, set) }</header>
            <p class="entry-columns hint" aria-hidden="true">
                <span>{ say!("sensor") }</span>
                <span>{ say!("entry-reads") }</span>
                <span>{ say!("entry-verified") }</span>
            </p>
            <ShowMore class="entries" {count} first=60 {item} />
            <p class="hint">{ say!("entry-hint") }</p>
            { origin(session, set) }
        </section>
    }
}

fn sensor(EntryProps { session, set, reading, diagnosis }: &EntryProps, column: usize, copy: SensorCopy) -> Html {
    let name = &set.code.channels()[column].name;
    let (bit, is_verified) = (reading.get(column), reading.is_verified(column));
    let suspicion =
        diagnosis.as_ref().and_then(|diagnosis| diagnosis.answer.suspicion[column]).filter(|&chance| chance >= 0.5);
    let model = set.model.clone();
    let on_choose = session.edits(move |inputs, index: usize| inputs.reading.set_bit(&model, copy, BITS[index]));
    let model = set.model.clone();
    let on_press = session.edits(move |inputs, ()| inputs.reading.set_verified(&model, copy, !is_verified));
    html! {
        <li key={name.as_str()} class={classes!(suspicion.map(|_| "suspect"))}>
            <span class="name">
                { name }
                if let Some(chance) = suspicion {
                    <small>{ say!("probably-wrong", chance = crate::sensors::wording::suspicion(chance)) }</small>
                }
            </span>
            <Segments
                label={name.clone()}
                options={["0", "1", "?"].map(str::to_owned).to_vec()}
                chosen={BITS.iter().position(|&each| each == bit)}
                {on_choose}
            />
            <Button
                label={say!("verify", name = name)}
                icon={Icon::Check}
                look={Look::IconOnly}
                pressed={is_verified}
                disabled={bit.is_none()}
                {on_press}
            />
            { set.model.fittings()[copy.sensor].limits.map(|limits| measured(session, set, name, copy, limits)) }
        </li>
    }
}

fn measured(session: &Session, set: &WorkingSet, name: &str, copy: SensorCopy, limits: Limits) -> Html {
    let model = set.model.clone();
    let on_text = session.types(format!("measured {name}"), move |inputs, text: String| {
        inputs.reading.set_measured(&model, copy, &text)
    });
    let model = set.model.clone();
    // A faulty value is kept too, in a step of its own: it counts as no reading, rather than as the one before it.
    let on_fault = session.edits(move |inputs, text: String| {
        // Once stored, an ambiguous 1,200 would pass for 1.2.
        let mark = if values::stored_number(&text).is_ok() { "?" } else { "" };
        inputs.reading.set_measured(&model, copy, &(text + mark))
    });
    let accept = move |text: String| {
        let checked = if text.trim().is_empty() { Ok(()) } else { values::typed_number(&text).map(|_| ()) };
        (if checked.is_ok() { &on_text } else { &on_fault }).emit(text);
        checked
    };
    let rule = match (limits.low, limits.high) {
        (Some(low), Some(high)) => say!("limits-between", low = low, high = high),
        (Some(low), None) => say!("limits-from", low = low),
        (None, high) => say!("limits-up-to", high = high.unwrap_or_default()),
    };
    html! {
        <div class="measured">
            <span class="hint">{ rule }</span>
            <NumberField
                label={say!("measured-value-of", name = name)}
                placeholder={say!("measured-value")}
                text={session.inputs.reading.measured(&set.model, copy).to_owned()}
                {accept}
            />
        </div>
    }
}
