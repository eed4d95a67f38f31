//! What is asked of this search, and what it answers.

use serde::{Deserialize, Serialize};

use crate::index::Method;
use crate::search::longest::Row;
use crate::search::pairs::{GapBounds, Pair};
use crate::sequence::Orientation;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct NearPair {
    pub(crate) pair: Pair,
    pub(crate) mismatches: u32,
}

impl Row for NearPair {
    fn identity(&self) -> u64 {
        self.pair.identity()
    }

    fn length(&self) -> u32 {
        self.pair.length
    }
}

#[derive(Clone)]
pub(crate) struct Query {
    /// The length of a window, above three times `mismatches`.
    pub(crate) min_length: u32,
    pub(crate) max_length: u32,
    /// The most in one window, at least 1.
    pub(crate) mismatches: u32,
    pub(crate) gap: GapBounds,
    pub(crate) orientations: Vec<Orientation>,
    pub(crate) limit: usize,
    pub(crate) method: Method,
}
