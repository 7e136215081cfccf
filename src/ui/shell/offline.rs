//! What `web/start.js` says of the service worker, and the way to ask it for an update.

use crate::ui::store::{Action, Notice, Saving, Store};
use crate::ui::widgets::{Button, Look, Note};
use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use yew::platform::spawn_local;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Offline {
    /// Not yet, or the browser does not allow it.
    NotReady,
    Ready,
    UpdateWaiting,
    SingleFile,
}

impl Offline {
    fn now() -> Self {
        match document_element().get_attribute("data-offline").as_deref() {
            Some("ready" | "installed") => Self::Ready,
            Some("update") => Self::UpdateWaiting,
            Some("file") => Self::SingleFile,
            _ => Self::NotReady,
        }
    }

    pub fn words(self) -> String {
        match self {
            Self::NotReady => say!("offline-not-ready"),
            Self::Ready | Self::UpdateWaiting => say!("offline-ready"),
            Self::SingleFile => say!("offline-single-file"),
        }
    }
}

/// The package's version and the build's fingerprint.
pub fn version() -> String {
    let build = document_element().get_attribute("data-release").unwrap_or_default();
    say!("version", number = env!("CARGO_PKG_VERSION"), build = build)
}

#[hook]
pub fn use_offline(store: &Store) -> Offline {
    let offline = use_state_eq(Offline::now);
    use_effect_with((offline.setter(), store.editor.clone()), |(offline, editor)| {
        let (offline, editor) = (offline.clone(), editor.clone());
        let follow = move || {
            offline.set(Offline::now());
            if document_element().get_attribute("data-offline").as_deref() == Some("installed") {
                editor.send(Action::Tell(Notice::plain(say!("offline-ready"))));
            }
        };
        follow();
        let listener = EventListener::new(&document(), "telltale:offline", move |_| follow());
        move || drop(listener)
    });
    *offline
}

/// An update reloads the page, so it waits until the work is saved.
pub fn update_offer(store: &Store, saving: Saving, on_later: Callback<()>) -> Html {
    let store = store.clone();
    let on_press = move |()| {
        let Store { keeper, project, .. } = store.clone();
        spawn_local(async move {
            if keeper.save(&project).await == Saving::Saved {
                let _ = Event::new("telltale:update").map(|event| document().dispatch_event(&event));
            }
        });
    };
    html! {
        <Note text={say!("update-waiting")}>
            <Button
                label={say!("update-now")}
                look={Look::Primary}
                disabled={matches!(saving, Saving::Failed | Saving::Conflict)}
                {on_press}
            />
            <Button label={say!("update-later")} on_press={on_later} />
        </Note>
    }
}
