//! Numbers as text, since `type="number"` fails on a decimal comma.

use super::{Button, Icon, Look};
use crate::files::values;
use crate::ui::store::{Action, use_editor};
use crate::words::{Message, figures, word};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct NumberFieldProps {
    pub label: AttrValue,
    pub text: AttrValue,
    #[prop_or_default]
    pub placeholder: AttrValue,
    /// For a name, which is checked as it is typed in the same way.
    #[prop_or_default]
    pub is_text: bool,
    /// Takes what is typed, or says what is wrong with it.
    pub accept: Callback<String, Result<(), Message>>,
}

/// Half-typed text is a draft, which stays, marked with its reason, until it is mended or the value changes.
#[component]
pub fn NumberField(props: &NumberFieldProps) -> Html {
    let editor = use_editor();
    let draft = use_state(|| None::<(String, Option<Message>)>);
    let is_typing = use_mut_ref(|| false);
    use_effect_with(props.text.clone(), {
        let (draft, is_typing) = (draft.clone(), is_typing.clone());
        move |_| {
            if !*is_typing.borrow() && draft.is_some() {
                draft.set(None);
            }
        }
    });
    let oninput = {
        let (draft, accept, is_typing, editor) =
            (draft.clone(), props.accept.clone(), is_typing.clone(), editor.clone());
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            // A control that was removed while it had the focus has left its gesture open.
            if !is_typing.replace(true) {
                editor.send(Action::EndGesture);
            }
            let problem = accept.emit(text.clone()).err();
            // A refused 150 must not leave the 15 that was typed on the way.
            if problem.is_some() {
                editor.send(Action::AbandonGesture);
            }
            draft.set(Some((text, problem)));
        }
    };
    let problem = draft.as_ref().and_then(|(_, problem)| problem.as_ref()).map(word);
    let onblur = {
        let (draft, is_sound) = (draft.clone(), problem.is_none());
        move |_| {
            is_typing.replace(false);
            editor.send(Action::EndGesture);
            if is_sound {
                draft.set(None);
            }
        }
    };
    let value = draft.as_ref().map_or_else(|| props.text.clone(), |(text, _)| text.clone().into());
    html! {
        <>
            <input
                class={if props.is_text { "name-field" } else { "number" }}
                type="text"
                inputmode={if props.is_text { "text" } else { "decimal" }}
                autocomplete="off"
                {value}
                {oninput}
                {onblur}
                placeholder={&props.placeholder}
                aria-label={&props.label}
                aria-invalid={problem.is_some().to_string()}
            />
            if let Some(problem) = problem { <p class="field-problem" role="alert">{ problem }</p> }
        </>
    }
}

/// A field for a number that is always there.
pub fn number_field(label: String, value: f64, accept: Callback<f64, Result<(), Message>>) -> Html {
    let accept = move |text: String| accept.emit(values::typed_number(&text)?);
    html! { <NumberField {label} text={figures::shown(value, 10)} {accept} /> }
}

/// A field for a number that may be left empty.
pub fn optional_number_field(
    label: String,
    value: Option<f64>,
    accept: Callback<Option<f64>, Result<(), Message>>,
) -> Html {
    let accept = move |text: String| {
        accept.emit(Some(text.trim()).filter(|text| !text.is_empty()).map(values::typed_number).transpose()?)
    };
    let text = value.map(|value| figures::shown(value, 10)).unwrap_or_default();
    html! { <NumberField {label} {text} placeholder={say!("none")} {accept} /> }
}

#[derive(PartialEq, Properties)]
pub struct StepperProps {
    pub label: AttrValue,
    pub value: u8,
    #[prop_or_default]
    pub least: u8,
    pub most: u8,
    pub on_change: Callback<u8>,
}

/// A small whole number, stepped or typed.
#[component]
pub fn Stepper(props: &StepperProps) -> Html {
    let StepperProps { value, least, most, .. } = *props;
    let on_change = props.on_change.clone();
    let accept = move |text: String| {
        values::whole_number(values::typed_number(&text).unwrap_or(f64::NAN), &text, least, most)
            .map(|value| on_change.emit(value))
    };
    html! {
        <div class="stepper">
            <Button
                label={say!("step-down", name = &*props.label)}
                icon={Icon::Minus}
                look={Look::IconOnly}
                disabled={value <= least}
                on_press={props.on_change.reform(move |()| value - 1)}
            />
            <NumberField label={props.label.clone()} text={value.to_string()} {accept} />
            <Button
                label={say!("step-up", name = &*props.label)}
                icon={Icon::Plus}
                look={Look::IconOnly}
                disabled={value >= most}
                on_press={props.on_change.reform(move |()| value + 1)}
            />
        </div>
    }
}
