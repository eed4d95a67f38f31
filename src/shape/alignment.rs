//! Two stretches with the alignment between them.

use std::ops::Range;

use crate::search::align::{Cigar, Op};
use crate::sequence::{Input, Orientation, matches, rings};

/// The alignment reads the first copy forward, and the second backward if it is reversed.
#[derive(Clone)]
pub(crate) struct Alignment {
    pub(crate) copies: [Range<usize>; 2],
    pub(crate) is_reversed: bool,
    pub(crate) cigar: Cigar,
}

impl Alignment {
    /// Two copies that are equal, or are taken to be as far as both go.
    pub(crate) fn exact(copies: [Range<usize>; 2], is_reversed: bool) -> Self {
        let ([first, second], mut cigar) = ([copies[0].len(), copies[1].len()], Cigar::default());
        cigar.push(Op::Same, first.min(second));
        cigar.push(
            if first > second { Op::OnlyFirst } else { Op::OnlySecond },
            first.abs_diff(second),
        );
        Self { copies, is_reversed, cigar }
    }

    /// Two copies of equal length, letter against letter.
    pub(crate) fn compared(
        copies: [Range<usize>; 2],
        orientation: Orientation,
        input: &Input,
    ) -> Self {
        let (mut cigar, mut second) = (Cigar::default(), input.codes(copies[1].clone()));
        for letter in input.codes(copies[0].clone()) {
            let facing = if orientation.is_reversed() { second.next_back() } else { second.next() };
            let is_same = facing.is_some_and(|it| matches(letter, orientation.image(it)));
            cigar.push(if is_same { Op::Same } else { Op::Differs }, 1);
        }
        Self { copies, is_reversed: orientation.is_reversed(), cigar }
    }

    /// The letters of a copy that lie these offsets into the alignment's reading of it.
    pub(crate) fn letters(&self, copy: usize, offsets: Range<usize>) -> Range<usize> {
        let Range { start, end } = self.copies[copy];
        if copy == 1 && self.is_reversed {
            end - offsets.end..end - offsets.start
        } else {
            start + offsets.start..start + offsets.end
        }
    }

    /// In parts of which neither side crosses an origin.
    pub(crate) fn split(self, input: &Input) -> Vec<Self> {
        let records = [0, 1].map(|copy| &input.record_at(self.copies[copy].start).span);
        // For each side, how many letters are read before the origin.
        let cuts = [0, 1].map(|copy| {
            let [before, after] =
                rings::pieces(records[copy], self.copies[copy].clone()).map(|it| it.len());
            if copy == 1 && self.is_reversed && after > 0 { after } else { before }
        });
        if cuts == self.copies.clone().map(|copy| copy.len()) {
            return vec![self];
        }
        let (mut parts, mut cigar, mut from, mut to) =
            (Vec::new(), Cigar::default(), [0; 2], [0; 2]);
        let mut close = |cigar: Cigar, from: [usize; 2], to: [usize; 2]| {
            let copies =
                [0, 1].map(|it| rings::folded(records[it], self.letters(it, from[it]..to[it])));
            parts.extend(copies.iter().all(|it| !it.is_empty()).then_some(Self {
                copies,
                cigar,
                ..self
            }));
        };
        for &(op, count) in self.cigar.runs() {
            let mut left = count as usize;
            while left > 0 {
                let ahead = [0, 1].map(|it| {
                    if op.takes()[it] > 0 && to[it] < cuts[it] {
                        cuts[it] - to[it]
                    } else {
                        usize::MAX
                    }
                });
                let taken = left.min(ahead[0]).min(ahead[1]);
                cigar.push(op, taken);
                (to, left) = ([0, 1].map(|it| to[it] + taken * op.takes()[it]), left - taken);
                if ahead.contains(&taken) {
                    close(std::mem::take(&mut cigar), std::mem::replace(&mut from, to), to);
                }
            }
        }
        close(cigar, from, to);
        parts
    }
}
