//! Longest common extensions in constant time.

use std::cell::{Cell, OnceCell};

use super::range_min::RangeMin;
use super::suffix_tree::SuffixTree;
use crate::sequence::{Orientation, Text};

/// Most extensions end within this many letters, where comparing beats any index.
const COMPARED: usize = 64;
const COMPARED_ONCE_INDEXED: usize = 8;

/// Comparing this many letters takes about as long as indexing one.
const LETTERS_FOR_AN_INDEXED_ONE: u64 = 100;

/// Builds its index only when long extensions call for it.
pub(crate) struct Extensions<'a> {
    text: &'a Text,
    tree: Option<&'a SuffixTree>,
    is_leftward: bool,
    /// How many more letters of long extensions are compared before the index is built.
    patience: Cell<u64>,
    index: OnceCell<(Vec<u32>, RangeMin)>,
}

impl<'a> Extensions<'a> {
    /// `tree` is the suffix tree of `text`, if the caller has it already.
    pub(crate) fn new(text: &'a Text, tree: Option<&'a SuffixTree>) -> Self {
        Self { text, tree, is_leftward: false, patience: Cell::new(0), index: OnceCell::new() }
    }

    /// For a caller that expects long extensions to be few. It may also read leftward, from just
    /// before two positions.
    pub(crate) fn patient(text: &'a Text, is_leftward: bool) -> Self {
        let patience = Cell::new(LETTERS_FOR_AN_INDEXED_ONE * text.len() as u64);
        Self { is_leftward, patience, ..Self::new(text, None) }
    }

    /// How many letters match, reading on from two different positions.
    #[inline]
    pub(crate) fn between(&self, a: usize, b: usize) -> usize {
        let limit = if self.index.get().is_some() { COMPARED_ONCE_INDEXED } else { COMPARED };
        let compared = self.compared(a, b, limit);
        if compared < limit { compared } else { self.long(a, b) }
    }

    #[inline]
    fn compared(&self, a: usize, b: usize, limit: usize) -> usize {
        if self.is_leftward {
            self.text.extension_leftward(a, b, limit)
        } else {
            self.text.extension(a, b, limit)
        }
    }

    fn long(&self, a: usize, b: usize) -> usize {
        if self.patience.get() > 0 {
            let compared = self.compared(a, b, usize::MAX);
            self.patience.update(|patience| patience.saturating_sub(compared as u64));
            return compared;
        }
        let (ranks, lcp) = self.index();
        let [a, b] =
            [a, b].map(|it| ranks[if self.is_leftward { self.text.len() - it } else { it }]);
        lcp.ancestor_depth(a as usize, b as usize) as usize
    }

    /// The place of a suffix in sorted order.
    pub(super) fn rank(&self, position: usize) -> u32 {
        self.index().0[position]
    }

    fn index(&self) -> &(Vec<u32>, RangeMin) {
        self.index.get_or_init(|| {
            let tree = match self.tree {
                Some(tree) => tree.clone(),
                None if self.is_leftward => SuffixTree::new(&self.text.image(Orientation::Mirror)),
                None => SuffixTree::new(self.text),
            };
            (tree.ranks(tree.len()), RangeMin::new(tree.lcp))
        })
    }
}
