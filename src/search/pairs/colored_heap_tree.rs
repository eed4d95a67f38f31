//! Colored heap-trees (Section 4.1.2): heap-trees whose find can leave out one color, and still
//! takes only the time to list what is found. Here an element is its own key.
//!
//! - I1: a node's color differs from its parent's.
//! - I2: up to any bound, a node has at least as many elements as left children.
//! - I3: the root has at least one more.

use std::ops::ControlFlow;

use super::heap_tree::{Forest, Heap, HeapTrees, NONE};
use crate::sequence::Code;

struct Group {
    color: Code,
    elements: Heap,
    lefts: Heap,
}

#[derive(Default)]
pub(super) struct ColoredHeapTrees {
    nodes: Forest<Group>,
    elements: HeapTrees<()>,
    lefts: HeapTrees<u32>,
}

/// Stacks that one find reuses from the last.
#[derive(Default)]
pub(super) struct Scratch {
    nodes: Vec<u32>,
    inner: Vec<u32>,
}

/// A small tree spelled out for a picture.
#[derive(Clone, Debug, Default)]
pub(crate) struct HeapShape {
    /// In the order of the heap. The first is the node's key.
    pub(crate) elements: Vec<u32>,
    pub(crate) color: Code,
    pub(crate) lefts: Vec<HeapShape>,
    pub(crate) right: Option<Box<HeapShape>>,
}

impl ColoredHeapTrees {
    pub(super) fn clear(&mut self) {
        self.nodes.clear();
        self.elements.clear();
        self.lefts.clear();
    }

    /// The cost of all melds so far.
    pub(super) fn popped(&self) -> usize {
        self.nodes.popped + self.elements.popped + self.lefts.popped
    }

    pub(super) fn init(&mut self, key: u32, color: Code) -> Heap {
        let elements = self.elements.init((), key);
        self.nodes.plant(key, Group { color, elements, lefts: Heap::EMPTY })
    }

    /// `ColorMin`: the smallest key, and its color.
    pub(super) fn min(&self, heap: Heap) -> Option<(u32, Code)> {
        (!heap.is_empty()).then(|| (self.nodes[heap.root].key, self.nodes[heap.root].load.color))
    }

    /// `ColorSec`: the smallest key of another color than the smallest. By I1 it is at a child.
    pub(super) fn second(&self, heap: Heap) -> Option<u32> {
        let root = &self.nodes[heap.root];
        let right = (root.right != NONE).then(|| self.nodes[root.right].key);
        let left = (!root.load.lefts.is_empty()).then(|| self.lefts[root.load.lefts.root].key);
        right.into_iter().chain(left).min()
    }

    pub(super) fn meld(&mut self, a: Heap, b: Heap) -> Heap {
        if a.is_empty() || b.is_empty() {
            return if a.is_empty() { b } else { a };
        }
        let Heap { root, bottom: guest } = self.nodes.merge_backbones(a, b);
        // Step 2: conflicts can only lie on the merged part, which starts just above r′.
        let mut bottom = guest;
        let mut parent = self.nodes[guest].up;
        while self.nodes[parent].right != NONE {
            let child = self.nodes[parent].right;
            if self.nodes[child].load.color == self.nodes[parent].load.color {
                self.swallow(parent, child);
                if child == guest {
                    bottom = parent;
                }
            } else {
                parent = child;
            }
        }
        // Step 3: shorten the backbone.
        let rest = std::mem::replace(&mut self.nodes[bottom].right, NONE);
        if rest != NONE {
            let reference = self.lefts.init(rest, self.nodes[rest].key);
            self.nodes[bottom].load.lefts =
                self.lefts.meld(self.nodes[bottom].load.lefts, reference);
        }
        Heap { root, bottom }
    }

    fn swallow(&mut self, parent: u32, child: u32) {
        let Group { elements, lefts, .. } = self.nodes[child].load;
        self.nodes[parent].right = self.nodes[child].right;
        let group = &mut self.nodes[parent].load;
        group.elements = self.elements.meld(group.elements, elements);
        group.lefts = self.lefts.meld(group.lefts, lefts);
        self.nodes.release(child);
    }

