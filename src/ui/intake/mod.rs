//! Files and text that come in: opened, dropped or pasted, all by one road.

mod dialogs;
mod listeners;
mod plan;
mod read;
mod switchgear;

pub use plan::Wanted;

use super::route::Route;
use super::store::{Action, Editor, Notice, Store};
use crate::files::link::Link;
use crate::files::project::{Project, Tool};
use crate::findings::Findings;
use crate::words;
use dialogs::{PasteDialog, ProblemDialog, ReplaceDialog};
use gloo::file::File;
use plan::Plan;
use std::rc::Rc;
use switchgear::Part;
use yew::platform::spawn_local;
use yew::prelude::*;

pub enum Incoming {
    /// With the kind of table that the button was for, if it was for one.
    Files(Vec<File>, Option<Wanted>),
    Text(String),
    /// Asks for text in a dialog, since a tablet has no key to paste with.
    PasteWanted,
    LinkWanted,
    Link(String),
    Replacement(Replacement),
}

/// A sample or a fresh start, in place of what is open.
#[derive(Clone)]
pub struct Replacement {
    pub notice: String,
    pub change: Rc<dyn Fn(&mut Project)>,
    /// Undo does not outlast a reload, so the user is asked first if this tool has work of their own.
    pub tool: Tool,
    pub route: Option<Route>,
}

impl Replacement {
    fn apply(self, editor: &Editor) {
        editor.announce(self.notice, Vec::new(), move |project| (self.change)(project));
        self.route.into_iter().for_each(Route::go);
    }
}

#[derive(Clone, PartialEq)]
pub struct Intake(Callback<Incoming>);

impl Intake {
    pub fn files(&self, wanted: Option<Wanted>) -> Callback<Vec<File>> {
        self.0.reform(move |files| Incoming::Files(files, wanted))
    }

    pub fn replaces(&self, replacement: Replacement) -> Callback<()> {
        self.0.reform(move |()| Incoming::Replacement(replacement.clone()))
    }

    pub fn ask_for_link(&self) -> Callback<()> {
        self.0.reform(|()| Incoming::LinkWanted)
    }

    pub fn ask_for_paste(&self) -> Callback<()> {
        self.0.reform(|()| Incoming::PasteWanted)
    }
}

#[hook]
pub fn use_intake() -> Intake {
    use_context::<Intake>().expect("the shell provides the intake")
}

#[derive(Clone)]
enum Asking {
    Paste,
    Link,
    /// The plan would replace what was built on the page, of which there is no file.
    Overwrite(Rc<Plan>),
    Replace(Replacement),
    Problems(Rc<Plan>),
}

#[derive(PartialEq, Properties)]
pub struct IntakeProps {
    pub store: Store,
    pub children: Html,
}

