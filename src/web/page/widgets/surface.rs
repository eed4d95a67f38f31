//! A canvas that shows a scene, with a tooltip and gestures.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

use super::gestures::{Drag, Gesture, Pointers};
use super::use_current_theme;
use crate::bounds::Bounded;
use crate::plot::{Point, Rect, Scene, Target};
use crate::web::page::paint::paint;
use crate::web::page::state::Shared;

#[derive(PartialEq, Properties)]
pub(in crate::web::page) struct Props {
    pub(in crate::web::page) scene: Shared<Scene>,
    /// For those who cannot see it.
    pub(in crate::web::page) label: String,
    /// Given where a drag starts and whether Shift is down.
    pub(in crate::web::page) drag: Callback<(Point, bool), Drag>,
    pub(in crate::web::page) on_gesture: Callback<Gesture>,
    /// The lines of a target's tooltip.
    #[prop_or_default]
    pub(in crate::web::page) describe: Option<Callback<Target, Vec<String>>>,
}

fn point(canvas: &NodeRef, event: &MouseEvent) -> Point {
    let corner = canvas
        .cast::<Element>()
        .map(|it| it.get_bounding_client_rect())
        .map_or((0.0, 0.0), |it| (it.left(), it.top()));
    (
        (f64::from(event.client_x()) - corner.0) as f32,
        (f64::from(event.client_y()) - corner.1) as f32,
    )
}

/// Ctrl+wheel is also how a trackpad reports a pinch. A plain wheel is left to scroll the page.
fn wheel_gesture(event: &WheelEvent, at: Point) -> Option<Gesture> {
    let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    let (across, down) = (unit * event.delta_x() as f32, unit * event.delta_y() as f32);
    if event.ctrl_key() || event.meta_key() {
        return Some(Gesture::Zoom { factor: (-down.bounded(-50.0, 50.0) / 100.0).exp(), at });
    }
    (across.abs() > 2.0 * down.abs()).then_some(Gesture::Pan((-across, 0.0)))
}

#[component]
pub(in crate::web::page) fn Surface(
    Props { scene, label, drag, on_gesture, describe }: &Props,
) -> Html {
    let (canvas, pointers) = (use_node_ref(), use_mut_ref(Pointers::default));
    let (hover, band) = (use_state_eq(|| None::<Point>), use_state_eq(|| None::<Rect>));
    let (painted, theme) = (canvas.clone(), use_current_theme());
    use_effect_with(
        (scene.clone(), theme, gloo::utils::window().device_pixel_ratio()),
        move |(scene, theme, density)| {
            painted
                .cast::<HtmlCanvasElement>()
                .iter()
                .for_each(|canvas| paint(canvas, scene, *theme, *density));
        },
    );

    let latest = use_mut_ref(Callback::noop);
    latest.replace(on_gesture.clone());
    use_effect_with(canvas.clone(), move |canvas| {
        let node = canvas.clone();
        let on_wheel = move |event: &Event| {
            let event: &WheelEvent = event.unchecked_ref();
            if let Some(gesture) = wheel_gesture(event, point(&node, event)) {
                event.prevent_default();
                let listener = latest.borrow().clone();
                listener.emit(gesture);
            }
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener = canvas
            .get()
            .map(|canvas| EventListener::new_with_options(&canvas, "wheel", options, on_wheel));
        move || drop(listener)
    });

    let on_pointer = {
        let (canvas, drag, on_gesture, height) =
            (canvas.clone(), drag.clone(), on_gesture.clone(), scene.height);
        let (hover, band) = (hover.setter(), band.setter());
        Callback::from(move |event: PointerEvent| {
            let (id, at, kind) = (event.pointer_id(), point(&canvas, &event), event.type_());
            let mut tracked = pointers.borrow_mut();
            let gesture = match kind.as_str() {
                "pointerdown" if event.button() == 0 => {
                    let _ = canvas.cast::<Element>().map(|canvas| canvas.set_pointer_capture(id));
                    tracked.press(id, at, drag.emit((at, event.shift_key())), event.shift_key());
                    None
                }
                "pointermove" => tracked.shift(id, at),
                "pointerup" => tracked.release(id),
                "pointercancel" => tracked.release(id).and(None),
                _ => None,
            };
            let (is_hovering, picked) =
                (tracked.is_idle() && kind == "pointermove", tracked.band(height));
            drop(tracked);
            hover.set(is_hovering.then_some(at));
            band.set(picked);
            gesture.into_iter().for_each(|gesture| on_gesture.emit(gesture));
        })
    };
    let node = canvas.clone();
    let on_double_click = on_gesture.reform(move |event: MouseEvent| Gesture::Zoom {
        factor: if event.shift_key() { 1.0 / 3.0 } else { 3.0 },
        at: point(&node, &event),
    });
    let tooltip = hover
        .zip(describe.as_ref())
        .and_then(|(at, describe)| Some((at, describe.emit(scene.target_at(at)?))));
    html! {
        <div
            class={classes!("surface", tooltip.is_some().then_some("pointing"))}
            style={format!("height:{}px", scene.height as u32)}
        >
            <canvas
                ref={canvas}
                role="img"
                aria-label={label.clone()}
                ondblclick={on_double_click}
                onpointerdown={&on_pointer}
                onpointermove={&on_pointer}
                onpointerup={&on_pointer}
                onpointercancel={&on_pointer}
                onpointerleave={&on_pointer}
            />
            if let Some(area) = *band {
                <div
                    class="band"
                    style={format!("left:{}px;top:{}px;width:{}px;height:{}px", area.left as i32, area.top as i32, area.width() as i32, area.height() as i32)}
                />
            }
            if let Some((at, lines)) = tooltip {
                <div role="tooltip" style={tooltip_place(at, scene)}>
                    for line in lines { <div>{ line }</div> }
                </div>
            }
        </div>
    }
}

/// Beside the pointer, on the side that has more room.
fn tooltip_place((x, y): Point, scene: &Scene) -> String {
    let (side, offset) =
        if x < scene.width / 2.0 { ("left", x) } else { ("right", scene.width - x) };
    format!("{side}:{}px;top:{}px", offset as i32 + 12, y as i32 + 14)
}
