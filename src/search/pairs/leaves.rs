//! The leaves of the tree, as candidates for the first and the second copy of a pair.
//!
//! For direct pairs, every leaf can be either. For the other orientations the tree is built over
//! the text followed by its image: leaves in the image are first copies, and leaves in the text
//! are second copies. Each leaf gets a *key*, its position in the text. Arms that face each other
//! are read outward from their inner ends, so those are their keys:
//!
//! ```text
//!         <--first--   --second-->        --first-->   --second-->
//!     . . G  A  A  T . A  T  T  C . .     G  A  A  T . G  A  A  T
//!                    ^ ^                  ^            ^
//!               the keys are `gap` apart  the keys are `length + gap` apart
//! ```
//!
//! A leaf's *color* is the letter that its copy would take in next, reading against its direction.

use std::cell::Cell;
use std::ops::{ControlFlow, Range};

use super::collect::Collector;
use super::event::Event;
use super::query::{Pair, Query};
use crate::index::{Excerpt, Extensions, SuffixTree};
use crate::search::Observer;
use crate::search::observer::observe;
use crate::sequence::{BOUNDARY, Code, Orientation, Text, is_solid};

/// The color that differs from every color, itself included.
pub(super) const BLANK: Code = BOUNDARY;
/// Marks the label of a leaf in the image.
const IN_IMAGE: u32 = 1 << 31;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    First,
    Second,
}

pub(super) struct Leaves<'a> {
    /// Labelled with keys, counted from `origin`.
    pub(super) tree: SuffixTree,
    pub(super) key_count: usize,
    origin: u32,
    whole: &'a Text,
    query: &'a Query,
    orientation: Orientation,
    /// Neighbouring nodes tend to be equally deep, and the bounds cost a wide division.
    last_distances: Cell<(u32, i64, i64)>,
}

impl<'a> Leaves<'a> {
    /// Builds the tree, and reports the arms that meet, which no walk of it would find.
    pub(super) fn new(
        whole: &'a Text,
        span: Range<usize>,
        excerpt: &Excerpt,
        query: &'a Query,
        orientation: Orientation,
        collector: &mut Collector,
        observer: &mut impl Observer,
    ) -> Self {
        // Key 0 is the boundary before the span.
        let origin = span.start as u32 - 1;
        let (key_count, last_distances) = (span.len() + 2, Cell::new((0, 0, 0)));
        let mut leaves = Self {
            tree: SuffixTree::default(),
            key_count,
            origin,
            whole,
            query,
            orientation,
            last_distances,
        };
        let key = |position: usize| excerpt.origin(position) - origin;
        if orientation == Orientation::Direct {
            let tree = excerpt.tree();
            observe!(observer, Event::Tree(tree.clone().into_owned()));
            leaves.tree = tree.pruned(collector.floor(), |start| Some(key(start as usize)));
            return leaves;
        }
        let (text, size) = (excerpt.text(), excerpt.text().len());
        let source =
            |offset: usize| if orientation.is_reversed() { size - 1 - offset } else { offset };
        let image = (0..size).map(|offset| orientation.image(text.at(source(offset))));
        let doubled: Text = text.all().chain(image).collect();
        let tree = SuffixTree::new(&doubled);
        if orientation.is_reversed() {
            leaves.report_meeting_arms(excerpt, &Extensions::new(&doubled, Some(&tree)), collector);
        }
        leaves.tree = tree.pruned(collector.floor(), |start| {
            Some(match (start as usize).checked_sub(size) {
                Some(offset) => {
                    IN_IMAGE | (key(source(offset)) + u32::from(orientation.is_reversed()))
                }
                None => key(start as usize),
            })
        });
        leaves
    }

    /// Arms with a gap of 0 or 1 have no room to grow inward, so their colors do not matter.
    fn report_meeting_arms(
        &self,
        excerpt: &Excerpt,
        doubled: &Extensions,
        collector: &mut Collector,
    ) {
        let size = excerpt.text().len();
        for (second, gap) in (2..size).flat_map(|second| [(second, 0), (second, 1)]) {
            let inner_end = second - 1 - gap;
            let length = doubled.between(second, 2 * size - 1 - inner_end) as u32;
            if self.wants(length, collector)
                && self.query.gap.at(length).contains(&(gap as i64))
                && excerpt.origin(second) - excerpt.origin(inner_end) == 1 + gap as u32
            {
                let second = excerpt.origin(second) - self.origin;
                let _ = collector.add(self.pair(second - gap as u32, second, length));
            }
        }
    }

    /// Whether one set of leaves serves for both copies.
    #[inline]
    pub(super) fn is_one_sided(&self) -> bool {
        self.orientation == Orientation::Direct
    }

    /// The key of a leaf, and its side. With one side only, that is `Second`.
    #[inline]
    pub(super) fn at(&self, rank: usize) -> (u32, Side) {
        let label = self.tree.leaves[rank];
        (label & !IN_IMAGE, if label & IN_IMAGE == 0 { Side::Second } else { Side::First })
    }

    pub(super) fn keys(&self, ranks: Range<usize>) -> Vec<u32> {
        ranks.map(|rank| self.at(rank).0).collect()
    }

    /// Whether a pair can be ruled out by its colors.
    #[inline]
    pub(super) fn is_colored(&self) -> bool {
        !self.query.is_right_maximal
    }

    #[inline]
    pub(super) fn color(&self, key: u32, side: Side) -> Code {
        let position = (self.origin + key) as usize;
        let letter = match side {
            Side::Second => self.whole.at(position - 1),
            Side::First => self
                .orientation
                .image(self.whole.at(position - usize::from(!self.orientation.is_reversed()))),
        };
        if is_solid(letter) && self.is_colored() { letter } else { BLANK }
    }

    #[inline]
    pub(super) fn wants(&self, length: u32, collector: &Collector) -> bool {
        (collector.floor()..=self.query.max_length).contains(&length)
    }

    /// The least and the most by which a second copy's key may exceed its first copy's.
    #[inline]
    pub(super) fn distances(&self, length: u32) -> (i64, i64) {
        if self.last_distances.get().0 != length {
            let (least, most) = self.query.gap.at(length).into_inner();
            let (shift, closest) =
                if self.orientation.is_reversed() { (0, 2) } else { (i64::from(length), 1) };
            self.last_distances.set((length, (least + shift).max(closest), most + shift));
        }
        let (_, least, most) = self.last_distances.get();
        (least, most)
    }

    fn pair(&self, first_key: u32, second_key: u32, length: u32) -> Pair {
        let first =
            self.origin + first_key - if self.orientation.is_reversed() { length } else { 0 };
        Pair { first, second: self.origin + second_key, length, orientation: self.orientation }
    }

    #[inline]
    pub(super) fn report(
        &self,
        (first_key, second_key): (u32, u32),
        length: u32,
        collector: &mut Collector,
        observer: &mut impl Observer,
    ) -> ControlFlow<()> {
        let pair = self.pair(first_key, second_key, length);
        observe!(observer, Event::Pair(pair));
        collector.add(pair)
    }
}
