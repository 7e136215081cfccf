use super::Icon;
use gloo::events::EventListener;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: AttrValue,
    pub children: Html,
}

/// Closes on Escape, on a press of one of its items, and on a press elsewhere.
#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let is_open = use_state_eq(|| false);
    let opener = use_node_ref();
    use_effect_with((*is_open, opener.clone(), is_open.setter()), |(is_open, opener, set_open)| {
        let listener = |event_type: &'static str| {
            let (opener, set_open) = (opener.clone(), set_open.clone());
            EventListener::new(&document(), event_type, move |event| {
                let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
                let closes = match event.dyn_ref::<KeyboardEvent>() {
                    Some(key) => key.key() == "Escape",
                    None => !opener.cast::<Element>().is_some_and(|opener| opener.contains(target.as_ref())),
                };
                if closes {
                    set_open.set(false);
                }
            })
        };
        let listeners = is_open.then(|| ["click", "keydown"].map(listener));
        move || drop(listeners)
    });
    let onclick = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    // The items stay while it is closed: a file picker answers after that.
    html! {
        <div class="menu">
            <button ref={opener} type="button" class="button" aria-expanded={is_open.to_string()} {onclick}>
                <span>{ &props.label }</span>
                { Icon::Chevron.html() }
            </button>
            <div class="menu-items" hidden={!*is_open}>{ props.children.clone() }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct MenuItemProps {
    pub label: AttrValue,
    pub description: AttrValue,
    pub on_press: Callback<()>,
}

/// An item with a line of explanation.
#[component]
pub fn MenuItem(props: &MenuItemProps) -> Html {
    html! {
        <button type="button" class="menu-item described" onclick={props.on_press.reform(|_| ())}>
            <strong>{ &props.label }</strong>
            { " " }
            <span>{ &props.description }</span>
        </button>
    }
}
