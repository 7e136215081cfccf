//! A window on the drawing. It pans by the browser's own scrolling, and zooms by buttons, pinch or Ctrl and the wheel.

use super::keys::Keys;
use super::{Key, Scene, Target};
use crate::ui::charts::ChartExports;
use crate::ui::widgets::{Button, Icon, Look, use_paper, use_width};
use gloo::events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

const STEP: f64 = 1.35;
const LARGEST: f64 = 2.5;
/// Unless asked, a scheme is not made smaller than this to fit, nor larger.
const READABLE: [f64; 2] = [0.62, 1.3];
/// Of the browser window's height. The style sheet has the same figure.
const HEIGHT_SHARE: f64 = 0.62;
/// What a page of the report has room for.
const PAGE_HEIGHT: f64 = 820.0;
/// A mouse that has moved further is dragging, not clicking.
const SLIP: f64 = 5.0;

#[derive(PartialEq, Properties)]
pub struct ViewportProps {
    pub scene: Rc<Scene>,
    #[prop_or_default]
    pub keys: Vec<(Key, String)>,
    /// Is brought into view whenever it changes.
    #[prop_or_default]
    pub focus: Option<Target>,
    #[prop_or_default]
    pub on_tap: Callback<Target>,
    /// The drawing's data as a table.
    pub data: Callback<(), crate::files::Sheet>,
    /// Stands in the row of buttons.
    #[prop_or_default]
    pub children: Html,
}

fn target_of(event: &Event) -> Option<Target> {
    let element = event.target_dyn_into::<Element>()?.closest(".item").ok()??;
    let number = |name: &str| element.get_attribute(name)?.parse().ok();
    number("data-item").map(Target::Item).or_else(|| number("data-node").map(Target::Node))
}

fn corner(element: &Element) -> [f64; 2] {
    let frame = element.get_bounding_client_rect();
    [frame.left(), frame.top()]
}

fn inner_size(element: &Element) -> [f64; 2] {
    [element.client_width(), element.client_height()].map(f64::from)
}

/// Where a point of the drawing is in the browser's window.
fn on_screen(window: &Element, point: [f64; 2], scale: f64) -> Option<[f64; 2]> {
    let origin = corner(&window.first_element_child()?);
    Some([0, 1].map(|axis| origin[axis] + point[axis] * scale))
}

fn centre(window: &Element) -> [f64; 2] {
    [0, 1].map(|axis| corner(window)[axis] + inner_size(window)[axis] / 2.0)
}

fn bring(window: &Element, from: [f64; 2], to: [f64; 2]) {
    window.scroll_by_with_x_and_y(from[0] - to[0], from[1] - to[1]);
}

/// The middle of two fingers, and how far apart they are.
fn pinch(event: &TouchEvent) -> Option<([f64; 2], f64)> {
    let finger = |index| event.touches().get(index).map(|touch| [touch.client_x(), touch.client_y()].map(f64::from));
    let (a, b) = (finger(0)?, finger(1)?);
    Some(([a[0].midpoint(b[0]), a[1].midpoint(b[1])], (a[0] - b[0]).hypot(a[1] - b[1]).max(1.0)))
}

