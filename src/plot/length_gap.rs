//! The small plot of length against gap. Both axes are logarithmic, the gap's on both sides of 0.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use super::scale::rounded;
use super::{
    Align, Ink, Label, Path, Point, Rect, Scale, Scene, Selection, Step, Target, Viewport,
};
use crate::bounds::Bounded;
use crate::sequence::wording::grouped;
use crate::sequence::{Input, Orientation};
use crate::shape::Entry;

const HEIGHT: f32 = 190.0;

pub(crate) struct Axes {
    gap: Scale,
    length: Scale,
}

fn squeezed(number: i64) -> f64 {
    (number as f64).abs().ln_1p().copysign(number as f64)
}

fn unsqueezed(number: f64) -> f64 {
    number.abs().exp_m1().copysign(number)
}

impl Axes {
    pub(crate) fn fitting(entries: &[Entry], input: &Input, width: f32) -> Self {
        let range = |values: &mut dyn Iterator<Item = i64>, room: f64| {
            let (least, most) = values
                .map(|it| (it, it))
                .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
                .unwrap_or((1, 10));
            Viewport { start: squeezed(least) - room, end: squeezed(most) + room }
        };
        let gaps = range(&mut entries.iter().filter_map(|entry| entry.gap(input)), 0.7);
        let lengths = range(&mut entries.iter().map(|entry| entry.length.into()), 0.3);
        Self {
            gap: Scale { view: gaps, from: 50.0, to: (width - 8.0).max(51.0) },
            length: Scale { view: lengths, from: HEIGHT - 34.0, to: 18.0 },
        }
    }

    fn point(&self, gap: i64, length: u32) -> Point {
        (self.gap.pixel(squeezed(gap)), self.length.pixel(squeezed(length.into())))
    }

    /// The whole gaps and lengths within a box.
    pub(crate) fn bounds(&self, area: Rect) -> [RangeInclusive<i64>; 2] {
        let within = |scale: Scale, low: f32, high: f32, least: i64| {
            let [low, high] =
                [low, high].map(|pixel| unsqueezed(scale.position(pixel)).bounded(-1e9, 1e9));
            let low = (low.ceil() as i64).max(least);
            low..=low.max(high.floor() as i64)
        };
        [
            within(self.gap, area.left, area.right, i64::MIN),
            within(self.length, area.bottom, area.top, 1),
        ]
    }
}

pub(crate) fn draw(entries: &[Entry], input: &Input, selected: Option<usize>, width: f32) -> Scene {
    let axes = Axes::fitting(entries, input, width);
    let Axes { gap: x, length: y } = axes;
    let mut scene = Scene::new(width, HEIGHT);
    let is_on =
        |scale: Scale, number: i64| (scale.view.start..scale.view.end).contains(&squeezed(number));
    let name = |number: i64| {
        let size = number.unsigned_abs() as usize;
        format!(
            "{}{}",
            if number < 0 { "−" } else { "" },
            rounded(size, size, false).replace(' ', "")
        )
    };
    let powers = || (0..10).map(|power| 10i64.pow(power));
    // Round numbers where two of them fit, or else the two ends of the axis.
    let marks = |scale: Scale, round: Vec<i64>| -> Vec<(i64, String)> {
        let round: Vec<i64> = round.into_iter().filter(|&it| is_on(scale, it)).collect();
        if round.len() > 1 {
            return round.into_iter().map(|it| (it, name(it))).collect();
        }
        let Viewport { start, end } = scale.view;
        let inner = [0.85 * start + 0.15 * end, 0.15 * start + 0.85 * end];
        inner.map(|it| unsqueezed(it).round() as i64).map(|it| (it, grouped(it))).into()
    };
    let gaps = [0].into_iter().chain(powers().skip(1).flat_map(|it| [it, -it]));
    for (gap, text) in marks(x, gaps.collect()) {
        let pixel = x.pixel(squeezed(gap));
        scene.add(Path::line([(pixel, y.from), (pixel, y.to)]).stroked(Ink::Grid, 1.0));
        scene.add_if_clear(
            Label::new(text, (pixel, y.from + 9.0), 10.0, Ink::Muted).aligned(Align::Middle),
        );
    }
    let lengths = [1, 5, 2].into_iter().flat_map(|digit| powers().map(move |it| it * digit));
    for (length, text) in marks(y, lengths.collect()) {
        let pixel = y.pixel(squeezed(length));
        if scene.add_if_clear(
            Label::new(text, (x.from - 4.0, pixel), 10.0, Ink::Muted).aligned(Align::End),
        ) {
            scene.add(Path::line([(x.from, pixel), (x.to, pixel)]).stroked(Ink::Grid, 1.0));
        }
    }
    scene.add(Path::rect(Rect::between((x.from, y.from), (x.to, y.to))).stroked(Ink::Feature, 1.0));
    scene.add(Label::new("length", (0.0, 7.0), 11.0, Ink::Muted));
    scene.add(Label::new("gap", (x.to, HEIGHT - 9.0), 11.0, Ink::Muted).aligned(Align::End));

    let mut paths = Orientation::ALL.map(|it| Path::default().stroked(Ink::of(it), 1.6));
    let mut drawn = HashSet::new();
    let mut has_gapless = false;
    for (index, entry) in entries.iter().enumerate() {
        let Some((x, y)) = entry.gap(input).map(|gap| axes.point(gap, entry.length)) else {
            has_gapless = true;
            continue;
        };
        if drawn.insert((x as i16, y as i16, entry.orientation() as u8)) {
            // The slant is that of the dot plot, so colour is not the only cue.
            let slant = if entry.orientation().is_reversed() { -2.0 } else { 2.0 };
            paths[entry.orientation() as usize]
                .steps
                .extend([Step::Move((x - 2.0, y - slant)), Step::Line((x + 2.0, y + slant))]);
            scene.add_hotspot(
                Rect::around((x, y), 2.0, 2.0),
                Target::Entry(Selection { track: 0, entry: index }),
            );
        }
        if selected == Some(index) {
            scene.add(Path::rect(Rect::around((x, y), 11.0, 11.0)).stroked(Ink::Text, 1.5));
        }
    }
    paths.into_iter().for_each(|path| scene.add(path));
    if has_gapless {
        scene.add(Label::new(
            "Pairs across records have no gap.",
            (0.0, HEIGHT - 9.0),
            11.0,
            Ink::Muted,
        ));
    }
    scene
}
