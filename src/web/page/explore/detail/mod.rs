//! One result up close.

mod aligned;
mod probe;

use yew::prelude::*;

use self::aligned::{aligned, stacked};
use self::probe::Probe;
use crate::job::{Request, Search, Track};
use crate::plot::alignment::{self, MOST_COPIES};
use crate::plot::hairpin::Hairpin;
use crate::plot::pairwise::{self, COLUMNS_ON_A_PAGE};
use crate::plot::{Selection, locate, logo, remarks, stack};
use crate::sequence::wording::grouped;
use crate::sequence::{Alphabet, Input};
use crate::shape::{Entry, Glyph};
use crate::web::client::Client;
use crate::web::page::state::{Action, Shared, Store, ViewAction, sender};
use crate::web::page::widgets::{Picture, letter_copier, value_of};

#[derive(Properties)]
struct Props {
    store: Store,
    client: Client,
    input: Shared<Input>,
    track: Shared<Track>,
    selection: Selection,
    is_selected: bool,
}

/// The panel does not depend on the view, so a drag need not draw it again.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        (&self.track, self.selection, self.is_selected)
            == (&other.track, other.selection, other.is_selected)
    }
}

/// Shows the first result until another is selected.
pub(super) fn detail(store: &Store, client: &Client) -> Html {
    let selection = store.selected.unwrap_or(Selection { track: 0, entry: 0 });
    let (Some(input), Some(&track)) = (store.input(), store.tracks().get(selection.track)) else {
        return Html::default();
    };
    html! {
        <Panel
            {store}
            {client}
            input={input.clone()}
            track={track.clone()}
            {selection}
            is_selected={store.selected.is_some()}
        />
    }
}

#[component]
fn Panel(props: &Props) -> Html {
    let Props { store, client, input, track, selection, is_selected } = props;
    let split = use_state(|| 0);
    let Some(entry) = track.entries.get(selection.entry) else { return Html::default() };
    let body = match &entry.glyph {
        Glyph::Probe(merits) => {
            html! { <Probe {store} {client} input={input.clone()} track={track.clone()} span={entry.copy(0)} merits={merits.as_deref().cloned()} /> }
        }
        Glyph::Site { .. } => stacked(logo::lines(entry, input), "direct"),
        Glyph::Dyad(dyad) => {
            let search = Request::new(Search::Find).with("pattern", dyad.pattern(input.alphabet));
            let search = search.with(
                "strand",
                track.request.get("strand").filter(|&it| it != "both").unwrap_or_default(),
            );
            html! {
                <>
                    if dyad.is_from_repeats() {
                        <p class="error">{ format!("Repeats in the input explain this: {} of its places are copies of others.", grouped(dyad.repeated)) }</p>
                    }
                    <Picture scene={Shared::new(logo::logo(entry, input))} label="Sequence logo" />
                    <Picture scene={Shared::new(logo::count_against_gap(dyad))} label="Count against gap, and what chance gives" />
                    if input.alphabet != Alphabet::Text {
                        <button onclick={sender(store, Action::UsePreset(search))}>{ "Find this motif" }</button>
                    }
                    { stacked(logo::lines(entry, input), "direct") }
                </>
            }
        }
        _ if entry.is_array() => stacked(stack::lines(entry, input), "array"),
        _ if entry.likeness.is_some() => {
            let pages = (entry.columns() as usize).div_ceil(COLUMNS_ON_A_PAGE);
            let page = (*split).min(pages - 1);
            html! {
                <>
                    if pages > 1 { { slider(format!("Part {} of {pages}", page + 1), pages, &split) } }
                    { stacked(pairwise::lines(entry, input, page, 50), entry.orientation().name()) }
                    { Hairpin::of(entry, input).map(|it| folded(&it, input)) }
                </>
            }
        }
        Glyph::Motifs { splits, .. } => {
            let chosen = (*split).min(splits.len() - 1);
            html! {
                <>
                    if splits.len() > 1 {
                        { slider(format!("Motif {}, block after {}", grouped(splits[chosen].0), grouped(splits[chosen].1)), splits.len(), &split) }
                    }
                    { copies(props, entry, chosen) }
                    for line in remarks::renamings(entry, input, track.may_rename, chosen) {
                        <p class="small">{ line }</p>
                    }
                </>
            }
        }
        _ => {
            html! { <>{ copies(props, entry, 0) }{ Hairpin::of(entry, input).map(|it| folded(&it, input)) }</> }
        }
    };
    html! {
        <section class="detail" aria-label="Detail">
            <div class="row wrap">
                <h2 class="grow" aria-live="polite">
                    { entry.describe(input) }
                    if !is_selected { <span class="aside">{ " · the first row" }</span> }
                </h2>
                <button onclick={sender(store, ViewAction::ZoomTo(*selection))}>
                    { "Show up close" }
                </button>
                <button onclick={letter_copier(store, input, if entry.is_array() { entry.extent() } else { entry.copy(0) }, entry.is_reverse(0))}>{ "Copy letters" }</button>
            </div>
            { body }
            <p class="small">{ remarks::turned(entry.orientation()) }{ remarks::other_readings(entry, input) }</p>
            for line in remarks::whereabouts(entry, input) { <p class="small">{ line }</p> }
        </section>
    }
}

fn slider(label: String, count: usize, chosen: &UseStateHandle<usize>) -> Html {
    let setter = chosen.setter();
    html! {
        <label class="row small">
            { label }
            <input
                type="range"
                class="grow"
                min="0"
                max={(count - 1).to_string()}
                value={(**chosen).min(count - 1).to_string()}
                oninput={move |event: InputEvent| setter.set(value_of(&event).parse().unwrap_or(0))}
            />
        </label>
    }
}

fn folded(hairpin: &Hairpin, input: &Input) -> Html {
    let (stem, turn) = (grouped(hairpin.stem), hairpin.turn);
    html! {
        <div class="row wrap fold">
            <Picture scene={Shared::new(hairpin.draw(input))} label="The arms folded back" />
            <p class="small">{ format!("It can fold into a stem of {stem} around a loop of {turn}.") }</p>
        </div>
    }
}

fn copies(Props { store, input, selection, .. }: &Props, entry: &Entry, split: usize) -> Html {
    let place = |copy: usize| {
        let start = locate::position(input, entry.copy(copy).start);
        html! {
            <button class="link" onclick={sender(store, ViewAction::ShowCopy(*selection, copy))}>
                { start }
            </button>
        }
    };
    let hidden = entry.starts.len().saturating_sub(MOST_COPIES);
    html! {
        <>
            { aligned((0..entry.starts.len() - hidden).map(place).collect(), &alignment::of_copies(entry, input, split), entry.orientation()) }
            if hidden > 0 {
                <p class="small">
                    { format!("{} more occurrences are in the plot and the exports.", grouped(hidden)) }
                </p>
            }
        </>
    }
}