#[component]
pub fn Viewport(props: &ViewportProps) -> Html {
    let (frame, window, zoom) = (use_node_ref(), use_node_ref(), use_state_eq(|| None::<f64>));
    let (width, [drawn_width, drawn_height]) = (use_width(&frame), props.scene.layout.size);
    let height = gloo::utils::window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(drawn_height);
    let fit = ((width - 2.0) / drawn_width).min(height * HEIGHT_SHARE / drawn_height).clamp(1e-3, READABLE[1]);
    let paper = use_paper();
    let scale = if paper.is_some() {
        ((width - 2.0) / drawn_width).min(PAGE_HEIGHT / drawn_height).clamp(1e-3, 1.0)
    } else {
        zoom.unwrap_or(fit.max(READABLE[0]))
    };
    let content = use_memo(props.scene.clone(), |scene| scene.content());

    // The point of the drawing that is to stay under the fingers, and where they are.
    let anchor = use_mut_ref(|| None::<[[f64; 2]; 2]>);
    let zoom_by = use_callback((scale, fit), {
        let (window, zoom, anchor) = (window.clone(), zoom.setter(), anchor.clone());
        move |(factor, about): (f64, Option<[f64; 2]>), &(scale, fit)| {
            let Some(window) = window.cast::<Element>() else { return };
            let about = about.unwrap_or_else(|| centre(&window));
            let origin = on_screen(&window, [0.0; 2], scale).unwrap_or(about);
            anchor.replace(Some([[0, 1].map(|axis| (about[axis] - origin[axis]) / scale), about]));
            zoom.set(Some((scale * factor).clamp(fit.min(READABLE[0]), LARGEST)));
        }
    });
    use_effect_with((scale, window.clone()), move |(scale, window)| {
        if let Some((window, [point, about])) = window.cast::<Element>().zip(anchor.take()) {
            on_screen(&window, point, *scale).into_iter().for_each(|now| bring(&window, now, about));
        }
    });
    let focus = props.focus.map(|target| props.scene.position(target)).filter(|_| width > 0.0);
    use_effect_with((focus, window.clone()), move |(focus, window)| {
        let Some(window) = window.cast::<Element>() else { return };
        let (middle, size) = (centre(&window), inner_size(&window));
        let is_hidden = |now: &[f64; 2]| (0..2).any(|axis| (now[axis] - middle[axis]).abs() > size[axis] / 2.0 - 20.0);
        focus
            .and_then(|point| on_screen(&window, point, scale))
            .filter(is_hidden)
            .into_iter()
            .for_each(|now| bring(&window, now, middle));
    });
    // Yew's own listeners are passive, and could not keep the browser from zooming the page too.
    use_effect_with((zoom_by.clone(), window.clone()), |(zoom_by, window)| {
        let (zoom_by, options) = (zoom_by.clone(), EventListenerOptions::enable_prevent_default());
        let on_wheel = move |event: &Event| {
            if let Some(wheel) = event.dyn_ref::<WheelEvent>().filter(|wheel| wheel.ctrl_key()) {
                event.prevent_default();
                let about = [wheel.client_x(), wheel.client_y()].map(f64::from);
                zoom_by.emit(((-wheel.delta_y().clamp(-30.0, 30.0) / 100.0).exp(), Some(about)));
            }
        };
        let listener =
            window.cast::<Element>().map(|window| EventListener::new_with_options(&window, "wheel", options, on_wheel));
        move || drop(listener)
    });
    let spread = use_mut_ref(|| None::<f64>);
    let on_touch = Callback::from({
        let zoom_by = zoom_by.clone();
        move |event: TouchEvent| {
            let now = pinch(&event);
            if let Some((before, (about, apart))) = spread.replace(now.map(|(_, apart)| apart)).zip(now) {
                zoom_by.emit((apart / before, Some(about)));
            }
        }
    });

    // Where the mouse last was with its button down, and how far it has gone since it was pressed.
    let drag = use_mut_ref(|| ([0.0; 2], 0.0));
    let on_pointer = Callback::from({
        let (window, drag) = (window.clone(), drag.clone());
        move |event: PointerEvent| {
            let (at, (last, gone)) = ([event.client_x(), event.client_y()].map(f64::from), *drag.borrow());
            if event.type_() == "pointerdown" {
                drag.replace((at, 0.0));
            } else if let Some(window) =
                window.cast().filter(|_| event.pointer_type() == "mouse" && event.buttons() == 1)
            {
                bring(&window, last, at);
                drag.replace((at, gone + (at[0] - last[0]).hypot(at[1] - last[1])));
            }
        }
    });
    let (on_click, on_key) = (props.on_tap.clone(), props.on_tap.clone());
    let onclick = move |event: MouseEvent| {
        let is_click = drag.borrow().1 <= SLIP;
        target_of(&event).filter(|_| is_click).into_iter().for_each(|target| on_click.emit(target));
    };
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(target) = target_of(&event).filter(|_| matches!(event.key().as_str(), "Enter" | " ")) {
            event.prevent_default();
            on_key.emit(target);
        }
    };
    let button = |label: String, icon: Icon, factor: f64, is_possible: bool| {
        html! {
            <Button
                {label}
                {icon}
                look={Look::IconOnly}
                disabled={!is_possible}
                on_press={zoom_by.reform(move |()| (factor, None))}
            />
        }
    };
    html! {
        <div ref={frame.clone()} class="viewport">
            <div class="viewport-tools">
                <div class="viewport-own">{ props.children.clone() }</div>
                { button(say!("zoom-out"), Icon::Minus, 1.0 / STEP, scale > fit.min(READABLE[0])) }
                { button(say!("zoom-in"), Icon::Plus, STEP, scale < LARGEST) }
                <Button
                    label={say!("zoom-fit")}
                    icon={Icon::Fit}
                    look={Look::IconOnly}
                    on_press={move |()| zoom.set(Some(fit))}
                />
            </div>
            <div
                ref={window}
                class="viewport-window"
                tabindex="0"
                role="group"
                aria-label={say!("scheme-window")}
                {onclick}
                {onkeydown}
                onpointerdown={on_pointer.clone()}
                onpointermove={on_pointer}
                ontouchstart={on_touch.clone()}
                ontouchmove={on_touch.clone()}
                ontouchend={on_touch}
            >
                { props.scene.svg(scale, (*content).clone()) }
            </div>
            <div class="viewport-foot">
                <Keys keys={props.keys.clone()} />
                <div class="actions"><ChartExports stem="scheme" node={frame} data={props.data.clone()} /></div>
            </div>
        </div>
    }
}
