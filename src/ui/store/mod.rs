//! The one store: the open project with its undo history, and the notice about the last change.

mod autosave;
mod database;
mod history;
mod keeper;
mod library;
mod stash;

pub use autosave::use_autosave;
pub use database::Saving;
pub use keeper::Opened;
pub use library::Entry;

use crate::files::project::Project;
use crate::words::{Message, word};
use history::History;
use keeper::Keeper;
use std::hash::{DefaultHasher, Hasher};
use std::rc::Rc;
use yew::prelude::*;

/// The id of the project that a first visit opens.
const FIRST_PROJECT: &str = "default";

pub fn local_storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

/// Later ones sort later.
fn new_id() -> String {
    format!("{:x}{:08x}", js_sys::Date::now() as u64, (js_sys::Math::random() * f64::from(u32::MAX)) as u32)
}

fn fingerprint(text: &str) -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(text.as_bytes());
    format!("{:016x}", hasher.finish())
}

/// Tells of something that happened, such as a change that replaced much at once.
#[derive(Clone, PartialEq)]
pub struct Notice {
    pub text: String,
    pub warnings: Vec<String>,
    pub offers_undo: bool,
}

impl Notice {
    pub fn plain(text: String) -> Self {
        Self { text, warnings: Vec::new(), offers_undo: false }
    }
}

#[derive(Clone)]
pub struct State {
    keeper: Rc<Keeper>,
    history: History<Project>,
    notice: Option<Rc<Notice>>,
}

impl State {
    fn new(Opened { keeper, project }: Opened, notice: Option<Notice>) -> Self {
        Self { keeper, history: History::new(project), notice: notice.map(Rc::new) }
    }
}

pub enum Action {
    Edit {
        change: Box<dyn FnOnce(&mut Project)>,
        gesture: Option<String>,
        notice: Option<Notice>,
    },
    /// Another project, with an undo history of its own.
    Open(Opened, Option<Notice>),
    /// Unless it has warnings, it gives way to any notice that is showing.
    Tell(Notice),
    EndGesture,
    AbandonGesture,
    Undo,
    Redo,
    Dismiss,
    /// Dismisses this notice, but not one that has taken its place meanwhile.
    Expire(Rc<Notice>),
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        // A notice's Undo must undo what it tells of, so any later step ends it.
        let notice = state.notice.take();
        match action {
            Action::Edit { change, gesture, notice } => {
                let mut project = state.history.present().clone();
                change(&mut project);
                let is_step = state.history.change(project, gesture);
                state.notice =
                    notice.map(|notice| Rc::new(Notice { offers_undo: notice.offers_undo && is_step, ..notice }));
            }
            Action::AbandonGesture => state.history.abandon_gesture(),
            Action::EndGesture => {
                state.history.end_gesture();
                state.notice = notice;
            }
            Action::Open(opened, notice) => state = Self::new(opened, notice),
            Action::Tell(news) => state.notice = notice.filter(|_| news.warnings.is_empty()).or(Some(Rc::new(news))),
            Action::Undo => state.history.undo(),
            Action::Redo => state.history.redo(),
            Action::Dismiss => {}
            Action::Expire(old) => state.notice = notice.filter(|shown| !Rc::ptr_eq(shown, &old)),
        }
        Rc::new(state)
    }
}

/// The store as it stood at a render.
#[derive(Clone, PartialEq)]
pub struct Store {
    pub keeper: Rc<Keeper>,
    pub project: Project,
    pub notice: Option<Rc<Notice>>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub editor: Editor,
}

/// Not generic, so that the download holds one copy of the code round it for each kind of value, not for each control.
type Change<P, V> = Rc<dyn Fn(&mut P, V)>;

/// Changes the store. It never changes itself, so holding one causes no renders.
#[derive(Clone, PartialEq)]
pub struct Editor(UseReducerDispatcher<State>);

impl Editor {
    pub fn send(&self, action: Action) {
        self.0.dispatch(action);
    }

    pub fn sends<E>(&self, action: fn() -> Action) -> Callback<E> {
        let editor = self.clone();
        Callback::from(move |_| editor.send(action()))
    }

    pub fn announce(&self, text: String, warnings: Vec<String>, change: impl FnOnce(&mut Project) + 'static) {
        self.send(Action::Edit {
            change: Box::new(change),
            gesture: None,
            notice: Some(Notice { text, warnings, offers_undo: true }),
        });
    }

    /// Says why something was not done.
    pub fn refuse(&self, text: String, cause: &Message) {
        self.send(Action::Tell(Notice { warnings: vec![word(cause)], ..Notice::plain(text) }));
    }

    /// A callback that edits one tool's part of the project. Edits that name the same gesture are
    /// one undo step, until [`Action::EndGesture`].
    pub fn edits<P: Clone + 'static, V: 'static>(
        &self,
        part: fn(&mut Project) -> &mut Rc<P>,
        gesture: Option<String>,
        change: Change<P, V>,
    ) -> Callback<V> {
        let editor = self.clone();
        Callback::from(move |value| {
            let change = change.clone();
            let change = Box::new(move |project: &mut Project| change(Rc::make_mut(part(project)), value));
            editor.send(Action::Edit { change, gesture: gesture.clone(), notice: None });
        })
    }
}

#[hook]
pub fn use_new_store(opened: Opened) -> Store {
    let state = use_reducer(|| State::new(opened, None));
    Store {
        keeper: state.keeper.clone(),
        project: state.history.present().clone(),
        notice: state.notice.clone(),
        can_undo: state.history.can_undo(),
        can_redo: state.history.can_redo(),
        editor: Editor(state.dispatcher()),
    }
}

#[hook]
pub fn use_editor() -> Editor {
    use_context::<Editor>().expect("the shell provides the editor")
}

#[hook]
pub fn use_notice() -> Option<Rc<Notice>> {
    use_context::<Option<Rc<Notice>>>().flatten()
}
