//! Keeps the longest rows up to a limit, and tells the search which lengths are still wanted.

use crate::sorting::SortCompactly;
use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

/// Rows that carry their letters stop at this many letters in all.
pub(crate) const MOST_LETTERS_LISTED: u64 = 50_000_000;

/// Rows in their final order.
#[derive(Serialize, Deserialize)]
pub(crate) struct Listed<T> {
    pub(crate) rows: Vec<T>,
    /// Why they are not all, if more exist.
    pub(crate) cut: Option<Cut>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Cut {
    Rows,
    /// So many rows have the last length that the search did not look at them all.
    RowsAmidTies,
    Letters,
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

impl<T> Listed<T> {
    /// The longest of rows that are all at hand, in order of position. `key` gives a row's length
    /// and what tells it from others of that length.
    pub(crate) fn longest(mut rows: Vec<T>, limit: usize, key: impl Fn(&T) -> (u32, u64)) -> Self {
        let cut = (rows.len() > limit).then(|| {
            let merit = |row: &T| (Reverse(key(row).0), lot(key(row).1));
            let mut merits: Vec<_> = rows.iter().map(merit).collect();
            merits.sort_compactly(Ord::cmp);
            let last = merits[limit - 1];
            rows.retain(|row| merit(row) <= last);
            Cut::Rows
        });
        rows.sort_compactly_by_key(|row| Reverse(key(row).0));
        rows.truncate(limit);
        Self { rows, cut }
    }

    /// Cuts where the letters that the rows spell out pass their limit. One row always fits.
    pub(crate) fn within_letters(mut self, letters_of: impl Fn(&T) -> u32) -> Self {
        let mut letters = 0;
        let beyond = self.rows.iter().position(|row| {
            letters += u64::from(letters_of(row));
            letters > MOST_LETTERS_LISTED
        });
        if let Some(fitting) = beyond.map(|it| it.max(1)).filter(|&it| it < self.rows.len()) {
            self.rows.truncate(fitting);
            self.cut = Some(Cut::Letters);
        }
        self
    }
}

impl Listed<Substring> {
    /// The first rows, up to the limits on rows and on letters. One row always fits.
    pub(crate) fn first(ordered: impl IntoIterator<Item = Substring>, limit: usize) -> Self {
        let (mut rows, mut letters) = (Vec::new(), 0);
        for row in ordered {
            letters += u64::from(row.length);
            if rows.len() == limit {
                return Self { rows, cut: Some(Cut::Rows) };
            } else if letters > MOST_LETTERS_LISTED && !rows.is_empty() {
                return Self { rows, cut: Some(Cut::Letters) };
            }
            rows.push(row);
        }
        Self { rows, cut: None }
    }

    /// As [`first`](Self::first), but rows of the last length draw lots.
    pub(crate) fn fairly(ordered: &[Substring], limit: usize) -> Self {
        let mut listed = Self::first(ordered.iter().copied(), limit);
        if let (Some(last), Some(_)) = (listed.rows.last(), listed.cut) {
            let sure = listed.rows.partition_point(|row| row.length != last.length);
            let mut tied: Vec<Substring> = ordered[sure..]
                .iter()
                .copied()
                .take_while(|row| row.length == last.length)
                .collect();
            let places = listed.rows.len() - sure;
            tied.sort_compactly_by_key(|row| lot(row.start.into()));
            tied[..places].sort_compactly(Ord::cmp);
            listed.rows[sure..].copy_from_slice(&tied[..places]);
        }
        listed
    }
}

/// A number that looks random and depends on the row alone (the finalizer of SplitMix64). Cutting
/// ties by position, or by the order in which a method meets them, would show one part of the
/// input as richer in repeats than it is.
fn lot(identity: u64) -> u64 {
    let mixed = (identity ^ identity >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ mixed >> 31
}

/// A row whose own order breaks ties of length.
pub(crate) trait Row: Ord + Copy {
    /// Tells it from most rows of its length.
    fn identity(&self) -> u64;
    fn length(&self) -> u32;
}

impl<T: Row> Listed<T> {
    /// The longest rows of several parts of one search, each of which was cut at the same limit.
    pub(crate) fn joined(parts: Vec<Self>, limit: usize) -> Self {
        let (mut all, mut is_cut, mut unseen_length) = (Longest::new(0, limit), false, None);
        for Self { rows, cut } in parts {
            is_cut |= cut.is_some();
            unseen_length = unseen_length
                .max(rows.last().filter(|_| cut == Some(Cut::RowsAmidTies)).map(Row::length));
            rows.into_iter().for_each(|row| all.push(row));
        }
        let Self { rows, cut } = all.finish();
        let has_unseen_ties =
            unseen_length.is_some() && rows.last().map(Row::length) == unseen_length;
        Self {
            rows,
            cut: if has_unseen_ties {
                Some(Cut::RowsAmidTies)
            } else {
                cut.or(is_cut.then_some(Cut::Rows))
            },
        }
    }
}

pub(super) struct Longest<T> {
    rows: Vec<T>,
    /// One more than the limit: the extra row proves that the list was cut.
    kept: usize,
    floor: u32,
    /// Once the list is full: the row to beat, and how many rows of its length have been seen.
    last: Option<(T, u64)>,
    /// How much more it takes before it gives up.
    patience: u64,
}

/// Ties can be quadratic in number. Past this many, or ten for each row kept, no more are sought.
const MOST_TIES: u64 = 1_000_000;
/// A tie costs this many times less patience than a longer row.
const TIES_FOR_A_ROW: u64 = 8;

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
                LEAST_PATIENCE
                    .max(u64::from(MOST_REFILLS).saturating_mul(limit as u64))
                    .saturating_mul(TIES_FOR_A_ROW)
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
            last: None,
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
        if let Some((last, ties)) = self.last.as_mut().filter(|it| it.0.length() == row.length()) {
            (*ties, self.patience) = (*ties + 1, self.patience.saturating_sub(1));
            if *ties > MOST_TIES.max(10 * self.kept as u64) {
                self.floor = row.length() + 1;
            }
            if merit(&row) > merit(last) {
                return;
            }
        } else {
            self.patience = self.patience.saturating_sub(TIES_FOR_A_ROW);
        }
        self.rows.push(row);
        if self.rows.len() / 2 >= self.kept {
            self.trim();
        }
    }

    fn trim(&mut self) {
        self.rows.select_compactly(self.kept, |a, b| merit(a).cmp(&merit(b)));
        let last = self.rows[self.kept - 1];
        let ties = match self.last {
            Some((before, ties)) if before.length() == last.length() => ties,
            _ => self.rows.iter().filter(|row| row.length() == last.length()).count() as u64,
        };
        self.rows.truncate(self.kept);
        self.last = Some((last, ties));
        self.floor = if self.patience == 0 { u32::MAX } else { self.floor.max(last.length()) };
    }

    pub(super) fn finish(mut self) -> Listed<T> {
        let is_cut = self.rows.len() >= self.kept;
        if is_cut {
            self.rows.select_compactly(self.kept, |a, b| merit(a).cmp(&merit(b)));
            self.rows.truncate(self.kept - 1);
        }
        self.rows.sort_compactly_by_key(|row| (Reverse(row.length()), *row));
        let has_unseen_ties = self.rows.last().is_some_and(|row| row.length() < self.floor);
        let cut = is_cut.then_some(if has_unseen_ties { Cut::RowsAmidTies } else { Cut::Rows });
        Listed { rows: self.rows, cut }
    }
}

/// The least goes first.
fn merit<T: Row>(row: &T) -> (Reverse<u32>, u64, T) {
    (Reverse(row.length()), lot(row.identity()), *row)
}
