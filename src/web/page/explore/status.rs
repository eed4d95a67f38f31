//! How the search stands, and what there is to say about its result.

use yew::prelude::*;

use crate::web::page::state::{Action, Origin, Status, Store, sender};
use crate::web::protocol::Problem;

pub(super) fn status(store: &Store) -> Html {
    let (state, headline, rest) = match &store.status {
        Status::Empty => (
            "idle",
            "No input yet".into(),
            "Paste a sequence, open a file or pick an example.".into(),
        ),
        Status::Cancelled => ("idle", "Cancelled".into(), String::new()),
        Status::Running { .. } => ("running", "Searching…".into(), String::new()),
        Status::Failed(problem) => {
            let field = problem.option().and_then(|name| store.form.request.search().option(name));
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
    let control = match &store.status {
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
            <p role="status" data-state={state}><b>{ headline }</b>{ separator }{ rest }</p>
            { control }
        </div>
    }
}

fn duration(seconds: f64) -> String {
    match seconds.ceil() as u64 {
        seconds @ ..90 => format!("{seconds} s"),
        seconds @ ..5400 => format!("{} min", seconds.div_ceil(60)),
        seconds => format!("{} h", seconds.div_ceil(3600)),
    }
}

pub(super) fn notes(store: &Store) -> Html {
    let example = if let Origin::Example(example) = store.origin { Some(example) } else { None };
    html! {
        <div class="small notes">
            if let Some(example) = example {
                <p>
                    <b>{ "Example: " }{ example.title }{ ". " }</b>
                    if example.request() == store.form.request { { example.what_to_see }{ " " } }
                    <i>{ example.credit }{ "." }</i>
                </p>
            }
            for note in store.track().iter().flat_map(|track| &track.notes) {
                <p>{ note }</p>
            }
        </div>
    }
}
