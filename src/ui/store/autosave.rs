//! Saves the project as the user works, and follows what other tabs do to it.

use super::{Action, Notice, Opened, Saving, Store};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use std::cell::Cell;
use std::rc::Rc;
use yew::platform::spawn_local;
use yew::prelude::*;

/// An edit is saved after this long, together with any that follow it meanwhile.
const DELAY_MILLISECONDS: u32 = 400;

thread_local! {
    static HAS_ASKED_TO_PERSIST: Cell<bool> = const { Cell::new(false) };
}

/// Asked only once there is something to keep, since Firefox puts the question to the user.
fn ask_to_persist() {
    if !HAS_ASKED_TO_PERSIST.replace(true) && window().is_secure_context() {
        let _ = window().navigator().storage().persist();
    }
}

/// Also saves at once when the page is hidden.
#[hook]
pub fn use_autosave(store: &Store) -> Saving {
    let latest = use_mut_ref(|| store.clone());
    latest.replace(store.clone());
    let outcome = use_state(|| None::<(String, Saving)>);
    let save = use_callback((), {
        let (latest, outcome) = (latest.clone(), outcome.setter());
        move |(), ()| {
            let (Store { keeper, project, .. }, outcome) = (latest.borrow().clone(), outcome.clone());
            spawn_local(async move {
                if !keeper.has_saved(&project) {
                    ask_to_persist();
                }
                outcome.set(Some((keeper.id.clone(), keeper.save(&project).await)));
            });
        }
    });
    let is_waiting = use_memo((), |()| Cell::new(false));
    use_effect_with(store.project.clone(), {
        let (save, keeper) = (save.clone(), store.keeper.clone());
        move |project| {
            // A cell that was being typed in is written only as the page is hidden.
            if document().hidden() {
                keeper.stash(project);
                save.emit(());
            } else if !is_waiting.replace(true) {
                let save_now = move || {
                    is_waiting.set(false);
                    save.emit(());
                };
                Timeout::new(DELAY_MILLISECONDS, save_now).forget();
            }
        }
    });
    use_effect_with((), move |()| {
        let on_change = Rc::new(move |event: &Event| {
            let Store { keeper, project, editor, .. } = latest.borrow().clone();
            if matches!(&*event.type_(), "beforeunload" | "pagehide") || document().hidden() {
                // The browser then asks before it closes the page.
                if !keeper.stash(&project) {
                    event.prevent_default();
                }
                return save.emit(());
            }
            let (latest, save) = (latest.clone(), save.clone());
            spawn_local(async move {
                if keeper.is_outdated().await {
                    let newer = Opened::load(keeper.database.clone(), keeper.id.clone()).await;
                    let Store { keeper: present, project, .. } = latest.borrow().clone();
                    if present == keeper && keeper.has_saved(&project) {
                        editor.send(Action::Open(newer, Some(Notice::plain(say!("followed-other-tab")))));
                    }
                } else {
                    save.emit(());
                }
            });
        });
        let listen = |target: &web_sys::EventTarget, kind: &'static str| {
            let on_change = on_change.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(target, kind, options, move |event| on_change(event))
        };
        let listeners = [
            listen(&document(), "visibilitychange"),
            listen(&window(), "pagehide"),
            listen(&window(), "focus"),
            listen(&window(), "beforeunload"),
        ];
        move || drop(listeners)
    });
    match &*outcome {
        _ if store.keeper.database.is_none() => Saving::Failed,
        _ if store.keeper.has_saved(&store.project) => Saving::Saved,
        Some((id, failure)) if *id == store.keeper.id && *failure != Saving::Saved => *failure,
        _ => Saving::Pending,
    }
}
