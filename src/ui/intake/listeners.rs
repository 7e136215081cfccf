//! Dropping and pasting anywhere on the page, and following a link to it.

use super::Incoming;
use crate::files::link::Link;
use crate::ui::widgets::is_typing;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::{File, FileList};
use gloo::utils::{document, window};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ClipboardEvent, DataTransfer};
use yew::prelude::*;

fn files(data: &DataTransfer) -> Vec<File> {
    data.files().map(|files| FileList::from(files).to_vec()).unwrap_or_default()
}

fn dragged_files(event: &Event) -> Option<DataTransfer> {
    event.dyn_ref::<DragEvent>()?.data_transfer().filter(|data| data.types().includes(&"Files".into(), 0))
}

fn pasted(event: &Event) -> Option<Incoming> {
    let data =
        event.dyn_ref::<ClipboardEvent>().filter(|_| !event.default_prevented() && !is_typing())?.clipboard_data()?;
    // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
    let text = data.get_data("text").ok().filter(|text| !text.is_empty());
    Some(text.map_or_else(|| Incoming::Files(files(&data), None), Incoming::Text))
}

/// Gives whether files are being dragged over the page.
#[hook]
pub(super) fn use_drop_and_paste(receive: Callback<Incoming>) -> bool {
    let is_dragging = use_state_eq(|| false);
    use_effect_with((receive, is_dragging.setter()), |(receive, is_dragging)| {
        let listener = |event_type: &'static str| {
            let (receive, is_dragging) = (receive.clone(), is_dragging.clone());
            EventListener::new_with_options(
                &document(),
                event_type,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    if let Some(incoming) = pasted(event) {
                        receive.emit(incoming);
                    }
                    let Some(data) = dragged_files(event) else { return };
                    event.prevent_default();
                    is_dragging.set(event_type == "dragover");
                    if event_type == "drop" {
                        receive.emit(Incoming::Files(files(&data), None));
                    }
                },
            )
        };
        let listeners = ["dragover", "dragleave", "drop", "paste"].map(listener);
        move || drop(listeners)
    });
    *is_dragging
}

/// Takes the project out of the address at once, or each reload would open it again.
#[hook]
pub(super) fn use_links(receive: Callback<Incoming>) {
    use_effect_with(receive, |receive| {
        let receive = receive.clone();
        let look = move || {
            let hash = window().location().hash().unwrap_or_default();
            if let Some(link) = Link::of(&hash) {
                let _ = window()
                    .history()
                    .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(link.route)));
                receive.emit(Incoming::Link(hash));
            }
        };
        look();
        let listener = EventListener::new(&window(), "hashchange", move |_| look());
        move || drop(listener)
    });
}
