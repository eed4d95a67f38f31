//! The table of results: sorted, filtered, and scrolled without putting every row in the document.

use std::rc::Rc;

use yew::prelude::*;

use super::files::{Wish, use_download};
use crate::job::Track;
use crate::plot::columns::matcher;
use crate::plot::{Selection, Viewport};
use crate::sequence::Input;
use crate::sequence::wording::grouped;
use crate::shape::{Column, Entry};
use crate::web::client::Client;
use crate::web::page::state::{Shared, Store, ViewAction, sender};
use crate::web::page::widgets::{is_checked, use_virtual_rows, value_of};

/// The width of a digit, in pixels.
const LETTER: usize = 8;
/// How far Page Up and Page Down go.
const PAGE: isize = 10;

/// A column, and whether it descends.
type Sorting = Option<(Column, bool)>;

pub(super) fn table(store: &Store, client: &Client) -> Html {
    let (Some(input), Some(track)) = (store.input().cloned(), store.track().cloned()) else {
        return Html::default();
    };
    let key = store.lane().map_or(track.request.search().name(), |lane| lane.name());
    html! { <><Rows {key} {store} {client} {input} {track} /></> }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    client: Client,
    input: Shared<Input>,
    track: Shared<Track>,
}

/// The entries to list, in order.
#[hook]
fn use_order(
    props: &Props,
    sorting: Sorting,
    filter: &str,
    view: Option<Viewport>,
    shows_whole_sites: bool,
) -> Rc<Vec<usize>> {
    let Props { store, input, track, .. } = props;
    let wanted = (track.clone(), sorting, filter.to_owned(), store.bar.clone());
    let sorted = use_memo(wanted.clone(), |_| {
        let is_match = matcher(filter, &track.columns, input);
        let is_in_bar =
            |entry| store.bar.as_ref().is_none_or(|(by, name)| by.bar_of(entry, input).1 == *name);
        let is_listed = |entry| is_in_bar(entry) && is_match(entry);
        let mut order: Vec<usize> =
            (0..track.entries.len()).filter(|&index| is_listed(&track.entries[index])).collect();
        let by_site = has_sites(&track.columns).then_some((Column::Site, false));
        by_site.iter().chain(&sorting).for_each(|&(column, is_descending)| {
            column.sort(&mut order, &track.entries, input, is_descending)
        });
        order
    });
    // A probe that was picked in the plot shows even if it is not the best of its site.
    let is_folded = |index: usize| {
        !shows_whole_sites
            && track.entries.get(index).and_then(Entry::merits).is_some_and(|it| !it.is_best)
    };
    let picked =
        store.selected.filter(|it| it.track == 0 && is_folded(it.entry)).map(|it| it.entry);
    use_memo((wanted, view, shows_whole_sites, picked), |_| {
        let is_in_view = |&index: &usize| view.is_none_or(|view| track.entries[index].is_in(view));
        sorted
            .iter()
            .copied()
            .filter(|&it| !is_folded(it) || picked == Some(it))
            .filter(is_in_view)
            .collect()
    })
}

