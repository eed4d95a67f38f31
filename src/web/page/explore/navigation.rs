//! Ways to move the view: the `Go to` box, the buttons, the keys and the strip of the whole input.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::StoreProps;
use crate::job::{Request, Search};
use crate::plot::locate::{self, Place};
use crate::plot::{Viewport, tracks};
use crate::web::page::link::Mode;
use crate::web::page::state::{Action, Role, Shared, Store, ViewAction, sender};
use crate::web::page::widgets::{Drag, Gesture, Surface, use_size, value_of};

pub(super) fn toolbar(store: &Store) -> Html {
    let modes = [
        (Mode::Tracks, "Tracks"),
        (Mode::Circle, "Circle"),
        (Mode::Dots, "Dot plot"),
        (Mode::Text, "Text"),
    ];
    let pins = store.runs.iter().filter(|run| run.role == Role::Pin);
    let pins = pins
        .map(|run| run.track.as_ref().map_or(run.request.search().name().into(), |it| it.title()));
    html! {
        <div class="row wrap toolbar">
            <GoTo {store} />
            <div class="joined">
                <button
                    aria-label="Zoom out"
                    title="Zoom out (−)"
                    onclick={sender(store, ViewAction::ZoomStep(0.5))}
                >
                    { "−" }
                </button>
                <button
                    aria-label="Zoom in"
                    title="Zoom in (+)"
                    onclick={sender(store, ViewAction::ZoomStep(2.0))}
                >
                    { "+" }
                </button>
                <button
                    title="Show everything (Home)"
                    onclick={sender(store, ViewAction::Show(store.home()))}
                >
                    { "Fit" }
                </button>
            </div>
            <Strip {store} />
            <div class="joined" role="group" aria-label="View">
                for (mode, title) in modes {
                    <button
                        aria-pressed={(store.mode == mode).to_string()}
                        onclick={sender(store, ViewAction::SetMode(mode))}
                    >
                        { title }
                    </button>
                }
            </div>
            <button
                disabled={!store.can_pin()}
                title="Keep this result as a track, to compare it with the next"
                onclick={sender(store, ViewAction::Pin)}
            >
                { "Pin" }
            </button>
            for (index, title) in pins.enumerate() {
                <button
                    class="pin"
                    aria-label={format!("Unpin {title}")}
                    onclick={sender(store, ViewAction::Unpin(index))}
                >
                    { "× " }
                    { title }
                </button>
            }
        </div>
    }
}

/// Shows where the view is, until the user types in it. A query that found something stays, so
/// that Enter finds the next.
#[component]
fn GoTo(StoreProps { store }: &StoreProps) -> Html {
    let (typed, error) = (use_state(|| None::<String>), use_state(|| None::<String>));
    let last_query = use_mut_ref(String::new);
    let place =
        store.input().map(|input| locate::written(input, store.view.letters())).unwrap_or_default();
    let on_input = {
        let (typed, error) = (typed.setter(), error.setter());
        move |event: InputEvent| {
            typed.set(Some(value_of(&event)));
            error.set(None);
        }
    };
    let on_key = {
        let (store, typed, error) = (store.clone(), typed.setter(), error.setter());
        move |event: KeyboardEvent| {
            let Some(input) = store.input().filter(|_| event.key() == "Enter") else { return };
            let query = value_of(&event);
            let is_repeated = last_query.replace(query.clone()) == query;
            match locate::find(
                input,
                &query,
                store.view,
                store.mark.as_ref().filter(|_| is_repeated).map(|it| it.start),
            ) {
                Ok(Place::Range(span)) => {
                    typed.set(None);
                    store.dispatch(ViewAction::Show(Viewport::of(span)).into());
                }
                Ok(Place::Found(span)) => store.dispatch(ViewAction::Found(span).into()),
                Err(_) if locate::is_pattern(input, &query) => {
                    typed.set(None);
                    store.dispatch(Action::UsePreset(
                        Request::new(Search::Find).with("pattern", query.trim()),
                    ));
                }
                Err(message) => error.set(Some(message)),
            }
        }
    };
    let on_blur = {
        let (typed, error) = (typed.setter(), error.setter());
        move |_| {
            typed.set(None);
            error.set(None);
        }
    };
    html! {
        <div class="go-to">
            <label for="go-to" class="small">{ "Go to" }</label>
            <input
                id="go-to"
                type="text"
                title="A range, a position, a feature's name or letters to find"
                spellcheck="false"
                autocomplete="off"
                value={(*typed).clone().unwrap_or(place)}
                aria-invalid={error.is_some().to_string()}
                oninput={on_input}
                onkeydown={on_key}
                onblur={on_blur}
                onfocus={|event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select()}
            />
            if let Some(error) = &*error { <p class="error" role="alert">{ error }</p> }
        </div>
    }
}

