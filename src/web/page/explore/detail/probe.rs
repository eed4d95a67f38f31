//! A probe with its evidence, which the worker seeks on demand.

use std::ops::Range;

use yew::prelude::*;

use super::aligned::aligned;
use crate::job::Track;
use crate::plot::{alignment, locate, remarks};
use crate::search::Substring;
use crate::search::probes::Hit;
use crate::sequence::wording::shortened;
use crate::sequence::{Alphabet, Input, Orientation};
use crate::shape::Merits;
use crate::web::client::Client;
use crate::web::page::state::{Shared, Store};
use crate::web::page::widgets::letter_copier;
use crate::web::protocol::{Command, Reply};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) store: Store,
    pub(super) client: Client,
    pub(super) input: Shared<Input>,
    pub(super) track: Shared<Track>,
    pub(super) span: Range<usize>,
    pub(super) merits: Option<Merits>,
}

/// `None` while it is sought, and `Some(None)` if no background record is long enough to compare.
#[hook]
fn use_evidence(props: &Props) -> Option<Option<Hit>> {
    let Props { store, client, track, span, .. } = props;
    let found = use_state(|| None);
    let probe = Substring { start: span.start as u32, length: span.len() as u32 };
    let (wanted, setter, store, client) =
        ((track.clone(), probe), found.setter(), store.clone(), client.clone());
    use_effect_with(wanted.clone(), move |wanted| {
        let (command, wanted) =
            (Command::Evidence(store.job(&wanted.0.request), probe), wanted.clone());
        let ticket = client.ask(command, move |reply| {
            if let Reply::Evidence(hit) = reply {
                setter.set(Some((wanted.clone(), hit)));
            }
        });
        move || drop(ticket)
    });
    found.as_ref().filter(|found| found.0 == wanted).map(|found| found.1.clone())
}

#[component]
pub(super) fn Probe(props: &Props) -> Html {
    let Props { store, input, track, span, merits, .. } = props;
    let closest = match use_evidence(props) {
        None => html! { "Looking…" },
        Some(None) => html! { "None: no background record is as long as the probe." },
        Some(Some(hit)) => html! {
            <>
                { remarks::hit(&hit, input, track.request.get("costs").is_some()) }
                <span class="aside">
                    { shortened(&input.record_at(hit.span.start).description, 50) }
                </span>
                { aligned(vec!["probe".into(), "hit".into()], &alignment::of_hit(&hit, input), Orientation::Complement) }
            </>
        },
    };
    let facts = |facts: &mut dyn Iterator<Item = (&'static str, String)>| {
        html! { for (term, fact) in facts { <dt>{ term }</dt><dd>{ fact }</dd> } }
    };
    let spelled = |is_reverse| shortened(&input.on_strand(span.clone(), is_reverse), 300);
    html! {
        <dl>
            <dt>{ "Probe" }</dt>
            <dd>
                <code>{ spelled(false) }</code>
                { format!(" at {}", locate::stretch(input, span.clone())) }
            </dd>
            if let Some(merits) = merits.as_ref().filter(|it| !it.warnings.is_empty()) {
                <dt>{ "Warning" }</dt>
                <dd class="error">{ &merits.warnings }</dd>
            }
            { facts(&mut merits.iter().flat_map(remarks::merits)) }
            if input.alphabet == Alphabet::Dna {
                <dt>{ "Reverse complement" }</dt>
                <dd>
                    <code>{ spelled(true) }</code>
                    { " " }
                    <button
                        aria-label="Copy reverse complement"
                        onclick={letter_copier(store, input, span.clone(), true)}
                    >
                        { "Copy" }
                    </button>
                </dd>
                { facts(&mut remarks::oligo_facts(input, span.clone()).into_iter()) }
            }
            <dt>{ "Closest hit" }</dt>
            <dd>{ closest }</dd>
        </dl>
    }
}
