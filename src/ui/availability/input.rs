//! An input as a slider that is its own membership plot.

use super::membership;
use super::session::{Session, edits};
use crate::files::values;
use crate::fuzzy::model::{System, Variable, check_number};
use crate::fuzzy::wording;
use crate::ui::charts::{Chart, Drag, Draggable, circle, svg};
use crate::ui::store::{Action, use_editor};
use crate::ui::widgets::{Note, NumberField, Tone};
use crate::words::{figures, word};
use std::rc::Rc;
use yew::prelude::*;

const HEIGHT: f64 = 88.0;
/// With more terms than this, only those that hold are listed.
const MOST_LISTED: usize = 12;

/// Every input of the model, one below the other.
pub fn inputs(session: &Session) -> Html {
    let values = session.inputs.values();
    html! {
        <section class="card inputs follows" aria-label={say!("inputs")}>
            for (input, &value) in values.iter().enumerate() {
                <Input system={session.system().clone()} {input} {value} />
            }
            if values.is_empty() {
                <p class="hint">{ say!("no-inputs") }</p>
            }
        </section>
    }
}

/// Only plain values, so that a drag redraws one input and not all.
#[derive(PartialEq, Properties)]
struct InputProps {
    system: Rc<System>,
    input: usize,
    value: f64,
}

#[component]
fn Input(&InputProps { ref system, input, value }: &InputProps) -> Html {
    let editor = use_editor();
    let variable = &system.inputs[input];
    let on_value = edits(&editor, Some(format!("value {input}")), move |inputs, value| inputs.set_value(input, value));
    let degrees: Vec<f64> = variable.terms.iter().map(|term| term.shape.degree(variable.held(value))).collect();
    let listed = variable
        .terms
        .iter()
        .zip(&degrees)
        .filter(|(_, degree)| degrees.len() <= MOST_LISTED || **degree >= 0.005)
        .take(MOST_LISTED);
    let accept = {
        let (system, on_value) = (system.clone(), on_value.clone());
        move |text: String| {
            let figure = if system.inputs[input].is_a_share() { &text } else { text.trim().trim_end_matches('%') };
            let value = values::typed_number(figure);
            value.and_then(check_number).map(|value| on_value.emit(value))
        }
    };
    let onkeydown = {
        let (system, on_value) = (system.clone(), on_value.clone());
        move |event: KeyboardEvent| {
            if let Some(value) = stepped(&system.inputs[input], value, &event.key()) {
                event.prevent_default();
                on_value.emit(value);
            }
        }
    };
    let draw = {
        let (system, degrees) = (system.clone(), degrees.clone());
        move |width| slider(&system.inputs[input], value, &degrees, width, &on_value)
    };
    html! {
        <div class="input">
            <div class="input-head">
                <h2>{ &variable.name }</h2>
                <NumberField label={say!("value-of", name = &variable.name)} text={figures::shown(value, 10)} {accept} />
            </div>
            <div
                role="slider"
                tabindex="0"
                aria-label={variable.name.clone()}
                aria-valuenow={value.to_string()}
                aria-valuemin={variable.range[0].to_string()}
                aria-valuemax={variable.range[1].to_string()}
                {onkeydown}
                onblur={editor.sends(|| Action::EndGesture)}
            >
                <Chart {draw} />
            </div>
            <ul class="degrees">
                for (term, &degree) in listed {
                    <li class={classes!((degree > 0.0).then_some("holds"))}>
                        { &term.name }
                        { " " }
                        <b>{ figures::local(&format!("{degree:.2}")) }</b>
                    </li>
                }
            </ul>
            if !variable.contains(value) {
                <Note tone={Tone::Flagged} text={word(&wording::out_of_range(variable, value))} />
            }
        </div>
    }
}

fn stepped(variable: &Variable, value: f64, key: &str) -> Option<f64> {
    let hundredths = match key {
        "ArrowLeft" | "ArrowDown" => -1.0,
        "ArrowRight" | "ArrowUp" => 1.0,
        "PageDown" => -10.0,
        "PageUp" => 10.0,
        "Home" => f64::NEG_INFINITY,
        "End" => f64::INFINITY,
        _ => return None,
    };
    let percent = crate::ui::charts::Scale::fitted(variable.range, 1, [0.0, 100.0]);
    Some(percent.value_at((percent.at(value) + hundredths).clamp(0.0, 100.0)))
}

fn slider(variable: &Variable, value: f64, degrees: &[f64], width: f64, on_value: &Callback<f64>) -> Html {
    let plot = membership::plot(variable, [width, HEIGHT], [6.0, 28.0]);
    let holding =
        || variable.terms.iter().zip(degrees).filter(|(_, degree)| **degree > 0.0).take(membership::MOST_DRAWN);
    let content = html! {
        <>
            { for holding().map(|(term, _)| plot.area(&membership::points(&term.shape, variable.range, None), "wash")) }
            { membership::curves(variable, &plot, |term| classes!((degrees[term] > 0.0).then_some("holds"))) }
            { plot.floor(20.0) }
            { plot.upright(value, "cursor") }
            { for holding().map(|(_, &degree)| circle(plot.at([value, degree]), 3.5, "centre")) }
            { circle(plot.at([value, 0.0]), 10.0, "thumb") }
        </>
    };
    let on_drag = on_value.reform(move |drag: Drag| plot.x.value_at(drag.to[0]));
    html! {
        <Draggable {on_drag}>{ svg([width, HEIGHT], &say!("terms-of", name = &variable.name), content) }</Draggable>
    }
}
