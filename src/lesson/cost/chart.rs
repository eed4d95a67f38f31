//! Operations against length, on logarithmic axes.

use super::{Counts, LENGTHS};
use crate::plot::{Align, Font, Ink, Label, Path, Rect, Scene};

/// The axis ends at ten to this power.
const POWERS: u8 = 7;

/// How the count grows over the last three doublings: 1 is linear, and 2 quadratic.
pub(crate) fn slope(counts: &[u64]) -> f32 {
    let [from, to] =
        [counts.len() - 4, counts.len() - 1].map(|it| (counts[it].max(1) as f32).log2());
    (to - from) / 3.0
}

pub(super) fn draw(scene: &mut Scene, left: f32, title: &str, counts: &[Counts]) {
    let area = Rect { left: left + 44.0, top: 36.0, right: left + 316.0, bottom: 284.0 };
    let x = |index: usize| area.left + area.width() * index as f32 / (LENGTHS.len() - 1) as f32;
    let y = |count: u64| {
        area.bottom - area.height() * (count.max(1) as f32).log10() / f32::from(POWERS)
    };
    scene.add(Label::new(title, (left + 8.0, 14.0), 13.0, Ink::Text).in_font(Font::Bold));
    for (power, name) in (0..=POWERS).step_by(2).zip(["1", "100", "10⁴", "10⁶"]) {
        let y = y(10u64.pow(power.into()));
        scene.add(Path::line([(area.left, y), (area.right, y)]).stroked(Ink::Grid, 1.0));
        scene.add(Label::new(name, (area.left - 8.0, y), 12.0, Ink::Muted).aligned(Align::End));
    }
    for (index, length) in LENGTHS.iter().enumerate() {
        scene.add(
            Label::new(length, (x(index), area.bottom + 13.0), 12.0, Ink::Muted)
                .aligned(Align::Middle),
        );
    }
    scene.add(
        Label::new(
            "steps against n; both axes are logarithmic",
            (area.center().0, 318.0),
            11.0,
            Ink::Muted,
        )
        .aligned(Align::Middle),
    );

    let of = |count: fn(&Counts) -> u64| counts.iter().map(count).collect::<Vec<_>>();
    let mut lines = [
        ("n²", Ink::Feature, LENGTHS.map(|it| (it * it) as u64).to_vec()),
        ("rival", Ink::Orange, of(|it| it.rival)),
        ("ours", Ink::Blue, of(|it| it.ours)),
        ("z", Ink::Green, of(|it| it.results)),
        ("n", Ink::Feature, LENGTHS.map(|it| it as u64).to_vec()),
    ];
    lines.sort_by_key(|line| std::cmp::Reverse(line.2[LENGTHS.len() - 1]));
    let mut free_from = area.top;
    for (name, ink, values) in lines {
        let (is_reference, points) =
            (ink == Ink::Feature, values.iter().enumerate().map(|(index, &it)| (x(index), y(it))));
        scene.add(
            Path::line(points.clone())
                .stroked(ink, if is_reference { 1.5 } else { 2.2 })
                .dashed(is_reference),
        );
        points
            .filter(|_| !is_reference)
            .for_each(|point| scene.add(Path::rect(Rect::around(point, 5.0, 5.0)).filled(ink)));
        let (top, tenths) = (
            y(values[values.len() - 1]).max(free_from),
            (10.0 * slope(&values)).round().max(0.0) as u32,
        );
        // A handful of results has no slope to speak of.
        let text = if values[values.len() - 1] < 100 {
            name.into()
        } else {
            format!("{name}, slope {}.{}", tenths / 10, tenths % 10)
        };
        scene.add(Label::new(
            text,
            (area.right + 8.0, top),
            12.0,
            if is_reference { Ink::Muted } else { ink },
        ));
        free_from = top + 14.0;
    }
}
