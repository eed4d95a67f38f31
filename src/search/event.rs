//! The steps that the searches report to an observer. The lessons are told from these.

use std::ops::Range;

use super::Substring;
use super::fixed_gap::{Case, Factor, Family};
use super::motifs::Motif;
use super::pairs::{HeapShape, Pair};
use crate::index::SuffixTree;
use crate::sequence::Code;

#[derive(Clone, Debug)]
pub(crate) enum Event {
    /// The tree that is about to be walked, or for block motifs to be regrouped by its centers.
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

    /// The smallest-first heap-trees of the node's two children.
    Heaps([HeapShape; 2]),
    /// These leaves of one child lie far enough right to have a partner in the other.
    Candidates {
        in_second: bool,
        leaves: Vec<u32>,
    },
    /// Find seeks the partners of `leaf`: keys up to `bound`, of any color but `excluded`.
    Find {
        leaf: u32,
        bound: i64,
        excluded: Option<Code>,
    },
    /// The keys and colors on the two backbones that are about to be merged.
    Backbones([Vec<(u32, Code)>; 2]),
    Melded(HeapShape),

    Factors(Vec<Factor>),
    /// Families are sought whose root holds `anchor`, near the new letter at `cut`.
    Anchor {
        case: Case,
        cut: usize,
        anchor: usize,
    },
    /// The extensions from the anchor and from its partner add up to a root or more.
    Extensions {
        partner: usize,
        backward: usize,
        forward: usize,
        length: usize,
    },
    /// The family at `from`, in the factor's earlier occurrence, is repeated in the factor.
    Copy {
        factor: Factor,
        from: u32,
    },
    Family(Family),

    /// The two trees. Twin leaves have the same label: where the center starts.
    TwinTrees {
        left: SuffixTree,
        right: SuffixTree,
    },
    /// The leaf's neighbours in the order of the right tree, each with the depth of their common
    /// ancestor.
    Neighbours {
        leaf: u32,
        neighbours: [Option<(u32, u32)>; 2],
    },
    /// The longest motifs so far have changed.
    Best(Vec<Motif>),

    /// The reference faces the background so that its letter 0 meets letter `offset`.
    Diagonal {
        offset: isize,
    },
    /// The matches from `starts` all stop at `end`, counted from 0 in the reference. `mismatches`
    /// are those from the first start on, and `reach` is the array after the update.
    Stretch {
        starts: Range<usize>,
        end: usize,
        mismatches: Vec<usize>,
        reach: Vec<u32>,
    },
    /// For one start and each number of errors: the furthest row and its diagonal.
    Frontiers {
        start: usize,
        furthest: Vec<(usize, isize)>,
        reach: Vec<u32>,
    },
    /// One target's matching statistics, and the least of them over all targets so far.
    Statistics {
        record: Range<usize>,
        lengths: Vec<u32>,
        shared: Vec<u32>,
    },
    /// The specific strings that all targets share, shortest first, and how many of them are listed.
    Selected {
        fitting: Vec<Substring>,
        listed: usize,
    },
}
