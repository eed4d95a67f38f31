//! Where the background holds a long string within the errors: the reason that it is no probe.
//!
//! Comparing letter by letter would cost the string's length at each place that resembles it, and
//! so be quadratic where a target is its own background. Jumping from error to error with longest
//! common extensions takes O(k) for each place (Landau and Vishkin 1989).

use std::ops::Range;

use super::closest::closest;
use super::distance::{Costs, Metric, Readings};
use super::scan::Scan;
use crate::index::Extensions;
use crate::sequence::{Code, Orientation, Text};

/// Up to this length, comparing letters is cheaper than an index.
const SHORT: usize = 256;

/// The start and distance of a closest hit within the scan's errors. By edit distance, that of a long
/// string takes ambiguous letters for errors.
pub(crate) fn witness(
    scan: &Scan,
    string: &[Code],
    text: &Text,
    records: &[Range<usize>],
) -> Option<(usize, u32)> {
    if string.len() <= SHORT {
        let hit = closest(scan, string, text, records, 0..scan.errors + 1)?;
        return Some((hit.span.start, hit.distance));
    }
    by_jumps(scan, string, text, records)
}

pub(super) fn by_jumps(
    scan: &Scan,
    string: &[Code],
    text: &Text,
    records: &[Range<usize>],
) -> Option<(usize, u32)> {
    let (mut best, mut bound) = (None, scan.errors + 1);
    for record in records.iter().filter(|it| it.len() + scan.errors as usize >= string.len()) {
        // Both strands are read from the record's end, so that a hit ends where it starts for people.
        for turn in [Orientation::Mirror, Orientation::Inverted]
            .into_iter()
            .take(1 + usize::from(scan.has_both_strands))
        {
            if bound == 0 {
                return best;
            }
            let mut both = Text::opened(string.len() + record.len() + 2);
            match turn {
                Orientation::Mirror => both.push_record(string.iter().rev().copied()),
                _ => both.push_record(string.iter().copied()),
            }
            both.push_record(text.codes(record.clone()).rev().map(|code| turn.image(code)));
            let board = Board {
                extensions: Extensions::new(&both, None),
                text: &both,
                rows: string.len(),
                columns: record.len(),
            };
            let found = match &scan.metric {
                Metric::Hamming(costs) => board.closest_window(costs, &scan.readings, bound),
                Metric::Edit => board.closest_end(bound),
            };
            if let Some((distance, end)) = found {
                (best, bound) = (Some((record.end - end.max(1), distance)), distance);
            }
        }
    }
    best
}

/// The string, which gives the rows, and after it one strand, which gives the columns.
struct Board<'a> {
    text: &'a Text,
    extensions: Extensions<'a>,
    rows: usize,
    columns: usize,
}

impl Board<'_> {
    /// The row where the match from this cell ends.
    fn jump(&self, row: usize, column: usize) -> usize {
        row + self.extensions.between(1 + row, self.rows + 2 + column)
    }

    /// The least distance below `bound`, and the column where that hit ends.
    fn closest_window(
        &self,
        costs: &Costs,
        readings: &Readings,
        bound: u32,
    ) -> Option<(u32, usize)> {
        let hit = |start: usize| {
            let (mut row, mut distance) = (self.jump(0, start), 0);
            while row < self.rows && distance < bound {
                distance += costs.of(
                    self.text.at(1 + row),
                    self.text.at(self.rows + 2 + start + row),
                    readings,
                );
                row = self.jump(row + 1, start + row + 1);
            }
            (distance < bound).then_some((distance, start + self.rows))
        };
        (0..(self.columns + 1).saturating_sub(self.rows)).filter_map(hit).min()
    }

    /// As [`closest_window`](Self::closest_window), by edit distance.
    fn closest_end(&self, bound: u32) -> Option<(u32, usize)> {
        const UNREACHED: i32 = -2;
        // For each diagonal from `-bound` on, the furthest row that so many errors reach.
        let (shift, rows, columns) = (bound as i32, self.rows as i32, self.columns as i32);
        let mut furthest: Vec<i32> =
            (-shift..=columns + 1).map(|it| if it < 0 { UNREACHED } else { -1 }).collect();
        for distance in 0..bound {
            let mut before = UNREACHED;
            for diagonal in -(distance as i32)..=columns {
                let index = (diagonal + shift) as usize;
                let by_deletion = if distance > 0 { furthest[index + 1] + 1 } else { 0 };
                let row = before.max(furthest[index] + 1).max(by_deletion).min(columns - diagonal);
                let row = self.jump(row as usize, (row + diagonal) as usize) as i32;
                if row == rows {
                    return Some((distance, (row + diagonal) as usize));
                }
                before = std::mem::replace(&mut furthest[index], row);
            }
        }
        None
    }
}
