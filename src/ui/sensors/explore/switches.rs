//! Switching sensors and their copies on and off.

use crate::limits;
use crate::order::Order as _;
use crate::sensors::Model;
use crate::sensors::select::Choice;
use crate::ui::sensors::choose::tolerance_setting;
use crate::ui::sensors::session::{Origin, Session, SetProps, WorkingSet};
use crate::ui::widgets::{Button, Icon, Look, ShowMore};
use std::rc::Rc;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A longer list gets a field to find sensors by name.
const SHORT_LIST: usize = 20;

/// Says whose set this is, and offers the way back to the best.
pub fn origin(session: &Session, set: &WorkingSet) -> Html {
    let text = match set.origin {
        Origin::Best => say!("origin-best"),
        Origin::BestSoFar => say!("origin-so-far"),
        Origin::Own => say!("origin-own"),
        Origin::Everything => say!("origin-everything"),
    };
    html! {
        <div class="origin">
            <span class="hint">{ text }</span>
            if set.origin == Origin::Own {
                <Button
                    label={say!("back-to-best")}
                    look={Look::Quiet}
                    on_press={session.edits(|inputs, ()| inputs.follow_the_best())}
                />
            }
        </div>
    }
}

#[component]
pub fn Switches(SetProps { session, set }: &SetProps) -> Html {
    let filter = use_state(String::new);
    let wanted = filter.to_lowercase();
    let mut listed: Vec<usize> =
        (0..set.copies.len()).filter(|&sensor| set.model.name(sensor).to_lowercase().contains(&wanted)).collect();
    // In a long list the best set comes first. Going by the working set would move a switch as it is pressed.
    if let Some(Choice::Found(found)) =
        session.search.shown().map(|shown| &shown.answer).filter(|_| set.copies.len() > SHORT_LIST)
    {
        listed.order_by_key(|&sensor| found.best.copies.get(sensor) == Some(&0));
    }
    let count = listed.len();
    // A callback that stays the same lets the other switches stand as they are.
    let latest = use_mut_ref(Callback::noop);
    latest.replace(session.sets_copies(set));
    let on_copies = use_callback((), move |change, ()| {
        let on_copies: Callback<(usize, u8)> = latest.borrow().clone();
        on_copies.emit(change);
    });
    let item = {
        let set = set.clone();
        move |index: usize| {
            let (sensor, model, on_copies) = (listed[index], set.model.clone(), on_copies.clone());
            html! { <Switch key={sensor} {model} {sensor} copies={set.copies[sensor]} {on_copies} /> }
        }
    };
    let value = (*filter).clone();
    let oninput = move |event: InputEvent| filter.set(event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <section class="card side" aria-label={say!("sensors")}>
            { tolerance_setting(session) }
            { origin(session, set) }
            if set.copies.len() > SHORT_LIST {
                <input
                    type="text"
                    placeholder={say!("find-sensor")}
                    aria-label={say!("find-sensor")}
                    {value}
                    {oninput}
                />
            }
            <div class="scrolls">
                <ShowMore class="switches" {count} first=120 {item} />
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct SwitchProps {
    model: Rc<Model>,
    sensor: usize,
    copies: u8,
    on_copies: Callback<(usize, u8)>,
}

#[component]
fn Switch(&SwitchProps { ref model, sensor, copies, ref on_copies }: &SwitchProps) -> Html {
    let (name, fitting) = (model.name(sensor), model.fittings()[sensor]);
    let sets = |count: u8| on_copies.reform(move |()| (sensor, count));
    let beyond = if copies > fitting.max_copies {
        Some(say!("above-most", most = fitting.max_copies))
    } else {
        (copies < fitting.min_copies).then(|| say!("below-least", least = fitting.min_copies))
    };
    html! {
        <li>
            <button
                type="button"
                role="switch"
                aria-checked={(copies > 0).to_string()}
                aria-label={name.to_owned()}
                onclick={sets(u8::from(copies == 0)).reform(|_| ())}
            >
                <span class="count">{ (copies > 0).then_some(copies) }</span>
                <span class="name">{ name }if let Some(beyond) = beyond { <small>{ beyond }</small> }</span>
            </button>
            <Button
                label={say!("copy-fewer", name = name)}
                icon={Icon::Minus}
                look={Look::IconOnly}
                disabled={copies == 0}
                on_press={sets(copies.saturating_sub(1))}
            />
            <Button
                label={say!("copy-more", name = name)}
                icon={Icon::Plus}
                look={Look::IconOnly}
                disabled={copies >= limits::COPIES}
                on_press={sets(copies + 1)}
            />
        </li>
    }
}
