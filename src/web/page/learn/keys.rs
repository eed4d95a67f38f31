//! The keys of a lesson, which work anywhere on the page.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The field that has the focus.
fn field() -> Option<HtmlInputElement> {
    let focused = document().active_element()?;
    focused.matches("input:not([type=range]), select").ok()?.then(|| focused.unchecked_into())
}

pub(super) fn leave_field() {
    let _ = field().map(|field| field.blur());
}

/// Whether a key is none of a field's business. The right arrow has nothing to do at its end.
fn leaves(field: &HtmlInputElement, event: &KeyboardEvent) -> bool {
    let is_at_end =
        || field.selection_start() == Ok(Some(field.value().encode_utf16().count() as u32));
    match event.key().as_str() {
        "PageDown" | "PageUp" | "Escape" => true,
        "Enter" => field.matches(".problem input") == Ok(true),
        "ArrowRight" => {
            field.matches(".problem input") == Ok(true) && is_at_end() && !event.repeat()
        }
        _ => false,
    }
}

/// Each order has its keys separated by commas.
#[hook]
pub(super) fn use_keys<Order: Copy + 'static>(
    keys: Vec<(&'static str, Order)>,
    obey: Callback<Order>,
) {
    use_effect(move || {
        let on_key = move |event: &Event| {
            let event: &KeyboardEvent = event.unchecked_ref();
            let is_typing = field().is_some_and(|field| !leaves(&field, event));
            if is_typing || event.ctrl_key() || event.meta_key() || event.alt_key() {
                return;
            }
            leave_field();
            let is_on_spot = event.key() == " "
                && document().active_element().is_some_and(|it| it.class_name() == "spot");
            let is_pressed =
                |names: &str| names.split(',').any(|name| name.eq_ignore_ascii_case(&event.key()));
            if let Some(&(_, order)) = keys.iter().find(|it| is_pressed(it.0) && !is_on_spot) {
                event.prevent_default();
                obey.emit(order);
            }
        };
        let listener = EventListener::new_with_options(
            &document(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            on_key,
        );
        move || drop(listener)
    });
}
