//! What is asked of this search, and what it answers.

use std::ops::{Range, RangeInclusive};

use crate::index::Method;
use crate::sequence::Code;

#[derive(Clone, Debug)]
pub(crate) struct SpacedArray {
    /// The consensus.
    pub(crate) repeat: Vec<Code>,
    /// Ascending. A copy may be one letter longer or shorter than the consensus.
    pub(crate) copies: Vec<Range<usize>>,
}

impl SpacedArray {
    pub(crate) fn span(&self) -> Range<usize> {
        self.copies[0].start..self.copies[self.copies.len() - 1].end
    }

    pub(crate) fn spacers(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        self.copies.windows(2).map(|pair| pair[0].end..pair[1].start)
    }
}

pub(crate) struct Query {
    pub(crate) min_copies: usize,
    /// Of a repeat.
    pub(crate) lengths: RangeInclusive<usize>,
    /// The lengths of a spacer.
    pub(crate) gaps: RangeInclusive<usize>,
    pub(crate) method: Method,
}
