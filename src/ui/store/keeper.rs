//! Keeps one project in the database, and never over what another tab has saved.

use super::database::{Database, Saving};
use super::stash::{self, Stash};
use super::{FIRST_PROJECT, fingerprint, local_storage, new_id};
use crate::files::project::Project;
use crate::findings::Findings;
use gloo::utils::window;
use std::cell::RefCell;
use std::rc::Rc;

/// The id of the open project: in session storage for this tab, and in local storage for the next.
const OPEN: &str = "telltale.open";

/// Stored data that could not be opened, with a sentence on why. It stays as it is.
#[derive(PartialEq)]
pub struct Unreadable {
    pub text: String,
    pub reason: String,
}

pub struct Keeper {
    pub id: String,
    pub database: Option<Rc<Database>>,
    pub unreadable: Option<Rc<Unreadable>>,
    /// What the database is known to hold, or a new project that need not be stored until it is changed.
    saved: RefCell<Option<Project>>,
    /// The fingerprints of that text, and of those on their way there.
    own: RefCell<Vec<Rc<str>>>,
    stash: Stash,
}

impl PartialEq for Keeper {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, PartialEq)]
pub struct Opened {
    pub keeper: Rc<Keeper>,
    pub project: Project,
}

fn storages() -> impl Iterator<Item = web_sys::Storage> {
    window().session_storage().ok().flatten().into_iter().chain(local_storage())
}

impl Opened {
    /// The project that was open last.
    pub async fn restore() -> Self {
        let database = Database::open().await.map(Rc::new);
        let stuck = match &database {
            Some(database) => stash::recover(database).await,
            None => None,
        };
        let id = storages().find_map(|storage| storage.get_item(OPEN).ok()?);
        let mut opened = Self::load(database, id.unwrap_or_else(|| FIRST_PROJECT.to_owned())).await;
        if let Some((keeper, text)) = Rc::get_mut(&mut opened.keeper).zip(stuck) {
            keeper.unreadable.get_or_insert(Rc::new(Unreadable { text, reason: say!("unsaved-left") }));
        }
        opened
    }

    /// A new project starts from the samples.
    pub async fn load(database: Option<Rc<Database>>, id: String) -> Self {
        let stored = match &database {
            Some(database) => database.load(&id).await,
            None => None,
        };
        let (mut keeper, mut findings) = (Keeper::new(database, id), Findings::default());
        let project = stored.and_then(|text| {
            let project = Project::read(&say!("stored-project"), &text, &mut findings);
            if project.is_some() {
                keeper.own.get_mut().push(fingerprint(&text).into());
                keeper.remember();
            } else {
                let reason = findings.problems.iter().map(crate::words::finding).collect::<String>();
                let reason = say!("stored-unreadable", reason = reason);
                (keeper.id, keeper.unreadable) = (new_id(), Some(Rc::new(Unreadable { text, reason })));
            }
            project
        });
        let project = project.unwrap_or_default();
        keeper.saved.replace(Some(project.clone()));
        Self { keeper: Rc::new(keeper), project }
    }
}

impl Keeper {
    pub fn new(database: Option<Rc<Database>>, id: String) -> Self {
        Self { id, database, unreadable: None, saved: RefCell::default(), own: RefCell::default(), stash: Stash::new() }
    }

    fn remember(&self) {
        storages().for_each(|storage| _ = storage.set_item(OPEN, &self.id));
    }

    /// With a write under way nothing is, since that write may be of something that has been undone.
    pub fn has_saved(&self, project: &Project) -> bool {
        self.own.borrow().len() <= 1 && self.saved.borrow().as_ref() == Some(project)
    }

    /// `false` if there are changes that closing the page would lose.
    pub fn stash(&self, project: &Project) -> bool {
        if self.has_saved(project) {
            return true;
        }
        self.database.is_some() && {
            self.remember();
            self.stash.put(&self.id, &self.own.borrow(), &project.write())
        }
    }

    /// For work that the user has given up, or has kept elsewhere.
    pub fn clear_stash(&self) {
        self.stash.clear();
    }

    pub async fn save(&self, project: &Project) -> Saving {
        let Some(database) = &self.database else { return Saving::Failed };
        if self.has_saved(project) {
            self.stash.clear();
            return Saving::Saved;
        }
        let text = project.write();
        let print: Rc<str> = fingerprint(&text).into();
        self.own.borrow_mut().push(print.clone());
        let outcome = database.save(&self.id, &text, &|stored| self.is_own(stored)).await;

        let mut own = self.own.borrow_mut();
        let place = own.iter().position(|other| Rc::ptr_eq(other, &print));
        if outcome != Saving::Saved {
            own.retain(|other| !Rc::ptr_eq(other, &print));
            return outcome;
        }
        own.drain(..place.unwrap_or(0));
        self.saved.replace(Some(project.clone()));
        self.remember();
        self.stash.clear_if_it_holds(&text);
        outcome
    }

    fn is_own(&self, stored: &str) -> bool {
        self.own.borrow().contains(&fingerprint(stored).into())
    }

    /// Whether another tab has saved the project since. If one has deleted it, it counts as unsaved from now on.
    pub async fn is_outdated(&self) -> bool {
        let Some(database) = &self.database else { return false };
        let stored = database.load(&self.id).await;
        if stored.is_none() && !self.own.borrow().is_empty() {
            self.saved.take();
        }
        stored.is_some_and(|stored| !self.is_own(&stored))
    }
}
