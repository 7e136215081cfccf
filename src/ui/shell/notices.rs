//! What the shell has to say: about the last change, and about saving.

use crate::ui::download;
use crate::ui::intake::use_intake;
use crate::ui::route::Route;
use crate::ui::store::{Action, Editor, Notice, Saving, Store, use_editor, use_notice};
use crate::ui::widgets::{Button, Icon, Look, Note, Tone};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use std::rc::Rc;
use yew::platform::spawn_local;
use yew::prelude::*;

const TOAST_MILLISECONDS: u32 = 7_000;
const WARNINGS_SHOWN: usize = 4;

/// A notice goes away by itself. One with warnings to read stays for as long as the tab that it came with.
fn expiry(notice: Rc<Notice>, editor: Editor) -> (Option<Timeout>, Option<EventListener>) {
    let is_passing = notice.warnings.is_empty();
    let expire = move || editor.send(Action::Expire(notice.clone()));
    if is_passing {
        return (Some(Timeout::new(TOAST_MILLISECONDS, expire)), None);
    }
    // What opened a tab has set its address by now, though the event of that may be still to come.
    let tab = Route::current();
    let on_change = move |_: &Event| {
        if Route::current() != tab {
            expire();
        }
    };
    (None, Some(EventListener::new(&window(), "hashchange", on_change)))
}

#[component]
pub fn Toast() -> Html {
    let notice = use_notice();
    let (editor, intake) = (use_editor(), use_intake());
    let dismiss = editor.sends(|| Action::Dismiss);
    // Not by the notice's words: the same ones said again are another notice.
    use_effect_with(notice.as_ref().map(Rc::as_ptr), {
        let (notice, editor) = (notice.clone(), editor.clone());
        move |_| {
            let watchers = notice.map(|notice| expiry(notice, editor));
            move || drop(watchers)
        }
    });
    // The preview has them all.
    let review = notice.as_ref().and_then(|notice| intake.reviews(notice));
    let shown = if review.is_some() { WARNINGS_SHOWN / 2 } else { WARNINGS_SHOWN };
    html! {
        <div class="toasts" role="status">
            if let Some(notice) = &notice {
                <div class="toast">
                    <div>
                        <p>{ &notice.text }</p>
                        for warning in notice.warnings.iter().take(shown) {
                            <Note tone={Tone::Flagged} text={warning.clone()} />
                        }
                        if notice.warnings.len() > shown {
                            <p class="hint">
                                { say!("more-warnings", count = notice.warnings.len() - shown) }
                            </p>
                        }
                    </div>
                    if let Some(on_press) = review {
                        <Button label={say!("review")} look={Look::Quiet} {on_press} />
                    }
                    if notice.offers_undo {
                        <Button label={say!("undo")} look={Look::Quiet} on_press={editor.sends(|| Action::Undo)} />
                    }
                    <Button label={say!("dismiss")} icon={Icon::Close} look={Look::IconOnly} on_press={dismiss} />
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct StorageProps {
    pub store: Store,
    pub saving: Saving,
}

#[component]
pub fn StorageNotice(StorageProps { store, saving }: &StorageProps) -> Html {
    let is_dismissed = use_state(|| false);
    let unreadable = store.keeper.unreadable.clone().filter(|_| !*is_dismissed).map(|stored| {
        html! {
            <Note tone={Tone::Flagged} text={stored.reason.clone()}>
                <Button label={say!("stored-download")} on_press={move |()| download::project(&stored.text)} />
                <Button label={say!("dismiss")} on_press={move |()| is_dismissed.set(true)} />
            </Note>
        }
    });
    let settles = |keeps_own: bool| {
        let store = store.clone();
        move |()| {
            let store = store.clone();
            spawn_local(async move {
                if keeps_own {
                    store.fork(store.project.clone(), None).await;
                } else {
                    store.abandon_for(store.keeper.id.clone()).await;
                }
            });
        }
    };
    let project = store.project.clone();
    let download =
        html! { <Button label={say!("project-save")} on_press={move |()| download::project(&project.write())} /> };
    let failure = match saving {
        Saving::Failed => html! { <Note tone={Tone::Wrong} text={say!("save-failed")}>{ download }</Note> },
        Saving::Conflict => html! {
            <Note tone={Tone::Wrong} text={say!("tab-conflict")}>
                <Button label={say!("conflict-keep")} on_press={settles(true)} />
                <Button label={say!("conflict-yield")} on_press={settles(false)} />
            </Note>
        },
        Saving::Saved | Saving::Pending => html! {},
    };
    html! { <>{ unreadable }<div class="storage-alert" role="alert">{ failure }</div></> }
}
