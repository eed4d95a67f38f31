//! Keeps the longest rows up to a limit, and tells the search which lengths are still wanted.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

/// Rows that carry their letters stop at this many letters in all.
pub(crate) const MOST_LETTERS_LISTED: u64 = 50_000_000;

/// Rows in their final order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Listed<T> {
    pub(crate) rows: Vec<T>,
    /// Whether more rows exist.
    pub(crate) is_cut: bool,
}

/// A row that is one stretch of letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Substring {
    pub(crate) start: u32,
    pub(crate) length: u32,
}

impl Substring {
    pub(crate) fn span(self) -> std::ops::Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }
}

impl Listed<Substring> {
    /// The first rows, up to the limits on rows and on letters. One row always fits.
    pub(crate) fn first(ordered: impl IntoIterator<Item = Substring>, limit: usize) -> Self {
        let (mut rows, mut letters) = (Vec::new(), 0);
        for row in ordered {
            letters += u64::from(row.length);
            if rows.len() == limit || letters > MOST_LETTERS_LISTED && !rows.is_empty() {
                return Self { rows, is_cut: true };
            }
            rows.push(row);
        }
        Self { rows, is_cut: false }
    }
}

/// A row whose own order breaks ties of length.
pub(super) trait Row: Ord + Copy {
    fn start(&self) -> u32;
    fn length(&self) -> u32;
}

pub(super) struct Longest<T> {
    rows: Vec<T>,
    /// One more than the limit: the extra row proves that the list was cut.
    kept: usize,
    floor: u32,
    /// How many more rows it takes before it gives up.
    patience: u64,
}

/// A search that meets short rows first fills the list anew for each length. One that does so more
/// often than this is given up, and the last length of the list is found by bisection.
const MOST_REFILLS: u32 = 24;
/// No search is given up before it has found this many rows.
const LEAST_PATIENCE: u64 = 1_000_000;

impl<T: Row> Longest<T> {
    /// The longest rows of a search that can be run again with a higher minimum length.
    pub(super) fn of(
        min_length: u32,
        limit: usize,
        mut search: impl FnMut(Self) -> Self,
    ) -> Listed<T> {
        // The list ends on a length of at least `low`, and below `high`.
        let (mut low, mut high, mut floor) = (min_length, u32::MAX, min_length);
        loop {
            let is_narrow = high - low <= MOST_REFILLS;
            let patience = if is_narrow {
                u64::MAX
            } else {
                LEAST_PATIENCE.max(u64::from(MOST_REFILLS) * limit as u64)
            };
            let found = search(Self { patience, ..Self::new(floor, limit) });
            if found.floor == u32::MAX {
                low = found.rows[found.kept - 1].length();
            } else if floor == low || found.rows.len() >= found.kept {
                return found.finish();
            } else {
                high = floor;
            }
            floor = if high - low <= MOST_REFILLS { low } else { low.midpoint(high).min(2 * low) };
        }
    }

    pub(super) fn new(min_length: u32, limit: usize) -> Self {
        Self {
            rows: Vec::new(),
            kept: limit.saturating_add(1),
            floor: min_length,
            patience: u64::MAX,
        }
    }

    /// The shortest length that can still make the list.
    #[inline]
    pub(super) fn floor(&self) -> u32 {
        self.floor
    }

    #[inline]
    pub(super) fn push(&mut self, row: T) {
        if row.length() < self.floor {
            return;
        }
        self.rows.push(row);
        self.patience = self.patience.saturating_sub(1);
        if self.rows.len() / 2 >= self.kept {
            self.keep(self.kept);
            self.floor =
                if self.patience == 0 { u32::MAX } else { self.rows[self.kept - 1].length() + 1 };
        }
    }

    pub(super) fn finish(mut self) -> Listed<T> {
        let is_cut = self.rows.len() >= self.kept;
        if is_cut {
            self.keep(self.kept - 1);
        }
        self.sort(0);
        Listed { rows: self.rows, is_cut }
    }

    /// Ties are cut by a scrambled position. Cutting them from the right would show the left end of
    /// the input as richer in repeats than it is.
    fn keep(&mut self, count: usize) {
        self.sort(0x9e37_79b9);
        self.rows.truncate(count);
    }

    fn sort(&mut self, scramble: u32) {
        self.rows.sort_unstable_by_key(|row| {
            (Reverse(row.length()), row.start().wrapping_mul(scramble), *row)
        });
    }
}
