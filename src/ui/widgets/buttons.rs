use super::Icon;
use crate::files::Sheet;
use crate::ui::download;
use crate::words::figures;
use gloo::file::{File, FileList};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Look {
    #[default]
    Plain,
    Primary,
    Quiet,
    /// The label is only for screen readers and as a tip.
    IconOnly,
    MenuItem,
}

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub label: AttrValue,
    pub on_press: Callback<()>,
    #[prop_or_default]
    pub icon: Option<Icon>,
    #[prop_or_default]
    pub look: Look,
    #[prop_or_default]
    pub disabled: bool,
    /// For a button that stays down.
    #[prop_or_default]
    pub pressed: Option<bool>,
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let class = match props.look {
        Look::Plain => "button",
        Look::Primary => "button primary",
        Look::Quiet => "button quiet",
        Look::IconOnly => "button quiet square",
        Look::MenuItem => "menu-item",
    };
    let hidden_label = (props.look == Look::IconOnly).then(|| props.label.clone());
    html! {
        <button
            type="button"
            {class}
            disabled={props.disabled}
            onclick={props.on_press.reform(|_| ())}
            aria-label={hidden_label.clone()}
            title={hidden_label.clone()}
            aria-pressed={props.pressed.map(|pressed| pressed.to_string())}
        >
            { props.icon.map(Icon::html) }
            if hidden_label.is_none() { <span>{ &props.label }</span> }
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct FileButtonProps {
    pub label: AttrValue,
    pub on_files: Callback<Vec<File>>,
    #[prop_or_default]
    pub look: Look,
}

/// Accepts any file: an iPad greys out the extensions that it does not know.
#[component]
pub fn FileButton(props: &FileButtonProps) -> Html {
    let input = use_node_ref();
    let on_press = {
        let input = input.clone();
        move |()| input.cast::<HtmlInputElement>().iter().for_each(|input| input.click())
    };
    let onchange = props.on_files.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = input.files().map(|files| FileList::from(files).to_vec()).unwrap_or_default();
        // Otherwise choosing the same file again would not count as a change.
        input.set_value("");
        files
    });
    html! {
        <>
            <Button label={props.label.clone()} icon={Icon::Open} look={props.look} {on_press} />
            <input ref={input} type="file" multiple=true hidden=true {onchange} />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct CsvButtonProps {
    /// The file's name without its ending.
    pub stem: &'static str,
    /// Called only when the button is pressed, and then any figure is worded in full.
    pub sheet: Callback<(), Sheet>,
}

#[component]
pub fn CsvButton(props: &CsvButtonProps) -> Html {
    let (stem, sheet) = (props.stem, props.sheet.clone());
    let on_press = move |()| download::csv(stem, &figures::in_full(|| sheet.emit(())));
    html! { <Button label={say!("export-csv")} icon={Icon::Download} look={Look::Quiet} {on_press} /> }
}
