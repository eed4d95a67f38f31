//! The stretch of the input that is in view.

use std::ops::Range;

use crate::sequence::Input;
use crate::shape::Entry;

/// Closer than this shows nothing new.
const FEWEST_LETTERS: f64 = 10.0;

/// In positions of the input's text. Letter `p` lies between `p` and `p + 1`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Viewport {
    pub(crate) start: f64,
    pub(crate) end: f64,
}

impl Viewport {
    pub(crate) fn of(span: Range<usize>) -> Self {
        Self { start: span.start as f64, end: span.end as f64 }
    }

    pub(crate) fn whole(input: &Input) -> Self {
        Self::of(1..input.text.len() - 1)
    }

    /// The span with some room on both sides.
    pub(crate) fn around(span: Range<usize>) -> Self {
        let room = (span.len() as f64 * 0.25).max(12.0);
        Self { start: span.start as f64 - room, end: span.end as f64 + room }
    }

    pub(crate) fn span(self) -> f64 {
        self.end - self.start
    }

    /// The nearest view that lies within the input.
    pub(crate) fn within(self, input: &Input) -> Self {
        let whole = Self::whole(input);
        let span = self.span().max(FEWEST_LETTERS).min(whole.span());
        let start =
            (self.start.midpoint(self.end) - span / 2.0).min(whole.end - span).max(whole.start);
        Self { start, end: start + span }
    }

    /// Keeps the point at `share` of the width in place.
    pub(crate) fn zoomed(self, factor: f64, share: f64) -> Self {
        let span = (self.span() / factor).max(FEWEST_LETTERS.min(self.span()));
        let start = self.start + share * (self.span() - span);
        Self { start, end: start + span }
    }

    pub(crate) fn shifted(self, letters: f64) -> Self {
        Self { start: self.start + letters, end: self.end + letters }
    }

    pub(crate) fn centered_on(self, position: f64) -> Self {
        self.shifted(position - self.start.midpoint(self.end))
    }

    /// The letters that are more than half in view.
    pub(crate) fn letters(self) -> Range<usize> {
        self.start.round() as usize..self.end.round() as usize
    }

    /// The letters that are in view at all.
    pub(crate) fn touched(self) -> Range<usize> {
        self.start as usize..(self.end - 1e-6).ceil() as usize
    }

    pub(crate) fn shows(self, span: &Range<usize>) -> bool {
        (span.start as f64) < self.end && self.start < span.end as f64
    }
}

impl Entry {
    pub(crate) fn is_in(&self, view: Viewport) -> bool {
        // A plain loop, since this is asked of every entry in every frame of a drag.
        if let Some([first, second]) = self.plain_copies() {
            return view.shows(&first) || view.shows(&second);
        }
        for copy in 0..self.starts.len() {
            let [before, after] = self.split(copy, self.run(copy));
            if view.shows(&before) || !after.is_empty() && view.shows(&after) {
                return true;
            }
        }
        false
    }
}
