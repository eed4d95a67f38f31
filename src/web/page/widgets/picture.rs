//! A scene that takes no gestures.

use yew::prelude::*;

use super::use_current_theme;
use crate::plot::{Scene, svg};
use crate::web::page::state::Shared;

#[derive(PartialEq, Properties)]
pub(in crate::web::page) struct PictureProps {
    pub(in crate::web::page) scene: Shared<Scene>,
    pub(in crate::web::page) label: &'static str,
}

/// Inline SVG, which stays sharp at any size. The SVG writer escapes all text.
#[component]
pub(in crate::web::page) fn Picture(PictureProps { scene, label }: &PictureProps) -> Html {
    let document = Html::from_html_unchecked(svg::document(scene, use_current_theme()).into());
    html! { <div class="picture" role="img" aria-label={*label}>{ document }</div> }
}
