//! What the shell has to say: about the last change, and about saving.

use crate::files::project::Project;
use crate::ui::download;
use crate::ui::store::autosave::{Saving, Unreadable};
use crate::ui::store::{Action, use_editor, use_notice};
use crate::ui::widgets::{Button, Icon, Look, Note, Tone};
use gloo::timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

const TOAST_MILLISECONDS: u32 = 7_000;
const WARNINGS_SHOWN: usize = 4;

/// Goes away by itself, unless it has warnings to read.
#[component]
pub fn Toast() -> Html {
    let notice = use_notice();
    let editor = use_editor();
    let dismiss = editor.sends(|| Action::Dismiss);
    use_effect_with(notice.clone(), {
        let dismiss = dismiss.clone();
        move |notice| {
            let is_passing = notice.as_ref().is_some_and(|notice| notice.warnings.is_empty());
            let timer = is_passing.then(|| Timeout::new(TOAST_MILLISECONDS, move || dismiss.emit(())));
            move || drop(timer)
        }
    });
    html! {
        <div class="toasts" role="status">
            if let Some(notice) = &notice {
                <div class="toast">
                    <div>
                        <p>{ &notice.text }</p>
                        for warning in notice.warnings.iter().take(WARNINGS_SHOWN) {
                            <Note tone={Tone::Flagged} text={warning.clone()} />
                        }
                        if notice.warnings.len() > WARNINGS_SHOWN {
                            <p class="hint">
                                { say!("more-warnings", count = notice.warnings.len() - WARNINGS_SHOWN) }
                            </p>
                        }
                    </div>
                    <Button label={say!("undo")} look={Look::Quiet} on_press={editor.sends(|| Action::Undo)} />
                    <Button label={say!("dismiss")} icon={Icon::Close} look={Look::IconOnly} on_press={dismiss} />
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct StorageProps {
    pub project: Project,
    pub saving: Saving,
    pub unreadable: Option<Rc<Unreadable>>,
    pub on_discard: Callback<()>,
}

#[component]
pub fn StorageNotice(props: &StorageProps) -> Html {
    let project = props.project.clone();
    match props.unreadable.clone() {
        Some(stored) => html! {
            <Note tone={Tone::Wrong} text={say!("stored-unreadable", reason = &stored.reason)}>
                <Button label={say!("stored-download")} on_press={move |()| download::project(&stored.text)} />
                <Button label={say!("stored-discard")} on_press={props.on_discard.clone()} />
            </Note>
        },
        None if props.saving == Saving::Failed => html! {
            <Note tone={Tone::Wrong} text={say!("save-failed")}>
                <Button label={say!("project-save")} on_press={move |()| download::project(&project.write())} />
            </Note>
        },
        None => html! {},
    }
}
