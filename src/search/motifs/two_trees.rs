//! The two-tree method: Figure 3 of the don't cares paper, and Algorithm LM of the block paper.
//!
//! Two centers share a left flank as long as their ancestor in the left tree is deep, and a right
//! flank likewise in the right tree. The walk goes up the left tree with each leaf-list sorted by
//! rank in the right tree, where a leaf's deepest ancestor is with one of its neighbours (Lemma 4).
//!
//! Unlike Figure 3, it accepts no empty flank, and gathers each motif once with all occurrences.

use std::ops::Range;

use super::event::Event;
use super::gather::{Link, gather};
use super::motif::Motif;
use crate::index::walk::{LeafList, smaller_into_larger};
use crate::index::{BitTree, RangeMin, SuffixTree};
use crate::search::Observer;
use crate::search::observer::{observe, tally};

/// A ceiling this high may be any higher.
const TALL: u8 = u8::MAX;

/// Both trees have the same labels, all below `label_count`. Except for a lesson, the walk passes
/// over nodes and leaves that cannot reach the best, which the papers do not.
pub(super) fn longest_motifs(
    mut left: SuffixTree,
    right: SuffixTree,
    label_count: usize,
    limit: usize,
    observer: &mut impl Observer,
) -> Vec<Motif> {
    observe!(observer, Event::TwinTrees { left: left.clone(), right: right.clone() });
    let ranks = right.ranks(label_count);
    left.leaves.iter_mut().for_each(|label| *label = ranks[*label as usize]);
    drop(ranks);
    let twins = &left.leaves;
    let SuffixTree { leaves: centers, lcp } = right;
    let ceiling =
        |&twin: &u32| lcp[twin as usize].max(lcp[twin as usize + 1]).min(TALL.into()) as u8;
    let deepest_right =
        if observer.wants_every_step() { u32::MAX } else { lcp.iter().copied().max().unwrap_or(0) };
    let ceilings: Vec<u8> =
        if observer.wants_every_step() { Vec::new() } else { twins.iter().map(ceiling).collect() };
    let mut walk = TwoTrees {
        twins,
        centers: &centers,
        deepest_right,
        ceilings,
        right_depths: RangeMin::new(lcp),
        leaf_list: BitTree::new(twins.len()),
        best: 0,
        links: Vec::new(),
        observer,
    };
    smaller_into_larger(&left, &mut walk);
    gather(walk.links, walk.best, limit)
}

struct TwoTrees<'a, O> {
    /// The paper's `no`: for each leaf of the left tree, the rank of its twin.
    twins: &'a [u32],
    /// By rank in the right tree.
    centers: &'a [u32],
    right_depths: RangeMin,
    /// For each leaf of the left tree, the longest right flank that it shares with any other, up to [`TALL`].
    /// Empty if nothing is to be skipped.
    ceilings: Vec<u8>,
    deepest_right: u32,
    leaf_list: BitTree,
    /// The most letters found in two flanks together.
    best: u32,
    links: Vec<Link>,
    observer: &'a mut O,
}

impl<O: Observer> LeafList for TwoTrees<'_, O> {
    /// A shallower node cannot reach the best, even with the deepest node of the right tree.
    fn min_depth(&self) -> u32 {
        self.best.saturating_sub(self.deepest_right).max(1)
    }

    fn insert(&mut self, ranks: Range<usize>) {
        tally!(self.observer, ranks.len());
        self.twins[ranks].iter().for_each(|&twin| self.leaf_list.insert(twin));
    }

    fn meet(&mut self, depth: u32, small: Range<usize>, big: Range<usize>) {
        let (twins, centers) = (self.twins, self.centers);
        let centers_of = |ranks: Range<usize>| {
            twins[ranks].iter().map(|&twin| centers[twin as usize]).collect::<Vec<_>>()
        };
        observe!(
            self.observer,
            Event::Node { depth, first: centers_of(small.clone()), second: centers_of(big) }
        );
        tally!(self.observer, 4 * small.len());
        for (leaf, twin) in small.map(|leaf| (leaf, twins[leaf])) {
            let ceiling = self.ceilings.get(leaf).filter(|&&ceiling| ceiling < TALL);
            if ceiling.is_some_and(|&ceiling| depth + u32::from(ceiling) < self.best) {
                continue;
            }
            let neighbours =
                [self.leaf_list.below(twin), self.leaf_list.at_least(twin)].map(|neighbour| {
                    neighbour.map(|it| {
                        (it, self.right_depths.ancestor_depth(twin as usize, it as usize))
                    })
                });
            observe!(
                self.observer,
                Event::Neighbours {
                    leaf: centers[twin as usize],
                    neighbours: neighbours
                        .map(|it| it.map(|(rank, depth)| (centers[rank as usize], depth))),
                }
            );
            if let Some(&(neighbour, right)) = neighbours.iter().flatten().max_by_key(|it| it.1)
                && right > 0
                && depth + right >= self.best
            {
                if depth + right > self.best {
                    self.best = depth + right;
                    self.links.clear();
                }
                self.links.push(Link {
                    left: depth,
                    centers: [twin, neighbour].map(|rank| centers[rank as usize]),
                });
                observe!(
                    self.observer,
                    Event::Best(gather(self.links.clone(), self.best, usize::MAX))
                );
            }
        }
    }

    fn clear(&mut self, ranks: Range<usize>) {
        self.twins[ranks].iter().for_each(|&twin| self.leaf_list.remove(twin));
    }

    fn passed(&mut self, leaves: usize) {
        self.observer.passed(leaves, self.twins.len());
    }
}
