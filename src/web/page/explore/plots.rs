//! The card with the main plot.

use yew::prelude::*;

use super::navigation;
use super::status;
use crate::bounds::Bounded;
use crate::plot::{Point, Scale, Scene, Target, Viewport, circle, dots, locate, tracks, wrapped};
use crate::web::page::link::Mode;
use crate::web::page::state::{Shared, State, Store, ViewAction, sender};
use crate::web::page::widgets::{Drag, Gesture, Surface, use_size};

/// Of the window's height, the tracks leave this much to the rest of the page.
const OTHER_HEIGHT: f32 = 510.0;

/// The picture for the element `region`.
#[hook]
pub(super) fn use_scene(store: &Store, region: &NodeRef) -> Option<Shared<Scene>> {
    let width = use_size(region).0;
    let window = gloo::utils::document_element().client_height() as f32;
    let height = (window - OTHER_HEIGHT).bounded(240.0, 380.0);
    let tracks: Vec<_> = store.tracks().into_iter().cloned().collect();
    let sight = (store.mode, store.view, store.down, store.selected, store.mark.clone());
    let drawn = (store.input().cloned(), tracks, store.lanes(), sight, width, height);
    use_memo(drawn, |_| draw(store, width, height).map(Shared::new)).as_ref().clone()
}

pub(super) fn plot(store: &Store, region: NodeRef, scene: Option<Shared<Scene>>) -> Html {
    let width = scene.as_ref().map_or(0.0, |scene| scene.width);
    let plot = scene.zip(store.input()).map(|(scene, input)| {
        let label = format!(
            "Plot of {}. The table lists the same rows.",
            locate::written(input, store.view.letters())
        );
        let mode = store.mode;
        let drag = move |((_, y), has_shift): (Point, bool)| match mode {
            Mode::Dots if !has_shift => Drag::Box,
            Mode::Tracks if has_shift || y < tracks::RULER_HEIGHT => Drag::Range,
            _ => Drag::Pan,
        };
        html! {
            <Surface
                scene={scene.clone()}
                {label}
                {drag}
                on_gesture={on_gesture(store, scene)}
                describe={describe(store)}
            />
        }
    });
    html! {
        <div class="card plot">
            if plot.is_some() { { navigation::toolbar(store) } }
            <section ref={region} aria-label="Tracks" tabindex="0" onkeydown={navigation::on_key(store)}>
                { plot }
            </section>
            if store.mode == Mode::Text { { pager(store, width) } }
            { status::notes(store) }
        </div>
    }
}

fn draw(state: &State, width: f32, height: f32) -> Option<Scene> {
    let subject = state.subject().filter(|_| width > 0.0)?;
    Some(match state.mode {
        Mode::Tracks => tracks::draw(&subject, width, height),
        Mode::Circle => circle::draw(&subject, width),
        Mode::Dots => dots::draw(&subject, state.down.unwrap_or(state.view), width),
        Mode::Text => wrapped::draw(&subject, width),
    })
}

/// Turns the pages of the text view.
fn pager(store: &Store, width: f32) -> Option<Html> {
    let subject = store.subject()?;
    let (page, last) = (wrapped::page(&subject, width), subject.input.text.len() - 1);
    // The view reaches well past a page, so that the page is full whatever its lines are like.
    let from = |start: usize| ViewAction::Show(Viewport::of(start..last.min(start + 4000)));
    (page.start > 1 || page.end < last).then(|| {
        html! {
            <div class="row">
                <button
                    disabled={page.start <= 1}
                    onclick={sender(store, from(page.start.saturating_sub(page.len()).max(1)))}
                >
                    { "Earlier letters" }
                </button>
                <button disabled={page.end >= last} onclick={sender(store, from(page.end))}>
                    { "Later letters" }
                </button>
            </div>
        }
    })
}

fn click(scene: &Scene, at: Point, state: &State) -> ViewAction {
    match scene.target_at(at) {
        Some(Target::Entry(selection)) => ViewAction::Select(Some(selection)),
        Some(Target::Copy(selection, copy)) => ViewAction::ShowCopy(selection, copy),
        Some(Target::Feature(index)) => ViewAction::Mark(
            state.input().and_then(|it| it.features.get(index)).map(|it| it.span.clone()),
        ),
        None => ViewAction::Select(None),
    }
}

fn on_gesture(store: &Store, scene: Shared<Scene>) -> Callback<Gesture> {
    let store = store.clone();
    Callback::from(move |gesture| {
        let [x, y] = match store.mode {
            Mode::Dots => dots::scales(store.view, store.down.unwrap_or(store.view), scene.width),
            Mode::Circle if !matches!(gesture, Gesture::Click(_)) => return,
            _ => {
                let from = store
                    .subject()
                    .filter(|_| store.mode == Mode::Tracks)
                    .map_or(0.0, |it| tracks::gutter(&it, scene.width));
                [Scale { from, ..tracks::scale(store.view, scene.width) }; 2]
            }
        };
        let share = |scale: Scale, pixels: f32| f64::from(pixels / (scale.to - scale.from));
        let between = |scale: Scale, from, to| Viewport {
            start: scale.position(from),
            end: scale.position(to),
        };
        let action = match gesture {
            Gesture::Click(at) => click(&scene, at, &store),
            Gesture::Pan((across, down)) => ViewAction::Pan(-share(x, across), -share(y, down)),
            Gesture::Zoom { factor, at } => {
                ViewAction::Zoom(factor.into(), (share(x, at.0 - x.from), share(y, at.1 - y.from)))
            }
            Gesture::Picked { area, .. } if store.mode == Mode::Dots => ViewAction::ShowBox(
                between(x, area.left, area.right),
                between(y, area.top, area.bottom),
            ),
            Gesture::Picked { area, has_shift } => {
                let picked = between(x, area.left.max(x.from), area.right.min(scene.width));
                if has_shift {
                    ViewAction::Mark(Some(picked.letters()).filter(|it| !it.is_empty()))
                } else {
                    ViewAction::Show(picked)
                }
            }
        };
        store.dispatch(action.into());
    })
}

pub(super) fn describe(store: &Store) -> Callback<Target, Vec<String>> {
    let store = store.clone();
    let lines = move |target| {
        let input = store.input()?;
        Some(match target {
            Target::Entry(selection) => {
                let entry = store.entry(selection)?;
                [entry.describe(input)]
                    .into_iter()
                    .chain(entry.runs().take(4).map(|run| locate::stretch(input, run)))
                    .collect()
            }
            Target::Copy(selection, copy) => {
                let entry = store.entry(selection)?;
                vec![
                    entry.describe(input),
                    format!("Click to go to {}", locate::stretch(input, entry.runs().nth(copy)?)),
                ]
            }
            Target::Feature(index) => {
                let feature = input.features.get(index)?;
                let strand = if feature.is_reverse { " (reverse)" } else { "" };
                vec![
                    format!("{} {}", feature.kind, feature.name),
                    format!("{}{strand}", locate::written(input, feature.span.clone())),
                ]
            }
        })
    };
    Callback::from(move |target| lines(target).unwrap_or_default())
}
