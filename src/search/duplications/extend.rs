//! Grows a seed into an alignment.

use super::query::Duplication;
use crate::index::Unrolled;
use crate::search::align::{Board, MATCH, Op, Scoring, Wavefront};
use crate::search::pairs::Pair;
use crate::sequence::{BOUNDARY, Code, Orientation, Text, matches};

/// A long alignment is patient enough to leap a gap of about 80 letters.
const SCORING: Scoring = Scoring { penalty: 4, patience: [18, 400], price_of_patience: 5 };

pub(super) struct Extender<'a> {
    unrolled: &'a Unrolled<'a>,
    wavefront: Wavefront,
}

/// Both copies, each read away from the seed.
struct Outward<'a> {
    text: &'a Text,
    /// The first letter read of each, and the step to the next.
    readings: [(usize, isize); 2],
    orientation: Orientation,
    /// The most letters of each copy.
    room: [usize; 2],
    /// The most letters of both together, before facing arms meet.
    shared_room: usize,
    /// By this much the first copy must not catch up with the second, or the second with it.
    lead: [usize; 2],
}

impl Outward<'_> {
    #[inline(always)]
    fn letter(&self, copy: usize, offset: usize) -> Code {
        let (start, step) = self.readings[copy];
        self.text.at(start.wrapping_add_signed(step * offset as isize))
    }
}

impl Board for Outward<'_> {
    #[inline(always)]
    fn slide(&self, first: usize, second: usize) -> usize {
        let is_match = |it: &usize| {
            matches(self.letter(0, first + it), self.orientation.image(self.letter(1, second + it)))
        };
        if !is_match(&0) {
            return 0;
        }
        let most = (self.room[0] - first)
            .min(self.room[1] - second)
            .min((self.shared_room - first - second) / 2);
        (0..most).take_while(is_match).count()
    }

    #[inline(always)]
    fn has(&self, first: usize, second: usize) -> bool {
        let exists = |copy, count: usize| {
            count <= self.room[copy] && (count == 0 || self.letter(copy, count - 1) != BOUNDARY)
        };
        first + second <= self.shared_room
            && first.saturating_sub(second) < self.lead[0]
            && second.saturating_sub(first) < self.lead[1]
            && exists(0, first)
            && exists(1, second)
    }
}

impl<'a> Extender<'a> {
    pub(super) fn new(unrolled: &'a Unrolled<'a>) -> Self {
        Self { unrolled, wavefront: Wavefront::default() }
    }

    pub(super) fn work(&self) -> u64 {
        self.wavefront.work
    }

    pub(super) fn extend(&mut self, seed: Pair) -> Duplication {
        const OPEN: usize = usize::MAX / 4;
        let (text, orientation, length) =
            (&*self.unrolled.text, seed.orientation, seed.length as usize);
        let [a, b] = [seed.first, seed.second].map(|it| self.unrolled.unfold(it as usize));
        let laps = [a, b].map(|it| self.unrolled.lap(it));
        // How far the second starts after the first, and the first after the second round the ring.
        let apart = match laps[0].ring_length() {
            _ if laps[0] != laps[1] => [OPEN; 2],
            size => [b - a, size.map_or(OPEN, |size| size - (b - a))],
        };
        let mut room = laps.map(|lap| lap.ring_length().map_or(OPEN, |size| size - length));
        let mut side = |is_onward: bool| {
            let reading = |start: usize, is_onward| {
                if is_onward { (start + length, 1) } else { (start - 1, -1) }
            };
            let [ahead, behind] = if is_onward { apart } else { [apart[1], apart[0]] };
            let (shared_room, lead) = if orientation.is_reversed() {
                (ahead - length, [OPEN; 2])
            } else {
                (OPEN, [ahead, behind])
            };
            let readings =
                [reading(a, is_onward), reading(b, is_onward != orientation.is_reversed())];
            let cigar = self.wavefront.extend(
                &Outward { text, readings, orientation, room, shared_room, lead },
                SCORING,
                MATCH * length as i64,
            );
            room = [0, 1].map(|copy| room[copy] - cigar.lengths()[copy]);
            cigar
        };
        let (before, after) = (side(false).reversed(), side(true));
        let starts = [
            a - before.lengths()[0],
            b - if orientation.is_reversed() { &after } else { &before }.lengths()[1],
        ];
        let mut cigar = before;
        cigar.push(Op::Same, length);
        cigar.append(&after);
        let lengths = cigar.lengths();
        let cigar = cigar.with_gaps_leftmost(|first, second| {
            let second = if orientation.is_reversed() { lengths[1] - 1 - second } else { second };
            matches(text.at(starts[0] + first), orientation.image(text.at(starts[1] + second)))
        });
        let copies = [0, 1].map(|copy| {
            let start = self.unrolled.fold(starts[copy]);
            start..start + lengths[copy]
        });
        Duplication { copies, orientation, cigar }.in_order()
    }
}
