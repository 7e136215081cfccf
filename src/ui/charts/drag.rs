//! Dragging on a chart by finger or mouse. A drag is one undo step.

use crate::ui::store::{Action, use_editor};
use web_sys::Element;
use yew::prelude::*;

/// In the chart's pixels.
#[derive(Clone, Copy)]
pub struct Drag {
    pub from: [f64; 2],
    pub to: [f64; 2],
    /// Whether this is the first that is heard of it.
    pub is_new: bool,
}

#[derive(PartialEq, Properties)]
pub struct DraggableProps {
    pub on_drag: Callback<Drag>,
    pub children: Html,
}

#[component]
pub fn Draggable(props: &DraggableProps) -> Html {
    let (editor, node) = (use_editor(), use_node_ref());
    // Where the pointer went down, and whether anything has been reported since.
    let grip = use_mut_ref(|| None::<([f64; 2], bool)>);
    let on_drag = props.on_drag.clone();
    let listen = Callback::from({
        let node = node.clone();
        move |event: PointerEvent| {
            let Some(element) = node.cast::<Element>().filter(|_| event.is_primary()) else { return };
            let frame = element.get_bounding_client_rect();
            let to = [f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top()];
            let kind = event.type_();
            if kind == "pointerdown" && event.button() == 0 {
                let _ = element.set_pointer_capture(event.pointer_id());
                grip.replace(Some((to, false)));
            }
            let Some((from, has_begun)) = grip.take() else { return };
            // A finger that has not yet gone sideways may be about to scroll.
            let is_meant = has_begun
                || event.pointer_type() != "touch"
                || kind == "pointerup"
                || (to[0] - from[0]).abs() > (to[1] - from[1]).abs() + 2.0;
            if is_meant && kind != "pointercancel" {
                on_drag.emit(Drag { from, to, is_new: !has_begun });
            }
            match kind.as_str() {
                "pointerup" | "pointercancel" => editor.send(Action::EndGesture),
                _ => _ = grip.replace(Some((from, is_meant))),
            }
        }
    });
    html! {
        <div
            ref={node}
            class="draggable"
            onpointerdown={listen.clone()}
            onpointermove={listen.clone()}
            onpointerup={listen.clone()}
            onpointercancel={listen}
        >
            { props.children.clone() }
        </div>
    }
}
