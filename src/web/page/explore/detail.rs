//! One result up close: its copies aligned, the features it overlaps, and for a probe its evidence.

use std::ops::Range;

use yew::prelude::*;

use super::WorkerProps;
use crate::job::{Request, Search, oligo};
use crate::plot::alignment::{self, Column, MOST_COPIES, Part};
use crate::plot::{Entry, Glyph, Selection, Track, locate};
use crate::search::Substring;
use crate::search::probes::Hit;
use crate::sequence::wording::{counted, grouped, shortened, some_of};
use crate::sequence::{Alphabet, Code, Input, Orientation, complement};
use crate::web::client::Client;
use crate::web::page::state::{Shared, Store, ViewAction, sender};
use crate::web::page::widgets::{copy_and_tell, value_of};
use crate::web::protocol::{Command, Reply};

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
#[component]
pub(super) fn Detail(WorkerProps { store, client }: &WorkerProps) -> Html {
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
    let Props { store, input, track, selection, is_selected, .. } = props;
    let (split, evidence) = (use_state(|| 0), use_evidence(props));
    let Some(entry) = track.entries.get(selection.entry) else { return Html::default() };
    let body = match &entry.glyph {
        Glyph::Probe => probe(props, entry, evidence.as_ref()),
        Glyph::Motifs { splits, .. } => {
            let (chosen, setter) = ((*split).min(splits.len() - 1), split.setter());
            let slide = move |event: InputEvent| setter.set(value_of(&event).parse().unwrap_or(0));
            html! {
                <>
                    if splits.len() > 1 {
                        <label class="row small">
                            { format!("Motif {}, block after {}", grouped(splits[chosen].0), grouped(splits[chosen].1)) }
                            <input
                                type="range"
                                class="grow"
                                min="0"
                                max={(splits.len() - 1).to_string()}
                                value={chosen.to_string()}
                                oninput={slide}
                            />
                        </label>
                    }
                    { copies(props, entry, chosen) }
                    { renamings(entry, input, &track.outcome.request, chosen) }
                </>
            }
        }
        _ => copies(props, entry, 0),
    };
    html! {
        <section class="card detail" aria-label="Detail">
            <div class="row wrap">
                <h2 class="grow" aria-live="polite">
                    { entry.describe(input) }
                    if !is_selected { <span class="aside">{ " · the first row" }</span> }
                </h2>
                <button onclick={sender(store, ViewAction::ZoomTo(*selection))}>
                    { "Show up close" }
                </button>
                <button onclick={copier(props, entry, false)}>{ "Copy letters" }</button>
            </div>
            { body }
            <p class="small">{ turned(entry.orientation()) }{ overlaps(entry, input) }</p>
        </section>
    }
}

fn spelled(input: &Input, span: Range<usize>, is_reverse: bool) -> String {
    if is_reverse {
        input.text.codes(span).rev().map(|code| input.symbol(complement(code))).collect()
    } else {
        input.letters(span)
    }
}

fn copier(
    Props { store, input, .. }: &Props,
    entry: &Entry,
    is_reverse: bool,
) -> Callback<MouseEvent> {
    let (store, input, span) = (store.clone(), input.clone(), entry.copy(0));
    Callback::from(move |_| {
        copy_and_tell(
            &store,
            spelled(&input, span.clone(), is_reverse),
            format!("Copied {}.", counted(span.len(), "letter")),
        )
    })
}

fn turned(orientation: Orientation) -> &'static str {
    match orientation {
        Orientation::Direct => "",
        Orientation::Inverted => "The second arm is shown as its reverse complement. ",
        Orientation::Mirror => "The second arm is shown reversed. ",
        Orientation::Complement => "The second copy is shown as its complement. ",
    }
}

