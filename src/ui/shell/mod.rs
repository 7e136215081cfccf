//! What surrounds every tool.

mod crash;
mod header;
mod home;
mod language;
mod notices;
mod offline;
mod projects;
mod report;
mod share;
mod theme;
mod tools;

pub use crash::hand_over_on_panic;

use super::intake::IntakeProvider;
use super::route::{Route, use_route};
use super::store::{Action, Editor, Notice, Opened, use_autosave, use_new_store};
use super::widgets::is_typing;
use crate::words::Language;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use header::Header;
use notices::{StorageNotice, Toast};
use offline::Offline;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::platform::spawn_local;
use yew::prelude::*;

/// Shows nothing until the stored project is read, so that nothing can be typed into another.
#[component]
pub fn App() -> Html {
    let opened = use_state(|| None);
    use_effect_with(opened.setter(), |opened| {
        theme::restore();
        language::restore();
        let opened = opened.clone();
        spawn_local(async move { opened.set(Some(Opened::restore().await)) });
    });
    html! { if let Some(opened) = (*opened).clone() { <Shell {opened} /> } }
}

#[derive(PartialEq, Properties)]
struct ShellProps {
    opened: Opened,
}

#[component]
fn Shell(props: &ShellProps) -> Html {
    let (route, store) = (use_route(), use_new_store(props.opened.clone()));
    let (saving, offline) = (use_autosave(&store), offline::use_offline(&store));
    let (redraw, is_put_off) = (use_force_update(), use_state(|| false));
    crash::note_open_project(&store.project);
    use_undo_keys(store.editor.clone());
    let page = route.tool().map(|tool| tool.name()).or((route == Route::Report).then(|| store.project.title()));
    use_effect_with(page, |page| {
        document().set_title(&page.as_ref().map_or_else(|| say!("product"), |page| say!("page-title", tool = page)));
    });
    let on_language = Callback::from(move |()| redraw.force_update());
    let update = (offline == Offline::UpdateWaiting && !*is_put_off)
        .then(|| offline::update_offer(&store, saving, Callback::from(move |()| is_put_off.set(true))));
    // Another project or language starts every tool afresh: they remember selections, and words.
    let key = format!("{} {}", store.keeper.id, Language::current().code());
    html! {
        <ContextProvider<Editor> context={store.editor.clone()}>
            <ContextProvider<Option<Rc<Notice>>> context={store.notice.clone()}>
                <IntakeProvider store={store.clone()}>
                    <Header
                        store={store.clone()}
                        {route}
                        {saving}
                        {offline}
                        language={Language::current()}
                        {on_language}
                    />
                    <div>
                        <main {key}>
                            { update }
                            <StorageNotice store={store.clone()} {saving} />
                            { tools::view(route, &store.project) }
                        </main>
                    </div>
                    <Toast />
                </IntakeProvider>
            </ContextProvider<Option<Rc<Notice>>>>
        </ContextProvider<Editor>>
    }
}

#[hook]
fn use_undo_keys(editor: Editor) {
    use_effect_with(editor, |editor| {
        let editor = editor.clone();
        let listener = EventListener::new_with_options(
            &document(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let Some(key) =
                    event.dyn_ref::<KeyboardEvent>().filter(|key| (key.ctrl_key() || key.meta_key()) && !is_typing())
                else {
                    return;
                };
                // On a Cyrillic layout only the key's position says that it is Z.
                let letter =
                    Some(key.key()).filter(|letter| letter.is_ascii()).unwrap_or_else(|| key.code().replace("Key", ""));
                match (letter.to_lowercase().as_str(), key.shift_key()) {
                    ("z", false) => editor.send(Action::Undo),
                    ("z", true) | ("y", _) => editor.send(Action::Redo),
                    _ => return,
                }
                event.prevent_default();
            },
        );
        move || drop(listener)
    });
}
