//! Occurrences that slide along letter by letter, as one row.

use crate::search::longest::Row;

/// `count` occurrences of `u v u` at consecutive starts, with `|u| = length`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Family {
    pub(crate) start: u32,
    pub(crate) length: u32,
    pub(crate) count: u32,
}

impl Family {
    /// Just past the last letter of the last occurrence.
    pub(crate) fn end(self, gap: usize) -> usize {
        (self.start + self.count - 1) as usize + 2 * self.length as usize + gap
    }

    pub(super) fn left_run_end(self) -> usize {
        (self.start + self.count - 1 + self.length) as usize
    }

    pub(super) fn right_run_start(self, gap: usize) -> usize {
        (self.start + self.length) as usize + gap
    }
}

impl Row for Family {
    fn identity(&self) -> u64 {
        self.start.into()
    }

    fn length(&self) -> u32 {
        self.length
    }
}

/// Where a family lies with respect to the last new letter that it reaches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Case {
    /// (a) The border is in the left run.
    LeftRoot,
    /// (b) The new letter is in the right run, or stops it.
    RightRoot,
    /// (c) The border is in the gap, and the right run reaches `r` letters past it.
    PastTheGap,
    /// (d) The border is in the gap, and the right run ends sooner: a quasi-square.
    QuasiSquare,
}
