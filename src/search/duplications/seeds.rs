//! The seeds, and which of them belong to an alignment already.

use std::ops::Range;

use super::query::Duplication;
use crate::search::pairs::Pair;
use crate::sequence::{Orientation, Rings, rings};

pub(super) struct Seeds<'a> {
    /// Longest first.
    pairs: Vec<Pair>,
    /// The middle of each first copy above the seed's index, ascending.
    by_position: Vec<u64>,
    is_claimed: Vec<bool>,
    rings: &'a Rings,
    /// How many seeds were passed over.
    pub(super) work: u64,
}

/// How far into a span a letter lies, if it does.
fn offset_in(span: &Range<usize>, position: usize, rings: &Rings) -> Option<usize> {
    if span.contains(&position) && (rings.is_empty() || rings.at(span.start) == rings.at(position))
    {
        return Some(position - span.start);
    }
    let turned = position + rings.at(span.start).filter(|ring| ring.contains(&position))?.len();
    span.contains(&turned).then(|| turned - span.start)
}

/// Whether the inner span has at most a tenth outside at each end.
pub(crate) fn mostly_holds(outer: &Range<usize>, inner: &Range<usize>, rings: &Rings) -> bool {
    let holds = |position| offset_in(outer, at_home(inner.start, position, rings), rings).is_some();
    holds(inner.start + inner.len() / 10) && holds(inner.end - 1 - inner.len() / 10)
}

/// A position counted on from `start`, which may have passed the origin.
pub(crate) fn at_home(start: usize, position: usize, rings: &Rings) -> usize {
    rings.at(start).map_or(position, |ring| rings::folded(ring, position..position).start)
}

fn middles(pair: Pair, rings: &Rings) -> [usize; 2] {
    pair.copies().map(|copy| at_home(copy.start, copy.start + copy.len() / 2, rings))
}

impl<'a> Seeds<'a> {
    pub(super) fn new(pairs: Vec<Pair>, rings: &'a Rings) -> Self {
        let mut by_position: Vec<u64> = pairs
            .iter()
            .zip(0..)
            .map(|(&it, index)| (middles(it, rings)[0] as u64) << 32 | index)
            .collect();
        by_position.sort_unstable();
        Self { is_claimed: vec![false; pairs.len()], pairs, by_position, rings, work: 0 }
    }

    pub(super) fn len(&self) -> usize {
        self.pairs.len()
    }

    pub(super) fn unclaimed(&self, index: usize) -> Option<Pair> {
        (!self.is_claimed[index]).then(|| self.pairs[index])
    }

    /// The free seeds with one copy in each span, with how far into the spans they lie.
    fn within(&mut self, spans: &[Range<usize>; 2]) -> Vec<(usize, [usize; 2])> {
        let mut found = Vec::new();
        // Only across an origin can a seed's first copy lie in the second span.
        for near in 0..if self.rings.is_empty() { 1 } else { 2 } {
            let span = &spans[near];
            for piece in self
                .rings
                .at(span.start)
                .map_or([span.clone(), 0..0], |ring| rings::pieces(ring, span.clone()))
            {
                let [from, to] = [piece.start, piece.end]
                    .map(|edge| self.by_position.partition_point(|it| (it >> 32) < edge as u64));
                self.work += (to - from) as u64;
                for index in self.by_position[from..to]
                    .iter()
                    .map(|&it| it as u32 as usize)
                    .filter(|&it| !self.is_claimed[it])
                {
                    let middles = middles(self.pairs[index], self.rings);
                    if let [Some(a), Some(b)] =
                        [0, 1].map(|it| offset_in(&spans[it], middles[it ^ near], self.rings))
                    {
                        found.push((index, [a, b]));
                    }
                }
            }
        }
        found
    }

    /// Takes the seeds of one orientation, or of any, that have one copy in each span.
    pub(super) fn claim(&mut self, spans: &[Range<usize>; 2], orientation: Option<Orientation>) {
        for (index, _) in self.within(spans) {
            self.is_claimed[index] |=
                orientation.is_none_or(|it| it == self.pairs[index].orientation);
        }
    }

    /// Takes the seeds on the diagonals that an alignment passes, since they would only find it again.
    pub(super) fn claim_along(&mut self, whole: &Duplication) {
        let (mut drift, mut band) = (0, (0, 0));
        for &(op, count) in whole.cigar.runs() {
            drift += i64::from(count) * (op.takes()[1] as i64 - op.takes()[0] as i64);
            band = (drift.min(band.0), drift.max(band.1));
        }
        for (index, [a, b]) in self.within(&whole.copies) {
            let b = if whole.orientation.is_reversed() { whole.copies[1].len() - 1 - b } else { b };
            self.is_claimed[index] |= self.pairs[index].orientation == whole.orientation
                && (band.0 - 1..=band.1 + 1).contains(&(b as i64 - a as i64));
        }
    }

    pub(super) fn closest_within(&mut self, array: &Range<usize>) -> Option<Pair> {
        let inside = self.within(&[array.clone(), array.clone()]).into_iter();
        let direct = inside.filter(|it| self.pairs[it.0].orientation == Orientation::Direct);
        // A microsatellite inside the unit is closer, but its seeds are short.
        let candidates: Vec<_> = direct.collect();
        let longest = candidates.iter().map(|it| self.pairs[it.0].length).max()?;
        let long = candidates.into_iter().filter(|it| 2 * self.pairs[it.0].length >= longest);
        long.min_by_key(|&(index, [a, b])| (a.abs_diff(b), index)).map(|it| self.pairs[it.0])
    }
}
