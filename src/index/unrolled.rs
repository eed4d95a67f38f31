//! Rings laid out straight, so that a search for linear records can see across their origins.
//!
//! ```text
//! ring     A B C D E
//! lap  . E A B C D E A B .      its own letters, with margins that go on round the ring
//!          ^-------^
//! ```
//!
//! Everything on a ring then shows several times. A search keeps what starts among the own letters.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

use super::excerpt::Corpus;
use super::recurrence::{Cover, FARTHEST_NEARBY};
use super::suffix_tree::SuffixTree;
use crate::sequence::Text;
use crate::sequence::rings::NO_RINGS;

pub(crate) struct Unrolled<'a> {
    source: Corpus<'a>,
    pub(crate) text: Cow<'a, Text>,
    tree: OnceLock<SuffixTree>,
    /// One for each record.
    pub(crate) laps: Vec<Lap>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lap {
    /// With the margins, which only a ring has.
    pub(crate) span: Range<usize>,
    pub(crate) own: Range<usize>,
    /// Where the record starts in the source.
    origin: usize,
    pub(crate) is_ring: bool,
}

impl Lap {
    pub(crate) fn ring_length(&self) -> Option<usize> {
        self.is_ring.then_some(self.own.len())
    }

    /// The same letter among the own ones.
    #[inline]
    pub(crate) fn home(&self, position: usize) -> usize {
        if self.own.contains(&position) {
            return position;
        }
        let offset = position as i64 - self.own.start as i64;
        self.own.start + offset.rem_euclid(self.own.len() as i64) as usize
    }
}

impl<'a> Unrolled<'a> {
    /// `margins` gives the letters to put before and after a ring of some length. Without rings,
    /// this is the corpus itself.
    pub(crate) fn new(source: Corpus<'a>, margins: impl Fn(usize) -> [usize; 2]) -> Self {
        let mut unrolled = (!source.rings.is_empty()).then(|| Text::opened(source.text.len()));
        let lap = |record: Range<usize>| {
            let is_ring = source.rings.at(record.start).is_some();
            let [before, after] = if is_ring { margins(record.len()) } else { [0; 2] };
            let start = unrolled.as_ref().map_or(record.start, Text::len);
            let own = start + before..start + before + record.len();
            if let Some(text) = &mut unrolled {
                let round = source.text.codes(record.clone()).cycle();
                let skipped = before.next_multiple_of(record.len()) - before;
                text.push_record(round.skip(skipped).take(before + record.len() + after));
            }
            Lap { span: start..own.end + after, own, origin: record.start, is_ring }
        };
        let laps = source.text.records().map(lap).collect();
        let text = unrolled.map_or(Cow::Borrowed(source.text), Cow::Owned);
        Self { source, text, tree: OnceLock::new(), laps }
    }

    pub(crate) fn corpus(&self) -> Corpus<'_> {
        let tree = if self.has_rings() { &self.tree } else { self.source.tree };
        Corpus { text: &self.text, tree, rings: &NO_RINGS }
    }

    pub(crate) fn has_rings(&self) -> bool {
        !self.source.rings.is_empty()
    }

    #[inline]
    pub(crate) fn lap(&self, position: usize) -> &Lap {
        &self.laps[self.laps.partition_point(|lap| lap.span.start <= position).saturating_sub(1)]
    }

    /// Where a letter is in the source.
    pub(crate) fn fold(&self, position: usize) -> usize {
        let lap = self.lap(position);
        lap.origin + (lap.home(position) - lap.own.start)
    }

    /// Where a letter of the source is among the own letters.
    pub(crate) fn unfold(&self, position: usize) -> usize {
        let lap = &self.laps[self.laps.partition_point(|lap| lap.origin <= position) - 1];
        lap.own.start + (position - lap.origin)
    }

    /// A cover of repeats of `min_length` letters or more. Each margin repeats its ring, which
    /// would cover everything, so `make` is given the least margins that show all it looks at.
    pub(crate) fn cover(&self, min_length: usize, make: impl FnOnce(&Text) -> Cover) -> Cover {
        if !self.has_rings() {
            return make(&self.text);
        }
        let short = Self::new(self.source, |length| {
            [0, (min_length + FARTHEST_NEARBY as usize).min(2 * length)]
        });
        let mut cover = Cover::empty(&self.text);
        for run in make(&short.text).runs() {
            let home = self.unfold(short.fold(run.start));
            let Lap { span, own, .. } = self.lap(home);
            for turn in -4..=4 {
                let start = home as i64 + turn * own.len() as i64;
                let clipped =
                    |position: i64| position.clamp(span.start as i64, span.end as i64) as usize;
                if turn == 0 || self.lap(home).is_ring {
                    cover.add(clipped(start)..clipped(start + run.len() as i64));
                }
            }
        }
        cover
    }
}
