//! Phase 2: the reach of every start of the reference.
//!
//! On diagonal d, letter i of the reference faces letter i + d of the background. The paper's plain
//! scans visit every diagonal. In front of each stands a SIMD sieve that only asks whether a
//! diagonal *may* beat the reach known so far, and passes those that may to the plain scan. A sieve
//! never writes a reach itself, and errs only by passing too much.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::block::Block;
use super::distance::{Metric, Readings};
use super::edit::EditScan;
use super::edit_sieve::EditSieve;
use super::hamming::HammingScan;
use super::hamming_sieve::HammingSieve;
use crate::index::{MatchingIndex, Method};
use crate::search::{Observer, Stage};
use crate::sequence::{Code, Orientation, Text};

/// Few enough diagonals that a sieve's rows stay in the first-level cache.
const BLOCK: usize = 2048;
/// The sieves count in bytes.
const MOST_SIEVED_ERRORS: u32 = 127;

/// All that a thread or worker needs, besides its part of the background.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Scan {
    pub(crate) reference: Vec<Code>,
    pub(crate) errors: u32,
    pub(crate) metric: Metric,
    pub(crate) readings: Readings,
    pub(crate) has_both_strands: bool,
    /// A reach below this may come out longer than it is, but still below this.
    pub(crate) min_length: u32,
    pub(crate) method: Method,
}

impl Scan {
    /// Cuts the background into about `count` parts that can be scanned apart. Where a record is
    /// cut, the parts overlap by more than any match is long.
    pub(super) fn split(&self, text: &Text, records: &[Range<usize>], count: usize) -> Vec<Text> {
        let overlap = self.reference.len() + self.errors as usize;
        let size = records.iter().map(Range::len).sum::<usize>().div_ceil(count).max(overlap);
        let mut parts = Vec::new();
        let mut room = 0;
        for record in records {
            let mut start = record.start;
            while start < record.end {
                if room == 0 {
                    parts.push(Text::opened(size + overlap));
                    room = size;
                }
                let end = record.end.min(start + room + overlap);
                if let Some(part) = parts.last_mut() {
                    part.push_record(text.codes(start..end));
                }
                let taken = if end == record.end { end - start } else { room };
                (start, room) = (start + taken, room.saturating_sub(taken));
            }
        }
        parts
    }

    /// The reach against one part of the background.
    pub(super) fn reach(&self, part: &Text, observer: &mut impl Observer) -> Vec<u32> {
        let mut reach = vec![0; self.reference.len()];
        let reverse = self.has_both_strands.then(|| part.image(Orientation::Inverted));
        let strands: Vec<&Text> = [part].into_iter().chain(&reverse).collect();
        for (index, background) in strands.iter().enumerate() {
            let share_at = |share: f64| (index as f64 + share) / strands.len() as f64;
            self.scan_strand(background, &mut reach, observer, share_at);
        }
        reach
    }

    /// Whether only equal letters count, so that the reach is the matching statistics.
    pub(super) fn is_exact(&self) -> bool {
        let has_no_errors = match &self.metric {
            Metric::Hamming(costs) => costs.smallest() > self.errors,
            Metric::Edit => self.errors == 0,
        };
        has_no_errors && self.readings.0.is_empty() && self.method != Method::Paper
    }

    pub(super) fn is_sieved(&self) -> bool {
        self.method != Method::Paper && self.errors <= MOST_SIEVED_ERRORS
    }

    fn scan_strand(
        &self,
        background: &Text,
        reach: &mut [u32],
        observer: &mut impl Observer,
        share_at: impl Fn(f64) -> f64,
    ) {
        let (reference, readings, errors) = (&self.reference[..], &self.readings, self.errors);
        if self.is_exact() {
            observer.progress(Stage::Searching, share_at(0.0));
            return merge_reach(
                reach,
                &MatchingIndex::of_record(reference).statistics(background.all().rev())[1..],
            );
        }
        let (rows, columns) = (reference.len() as isize, background.len() as isize);
        let blocks = (2 - rows..columns - 1).step_by(BLOCK).map(|first| {
            let diagonals = first..(columns - 1).min(first + BLOCK as isize);
            let starts = (1 - diagonals.end).max(0) as usize..rows.min(columns - first) as usize;
            let share = share_at((first + rows) as f64 / (rows + columns) as f64);
            (share, Block { diagonals, starts })
        });
        let is_sieved = self.is_sieved();
        match &self.metric {
            Metric::Hamming(costs) => {
                let mut plain = HammingScan::new(reference, background, costs, readings, errors);
                let mut sieve = HammingSieve::new(reference, background, costs, readings, errors)
                    .filter(|_| is_sieved);
                for (share, block) in blocks {
                    observer.progress(Stage::Searching, share);
                    let mut scan = |diagonal, starts, reach: &mut [u32]| {
                        plain.scan(diagonal, starts, reach, observer)
                    };
                    match &mut sieve {
                        Some(sieve) => sieve.sift(&block, reach, scan),
                        None => block
                            .diagonals
                            .for_each(|diagonal| scan(diagonal, block.starts.clone(), reach)),
                    }
                }
            }
            Metric::Edit => {
                let mut plain = EditScan::new(reference, background, readings, errors);
                let mut sieve =
                    is_sieved.then(|| EditSieve::new(reference, background, readings, errors));
                for (share, block) in blocks {
                    observer.progress(Stage::Searching, share);
                    let passed = match &mut sieve {
                        Some(sieve) => sieve.sift(&block, reach),
                        None => vec![block],
                    };
                    passed.iter().for_each(|band| plain.scan(band, reach, observer));
                }
            }
        }
    }

