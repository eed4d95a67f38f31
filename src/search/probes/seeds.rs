//! A lossless filter for Hamming distance, where no probe is shorter than some length.
//!
//! Then a reach below that length need not be known, and only the diagonals count on which a whole
//! window has at most k mismatches. Cut into k + e parts, such a window has e parts without any:
//!
//! ```text
//! k = 2, e = 2     ==== ==== .... ....      one pass for each choice of the exact parts
//!                  ==== .... ==== ....
//!                  ==== .... .... ====      and three more
//! ```
//!
//! A match is followed from its leftmost start only, as a maximal pair is, so a long one costs its
//! length k + 1 times and not once for each window.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::distance::Costs;
use super::scan::Scan;
use super::seed_table::SeedTable;
use super::windows::{Slider, Window, bits_of, marked};
use crate::search::{Observer, Stage};
use crate::sequence::{BOUNDARY, Text, matches};

/// Windows are looked up in batches, so that they wait for memory together.
const BATCH: usize = 256;
/// A window with more letters that stand for several is compared with all of the reference.
const MOST_SPELLED_OUT: u32 = 4;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Scheme {
    pub(super) width: usize,
    pub(super) mismatches: u32,
    pub(super) exact_parts: u32,
}

impl Scheme {
    /// One for each pass.
    fn masks(self) -> Vec<u64> {
        let parts = (self.mismatches + self.exact_parts) as usize;
        let up_to = |part: usize| if part == 0 { 0 } else { bits_of(self.width * part / parts) };
        let mut choices = vec![(0, 0)];
        for left_to_choose in (0..self.exact_parts as usize).rev() {
            let with_one_more = |(mask, next): (u64, usize)| {
                (next..parts - left_to_choose)
                    .map(move |part| (mask | (up_to(part + 1) ^ up_to(part)), part + 1))
            };
            choices = choices.into_iter().flat_map(with_one_more).collect();
        }
        choices.into_iter().map(|it| it.0).collect()
    }

    pub(super) fn pass_count(self) -> f64 {
        (1..=self.exact_parts)
            .fold(1.0, |count, it| count * f64::from(self.mismatches + it) / f64::from(it))
    }
}

pub(super) struct Filter<'a> {
    scan: &'a Scan,
    costs: &'a Costs,
    scheme: Scheme,
    reach: Vec<u32>,
    /// Windows and letters that were compared.
    work: u64,
    /// The most work to do.
    patience: u64,
}

impl<'a> Filter<'a> {
    pub(super) fn new(scan: &'a Scan, costs: &'a Costs, scheme: Scheme, patience: u64) -> Self {
        Self {
            scan,
            costs,
            scheme,
            reach: vec![scheme.width as u32 - 1; scan.reference.len()],
            work: 0,
            patience,
        }
    }

    /// The reach by some of the passes, raised to one less than the width. `None` if that takes too much
    /// work, as it can among many near copies.
    pub(super) fn reach(
        mut self,
        strands: &[&Text],
        passes: Range<usize>,
        observer: &mut impl Observer,
    ) -> Option<Vec<u32>> {
        let (masks, mut table) = (self.scheme.masks(), SeedTable::default());
        let (mut done, rounds) = (0.0, (passes.len() * strands.len()) as f64);
        for pass in passes {
            table.fill(&self.scan.reference, self.scheme.width, masks[pass]);
            for strand in strands {
                self.sweep(&table, &masks[..=pass], strand, &mut |share| {
                    observer.progress(Stage::Searching, (done + share) / rounds)
                })?;
                done += 1.0;
            }
        }
        let mut carried = 0u32;
        for reach in &mut self.reach {
            carried = carried.saturating_sub(1).max(*reach);
            *reach = carried;
        }
        Some(self.reach)
    }

    /// One pass over one strand. The last of `masks` is its own.
    fn sweep(
        &mut self,
        table: &SeedTable,
        masks: &[u64],
        strand: &Text,
        report: &mut dyn FnMut(f64),
    ) -> Option<()> {
        let Scheme { width, mismatches, .. } = self.scheme;
        let (mut slider, mut batch) = (Slider::new(width, &self.scan.readings), Vec::new());
        for first in (0..strand.len()).step_by(BATCH) {
            for last in first..strand.len().min(first + BATCH) {
                if !slider.take(strand.at(last), mismatches) {
                    continue;
                }
                let (letters, start) = (slider.letters, last + 1 - width);
                let window = Window { letters, start: start as u32, before: strand.at(start - 1) };
                if slider.open == 0 {
                    batch.push((window, table.alike(letters)));
                } else if slider.open.count_ones() <= MOST_SPELLED_OUT {
                    let readings = spelled_out(letters, 3 * slider.open);
                    batch.extend(
                        readings
                            .map(|letters| (Window { letters, ..window }, table.alike(letters))),
                    );
                } else if masks.len() == 1 {
                    self.compare(&table.windows, window, !slider.open, &[0], strand);
                }
            }
            // A loop without branches has all the buckets on their way from memory at once.
            let firsts =
                batch.iter().map(|it| table.windows.get(it.1.start).map_or(0, |first| first.start));
            std::hint::black_box(firsts.fold(0, u32::wrapping_add));
            for (window, bucket) in batch.drain(..) {
                let [lower, upper] = table.without(bucket, window.before);
                self.compare(lower, window, u64::MAX, masks, strand);
                self.compare(upper, window, u64::MAX, masks, strand);
            }
            if self.work > self.patience {
                return None;
            } else if first.is_multiple_of(1 << 16) {
                report(first as f64 / strand.len() as f64);
            }
        }
        Some(())
    }

    /// Follows each match that begins here, unless an earlier pass has.
    #[inline(always)]
    fn compare(
        &mut self,
        ours: &[Window],
        theirs: Window,
        known: u64,
        masks: &[u64],
        strand: &Text,
    ) {
        self.work += ours.len() as u64;
        for window in ours {
            let differing = marked(window.letters ^ theirs.letters) & known;
            if differing.count_ones() <= self.scheme.mismatches
                && !matches(window.before, theirs.before)
                && masks.iter().position(|mask| mask & differing == 0) == Some(masks.len() - 1)
            {
                self.follow(window.start as usize, strand, theirs.start as usize);
            }
        }
    }

    fn follow(&mut self, start: usize, strand: &Text, there: usize) {
        let Scan { reference, readings, errors, .. } = self.scan;
        let (mut length, mut total) = (0, 0);
        for &letter in &reference[start..] {
            let facing = strand.at(there + length);
            if !matches(letter, facing) {
                total += self.costs.of(letter, facing, readings);
                if total > *errors || facing == BOUNDARY {
                    break;
                }
            }
            length += 1;
        }
        self.work += length as u64;
        self.reach[start] = self.reach[start].max(length as u32);
    }
}

/// The letters with every choice of the `free` bits.
fn spelled_out(letters: u64, free: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(free), move |&bits| Some(bits.checked_sub(1)? & free))
        .map(move |bits| letters & !free | bits)
}
