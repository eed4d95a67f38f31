//! The buttons and keys that step through a lesson.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::keys::use_keys;
use crate::web::page::widgets::{Choice, value_of};

/// Each with the milliseconds that a step stays.
const SPEEDS: [(&str, u32); 4] = [("0.5×", 4000), ("1×", 2000), ("2×", 1000), ("8×", 250)];

/// Steps are counted from 0.
#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) step: usize,
    pub(super) last: usize,
    pub(super) next_result: Option<usize>,
    pub(super) can_play: bool,
    pub(super) is_presenting: bool,
    pub(super) is_practising: bool,
    pub(super) on_practise: Callback<bool>,
    pub(super) on_step: Callback<usize>,
    pub(super) on_present: Callback<bool>,
    pub(super) on_save: Callback<MouseEvent>,
}

#[derive(Clone, Copy)]
enum Order {
    Go(usize),
    TogglePlay,
    Present(bool),
    SetSpeed(usize),
}

#[component]
pub(super) fn Controls(props: &Props) -> Html {
    let &Props { step, last, next_result, is_presenting, is_practising, .. } = props;
    let (obey, is_playing, speed) = use_playback(props);
    let (back, on) = (Order::Go(step.saturating_sub(1)), Order::Go(step + 1));
    let (skip, present) = (Order::Go(next_result.unwrap_or(step)), Order::Present(!is_presenting));
    let keys = [
        (if is_presenting { "ArrowRight,PageDown, " } else { "ArrowRight,PageDown" }, on),
        ("ArrowLeft,PageUp", back),
        ("Home", Order::Go(0)),
        ("End", Order::Go(last)),
        ("n", skip),
        ("p", Order::TogglePlay),
        ("f", present),
        ("Escape", Order::Present(false)),
        ("+,=", Order::SetSpeed(speed + 1)),
        ("-", Order::SetSpeed(speed.saturating_sub(1))),
    ];
    use_keys(keys.into(), obey.clone());

    let button = |label: &'static str, key: &'static str, order: Order, disabled: bool| {
        let (title, onclick) = (format!("{label} ({key})"), obey.reform(move |_| order));
        let face = if label.ends_with("step") { key } else { label };
        html! { <button aria-label={label} {title} {disabled} {onclick}>{ face }</button> }
    };
    let speeds = SPEEDS.iter().enumerate().map(|(index, it)| (index.to_string(), it.0.to_owned()));
    let on_change = obey.reform(|it: String| Order::SetSpeed(it.parse().unwrap_or(1)));
    let oninput = obey.reform(|event: InputEvent| {
        Order::Go(value_of(&event).parse().unwrap_or(1usize).saturating_sub(1))
    });
    let [value, max] = [step, last].map(|it| (it + 1).to_string());
    html! {
        <div class="row wrap controls">
            { button("Previous step", "←", back, step == 0) }
            { button("Next step", "→", on, step == last) }
            { button(if is_playing { "Pause" } else { "Play" }, "P", Order::TogglePlay, false) }
            <Choice
                label="Speed"
                values={speeds.collect::<Vec<_>>()}
                value={speed.to_string()}
                {on_change}
            />
            <input type="range" class="grow" aria-label="Step" min="1" {max} {value} {oninput} />
            <span class="small count">{ format!("Step {} of {}", step + 1, last + 1) }</span>
            { button("Next result", "N", skip, next_result.is_none()) }
            <button title="The run stops, and asks you for its next step" aria-pressed={is_practising.to_string()} onclick={props.on_practise.reform(move |_| !is_practising)}>
                { "Practise" }
            </button>
            <button title="Save this step for a slide" onclick={&props.on_save}>{ "SVG" }</button>
            { button(if is_presenting { "Leave" } else { "Present" }, "F", present, false) }
        </div>
    }
}

/// What carries out an order, whether the lesson is playing, and at which of the speeds.
#[hook]
fn use_playback(props: &Props) -> (Callback<Order>, bool, usize) {
    let &Props { step, last, can_play, .. } = props;
    let (is_playing, speed) = (use_state_eq(|| false), use_state_eq(|| 1));
    let (advance, playing) = (props.on_step.clone(), is_playing.setter());
    use_effect_with(
        (*is_playing, can_play && step < last, step, *speed),
        move |&(is_playing, can_go_on, step, speed)| {
            playing.set(is_playing && can_go_on);
            let timer = (is_playing && can_go_on)
                .then(|| Timeout::new(SPEEDS[speed].1, move || advance.emit(step + 1)));
            move || drop(timer)
        },
    );
    let (on_step, on_present, now) =
        (props.on_step.clone(), props.on_present.clone(), (*is_playing, *speed));
    let obey = Callback::from(move |order| match order {
        Order::Go(step) => on_step.emit(step.min(last)),
        Order::TogglePlay => {
            if step == last {
                on_step.emit(0);
            }
            is_playing.set(!*is_playing);
        }
        Order::Present(is_on) => on_present.emit(is_on),
        Order::SetSpeed(index) => speed.set(index.min(SPEEDS.len() - 1)),
    });
    (obey, now.0, now.1)
}
