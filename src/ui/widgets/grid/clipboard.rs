//! Copying and pasting. Browsers differ in where they send these outside a text field, so this listens everywhere.

use super::{Grid, Request};
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::html::Scope;
use yew::prelude::*;

pub fn listen(grid: &Scope<Grid>, scroller: &NodeRef) -> [EventListener; 2] {
    ["copy", "paste"].map(|event_type| {
        let (grid, scroller) = (grid.clone(), scroller.clone());
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        EventListener::new_with_options(&document(), event_type, options, move |event| {
            if handle(event, &grid, &scroller).is_some() {
                event.prevent_default();
            }
        })
    })
}

/// `None` leaves the event to the browser.
fn handle(event: &Event, grid: &Scope<Grid>, scroller: &NodeRef) -> Option<()> {
    let frame = scroller.get()?.parent_node()?;
    let focused = document().active_element().filter(|focused| frame.contains(Some(focused)))?;
    let data = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?;
    if event.type_() == "copy" {
        let cell = focused.query_selector("[aria-selected=true]:not(.placeholder)").ok()??;
        return data.set_data("text/plain", &cell.text_content()?).ok();
    }
    let is_for_field = |text: &String| focused.tag_name() == "INPUT" && !text.trim().contains(['\t', '\n']);
    grid.send_message(Request::Paste(
        data.get_data("text").ok().filter(|text| !text.is_empty() && !is_for_field(text))?,
    ));
    Some(())
}
