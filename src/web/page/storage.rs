//! Keeps the input and the options for the next visit, in IndexedDB, which takes whole genomes.

use gloo::events::EventListener;
use js_sys::Promise;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

use super::state::Source;

const DATABASE: &str = "refrain";
const STORE: &str = "state";
/// Raised only with a migration from all versions before it.
const VERSION: u32 = 1;
const INPUT: &str = "input";
const OPTIONS: &str = "options";

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    value: T,
}

#[derive(Clone, Default)]
pub(super) struct Stored {
    /// The main source and the background.
    pub(super) sources: Option<[Source; 2]>,
    /// The fragment of a link.
    pub(super) options: Option<String>,
    pub(super) is_damaged: bool,
}

#[derive(Clone)]
pub(super) struct Storage(IdbDatabase);

impl Storage {
    /// `None` where the browser allows no storage.
    pub(super) async fn open() -> Option<Self> {
        let request = gloo::utils::window().indexed_db().ok()??.open(DATABASE).ok()?;
        let opening = request.clone();
        let _on_first_visit = EventListener::new(&request, "upgradeneeded", move |_| {
            let _ = opening
                .result()
                .and_then(|it| it.unchecked_into::<IdbDatabase>().create_object_store(STORE));
        });
        let database: IdbDatabase = answer(&request).await.ok()?.unchecked_into();
        // An open connection would block a newer version of the page.
        let closing = database.clone();
        EventListener::once(&database, "versionchange", move |_| closing.close()).forget();
        Some(Self(database))
    }

    fn store(&self) -> Result<IdbObjectStore, JsValue> {
        self.0
            .transaction_with_str_and_mode(STORE, IdbTransactionMode::Readwrite)?
            .object_store(STORE)
    }

    pub(super) async fn load(&self) -> Stored {
        let (sources, options) = (self.get(INPUT).await, self.get(OPTIONS).await);
        let is_damaged = sources.is_err() || options.is_err();
        if is_damaged {
            self.forget();
        }
        Stored {
            sources: sources.unwrap_or_default(),
            options: options.unwrap_or_default(),
            is_damaged,
        }
    }

    async fn get<T: DeserializeOwned>(&self, key: &str) -> Result<Option<T>, JsValue> {
        let found = answer(&self.store()?.get(&key.into())?).await?;
        match serde_wasm_bindgen::from_value::<Option<Versioned<T>>>(found)? {
            Some(stored) if stored.version != VERSION => Err(JsValue::NULL),
            stored => Ok(stored.map(|it| it.value)),
        }
    }

    async fn put(&self, key: &str, value: impl Serialize) -> Result<(), JsValue> {
        let store = self.store()?;
        store.put_with_key(
            &serde_wasm_bindgen::to_value(&Versioned { version: VERSION, value })?,
            &key.into(),
        )?;
        let transaction = store.transaction();
        let committed = Promise::new(&mut |resolve, reject| {
            transaction.set_oncomplete(Some(&resolve));
            transaction.set_onabort(Some(&reject));
        });
        JsFuture::from(committed).await.map(drop)
    }

    /// Whether they were saved. If not, no older input stays behind to pass for this one.
    pub(super) async fn save_sources(&self, sources: &[Source; 2]) -> bool {
        let is_saved = self.put(INPUT, sources).await.is_ok();
        if !is_saved {
            self.forget();
        }
        is_saved
    }

    /// The address bar holds them too, so a failure costs little.
    pub(super) async fn save_options(&self, fragment: &str) {
        let _ = self.put(OPTIONS, fragment).await;
    }

    pub(super) fn forget(&self) {
        let _ = self.store().and_then(|store| store.clear());
    }
}

async fn answer(request: &IdbRequest) -> Result<JsValue, JsValue> {
    let answered = Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    });
    JsFuture::from(answered).await?;
    request.result()
}
