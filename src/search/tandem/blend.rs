//! Exact runs, and imperfect arrays only where they tell more.

use super::array::{Array, Query};
use crate::sorting::SortCompactly;

/// A shorter array is better told by its exact runs, as microsatellite studies do.
const SHORTEST_IMPERFECT: usize = 50;
/// With a unit up to this long, that holds for twice the length.
const LONGEST_MICROSATELLITE_UNIT: u32 = 6;
/// An array is no more than its run if that is over this many tenths of it.
const TENTHS_IN_ONE_RUN: u32 = 7;
/// In a shorter array, a microsatellite of another unit is still counted.
const SHORTEST_SATELLITE: u32 = 1000;

pub(super) fn queries(query: &Query) -> [Query; 2] {
    let whole = Query { limit: usize::MAX, ..query.clone() };
    [
        Query { min_identity: 100.0, ..whole.clone() },
        Query { min_length: query.min_length.max(SHORTEST_IMPERFECT), ..whole },
    ]
}

/// Both lists and the result are in order of position. A run goes if half of it lies in an array.
pub(super) fn blended(runs: Vec<Array>, mut arrays: Vec<Array>) -> Vec<Array> {
    let from = |start: usize| runs.partition_point(|run| (run.start as usize) < start);
    let middle = |run: &Array| (run.start + run.length / 2) as usize;
    let mut is_kept = vec![true; runs.len()];
    arrays.retain(|array| {
        let span = array.span();
        let near = from(span.start.saturating_sub(span.len() / 2))..from(span.end);
        let inside = || near.clone().filter(|&index| span.contains(&middle(&runs[index])));
        let is_microsatellite = array.period <= LONGEST_MICROSATELLITE_UNIT
            && span.len() < 2 * SHORTEST_IMPERFECT
            && inside().next().is_some();
        let is_wanted = array.errors > 0
            && !is_microsatellite
            && inside().all(|index| runs[index].length / TENTHS_IN_ONE_RUN <= array.length / 10);
        if is_wanted {
            let is_own_matter = |run: &Array| {
                array.length < SHORTEST_SATELLITE
                    && run.period <= LONGEST_MICROSATELLITE_UNIT
                    && run.period != array.period
            };
            inside().for_each(|index| is_kept[index] &= is_own_matter(&runs[index]));
        }
        is_wanted
    });
    arrays.extend(runs.into_iter().zip(is_kept).filter(|it| it.1).map(|it| it.0));
    arrays.sort_compactly_by_key(|array| (array.start, array.period));
    arrays
}