    /// The reach against a whole background is the longest against any of its parts.
    pub(crate) fn merged(&self, parts: impl IntoIterator<Item = Vec<u32>>) -> Vec<u32> {
        let mut reach = vec![0; self.reference.len()];
        parts.into_iter().for_each(|part| merge_reach(&mut reach, &part));
        reach
    }
}

fn merge_reach(reach: &mut [u32], of_part: &[u32]) {
    reach.iter_mut().zip(of_part).for_each(|(reach, &other)| *reach = other.max(*reach));
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::super::witness::by_jumps;
    use super::super::{Costs, closest};
    use super::*;
    use crate::search::Unobserved;
    use crate::sequence::{complement, matches};

    fn case() -> impl Strategy<Value = (Scan, Text)> {
        let metric = prop_oneof![Just(Metric::Edit), Just(Metric::Hamming(Costs::UNIT))];
        (vec(16..20u32, 1..12), vec(vec(16..20u32, 1..90), 1..4), 0..3u32, metric).prop_map(
            |(reference, records, errors, metric)| {
                let mut text = Text::opened(0);
                records.into_iter().for_each(|record| text.push_record(record));
                (
                    Scan {
                        reference,
                        errors,
                        metric,
                        readings: Readings::default(),
                        min_length: 1,
                        has_both_strands: true,
                        method: Method::Auto,
                    },
                    text,
                )
            },
        )
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn the_parts_of_a_background_reach_as_far_as_the_whole(
            (scan, text) in case(),
            count in 1..9usize,
        ) {
            let parts = scan.split(&text, &text.records().collect::<Vec<_>>(), count);
            let reach = scan.merged(parts.iter().map(|part| scan.reach(part, &mut Unobserved)));
            prop_assert!(parts.len() <= count);
            prop_assert_eq!(reach, scan.reach(&text, &mut Unobserved));
        }

        #[test]
        fn jumping_finds_as_close_a_hit_as_comparing((scan, text) in case()) {
            let (string, records) = (&scan.reference, text.records().collect::<Vec<_>>());
            let distance = |records: &[Range<usize>]| {
                closest(&scan, string, &text, records, 0..scan.errors + 1).map(|hit| hit.distance)
            };
            let found = by_jumps(&scan, string, &text, &records);
            prop_assert_eq!(found.map(|it| it.1), distance(&records));
            if let Some((start, errors)) = found {
                let record = records.iter().find(|record| record.contains(&start)).unwrap();
                let around = start..record.end.min(start + string.len() + errors as usize);
                prop_assert_eq!(distance(&[around]), Some(errors));
            }
        }

        #[test]
        fn the_closest_hit_is_a_true_alignment_and_none_is_closer((scan, text) in case()) {
            let (probe, records) = (&scan.reference, text.records().collect::<Vec<_>>());
            let is_within = |errors| {
                Scan { errors, ..scan.clone() }.reach(&text, &mut Unobserved)[0] as usize
                    == probe.len()
            };
            let hit = closest(&scan, probe, &text, &records, 0..u32::MAX);
            prop_assert_eq!(
                hit.as_ref().map(|hit| hit.distance),
                (0..20).find(|&errors| is_within(errors))
            );
            if let Some(hit) = hit {
                let mut letters: Vec<Code> = text.codes(hit.span).collect();
                if hit.is_reverse {
                    letters = letters.into_iter().rev().map(complement).collect();
                }
                let errors = hit
                    .columns
                    .iter()
                    .filter(|(a, b)| !a.zip(*b).is_some_and(|(a, b)| matches(a, b)));
                prop_assert_eq!(errors.count(), hit.distance as usize);
                prop_assert_eq!(
                    &hit.columns.iter().filter_map(|it| it.0).collect::<Vec<_>>(),
                    probe
                );
                prop_assert_eq!(
                    hit.columns.iter().filter_map(|it| it.1).collect::<Vec<_>>(),
                    letters
                );
            }
        }
    }
}
