//! Going from one stored project to another. The open one is never left unsaved.

use super::keeper::Keeper;
use super::{Action, Notice, Opened, Saving, Store, new_id};
use crate::files::project::Project;
use crate::order::Order as _;
use std::rc::Rc;

/// A stored project, as a list shows it.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub id: String,
    pub title: String,
}

impl Store {
    pub async fn can_leave(&self) -> bool {
        self.keeper.save(&self.project).await == Saving::Saved
    }

    /// By title. The open project is among them even if it is not stored yet.
    pub async fn entries(&self) -> Vec<Entry> {
        let mut entries = vec![Entry { id: self.keeper.id.clone(), title: self.project.title() }];
        if let Some(database) = &self.keeper.database {
            for id in database.ids().await.into_iter().filter(|id| *id != self.keeper.id) {
                entries.extend(database.load(&id).await.map(|text| Entry { title: Project::title_in(&text), id }));
            }
        }
        entries.order_by_key(|entry| (entry.title.to_lowercase(), entry.id.clone()));
        entries
    }

    /// `false` if the open project cannot be saved, and so stays.
    pub async fn open(&self, id: String) -> bool {
        let can_leave = self.can_leave().await;
        if can_leave {
            self.abandon_for(id).await;
        }
        can_leave
    }

    /// Gives up whatever is not saved.
    pub async fn abandon_for(&self, id: String) {
        self.keeper.clear_stash();
        self.editor.send(Action::Open(Opened::load(self.keeper.database.clone(), id).await, None));
    }

    /// Stores the project under a title that no other has, and opens it. `false` if it cannot be stored.
    pub async fn fork(&self, mut project: Project, notice: Option<Notice>) -> bool {
        let (title, entries) = (project.title(), self.entries().await);
        let is_free = |name: &String| entries.iter().all(|entry| entry.title != *name);
        let numbered = (2..).map(|number| format!("{title} ({number})"));
        project.name = [title.clone()].into_iter().chain(numbered).find(is_free).unwrap_or_default();
        let keeper = Rc::new(Keeper::new(self.keeper.database.clone(), new_id()));
        let is_stored = keeper.save(&project).await == Saving::Saved;
        if is_stored {
            self.keeper.clear_stash();
            self.editor.send(Action::Open(Opened { keeper, project }, notice));
        }
        is_stored
    }

    /// Opens a new project, or gives `false` if it or the open one cannot be saved.
    pub async fn create(&self, project: Project, notice: Notice) -> bool {
        if self.keeper.database.is_some() {
            return self.can_leave().await && self.fork(project, Some(notice)).await;
        }
        // Where nothing is stored it takes the open one's place, which Undo brings back.
        self.editor.announce(notice.text, notice.warnings, move |open| *open = project);
        true
    }

    pub async fn text_of(&self, id: &str) -> Option<String> {
        if id == self.keeper.id { Some(self.project.write()) } else { self.keeper.database.as_ref()?.load(id).await }
    }

    /// Gives the text, for [`Self::put_back`].
    pub async fn delete(&self, id: &str) -> Option<String> {
        let text = self.text_of(id).await?;
        self.keeper.database.as_ref()?.delete(id).await?;
        if id == self.keeper.id {
            let other = self.entries().await.into_iter().find(|entry| entry.id != id);
            self.abandon_for(other.map_or_else(new_id, |entry| entry.id)).await;
        }
        Some(text)
    }

    pub async fn put_back(&self, text: &str) -> Option<()> {
        (self.keeper.database.as_ref()?.save(&new_id(), text, &|_| false).await == Saving::Saved).then_some(())
    }
}
