//! A lesson's sentences, with a reminder on each term.

use yew::prelude::*;

use crate::lesson::{Lesson, Step, Term, marked};

pub(super) fn prose(sentence: &str, terms: &[Term]) -> Html {
    let piece = |(text, term): (&str, Option<&Term>)| match term {
        Some(Term { meaning, .. }) => {
            html! { <dfn tabindex="0" data-meaning={meaning.clone()} aria-description={meaning.clone()}>{ text }</dfn> }
        }
        None => html! { { text } },
    };
    marked(sentence, terms).into_iter().map(piece).collect()
}

/// The terms that this step is the first to use.
pub(super) fn new_terms(Lesson { steps, terms, .. }: &Lesson, step: usize) -> Html {
    let used = |steps: &'_ [Step]| -> Vec<String> {
        let pieces = steps.iter().flat_map(|step| marked(&step.view.sentence, terms));
        pieces.filter_map(|it| Some(it.1?.name.clone())).collect()
    };
    let step = step.min(steps.len() - 1);
    let (known, current) = (used(&steps[..step]), used(&steps[step..=step]));
    html! {
        <dl class="small terms" aria-label="New terms">
            for term in terms.iter().filter(|it| current.contains(&it.name) && !known.contains(&it.name)) {
                <dt>{ &term.name }</dt>
                <dd>{ &term.meaning }</dd>
            }
        </dl>
    }
}
