//! The choice of what to look for.

use yew::prelude::*;

use crate::job::Search;
use crate::web::page::examples::{hairpins, is_for_hairpins, presets};
use crate::web::page::state::{Action, Store, sender};

const FROM_THE_PAPERS: [Search; 5] =
    [Search::FixedGap, Search::QuasiSquares, Search::DontCare, Search::Block, Search::Common];

pub(super) fn questions(store: &Store) -> Html {
    let request = &store.form.request;
    let is_hairpins = is_for_hairpins(request);
    let choice = |title: &'static str,
                  purpose: &'static str,
                  sign: &'static str,
                  checked: bool,
                  action: Action| {
        html! {
            <label title={purpose}>
                <input type="radio" name="search" {checked} onchange={sender(store, action)} />
                { title }
                <span class="sign" aria-hidden="true">{ sign }</span>
            </label>
        }
    };
    let plain = |search: Search| {
        let (about, checked) = (search.about(), request.search() == search && !is_hairpins);
        let sign = if FROM_THE_PAPERS.contains(&search) { about.sign } else { "" };
        choice(about.title, about.purpose, sign, checked, Action::ChooseSearch(search))
    };
    let mut first: Vec<Html> = [
        Search::Overview,
        Search::Pairs,
        Search::Duplications,
        Search::Tandem,
        Search::Crispr,
        Search::Find,
        Search::Dyads,
        Search::Probes,
    ]
    .map(plain)
    .into();
    first.insert(
        4,
        choice(
            "Hairpins",
            "Finds stems that can fold back around a short loop.",
            "",
            is_hairpins,
            Action::UsePreset(hairpins()),
        ),
    );
    html! {
        <div class="card">
            <fieldset class="searches">
                <legend class="title">{ "What do you want to see?" }</legend>
                { for first }
                <p class="title">{ "More from the papers" }</p>
                { for FROM_THE_PAPERS.map(plain) }
            </fieldset>
            <div class="presets" role="group" aria-label="Presets">
                for (title, preset) in presets(store.alphabet()) {
                    <button
                        aria-pressed={preset.options().all(|(name, value)| request.get(name) == Some(value)).to_string()}
                        onclick={sender(store, Action::UsePreset(preset.clone()))}
                    >
                        { title }
                    </button>
                }
            </div>
        </div>
    }
}