/// Opens what is clean at once. Anything else is explained first, and the work stays as it is.
#[component]
pub fn IntakeProvider(props: &IntakeProps) -> Html {
    let asking = use_state(|| None::<Asking>);
    // Reading a file takes a while, and the plan must start from the project as it is by then.
    let store = use_mut_ref(|| props.store.clone());
    store.replace(props.store.clone());
    let receive = use_callback(asking.setter(), move |incoming, asking| {
        let (asking, store) = (asking.clone(), store.clone());
        spawn_local(async move {
            let mut findings = Findings::default();
            let route = match &incoming {
                Incoming::Link(text) | Incoming::Text(text) => Link::of(text).map(|link| Route::parse(link.route)),
                _ => None,
            };
            let (sources, wanted) = match incoming {
                Incoming::PasteWanted => return asking.set(Some(Asking::Paste)),
                Incoming::LinkWanted => return asking.set(Some(Asking::Link)),
                Incoming::Link(link) => (read::link(&link, &mut findings).into_iter().collect(), None),
                Incoming::Text(pasted) if Link::of(&pasted).is_some() => {
                    (read::link(&pasted, &mut findings).into_iter().collect(), None)
                }
                Incoming::Replacement(replacement) => {
                    let Store { project, editor, .. } = store.borrow().clone();
                    return if project.has_own_work_in(replacement.tool) {
                        asking.set(Some(Asking::Replace(replacement)))
                    } else {
                        replacement.apply(&editor)
                    };
                }
                Incoming::Files(files, _) if files.is_empty() => return,
                Incoming::Files(files, wanted) => {
                    let inputs = store.borrow().project.switchgear.clone();
                    let at_tool = matches!(Route::current(), Route::Switchgear(_));
                    let is_log = |start: &str| Part::of(start, wanted, at_tool, &inputs) == Some(Part::Log);
                    (read::files(files, &is_log, &mut findings).await, wanted)
                }
                Incoming::Text(pasted) => {
                    (read::decoded(say!("pasted"), pasted.as_bytes(), &mut findings).into_iter().collect(), None)
                }
            };
            let store = store.borrow().clone();
            let plan =
                Rc::new(Plan::new(&sources, wanted, &store.project, route.unwrap_or_else(Route::current), findings));
            asking.set(if !plan.findings.is_clean() {
                Some(Asking::Problems(plan))
            } else if plan.overwrites_work_in(&store.project) {
                Some(Asking::Overwrite(plan))
            } else {
                apply(&plan, &store);
                None
            });
        });
    });
    // A plan made for one project must not be applied to another, nor over another tab's changes.
    use_effect_with((props.store.keeper.clone(), asking.setter()), |(_, asking)| asking.set(None));
    listeners::use_links(receive.clone());
    let is_dragging = listeners::use_drop_and_paste(receive.clone());

    let on_cancel = {
        let asking = asking.clone();
        Callback::from(move |()| asking.set(None))
    };
    let accepts = |plan: &Rc<Plan>| {
        let (plan, store) = (plan.clone(), props.store.clone());
        on_cancel.reform(move |()| apply(&plan, &store))
    };
    let paste = |words: [String; 3], incoming: fn(String) -> Incoming| {
        html! { <PasteDialog {words} on_text={receive.reform(incoming)} on_cancel={on_cancel.clone()} /> }
    };
    let dialog = (*asking).clone().map(|asked| match asked {
        Asking::Paste => paste([say!("paste-title"), say!("paste-hint"), say!("paste-open")], Incoming::Text),
        Asking::Link => paste([say!("link-open-title"), say!("link-open-hint"), say!("open")], Incoming::Link),
        Asking::Overwrite(plan) => {
            html! { <ReplaceDialog project={props.store.project.clone()} on_accept={accepts(&plan)} on_cancel={on_cancel.clone()} /> }
        }
        Asking::Replace(replacement) => {
            let editor = props.store.editor.clone();
            let on_accept = on_cancel.reform(move |()| replacement.clone().apply(&editor));
            html! { <ReplaceDialog project={props.store.project.clone()} {on_accept} on_cancel={on_cancel.clone()} /> }
        }
        Asking::Problems(plan) => html! { <ProblemDialog on_accept={accepts(&plan)} {plan} on_cancel={on_cancel.clone()} /> },
    });
    html! {
        <ContextProvider<Intake> context={Intake(receive)}>
            { props.children.clone() }
            { dialog }
            if is_dragging { <div class="drop-target"><p>{ say!("drop-here") }</p></div> }
        </ContextProvider<Intake>>
    }
}

fn apply(plan: &Plan, store: &Store) {
    let Some(opened) = plan.project.clone() else { return };
    let (text, warnings) = (plan.summary.join(" "), plan.findings.warnings.iter().map(words::finding).collect());
    if plan.is_new_project {
        let store = store.clone();
        spawn_local(async move {
            if !store.create(opened, Notice { text, warnings, offers_undo: false }).await {
                let refusal =
                    Notice { warnings: vec![say!("projects-unsaved")], ..Notice::plain(say!("import-refused")) };
                store.editor.send(Action::Tell(refusal));
            }
        });
    } else {
        store.editor.announce(text, warnings, move |project| *project = opened);
    }
    plan.route.go();
}
