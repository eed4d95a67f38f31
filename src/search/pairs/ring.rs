//! Pairs on rings: the paper's search runs on the unrolled text, and each pair is kept only once.

use super::gap::{GapBound, GapBounds};
use super::query::{Pair, Query};
use crate::index::{Lap, Unrolled};
use crate::sequence::rings;

/// One letter shows whether a pair could grow leftward. A second copy may start half a ring after
/// the first, and be nearly as long as the ring.
pub(super) fn margins(ring_length: usize) -> [usize; 2] {
    [1, ring_length + ring_length / 2 + 2]
}

/// A query that finds every pair of `query` on the unrolled text, where a pair can be longer than
/// it is on the ring.
pub(super) fn loosened(query: &Query) -> Query {
    let min = query.gap.min.filter(|min| min.slope == 0 && min.constant >= 0);
    let max = query.gap.max.map(|max| GapBound { slope: max.slope.max(0), ..max });
    // A lower bound of some kind keeps the copies in one record.
    let min = min.or(query.gap.min.map(|_| GapBound::linear(0, -1)));
    Query { max_length: u32::MAX, gap: GapBounds { min, max }, ..query.clone() }
}

/// The pair as it is on the rings, with both starts among the own letters; or nothing if it is not
/// wanted, or is kept in another of its appearances.
pub(super) fn on_rings(unrolled: &Unrolled, query: &Query, pair: Pair) -> Option<Pair> {
    let laps = [pair.first, pair.second].map(|start| unrolled.lap(start as usize));
    let is_shared = laps[0] == laps[1];
    let Pair { first, second, length, .. } = match laps[0].ring_length() {
        Some(_) if is_shared => within_ring(laps[0], pair, query.gap.max.is_some())?,
        _ if is_shared => pair,
        _ => across_records(laps, pair)?,
    };
    let [a, b] = [laps[0].home(first as usize), laps[1].home(second as usize)].map(|it| it as u32);
    let pair = Pair { first: a.min(b), second: a.max(b), length, ..pair };
    let gap = rings::gap(&pair.copies(), laps[0].ring_length());
    let is_wanted = (query.min_length..=query.max_length).contains(&length)
        && (!is_shared || query.gap.at(length).contains(&gap));
    is_wanted.then_some(pair)
}

/// Either copy can come first. With an upper bound on the gap, the search only meets the order in
/// which the gap is shorter; without, the order of the starts is kept.
fn within_ring(lap: &Lap, mut pair: Pair, goes_by_gap: bool) -> Option<Pair> {
    let size = lap.own.len() as u32;
    if pair.orientation.is_reversed() {
        // Arms stop where they meet on the far side.
        let gap = pair.second - pair.first - pair.length;
        let length = pair.length.min(size.checked_sub(gap)? / 2);
        pair = Pair { first: pair.first + (pair.length - length), length, ..pair };
    } else if pair.length >= size {
        // The whole ring equals itself, turned.
        let is_first =
            pair.first as usize == lap.span.start && 2 * (pair.second - pair.first) <= size;
        return is_first.then_some(Pair {
            first: pair.first + 1,
            second: pair.second + 1,
            length: size,
            ..pair
        });
    }
    let twice_apart = 2 * u64::from(pair.second - pair.first);
    let is_in_order = lap.own.contains(&(pair.second as usize));
    let is_kept = if goes_by_gap && twice_apart != u64::from(size) {
        twice_apart < u64::from(size)
    } else {
        is_in_order
    };
    (is_kept && lap.own.contains(&(pair.first as usize))).then_some(pair)
}

fn across_records(laps: [&Lap; 2], mut pair: Pair) -> Option<Pair> {
    let shortest = laps.iter().filter_map(|lap| lap.ring_length()).min().unwrap_or(usize::MAX);
    if pair.length as usize > shortest {
        // Two rings that are alike all the way round have no start but the margin's.
        let is_endless =
            laps.iter().all(|lap| lap.is_ring) && pair.first as usize == laps[0].span.start;
        let (skipped, length) = (u32::from(is_endless), shortest as u32);
        let second = pair.second
            + if pair.orientation.is_reversed() { pair.length - skipped - length } else { skipped };
        pair = Pair { first: pair.first + skipped, second, length, ..pair };
    }
    (laps[0].own.contains(&(pair.first as usize)) && laps[1].own.contains(&(pair.second as usize)))
        .then_some(pair)
}
