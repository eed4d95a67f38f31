//! Keeps the input and the options for the next visit, in IndexedDB, which takes whole genomes.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use gloo::events::EventListener;
use js_sys::{Array, ArrayBuffer, Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

use super::browser;
use super::link::{Exploration, Link};
use super::state::{Source, Work};
use crate::job::{Request, Search};
use crate::web::protocol::NamedBlob;

const DATABASE: &str = "refrain";
const STORE: &str = "state";
/// Raised only with a migration from all versions before it.
const VERSION: u32 = 1;

/// The keys of one [`Work`]. Its sources and its request change at different times.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    sources: &'static str,
    request: &'static str,
    /// Counts how often its sources were saved or forgotten.
    changes: &'static AtomicU32,
}

static CHANGES: [AtomicU32; 2] = [AtomicU32::new(0), AtomicU32::new(0)];

pub(super) const CURRENT: Slot =
    Slot { sources: "input", request: "options", changes: &CHANGES[0] };
pub(super) const SET_ASIDE: Slot =
    Slot { sources: "earlier-input", request: "earlier-options", changes: &CHANGES[1] };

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
        let sources = self.get(slot.sources).await.transpose()?;
        let Some(sources) = sources.ok().and_then(|it| read_sources(&it)) else {
            *is_damaged = true;
            self.forget(slot);
            return None;
        };
        let fragment = self
            .get(slot.request)
            .await
            .ok()
            .and_then(|it| it.map_or(Some(String::new()), |it| it.as_string()));
        let (link, note) = Link::parse(fragment.as_deref().unwrap_or_default());
        *is_damaged |= fragment.is_none() || note.is_some();
        let request =
            if let Link::Explore(exploration) = link { exploration.request } else { None };
        Some(Work { sources, request: request.unwrap_or(Request::new(Search::Pairs)) })
    }

    async fn get(&self, key: &str) -> Result<Option<JsValue>, JsValue> {
        match answer(&self.store()?.get(&key.into())?).await? {
            found if found.is_undefined() || found.is_null() => Ok(None),
            found if field(&found, "version") == VERSION => Ok(Some(field(&found, "value"))),
            _ => Err(JsValue::NULL),
        }
    }

    async fn put(&self, key: &str, value: JsValue) -> Result<(), JsValue> {
        let store = self.store()?;
        store
            .put_with_key(&object([("version", VERSION.into()), ("value", value)]), &key.into())?;
        let transaction = store.transaction();
        let committed = Promise::new(&mut |resolve, reject| {
            transaction.set_oncomplete(Some(&resolve));
            transaction.set_onabort(Some(&reject));
        });
        JsFuture::from(committed).await.map(drop)
    }

    async fn put_sources(
        &self,
        slot: Slot,
        sources: &[Source; 2],
        as_bytes: bool,
        change: u32,
    ) -> Option<()> {
        let both = Array::new();
        for source in sources {
            both.push(&written(source, as_bytes).await?);
        }
        // Reading the bytes takes time, in which a newer input may have come.
        if slot.changes.load(Relaxed) != change {
            return Some(());
        }
        self.put(slot.sources, both.into()).await.ok()
    }

    /// Whether they were saved. If not, no older input stays behind to pass for this one.
    pub(super) async fn save_sources(&self, slot: Slot, sources: &[Source; 2]) -> bool {
        let change = slot.changes.fetch_add(1, Relaxed) + 1;
        let mut is_saved = self.put_sources(slot, sources, false, change).await.is_some();
        if !is_saved && sources.iter().any(|it| matches!(it, Source::Files(_))) {
            // A private window of Safari stores no blobs, but takes their bytes.
            is_saved = self.put_sources(slot, sources, true, change).await.is_some();
        }
        if !is_saved {
            self.forget(slot);
        }
        is_saved
    }

    /// As the fragment of a link. The address bar holds it too, so a failure costs little.
    pub(super) async fn save_request(&self, slot: Slot, request: Request) {
        let link =
            Link::Explore(Exploration { request: Some(request), ..Exploration::default() }.into());
        let _ = self.put(slot.request, link.fragment().into()).await;
    }

    pub(super) fn forget(&self, slot: Slot) {
        slot.changes.fetch_add(1, Relaxed);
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

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

fn object<const N: usize>(fields: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new();
    fields.iter().for_each(|(name, value)| _ = Reflect::set(&object, &(*name).into(), value));
    object.into()
}

/// `{ Typed: "…" }` or `{ Files: [{ name, blob }] }`, where a blob may be given as its bytes.
async fn written(source: &Source, as_bytes: bool) -> Option<JsValue> {
    let files = match source {
        Source::Typed(text) => return Some(object([("Typed", (**text).into())])),
        Source::Files(files) => files,
    };
    let all = Array::new();
    for NamedBlob { name, blob } in files {
        let blob =
            if as_bytes { JsFuture::from(blob.array_buffer()).await.ok()? } else { blob.into() };
        all.push(&object([("name", name.as_str().into()), ("blob", blob)]));
    }
    Some(object([("Files", all.into())]))
}

/// Stored state may hold anything.
fn read_sources(stored: &JsValue) -> Option<[Source; 2]> {
    let file = |it: JsValue| {
        Some(NamedBlob {
            name: field(&it, "name").as_string()?,
            blob: match field(&it, "blob") {
                bytes if bytes.is_instance_of::<ArrayBuffer>() => browser::blob(&[&bytes], ""),
                blob => blob.dyn_into().ok()?,
            },
        })
    };
    let source = |stored: JsValue| match field(&stored, "Typed").as_string() {
        Some(text) => Some(Source::Typed(text.into())),
        None => {
            let files =
                field(&stored, "Files").dyn_into::<Array>().ok().filter(|it| it.length() > 0)?;
            files.iter().map(file).collect::<Option<_>>().map(Source::Files)
        }
    };
    let both = stored.dyn_ref::<Array>()?;
    Some([source(both.get(0))?, source(both.get(1))?])
}
