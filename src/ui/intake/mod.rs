//! Files and text that come in: opened, dropped or pasted, all by one road.

mod dialogs;
mod listeners;
mod plan;
mod preview;
mod read;
mod roles;
mod source;
mod template;
#[cfg(test)]
mod tests;
mod wanted;

pub use template::TemplateButton;
pub use wanted::Wanted;

use super::route::Route;
use super::store::{Action, Editor, Notice, Store};
use crate::files::link::Link;
use crate::files::project::{Project, Tool};
use crate::switchgear::read::scl;
use crate::words;
use dialogs::{PasteDialog, PlanDialog, ReplaceDialog};
use gloo::file::File;
use plan::Plan;
use source::Source;
use std::cell::RefCell;
use std::rc::Rc;
use yew::platform::spawn_local;
use yew::prelude::*;

enum Incoming {
    /// With the kind of table that the button was for, if it was for one.
    Files(Vec<File>, Option<Wanted>),
    Text(String),
    /// Asks for text in a dialog, since a tablet has no key to paste with.
    PasteWanted,
    LinkWanted,
    Link(String),
    Replacement(Replacement),
    /// Shows again how what has just been opened was read.
    Review(Rc<Plan>),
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

/// The last plan with tables in it, for as long as its notice shows.
type Applied = RefCell<Option<Rc<Plan>>>;

#[derive(Clone)]
pub struct Intake {
    receive: Callback<Incoming>,
    store: Rc<RefCell<Store>>,
    applied: Rc<Applied>,
}

impl PartialEq for Intake {
    fn eq(&self, other: &Self) -> bool {
        self.receive == other.receive
    }
}

impl Intake {
    /// Opens the preview, if the notice is of tables that have just been opened.
    pub fn reviews(&self, notice: &Notice) -> Option<Callback<()>> {
        let plan = self.applied.borrow().clone().filter(|plan| plan.summary.join(" ") == notice.text)?;
        Some(self.receive.reform(move |()| Incoming::Review(plan.clone())))
    }

    pub fn files(&self, wanted: Option<Wanted>) -> Callback<Vec<File>> {
        self.receive.reform(move |files| Incoming::Files(files, wanted))
    }

    pub fn replaces(&self, replacement: Replacement) -> Callback<()> {
        self.receive.reform(move |()| Incoming::Replacement(replacement.clone()))
    }

    pub fn ask_for_link(&self) -> Callback<()> {
        self.receive.reform(|()| Incoming::LinkWanted)
    }

