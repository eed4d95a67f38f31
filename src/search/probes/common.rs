//! Algorithm 1: the substrings that all records have in common, in linear time.

use std::ops::Range;

use super::event::Event;
use crate::index::{MatchingIndex, sorted_by_key};
use crate::search::observer::{observe, tally};
use crate::search::{Listed, Observer, Stage, Substring};
use crate::sequence::{Code, Text, complement, is_solid};

/// For each start of the reference, the length of the longest string that all `others` hold. Each of
/// them is one or more records of `text`.
pub(crate) fn shared_lengths(
    reference: &[Code],
    text: &Text,
    others: &[&[Range<usize>]],
    has_both_strands: bool,
    observer: &mut impl Observer,
) -> Vec<u32> {
    let mut shared = vec![0; reference.len()];
    let mut solid = 0;
    for (length, &code) in shared.iter_mut().zip(reference).rev() {
        solid = if is_solid(code) { solid + 1 } else { 0 };
        *length = solid;
    }
    if others.is_empty() {
        return shared;
    }
    observer.progress(Stage::Indexing, 0.0);
    let index = MatchingIndex::of_record(reference);
    for (done, records) in others.iter().enumerate() {
        observer.progress(Stage::Searching, done as f64 / others.len() as f64);
        tally!(observer, records.iter().map(Range::len).sum::<usize>() + reference.len());
        let mut backward = Text::opened(0);
        for record in *records {
            backward.push_record(text.codes(record.clone()).rev());
            if has_both_strands {
                backward.push_record(text.codes(record.clone()).map(complement));
            }
        }
        let lengths = &index.statistics(backward.all())[1..=reference.len()];
        shared.iter_mut().zip(lengths).for_each(|(shared, &length)| *shared = length.min(*shared));
        observe!(
            observer,
            Event::Statistics {
                record: records[0].clone(),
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
