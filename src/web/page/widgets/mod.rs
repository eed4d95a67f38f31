//! Small components and hooks that know nothing of the searches.

mod gestures;
mod menu;
mod picture;
mod surface;
mod virtual_rows;

use std::ops::Range;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlInputElement, ResizeObserver};
use yew::prelude::*;

pub(super) use self::gestures::{Drag, Gesture};
pub(super) use self::menu::Menu;
pub(super) use self::picture::Picture;
pub(super) use self::surface::Surface;
pub(super) use self::virtual_rows::use_virtual_rows;
use super::browser;
use super::state::{Action, Notice, Shared, Store};
use crate::plot::Theme;
use crate::sequence::Input;
use crate::sequence::wording::counted;

/// The width and height of an element, which are 0 until it has been laid out.
#[hook]
pub(super) fn use_size(node: &NodeRef) -> (f32, f32) {
    let (size, redraw) = (use_state_eq(|| (0.0, 0.0)), use_force_update());
    let set_size = size.setter();
    use_effect_with(node.clone(), move |node| {
        let element = node.cast::<Element>();
        let measured = element.clone();
        let measure = move || {
            measured
                .iter()
                .for_each(|it| set_size.set((it.client_width() as f32, it.client_height() as f32)))
        };
        measure();
        let on_resize = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        observer.iter().zip(&element).for_each(|(observer, element)| observer.observe(element));
        // Browser zoom can change the pixel density and leave the width alone.
        let on_zoom =
            EventListener::new(&gloo::utils::window(), "resize", move |_| redraw.force_update());
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop((on_resize, on_zoom));
        }
    });
    *size
}

#[hook]
pub(super) fn use_current_theme() -> Theme {
    use_context().unwrap_or(Theme::Light)
}

/// The value of the input or select that an event came from.
pub(super) fn value_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

pub(super) fn is_checked(event: &Event) -> bool {
    event.target_unchecked_into::<HtmlInputElement>().checked()
}

/// Copies text and says so, or offers it to be copied by hand.
pub(super) fn copy_and_tell(store: &Store, text: String, message: String) {
    let store = store.dispatcher();
    spawn_local(async move {
        let notice = if browser::copy(&text).await {
            Notice { text: message, copyable: None }
        } else {
            Notice {
                text: format!(
                    "The clipboard is closed to this page, so copy from here. ({message})"
                ),
                copyable: Some(text),
            }
        };
        store.dispatch(Action::Notify(Some(notice)));
    });
}

pub(super) fn letter_copier(
    store: &Store,
    input: &Shared<Input>,
    span: Range<usize>,
    is_reverse: bool,
) -> Callback<MouseEvent> {
    let (store, input) = (store.clone(), input.clone());
    Callback::from(move |_| {
        let message = format!("Copied {}.", counted(span.len(), "letter"));
        copy_and_tell(&store, input.on_strand(span.clone(), is_reverse), message);
    })
}

#[derive(PartialEq, Properties)]
pub(super) struct ChoiceProps {
    /// Each with the text that stands for it.
    pub(super) values: Vec<(String, String)>,
    pub(super) value: String,
    pub(super) on_change: Callback<String>,
    #[prop_or_default]
    pub(super) id: Option<AttrValue>,
    #[prop_or_default]
    pub(super) label: Option<AttrValue>,
}

/// A select that follows its `value`, also after the user has touched it.
#[component]
pub(super) fn Choice(ChoiceProps { values, value, on_change, id, label }: &ChoiceProps) -> Html {
    let node = use_node_ref();
    let (select, wanted) = (node.clone(), value.clone());
    use_effect(move || {
        select
            .cast::<web_sys::HtmlSelectElement>()
            .iter()
            .for_each(|select| select.set_value(&wanted))
    });
    html! {
        <select
            ref={node}
            {id}
            aria-label={label}
            onchange={on_change.reform(|event: Event| value_of(&event))}
        >
            for (value, text) in values { <option value={value.clone()}>{ text }</option> }
        </select>
    }
}
