//! The card with the main plot, and the small plot of length against gap.

use yew::prelude::*;

use super::exports::Exports;
use super::navigation::{self, Overview, Toolbar};
use super::{StoreProps, WorkerProps, status};
use crate::plot::length_gap::{self, Axes};
use crate::plot::{Point, Scale, Scene, Target, Viewport, dots, locate, tracks, wrapped};
use crate::shape::Glyph;
use crate::web::page::link::Mode;
use crate::web::page::state::{Action, Shared, State, Store, ViewAction, sender};
use crate::web::page::widgets::{Drag, Gesture, Surface, use_width};

#[component]
pub(super) fn PlotCard(WorkerProps { store, client }: &WorkerProps) -> Html {
    let region = use_node_ref();
    let width = use_width(&region);
    let tracks: Vec<_> = store.tracks().into_iter().cloned().collect();
    let drawn = (
        store.input().cloned(),
        tracks,
        store.mode,
        store.view,
        store.down,
        store.selected,
        store.mark.clone(),
        width,
    );
    let scene = use_memo(drawn, |_| draw(store, width).map(Shared::new)).as_ref().clone();
    let plot = scene.clone().zip(store.input()).map(|(scene, input)| {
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
            <div class="row wrap top">
                { status::status(store) }
                <Exports {store} {client} {scene} />
            </div>
            { status::notes(store) }
            if plot.is_some() { <Toolbar {store} /><Overview {store} /> }
            <section
                ref={region}
                aria-label="Tracks"
                tabindex="0"
                onkeydown={navigation::on_key(store)}
            >
                { plot }
            </section>
            if store.mode == Mode::Text { { pager(store, width) } }
        </div>
    }
}

fn draw(state: &State, width: f32) -> Option<Scene> {
    let subject = state.subject().filter(|_| width > 0.0)?;
    Some(match state.mode {
        Mode::Tracks => tracks::draw(&subject, width),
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
            _ => [tracks::scale(store.view, scene.width); 2],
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
                let picked = between(x, area.left.max(0.0), area.right.min(scene.width));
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

fn describe(store: &Store) -> Callback<Target, Vec<String>> {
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

#[component]
pub(super) fn LengthAgainstGap(StoreProps { store }: &StoreProps) -> Html {
    let node = use_node_ref();
    let width = use_width(&node);
    let pairs = store
        .track()
        .filter(|track| matches!(track.entries.first().map(|it| &it.glyph), Some(Glyph::Pair(_))))
        .cloned();
    let selected = store.selected.filter(|it| it.track == 0).map(|it| it.entry);
    let scene = use_memo(
        (store.input().cloned().zip(pairs.clone()), selected, width),
        |(result, selected, width)| {
            let (input, track) = result.as_ref().filter(|_| *width > 0.0)?;
            Some(Shared::new(length_gap::draw(&track.entries, input, *selected, *width)))
        },
    );
    let plot = scene.as_ref().clone().map(|scene| {
        let (state, drawn) = (store.clone(), scene.clone());
        let on_gesture = move |gesture| match (gesture, state.input().zip(state.track())) {
            (Gesture::Click(at), _) => {
                if let Some(Target::Entry(selection)) = drawn.target_at(at) {
                    state.dispatch(ViewAction::Reveal(selection).into());
                }
            }
            (Gesture::Picked { area, .. }, Some((input, track))) => {
                let [gap, length] = Axes::fitting(&track.entries, input, width).bounds(area);
                let bounds = [
                    ("min-gap", gap.start()),
                    ("max-gap", gap.end()),
                    ("min-length", length.start()),
                    ("max-length", length.end()),
                ];
                state.dispatch(Action::SetOptions(
                    bounds.map(|(name, value)| (name, value.to_string())).into(),
                ));
            }
            _ => {}
        };
        html! {
            <Surface
                {scene}
                label="Length against gap"
                drag={|_| Drag::Box}
                {on_gesture}
                describe={describe(store)}
            />
        }
    });
    html! {
        <div class="card scatter" hidden={pairs.is_none()}>
            <div ref={node}>{ plot }</div>
            <p class="small">{ "Drag a box to set the bounds." }</p>
        </div>
    }
}
