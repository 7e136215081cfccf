//! The dialog of stored projects.

use crate::files::project::Project;
use crate::findings::Findings;
use crate::ui::download;
use crate::ui::intake::use_intake;
use crate::ui::store::{Action, Entry, Notice, Store};
use crate::ui::widgets::{Button, Dialog, FileButton, Icon, Look, Note, NumberField, Tone, labelled};
use std::rc::Rc;
use yew::platform::spawn_local;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ProjectsProps {
    pub store: Store,
    pub on_close: Callback<()>,
}

#[derive(Clone)]
enum Request {
    Open(Entry),
    Duplicate(Entry),
    Export(Entry),
    Delete(Entry),
    PutBack(Rc<Deleted>),
    New,
}

#[derive(PartialEq)]
struct Deleted {
    title: String,
    /// The only copy.
    text: String,
}

/// What the last request left to say.
#[derive(Clone, PartialEq)]
enum Outcome {
    Done,
    Closes,
    Deleted(Rc<Deleted>),
    PutBack(Rc<Deleted>),
    Refused(String),
}

async fn carry_out(store: &Store, request: Request) -> Option<Outcome> {
    let unsaved = || Outcome::Refused(say!("projects-unsaved"));
    Some(match request {
        Request::Open(entry) if entry.id == store.keeper.id || store.open(entry.id.clone()).await => Outcome::Closes,
        Request::Open(_) => unsaved(),
        Request::Duplicate(entry) => {
            let (text, mut findings) = (store.text_of(&entry.id).await?, Findings::default());
            match Project::read(&entry.title, &text, &mut findings) {
                Some(_) if !store.can_leave().await && entry.id != store.keeper.id => unsaved(),
                Some(project) => store.fork(project, None).await.then_some(Outcome::Done)?,
                None => Outcome::Refused(findings.problems.iter().map(crate::words::finding).collect()),
            }
        }
        Request::Export(entry) => {
            download::project(&store.text_of(&entry.id).await?);
            Outcome::Done
        }
        // Undo could bring back only one of the two versions.
        Request::Delete(Entry { id, .. }) if id == store.keeper.id && store.keeper.is_outdated().await => unsaved(),
        Request::Delete(Entry { id, title }) => {
            Outcome::Deleted(Rc::new(Deleted { text: store.delete(&id).await?, title }))
        }
        Request::PutBack(deleted) if store.put_back(&deleted.text).await.is_some() => Outcome::PutBack(deleted),
        Request::PutBack(deleted) => {
            download::project(&deleted.text);
            Outcome::Refused(say!("project-downloaded-instead", name = &deleted.title))
        }
        Request::New => {
            let mut project = Project::default();
            project.name = say!("project-new-name");
            if store.create(project, Notice::plain(say!("project-started"))).await { Outcome::Done } else { unsaved() }
        }
    })
}

#[component]
pub fn Projects(ProjectsProps { store, on_close }: &ProjectsProps) -> Html {
    let (intake, entries, outcome) = (use_intake(), use_state(Vec::new), use_state(|| (0, Outcome::Done)));
    use_effect_with((store.keeper.clone(), outcome.0), {
        let (store, entries) = (store.clone(), entries.setter());
        move |_| spawn_local(async move { entries.set(store.entries().await) })
    });
    // A request works on the store as it was when it was made, so two must not overlap.
    let (is_busy, deleted) = (use_mut_ref(|| false), use_mut_ref(Vec::<Rc<Deleted>>::new));
    let ask = Callback::from({
        let (store, outcome, on_close, deleted) = (store.clone(), outcome.clone(), on_close.clone(), deleted.clone());
        move |request: Request| {
            if is_busy.replace(true) {
                return;
            }
            let (store, outcome, on_close, is_busy) =
                (store.clone(), outcome.clone(), on_close.clone(), is_busy.clone());
            let deleted = deleted.clone();
            spawn_local(async move {
                let ending =
                    carry_out(&store, request).await.unwrap_or_else(|| Outcome::Refused(say!("projects-refused")));
                match &ending {
                    Outcome::Closes => on_close.emit(()),
                    Outcome::Deleted(project) => deleted.borrow_mut().push(project.clone()),
                    Outcome::PutBack(project) => deleted.borrow_mut().retain(|other| !Rc::ptr_eq(other, project)),
                    Outcome::Done | Outcome::Refused(_) => {}
                }
                outcome.set((outcome.0 + 1, ending));
                is_busy.replace(false);
            });
        }
    });
    let button = |label: String, icon: Option<Icon>, look: Look, request: Request| {
        html! { <Button {label} {icon} {look} on_press={ask.reform(move |()| request.clone())} /> }
    };
    let row = |entry: &Entry| {
        let is_open = entry.id == store.keeper.id;
        let entry =
            Entry { title: if is_open { store.project.title() } else { entry.title.clone() }, id: entry.id.clone() };
        let (name, opened) = (&entry.title, entry.clone());
        html! {
            <li key={entry.id.as_str()}>
                <button
                    type="button"
                    aria-current={is_open.then_some("true")}
                    onclick={ask.reform(move |_| Request::Open(opened.clone()))}
                >
                    <span class="members">{ name }</span>
                    if is_open { { Icon::Check.html() } }
                </button>
                { button(
                    say!("project-duplicate", name = name),
                    Some(Icon::Copy),
                    Look::IconOnly,
                    Request::Duplicate(entry.clone()),
                ) }
                { button(
                    say!("project-export", name = name),
                    Some(Icon::Download),
                    Look::IconOnly,
                    Request::Export(entry.clone()),
                ) }
                { button(
                    say!("project-delete", name = name),
                    Some(Icon::Bin),
                    Look::IconOnly,
                    Request::Delete(entry.clone()),
                ) }
            </li>
        }
    };
    let undo = |deleted: &Rc<Deleted>| {
        let undo = button(say!("undo"), None, Look::Quiet, Request::PutBack(deleted.clone()));
        html! { <Note text={say!("project-deleted", name = &deleted.title)}>{ undo }</Note> }
    };
    let editor = store.editor.clone();
    let accept = move |name: String| {
        let change = Box::new(move |project: &mut Project| name.trim().clone_into(&mut project.name));
        editor.send(Action::Edit { change, gesture: Some("project name".to_owned()), notice: None });
        Ok(())
    };
    let on_files = intake.files(None).reform({
        let on_close = on_close.clone();
        move |files| {
            on_close.emit(());
            files
        }
    });
    let buttons = html! {
        <>
            { button(say!("project-new"), Some(Icon::Plus), Look::Plain, Request::New) }
            <FileButton label={say!("project-import")} {on_files} />
            <Button label={say!("close")} look={Look::Primary} on_press={on_close.clone()} />
        </>
    };
    html! {
        <Dialog title={say!("projects")} on_cancel={on_close.clone()} {buttons}>
            <div class="project-name">
                { labelled(say!("project-name"), |label| html! {
                    <NumberField
                        {label}
                        text={store.project.name.clone()}
                        placeholder={say!("project-untitled")}
                        is_text=true
                        {accept}
                    />
                }) }
            </div>
            <ul class="ranking projects">{ for entries.iter().map(row) }</ul>
            <div class="stack tight" role="status">
                if let Outcome::Refused(text) = &outcome.1 { <Note tone={Tone::Wrong} text={text.clone()} /> }
                { for deleted.borrow().iter().rev().map(undo) }
            </div>
            <p class="hint">{ say!("projects-hint") }</p>
        </Dialog>
    }
}
