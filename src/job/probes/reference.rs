//! Where the letters of the reference are in the input. It is the records that supply probes, with a
//! boundary between them, and each ring goes on past its origin.

use std::ops::Range;

use crate::index::Unrolled;
use crate::sequence::{BOUNDARY, Code};

#[derive(Clone, Debug)]
pub(super) struct Reference {
    /// Where each record begins in the reference, and its span in the input.
    pieces: Vec<(usize, Range<usize>)>,
}

impl Reference {
    /// With its letters. `records` ascend.
    pub(super) fn new(
        unrolled: &Unrolled,
        records: impl Iterator<Item = usize>,
    ) -> (Self, Vec<Code>) {
        let (mut pieces, mut codes) = (Vec::new(), Vec::new());
        for lap in records.map(|record| &unrolled.laps[record]) {
            codes.extend((!pieces.is_empty()).then_some(BOUNDARY));
            let start = unrolled.fold(lap.own.start);
            pieces.push((codes.len(), start..start + lap.own.len()));
            codes.extend(unrolled.text.codes(lap.span.clone()));
        }
        (Self { pieces }, codes)
    }

    /// Leaves no length at a start past an origin, and none that goes round its ring more than once.
    pub(super) fn confine(&self, lengths: &mut [u32]) {
        let mut end = lengths.len();
        for (first, record) in self.pieces.iter().rev() {
            let (own, beyond) = lengths[*first..end].split_at_mut(record.len());
            own.iter_mut().for_each(|length| *length = (record.len() as u32).min(*length));
            beyond.fill(0);
            end = *first;
        }
    }

    /// The position in the input.
    pub(super) fn place(&self, start: usize) -> usize {
        let (first, record) = &self.pieces[self.pieces.partition_point(|it| it.0 <= start) - 1];
        record.start + (start - first)
    }

    /// The record at a position of the input, and its starts in the reference.
    pub(super) fn record_at(&self, position: usize) -> (Range<usize>, Range<usize>) {
        let after = self.pieces.partition_point(|it| it.1.start <= position);
        let (first, record) = &self.pieces[after.saturating_sub(1)];
        (record.clone(), *first..first + record.len())
    }

    /// The reverse of [`place`](Self::place).
    pub(super) fn start(&self, position: usize) -> usize {
        let (record, starts) = self.record_at(position);
        starts.start + (position - record.start)
    }
}
