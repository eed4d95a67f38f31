//! Aligns the letters around a place with an endlessly repeated unit, for as long as that pays.

use std::ops::Range;

use super::distance::Column;
use crate::search::align::{Board, Cigar, Op, Scoring, Wavefront};
use crate::sequence::{BOUNDARY, Code, Text, matches};

/// The first side is the text, and the second the unit.
struct Outward<'a> {
    text: &'a Text,
    /// The letters start here, or end here if they are read leftward.
    edge: usize,
    unit: &'a [Code],
    is_leftward: bool,
}

impl Outward<'_> {
    #[inline(always)]
    fn letter(&self, offset: usize) -> Code {
        self.text.at(if self.is_leftward { self.edge - 1 - offset } else { self.edge + offset })
    }
}

impl Board for Outward<'_> {
    #[inline(always)]
    fn slide(&self, first: usize, second: usize) -> usize {
        let last = self.unit.len() - 1;
        let mut phase =
            if second > last { (second as u32 % self.unit.len() as u32) as usize } else { second };
        let mut end = first;
        while matches(
            self.letter(end),
            self.unit[if self.is_leftward { last - phase } else { phase }],
        ) {
            (end, phase) = (end + 1, if phase == last { 0 } else { phase + 1 });
        }
        end - first
    }

    #[inline(always)]
    fn has(&self, first: usize, _: usize) -> bool {
        first == 0 || self.letter(first - 1) != BOUNDARY
    }
}

/// The alignment of `core`, which is empty or the unit itself, with the letters around it.
pub(super) struct Extension {
    pub(super) span: Range<usize>,
    first_phase: usize,
    cigar: Cigar,
}

impl Extension {
    pub(super) fn new(
        text: &Text,
        core: Range<usize>,
        unit: &[Code],
        penalty: i64,
        wavefront: &mut Wavefront,
    ) -> Self {
        let scoring = Scoring {
            penalty,
            patience: [4 * penalty + unit.len().min(150) as i64 / 6, 150],
            price_of_patience: 2,
        };
        let [left, right] = [(core.start, true), (core.end, false)].map(|(edge, is_leftward)| {
            wavefront.extend(&Outward { text, edge, unit, is_leftward }, scoring, 0)
        });
        let [letters, phases] = left.lengths();
        let span = core.start - letters..core.end + right.lengths()[0];
        let mut cigar = left.reversed();
        cigar.push(Op::Same, core.len());
        cigar.append(&right);
        Self { span, first_phase: phases.next_multiple_of(unit.len()) - phases, cigar }
    }

    /// With every gap leftmost, so that the copies' votes for it agree.
    pub(super) fn columns(&self, text: &Text, unit: &[Code]) -> Vec<Column> {
        let (mut position, mut phase) = (self.span.start, self.first_phase);
        let cigar = self.cigar.with_gaps_leftmost(|first, second| {
            matches(text.at(position + first), unit[(phase + second) % unit.len()])
        });
        let mut columns = Vec::with_capacity(self.span.len());
        for &(op, count) in cigar.runs() {
            let [letters, phases] = op.takes();
            for _ in 0..count {
                let letter = (letters > 0).then(|| text.at(position));
                columns.push(Column { phase: phase as u32, is_inserted: phases == 0, letter });
                position += letters;
                phase = if phase + phases == unit.len() { 0 } else { phase + phases };
            }
        }
        columns
    }
}
