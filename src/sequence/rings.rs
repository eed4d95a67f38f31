//! Circular records, on which letter 1 follows the last.
//!
//! A stretch across the origin is written as a span that starts in its record and runs on past the
//! record's end. No other span does that, so no flag is needed to tell.

use std::ops::Range;

/// The spans of the records that are searched as rings, ascending.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rings(pub(crate) Vec<Range<usize>>);

pub(crate) static NO_RINGS: Rings = Rings(Vec::new());

impl Rings {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn at(&self, position: usize) -> Option<&Range<usize>> {
        self.0
            .get(self.0.partition_point(|ring| ring.end <= position))
            .filter(|it| it.start <= position)
    }
}

/// The same letters, with a start that lies in the record.
#[inline]
pub(crate) fn folded(record: &Range<usize>, span: Range<usize>) -> Range<usize> {
    if span.start < record.end {
        return span;
    }
    let start = record.start + (span.start - record.start) % record.len();
    start..start + span.len()
}

/// The letters before the origin, and those after it, which are mostly none.
#[inline]
pub(crate) fn pieces(record: &Range<usize>, span: Range<usize>) -> [Range<usize>; 2] {
    let beyond = span.end.saturating_sub(record.end);
    [span.start..span.end - beyond, record.start..record.start + beyond]
}

/// The letters between two copies in one record, negative where they overlap. On a ring, the
/// shorter way round counts.
pub(crate) fn gap([first, second]: &[Range<usize>; 2], ring_length: Option<usize>) -> i64 {
    let onward = second.start as i64 - first.end as i64;
    ring_length
        .map_or(onward, |length| onward.min((first.start + length) as i64 - second.end as i64))
}
