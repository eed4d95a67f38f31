//! Pairs whose gap has an upper bound, found without seeds.
//!
//! The further apart two copies start, the longer they must be for their gap to fit. So it is enough
//! to look at one place in each such length of a diagonal: O(n log n) looks for a constant bound.

use super::board::Board;
use super::diagonal::{Diagonal, Surroundings};
use super::query::{NearPair, Query};
use crate::index::Lap;
use crate::search::pairs::GapBound;
use crate::search::{Observer, Stage};
use crate::sorting::SortCompactly;

/// A length that no row falls short of, if its copies start this far apart or its arms have this
/// gap. `None` if there is no such row.
fn least_length(query: &Query, is_reversed: bool, distance: usize) -> Option<usize> {
    let max = query.gap.max?;
    let [constant, slope] =
        [max.constant, max.slope.max(0)].map(|it| it as f64 / GapBound::SCALE as f64);
    let (excess, rate) =
        (distance as f64 - constant, if is_reversed { slope } else { 1.0 + slope });
    let needed = if excess > 0.0 { excess / rate } else { 0.0 };
    (needed <= f64::from(query.max_length).min(1e9) + 1.0)
        .then(|| (needed as usize).max(query.min_length as usize))
}

/// The places to look at, outward from where arms meet, below `end`.
fn outward(query: &Query, end: usize) -> Vec<usize> {
    let next = |&place: &usize| Some(place + least_length(query, true, 2 * (place + 1))?);
    let first = least_length(query, true, 0).map(|length| length - 1);
    std::iter::successors(first, next).take_while(|&place| place < end).collect()
}

/// Each distance between direct copies, with the stride to look at its diagonal by.
fn strides(query: &Query, lap: &Lap) -> impl Iterator<Item = (usize, usize)> {
    let (size, farthest) =
        (lap.own.len(), if lap.is_ring { lap.own.len() / 2 } else { lap.own.len() });
    (1..=farthest).map_while(move |it| {
        Some((it, least_length(query, false, it).filter(|&length| length <= size)?))
    })
}

/// How many places the scan would look at.
pub(super) fn looks(board: &Board) -> f64 {
    let of_lap = |lap: &Lap| match board.orientation.is_reversed() {
        true => (2 * lap.own.len()) as f64 * outward(board.query, lap.own.len() / 2).len() as f64,
        false => {
            strides(board.query, lap).map(|(_, stride)| lap.own.len() as f64 / stride as f64).sum()
        }
    };
    board.unrolled.laps.iter().map(of_lap).sum()
}

pub(super) fn report(board: &Board, add: &mut dyn FnMut(NearPair), observer: &mut impl Observer) {
    let mut scan = Scan { board, add, around: Surroundings::default() };
    let total = board.unrolled.text.len() as f64;
    for lap in &board.unrolled.laps {
        let mut tell = |share: f64| {
            observer.progress(
                Stage::Searching,
                (lap.span.start as f64 + share * lap.span.len() as f64) / total,
            )
        };
        if board.orientation.is_reversed() {
            scan.facing(lap, &mut tell);
        } else {
            let (mut looks, all) =
                (0.0, strides(board.query, lap).map(|it| 1.0 / it.1 as f64).sum::<f64>());
            for (distance, stride) in strides(board.query, lap) {
                looks += 1.0 / stride as f64;
                tell(looks / all);
                scan.parallel(lap, distance, stride);
            }
        }
    }
}

struct Scan<'a> {
    board: &'a Board<'a>,
    add: &'a mut dyn FnMut(NearPair),
    around: Surroundings,
}

impl Scan<'_> {
    fn parallel(&mut self, lap: &Lap, distance: usize, stride: usize) {
        let size = lap.own.len();
        // Copies half a ring apart change places after half a turn.
        let turn = if lap.is_ring && 2 * distance == size { distance } else { size };
        let (mut offset, mut end) = (0, if lap.is_ring { turn } else { size - distance });
        while offset < end {
            let [a, b] = [offset, offset + distance].map(|it| lap.home(lap.own.start + it));
            let mut next = offset + stride;
            if self.board.may_lie_in_window(a.min(b), a.max(b))
                && let Some(diagonal) = Diagonal::through(self.board, a.min(b), a.max(b))
                && let Some(union) = diagonal.cluster_at(0, &mut self.around)
            {
                next = offset + union.end as usize;
                // A cluster that began before the origin must not be met again.
                end = end.min((turn as i64 + offset as i64 + union.start).max(0) as usize);
                diagonal.row(union).into_iter().for_each(&mut self.add);
            }
            offset = next;
        }
    }

    fn facing(&mut self, lap: &Lap, tell: &mut dyn FnMut(f64)) {
        let (own, size) = (&lap.own, lap.own.len());
        let near = outward(self.board.query, size / 2);
        for step in [1, 2] {
            // On a ring, the arms also come close to each other on the far side.
            let count = (size + 1).saturating_sub(step) / 2;
            let far = near
                .iter()
                .rev()
                .filter_map(|it| count.checked_sub(it + 1))
                .filter(|_| lap.is_ring);
            let mut places: Vec<usize> =
                near.iter().copied().chain(far).filter(|&it| it < count).collect();
            places.sort_compactly(Ord::cmp);
            for inner in own.clone() {
                if inner % 4096 == 0 {
                    tell(((step - 1) * size + inner - own.start) as f64 / (2 * size) as f64);
                }
                if !lap.is_ring || (2 * (inner - own.start) + step) % (2 * size) < size {
                    self.look_outward(lap, [inner, inner + step], &places);
                }
            }
        }
    }

    fn look_outward(&mut self, lap: &Lap, [first, second]: [usize; 2], places: &[usize]) {
        let mut done = 0;
        for &place in places {
            if first < lap.span.start + place || second + place >= lap.span.end {
                return;
            }
            let (first, second) = (lap.home(first - place), lap.home(second + place));
            if place >= done
                && self.board.may_lie_in_window(first, second)
                && let Some(diagonal) = Diagonal::through(self.board, first, second)
                && let Some(union) = diagonal.cluster_at(0, &mut self.around)
            {
                done = place + union.end as usize;
                diagonal.row(union).into_iter().for_each(&mut self.add);
            }
        }
    }
}
