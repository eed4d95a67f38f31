//! One card for each track of an overview, which says in plain words what it found.

use yew::prelude::*;

use crate::job::{Lane, Track};
use crate::sequence::Input;
use crate::sequence::wording::counted;
use crate::shape::in_units;
use crate::web::page::state::{Action, Run, Status, Store, sender};

/// CRISPR arrays are rare, so they get a card only where there are some.
pub(super) fn summaries(store: &Store) -> Vec<(Lane, [String; 2])> {
    let summary = |lane: Lane| {
        let (run, input) = store.run_of(lane).zip(store.input())?;
        let is_telling = run.has_rows() || store.lane() == Some(lane) && !run.is_running();
        (lane != Lane::Crispr || is_telling).then(|| (lane, words(lane, run, input)))
    };
    Lane::ALL.into_iter().filter_map(summary).collect()
}

pub(super) fn cards(store: &Store) -> Html {
    html! {
        <div class="cards" role="group" aria-label="What was found">
            for (lane, [headline, detail]) in summaries(store) {
                <button
                    class={lane.name()}
                    title={detail.clone()}
                    aria-pressed={(store.lane() == Some(lane)).to_string()}
                    onclick={sender(store, Action::ChooseLane(lane))}
                >
                    <b>{ headline }</b>{ " " }<span class="small">{ detail }</span>
                </button>
            }
        </div>
    }
}

fn words(lane: Lane, run: &Run, input: &Input) -> [String; 2] {
    match (&run.status, &run.track) {
        (Status::Done, Some(track)) => found(lane, track, input),
        (Status::Failed(problem), _) => [lane.title().into(), problem.message()],
        (Status::Running { .. }, _) => [lane.title().into(), "searching…".into()],
        _ => [lane.title().into(), "cancelled".into()],
    }
}

/// Where nothing was found, it says what was sought.
fn found(lane: Lane, track: &Track, input: &Input) -> [String; 2] {
    let number =
        |name| track.request.get(name).and_then(|it| it.replace(',', "").trim().parse().ok());
    let least = number("min-length").map(|length| format!("{} or more", in_units(length, input)));
    let differing = number("mismatches").map_or("exact".into(), |it| counted(it, "mismatch"));
    let (count, least) = (track.entries.len(), least.unwrap_or("any length".into()));
    let (noun, detail) = match lane {
        Lane::Repeats => ("short repeat", format!("{least}, {differing}")),
        Lane::Hairpins => ("hairpin", format!("stems of {least}")),
        Lane::Duplications => ("duplication", format!("of {least}")),
        Lane::Tandem => ("tandem repeat", "beyond chance".into()),
        Lane::Crispr => ("CRISPR array", String::new()),
    };
    let is_cut = count > 0 && track.verdict.is_some();
    match lane {
        _ if count == 0 => [format!("No {noun}"), detail],
        Lane::Repeats | Lane::Hairpins if !is_cut => [counted(count, noun), detail],
        _ if is_cut => [format!("Over {}", counted(count, noun)), "the list is cut".into()],
        _ => [track.headline.clone(), track.detail.clone()],
    }
}
