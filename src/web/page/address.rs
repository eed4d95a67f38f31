//! Follows the address bar, keeps it up to date, and gives Back the earlier searches.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::Date;
use yew::prelude::*;

use super::link::{Exploration, Link};
use super::state::{Action, Store};
use super::{browser, examples};

/// Options that change sooner than this after the last change are still being typed.
const TYPING_MS: f64 = 1500.0;

#[derive(Default)]
struct Address {
    /// The fragment that the state last agreed with. Any other is a link yet to be followed.
    agreed: String,
    /// What the current entry of the history asks, unless that came from a link just now.
    asked: Option<Exploration>,
    changed_at: f64,
}

impl Address {
    fn write(&mut self, link: &Link, is_settled: bool) {
        if self.agreed != browser::fragment() {
            return;
        }
        let now =
            if let Link::Explore(it) = link { Some(&**it).filter(|_| is_settled) } else { None };
        let before = std::mem::replace(&mut self.asked, now.cloned());
        if let Some((before, _)) = before.zip(now).filter(|(before, now)| self.is_step(before, now))
        {
            // The landing page has no fragment, which would mean the user's own input on the way back.
            browser::replace_fragment(&Link::Explore(before.into()).fragment());
            browser::push_fragment(&link.fragment());
        } else {
            let welcome =
                Exploration { example: Some(&examples::ALL[0]), ..Exploration::default() };
            let is_landing = self.agreed.is_empty()
                && [welcome, Exploration::default()]
                    .map(|it| Link::Explore(it.into()))
                    .contains(link);
            browser::replace_fragment(&if is_landing { String::new() } else { link.fragment() });
        }
        self.agreed = browser::fragment();
    }

    /// Whether a change deserves an entry of its own. A move of the view does not.
    fn is_step(&mut self, before: &Exploration, now: &Exploration) -> bool {
        let question = |it: &Exploration| {
            let request = it.request.clone().or(it.example.map(|it| it.request()));
            (it.example, request.map(|it| (it.search(), it.lane(), examples::is_for_hairpins(&it))))
        };
        if (before.example, &before.request) == (now.example, &now.request) {
            return false;
        }
        let pause = Date::now() - std::mem::replace(&mut self.changed_at, Date::now());
        question(before) != question(now) || pause > TYPING_MS
    }
}

#[hook]
pub(super) fn use_address(store: &Store) {
    let address = use_mut_ref(|| Address { agreed: browser::fragment(), ..Address::default() });
    let (dispatcher, followed) = (store.dispatcher(), address.clone());
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            followed.replace(Address { agreed: browser::fragment(), ..Address::default() });
            let (link, note) = Link::parse(&browser::fragment());
            dispatcher.dispatch(Action::Follow(link));
            note.into_iter().for_each(|note| dispatcher.dispatch(Action::notify(note)));
        });
        move || drop(listener)
    });
    let last_view = use_mut_ref(|| store.view);
    let is_moving = last_view.replace(store.view) != store.view;
    let is_settled = store.has_settled_input() || store.example().is_some();
    use_effect_with((store.link(), is_settled, store.edition), move |(link, ..)| {
        let link = link.clone();
        // Browsers limit how often the address may change, so a drag writes it once it rests.
        let timer = Timeout::new(if is_moving { 200 } else { 0 }, move || {
            address.borrow_mut().write(&link, is_settled)
        });
        move || drop(timer)
    });
}
