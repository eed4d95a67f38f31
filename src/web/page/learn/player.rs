//! One step of a lesson: its sentence, its drawing, its line of pseudocode and the results so far.

use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use yew::prelude::*;

use super::Picture;
use super::controls::Controls;
use super::prose::prose;
use super::spots::clickable;
use crate::lesson::{Chapter, Lesson, Spot, Step, Topic, View, slide};
use crate::plot::Scene;
use crate::web::page::paint;
use crate::web::page::state::Shared;
use crate::web::page::widgets::use_current_theme;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) lesson: Shared<Lesson>,
    pub(super) topic: Topic,
    pub(super) step: usize,
    pub(super) on_step: Callback<usize>,
    /// Whether the options have been changed to something that gives no lesson.
    pub(super) is_stale: bool,
}

/// How the student stands with one step.
#[derive(Clone, Default, PartialEq)]
struct Attempt {
    /// The lesson and the step that it belongs to.
    at: Option<(Shared<Lesson>, usize)>,
    clicked: Option<usize>,
    /// Whether the answer to the riddle was asked for.
    has_given_up: bool,
}

#[component]
pub(super) fn Player(Props { lesson, topic, step, on_step, is_stale }: &Props) -> Html {
    let (theme, is_presenting) = (use_current_theme(), use_presentation());
    let (is_practising, attempt) = (use_state_eq(|| false), use_state_eq(Attempt::default));
    let last = lesson.steps.len() - 1;
    let step = last.min(*step);
    let (current, at) = (&lesson.steps[step], Some((lesson.clone(), step)));
    let Attempt { clicked, has_given_up, .. } =
        if attempt.at == at { (*attempt).clone() } else { Attempt::default() };
    let is_answered = clicked.is_some_and(|it| current.spots[it].is_right);
    let riddle =
        current.riddle.as_ref().filter(|_| *is_practising && !is_answered && !has_given_up);
    let (sentence, picture, spots) = shown(current, riddle, clicked);
    // Until a riddle is solved, the results must not give it away.
    let so_far =
        &lesson.found[if riddle.is_some() { lesson.steps[step - 1].found } else { current.found }];

    let (set_attempt, place) = (attempt.setter(), at.clone());
    let on_click = Callback::from(move |index| {
        set_attempt.set(Attempt { at: place.clone(), clicked: Some(index), has_given_up: false })
    });
    let (set_attempt, go, is_waiting) = (attempt.setter(), on_step.clone(), riddle.is_some());
    let on_step = Callback::from(move |next: usize| {
        let gives_up = is_waiting && next == step + 1;
        set_attempt.set(Attempt {
            at: at.clone().filter(|_| gives_up),
            clicked: None,
            has_given_up: gives_up,
        });
        if !gives_up {
            go.emit(next);
        }
    });
    let (set_practising, go) = (is_practising.setter(), on_step.clone());
    let first_riddle = lesson
        .steps
        .iter()
        .position(|it| it.riddle.is_some())
        .filter(|_| current.chapter != Chapter::Run);
    let on_practise = move |is_on: bool| {
        set_practising.set(is_on);
        first_riddle.into_iter().filter(|_| is_on).for_each(|step| go.emit(step));
    };
    let (name, saved) =
        (format!("{}-step-{}", topic.name(), step + 1), (picture.clone(), sentence.clone()));
    let chapter = |(chapter, title): (Chapter, &str)| {
        let first = lesson.steps.iter().position(|it| it.chapter == chapter).unwrap_or(0);
        html! { <button aria-current={(chapter == current.chapter).then_some("step")} onclick={on_step.reform(move |_| first)}>{ title }</button> }
    };
    let (moods, set_presenting) = (
        [is_presenting.then_some("presenting"), is_stale.then_some("stale")],
        is_presenting.setter(),
    );
    html! {
        <div class={classes!("card", "stage", moods[0], moods[1], is_waiting.then_some("asking"))}>
            <Controls
                {step}
                {last}
                on_step={on_step.clone()}
                next_result={(step + 1..=last).find(|&later| lesson.steps[later].found != current.found)}
                can_play={!is_stale && !is_waiting}
                is_presenting={*is_presenting}
                is_practising={*is_practising}
                on_present={move |is_on| set_presenting.set(is_on)}
                {on_practise}
                on_save={move |_| paint::download_svg(&name, &slide(&saved.0, &saved.1), theme)}
            />
            <div class="chapters" role="group" aria-label="Chapters">{ for Chapter::TITLED.map(chapter) }</div>
            <section aria-label="Explanation" aria-live="polite"><p>{ prose(&sentence, &lesson.terms) }</p></section>
            { clickable(picture, spots, clicked, &on_click) }
            <div class="below">
                <ol class="pseudocode" aria-label="Pseudocode">
                    for (number, line) in lesson.pseudocode.iter().enumerate() {
                        <li aria-current={(Some(number) == current.line).then_some("step")}>{ line }</li>
                    }
                </ol>
                <div class="so-far" hidden={matches!(current.chapter, Chapter::Problem | Chapter::Idea)}>
                    <p class="small">{ &so_far.sentence }</p>
                    <Picture scene={Shared::new(so_far.picture.clone())} label="The results so far" />
                </div>
            </div>
        </div>
    }
}

/// The sentence, the picture and the spots to click, given the riddle if it is still open.
fn shown<'a>(
    step: &'a Step,
    riddle: Option<&'a View>,
    clicked: Option<usize>,
) -> (String, &'a Scene, &'a [Spot]) {
    let View { sentence, picture } = riddle.unwrap_or(&step.view);
    let spots = if riddle.is_none() && step.riddle.is_some() { &[] } else { &step.spots[..] };
    match clicked.map(|it| &step.spots[it]) {
        Some(Spot { sentence, picture: Some(picture), .. }) => (sentence.clone(), picture, spots),
        Some(Spot { is_right: true, .. }) => (format!("✓ Right. {sentence}"), picture, spots),
        Some(wrong) if riddle.is_some() => {
            (format!("{sentence} ✗ {}", wrong.sentence), picture, spots)
        }
        _ => (sentence.clone(), picture, spots),
    }
}

/// Whether the lesson fills the screen. It fills the window at least, if the browser grants no more.
#[hook]
fn use_presentation() -> UseStateHandle<bool> {
    let is_presenting = use_state_eq(|| false);
    let setter = is_presenting.setter();
    use_effect_with(*is_presenting, move |&is_presenting| {
        let listener = is_presenting.then(|| {
            let _ = document_element().request_fullscreen();
            super::keys::leave_field();
            EventListener::new(&document(), "fullscreenchange", move |_| {
                setter.set(document().fullscreen_element().is_some())
            })
        });
        move || {
            if listener.is_some() && document().fullscreen_element().is_some() {
                document().exit_fullscreen();
            }
        }
    });
    is_presenting
}
