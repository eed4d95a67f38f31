//! Where the pairs go: into a list, or one from each node into the vocabulary.

use std::ops::ControlFlow;

use super::query::{Pair, Query};
use super::ring;
use crate::index::{Unrolled, sorted_by_key};
use crate::search::longest::Longest;
use crate::search::{Listed, Substring};
use crate::sequence::{Orientation, Text};
use crate::sorting::SortCompactly;

pub(super) struct Collector<'a> {
    pub(super) sink: Sink<'a>,
    /// Where there are rings: the text that is searched, and the query as it was asked.
    pub(super) rings: Option<(&'a Unrolled<'a>, &'a Query)>,
}

pub(super) enum Sink<'a> {
    Pairs(&'a mut Longest<Pair>),
    Vocabulary(&'a mut Vocabulary),
}

pub(super) struct Vocabulary {
    min_length: u32,
    /// At most one for each node of the binary tree, so a string may be here several times.
    words: Vec<Substring>,
}

impl Vocabulary {
    pub(super) fn new(min_length: u32) -> Self {
        Self { min_length, words: Vec::new() }
    }

    /// Compares letters one length at a time, and so only for the lengths that make the list.
    pub(super) fn finish(self, text: &Text, limit: usize) -> Listed<Substring> {
        let longest = self.words.iter().map(|word| word.length).max().unwrap_or(0);
        let words = sorted_by_key(&self.words, longest as usize + 1, |word| longest - word.length);
        let distinct = words.chunk_by(|a, b| a.length == b.length).flat_map(|of_one_length| {
            let order = |a: &Substring, b: &Substring| text.compare(a.span(), b.span());
            // The words of one node come in a row, and most go at one comparison each.
            let mut words = of_one_length.to_vec();
            words.dedup_by(|a, b| order(a, b).is_eq());
            words.sort_compactly(|a, b| order(a, b).then(a.cmp(b)));
            words.dedup_by(|a, b| order(a, b).is_eq());
            words
        });
        Listed::first(distinct, limit)
    }
}

impl Collector<'_> {
    /// The shortest length still wanted.
    #[inline]
    pub(super) fn floor(&self) -> u32 {
        match &self.sink {
            Sink::Pairs(longest) => longest.floor(),
            Sink::Vocabulary(vocabulary) => vocabulary.min_length,
        }
    }

    /// Whether any one pair says all there is to say about its node.
    pub(super) fn takes_one_pair_a_node(&self) -> bool {
        matches!(self.sink, Sink::Vocabulary(_)) && self.rings.is_none()
    }

    /// Breaks when no more pairs of this string are wanted.
    #[inline]
    pub(super) fn add(&mut self, found: Pair) -> ControlFlow<()> {
        let kept = self
            .rings
            .map_or(Some(found), |(unrolled, query)| ring::on_rings(unrolled, query, found));
        let is_done = match (&mut self.sink, kept) {
            (Sink::Pairs(longest), _) => {
                kept.into_iter().for_each(|pair| longest.push(pair));
                found.length < longest.floor()
            }
            (Sink::Vocabulary(it), Some(pair)) => {
                it.words.push(Substring { start: pair.first, length: pair.length });
                // On a ring, either copy may turn out to be the first.
                self.rings.is_none() || pair.orientation == Orientation::Direct
            }
            (Sink::Vocabulary(_), None) => false,
        };
        if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
