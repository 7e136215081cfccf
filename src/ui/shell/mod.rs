//! What surrounds every tool.

mod header;
mod home;
mod notices;
mod theme;

use super::availability::Availability;
use super::intake::IntakeProvider;
use super::monitoring::Monitoring;
use super::route::{Route, use_route};
use super::sensors::Sensors;
use super::store::autosave::{Restored, use_autosave};
use super::store::{Action, Editor, Notice, use_new_store};
use super::switchgear::Switchgear;
use super::units::Units;
use super::widgets::is_typing;
use crate::files::project::Project;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use header::Header;
use home::Home;
use notices::{StorageNotice, Toast};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::platform::spawn_local;
use yew::prelude::*;

/// Shows nothing until the stored project is read, so that nothing can be typed into another.
#[component]
pub fn App() -> Html {
    let restored = use_state(|| None);
    use_effect_with(restored.setter(), |restored| {
        theme::restore();
        let restored = restored.clone();
        spawn_local(async move { restored.set(Some(Rc::new(Restored::load().await))) });
    });
    html! { if let Some(restored) = (*restored).clone() { <Shell {restored} /> } }
}

#[derive(PartialEq, Properties)]
struct ShellProps {
    restored: Rc<Restored>,
}

#[component]
fn Shell(props: &ShellProps) -> Html {
    let route = use_route();
    let store = use_new_store(props.restored.project.clone());
    let unreadable = use_state(|| props.restored.unreadable.clone());
    let saving = use_autosave(props.restored.clone(), store.project.clone(), unreadable.is_none());
    use_undo_keys(store.editor.clone());
    use_effect_with(route, |route| {
        document().set_title(&match route {
            Route::Home => say!("product"),
            Route::Sensors(_) => say!("page-title", tool = say!("sensors")),
            Route::Switchgear(_) => say!("page-title", tool = say!("switchgear")),
            Route::Availability(_) => say!("page-title", tool = say!("availability")),
            Route::Monitoring(_) => say!("page-title", tool = say!("monitoring")),
            Route::Units(_) => say!("page-title", tool = say!("units")),
        });
    });
    let on_discard = {
        let unreadable = unreadable.clone();
        move |()| unreadable.set(None)
    };
    html! {
        <ContextProvider<Editor> context={store.editor.clone()}>
            <ContextProvider<Option<Rc<Notice>>> context={store.notice.clone()}>
                <IntakeProvider store={store.clone()}>
                    <Header store={store.clone()} {route} {saving} />
                    <main>
                        <StorageNotice
                            project={store.project.clone()}
                            unreadable={(*unreadable).clone()}
                            {saving}
                            {on_discard}
                        />
                        { view(route, &store.project) }
                    </main>
                    <Toast />
                </IntakeProvider>
            </ContextProvider<Option<Rc<Notice>>>>
        </ContextProvider<Editor>>
    }
}

fn view(route: Route, project: &Project) -> Html {
    match route {
        Route::Home => html! { <Home project={project.clone()} /> },
        Route::Sensors(tab) => html! { <Sensors inputs={project.sensors.clone()} {tab} /> },
        Route::Switchgear(tab) => html! { <Switchgear inputs={project.switchgear.clone()} {tab} /> },
        Route::Monitoring(tab) => html! { <Monitoring inputs={project.monitoring.clone()} {tab} /> },
        Route::Units(tab) => html! { <Units inputs={project.units.clone()} {tab} /> },
        Route::Availability(tab) => html! { <Availability inputs={project.availability.clone()} {tab} /> },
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
