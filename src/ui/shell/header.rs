use super::offline::{self, Offline};
use super::projects::Projects;
use super::share::Share;
use super::{language, theme::ThemeChoice};
use crate::files::project::Tool;
use crate::ui::download;
use crate::ui::intake::{Intake, use_intake};
use crate::ui::route::Route;
use crate::ui::store::{Action, Saving, Store};
use crate::ui::widgets::{Button, FileButton, Icon, Look, Menu, still};
use crate::words::Language;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub store: Store,
    pub route: Route,
    pub saving: Saving,
    pub offline: Offline,
    pub language: Language,
    pub on_language: Callback<()>,
}

#[derive(Clone, Copy, PartialEq)]
enum Showing {
    Projects,
    Share,
}

#[component]
pub fn Header(&HeaderProps { ref store, route, saving, offline, language, ref on_language }: &HeaderProps) -> Html {
    let (intake, showing) = (use_intake(), use_state(|| None));
    let saving = match saving {
        Saving::Saved => say!("saved"),
        Saving::Pending => say!("saving"),
        Saving::Failed | Saving::Conflict => say!("not-saved"),
    };
    let shown = showing.setter();
    let on_close = Callback::from(move |()| shown.set(None));
    let step = |label: String, icon: Icon, is_possible: bool, action: fn() -> Action| {
        html! {
            <Button
                {label}
                {icon}
                look={Look::IconOnly}
                disabled={!is_possible}
                on_press={store.editor.sends(action)}
            />
        }
    };
    let project = use_mut_ref(|| store.project.clone());
    project.replace(store.project.clone());
    let on_save = Callback::from(move |()| download::project(&project.borrow().write()));
    let (on_language, shown) = (on_language.clone(), showing.setter());
    let on_show = Callback::from(move |dialog| shown.set(Some(dialog)));
    let menu = move |()| menu(&intake, offline, language, [&on_language, &on_save], &on_show);
    html! {
        <header class="top">
            <a class="brand" href={Route::Home.href()} aria-label={say!("product")}>
                <svg viewBox="0 0 32 32" aria-hidden="true">
                    <rect width="32" height="32" rx="8" />
                    <path d="M7 21a9 9 0 0 1 18 0M16 21l4.5-7" />
                </svg>
                <span>{ say!("product") }</span>
            </a>
            <nav aria-label={say!("tools")}>
                for tool in Tool::ALL {
                    <a href={tool.route().href()} aria-current={(route.tool() == Some(tool)).then_some("page")}>
                        { tool.name() }
                    </a>
                }
            </nav>
            <p class="save-state">
                <strong class="one-line">{ store.project.title() }</strong>
                <span class="one-line">{ saving }</span>
            </p>
            { step(say!("undo"), Icon::Undo, store.can_undo, || Action::Undo) }
            { step(say!("redo"), Icon::Redo, store.can_redo, || Action::Redo) }
            { still(format!("{} {}", language.code(), offline.words()), menu.into()) }
            { match *showing {
                Some(Showing::Projects) => html! { <Projects store={store.clone()} {on_close} /> },
                Some(Showing::Share) => html! {
                    <Share project={store.project.clone()} {route} {on_close} />
                },
                None => html! {},
            } }
        </header>
    }
}

fn menu(
    intake: &Intake,
    offline: Offline,
    language: Language,
    [on_language, on_save]: [&Callback<()>; 2],
    on_show: &Callback<Showing>,
) -> Html {
    let item = |label: String, icon: Icon, on_press: Callback<()>| {
        html! { <Button {label} {icon} look={Look::MenuItem} {on_press} /> }
    };
    html! {
        <Menu label={say!("project")}>
            { item(say!("projects-open"), Icon::Copy, on_show.reform(|()| Showing::Projects)) }
            <FileButton label={say!("project-open")} look={Look::MenuItem} on_files={intake.files(None)} />
            { item(say!("project-save"), Icon::Download, on_save.clone()) }
            { item(say!("share-open"), Icon::Link, on_show.reform(|()| Showing::Share)) }
            { item(say!("link-open"), Icon::Paste, intake.ask_for_link()) }
            <a class="menu-item" href={Route::Report.href()}>{ Icon::Page.html() }{ say!("report") }</a>
            if offline != Offline::SingleFile {
                <a class="menu-item" href="telltale.html" download="telltale.html">
                    { Icon::Download.html() }
                    { say!("single-file-download") }
                </a>
            }
            <ThemeChoice {language} />
            { language::choice(language, on_language) }
            <p class="hint menu-foot">{ offline.words() }{ " " }{ offline::version() }</p>
        </Menu>
    }
}
