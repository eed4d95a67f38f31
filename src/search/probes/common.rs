//! Algorithm 1: the substrings that all records have in common, in linear time.

use std::ops::Range;

use super::event::Event;
use crate::index::{MatchingIndex, sorted_by_key};
use crate::search::observer::{observe, tally};
use crate::search::{Listed, Observer, Stage, Substring};
use crate::sequence::{Text, complement, is_solid};

/// For each start of the reference, the length of the longest string that every record holds.
pub(crate) fn shared_lengths(
    text: &Text,
    reference: Range<usize>,
    records: &[Range<usize>],
    has_both_strands: bool,
    observer: &mut impl Observer,
) -> Vec<u32> {
    let mut shared = vec![0; reference.len()];
    let mut solid = 0;
    for (length, code) in shared.iter_mut().zip(text.codes(reference.clone())).rev() {
        solid = if is_solid(code) { solid + 1 } else { 0 };
        *length = solid;
    }
    if records.len() == 1 {
        return shared;
    }
    observer.progress(Stage::Indexing, 0.0);
    let index = MatchingIndex::new(&text.codes(reference.start - 1..reference.end + 1).collect());
    for (done, record) in records.iter().filter(|&record| *record != reference).enumerate() {
        observer.progress(Stage::Searching, done as f64 / records.len() as f64);
        tally!(observer, record.len() + reference.len());
        let mut statistics = index.statistics(text.codes(record.clone()).rev());
        if has_both_strands {
            let on_reverse = index.statistics(text.codes(record.clone()).map(complement));
            statistics
                .iter_mut()
                .zip(on_reverse)
                .for_each(|(length, other)| *length = other.max(*length));
        }
        let lengths = &statistics[1..=reference.len()];
        shared.iter_mut().zip(lengths).for_each(|(shared, &length)| *shared = length.min(*shared));
        observe!(
            observer,
            Event::Statistics {
                record: record.clone(),
                lengths: lengths.to_vec(),
                shared: shared.clone()
            }
        );
    }
    shared
}

/// The longest common strings, or with `all` the longest at every start. Longest first.
pub(crate) fn longest_common(
    reference_start: usize,
    shared: &[u32],
    all: bool,
    limit: usize,
) -> Listed<Substring> {
    let shortest = if all { 1 } else { shared.iter().copied().fold(1, u32::max) };
    let starts = shared.iter().zip(reference_start as u32..).filter(|it| *it.0 >= shortest);
    let common: Vec<Substring> =
        starts.map(|(&length, start)| Substring { start, length }).collect();
    Listed::fairly(
        &sorted_by_key(&common, shared.len(), |it| shared.len() as u32 - it.length),
        limit,
    )
}
