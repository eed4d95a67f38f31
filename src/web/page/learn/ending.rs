//! How a lesson ends: why its method is fast, and questions on the current string.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Picture;
use crate::lesson::{Lesson, Question, Topic};
use crate::web::page::state::Shared;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) lesson: Shared<Lesson>,
    pub(super) topic: Topic,
}

#[component]
pub(super) fn Ending(Props { lesson, topic }: &Props) -> Html {
    let labels = [
        "Operations against length on a random word",
        "Operations against length on the worst-case word",
    ];
    let string = lesson.input.letters(lesson.input.records[0].span.clone());
    html! {
        <>
            <section class="card ending" aria-label="Why it is fast">
                <h2>{ "Why it is fast" }</h2>
                <p>{ topic.why_fast() }</p>
                <div class="charts">
                    for (chart, label) in lesson.costs.iter().zip(labels) {
                        <Picture scene={Shared::new(chart.clone())} {label} />
                    }
                </div>
                <p class="small">
                    { "Counted in real runs with this lesson's first options. Sorting the suffixes is not counted." }
                </p>
            </section>
            <section class="card ending" aria-label="Questions">
                <h2>{ "Questions on " }<code>{ &string }</code></h2>
                for (index, question) in lesson.questions.iter().enumerate() {
                    <Asked
                        key={format!("{index} {string} {}", question.evidence)}
                        question={question.clone()}
                    />
                }
            </section>
        </>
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