    /// `ColorFind`: visits the keys up to `bound` with their colors, leaving out one color.
    /// Unlike the paper's `ReportFrom`, it also descends below nodes of that color.
    pub(super) fn find(
        &self,
        heap: Heap,
        bound: i64,
        excluded: Option<Code>,
        scratch: &mut Scratch,
        mut visit: impl FnMut(u32, Code) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Scratch { nodes: pending, inner } = scratch;
        let is_within = |node: u32| node != NONE && i64::from(self.nodes[node].key) <= bound;
        pending.clear();
        pending.extend(Some(heap.root).filter(|&root| is_within(root)));
        while let Some(node) = pending.pop() {
            let Group { color, elements, lefts } = self.nodes[node].load;
            if Some(color) != excluded {
                self.elements.find(elements, bound, inner, |(), key| visit(key, color))?;
            }
            pending.extend(Some(self.nodes[node].right).filter(|&right| is_within(right)));
            self.lefts.find(lefts, bound, inner, |left, _| {
                pending.push(left);
                ControlFlow::Continue(())
            })?;
        }
        ControlFlow::Continue(())
    }

    /// One key up to `bound` that is not of the excluded color, in constant time.
    pub(super) fn any(&self, heap: Heap, bound: i64, excluded: Option<Code>) -> Option<u32> {
        let (smallest, color) = self.min(heap)?;
        let key = if Some(color) == excluded { self.second(heap)? } else { smallest };
        (i64::from(key) <= bound).then_some(key)
    }

    /// Recursive, so for the lessons' small trees only. `name` gives what a key stands for.
    pub(super) fn shape(&self, root: u32, name: fn(u32) -> u32) -> HeapShape {
        let node = &self.nodes[root];
        let mut elements: Vec<u32> =
            self.elements.all(node.load.elements).iter().map(|it| it.1).collect();
        let mut lefts: Vec<(u32, u32)> =
            self.lefts.all(node.load.lefts).iter().map(|&(left, key)| (key, left)).collect();
        elements.sort_unstable();
        lefts.sort_unstable();
        HeapShape {
            elements: elements.into_iter().map(name).collect(),
            color: node.load.color,
            lefts: lefts.into_iter().map(|(_, left)| self.shape(left, name)).collect(),
            right: (node.right != NONE).then(|| Box::new(self.shape(node.right, name))),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn check(node: &HeapShape, spare: usize) {
        for (index, left) in node.lefts.iter().enumerate() {
            let elements = node.elements.iter().filter(|&&key| key <= left.elements[0]).count();
            assert!(elements > index + spare, "I2 and I3 in {node:?}");
        }
        for child in node.lefts.iter().chain(node.right.as_deref()) {
            assert_ne!(child.color, node.color, "I1");
            assert!(child.elements[0] >= node.elements[0], "heap order");
            check(child, 0);
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn melds_keep_the_invariants_and_queries_agree_with_a_list(
            keys in Just((0..60u32).collect::<Vec<_>>()).prop_shuffle(),
            picks in prop::collection::vec((0..3u32, any::<usize>()), 1..60),
        ) {
            let mut trees = ColoredHeapTrees::default();
            let mut heaps: Vec<_> = keys
                .iter()
                .zip(&picks)
                .map(|(&key, &(color, _))| (trees.init(key, color), vec![(key, color)]))
                .collect();
            for &(excluded, pick) in &picks[1..] {
                let (a, mut all) = heaps.swap_remove(pick % heaps.len());
                let (b, more) = heaps.swap_remove(pick / 97 % heaps.len());
                let melded = trees.meld(a, b);
                all.extend(more);
                all.sort_unstable();
                check(&trees.shape(melded.root, |key| key), 1);
                prop_assert_eq!(trees.min(melded), Some(all[0]));
                prop_assert_eq!(
                    trees.second(melded),
                    all.iter().find(|it| it.1 != all[0].1).map(|it| it.0)
                );

                let (bound, mut found) = ((pick % 61) as u32, Vec::new());
                let _ = trees.find(
                    melded,
                    bound.into(),
                    Some(excluded),
                    &mut Scratch::default(),
                    |key, color| {
                        found.push((key, color));
                        ControlFlow::Continue(())
                    },
                );
                found.sort_unstable();
                let expected: Vec<_> =
                    all.iter().copied().filter(|it| it.0 <= bound && it.1 != excluded).collect();
                prop_assert_eq!(
                    trees.any(melded, bound.into(), Some(excluded)),
                    expected.first().map(|it| it.0)
                );
                prop_assert_eq!(found, expected);
                heaps.push((melded, all));
            }
            prop_assert!(trees.popped() <= 6 * picks.len());
        }
    }
}
