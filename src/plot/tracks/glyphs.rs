//! The bar of one copy. Its point shows the direction, and a hollow bar a copy on neither strand.

use std::ops::Range;

use crate::bounds::Bounded;
use crate::plot::{Ink, Path, Rect, Scale, Scene, Step};
use crate::search::align::Op;
use crate::sequence::Orientation;
use crate::shape::{Entry, Glyph};

pub(super) fn pointed_bar(bar: Rect, points_left: bool) -> Path {
    let Rect { left, top, right, bottom } = bar;
    let (point, middle) = (bar.height() / 2.0, bar.center().1);
    if bar.width() < 1.5 * point {
        Path::rect(bar)
    } else if points_left {
        Path::polygon([
            (left, middle),
            (left + point, top),
            (right, top),
            (right, bottom),
            (left + point, bottom),
        ])
    } else {
        Path::polygon([
            (left, top),
            (right - point, top),
            (right, middle),
            (right - point, bottom),
            (left, bottom),
        ])
    }
}

pub(super) fn is_hollow(entry: &Entry) -> bool {
    matches!(entry.orientation(), Orientation::Mirror | Orientation::Complement)
}

/// A zigzag where a stretch leaves the plot at the origin, to go on at the other end.
pub(super) fn mark_origin(
    scene: &mut Scene,
    [before, after]: [Range<usize>; 2],
    bar: Rect,
    scale: Scale,
) {
    let edges = [(before.end, -1.0), (after.start, 1.0)]
        .map(|(at, inward)| (scale.pixel(at as f64), inward));
    for (x, inward) in edges
        .into_iter()
        .filter(|it| !after.is_empty() && (bar.left - 1.0..bar.right + 1.0).contains(&it.0))
    {
        let corners = (0..5u8).map(|it| {
            (
                x + inward * if it % 2 == 0 { 2.0 } else { 5.0 },
                bar.top + bar.height() * f32::from(it) / 4.0,
            )
        });
        scene.add(Path::line(corners).stroked(Ink::Text, 1.2));
    }
}

/// A notch for each place where a copy differs from its partner, once they would not run together.
pub(super) fn mark_differences(
    scene: &mut Scene,
    entry: &Entry,
    copy: usize,
    bar: Rect,
    scale: Scale,
) {
    let Some(likeness) = &entry.likeness else { return };
    let width = entry.length as f32 * scale.per_letter();
    if bar.width() < 12.0 || likeness.cigar.runs().len() as f32 * 1.5 > width {
        return;
    }
    let (alignment, mut done) = (entry.alignment(), 0);
    let mut notches = Path::default().filled(Ink::Highlight);
    for &(op, count) in alignment.cigar.runs() {
        let offsets = done..done + op.takes()[copy] * count as usize;
        done = offsets.end;
        let (left, right) = scale.ends(&entry.split(copy, alignment.letters(copy, offsets))[0]);
        if op != Op::Same && left <= bar.right && right >= bar.left {
            notches.steps.push(Step::Rect(Rect { left, right: right.max(left + 1.0), ..bar }));
        }
    }
    scene.add(notches);
}

/// `bar` covers the copy's whole run.
pub(super) fn draw(
    scene: &mut Scene,
    entry: &Entry,
    copy: usize,
    bar: Rect,
    scale: Scale,
    opacity: f32,
) {
    let (ink, start) = (entry.ink(), entry.copy(copy).start);
    let part = |from: u32, to: u32| {
        let (left, right) = scale.ends(&(start + from as usize..start + to as usize));
        let (left, right) = (left.bounded(bar.left, bar.right), right.min(bar.right));
        Rect { left, right: right.max(left + 1.5), ..bar }
    };
    match &entry.glyph {
        Glyph::Family { .. } | Glyph::QuasiSquare { .. } => {
            // The root of the first occurrence is solid; the later ones slide along the pale rest.
            scene.add(Path::rect(bar).filled(ink).opacity(0.35 * opacity));
            scene.add(pointed_bar(part(0, entry.length), false).filled(ink).opacity(opacity));
        }
        Glyph::Motifs { gap, splits } => {
            scene.add(Path::rect(bar).filled(ink).opacity(opacity));
            let (first, last) = (splits[0].1, splits[splits.len() - 1].1);
            if first < last {
                let slide = part(first, last + gap);
                scene.add(
                    Path::line([(slide.left, bar.center().1), (slide.right, bar.center().1)])
                        .stroked(Ink::Paper, 1.0)
                        .dashed(true),
                );
            }
            let block = part(first, first + gap);
            if bar.width() > 8.0 {
                scene.add(Path::rect(block).filled(Ink::Paper));
                let ((x, y), half) = (block.center(), (block.width() / 2.0).max(4.0));
                scene.add(
                    Path::polygon([(x - half, y), (x, bar.top), (x + half, y), (x, bar.bottom)])
                        .filled(Ink::Paper)
                        .stroked(ink, 1.2),
                );
            }
        }
        _ => {
            let shape = pointed_bar(bar, copy > 0 && entry.orientation().is_reversed());
            let is_outlined = is_hollow(entry) && bar.width() > 4.0;
            scene.add(
                if is_outlined {
                    shape.filled(Ink::Paper).stroked(ink, 1.5)
                } else {
                    shape.filled(ink)
                }
                .opacity(opacity),
            );
        }
    }
}