    pub fn ask_for_paste(&self) -> Callback<()> {
        self.receive.reform(|()| Incoming::PasteWanted)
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
    Preview(Rc<Plan>),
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
    let applied = use_mut_ref(|| None::<Rc<Plan>>);
    let receive = use_callback(asking.setter(), {
        let (store, applied) = (store.clone(), applied.clone());
        move |incoming, asking| {
            let (asking, store, applied) = (asking.clone(), store.clone(), applied.clone());
            spawn_local(async move { asking.set(take_in(incoming, &store, &applied).await) });
        }
    });
    use_effect_with(props.store.notice.is_some(), {
        let applied = applied.clone();
        move |&is_showing| _ = applied.borrow_mut().take_if(|_| !is_showing)
    });
    // A plan made for one project must not be applied to another, nor over another tab's changes.
    use_effect_with((props.store.keeper.clone(), asking.setter()), |(_, asking)| asking.set(None));
    listeners::use_links(receive.clone());
    let is_dragging = listeners::use_drop_and_paste(receive.clone());

    let on_cancel = {
        let asking = asking.clone();
        Callback::from(move |()| asking.set(None))
    };
    let accepts = |plan: &Rc<Plan>, has_leave: bool| {
        let (plan, store, applied, asking) = (plan.clone(), props.store.clone(), applied.clone(), asking.clone());
        Callback::from(move |()| asking.set(offer(&plan, has_leave, &store, &applied)))
    };
    let paste = |words: [String; 3], incoming: fn(String) -> Incoming| {
        html! { <PasteDialog {words} on_text={receive.reform(incoming)} on_cancel={on_cancel.clone()} /> }
    };
    let replace = |on_accept: Callback<()>| {
        html! { <ReplaceDialog project={props.store.project.clone()} {on_accept} on_cancel={on_cancel.clone()} /> }
    };
    let dialog = (*asking).clone().map(|asked| match asked {
        Asking::Paste => paste([say!("paste-title"), say!("paste-hint"), say!("paste-open")], Incoming::Text),
        Asking::Link => paste([say!("link-open-title"), say!("link-open-hint"), say!("open")], Incoming::Link),
        Asking::Overwrite(plan) => replace(accepts(&plan, true)),
        Asking::Replace(replacement) => {
            let editor = props.store.editor.clone();
            replace(on_cancel.reform(move |()| replacement.clone().apply(&editor)))
        }
        Asking::Preview(plan) => {
            let (on_accept, asking) = (accepts(&plan, false), asking.clone());
            let on_change = move |plan| asking.set(Some(Asking::Preview(Rc::new(plan))));
            html! { <PlanDialog {plan} {on_change} {on_accept} on_cancel={on_cancel.clone()} /> }
        }
    });
    html! {
        <ContextProvider<Intake> context={Intake { receive, store, applied }}>
            { props.children.clone() }
            { dialog }
            if is_dragging { <div class="drop-target"><p>{ say!("drop-here") }</p></div> }
        </ContextProvider<Intake>>
    }
}

/// Gives what the user must be asked, if anything.
async fn take_in(incoming: Incoming, store: &RefCell<Store>, applied: &Applied) -> Option<Asking> {
    let Store { project, editor, .. } = store.borrow().clone();
    let (sources, route) = match incoming {
        Incoming::PasteWanted => return Some(Asking::Paste),
        Incoming::LinkWanted => return Some(Asking::Link),
        Incoming::Review(plan) => return Some(Asking::Preview(plan)),
        Incoming::Replacement(replacement) if project.has_own_work_in(replacement.tool) => {
            return Some(Asking::Replace(replacement));
        }
        Incoming::Replacement(replacement) => {
            replacement.apply(&editor);
            return None;
        }
        Incoming::Files(files, _) if files.is_empty() => return None,
        Incoming::Files(files, wanted) => {
            let (wanted, mut sources) = (wanted.filter(|_| files.len() == 1), Vec::new());
            let is_log = |source: &Source| {
                let seems = || Some(Wanted::of(&source.glance()?.corrected, &project, Route::current(), false));
                !scl::is_scl(&source.text) && wanted.or_else(seems) == Some(Wanted::Log)
            };
            for file in files {
                let mut source = read::file(file, &is_log).await;
                source.wanted = wanted;
                sources.push(source);
            }
            (sources, None)
        }
        Incoming::Text(pasted) if Link::of(&pasted).is_none() => (vec![read::pasted(pasted)], None),
        Incoming::Text(link) | Incoming::Link(link) => {
            (vec![read::link(&link)], Link::of(&link).map(|link| Route::parse(link.route)))
        }
    };
    let store = store.borrow().clone();
    let plan = Rc::new(Plan::new(sources, &store.project, route.unwrap_or_else(Route::current)));
    if plan.is_in_doubt() { Some(Asking::Preview(plan)) } else { offer(&plan, false, &store, applied) }
}

/// Applies the plan, unless that needs the user's leave. A dialog of problems has already offered to keep the work.
fn offer(plan: &Rc<Plan>, has_leave: bool, store: &Store, applied: &Applied) -> Option<Asking> {
    if !has_leave && plan.findings.is_clean() && plan.overwrites_work_in(&store.project) {
        return Some(Asking::Overwrite(plan.clone()));
    }
    applied.replace((!plan.is_new_project && plan.kinds.iter().any(Option::is_some)).then(|| plan.clone()));
    apply(plan, store);
    None
}

fn apply(plan: &Plan, store: &Store) {
    let opened = plan.project.clone();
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
