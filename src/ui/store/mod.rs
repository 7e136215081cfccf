//! The one store: the open project with its undo history, and the notice about the last change.

pub mod autosave;
mod database;
mod history;

pub use database::local_storage;

use crate::files::project::Project;
use history::History;
use std::rc::Rc;
use yew::prelude::*;

/// Tells of a change that replaced much at once, and offers to undo it.
#[derive(Clone, PartialEq)]
pub struct Notice {
    pub text: String,
    pub warnings: Vec<String>,
}

#[derive(Clone)]
pub struct State {
    history: History<Project>,
    notice: Option<Rc<Notice>>,
}

pub enum Action {
    Edit { change: Box<dyn FnOnce(&mut Project)>, gesture: Option<String>, notice: Option<Notice> },
    EndGesture,
    Undo,
    Redo,
    Dismiss,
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
                state.history.change(project, gesture);
                state.notice = notice.map(Rc::new);
            }
            Action::EndGesture => {
                state.history.end_gesture();
                state.notice = notice;
            }
            Action::Undo => state.history.undo(),
            Action::Redo => state.history.redo(),
            Action::Dismiss => {}
        }
        Rc::new(state)
    }
}

/// The store as it stood at a render.
#[derive(Clone, PartialEq)]
pub struct Store {
    pub project: Project,
    pub notice: Option<Rc<Notice>>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub editor: Editor,
}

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
        self.send(Action::Edit { change: Box::new(change), gesture: None, notice: Some(Notice { text, warnings }) });
    }

    /// A callback that edits one tool's part of the project. Edits that name the same gesture are
    /// one undo step, until [`Action::EndGesture`].
    pub fn edits<P: Clone + 'static, V: 'static>(
        &self,
        part: fn(&mut Project) -> &mut Rc<P>,
        gesture: Option<String>,
        change: impl Fn(&mut P, V) + 'static,
    ) -> Callback<V> {
        let (editor, change) = (self.clone(), Rc::new(change));
        Callback::from(move |value| {
            let change = change.clone();
            let change = Box::new(move |project: &mut Project| change(Rc::make_mut(part(project)), value));
            editor.send(Action::Edit { change, gesture: gesture.clone(), notice: None });
        })
    }
}

#[hook]
pub fn use_new_store(project: Project) -> Store {
    let state = use_reducer(|| State { history: History::new(project), notice: None });
    Store {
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
