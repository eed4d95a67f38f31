//! Characteristic strings (Maaß 2003): the shortest strings that occur in every target, and are
//! more than k errors from every substring of the background.
//!
//! 1. The first shortest target is the *reference*.
//! 2. [`Scan`] finds each start's *reach*: the longest string from there that is within k errors
//!    of the background. One letter more is specific (Lemma 7).
//! 3. [`shared_lengths`] finds how much from each start all targets have in common.
//! 4. [`select`] keeps the starts where the first fits within the second.
//!
//! For a reference of l letters, that takes O(‖T‖ + l·‖B‖) by Hamming distance and
//! O(‖T‖ + k·l·‖B‖) by edit distance.

mod block;
mod closest;
mod common;
mod distance;
mod edit;
mod edit_sieve;
mod event;
mod hamming;
mod hamming_sieve;
mod scan;
mod witness;

use std::ops::Range;

pub(crate) use self::closest::{Hit, closest};
pub(crate) use self::common::{longest_common, shared_lengths};
pub(crate) use self::distance::{Costs, Metric};
pub(crate) use self::event::Event;
pub(crate) use self::scan::{Scan, merge_reach};
pub(crate) use self::witness::witness;
use super::observer::observe;
use super::{Listed, Observer, Substring};
use crate::index::sorted_by_key;

/// Phase 1.
pub(crate) fn reference(targets: &[Range<usize>]) -> Option<Range<usize>> {
    targets.iter().min_by_key(|target| target.len()).cloned()
}

/// Phase 4: the shortest probes, or with `all` the shortest at every start. Shortest first.
pub(crate) fn select(
    reference_start: usize,
    reach: &[u32],
    shared: &[u32],
    min_length: u32,
    all: bool,
    limit: usize,
    observer: &mut impl Observer,
) -> Listed<Substring> {
    let candidates = reach.iter().zip(shared).zip(reference_start as u32..);
    let probes: Vec<Substring> = candidates
        .filter_map(|((&reach, &shared), start)| {
            let length = min_length.max(reach + 1);
            (length <= shared).then_some(Substring { start, length })
        })
        .collect();
    let probes = sorted_by_key(&probes, shared.len() + 1, |probe| probe.length);
    let listed = probes.partition_point(|probe| all || probe.length == probes[0].length);
    observe!(observer, Event::Selected { fitting: probes.clone(), listed });
    Listed::fairly(&probes[..listed], limit)
}
