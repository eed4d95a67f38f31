//! How the search stands, and what there is to say about its result.

use yew::prelude::*;

use super::cards;
use crate::job::Remedy;
use crate::plot::figure;
use crate::sequence::wording::{duration, shortened};
use crate::web::page::state::{Action, Status, Store, sender};
use crate::web::protocol::Problem;

pub(super) fn status(store: &Store) -> Html {
    let status = store.status();
    let (state, headline, rest) = match &status {
        Status::Empty => (
            "idle",
            "No input yet".into(),
            "Paste a sequence, open a file or pick an example.".into(),
        ),
        Status::Cancelled => ("idle", "Cancelled".into(), String::new()),
        Status::Running { .. } => ("running", "Searching…".into(), String::new()),
        Status::Failed(problem)
            if problem.option() == Some("pattern")
                && store.form.request.get("pattern").is_none() =>
        {
            ("idle", "No pattern yet".into(), String::new())
        }
        Status::Failed(problem) => {
            let field = problem.option().and_then(|name| store.typed().search().option(name));
            (
                "failed",
                String::new(),
                format!(
                    "{}{}",
                    field.map_or(String::new(), |it| format!("{}: ", it.label)),
                    problem.message()
                ),
            )
        }
        Status::Done if let Some((_, input)) = store.lane().zip(store.input()) => {
            let [title, source] = figure::heading(input);
            ("done", shortened(&title, 60), source)
        }
        Status::Done => {
            let (headline, detail, remark) = store
                .track()
                .map(|it| (it.headline.clone(), it.detail.clone(), it.verdict.clone()))
                .unwrap_or_default();
            (
                "done",
                headline,
                [Some(detail).filter(|it| !it.is_empty()), remark]
                    .into_iter()
                    .flatten()
                    .collect::<Vec<_>>()
                    .join(". "),
            )
        }
    };
    let separator = if headline.is_empty() || rest.is_empty() { "" } else { " · " };
    // The cards show this, but only the status is read out.
    let found = cards::summaries(store).into_iter().filter(|_| status == Status::Done);
    let spoken: String = found.map(|(_, [headline, _])| format!(". {headline}")).collect();
    let control = match &status {
        Status::Running { activity, share, seconds_left } => {
            let left = seconds_left
                .map_or(String::new(), |seconds| format!(", about {} left", duration(seconds)));
            html! {
                <div class="progress">
                    <progress
                        max="1000"
                        value={((share * 1000.0) as u32).to_string()}
                        aria-label="Progress"
                    />
                    <button onclick={sender(store, Action::Cancel)}>{ "Cancel" }</button>
                    <span class="small">{ activity }{ left }</span>
                </div>
            }
        }
        Status::Cancelled | Status::Failed(Problem::Crashed) => {
            html! { <button onclick={sender(store, Action::RunAgain)}>{ "Run again" }</button> }
        }
        Status::Failed(Problem::Unreadable { is_readable_as_text: true, .. }) => {
            html! {
                <button onclick={sender(store, Action::set("alphabet", "text"))}>
                    { "Read as text" }
                </button>
            }
        }
        _ => Html::default(),
    };
    html! {
        <div class="standing">
            <p role="status" data-state={state}><b>{ headline }</b>{ separator }{ rest }<span class="spoken">{ spoken }</span></p>
            { control }
        </div>
    }
}

/// An overview's status tells of the input, so the chosen track's verdict stands here.
pub(super) fn notes(store: &Store) -> Html {
    let notes = store.track().into_iter().flat_map(|track| {
        track.verdict.iter().filter(|_| store.lane().is_some()).chain(&track.notes)
    });
    html! { <p class="small notes">{ notes.cloned().collect::<Vec<_>>().join(" ") }</p> }
}

/// What would shorten a slow search, or give rows where there are none.
pub(super) fn ways_on(store: &Store) -> Html {
    let Some(run) = store.chosen() else { return Html::default() };
    let search = run.request.search();
    let button = |remedy: &Remedy| {
        let known =
            |(name, value): &(String, String)| Some((search.option(name)?.name, value.clone()));
        let changes = Action::SetOptions(remedy.changes.iter().filter_map(known).collect());
        html! { <button onclick={sender(store, changes)}>{ &remedy.title }</button> }
    };
    let remedies = run.track.iter().filter(|_| store.is_ready()).flat_map(|it| &it.remedies);
    html! {
        <div class="row wrap ways" role="group" aria-label="What to change" aria-live="polite">
            { run.forewarning.clone().filter(|_| run.is_running() || run.status == Status::Cancelled) }
            { for remedies.map(button) }
        </div>
    }
}
