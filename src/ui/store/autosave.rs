//! Restores the project when the page opens, and saves it as the user works.

use super::database::{self, Database};
use crate::files::project::Project;
use crate::findings::Findings;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use std::rc::Rc;
use yew::platform::spawn_local;
use yew::prelude::*;

/// Edits closer together than this are saved as one.
const PAUSE_MILLISECONDS: u32 = 300;

/// Stored data that this release cannot open. Nothing overwrites it until the user says so.
#[derive(PartialEq)]
pub struct Unreadable {
    pub text: String,
    pub reason: String,
}

pub struct Restored {
    pub project: Project,
    pub unreadable: Option<Rc<Unreadable>>,
    database: Option<Database>,
}

impl PartialEq for Restored {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Restored {
    pub async fn load() -> Self {
        let mut restored = Self { project: Project::default(), unreadable: None, database: None };
        let Ok(database) = Database::open().await else { return restored };
        if let Some(text) = database::stashed()
            && database.save(&text).await
        {
            database::drop_stash();
        }
        let Ok(stored) = database.load().await else { return restored };
        restored.database = Some(database);
        if let Some(text) = stored {
            let mut findings = Findings::default();
            match Project::read(&say!("stored-project"), &text, &mut findings) {
                Some(project) => restored.project = project,
                None => {
                    let reason = findings.problems.iter().map(crate::words::finding).collect();
                    restored.unreadable = Some(Rc::new(Unreadable { text, reason }));
                }
            }
        }
        restored
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Saving {
    Saved,
    Pending,
    Failed,
}

/// Saves after a pause in the edits, and at once when the page is hidden.
#[hook]
pub fn use_autosave(restored: Rc<Restored>, project: Project, is_allowed: bool) -> Saving {
    let saved = use_state_eq(|| restored.unreadable.is_none().then(|| restored.project.clone()));
    let has_failed = use_state_eq(|| restored.database.is_none());
    // What was last sent to the database, which may not have answered yet.
    let written = use_mut_ref(|| (*saved).clone());
    let is_saved = saved.as_ref() == Some(&project);
    let status = match is_saved {
        _ if *has_failed || !is_allowed => Saving::Failed,
        true => Saving::Saved,
        false => Saving::Pending,
    };

    use_effect_with((project, is_allowed, is_saved), move |&(ref project, is_allowed, is_saved)| {
        let is_due = is_allowed && !(is_saved && written.borrow().as_ref() == Some(project));
        let project = project.clone();
        let save = Rc::new(move |is_leaving: bool| {
            let Some(database) = &restored.database else { return };
            let (text, project, saved, has_failed) =
                (project.write(), project.clone(), saved.clone(), has_failed.clone());
            if is_leaving {
                database::stash(&text);
            }
            written.replace(Some(project.clone()));
            let (writing, written) = (database.save(&text), written.clone());
            spawn_local(async move {
                let is_written = writing.await;
                if is_written && written.borrow().as_ref() == Some(&project) {
                    database::drop_stash();
                }
                has_failed.set(!is_written);
                saved.set(is_written.then_some(project));
            });
        });
        let (on_hide, on_leave) = (save.clone(), save.clone());
        let triggers = is_due.then(|| {
            (
                Timeout::new(PAUSE_MILLISECONDS, move || save(false)),
                EventListener::new(&document(), "visibilitychange", move |_| on_hide(true)),
                EventListener::new(&window(), "pagehide", move |_| on_leave(true)),
            )
        });
        move || drop(triggers)
    });
    status
}
