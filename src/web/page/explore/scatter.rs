//! The small plot of length against gap.

use yew::prelude::*;

use super::StoreProps;
use super::plots::describe;
use crate::plot::Target;
use crate::plot::length_gap::{self, Axes};
use crate::shape::Glyph;
use crate::web::page::state::{Action, Shared, ViewAction};
use crate::web::page::widgets::{Drag, Gesture, Surface, use_size};

#[component]
pub(super) fn LengthAgainstGap(StoreProps { store }: &StoreProps) -> Html {
    let node = use_node_ref();
    let width = use_size(&node).0;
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
                let offered =
                    bounds.into_iter().filter(|it| track.request.search().option(it.0).is_some());
                state.dispatch(Action::SetOptions(
                    offered.map(|(name, value)| (name, value.to_string())).collect(),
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
        <div class="scatter" hidden={pairs.is_none()}>
            <div ref={node}>{ plot }</div>
            <p class="small">{ "Drag a box to set the bounds." }</p>
        </div>
    }
}
