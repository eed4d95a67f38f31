//! Keeps the input and the options for the next visit, in IndexedDB, which takes whole genomes.

use gloo::events::EventListener;
use js_sys::Promise;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

use super::link::{Exploration, Link};
use super::state::{Source, Work};
use crate::job::{Request, Search};

const DATABASE: &str = "refrain";
const STORE: &str = "state";
/// Raised only with a migration from all versions before it.
const VERSION: u32 = 1;

/// The keys of one [`Work`]. Its sources and its request change at different times.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    sources: &'static str,
    request: &'static str,
}

pub(super) const CURRENT: Slot = Slot { sources: "input", request: "options" };
pub(super) const SET_ASIDE: Slot = Slot { sources: "earlier-input", request: "earlier-options" };

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    value: T,
}

#[derive(Clone, Default)]
pub(super) struct Stored {
    pub(super) work: Option<Work>,
    pub(super) set_aside: Option<Work>,
    pub(super) is_damaged: bool,
}

#[derive(Clone, PartialEq)]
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
        let mut is_damaged = false;
        let work = self.load_slot(CURRENT, &mut is_damaged).await;
        let set_aside = self.load_slot(SET_ASIDE, &mut is_damaged).await;
        Stored { work, set_aside, is_damaged }
    }

    /// Damaged options do not cost the input.
    async fn load_slot(&self, slot: Slot, is_damaged: &mut bool) -> Option<Work> {
        let sources = self.get::<[Source; 2]>(slot.sources).await.transpose()?;
        let Some(sources) = sources.ok().filter(|it| it.iter().all(Source::is_sound)) else {
            *is_damaged = true;
            self.forget(slot);
            return None;
        };
        let fragment = self.get::<String>(slot.request).await.map(Option::unwrap_or_default);
        let (link, note) = Link::parse(fragment.as_deref().unwrap_or_default());
        *is_damaged |= fragment.is_err() || note.is_some();
        let request =
            if let Link::Explore(exploration) = link { exploration.request } else { None };
        Some(Work { sources, request: request.unwrap_or(Request::new(Search::Pairs)) })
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
    pub(super) async fn save_sources(&self, slot: Slot, sources: &[Source; 2]) -> bool {
        let is_saved = self.put(slot.sources, sources).await.is_ok();
        if !is_saved {
            self.forget(slot);
        }
        is_saved
    }

    /// As the fragment of a link. The address bar holds it too, so a failure costs little.
    pub(super) async fn save_request(&self, slot: Slot, request: Request) {
        let link =
            Link::Explore(Exploration { request: Some(request), ..Exploration::default() }.into());
        let _ = self.put(slot.request, link.fragment()).await;
    }

    pub(super) fn forget(&self, slot: Slot) {
        for key in [slot.sources, slot.request] {
            let _ = self.store().and_then(|store| store.delete(&key.into()));
        }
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
