//! Picking one of several, by its place in the list.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: AttrValue,
    pub options: Vec<String>,
    pub chosen: Option<usize>,
    pub on_choose: Callback<usize>,
}

/// A few options side by side.
#[component]
pub fn Segments(props: &ChoiceProps) -> Html {
    html! {
        <div class="segments" role="group" aria-label={&props.label}>
            for (index, option) in props.options.iter().enumerate() {
                <button
                    type="button"
                    aria-pressed={(props.chosen == Some(index)).to_string()}
                    onclick={props.on_choose.reform(move |_| index)}
                >
                    { option }
                </button>
            }
        </div>
    }
}

/// Shows its label while nothing is chosen.
#[component]
pub fn Dropdown(props: &ChoiceProps) -> Html {
    let select = use_node_ref();
    // A browser keeps the user's choice over the `selected` attribute.
    use_effect({
        let (select, position) = (select.clone(), props.chosen.map_or(0, |index| index as i32 + 1));
        move || select.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_selected_index(position))
    });
    let onchange = props.on_choose.reform(|event: Event| {
        (event.target_unchecked_into::<HtmlSelectElement>().selected_index() - 1).max(0) as usize
    });
    html! {
        <select ref={select} aria-label={&props.label} {onchange}>
            <option disabled=true>{ &props.label }</option>
            for option in &props.options { <option>{ option }</option> }
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub struct ToggleProps {
    pub label: AttrValue,
    pub is_on: bool,
    pub on_change: Callback<bool>,
}

#[component]
pub fn Toggle(props: &ToggleProps) -> Html {
    let is_on = props.is_on;
    html! {
        <label class="toggle">
            <input type="checkbox" checked={is_on} onchange={props.on_change.reform(move |_| !is_on)} />
            { &props.label }
        </label>
    }
}

pub fn dropdown(label: String, options: Vec<String>, chosen: Option<usize>, on_choose: Callback<usize>) -> Html {
    html! { <Dropdown {label} {options} {chosen} {on_choose} /> }
}

/// A list with its name above it.
pub fn choice(name: String, options: Vec<String>, chosen: Option<usize>, on_choose: Callback<usize>) -> Html {
    labelled(name, |label| dropdown(label, options, chosen, on_choose))
}

/// Shows a control's name above it.
pub fn labelled(name: String, control: impl FnOnce(String) -> Html) -> Html {
    named("labelled", name.clone(), control(name))
}

/// Shows a control's name before it.
pub fn setting(name: String, control: impl FnOnce(String) -> Html) -> Html {
    named("setting", name.clone(), control(name))
}

/// The control carries the name for screen readers itself.
#[inline(never)]
fn named(class: &'static str, name: String, control: Html) -> Html {
    html! { <div {class}><span aria-hidden="true">{ name }</span>{ control }</div> }
}