fn copies(Props { store, input, selection, .. }: &Props, entry: &Entry, split: usize) -> Html {
    let place = |copy: usize| {
        let start = locate::position(input, entry.starts[copy] as usize);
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

/// One line for each heading, and below them a line that marks where they agree and differ.
fn aligned(headings: Vec<Html>, columns: &[Column], orientation: Orientation) -> Html {
    let cell = |column: &Column, line: Option<usize>| match column {
        Column::Omitted(count) => {
            html! {
                <td class="omitted">
                    { line.map_or(format!("{} more", grouped(count)), |_| "…".into()) }
                </td>
            }
        }
        Column::Letters { part, letters, is_match } => {
            let part = match part {
                Part::Context => "context",
                Part::Solid => "solid",
                Part::Block => "block",
            };
            let mark = if *is_match { '|' } else { '×' };
            let letter = line.map_or(mark, |line| letters[line].unwrap_or('-'));
            html! {
                <td class={classes!(line.map(|_| part), (!is_match).then_some("differs"))}>
                    { letter }
                </td>
            }
        }
    };
    let is_compared = headings.len() > 1;
    html! {
        <div
            class={classes!("alignment", orientation.name())}
            role="group"
            aria-label="Aligned letters"
            tabindex="0"
        >
            <table role="presentation">
                for (line, heading) in headings.into_iter().enumerate() {
                    <tr>
                        <td class="place">{ heading }</td>
                        { for columns.iter().map(|column| cell(column, Some(line))) }
                    </tr>
                }
                if is_compared {
                    <tr class="marks">
                        <td />
                        { for columns.iter().map(|column| cell(column, None)) }
                    </tr>
                }
            </table>
        </div>
    }
}

fn renamings(entry: &Entry, input: &Input, request: &Request, split: usize) -> Html {
    let is_center_renamed = request.get("center").is_some_and(|rule| rule.starts_with("rename"));
    let line = |copy: usize| {
        let parts = ["left", "center", "right"]
            .into_iter()
            .zip(alignment::renamings(entry, input, split, copy));
        let renamed = parts.filter(|(part, changes)| {
            !changes.is_empty() && (*part != "center" || is_center_renamed)
        });
        let written = renamed.map(|(part, changes)| {
            format!(
                "{part} {}",
                changes.iter().map(|(a, b)| format!("{a}→{b}")).collect::<Vec<_>>().join(" ")
            )
        });
        let written = Some(written.collect::<Vec<_>>().join("; "))
            .filter(|it| !it.is_empty())
            .unwrap_or("nothing".into());
        html! {
            <p class="small">
                { format!("Renamed at {}: {written}.", locate::position(input, entry.starts[copy] as usize)) }
            </p>
        }
    };
    let copies =
        if request.search() == Search::Block { entry.starts.len().min(MOST_COPIES) } else { 0 };
    (1..copies).map(line).collect()
}

/// Genes are named first.
fn overlaps(entry: &Entry, input: &Input) -> Option<String> {
    let clause = |run: Range<usize>| {
        let overlapping =
            input.features.iter().filter(|it| it.span.start < run.end && run.start < it.span.end);
        let mut names: Vec<String> = Vec::new();
        for feature in
            overlapping.clone().filter(|it| it.kind == "gene").chain(overlapping).take(200)
        {
            names.extend(Some(feature.title().to_owned()).filter(|name| !names.contains(name)));
        }
        let names = if names.is_empty() { "no feature".into() } else { some_of(&names) };
        format!("At {} it overlaps {names}.", locate::position(input, run.start))
    };
    (!input.features.is_empty())
        .then(|| entry.runs().take(4).map(clause).collect::<Vec<_>>().join(" "))
}

/// `None` while it is sought, and `Some(None)` if no background record is long enough to compare.
#[hook]
fn use_evidence(props: &Props) -> Option<Option<Hit>> {
    let Props { store, client, track, selection, .. } = props;
    let found = use_state(|| None);
    let (wanted, setter, store, client) =
        ((track.clone(), selection.entry), found.setter(), store.clone(), client.clone());
    use_effect_with(wanted.clone(), move |wanted| {
        let ticket = wanted
            .0
            .entries
            .get(wanted.1)
            .filter(|entry| entry.glyph == Glyph::Probe)
            .map(|entry| {
                let (probe, wanted) =
                    (Substring { start: entry.starts[0], length: entry.length }, wanted.clone());
                client.ask(
                    &Command::Evidence(store.job(&wanted.0.outcome.request), probe),
                    move |reply| {
                        if let Reply::Evidence(hit) = reply {
                            setter.set(Some((wanted.clone(), hit)));
                        }
                    },
                )
            });
        move || drop(ticket)
    });
    found.as_ref().filter(|found| found.0 == wanted).map(|found| found.1.clone())
}

fn probe(props: &Props, entry: &Entry, evidence: Option<&Option<Hit>>) -> Html {
    let (input, span) = (&props.input, entry.copy(0));
    let codes: Vec<Code> = input.text.codes(span.clone()).collect();
    let melting = oligo::melting_temperature(&codes)
        .map_or("too short to say".into(), |it| format!("{it:.1} °C, by {}", oligo::CONDITIONS));
    let closest = match evidence {
        None => html! { "Looking…" },
        Some(None) => html! { "None: no background record is as long as the probe." },
        Some(Some(hit)) => {
            let (record, strand) = (
                input.record_at(hit.span.start),
                if hit.is_reverse { "reverse" } else { "forward" },
            );
            let place = if hit.span.is_empty() {
                record.name.clone()
            } else {
                locate::written(input, hit.span.clone())
            };
            let is_weighted = props.track.outcome.request.get("costs").is_some();
            let distance = if is_weighted {
                format!("Cost {}", hit.distance)
            } else {
                counted(hit.distance as usize, "error")
            };
            html! {
                <>
                    { format!("{distance} from {place}, {strand} strand ") }
                    <span class="aside">{ shortened(&record.description, 50) }</span>
                    { aligned(vec!["probe".into(), "hit".into()], &alignment::of_hit(hit, input), Orientation::Complement) }
                </>
            }
        }
    };
    html! {
        <dl>
            <dt>{ "Probe" }</dt>
            <dd>
                <code>{ shortened(&spelled(input, span.clone(), false), 300) }</code>
                { format!(" at {}", locate::written(input, span.clone())) }
            </dd>
            if input.alphabet == Alphabet::Dna {
                <dt>{ "Reverse complement" }</dt>
                <dd>
                    <code>{ shortened(&spelled(input, span, true), 300) }</code>
                    { " " }
                    <button
                        aria-label="Copy reverse complement"
                        onclick={copier(props, entry, true)}
                    >
                        { "Copy" }
                    </button>
                </dd>
                <dt>{ "GC share" }</dt>
                <dd>{ format!("{:.0}%", oligo::gc_percent(&codes)) }</dd>
                <dt>{ "Melting point" }</dt>
                <dd>{ melting }</dd>
            }
            <dt>
                { "Closest hit" }
            </dt>
            <dd>{ closest }</dd>
        </dl>
    }
}
