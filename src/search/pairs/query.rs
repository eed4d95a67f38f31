//! What is asked of this search, and what it answers.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::gap::GapBounds;
use crate::index::Method;
use crate::search::longest::Row;
use crate::sequence::Orientation;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Pair {
    pub(crate) first: u32,
    pub(crate) second: u32,
    pub(crate) length: u32,
    pub(crate) orientation: Orientation,
}

impl Pair {
    pub(crate) fn copies(self) -> [Range<usize>; 2] {
        [self.first, self.second].map(|start| start as usize..(start + self.length) as usize)
    }
}

impl Row for Pair {
    fn identity(&self) -> u64 {
        u64::from(self.first) << 32 | u64::from(self.second)
    }

    fn length(&self) -> u32 {
        self.length
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Query {
    pub(crate) min_length: u32,
    pub(crate) max_length: u32,
    pub(crate) gap: GapBounds,
    pub(crate) orientations: Vec<Orientation>,
    /// Whether pairs that could grow leftward count too. Direct pairs only.
    pub(crate) is_right_maximal: bool,
    pub(crate) limit: usize,
    pub(crate) method: Method,
}
