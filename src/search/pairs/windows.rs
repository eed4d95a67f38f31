//! Algorithms 1 and 2: pairs whose gap has an upper bound, in O(n log n + z).
//!
//! Each leaf of a node's smaller child looks into the two windows of the bigger child's leaf-list
//! where a partner may lie. Runs of leaves with its own color are skipped in one step.

use std::ops::{ControlFlow, Range};

use super::collect::Collector;
use super::event::Event;
use super::leaves::{BLANK, Leaves, Side};
use crate::index::BitTree;
use crate::index::walk::{LeafList, smaller_into_larger};
use crate::search::Observer;
use crate::search::observer::{observe, tally};

pub(super) fn report(leaves: &Leaves, collector: &mut Collector, observer: &mut impl Observer) {
    let list =
        |size| SortedLeaves { leaf_list: BitTree::new(size), block_start: BitTree::new(size) };
    let lists =
        [list(if leaves.is_one_sided() { 0 } else { leaves.key_count }), list(leaves.key_count)];
    smaller_into_larger(&leaves.tree, &mut Windows { leaves, lists, collector, observer });
}

/// The paper's T and B, for the leaves of one side.
struct SortedLeaves {
    leaf_list: BitTree,
    /// The leaves whose color differs from that of the leaf before them.
    block_start: BitTree,
}

struct Windows<'a, 'c, O> {
    leaves: &'a Leaves<'a>,
    /// By side.
    lists: [SortedLeaves; 2],
    collector: &'a mut Collector<'c>,
    observer: &'a mut O,
}

impl<O: Observer> Windows<'_, '_, O> {
    /// `ReportMax`: pairs a leaf, taken as the copy on `side`, with its partners in `window`.
    #[inline]
    fn report_max(
        &mut self,
        leaf: u32,
        side: Side,
        window: Range<i64>,
        length: u32,
    ) -> ControlFlow<()> {
        observe!(self.observer, Event::Window { leaf, positions: window.clone() });
        tally!(self.observer, 1);
        let partner_side = if side == Side::First { Side::Second } else { Side::First };
        let list = &self.lists
            [if self.leaves.is_one_sided() { Side::Second } else { partner_side } as usize];
        let mut next = list.leaf_list.at_least(window.start.clamp(0, u32::MAX.into()) as u32);
        while let Some(partner) = next.filter(|&partner| i64::from(partner) < window.end) {
            tally!(self.observer, 1);
            let color = self.leaves.color(leaf, side);
            if color != BLANK && color == self.leaves.color(partner, partner_side) {
                next = list.block_start.at_least(partner + 1);
                observe!(self.observer, Event::Skip { from: partner, to: next });
            } else {
                let keys = (leaf.min(partner), leaf.max(partner));
                self.leaves.report(keys, length, self.collector, self.observer)?;
                next = list.leaf_list.at_least(partner + 1);
            }
        }
        ControlFlow::Continue(())
    }
}

impl<O: Observer> LeafList for Windows<'_, '_, O> {
    fn min_depth(&self) -> u32 {
        self.collector.floor()
    }

    /// Only a new leaf and the leaf after it can start or stop starting a block (Lemmas 5 and 6).
    fn insert(&mut self, ranks: Range<usize>) {
        tally!(self.observer, ranks.len());
        for (key, side) in ranks.map(|rank| self.leaves.at(rank)) {
            let SortedLeaves { leaf_list, block_start } = &mut self.lists[side as usize];
            if self.leaves.is_colored() {
                let color = self.leaves.color(key, side);
                let is_alike = |other: u32| self.leaves.color(other, side) == color;
                if !leaf_list.below(key).is_some_and(is_alike) {
                    block_start.insert(key);
                }
                match leaf_list.at_least(key) {
                    Some(after) if is_alike(after) => block_start.remove(after),
                    Some(after) => block_start.insert(after),
                    None => {}
                }
            }
            leaf_list.insert(key);
        }
    }

    fn meet(&mut self, depth: u32, small: Range<usize>, big: Range<usize>) {
        let leaves = self.leaves;
        observe!(
            self.observer,
            Event::Node { depth, first: leaves.keys(small.clone()), second: leaves.keys(big) }
        );
        let (least, most) = leaves.distances(depth);
        if least > most || !leaves.wants(depth, self.collector) {
            return;
        }
        let _ = small.map(|rank| leaves.at(rank)).try_for_each(|(leaf, side)| {
            let key = i64::from(leaf);
            if side == Side::Second {
                self.report_max(leaf, Side::Second, key - most..key - least + 1, depth)?;
            }
            if side == Side::First || leaves.is_one_sided() {
                self.report_max(leaf, Side::First, key + least..key + most + 1, depth)?;
            }
            ControlFlow::Continue(())
        });
    }

    fn clear(&mut self, ranks: Range<usize>) {
        for (key, side) in ranks.map(|rank| self.leaves.at(rank)) {
            self.lists[side as usize].leaf_list.remove(key);
            self.lists[side as usize].block_start.remove(key);
        }
    }

    fn passed(&mut self, leaves: usize) {
        self.observer.passed(leaves, self.leaves.tree.len());
    }
}
