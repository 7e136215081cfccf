//! The project's text in the browser's IndexedDB.

use idb::{DatabaseEvent, Factory, ObjectStoreParams, TransactionMode};
use wasm_bindgen::JsValue;

/// All sites of one owner on GitHub Pages share their storage, so the name is the product's.
const NAME: &str = "telltale";
const VERSION: u32 = 1;
const PROJECTS: &str = "projects";
const OPEN_PROJECT: &str = "default";

/// A page that is closing may not live to see its write committed. Local storage is written at once,
/// so it holds the text until the database has it.
const UNSAVED: &str = "telltale.unsaved";

pub fn local_storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

/// Does nothing for a project too large for local storage.
pub fn stash(text: &str) {
    let _ = local_storage().map(|storage| storage.set_item(UNSAVED, text));
}

pub fn stashed() -> Option<String> {
    local_storage()?.get_item(UNSAVED).ok()?
}

pub fn drop_stash() {
    let _ = local_storage().map(|storage| storage.remove_item(UNSAVED));
}

pub struct Database(idb::Database);

impl Database {
    pub async fn open() -> Result<Self, idb::Error> {
        let mut request = Factory::new()?.open(NAME, Some(VERSION))?;
        request.on_upgrade_needed(|event| {
            // Without the store the first read fails, and that is reported.
            let _ =
                event.database().and_then(|database| database.create_object_store(PROJECTS, ObjectStoreParams::new()));
        });
        let mut database = request.await?;
        // Holding on would block a later release's upgrade in another tab.
        database.on_version_change(|event| _ = event.database().map(|database| database.close()));
        Ok(Self(database))
    }

    pub async fn load(&self) -> Result<Option<String>, idb::Error> {
        let transaction = self.0.transaction(&[PROJECTS], TransactionMode::ReadOnly)?;
        let stored = transaction.object_store(PROJECTS)?.get(JsValue::from(OPEN_PROJECT))?.await?;
        Ok(stored.map(|value| value.as_string().unwrap_or_default()))
    }

    /// Starts writing before it returns, so that it also works while the page is closing.
    pub fn save(&self, text: &str) -> impl Future<Output = bool> + use<> {
        let commit = self.0.transaction(&[PROJECTS], TransactionMode::ReadWrite).and_then(|transaction| {
            transaction.object_store(PROJECTS)?.put(&text.into(), Some(&OPEN_PROJECT.into()))?;
            transaction.commit()
        });
        async move {
            match commit {
                Ok(transaction) => transaction.await.is_ok_and(|result| result.is_committed()),
                Err(_) => false,
            }
        }
    }
}