/// For the plot while it has the focus.
pub(super) fn on_key(store: &Store) -> Callback<KeyboardEvent> {
    let (dispatcher, home, is_dots) = (store.dispatcher(), store.home(), store.mode == Mode::Dots);
    Callback::from(move |event: KeyboardEvent| {
        let stride = if event.shift_key() { 0.9 } else { 0.15 };
        let action = match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowLeft" => ViewAction::Pan(-stride, 0.0),
            "ArrowRight" => ViewAction::Pan(stride, 0.0),
            "ArrowUp" if is_dots => ViewAction::Pan(0.0, -stride),
            "ArrowDown" if is_dots => ViewAction::Pan(0.0, stride),
            "+" | "=" => ViewAction::ZoomStep(2.0),
            "-" | "−" | "_" => ViewAction::ZoomStep(0.5),
            "Home" | "0" => ViewAction::Show(home),
            "Escape" => ViewAction::Select(None),
            _ => return,
        };
        event.prevent_default();
        dispatcher.dispatch(action.into());
    })
}

/// The whole input, with a window over the part in view.
#[component]
fn Strip(StoreProps { store }: &StoreProps) -> Html {
    let node = use_node_ref();
    let width = use_size(&node).0;
    let scene = use_memo(
        (store.input().cloned(), store.track().cloned(), width),
        |(input, track, width)| {
            Some(Shared::new(tracks::overview(
                input.as_ref()?,
                track.as_ref().map_or(&[], |it| &it.entries),
                *width,
            )))
        },
    );
    let strip = scene.as_ref().clone().zip(store.input()).map(|(scene, input)| {
        let (view, scale, dispatcher) = (store.view, tracks::scale(Viewport::whole(input), width), store.dispatcher());
        let (left, right) = (scale.pixel(view.start), scale.pixel(view.end));
        let on_gesture = move |gesture| {
            let action = match gesture {
                Gesture::Click((x, _)) => ViewAction::Show(view.centered_on(scale.position(x))),
                Gesture::Pan((pixels, _)) => ViewAction::Pan(f64::from(pixels / scale.per_letter()) / view.span(), 0.0),
                Gesture::Zoom { factor, .. } => ViewAction::ZoomStep(factor.into()),
                Gesture::Picked { area, .. } => ViewAction::Show(Viewport { start: scale.position(area.left), end: scale.position(area.right) }),
            };
            dispatcher.dispatch(action.into());
        };
        // The window is dragged; a drag beside it, or with nothing to pan, picks a new one.
        let can_pan = view != scale.view;
        let drag = move |((x, _), _): ((f32, f32), bool)| if can_pan && (left - 8.0..right + 8.0).contains(&x) { Drag::Pan } else { Drag::Range };
        html! {
            <>
                <Surface {scene} label="Overview of the whole input" {drag} {on_gesture} />
                <div
                    class="window"
                    style={format!("left:{}px;width:{}px", left.min(width - 4.0) as i32, (right - left).max(4.0) as i32)}
                />
            </>
        }
    });
    html! { <div class="overview" ref={node}>{ strip }</div> }
}
