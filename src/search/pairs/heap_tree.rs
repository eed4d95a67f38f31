//! Heap-trees (Section 4.1.1): meld in amortized constant time, and find in the time it takes to
//! list what is found.
//!
//! The *backbone* is the path of right children from the root. Each of its nodes points up to the
//! one before it, which makes the paper's backbone-stack.

use std::ops::{ControlFlow, Index, IndexMut};

pub(super) const NONE: u32 = u32::MAX;

/// A tree, by the two ends of its backbone.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Heap {
    pub(super) root: u32,
    pub(super) bottom: u32,
}

impl Heap {
    pub(super) const EMPTY: Self = Self { root: NONE, bottom: NONE };

    pub(super) fn is_empty(self) -> bool {
        self.root == NONE
    }
}

pub(super) struct Node<T> {
    pub(super) key: u32,
    pub(super) right: u32,
    pub(super) up: u32,
    pub(super) load: T,
}

/// The nodes of many heap-ordered trees.
pub(super) struct Forest<T> {
    nodes: Vec<Node<T>>,
    /// Nodes that have left their tree, linked by `right`.
    free: u32,
    /// How many nodes all melds have taken off a backbone.
    pub(super) popped: usize,
}

impl<T> Default for Forest<T> {
    fn default() -> Self {
        Self { nodes: Vec::new(), free: NONE, popped: 0 }
    }
}

impl<T> Index<u32> for Forest<T> {
    type Output = Node<T>;

    fn index(&self, node: u32) -> &Node<T> {
        &self.nodes[node as usize]
    }
}

impl<T> IndexMut<u32> for Forest<T> {
    fn index_mut(&mut self, node: u32) -> &mut Node<T> {
        &mut self.nodes[node as usize]
    }
}

impl<T> Forest<T> {
    pub(super) fn clear(&mut self) {
        self.nodes.clear();
        self.free = NONE;
    }

    pub(super) fn plant(&mut self, key: u32, load: T) -> Heap {
        let node = Node { key, right: NONE, up: NONE, load };
        let mut root = self.free;
        if root == NONE {
            root = self.nodes.len() as u32;
            self.nodes.push(node);
        } else {
            self.free = std::mem::replace(&mut self[root], node).right;
        }
        Heap { root, bottom: root }
    }

    pub(super) fn release(&mut self, node: u32) {
        self[node].right = std::mem::replace(&mut self.free, node);
    }

    /// Step 1 of a meld of two trees that are not empty. Returns the joint root, and as `bottom`
    /// the other root, r′, which has the rest of the merged backbone below it.
    pub(super) fn merge_backbones(&mut self, a: Heap, b: Heap) -> Heap {
        let (host, guest) = if self[a.root].key <= self[b.root].key { (a, b) } else { (b, a) };
        let (mut of_host, mut of_guest, mut below) = (host.bottom, guest.bottom, NONE);
        while of_guest != NONE {
            let stack =
                if self[of_host].key > self[of_guest].key { &mut of_host } else { &mut of_guest };
            let node = std::mem::replace(stack, self[*stack].up);
            self[node].right = std::mem::replace(&mut below, node);
            self.popped += 1;
        }
        self[of_host].right = guest.root;
        self[guest.root].up = of_host;
        Heap { root: host.root, bottom: guest.root }
    }
}

/// What a node of an uncolored heap-tree holds besides its key.
pub(super) struct Element<T> {
    pub(super) value: T,
    pub(super) left: u32,
}

pub(super) type HeapTrees<T> = Forest<Element<T>>;

impl<T: Copy> HeapTrees<T> {
    pub(super) fn init(&mut self, value: T, key: u32) -> Heap {
        self.plant(key, Element { value, left: NONE })
    }

    pub(super) fn meld(&mut self, a: Heap, b: Heap) -> Heap {
        if a.is_empty() || b.is_empty() {
            return if a.is_empty() { b } else { a };
        }
        let melded = self.merge_backbones(a, b);
        // Step 2: r′ was a root, so its left is free to take the rest of the backbone.
        let guest = &mut self[melded.bottom];
        guest.load.left = std::mem::replace(&mut guest.right, NONE);
        melded
    }

    /// Visits the elements whose key is at most `bound`. `pending` is scratch space.
    pub(super) fn find(
        &self,
        heap: Heap,
        bound: i64,
        pending: &mut Vec<u32>,
        mut visit: impl FnMut(T, u32) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        pending.clear();
        pending.push(heap.root);
        while let Some(node) = pending.pop() {
            if node != NONE && i64::from(self[node].key) <= bound {
                let Node { key, right, load, .. } = &self[node];
                visit(load.value, *key)?;
                pending.extend([*right, load.left]);
            }
        }
        ControlFlow::Continue(())
    }

    /// All elements with their keys.
    pub(super) fn all(&self, heap: Heap) -> Vec<(T, u32)> {
        let mut all = Vec::new();
        let _ = self.find(heap, i64::MAX, &mut Vec::new(), |value, key| {
            all.push((value, key));
            ControlFlow::Continue(())
        });
        all
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn check(trees: &HeapTrees<()>, heap: Heap) {
        assert_eq!(trees[heap.root].load.left, NONE, "the root has no left child");
        let down: Vec<u32> = std::iter::successors(Some(heap.root), |&it| {
            Some(trees[it].right).filter(|&it| it != NONE)
        })
        .collect();
        let mut up: Vec<u32> = std::iter::successors(Some(heap.bottom), |&it| {
            Some(trees[it].up).filter(|&it| it != NONE)
        })
        .collect();
        up.reverse();
        assert_eq!(down, up, "the stack holds the backbone");
        let mut pending = vec![heap.root];
        while let Some(node) = pending.pop() {
            for child in
                [trees[node].right, trees[node].load.left].into_iter().filter(|&it| it != NONE)
            {
                assert!(trees[child].key >= trees[node].key, "heap order");
                pending.push(child);
            }
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn melds_keep_the_invariants_and_cost_two_pops_each(
            elements in prop::collection::vec((0..50u32, any::<usize>()), 1..80),
        ) {
            let mut trees = HeapTrees::default();
            let mut heaps: Vec<_> =
                elements.iter().map(|&(key, _)| (trees.init((), key), vec![key])).collect();
            for &(_, pick) in &elements[1..] {
                let (a, mut keys) = heaps.swap_remove(pick % heaps.len());
                let (b, more) = heaps.swap_remove(pick / 97 % heaps.len());
                let melded = trees.meld(a, b);
                keys.extend(more);
                keys.sort_unstable();
                check(&trees, melded);
                let mut found: Vec<u32> = trees.all(melded).iter().map(|it| it.1).collect();
                found.sort_unstable();
                prop_assert_eq!(&found, &keys);
                heaps.push((melded, keys));
            }
            prop_assert!(trees.popped <= 2 * elements.len());
        }
    }
}
