//! Files and text that come in: opened, dropped or pasted, all by one road.

mod dialogs;
mod listeners;
mod plan;
mod read;
mod switchgear;

pub use plan::Wanted;

use super::route::Route;
use super::store::{Editor, Store};
use crate::files::project::Project;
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
    Replacement(Replacement),
}

/// A sample or a fresh start, in place of what is open.
#[derive(Clone)]
pub struct Replacement {
    pub notice: String,
    pub change: Rc<dyn Fn(&mut Project)>,
    /// Undo does not outlast a reload, so the user is asked first if this would cost their own work.
    pub loses_work: fn(&Project) -> bool,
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
            let (sources, wanted) = match incoming {
                Incoming::PasteWanted => return asking.set(Some(Asking::Paste)),
                Incoming::Replacement(replacement) => {
                    let Store { project, editor, .. } = store.borrow().clone();
                    return if (replacement.loses_work)(&project) {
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
            let Store { project, editor, .. } = store.borrow().clone();
            let plan = Plan::new(&sources, wanted, &project, Route::current(), findings);
            if plan.findings.is_clean() {
                apply(&plan, &editor);
            }
            asking.set((!plan.findings.is_clean()).then(|| Asking::Problems(Rc::new(plan))));
        });
    });
    let is_dragging = listeners::use_drop_and_paste(receive.clone());

    let on_cancel = {
        let asking = asking.clone();
        Callback::from(move |()| asking.set(None))
    };
    let dialog = (*asking).clone().map(|asked| match asked {
        Asking::Paste => html! { <PasteDialog on_text={receive.reform(Incoming::Text)} {on_cancel} /> },
        Asking::Replace(replacement) => {
            let editor = props.store.editor.clone();
            let on_accept = on_cancel.reform(move |()| replacement.clone().apply(&editor));
            html! { <ReplaceDialog project={props.store.project.clone()} {on_accept} {on_cancel} /> }
        }
        Asking::Problems(plan) => {
            let (accepted, editor) = (plan.clone(), props.store.editor.clone());
            let on_accept = on_cancel.reform(move |()| apply(&accepted, &editor));
            html! { <ProblemDialog {plan} {on_accept} {on_cancel} /> }
        }
    });
    html! {
        <ContextProvider<Intake> context={Intake(receive)}>
            { props.children.clone() }
            { dialog }
            if is_dragging { <div class="drop-target"><p>{ say!("drop-here") }</p></div> }
        </ContextProvider<Intake>>
    }
}

fn apply(plan: &Plan, editor: &Editor) {
    if let Some(opened) = plan.project.clone() {
        let warnings = plan.findings.warnings.iter().map(words::finding).collect();
        editor.announce(plan.summary.join(" "), warnings, move |project| *project = opened);
        plan.route.go();
    }
}
