//! The steps that this search reports to an observer. Its lessons are told from these.

use std::ops::Range;

use super::colored_heap_tree::HeapShape;
use super::query::Pair;
use crate::index::SuffixTree;

#[derive(Clone, Debug)]
pub(crate) enum Event {
    /// The tree that is about to be walked.
    Tree(SuffixTree),
    /// The walk is at a node whose two children have these leaves. Where size matters, `first` is
    /// the smaller.
    Node {
        depth: u32,
        first: Vec<u32>,
        second: Vec<u32>,
    },

    /// The partners of `leaf` are sought at these positions of the bigger leaf-list.
    Window {
        leaf: u32,
        positions: Range<i64>,
    },
    /// The block that starts at `from` has the same left letter as the leaf, and is passed over.
    Skip {
        from: u32,
        to: Option<u32>,
    },
    Pair(Pair),

    /// The heap-trees of the node's two children: with the leftmost leaf on top, and with the rightmost.
    Heaps {
        leftmost: [HeapShape; 2],
        rightmost: [HeapShape; 2],
    },
    /// These leaves of one child lie far enough right to have a partner in the other.
    Candidates {
        in_second: bool,
        leaves: Vec<u32>,
    },
    /// Find seeks the partners of `leaf`: keys up to `bound`, of any color but its own.
    Find {
        leaf: u32,
        bound: i64,
    },
    Melded(HeapShape),
}
