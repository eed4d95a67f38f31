//! What the state sets in motion besides searches: fetches, storage and the theme.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::browser;
use super::examples::Content;
use super::state::{Action, InputAction, Origin, Store, Work};
use super::storage::{CURRENT, SET_ASIDE, Slot, Storage, Stored};
use crate::plot::Theme;

#[hook]
pub(super) fn use_examples(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(store.origin.clone(), move |origin| {
        if let Origin::Fetching(example) = *origin {
            spawn_local(async move {
                let text = match example.content {
                    Content::Word(word) => Some(word.into()),
                    Content::File(name) => {
                        browser::fetch_text(&browser::asset(&format!("examples/{name}"))).await
                    }
                };
                dispatcher.dispatch(InputAction::Fetched(example, text.map(Rc::from)).into());
            });
        }
    });
}

/// Restores the last visit's input and options, and saves the user's own as they change.
#[hook]
pub(super) fn use_storage(store: &Store) {
    let storage = use_state(|| None);
    let (dispatcher, opened) = (store.dispatcher(), storage.setter());
    use_effect_with((), move |()| {
        spawn_local(async move {
            let storage = Storage::open().await;
            let stored = if let Some(it) = &storage { it.load().await } else { Stored::default() };
            dispatcher.dispatch(InputAction::Restore(stored).into());
            opened.set(storage);
        });
    });
    let storage = (*storage).clone().filter(|_| store.origin == Origin::User);
    use_slot(store, storage.clone(), CURRENT, Some(store.work()));
    use_slot(store, storage, SET_ASIDE, store.set_aside.clone());
}

/// Keeps one slot equal to `work`, while there is a `storage` to write to.
#[hook]
fn use_slot(store: &Store, storage: Option<Storage>, slot: Slot, work: Option<Work>) {
    let work = work.filter(|work| !work.sources[0].is_empty());
    let (sources, request) = work.map(|work| (work.sources, work.request)).unzip();
    let dispatcher = store.dispatcher();
    use_effect_with((storage.clone(), sources), move |(storage, sources)| {
        let Some(storage) = storage.clone() else { return };
        let Some(sources) = sources.clone() else { return storage.forget(slot) };
        spawn_local(async move {
            if !storage.save_sources(slot, &sources).await {
                let note = "The browser would not store this input, so a reload will not restore it. It may be too large.";
                dispatcher.dispatch(Action::notify(note));
            }
        });
    });
    use_effect_with(storage.zip(request), move |wanted| {
        if let Some((storage, request)) = wanted.clone() {
            spawn_local(async move { storage.save_request(slot, request).await });
        }
    });
}

/// The system's theme until the user picks the other, and the callback that does so.
#[hook]
pub(super) fn use_theme() -> (Theme, Callback<MouseEvent>) {
    const KEY: &str = "refrain-theme";
    let query =
        use_memo((), |()| window().match_media("(prefers-color-scheme: dark)").ok().flatten());
    let local = || window().local_storage().ok().flatten();
    let chosen = use_state(|| {
        local().and_then(|it| it.get_item(KEY).ok().flatten()).map(|name| name == "dark")
    });
    let (redraw, watched) = (use_force_update(), query.clone());
    use_effect_with((), move |()| {
        let listener = watched
            .as_ref()
            .as_ref()
            .map(|query| EventListener::new(query, "change", move |_| redraw.force_update()));
        move || drop(listener)
    });
    let is_system_dark = query.as_ref().as_ref().is_some_and(|query| query.matches());
    let is_dark = chosen.unwrap_or(is_system_dark);
    let name = |is_dark| if is_dark { "dark" } else { "light" };
    use_effect_with(is_dark, move |&is_dark| {
        drop(document_element().set_attribute("data-theme", name(is_dark)))
    });
    let toggle = Callback::from(move |_| {
        let choice = Some(!is_dark).filter(|&wanted| wanted != is_system_dark);
        chosen.set(choice);
        let _ = local().map(|it| {
            choice.map_or_else(|| it.remove_item(KEY), |is_dark| it.set_item(KEY, name(is_dark)))
        });
    });
    (if is_dark { Theme::Dark } else { Theme::Light }, toggle)
}
