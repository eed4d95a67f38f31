//! Characteristic strings (Maaß 2003): the shortest strings that occur in every target, and are
//! more than k errors from every substring of the background.
//!
//! 1. The first shortest target is the *reference*.
//! 2. [`Scan`] finds each start's *reach*: the longest string from there that is within k errors
//!    of the background. One letter more is specific (Lemma 7).
//! 3. [`shared_lengths`] finds how much from each start all targets have in common.
//! 4. A start has a probe where the first fits within the second, and [`select`] lists them.
//!
//! For a reference of l letters, that takes O(‖T‖ + l·‖B‖) by Hamming distance and
//! O(‖T‖ + k·l·‖B‖) by edit distance. Two steps are ours: a filter of seeds in front of the scan,
//! and a [`Census`] for probes that may miss some targets.

mod block;
mod census;
mod closest;
mod common;
mod distance;
mod edit;
mod edit_sieve;
mod event;
mod hamming;
mod hamming_sieve;
mod route;
mod scan;
mod seed_table;
mod seeds;
mod windows;
mod witness;

pub(crate) use self::census::Census;
pub(crate) use self::closest::{Hit, closest};
pub(crate) use self::common::{longest_common, shared_lengths};
pub(crate) use self::distance::{Costs, Metric, Readings};
pub(crate) use self::event::Event;
pub(crate) use self::route::Task;
pub(crate) use self::scan::Scan;
pub(crate) use self::witness::witness;
use super::observer::observe;
use super::{Listed, Observer, Substring};
use crate::index::sorted_by_key;

/// Of the probes that fit, one for each start: the shortest, or with `all` each. Shortest first.
pub(crate) fn select(
    fitting: &[Substring],
    all: bool,
    limit: usize,
    observer: &mut impl Observer,
) -> Listed<Substring> {
    let longest = fitting.iter().map(|probe| probe.length).max().unwrap_or(0);
    let probes = sorted_by_key(fitting, longest as usize + 1, |probe| probe.length);
    let listed = probes.partition_point(|probe| all || probe.length == probes[0].length);
    observe!(observer, Event::Selected { fitting: probes.clone(), listed });
    Listed::fairly(&probes[..listed], limit)
}
