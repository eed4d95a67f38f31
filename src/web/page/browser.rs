//! Small services of the browser: files, the clipboard, the address and the site's own folder.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use js_sys::{Array, Function, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Response, Url};

use crate::job::Search;

/// The address of a file that belongs to this very version of the site.
pub(super) fn asset(path: &str) -> String {
    format!("{}/{path}", document_element().get_attribute("data-assets").unwrap_or_default())
}

pub(super) fn worker_script(search: Search) -> String {
    asset(match search {
        Search::Probes => "start-prober.js",
        _ if search.is_everyday() => "start-worker.js",
        _ => "start-specialist.js",
    })
}

pub(super) async fn fetch_text(url: &str) -> Option<String> {
    let response: Response =
        JsFuture::from(window().fetch_with_str(url)).await.ok()?.unchecked_into();
    JsFuture::from(response.text().ok().filter(|_| response.ok())?).await.ok()?.as_string()
}

/// `parts` are strings or arrays of bytes.
pub(super) fn blob(parts: &[&JsValue], media_type: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let made = Blob::new_with_str_sequence_and_options(&parts.iter().collect::<Array>(), &options);
    made.unwrap_or_else(|_| JsValue::UNDEFINED.unchecked_into())
}

pub(super) fn blob_of_bytes(bytes: &[u8], media_type: &str) -> Blob {
    blob(&[&Uint8Array::from(bytes)], media_type)
}

pub(super) async fn bytes_of(blob: &Blob) -> Option<Vec<u8>> {
    Some(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?).to_vec())
}

pub(super) fn download(name: &str, blob: &Blob) {
    let (Ok(url), Ok(anchor)) =
        (Url::create_object_url_with_blob(blob), document().create_element("a"))
    else {
        return;
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    // The download reads the blob later, so its address must live on for a while.
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
}

/// Whether the text reached the clipboard, which a page on plain HTTP does not have.
pub(super) async fn copy(text: &str) -> bool {
    let navigator = window().navigator();
    Reflect::has(&navigator, &"clipboard".into()) == Ok(true)
        && JsFuture::from(navigator.clipboard().write_text(text)).await.is_ok()
}

/// Copies a blob of text that is not there yet. WebKit allows a copy only before the first wait of a
/// click, so this must be called before any.
pub(super) fn copy_later(blob: &Promise) -> Option<JsFuture> {
    let (content, navigator) = (Object::new(), window().navigator());
    Reflect::set(&content, &"text/plain".into(), blob).ok()?;
    let kind =
        Reflect::get(&window(), &"ClipboardItem".into()).ok().filter(JsValue::is_function)?;
    let item = Reflect::construct(kind.unchecked_ref::<Function>(), &Array::of1(&content)).ok()?;
    Some(navigator.clipboard().write(&Array::of1(&item)).into())
}

pub(super) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's own address with another fragment.
pub(super) fn address_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}{fragment}", address.split('#').next().unwrap_or_default())
}

/// Adds no entry to the history. A browser may refuse if it is asked too often, which is harmless.
pub(super) fn replace_fragment(fragment: &str) {
    let _ = window().history().and_then(|it| {
        it.replace_state_with_url(&JsValue::NULL, "", Some(&address_with(fragment)))
    });
}

pub(super) fn push_fragment(fragment: &str) {
    let _ = window()
        .history()
        .and_then(|it| it.push_state_with_url(&JsValue::NULL, "", Some(&address_with(fragment))));
}
