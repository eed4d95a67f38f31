//! The table of results: sorted, filtered, and scrolled without putting every row in the document.

use std::rc::Rc;

use yew::prelude::*;

use super::StoreProps;
use crate::job::Track;
use crate::plot::columns::matcher;
use crate::plot::{Selection, Viewport};
use crate::sequence::Input;
use crate::sequence::wording::grouped;
use crate::shape::Column;
use crate::web::page::state::{Shared, Store, ViewAction, sender};
use crate::web::page::widgets::{is_checked, use_virtual_rows, value_of};

const ROWS_IN_VIEW: usize = 10;

/// A column, and whether it descends.
type Sorting = Option<(Column, bool)>;

#[component]
pub(super) fn Table(StoreProps { store }: &StoreProps) -> Html {
    let (Some(input), Some(track)) = (store.input().cloned(), store.track().cloned()) else {
        return Html::default();
    };
    html! { <Rows {store} {input} {track} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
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
) -> Rc<Vec<usize>> {
    let Props { input, track, .. } = props;
    let wanted = (track.clone(), sorting, filter.to_owned());
    let sorted = use_memo(wanted.clone(), |_| {
        let is_match = matcher(filter, &track.columns, input);
        let mut order: Vec<usize> =
            (0..track.entries.len()).filter(|&index| is_match(&track.entries[index])).collect();
        sorting.iter().for_each(|&(column, is_descending)| {
            column.sort(&mut order, &track.entries, input, is_descending)
        });
        order
    });
    use_memo((wanted, view), |_| {
        sorted
            .iter()
            .copied()
            .filter(|&it| view.is_none_or(|view| track.entries[it].is_in(view)))
            .collect()
    })
}

#[component]
fn Rows(props: &Props) -> Html {
    let Props { store, input, track } = props;
    let columns = &track.columns;
    let (sorted_by, filter, is_in_view) =
        (use_state(|| None), use_state(String::new), use_state(|| false));
    let sorting: Sorting = sorted_by.filter(|(column, _)| columns.contains(column));
    let order = use_order(props, sorting, &filter, is_in_view.then_some(store.view));
    let rows = use_virtual_rows(order.len(), ROWS_IN_VIEW);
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
        let is_descending =
            direction.map_or(matches!(column, Column::Count | Column::Copies), |it| !it);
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
    let (set_filter, set_in_view) = (filter.setter(), is_in_view.setter());
    let active = selected.filter(|row| rows.range().contains(row)).map(|row| format!("row-{row}"));
    html! {
        <div class="card table">
            <div class="row wrap">
                <input
                    type="search"
                    aria-label="Filter rows"
                    placeholder="Filter rows"
                    value={(*filter).clone()}
                    oninput={move |event: InputEvent| set_filter.set(value_of(&event))}
                />
                <label class="grow">
                    <input
                        type="checkbox"
                        checked={*is_in_view}
                        onchange={move |event| set_in_view.set(is_checked(&event))}
                    />
                    { "Only those in view" }
                </label>
                <span class="small" aria-live="polite">
                    { (order.len() < track.entries.len()).then(|| format!("{} of {} rows", grouped(order.len()), grouped(track.entries.len()))) }
                </span>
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

fn class_of(column: Column) -> &'static str {
    match column {
        Column::Kind => "kind",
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
    let width = |column: &Column| match column {
        Column::Kind => 17,
        Column::Letters | Column::Repeat => 21,
        Column::End => 12,
        _ if column.is_position() => 12 + name.unwrap_or(0),
        Column::Unit | Column::Identity | Column::Motifs | Column::Left => 15,
        _ => 12,
    };
    let fixed: String = columns[..columns.len() - 1]
        .iter()
        .map(|column| format!("{}px ", 8 * width(column)))
        .collect();
    format!(
        "--columns:{fixed}minmax(0,1fr);--least:{}px",
        8 * columns.iter().map(width).sum::<usize>()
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
            "PageDown" => (moved(ROWS_IN_VIEW as isize), ViewAction::Reveal),
            "PageUp" => (moved(-(ROWS_IN_VIEW as isize)), ViewAction::Reveal),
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
