//! The Explore page: the input and the form on one side, the result on the other.

mod detail;
mod exports;
mod form;
mod input;
mod navigation;
mod plots;
mod records;
mod status;
mod table;

use yew::prelude::*;

use super::state::{Status, Store};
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
    let is_stale = matches!(store.status, Status::Running { .. });
    html! {
        <main class={classes!("explore", is_dropping.then_some("dropping"))}>
            <div class="side">
                <input::InputCard {store} />
                <form::SearchPicker {store} />
                <form::Options {store} />
            </div>
            <div class={classes!("result", is_stale.then_some("stale"))}>
                <plots::PlotCard {store} {client} />
                if has_rows {
                    <detail::Detail {store} {client} />
                    <div class="listing">
                        <table::Table {store} key={store.form.request.search().name()} />
                        <plots::LengthAgainstGap {store} key="scatter" />
                    </div>
                }
                if store.form.request.search().takes_background() {
                    <records::RecordSorter {store} />
                }
            </div>
        </main>
    }
}
