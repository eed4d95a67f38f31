//! A button that opens a list of other buttons.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) title: &'static str,
    pub(crate) children: Html,
}

/// Closes on a choice, on Escape, and when a click or the focus goes elsewhere.
#[component]
pub(crate) fn Menu(Props { title, children }: &Props) -> Html {
    let (is_open, root, opener) = (use_state_eq(|| false), use_node_ref(), use_node_ref());
    let (watched, setter) = (root.clone(), is_open.setter());
    use_effect_with(*is_open, move |&is_open| {
        let listen = |kind| {
            let (root, setter) = (watched.clone(), setter.clone());
            EventListener::new(&gloo::utils::document(), kind, move |event| {
                let target = event.target().and_then(|it| it.dyn_into::<Node>().ok());
                setter.set(root.get().is_some_and(|root| root.contains(target.as_ref())));
            })
        };
        let listeners = is_open.then(|| ["pointerdown", "focusin"].map(listen));
        move || drop(listeners)
    });
    let (setter, button) = (is_open.setter(), opener.clone());
    let close = Callback::from(move |()| {
        let _ = button.cast::<HtmlElement>().map(|button| button.focus());
        setter.set(false);
    });
    let on_escape =
        close.filter_reform(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let (setter, will_open) = (is_open.setter(), !*is_open);
    html! {
        <div class="menu" ref={root} onkeydown={move |event| _ = on_escape.emit(event)}>
            <button
                ref={opener}
                aria-expanded={is_open.to_string()}
                onclick={move |_| setter.set(will_open)}
            >
                { *title }
                <span aria-hidden="true">{ " ▾" }</span>
            </button>
            if *is_open {
                <div class="choices" onclick={close.reform(drop)}>{ children.clone() }</div>
            }
        </div>
    }
}
