//! The track of annotations.

use std::cmp::Reverse;

use super::glyphs::pointed_bar;
use super::lanes::Lanes;
use crate::plot::{Align, Ink, Label, Path, Rect, Scale, Scene, Step, Target};
use crate::sequence::wording::shortened;
use crate::sequence::{Feature, Input};
use crate::sorting::SortCompactly;

const LANE_HEIGHT: f32 = 16.0;
const MOST_BARS: usize = 300;

pub(super) fn height(lane_count: usize) -> f32 {
    lane_count as f32 * LANE_HEIGHT + 10.0
}

/// Named and long features get the lanes. The rest show as a thin strip below them.
pub(super) fn draw(scene: &mut Scene, input: &Input, scale: Scale, top: f32, lane_count: usize) {
    let mut in_view: Vec<(usize, &Feature)> =
        input.features.iter().enumerate().filter(|it| scale.view.shows(&it.1.span)).collect();
    in_view.sort_compactly_by_key(|(_, feature)| (!feature.is_gene(), Reverse(feature.span.len())));
    let mut lanes = Lanes::new(lane_count);
    let mut strip = Path::default().filled(Ink::Feature);
    let mut labels = Vec::new();
    for (rank, (index, feature)) in in_view.into_iter().enumerate() {
        let (left, right) = scale.ends(&feature.span);
        let right = right.max(left + 1.0);
        let name = feature.title();
        let (shown_left, shown_right) = (left.max(0.0), right.min(scene.width));
        let room = ((shown_right - shown_left - 6.0) / 6.6) as usize;
        let is_inside = room >= name.chars().count().min(8);
        // A short gene name is worth its place beside the bar.
        let beside = (!is_inside && feature.is_gene() && name.len() <= 8 && right - left >= 8.0)
            .then_some(name.len() as f32 * 7.0 + 4.0);
        let lane =
            (rank < MOST_BARS).then(|| lanes.place(left, right + beside.unwrap_or(0.0))).flatten();
        let bar_top = top + lane.unwrap_or(lane_count) as f32 * LANE_HEIGHT;
        let bar = Rect::between(
            (left, bar_top),
            (right, bar_top + if lane.is_some() { LANE_HEIGHT - 2.0 } else { 4.0 }),
        );
        scene.add_hotspot(bar, Target::Feature(index));
        if lane.is_none() {
            strip.steps.push(Step::Rect(bar));
            continue;
        }
        scene.add(pointed_bar(bar, feature.is_reverse).filled(Ink::Feature));
        if is_inside {
            let text =
                if room >= name.chars().count() { name.into() } else { shortened(name, room - 1) };
            labels.push(
                Label::new(
                    text,
                    (shown_left.midpoint(shown_right), bar.center().1),
                    11.0,
                    Ink::Text,
                )
                .aligned(Align::Middle),
            );
        } else if beside.is_some() {
            labels.push(Label::new(name, (right + 2.0, bar.center().1), 11.0, Ink::Text));
        }
    }
    scene.add(strip);
    labels
        .into_iter()
        .filter(|label| label.bounds().right <= scale.to + 2.0)
        .for_each(|label| scene.add(label));
}
