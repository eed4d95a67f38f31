//! The frame around the three pages.

use gloo::timers::callback::Timeout;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::explore::Explore;
use super::help::Help;
use super::learn::Learn;
use super::link::Link;
use super::state::{Action, Notice, Page, State, sender};
use super::{address, browser, effects, workers};
use crate::plot::Theme;
use crate::web::client::Client;

impl yew::html::ImplicitClone for Client {}

#[component]
pub(super) fn App() -> Html {
    let store = use_reducer(|| State::opened_at(&browser::fragment()));
    let client = workers::use_workers(&store);
    let (theme, toggle_theme) = effects::use_theme();
    effects::use_examples(&store);
    address::use_address(&store);
    effects::use_storage(&store);

    let page = match &store.page {
        Page::Explore => html! { <Explore store={store.clone()} {client} /> },
        Page::Learn(exercise, step) => {
            html! { <Learn store={store.clone()} exercise={exercise.clone()} step={*step} /> }
        }
        Page::Help => html! { <Help /> },
    };
    let tabs = [
        ("Explore", store.page == Page::Explore, Link::Explore(store.exploration().into())),
        ("Learn", matches!(store.page, Page::Learn(..)), store.lesson(None)),
        ("Help", store.page == Page::Help, Link::Help),
    ];
    let other_theme = if theme == Theme::Dark { "Light theme" } else { "Dark theme" };
    html! {
        <ContextProvider<Theme> context={theme}>
            <header>
                <h1>{ "Refrain" }</h1>
                <nav aria-label="Pages">
                    for (title, is_current, link) in tabs {
                        <a href={link.fragment()} aria-current={is_current.then_some("page")}>
                            { title }
                        </a>
                    }
                </nav>
                <p>{ "Find the repeats in DNA, protein or text. Your sequence never leaves this tab." }</p>
                <button
                    class="quiet"
                    onclick={toggle_theme}
                    aria-label={other_theme}
                    title={other_theme}
                >
                    { "◐" }
                </button>
            </header>
            { page }
            <Toast notice={store.notice.clone()} on_close={sender(&store, Action::Notify(None))} />
        </ContextProvider<Theme>>
    }
}

#[derive(Properties)]
struct ToastProps {
    notice: Option<Notice>,
    on_close: Callback<()>,
}

impl PartialEq for ToastProps {
    fn eq(&self, other: &Self) -> bool {
        self.notice == other.notice
    }
}

#[component]
fn Toast(ToastProps { notice, on_close }: &ToastProps) -> Html {
    let close = on_close.clone();
    use_effect_with(notice.clone(), move |notice| {
        // A short confirmation goes by itself. What has to be read or copied stays.
        let is_brief =
            notice.as_ref().is_some_and(|it| it.copyable.is_none() && it.text.len() < 50);
        let timer = is_brief.then(|| Timeout::new(4000, move || close.emit(())));
        move || drop(timer)
    });
    let select = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <aside class="toast" aria-live="polite" aria-label="Notice">
            if let Some(Notice { text, copyable }) = notice {
                <div>
                    <p>{ text }</p>
                    <button class="quiet" aria-label="Dismiss" onclick={on_close.reform(drop)}>
                        { "×" }
                    </button>
                    if let Some(copyable) = copyable {
                        <input
                            readonly=true
                            aria-label="Text to copy"
                            value={copyable.clone()}
                            onfocus={select}
                        />
                    }
                </div>
            }
        </aside>
    }
}
