//! One diagonal, walked from mismatch to mismatch. Its places count from the two letters that it was
//! made from.
//!
//! ```text
//! K = 1    x . . . x . . . . . x . . . x      an *interval* reaches from one mismatch to the
//!            [---------------]                (K+1)-th next. If it is long enough for a window, it
//!                    [---------------]        is the union of the windows in it.
//! ```

use std::ops::Range;

use super::board::Board;
use super::query::NearPair;
use super::stretch::best_stretch;
use crate::index::Lap;
use crate::search::pairs::Pair;
use crate::sequence::{BOUNDARY, rings};

const OPEN: i64 = 1 << 40;

pub(super) struct Diagonal<'a> {
    board: &'a Board<'a>,
    /// Of the letters at place 0.
    first: usize,
    second: usize,
    laps: [&'a Lap; 2],
    /// Besides these bounds, it ends with either record.
    pub(super) places: Range<i64>,
    /// Whether it starts where facing arms meet.
    pub(super) starts_at_meeting: bool,
}

/// The nearest K + 1 mismatches on each side of a place, nearest first. The place itself counts as
/// on the right, and an end of the diagonal as any number of mismatches just beyond it.
#[derive(Default)]
pub(super) struct Surroundings {
    pub(super) left: Vec<i64>,
    pub(super) right: Vec<i64>,
}

impl<'a> Diagonal<'a> {
    /// The diagonal through two own letters. Each is read in one way only, so it is `None` for one
    /// of the two orders.
    pub(super) fn through(board: &'a Board<'a>, first: usize, second: usize) -> Option<Self> {
        let laps = [first, second].map(|it| board.unrolled.lap(it));
        let starts_at_meeting = laps[0].own == laps[1].own && board.orientation.is_reversed();
        let (between, window) =
            (second as i64 - first as i64 - 1, i64::from(board.query.min_length));
        let places = match laps.map(|lap| lap.ring_length().map(|it| it as i64)) {
            sizes if sizes.iter().flatten().any(|&size| size < window) => return None,
            // Arms on a ring meet at two opposite points. They are read from that in its first half.
            [Some(size), _] if starts_at_meeting => {
                let inner = between.rem_euclid(size);
                let twice_center =
                    (2 * (first - laps[0].own.start) as i64 + inner + 1) % (2 * size);
                (first != second && twice_center < size)
                    .then_some(-(inner / 2)..(size - inner) / 2)?
            }
            _ if between < 0 => return None,
            _ if starts_at_meeting => -(between / 2)..OPEN,
            [Some(a), Some(b)] => -(a.min(b) + window)..a.min(b) + window,
            _ => -OPEN..OPEN,
        };
        Some(Self { board, first, second, laps, places, starts_at_meeting })
    }

    /// The positions that are compared at a place.
    #[inline]
    fn facing(&self, place: i64) -> (usize, usize) {
        (
            (self.board.in_image(self.first) as i64 + place) as usize,
            (self.second as i64 + place) as usize,
        )
    }

    fn is_beyond(&self, place: i64) -> bool {
        let (a, b) = self.facing(place);
        !self.places.contains(&place)
            || self.board.text.at(a) == BOUNDARY
            || self.board.text.at(b) == BOUNDARY
    }

    /// The first mismatch from a place on.
    fn mismatch_from(&self, place: i64) -> i64 {
        let (a, b) = self.facing(place);
        self.places.end.min(place + self.board.rightward.between(a, b) as i64)
    }

    /// The last mismatch before a place.
    fn mismatch_before(&self, place: i64) -> i64 {
        let (a, b) = self.facing(place);
        self.places.start.max(place - self.board.leftward.between(a, b) as i64) - 1
    }

    pub(super) fn look_around(&self, place: i64, around: &mut Surroundings) {
        let count = self.board.query.mismatches as usize + 1;
        let onward =
            |&it: &i64| Some(if self.is_beyond(it) { it } else { self.mismatch_from(it + 1) });
        let back = |&it: &i64| Some(if self.is_beyond(it) { it } else { self.mismatch_before(it) });
        around.right.clear();
        around
            .right
            .extend(std::iter::successors(Some(self.mismatch_from(place)), onward).take(count));
        around.left.clear();
        around
            .left
            .extend(std::iter::successors(Some(self.mismatch_before(place)), back).take(count));
    }

    /// The union of the windows that hold a place.
    pub(super) fn windows_at(&self, place: i64, around: &mut Surroundings) -> Option<Range<i64>> {
        self.look_around(place, around);
        let intervals = around.intervals(self.board.query.min_length);
        intervals.filter(|it| it.contains(&place)).reduce(|a, b| b.start..a.end)
    }

    /// The union of the cluster that holds a place.
    pub(super) fn cluster_at(&self, place: i64, around: &mut Surroundings) -> Option<Range<i64>> {
        let mut union = self.windows_at(place, around)?;
        while let Some(more) =
            self.windows_at(union.start, around).filter(|it| it.start < union.start)
        {
            union.start = more.start;
        }
        while let Some(more) =
            self.windows_at(union.end - 1, around).filter(|it| it.end > union.end)
        {
            union.end = more.end;
        }
        Some(union)
    }

    /// Whether a cluster goes round and round two rings, and so has no first window.
    pub(super) fn is_endless(&self, union: &Range<i64>) -> bool {
        let size = self.longest();
        self.laps.iter().all(|lap| lap.is_ring)
            && !self.starts_at_meeting
            && union.start <= -size
            && union.end >= size
    }

    /// Nothing is longer than its ring.
    fn longest(&self) -> i64 {
        self.laps.iter().filter_map(|lap| lap.ring_length()).min().map_or(OPEN, |it| it as i64)
    }

    /// The row of a cluster, in the source's positions, if the bounds admit it.
    pub(super) fn row(&self, mut union: Range<i64>) -> Option<NearPair> {
        let Board { query, orientation, unrolled, .. } = *self.board;
        let is_endless = self.is_endless(&union);
        if is_endless {
            union = -self.longest()..self.longest();
        }
        let next = |&it: &i64| (it < union.end).then(|| self.mismatch_from(it + 1));
        let all = std::iter::successors(Some(self.mismatch_from(union.start)), next);
        let mismatches: Vec<i64> = all.filter(|&it| it < union.end).collect();
        let lengths = query.min_length.into()..=self.longest();
        let (places, mismatches) = match mismatches[..] {
            [] if is_endless => (0..self.longest(), 0),
            _ => best_stretch(union, &mismatches, lengths, orientation.is_reversed()),
        };
        let first = if orientation.is_reversed() {
            self.first as i64 + 1 - places.end
        } else {
            self.first as i64 + places.start
        };
        let [a, b] =
            [first, self.second as i64 + places.start].map(|it| unrolled.fold(it as usize) as u32);
        let length = (places.end - places.start) as u32;
        let pair = Pair { first: a.min(b), second: a.max(b), length, orientation };
        let has_wanted_gap = match self.laps[0].own == self.laps[1].own {
            true => query
                .gap
                .at(length)
                .contains(&rings::gap(&pair.copies(), self.laps[0].ring_length())),
            false => !query.gap.is_bounded(),
        };
        (has_wanted_gap && length <= query.max_length).then_some(NearPair { pair, mismatches })
    }
}

impl Surroundings {
    /// Those that are long enough for a window, from right to left.
    pub(super) fn intervals(&self, window: u32) -> impl Iterator<Item = Range<i64>> {
        let all =
            self.left.iter().zip(self.right.iter().rev()).map(|(&left, &right)| left + 1..right);
        all.filter(move |it| it.end - it.start >= window.into())
    }
}
