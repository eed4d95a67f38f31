//! A suffix tree as two arrays.
//!
//! ```text
//! leaves  6  4   2     1       5   3          a node is a longest run of leaves whose inner
//!         a  ana anana banana  na  nana       LCP values are all at least its depth:
//! lcp   0  1   3     0       0   2    0       `a` is ranks 0..3, `ana` 1..3, `na` 4..6
//! ```

use super::suffix_array::suffix_array;
use crate::sequence::Text;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct SuffixTree {
    /// The label of each leaf, left to right: at first, where its suffix starts.
    pub(crate) leaves: Vec<u32>,
    /// `lcp[r]` is the depth at which leaves `r - 1` and `r` part. Both ends are 0.
    pub(crate) lcp: Vec<u32>,
}

impl SuffixTree {
    /// No common prefix includes a boundary or a letter that matches nothing. O(n), with the LCP
    /// values computed in text order (Kärkkäinen, Manzini and Puglisi 2009).
    pub(crate) fn new(text: &Text) -> Self {
        let leaves = suffix_array(text);
        // First each suffix's left neighbour, then its common prefix with that neighbour. The
        // smallest suffix is the last boundary, so any neighbour gives it 0.
        let mut by_start = vec![0u32; leaves.len()];
        leaves.windows(2).for_each(|pair| by_start[pair[1] as usize] = pair[0]);
        let mut shared = 0usize;
        for (start, slot) in by_start.iter_mut().enumerate() {
            shared = shared.saturating_sub(1);
            shared += text.extension(start + shared, *slot as usize + shared, usize::MAX);
            *slot = shared as u32;
        }
        let lcp = leaves.iter().map(|&start| by_start[start as usize]).chain([0]).collect();
        Self { leaves, lcp }
    }

    pub(crate) fn len(&self) -> usize {
        self.leaves.len()
    }

    /// The tree of the leaves that `relabel` keeps, less those that share fewer than `min_depth`
    /// letters with every other leaf.
    pub(crate) fn pruned(
        &self,
        min_depth: u32,
        mut relabel: impl FnMut(u32) -> Option<u32>,
    ) -> Self {
        let mut pruned = Self::default();
        let mut shared = 0;
        for (&leaf, around) in self.leaves.iter().zip(self.lcp.windows(2)) {
            shared = around[0].min(shared);
            if around[0].max(around[1]) >= min_depth
                && let Some(label) = relabel(leaf)
            {
                pruned.leaves.push(label);
                pruned.lcp.push(std::mem::replace(&mut shared, u32::MAX));
            }
        }
        pruned.lcp.push(0);
        pruned
    }

    /// Takes a depth marked on each leaf's path, by rank. A mark holds for every other leaf as far down
    /// as the two share their path. Returns the deepest that holds for each label below `label_count`.
    pub(crate) fn spread(&self, mut marks: Vec<u32>, label_count: usize) -> Vec<u32> {
        for rank in 1..marks.len() {
            marks[rank] = marks[rank].max(marks[rank - 1].min(self.lcp[rank]));
        }
        let (mut by_label, mut carried) = (vec![0; label_count], 0);
        for rank in (0..marks.len()).rev() {
            carried = marks[rank].max(carried.min(self.lcp[rank + 1]));
            if let Some(slot) = by_label.get_mut(self.leaves[rank] as usize) {
                *slot = carried;
            }
        }
        by_label
    }

    /// The rank of each label below `label_count`, and `u32::MAX` for labels that no leaf has.
    pub(crate) fn ranks(&self, label_count: usize) -> Vec<u32> {
        let mut ranks = vec![u32::MAX; label_count];
        self.leaves.iter().zip(0..).for_each(|(&leaf, rank)| ranks[leaf as usize] = rank);
        ranks
    }

    /// A number for each suffix, equal where the first `length` letters match.
    pub(crate) fn prefix_classes(&self, length: u32) -> Vec<u32> {
        let mut classes = vec![0; self.len()];
        let mut class = 0;
        for (rank, &leaf) in self.leaves.iter().enumerate() {
            if self.lcp[rank] < length {
                class = rank as u32;
            }
            classes[leaf as usize] = class;
        }
        classes
    }
}
