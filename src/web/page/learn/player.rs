//! One step of a lesson: its sentence, its drawing, its line of pseudocode and the results so far.

use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use yew::prelude::*;

use super::Picture;
use super::controls::Controls;
use crate::lesson::{Lesson, Topic, results_plot, slide};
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

#[component]
pub(super) fn Player(Props { lesson, topic, step, on_step, is_stale }: &Props) -> Html {
    let (theme, is_presenting) = (use_current_theme(), use_presentation());
    let last = lesson.steps.len() - 1;
    let step = last.min(*step);
    let (current, setter) = (&lesson.steps[step], is_presenting.setter());
    let (saved, name) = (lesson.clone(), format!("{}-step-{}", topic.name(), step + 1));
    let results = lesson.results_at(current);
    let so_far = Shared::new(results_plot(&lesson.input, results, 580.0, 130.0));
    let moods = [is_presenting.then_some("presenting"), is_stale.then_some("stale")];
    html! {
        <div class={classes!("card", "stage", moods[0], moods[1])}>
            <Controls
                {step}
                {last}
                {on_step}
                next_result={(step + 1..=last).find(|&later| lesson.steps[later].has_news)}
                can_play={!is_stale}
                is_presenting={*is_presenting}
                on_present={move |is_on| setter.set(is_on)}
                on_save={move |_| paint::download_svg(&name, &slide(&saved.steps[step]), theme)}
            />
            <section aria-label="Explanation" aria-live="polite">{ &current.sentence }</section>
            <div class="drawing" role="group" aria-label="Drawing" tabindex="0">
                <Picture
                    scene={Shared::new(current.picture.clone())}
                    label="The state of the algorithm at this step"
                />
            </div>
            <div class="below">
                <ol class="pseudocode" aria-label="Pseudocode">
                    for (number, line) in topic.pseudocode().iter().enumerate() {
                        <li aria-current={(number == current.line).then_some("step")}>{ *line }</li>
                    }
                </ol>
                <div class="so-far">
                    <p class="small">{ format!("Found so far: {}", results.len()) }</p>
                    <Picture scene={so_far} label="The results so far" />
                </div>
            </div>
        </div>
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
