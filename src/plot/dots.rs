//! The dot plot: each two copies as a diagonal stroke, with the first across and the second down.

use std::collections::HashSet;
use std::ops::Range;

use super::tracks::ruler::marks;
use super::{
    Align, Ink, Label, Path, Point, Rect, Scale, Scene, Selection, Step, Subject, Target, Viewport,
};
use crate::sequence::Orientation;
use crate::sequence::wording::grouped;
use crate::shape::{Alignment, Entry};

const MOST_STROKES: usize = 20_000;
const LEFT: f32 = 76.0;
const TOP: f32 = 26.0;

/// The scales across and down, of a square.
pub(crate) fn scales(across: Viewport, down: Viewport, width: f32) -> [Scale; 2] {
    let side = (width - LEFT - 12.0).max(1.0);
    [
        Scale { view: across, from: LEFT, to: LEFT + side },
        Scale { view: down, from: TOP, to: TOP + side },
    ]
}

pub(crate) fn draw(subject: &Subject, down: Viewport, width: f32) -> Scene {
    let (input, [x, y]) = (subject.input, scales(subject.view, down, width));
    let mut scene = Scene::new(width, y.to + 26.0);
    for (pixel, text) in marks(input, x, 110.0) {
        scene.add(Path::line([(pixel, y.from), (pixel, y.to)]).stroked(Ink::Grid, 1.0));
        scene.add_if_clear(
            Label::new(text, (pixel, TOP - 11.0), 11.0, Ink::Muted).aligned(Align::Middle),
        );
    }
    for (pixel, text) in marks(input, y, 50.0) {
        scene.add(Path::line([(x.from, pixel), (x.to, pixel)]).stroked(Ink::Grid, 1.0));
        scene.add_if_clear(
            Label::new(text, (LEFT - 5.0, pixel), 11.0, Ink::Muted).aligned(Align::End),
        );
    }
    for edge in input.records.iter().skip(1).take(200).map(|record| record.span.start as f64 - 0.5)
    {
        let is_inside = |scale: Scale| (scale.view.start..scale.view.end).contains(&edge);
        let lines = [
            (x, [(x.pixel(edge), y.from), (x.pixel(edge), y.to)]),
            (y, [(x.from, y.pixel(edge)), (x.to, y.pixel(edge))]),
        ];
        lines
            .into_iter()
            .filter(|it| is_inside(it.0))
            .for_each(|it| scene.add(Path::line(it.1).stroked(Ink::Feature, 1.0)));
    }
    let whole = 1..input.text.len() - 1;
    if let Some(diagonal) = stroke([x, y], &whole, &whole, false) {
        scene.add(Path::line(diagonal).stroked(Ink::Feature, 1.0).dashed(true));
    }
    let left_out = draw_strokes(&mut scene, subject, [x, y]);
    scene.add(Path::rect(Rect::between((x.from, y.from), (x.to, y.to))).stroked(Ink::Feature, 1.0));
    let caption = match left_out {
        _ if subject.entries().first().is_some_and(|entry| entry.links().next().is_none()) => {
            "These results have one place each.".into()
        }
        0 => "Drag a box to zoom. ╲ same direction, ╱ reversed.".into(),
        _ => format!("{} shorter strokes left out: zoom in.", grouped(left_out)),
    };
    scene.add(Label::new(caption, (x.to, y.to + 14.0), 11.0, Ink::Muted).aligned(Align::End));
    scene
}

/// Returns how many strokes there was no room for.
fn draw_strokes(scene: &mut Scene, subject: &Subject, scales: [Scale; 2]) -> usize {
    let strokes_of = |entry: &Entry| -> Vec<[Point; 2]> {
        let is_reversed = entry.orientation().is_reversed();
        let parts = entry.links().flat_map(|(a, b)| {
            match entry.rings[0].is_empty() && entry.rings[1].is_empty() {
                true => vec![[a, b]],
                false => if entry.is_linked() {
                    entry.alignment()
                } else {
                    Alignment::exact([a, b], false)
                }
                .split(subject.input)
                .into_iter()
                .map(|it| it.copies)
                .collect(),
            }
        });
        let both_ways = parts.flat_map(|[a, b]| [(a.clone(), b.clone()), (b, a)]);
        both_ways.filter_map(|(a, b)| stroke(scales, &a, &b, is_reversed)).collect()
    };
    let mut paths = Orientation::ALL.map(|it| Path::default().stroked(Ink::of(it), 1.8));
    let (mut drawn, mut left_out) = (HashSet::new(), 0);
    for (index, entry) in subject.entries().iter().enumerate().filter(|it| it.1.is_in(subject.view))
    {
        for [from, to] in strokes_of(entry) {
            if drawn.len() == MOST_STROKES {
                left_out += 1;
            } else if drawn.insert([from.0, from.1, to.0, to.1].map(|pixel| pixel as i16)) {
                paths[entry.orientation() as usize]
                    .steps
                    .extend([Step::Move(from), Step::Line(to)]);
                let target = Target::Entry(Selection { track: 0, entry: index });
                match Rect::between(from, to) {
                    small if small.width() < 8.0 => scene.add_hotspot(small, target),
                    _ => scene
                        .add_pointable(Path::line([from, to]).stroked(entry.ink(), 1.8), target),
                }
            }
        }
    }
    paths.into_iter().for_each(|path| scene.add(path));
    for [from, to] in subject
        .selected_in(0)
        .map(|index| strokes_of(&subject.entries()[index]))
        .unwrap_or_default()
    {
        let bounds = Rect::between(from, to);
        scene.add(
            Path::rect(Rect::around(
                bounds.center(),
                bounds.width() + 10.0,
                bounds.height() + 10.0,
            ))
            .stroked(Ink::Text, 1.5),
        );
    }
    left_out
}

/// The part in view, at least long enough to show its slope.
fn stroke(
    [x, y]: [Scale; 2],
    across: &Range<usize>,
    down: &Range<usize>,
    is_reversed: bool,
) -> Option<[Point; 2]> {
    let (left, top, slope) = (
        across.start as f64,
        if is_reversed { down.end } else { down.start } as f64,
        down.len() as f64 / across.len() as f64 * if is_reversed { -1.0 } else { 1.0 },
    );
    let [a, b] = [y.view.start, y.view.end].map(|edge| (edge - top) / slope);
    let first = (x.view.start - left).max(a.min(b)).max(0.0);
    let last = (x.view.end - left).min(a.max(b)).min(across.len() as f64);
    let [from, to] =
        [first, last].map(|along| (x.pixel(left + along), y.pixel(top + slope * along)));
    let grow = (1.2 - (to.0 - from.0) / 2.0).max(0.0);
    (first < last).then_some([
        (from.0 - grow, from.1 - grow * slope as f32),
        (to.0 + grow, to.1 + grow * slope as f32),
    ])
}
