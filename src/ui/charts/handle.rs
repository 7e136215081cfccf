//! A knob on a plot that moves along one axis, by finger, mouse or arrow keys.

use super::Plot;
use crate::ui::store::{Action, use_editor};
use web_sys::Element;
use yew::prelude::*;

/// How far an arrow key moves a handle.
const STEP: f64 = 8.0;

/// What a plot spans, across and up.
pub type Ranges = [[f64; 2]; 2];

/// Axes that follow a value would run away from its handle, so they are held while the callback says so.
#[hook]
pub fn use_held(wanted: Ranges) -> (Ranges, Callback<bool>) {
    let held = use_state_eq(|| None);
    (held.unwrap_or(wanted), Callback::from(move |is_held: bool| held.set(is_held.then_some(wanted))))
}

#[derive(PartialEq, Properties)]
pub struct HandleProps {
    pub label: AttrValue,
    pub plot: Plot,
    /// Its place, in the plot's values.
    pub at: [f64; 2],
    /// 0 to move across, and 1 to move up and down.
    pub axis: usize,
    pub on_move: Callback<f64>,
    pub on_hold: Callback<bool>,
}

/// Stands over its chart, so both go in an element of the class `overlaid`.
#[component]
pub fn Handle(&HandleProps { ref label, ref plot, at, axis, ref on_move, ref on_hold }: &HandleProps) -> Html {
    let editor = use_editor();
    // From the pointer's place in the window to the handle's in the chart.
    let offset = use_mut_ref(|| None::<f64>);
    let (place, scale) = (plot.at(at), [&plot.x, &plot.y][axis].clone());
    let ends = scale.ends();
    let move_to = on_move.reform(move |pixel| scale.value_at(pixel));
    let onblur = editor.sends(|| Action::EndGesture);
    let listen = Callback::from({
        let (move_to, on_hold) = (move_to.clone(), on_hold.clone());
        move |event: PointerEvent| {
            let (pointer, held) = (f64::from([event.client_x(), event.client_y()][axis]), *offset.borrow());
            match (event.type_().as_str(), held) {
                ("pointerdown", _) if event.button() == 0 => {
                    let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
                    offset.replace(Some(place[axis] - pointer));
                    on_hold.emit(true);
                }
                ("pointermove", Some(offset)) => move_to.emit(pointer + offset),
                ("pointerup" | "pointercancel", Some(_)) => {
                    offset.take();
                    on_hold.emit(false);
                    editor.send(Action::EndGesture);
                }
                _ => {}
            }
        }
    });
    let onkeydown = move |event: KeyboardEvent| {
        let steps = match event.key().as_str() {
            "ArrowRight" | "ArrowUp" => 1.0,
            "ArrowLeft" | "ArrowDown" => -1.0,
            _ => return,
        };
        event.prevent_default();
        move_to.emit(place[axis] + steps * [STEP, -STEP][axis]);
    };
    html! {
        <div
            class="knob"
            style={format!("left:{:.1}px;top:{:.1}px", place[0], place[1])}
            role="slider"
            tabindex="0"
            aria-label={label}
            aria-orientation={["horizontal", "vertical"][axis]}
            aria-valuenow={at[axis].to_string()}
            aria-valuemin={ends[0].to_string()}
            aria-valuemax={ends[1].to_string()}
            onpointerdown={listen.clone()}
            onpointermove={listen.clone()}
            onpointerup={listen.clone()}
            onpointercancel={listen}
            {onkeydown}
            {onblur}
        />
    }
}
