//! Algorithms 3 and 4: pairs whose gap has no upper bound, in O(n + z).
//!
//! Each subtree keeps its first copies in a heap with the leftmost on top (H), and its second
//! copies in a heap with the rightmost on top (H̄). Every find stops where the gap gets too small.
//! For right-maximal pairs all leaves are blank, so each colored heap-tree is one node that holds
//! a plain heap-tree, and Algorithm 4 is Algorithm 3.

use std::ops::{ControlFlow, Range};

use super::collect::Collector;
use super::colored_heap_tree::{ColoredHeapTrees, Scratch};
use super::event::Event;
use super::heap_tree::Heap;
use super::leaves::{BLANK, Leaves, Side};
use crate::index::walk::{BottomUp, bottom_up};
use crate::search::Observer;
use crate::search::observer::{observe, tally};
use crate::sequence::Code;

pub(super) fn report(leaves: &Leaves, collector: &mut Collector, observer: &mut impl Observer) {
    let mut walk = Heaps {
        leaves,
        trees: ColoredHeapTrees::default(),
        scratch: Scratch::default(),
        candidates: Vec::new(),
        collector,
        observer,
    };
    bottom_up(&leaves.tree, &mut walk);
    tally!(walk.observer, walk.trees.popped());
}

struct Subtree {
    ranks: Range<usize>,
    leftmost: Heap,
    /// Holds [`mirrored`] keys.
    rightmost: Heap,
}

/// Reverses the order of keys and bounds, so that one kind of heap serves both ways.
fn mirrored(key: i64) -> i64 {
    i64::from(u32::MAX) - key
}

fn unmirrored(key: u32) -> u32 {
    mirrored(key.into()) as u32
}

/// The color that a partner must not have.
fn clash(color: Code) -> Option<Code> {
    (color != BLANK).then_some(color)
}

struct Heaps<'a, 'c, O> {
    leaves: &'a Leaves<'a>,
    trees: ColoredHeapTrees,
    scratch: Scratch,
    candidates: Vec<(u32, Code)>,
    collector: &'a mut Collector<'c>,
    observer: &'a mut O,
}

impl<O: Observer> Heaps<'_, '_, O> {
    /// Lines 1 to 7: the pairs with their first copy in one child and their second in the other.
    fn report_between(
        &mut self,
        firsts: &Subtree,
        seconds: &Subtree,
        length: u32,
    ) -> ControlFlow<()> {
        let Self { leaves, trees, scratch, candidates, collector, observer } = self;
        let Some((p_min, min_color)) = trees.min(firsts.leftmost) else {
            return ControlFlow::Continue(());
        };
        let least = leaves.distances(length).0;
        let bound_for = |first: u32| mirrored(i64::from(first) + least);
        let p_sec = trees.second(firsts.leftmost);

        if collector.takes_one_pair_a_node() {
            let partnered = |p: u32| {
                let q = trees.any(
                    seconds.rightmost,
                    bound_for(p),
                    clash(leaves.color(p, Side::First)),
                )?;
                Some((p, unmirrored(q)))
            };
            let found = partnered(p_min).or_else(|| partnered(p_sec?));
            return found.map_or(ControlFlow::Continue(()), |keys| {
                leaves.report(keys, length, collector, *observer)
            });
        }

        // Q′ is far enough from two colors to pair with one of them; Q″ pairs with p_min.
        let of_q_prime = p_sec.map_or(-1, bound_for);
        candidates.clear();
        for (bound, excluded, above) in
            [(of_q_prime, None, -1), (bound_for(p_min), clash(min_color), of_q_prime)]
        {
            trees.find(seconds.rightmost, bound, excluded, scratch, |key, color| {
                if i64::from(key) > above {
                    candidates.push((unmirrored(key), color));
                }
                ControlFlow::Continue(())
            })?;
        }
        observe!(
            observer,
            Event::Candidates {
                in_second: seconds.ranks.start > firsts.ranks.start,
                leaves: candidates.iter().map(|it| it.0).collect(),
            }
        );
        tally!(observer, 2 + candidates.len());
        candidates.iter().try_for_each(|&(q, color)| {
            let (bound, excluded) = (i64::from(q) - least, clash(color));
            observe!(observer, Event::Find { leaf: q, bound });
            trees.find(firsts.leftmost, bound, excluded, scratch, |p, _| {
                tally!(observer, 1);
                leaves.report((p, q), length, collector, *observer)
            })
        })
    }
}

impl<O: Observer> BottomUp for Heaps<'_, '_, O> {
    type Subtree = Subtree;

    fn min_depth(&self) -> u32 {
        self.collector.floor()
    }

    fn leaf(&mut self, rank: usize) -> Subtree {
        self.observer.passed(rank, self.leaves.tree.len());
        let (key, side) = self.leaves.at(rank);
        let color = self.leaves.color(key, side);
        let mut subtree =
            Subtree { ranks: rank..rank + 1, leftmost: Heap::EMPTY, rightmost: Heap::EMPTY };
        if side == Side::First || self.leaves.is_one_sided() {
            subtree.leftmost = self.trees.init(key, color);
        }
        if side == Side::Second {
            subtree.rightmost = self.trees.init(mirrored(key.into()) as u32, color);
        }
        subtree
    }

    fn join(&mut self, depth: u32, left: Subtree, right: Subtree) -> Subtree {
        let leaves = self.leaves;
        observe!(
            self.observer,
            Event::Node {
                depth,
                first: leaves.keys(left.ranks.clone()),
                second: leaves.keys(right.ranks.clone()),
            }
        );
        observe!(
            self.observer,
            Event::Heaps {
                leftmost: [&left, &right].map(|it| self.trees.shape(it.leftmost.root, |key| key)),
                rightmost: [&left, &right]
                    .map(|it| self.trees.shape(it.rightmost.root, unmirrored)),
            }
        );
        if leaves.wants(depth, self.collector)
            && self.report_between(&left, &right, depth).is_continue()
        {
            let _ = self.report_between(&right, &left, depth);
        }
        let leftmost = self.trees.meld(left.leftmost, right.leftmost);
        observe!(self.observer, Event::Melded(self.trees.shape(leftmost.root, |key| key)));
        let rightmost = self.trees.meld(left.rightmost, right.rightmost);
        Subtree { ranks: left.ranks.start..right.ranks.end, leftmost, rightmost }
    }

    fn finish(&mut self, _: Subtree) {
        self.trees.clear();
    }
}
