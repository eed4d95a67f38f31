//! The questions on the current string, with which a lesson ends.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::lesson::{Lesson, Question};

pub(super) fn questions(Lesson { string, questions, .. }: &Lesson) -> Html {
    html! {
        <section class="card ending" aria-label="Questions">
            <h2>{ "Questions on " }<code>{ string }</code></h2>
            for (index, question) in questions.iter().enumerate() {
                <Asked key={format!("{index} {string} {}", question.evidence)} question={question.clone()} />
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct AskedProps {
    question: Question,
}

#[component]
fn Asked(AskedProps { question }: &AskedProps) -> Html {
    let (field, verdict) = (use_node_ref(), use_state(|| None::<String>));
    let Question { prompt, answer, evidence } = question.clone();
    let (typed, setter, shown) =
        (field.clone(), verdict.setter(), format!("It is {answer}. {evidence}"));
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        setter.set(Some(
            match typed
                .cast::<HtmlInputElement>()
                .and_then(|it| it.value().trim().parse::<usize>().ok())
            {
                Some(guess) if guess == answer => format!("✓ Right. {evidence}"),
                Some(guess) => format!(
                    "✗ It is {} than {guess}.",
                    if answer > guess { "more" } else { "less" }
                ),
                None => "Answer with a whole number.".into(),
            },
        ));
    };
    let setter = verdict.setter();
    html! {
        <form class="question row wrap" onsubmit={check}>
            <label class="row wrap">
                { prompt }
                <input ref={field} type="text" inputmode="numeric" size="4" autocomplete="off" />
            </label>
            <button>{ "Check" }</button>
            <button type="button" class="link" onclick={move |_| setter.set(Some(shown.clone()))}>
                { "Show the answer" }
            </button>
            <p aria-live="polite">{ (*verdict).clone() }</p>
        </form>
    }
}
