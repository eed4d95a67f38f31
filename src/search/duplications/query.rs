//! What is asked of this search, and what it answers.

use std::ops::Range;

use crate::index::Method;
use crate::search::align::Cigar;
use crate::search::pairs::GapBounds;
use crate::sequence::{Orientation, Rings, rings};

pub(crate) struct Query {
    /// In columns of the alignment.
    pub(crate) min_length: usize,
    /// As a percentage.
    pub(crate) min_identity: f64,
    pub(crate) gap: GapBounds,
    pub(crate) orientations: Vec<Orientation>,
    pub(crate) seed_length: u32,
    pub(crate) limit: usize,
    pub(crate) method: Method,
}

#[derive(Clone, Debug)]
pub(crate) struct Duplication {
    pub(crate) copies: [Range<usize>; 2],
    pub(crate) orientation: Orientation,
    /// Reads the first copy forward, and the second on its own strand.
    pub(crate) cigar: Cigar,
}

impl Duplication {
    /// The tandem array that it is, if its copies overlap.
    pub(super) fn as_array(&self, rings: &Rings) -> Option<Range<usize>> {
        let [first, second] = &self.copies;
        let turn =
            rings.at(first.start).filter(|ring| ring.contains(&second.start)).map(Range::len);
        match turn {
            _ if self.orientation != Orientation::Direct => None,
            _ if first.contains(&second.start) => Some(first.start..second.end.max(first.end)),
            Some(turn) if second.contains(&(first.start + turn)) => {
                Some(second.start..first.end + turn)
            }
            _ => None,
        }
    }

    /// The stretches that are long and alike enough, each with the copy that starts first in front.
    pub(super) fn parts(&self, query: &Query, rings: &Rings) -> Vec<Self> {
        let part = |(before, cigar): ([usize; 2], Cigar)| {
            let lengths = cigar.lengths();
            let copies = [0, 1].map(|copy| {
                let Range { start, end } = self.copies[copy];
                let is_backward = copy == 1 && self.orientation.is_reversed();
                let from = if is_backward {
                    end - before[copy] - lengths[copy]
                } else {
                    start + before[copy]
                };
                let span = from..from + lengths[copy];
                rings.at(start).map_or(span.clone(), |ring| rings::folded(ring, span))
            });
            Self { copies, cigar, ..*self }.in_order()
        };
        self.cigar.stretches(query.min_identity, query.min_length).into_iter().map(part).collect()
    }

    pub(super) fn in_order(self) -> Self {
        let [first, second] = self.copies.clone();
        if first.start <= second.start {
            return self;
        }
        let cigar = self.cigar.swapped();
        Self {
            copies: [second, first],
            cigar: if self.orientation.is_reversed() { cigar.reversed() } else { cigar },
            ..self
        }
    }
}
