//! Positions to pixels, and round numbers to mark them with.

use std::ops::Range;

use super::Viewport;
use crate::sequence::wording::grouped;

/// Lays a viewport along a stretch of pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scale {
    pub(crate) view: Viewport,
    pub(crate) from: f32,
    pub(crate) to: f32,
}

impl Scale {
    pub(crate) fn per_letter(self) -> f32 {
        (f64::from(self.to - self.from) / self.view.span()) as f32
    }

    pub(crate) fn pixel(self, position: f64) -> f32 {
        self.from
            + ((position - self.view.start) / self.view.span() * f64::from(self.to - self.from))
                as f32
    }

    pub(crate) fn position(self, pixel: f32) -> f64 {
        self.view.start + f64::from((pixel - self.from) / (self.to - self.from)) * self.view.span()
    }

    pub(super) fn middle_of(self, position: usize) -> f32 {
        self.pixel(position as f64 + 0.5)
    }

    /// The two ends of a span. Ends that are far off screen are drawn in to just beyond the edge.
    pub(super) fn ends(self, span: &Range<usize>) -> (f32, f32) {
        let drawn_in =
            |position: usize| self.pixel(position as f64).max(self.from - 20.0).min(self.to + 20.0);
        (drawn_in(span.start), drawn_in(span.end))
    }
}

/// The multiples within `range` of the smallest round step that is at least `least_step`.
pub(crate) fn ticks(range: Range<usize>, least_step: f64) -> (impl Iterator<Item = usize>, usize) {
    let steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
    let step = steps.into_iter().find(|&step| step as f64 >= least_step).unwrap_or(1_000_000_000);
    ((range.start.next_multiple_of(step)..range.end).step_by(step), step)
}

/// A length or position to the precision of `step`: `1.5 Mb`, `20 kb`, `1,250`.
pub(super) fn rounded(number: usize, step: usize, is_dna: bool) -> String {
    let unit = if is_dna { "b" } else { "" };
    match (number, step) {
        (1_000_000.., 100_000..) => match number / 100_000 % 10 {
            0 => format!("{} M{unit}", number / 1_000_000),
            tenths => format!("{}.{tenths} M{unit}", number / 1_000_000),
        },
        (1000.., 1000..) => format!("{} k{unit}", grouped(number / 1000)),
        _ => grouped(number),
    }
}
