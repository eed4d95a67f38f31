//! The small chart of a result. A click on a bar narrows the table to its rows.

use yew::prelude::*;

use super::StoreProps;
use crate::plot::Theme;
use crate::plot::chart::Grouping;
use crate::sequence::wording::grouped;
use crate::web::page::state::{ViewAction, sender};
use crate::web::page::widgets::Choice;
use crate::web::page::{browser, paint};

#[component]
pub(super) fn Chart(StoreProps { store }: &StoreProps) -> Html {
    let picked = use_state(String::new);
    let result = store.input().cloned().zip(store.track().cloned());
    let suiting = result.as_ref().map_or(&[Grouping::Length][..], |it| Grouping::suiting(&it.1));
    let grouping = *suiting.iter().find(|it| it.name() == *picked).unwrap_or(&suiting[0]);
    let bars = use_memo((result.clone(), grouping), |(result, _)| {
        result
            .as_ref()
            .map(|(input, track)| grouping.bars(&track.entries, input))
            .unwrap_or_default()
    });
    let Some((input, track)) = result.filter(|it| it.1.entries.len() > 1) else {
        return Html::default();
    };
    let (most, ink) = (bars.iter().map(|bar| bar.1).max().unwrap_or(1), track.entries[0].ink());
    let bar = |(name, count): &(String, usize)| {
        let own = Some((grouping, name.clone()));
        let is_picked = store.bar == own;
        html! {
            <button aria-pressed={is_picked.to_string()} onclick={sender(store, ViewAction::PickBar(own.filter(|_| !is_picked)))}>
                <span>{ name }</span>
                <i style={format!("width:{}%", 55 * count / most)} />
                { " " }{ grouped(count) }
            </button>
        }
    };
    let (counted, headline) = (bars.clone(), track.headline.clone());
    let save = Callback::from(move |is_picture: bool| {
        if is_picture {
            paint::download_svg(
                "refrain-chart",
                &grouping.figure(&counted, ink, &headline, &input),
                Theme::Light,
            );
        } else {
            let table = grouping.table(&counted);
            browser::download(
                "refrain-counts.tsv",
                &browser::blob_of_bytes(table.as_bytes(), "text/plain"),
            );
        }
    });
    let values: Vec<_> =
        suiting.iter().map(|it| (it.name().to_owned(), it.name().to_owned())).collect();
    let (setter, narrow) = (picked.setter(), sender(store, ViewAction::PickBar(None)));
    let on_change = move |name| {
        setter.set(name);
        narrow.emit(());
    };
    html! {
        <section class="chart" aria-label="Chart" style={format!("--ink:{}", ink.color(Theme::Light))}>
            <div class="row small">
                <b>{ format!("All {}, by", grouped(track.entries.len())) }</b>
                <Choice label="Count by" {values} value={grouping.name().to_owned()} {on_change} />
                <span class="grow" />
                <button class="link" onclick={save.reform(|_| true)}>{ "Save chart" }</button>
                <button class="link" onclick={save.reform(|_| false)}>{ "Save counts" }</button>
            </div>
            <div class="bars">{ for bars.iter().take(MOST_BARS).map(bar) }</div>
            if bars.len() > MOST_BARS { <p class="small">{ "The saved files have the rarer ones too." }</p> }
        </section>
    }
}

const MOST_BARS: usize = 24;