#[component]
fn Rows(props: &Props) -> Html {
    let Props { store, client, input, track } = props;
    let download = use_download(store, client);
    let columns = &track.columns;
    let (sorted_by, filter, is_in_view) =
        (use_state(|| None), use_state(String::new), use_state(|| false));
    let sorting: Sorting = sorted_by.filter(|(column, _)| columns.contains(column));
    let shows_whole_sites = use_state(|| false);
    let order = use_order(
        props,
        sorting,
        &filter,
        is_in_view.then_some(store.view),
        *shows_whole_sites || !filter.is_empty(),
    );
    let rows = use_virtual_rows(order.len());
    let selected = store
        .selected
        .filter(|it| it.track == 0)
        .and_then(|it| order.iter().position(|&entry| entry == it.entry));
    let scrolled = rows.clone();
    use_effect_with((store.selected, sorting, track.clone()), move |_| {
        scrolled.reveal(selected.unwrap_or(0))
    });

    let selection = |row: usize| Selection { track: 0, entry: order[row] };
    let row = |row: usize| {
        let entry = &track.entries[order[row]];
        html! {
            <div
                role="row"
                class="line"
                key={order[row]}
                id={format!("row-{row}")}
                style={rows.row_style(row)}
                aria-rowindex={(row + 2).to_string()}
                aria-selected={(selected == Some(row)).to_string()}
                onclick={sender(store, ViewAction::Reveal(selection(row)))}
                ondblclick={sender(store, ViewAction::ZoomTo(selection(row)))}
            >
                for column in columns {
                    <div
                        role="gridcell"
                        class={classes!(class_of(*column), (*column == Column::Kind).then(|| entry.orientation().name()))}
                        title={(*column == Column::Where).then(|| column.text(entry, input))}
                    >
                        { column.text(entry, input) }
                    </div>
                }
            </div>
        }
    };
    let heading = |&column: &Column| {
        let direction = sorting.filter(|it| it.0 == column).map(|it| it.1);
        // A first click gives the order that is more often wanted.
        let is_descending = direction.map_or(
            matches!(column, Column::Count | Column::Copies | Column::Targets | Column::Distance),
            |it| !it,
        );
        let setter = sorted_by.setter();
        html! {
            <div
                role="columnheader"
                class={class_of(column)}
                aria-sort={direction.map(|it| if it { "descending" } else { "ascending" })}
            >
                <button onclick={move |_| setter.set(Some((column, is_descending)))}>
                    { column.title() }
                    <span aria-hidden="true">
                        { direction.map(|it| if it { " ▾" } else { " ▴" }) }
                    </span>
                </button>
            </div>
        }
    };
    let set_filter = filter.setter();
    let tick = |title: &'static str, state: &UseStateHandle<bool>| {
        let setter = state.setter();
        html! {
            <label>
                <input type="checkbox" checked={**state} onchange={move |event| setter.set(is_checked(&event))} />
                { title }
            </label>
        }
    };
    let (listed, source) = (order.clone(), track.clone());
    let save = download.reform(move |_| {
        let line =
            |&index: &usize| source.entries[index].merits().map_or(index, |it| it.line as usize);
        Wish::Rows(listed.iter().map(line).collect(), source.entries.len())
    });
    let is_narrowed = order.len() < track.entries.len();
    let active = selected.filter(|row| rows.range().contains(row)).map(|row| format!("row-{row}"));
    html! {
        <div class="card table">
            <div class="row wrap">
                <input
                    type="search"
                    aria-label="Filter rows"
                    placeholder={if input.features.is_empty() { "Filter rows" } else { "Filter by gene or letters" }}
                    value={(*filter).clone()}
                    oninput={move |event: InputEvent| set_filter.set(value_of(&event))}
                />
                { tick("Only those in view", &is_in_view) }
                if has_sites(columns) { { tick("Whole sites", &shows_whole_sites) } }
                <span class="small tally" aria-live="polite">
                    { is_narrowed.then(|| format!("{} of {} rows. Downloads hold all.", grouped(order.len()), grouped(track.entries.len()))) }
                </span>
                if is_narrowed {
                    <button class="link small" onclick={save}>{ "Save these as TSV" }</button>
                }
            </div>
            <div
                role="grid"
                class="scroller results"
                aria-label="Results"
                tabindex="0"
                ref={rows.scroller.clone()}
                onscroll={&rows.on_scroll}
                aria-rowcount={(order.len() + 1).to_string()}
                aria-activedescendant={active}
                style={widths(columns, input)}
                onkeydown={on_key(store, order.clone(), selected)}
            >
                <div role="row" class="line head" aria-rowindex="1">
                    { for columns.iter().map(heading) }
                </div>
                <div role="rowgroup" class="rows" style={rows.body_style()}>
                    { for rows.range().map(row) }
                </div>
            </div>
        </div>
    }
}

/// Whether the rows are probes, grouped into sites.
fn has_sites(columns: &[Column]) -> bool {
    columns.contains(&Column::Distance)
}

fn class_of(column: Column) -> &'static str {
    match column {
        Column::Kind => "kind",
        Column::Where => "words",
        _ if column.is_spelled() => "letters",
        _ => "number",
    }
}

fn widths(columns: &[Column], input: &Input) -> String {
    let name = if input.records.len() > 1 {
        input.records.iter().take(50).map(|it| it.name.chars().count().min(25)).max()
    } else {
        None
    };
    let position = grouped(input.records.iter().map(|it| it.length()).max().unwrap_or(0)).len() + 3;
    let width = |column: &Column| match column {
        Column::Kind => 16,
        Column::Where => 26,
        Column::Letters if has_sites(columns) => 25,
        Column::Letters | Column::Pattern => 21,
        Column::Site => 6,
        Column::Gc => 8,
        Column::Melting => 9,
        Column::Targets | Column::Distance => 10,
        Column::Mismatches | Column::Expected | Column::Evalue | Column::Warning => 14,
        Column::Repeat => 18,
        Column::End => position.max(8),
        _ if column.is_position() => position.max(10) + name.map_or(0, |it| it + 3),
        Column::Unit | Column::Identity | Column::Motifs | Column::Left => 14,
        _ => (position + 1).max(10),
    };
    let fixed: String = columns[..columns.len() - 1]
        .iter()
        .map(|column| format!("{}px ", LETTER * width(column)))
        .collect();
    format!(
        "--columns:{fixed}minmax(0,1fr);--least:{}px",
        LETTER * columns.iter().map(width).sum::<usize>()
    )
}

fn on_key(
    store: &Store,
    order: Rc<Vec<usize>>,
    selected: Option<usize>,
) -> Callback<KeyboardEvent> {
    let dispatcher = store.dispatcher();
    Callback::from(move |event: KeyboardEvent| {
        let is_on_grid = event.target_unchecked_into::<web_sys::Element>().tag_name() != "BUTTON";
        let Some(last) = order.len().checked_sub(1).filter(|_| is_on_grid) else { return };
        let moved =
            |rows: isize| selected.map_or(0, |row| row.saturating_add_signed(rows).min(last));
        let (row, act): (usize, fn(Selection) -> ViewAction) = match event.key().as_str() {
            "ArrowDown" => (moved(1), ViewAction::Reveal),
            "ArrowUp" => (moved(-1), ViewAction::Reveal),
            "PageDown" => (moved(PAGE), ViewAction::Reveal),
            "PageUp" => (moved(-PAGE), ViewAction::Reveal),
            "Home" => (0, ViewAction::Reveal),
            "End" => (last, ViewAction::Reveal),
            "Enter" => (moved(0), ViewAction::ZoomTo),
            "Escape" => (0, |_| ViewAction::Select(None)),
            _ => return,
        };
        event.prevent_default();
        dispatcher.dispatch(act(Selection { track: 0, entry: order[row] }).into());
    })
}
