//! The unit of work of the scans and their sieves.

use std::ops::Range;

/// Consecutive diagonals, and the starts at which any of them faces a letter.
#[derive(Clone)]
pub(super) struct Block {
    pub(super) diagonals: Range<isize>,
    pub(super) starts: Range<usize>,
}
