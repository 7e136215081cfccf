//! A page that is closing may not live to see its write committed. Local storage is written at
//! once, so it holds the text until the database has it.

use super::database::{Database, Saving};
use super::{fingerprint, local_storage, new_id};
use crate::files::project::Project;
use crate::findings::Findings;
use std::rc::Rc;

/// Each tab adds a point and a word of its own. The crash page reads these too.
const KEY: &str = "telltale.unsaved";

pub struct Stash(String);

impl Stash {
    pub fn new() -> Self {
        Self(format!("{KEY}.{}", new_id()))
    }

    /// The first line has the project's id and the fingerprints of the texts that this may replace.
    /// `false` for a project too large for local storage.
    pub fn put(&self, id: &str, replaceable: &[Rc<str>], text: &str) -> bool {
        local_storage().is_some_and(|storage| {
            storage.set_item(&self.0, &format!("{id} {}\n{text}", replaceable.join(" "))).is_ok()
        })
    }

    /// A later edit may have been left here since that text was sent to the database.
    pub fn clear_if_it_holds(&self, text: &str) {
        if local_storage().and_then(|storage| storage.get_item(&self.0).ok()?).is_some_and(|left| left.ends_with(text))
        {
            self.clear();
        }
    }

    pub fn clear(&self) {
        let _ = local_storage().map(|storage| storage.remove_item(&self.0));
    }
}

/// Saves what closed pages have left. What would overwrite another tab's work becomes a project of its own.
///
/// Gives a text that still cannot be saved, if there is one.
pub async fn recover(database: &Database) -> Option<String> {
    let (storage, mut stuck) = (local_storage()?, None);
    let keys = (0..storage.length().ok()?).filter_map(|index| storage.key(index).ok()?);
    for key in keys.filter(|key| key.starts_with(KEY)).collect::<Vec<_>>() {
        let Some(left) = storage.get_item(&key).ok()? else { continue };
        // Version 1 had one project, and left only its text.
        let (head, text) = left.split_once('\n').filter(|_| key != KEY).unwrap_or((super::FIRST_PROJECT, &left));
        let (id, replaceable) = head.split_once(' ').unwrap_or((head, ""));
        let mut outcome = database
            .save(id, text, &|stored| {
                if key == KEY { Project::version_of(stored) == 1 } else { replaceable.contains(&fingerprint(stored)) }
            })
            .await;
        if outcome == Saving::Conflict {
            let renamed = Project::read("", text, &mut Findings::default()).map(|mut project| {
                project.name = say!("project-recovered", name = project.title());
                project.write()
            });
            outcome = database.save(&new_id(), renamed.as_deref().unwrap_or(text), &|_| false).await;
        }
        if outcome == Saving::Saved {
            Stash(key).clear();
        } else {
            stuck = Some(text.to_owned());
        }
    }
    stuck
}
