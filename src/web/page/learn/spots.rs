//! A picture with buttons over the places that answer to a click.

use yew::prelude::*;

use super::Picture;
use crate::lesson::Spot;
use crate::plot::Scene;
use crate::web::page::state::Shared;

pub(super) fn clickable(
    scene: &Scene,
    spots: &[Spot],
    chosen: Option<usize>,
    on_click: &Callback<usize>,
) -> Html {
    let button = |(index, Spot { area, name, .. }): (usize, &Spot)| {
        let [left, top, width, height] =
            [area.left, area.top, area.width(), area.height()].map(|it| it as i32);
        html! {
            <button
                class="spot"
                aria-label={name.clone()}
                aria-pressed={(chosen == Some(index)).to_string()}
                style={format!("--left:{left};--top:{top};--across:{width};--down:{height}")}
                onclick={on_click.reform(move |_| index)}
            />
        }
    };
    html! {
        <div class="drawing" role="group" aria-label="Drawing" tabindex="0">
            <div class="board" style={format!("--width:{};--height:{}", scene.width.ceil() as u32, scene.height.ceil() as u32)}>
                <Picture scene={Shared::new(scene.clone())} label="The picture for this step" />
                { for spots.iter().enumerate().map(button) }
            </div>
        </div>
    }
}
