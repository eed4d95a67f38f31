//! The steps that this search reports to an observer. Its lessons are told from these.

use super::motif::Motif;
use crate::index::SuffixTree;

#[derive(Clone, Debug)]
pub(crate) enum Event {
    /// The walk is at a node whose smaller and larger child have these leaves.
    Node { depth: u32, first: Vec<u32>, second: Vec<u32> },
    /// The two trees. Twin leaves have the same label: where the center starts.
    TwinTrees { left: SuffixTree, right: SuffixTree },
    /// The leaf's neighbours in the order of the right tree, each with the depth of their common
    /// ancestor.
    Neighbours { leaf: u32, neighbours: [Option<(u32, u32)>; 2] },
    /// The longest motifs so far have changed.
    Best(Vec<Motif>),
}
