//! Projects' texts in the browser's IndexedDB, each under its id.

use idb::{DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

/// All sites of one owner on GitHub Pages share their storage, so the name is the product's.
/// The crash page reads this database too.
const NAME: &str = "telltale";
/// The store is as it was in version 1. The upgrade only shuts out tabs of that release, which write without looking.
const VERSION: u32 = 2;
const PROJECTS: &str = "projects";

pub struct Database(idb::Database);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Saving {
    Saved,
    Pending,
    Failed,
    /// Another tab has saved the project since this one read it.
    Conflict,
}

fn text(value: JsValue) -> String {
    value.as_string().unwrap_or_default()
}

async fn finish(transaction: Transaction) -> Option<()> {
    transaction.commit().ok()?.await.ok()?.is_committed().then_some(())
}

impl Database {
    pub async fn open() -> Option<Self> {
        let mut request = Factory::new().ok()?.open(NAME, Some(VERSION)).ok()?;
        request.on_upgrade_needed(|event| {
            // This fails if the store is there already. Without one, saving fails, and that is reported.
            let _ =
                event.database().and_then(|database| database.create_object_store(PROJECTS, ObjectStoreParams::new()));
        });
        let mut database = request.await.ok()?;
        // Holding on would block a later release's upgrade in another tab.
        database.on_version_change(|event| _ = event.database().map(|database| database.close()));
        Some(Self(database))
    }

    fn begin(&self, mode: TransactionMode) -> Option<(Transaction, ObjectStore)> {
        let transaction = self.0.transaction(&[PROJECTS], mode).ok()?;
        let store = transaction.object_store(PROJECTS).ok()?;
        Some((transaction, store))
    }

    pub async fn ids(&self) -> Vec<String> {
        let keys = async { self.begin(TransactionMode::ReadOnly)?.1.get_all_keys(None, None).ok()?.await.ok() };
        keys.await.unwrap_or_default().into_iter().map(text).collect()
    }

    pub async fn load(&self, id: &str) -> Option<String> {
        self.begin(TransactionMode::ReadOnly)?.1.get(JsValue::from(id)).ok()?.await.ok()?.map(text)
    }

    /// Reads and writes in one transaction, so that no other tab can come between the two.
    pub async fn save(&self, id: &str, new: &str, may_replace: &dyn Fn(&str) -> bool) -> Saving {
        let attempt = async {
            let (transaction, store) = self.begin(TransactionMode::ReadWrite)?;
            let stored = store.get(JsValue::from(id)).ok()?.await.ok()?.map(text);
            if stored.is_some_and(|stored| stored != new && !may_replace(&stored)) {
                return Some(Saving::Conflict);
            }
            store.put(&new.into(), Some(&id.into())).ok()?;
            finish(transaction).await.map(|()| Saving::Saved)
        };
        attempt.await.unwrap_or(Saving::Failed)
    }

    pub async fn delete(&self, id: &str) -> Option<()> {
        let (transaction, store) = self.begin(TransactionMode::ReadWrite)?;
        store.delete(JsValue::from(id)).ok()?;
        finish(transaction).await
    }
}
