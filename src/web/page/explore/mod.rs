//! The Explore page: the input and the questions on one side, the result on the other.

mod cards;
mod chart;
mod detail;
mod exports;
mod files;
mod form;
mod input;
mod navigation;
mod plots;
mod questions;
mod records;
mod scatter;
mod status;
mod table;

use yew::prelude::*;

use super::link::Mode;
use super::state::Store;
use crate::web::client::Client;

#[derive(PartialEq, Properties)]
pub(super) struct WorkerProps {
    pub(super) store: Store,
    pub(super) client: Client,
}

#[derive(PartialEq, Properties)]
struct StoreProps {
    store: Store,
}

#[component]
pub(super) fn Explore(WorkerProps { store, client }: &WorkerProps) -> Html {
    let is_dropping = input::use_file_drop(store);
    let has_rows = store.track().is_some_and(|track| !track.entries.is_empty());
    let is_square = matches!(store.mode, Mode::Circle | Mode::Dots);
    let is_stale = store.track().is_some() && !store.is_ready();
    let region = use_node_ref();
    let scene = plots::use_scene(store, &region);
    html! {
        <main class={classes!("explore", is_dropping.then_some("dropping"))}>
            <div class="side">
                <input::InputCard {store} />
                { questions::questions(store) }
            </div>
            <div class={classes!("result", is_stale.then_some("stale"), is_square.then_some("square"))}>
                <div class="card answer">
                    if store.form.request.search().takes_background() && store.input().is_some() {
                        <records::RecordSorter {store} />
                    }
                    <div class="row wrap top">
                        { status::status(store) }
                        <exports::Exports {store} {client} scene={scene.clone()} />
                    </div>
                    { status::ways_on(store) }
                    { cards::cards(store) }
                    <form::Options {store} />
                </div>
                { plots::plot(store, region, scene) }
                if has_rows {
                    { table::table(store, client) }
                    <div class="card closer" tabindex="0" role="group" aria-label="Up close">
                        { detail::detail(store, client) }
                        <chart::Chart {store} />
                        <scatter::LengthAgainstGap {store} />
                    </div>
                }
            </div>
        </main>
    }
}
