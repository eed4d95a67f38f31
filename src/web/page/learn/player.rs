//! Steps through a lesson.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::Picture;
use crate::lesson::{Lesson, Topic, results_plot, slide};
use crate::web::page::paint;
use crate::web::page::state::Shared;
use crate::web::page::widgets::{Choice, use_current_theme, value_of};

/// Each with the milliseconds that a step stays.
const SPEEDS: [(&str, u32); 4] = [("0.5×", 4000), ("1×", 2000), ("2×", 1000), ("8×", 250)];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) lesson: Shared<Lesson>,
    pub(super) topic: Topic,
    pub(super) step: usize,
    pub(super) on_step: Callback<usize>,
    /// Whether the options have been changed to something that gives no lesson.
    pub(super) is_stale: bool,
}

#[derive(Clone, Copy)]
enum Order {
    Go(usize),
    TogglePlay,
    Present(bool),
    ChangeSpeed(isize),
}

#[component]
pub(super) fn Player(Props { lesson, topic, step, on_step, is_stale }: &Props) -> Html {
    let (last, theme) = (lesson.steps.len() - 1, use_current_theme());
    let (index, (is_playing, speed, is_presenting)) =
        ((*step).min(last), (use_state_eq(|| false), use_state_eq(|| 1usize), use_presentation()));
    let current = &lesson.steps[index];
    let next_result = (index + 1..=last).find(|&later| lesson.steps[later].has_news);

    let (advance, playing) = (on_step.clone(), is_playing.setter());
    use_effect_with(
        (*is_playing && !is_stale, index, *speed),
        move |&(is_playing, index, speed)| {
            playing.set(is_playing && index < last);
            let timer = (is_playing && index < last)
                .then(|| Timeout::new(SPEEDS[speed].1, move || advance.emit(index + 1)));
            move || drop(timer)
        },
    );
    let obey = {
        let (on_step, is_playing, speed, is_presenting) =
            (on_step.clone(), is_playing.clone(), speed.clone(), is_presenting.setter());
        Callback::from(move |order| match order {
            Order::Go(step) => on_step.emit(step.min(last)),
            Order::TogglePlay => {
                on_step.emit(if index == last { 0 } else { index });
                is_playing.set(!*is_playing);
            }
            Order::Present(is_on) => is_presenting.set(is_on),
            Order::ChangeSpeed(by) => {
                speed.set(speed.saturating_add_signed(by).min(SPEEDS.len() - 1))
            }
        })
    };
    let keys = [
        (
            if *is_presenting { "ArrowRight,PageDown, " } else { "ArrowRight,PageDown" },
            Order::Go(index + 1),
        ),
        ("ArrowLeft,PageUp", Order::Go(index.saturating_sub(1))),
        ("Home", Order::Go(0)),
        ("End", Order::Go(last)),
        ("n", Order::Go(next_result.unwrap_or(index))),
        ("p", Order::TogglePlay),
        ("f", Order::Present(!*is_presenting)),
        ("Escape", Order::Present(false)),
        ("+,=", Order::ChangeSpeed(1)),
        ("-", Order::ChangeSpeed(-1)),
    ];
    use_keys(keys.into(), obey.clone());

    let button = |label: &'static str,
                  face: &'static str,
                  key: &str,
                  order: Order,
                  is_disabled: bool| {
        html! { <button aria-label={label} title={format!("{label} ({key})")} disabled={is_disabled} onclick={obey.reform(move |_| order)}>{face}</button> }
    };
    let (saved, name) = (lesson.clone(), format!("{}-step-{}", topic.name(), index + 1));
    let set_speed = speed.setter();
    let speeds: Vec<_> = SPEEDS
        .iter()
        .enumerate()
        .map(|(index, speed)| (index.to_string(), speed.0.to_owned()))
        .collect();
    let (play, present) = (
        if *is_playing { "Pause" } else { "Play" },
        if *is_presenting { "Leave" } else { "Present" },
    );
    let results = lesson.results_at(current);
    html! {
        <div class={classes!("card", "stage", is_presenting.then_some("presenting"), is_stale.then_some("stale"))}>
            <div class="row wrap controls">
                {button("Previous step", "←", "←", Order::Go(index.saturating_sub(1)), index == 0)}
                {button("Next step", "→", "→", Order::Go(index + 1), index == last)}
                {button(play, play, "P", Order::TogglePlay, false)}
                <Choice label="Speed" values={speeds} value={speed.to_string()} on_change={move |it: String| set_speed.set(it.parse().unwrap_or(1))} />
                <input
                    type="range" class="grow" aria-label="Step" min="1" max={(last + 1).to_string()} value={(index + 1).to_string()}
                    oninput={obey.reform(|event: InputEvent| Order::Go(value_of(&event).parse().unwrap_or(1usize).saturating_sub(1)))}
                />
                <span class="small count">{format!("Step {} of {}", index + 1, last + 1)}</span>
                {button("Next result", "Next result", "N", Order::Go(next_result.unwrap_or(index)), next_result.is_none())}
                <button title="Save this step for a slide" onclick={move |_| paint::download_svg(&name, &slide(&saved.steps[index]), theme)}>{"SVG"}</button>
                {button(present, present, "F", Order::Present(!*is_presenting), false)}
            </div>
            <section aria-label="Explanation" aria-live="polite">{&current.sentence}</section>
            <div class="drawing" role="group" aria-label="Drawing" tabindex="0">
                <Picture scene={Shared::new(current.picture.clone())} label="The state of the algorithm at this step" />
            </div>
            <div class="below">
                <ol class="pseudocode" aria-label="Pseudocode">
                    for (number, line) in topic.pseudocode().iter().enumerate() {
                        <li aria-current={(number == current.line).then_some("step")}>{*line}</li>
                    }
                </ol>
                <div class="so-far">
                    <p class="small">{format!("Found so far: {}", results.len())}</p>
                    <Picture scene={Shared::new(results_plot(&lesson.input, results, 580.0, 130.0))} label="The results so far" />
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

/// Keys work anywhere on the page but in a field. Each order has its keys separated by commas.
#[hook]
fn use_keys(keys: Vec<(&'static str, Order)>, obey: Callback<Order>) {
    use_effect(move || {
        let on_key = move |event: &Event| {
            let event: &KeyboardEvent = event.unchecked_ref();
            let target = event.target().and_then(|it| it.dyn_into::<Element>().ok());
            let is_typing =
                target.is_some_and(|it| it.matches("input:not([type=range]), select") == Ok(true));
            let order = keys.iter().find(|(names, _)| {
                names.split(',').any(|name| name.eq_ignore_ascii_case(&event.key()))
            });
            if let Some(&(_, order)) = order.filter(|_| {
                !is_typing && !event.ctrl_key() && !event.meta_key() && !event.alt_key()
            }) {
                event.prevent_default();
                obey.emit(order);
            }
        };
        let listener = EventListener::new_with_options(
            &document(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            on_key,
        );
        move || drop(listener)
    });
}
