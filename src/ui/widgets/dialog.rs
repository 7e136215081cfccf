use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub title: AttrValue,
    /// Escape was pressed.
    pub on_cancel: Callback<()>,
    pub buttons: Html,
    pub children: Html,
}

/// Modal for as long as it is rendered.
#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| _ = dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()));
    html! {
        <dialog ref={dialog} aria-label={&props.title} oncancel={props.on_cancel.reform(|_| ())}>
            <h2>{ &props.title }</h2>
            <div class="dialog-content">{ props.children.clone() }</div>
            <div class="actions">{ props.buttons.clone() }</div>
        </dialog>
    }
}
