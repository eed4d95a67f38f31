//! Longest common extensions in constant time.

use std::cell::OnceCell;

use super::range_min::RangeMin;
use super::suffix_tree::SuffixTree;
use crate::sequence::Text;

/// Most extensions end within this many letters, where comparing beats any index.
const COMPARED: usize = 64;
const COMPARED_ONCE_INDEXED: usize = 8;

/// Builds its index only when a long extension first calls for it.
pub(crate) struct Extensions<'a> {
    text: &'a Text,
    tree: Option<&'a SuffixTree>,
    index: OnceCell<(Vec<u32>, RangeMin)>,
}

impl<'a> Extensions<'a> {
    /// `tree` is the suffix tree of `text`, if the caller has it already.
    pub(crate) fn new(text: &'a Text, tree: Option<&'a SuffixTree>) -> Self {
        Self { text, tree, index: OnceCell::new() }
    }

    /// How many letters match, reading rightward from two different positions.
    #[inline]
    pub(crate) fn between(&self, a: usize, b: usize) -> usize {
        let limit = if self.index.get().is_some() { COMPARED_ONCE_INDEXED } else { COMPARED };
        let compared = self.text.extension(a, b, limit);
        if compared < limit {
            return compared;
        }
        let (ranks, lcp) = self.index();
        lcp.ancestor_depth(ranks[a] as usize, ranks[b] as usize) as usize
    }

    /// The place of a suffix in sorted order.
    pub(super) fn rank(&self, position: usize) -> u32 {
        self.index().0[position]
    }

    fn index(&self) -> &(Vec<u32>, RangeMin) {
        self.index.get_or_init(|| {
            let tree = self.tree.cloned().unwrap_or_else(|| SuffixTree::new(self.text));
            (tree.ranks(tree.len()), RangeMin::new(tree.lcp))
        })
    }
}
