//! The steps that this search reports to an observer. Its lesson is told from these.

use std::ops::Range;

use crate::search::Substring;

#[derive(Clone, Debug)]
pub(crate) enum Event {
    /// The reference faces the background so that its letter 0 meets letter `offset`.
    Diagonal { offset: isize },
    /// The matches from some starts all stop at `end`, counted from 0 in the reference. `mismatches`
    /// are those from the first start on, and `reach` is the array after the update.
    Stretch { end: usize, mismatches: Vec<usize>, reach: Vec<u32> },
    /// For one start and each number of errors: the furthest row and its diagonal.
    Frontiers { start: usize, furthest: Vec<(usize, isize)>, reach: Vec<u32> },
    /// One target's matching statistics, and the least of them over all targets so far.
    Statistics { record: Range<usize>, lengths: Vec<u32>, shared: Vec<u32> },
    /// The specific strings that all targets share, shortest first, and how many of them are listed.
    Selected { fitting: Vec<Substring>, listed: usize },
}
