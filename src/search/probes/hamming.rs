//! Algorithm 2: the plain scan of one diagonal, which keeps its last k + 1 mismatches.
//!
//! ```text
//! k = 1     . . x . . x . . . x      the matches from all three starts take in two mismatches
//!           ^ ^ ^     |              at `end`; then the oldest mismatch is dropped
//!          starts    end
//! ```

use std::collections::VecDeque;
use std::ops::Range;

use super::distance::{Costs, Readings};
use super::event::Event;
use crate::search::Observer;
use crate::search::observer::{observe, tally};
use crate::sequence::{BOUNDARY, Code, Text};

pub(super) struct HammingScan<'a> {
    reference: &'a [Code],
    background: &'a Text,
    costs: &'a Costs,
    readings: &'a Readings,
    errors: u32,
    /// The rows and costs of the mismatches since the first open start.
    mismatches: VecDeque<(usize, u32)>,
}

impl<'a> HammingScan<'a> {
    pub(super) fn new(
        reference: &'a [Code],
        background: &'a Text,
        costs: &'a Costs,
        readings: &'a Readings,
        errors: u32,
    ) -> Self {
        Self { reference, background, costs, readings, errors, mismatches: VecDeque::new() }
    }

    /// Finds the longest match on the diagonal from each of `starts`.
    pub(super) fn scan(
        &mut self,
        diagonal: isize,
        starts: Range<usize>,
        reach: &mut [u32],
        observer: &mut impl Observer,
    ) {
        observe!(observer, Event::Diagonal { offset: diagonal });
        let last = (self.background.len() as isize - diagonal).clamp(0, reach.len() as isize);
        let rows = (-diagonal).max(starts.start as isize).min(last) as usize..last as usize;
        tally!(observer, 2 * rows.len());
        let (mut start, mut total) = (rows.start, 0);
        self.mismatches.clear();
        for end in rows.clone() {
            if start >= starts.end {
                return;
            }
            let letter = self.background.at(end.wrapping_add_signed(diagonal));
            if letter == BOUNDARY {
                self.close(start..end, end, reach, observer);
                self.mismatches.clear();
                (start, total) = (end + 1, 0);
                continue;
            }
            let cost = self.costs.of(self.reference[end], letter, self.readings);
            if cost > 0 {
                self.mismatches.push_back((end, cost));
                total += cost;
            }
            while total > self.errors
                && let Some(&(oldest, cost)) = self.mismatches.front()
            {
                self.close(start..oldest + 1, end, reach, observer);
                self.mismatches.pop_front();
                (start, total) = (oldest + 1, total - cost);
            }
        }
        self.close(start..rows.end, rows.end, reach, observer);
    }

    /// The matches from `starts` go no further than `end`.
    #[inline]
    fn close(
        &self,
        starts: Range<usize>,
        end: usize,
        reach: &mut [u32],
        observer: &mut impl Observer,
    ) {
        for start in starts {
            reach[start] = reach[start].max((end - start) as u32);
        }
        observe!(
            observer,
            Event::Stretch {
                end,
                mismatches: self.mismatches.iter().map(|it| it.0).collect(),
                reach: reach.to_vec(),
            }
        );
    }
}
