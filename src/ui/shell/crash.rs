//! Hands the open project to the crash page in `web/start.js`, which needs nothing of this module.

use crate::files::project::Project;
use gloo::utils::document;
use std::cell::RefCell;
use web_sys::{CustomEvent, CustomEventInit};

thread_local! {
    static OPEN: RefCell<Option<Project>> = const { RefCell::new(None) };
}

pub fn note_open_project(project: &Project) {
    OPEN.set(Some(project.clone()));
}

pub fn hand_over_on_panic() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        let work = OPEN.take().map(|project| project.write()).unwrap_or_default();
        let details = CustomEventInit::new();
        details.set_detail(&js_sys::Array::of2(&panic.to_string().into(), &work.into()));
        let _ = CustomEvent::new_with_event_init_dict("telltale:crash", &details)
            .map(|event| document().dispatch_event(&event));
    }));
}
