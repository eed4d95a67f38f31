//! The stretch of a cluster that stands for it: the highest score at +1 a match and −2 a mismatch,
//! then the shortest, then the one whose first copy starts first.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::ops::{Range, RangeInclusive};

/// The places and how many of them are mismatches, in O(m log m) for the m `mismatches`, which are all
/// those within `union`. For facing arms, the first copy starts first where the places end last.
pub(super) fn best_stretch(
    union: Range<i64>,
    mismatches: &[i64],
    lengths: RangeInclusive<i64>,
    is_reversed: bool,
) -> (Range<i64>, u32) {
    let (shortest, longest) = lengths.into_inner();
    let before = |place: i64| mismatches.partition_point(|&it| it < place) as i64;
    let score_up_to = |place: i64| place - 3 * before(place);
    // A stretch ends beside a mismatch or an end of the union, unless its length forbids that.
    let starts = || [union.start].into_iter().chain(mismatches.iter().map(|it| it + 1));
    let ends = || mismatches.iter().copied().chain([union.end]);
    let forced = [shortest, longest].into_iter().flat_map(|length| {
        starts()
            .map(move |start| start..start + length)
            .chain(ends().map(move |end| end - length..end))
    });

    // The starts that are far enough back and not too far, with rising scores.
    let (mut waiting, mut usable) = (starts().peekable(), VecDeque::<i64>::new());
    let free = ends().filter_map(|end| {
        while let Some(start) = waiting.next_if(|start| end - start >= shortest) {
            while usable.pop_back_if(|it| score_up_to(*it) >= score_up_to(start)).is_some() {}
            usable.push_back(start);
        }
        while usable.pop_front_if(|start| end - *start > longest).is_some() {}
        Some(*usable.front()?..end)
    });
    let merit = |it: &Range<i64>| {
        let earliness = if is_reversed { it.end } else { -it.start };
        (score_up_to(it.end) - score_up_to(it.start), Reverse(it.end - it.start), earliness)
    };
    let inside = forced.filter(|it| union.start <= it.start && it.end <= union.end);
    let best = inside.chain(free).max_by_key(merit).unwrap_or(union.clone());
    let count = before(best.end) - before(best.start);
    (best, count as u32)
}
