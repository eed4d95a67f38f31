//! Section 5: the plain scan for edit distance, by the diagonal method (Landau and Vishkin).
//!
//! For one start, the *frontier* of e errors is the furthest row that each diagonal reaches with
//! that many. The paper slides along matches with ancestor queries in a suffix tree. We need no
//! tree: a frontier never falls back when the start moves right, so each slide resumes where the
//! last one stopped, and costs amortized constant time.

use std::ops::Range;

use super::block::Block;
use super::distance::Readings;
use super::event::Event;
use crate::search::Observer;
use crate::search::observer::{observe, tally};
use crate::sequence::{Code, Text};

/// Stays below every row when errors are added to it.
const UNREACHED: isize = isize::MIN / 2;

pub(super) struct EditScan<'a> {
    reference: &'a [Code],
    background: &'a Text,
    readings: &'a Readings,
    records: Vec<Range<usize>>,
    errors: usize,
    /// One row of diagonals for each number of errors, with an unreached one at each end.
    frontiers: Vec<isize>,
}

impl<'a> EditScan<'a> {
    pub(super) fn new(
        reference: &'a [Code],
        background: &'a Text,
        readings: &'a Readings,
        errors: u32,
    ) -> Self {
        let errors = reference.len().min(errors as usize);
        Self {
            reference,
            background,
            readings,
            records: background.records().collect(),
            errors,
            frontiers: Vec::new(),
        }
    }

    /// Takes in every alignment that begins at one of the block's starts, on one of its diagonals.
    pub(super) fn scan(&mut self, block: &Block, reach: &mut [u32], observer: &mut impl Observer) {
        let Block { diagonals, starts } = block;
        let columns = diagonals.start + starts.start as isize..diagonals.end + starts.end as isize;
        let first = self.records.partition_point(|record| (record.end as isize) < columns.start);
        let end = self.records.partition_point(|record| (record.start as isize) < columns.end);
        for index in first..end {
            let record = self.records[index].start as isize..self.records[index].end as isize;
            let facing = (starts.start as isize).max(record.start - diagonals.end + 1)
                ..(starts.end as isize).min(record.end - diagonals.start + 1);
            let drift = self.errors as isize;
            let band = diagonals.start.max(record.start - facing.end) - drift
                ..diagonals.end.min(record.end - facing.start + 1) + drift;
            self.scan_record(record, band, facing, reach, observer);
        }
    }

    fn scan_record(
        &mut self,
        record: Range<isize>,
        band: Range<isize>,
        starts: Range<isize>,
        reach: &mut [u32],
        observer: &mut impl Observer,
    ) {
        let (width, rows) = (band.len() + 2, self.reference.len() as isize);
        self.frontiers.clear();
        self.frontiers.resize((self.errors + 1) * width, UNREACHED);
        let slot = |diagonal: isize| (diagonal - band.start + 1) as usize;
        for start in starts {
            // Each error lets an alignment drift one diagonal to the left of the record.
            let open = |errors: usize| {
                band.start.max(record.start - start - errors as isize)
                    ..band.end.min(record.end - start + 1)
            };
            let mut furthest = start;
            for errors in 0..=self.errors {
                let (below, frontier) = self.frontiers.split_at_mut(errors * width);
                let fewer = below.len().checked_sub(width).map(|level| &below[level..]);
                tally!(observer, 2 * open(errors).len());
                for diagonal in open(errors) {
                    let at = slot(diagonal);
                    // A replaced, a deleted or an inserted letter.
                    let by_error =
                        fewer.map_or(start, |it| (it[at] + 1).max(it[at + 1] + 1).max(it[at - 1]));
                    let last = rows.min(record.end - diagonal);
                    let mut row = by_error.max(frontier[at]).max(record.start - diagonal).min(last);
                    while row < last
                        && self.readings.agree(
                            self.reference[row as usize],
                            self.background.at((row + diagonal) as usize),
                        )
                    {
                        row += 1;
                    }
                    frontier[at] = row;
                    furthest = furthest.max(row);
                }
            }
            reach[start as usize] = reach[start as usize].max((furthest - start) as u32);
            observe!(
                observer,
                Event::Frontiers {
                    start: start as usize,
                    furthest: (self.frontiers.chunks(width).enumerate())
                        .filter_map(|(errors, frontier)| open(errors)
                            .map(|it| (frontier[slot(it)] as usize, it))
                            .max())
                        .collect(),
                    reach: reach.to_vec(),
                }
            );
        }
    }
}
