//! The bottom-up walk of the binary suffix tree, with no recursion.
//!
//! A node with more than two children is made binary by joining them from left to right.

use std::ops::Range;

use super::suffix_tree::SuffixTree;

/// Computes one value for each subtree from those of its two children.
pub(crate) trait BottomUp {
    type Subtree;

    /// Nodes shallower than this are left out. It is at least 1, and may rise during the walk.
    fn min_depth(&self) -> u32;
    fn leaf(&mut self, rank: usize) -> Self::Subtree;
    fn join(&mut self, depth: u32, left: Self::Subtree, right: Self::Subtree) -> Self::Subtree;
    /// The subtree's parent is too shallow to visit, and no other subtree is open.
    fn finish(&mut self, subtree: Self::Subtree);
}

/// Visits children before their parent, in O(n) calls.
pub(crate) fn bottom_up<V: BottomUp>(tree: &SuffixTree, visitor: &mut V) {
    // The open nodes, shallowest first, each with the children joined so far.
    let mut open: Vec<(u32, V::Subtree)> = Vec::new();
    for rank in 0..tree.len() {
        let next_depth = Some(tree.lcp[rank + 1]).filter(|&depth| depth >= visitor.min_depth());
        if open.is_empty() && next_depth.is_none() {
            continue;
        }
        let mut subtree = visitor.leaf(rank);
        while let Some((depth, left)) = open.pop_if(|node| Some(node.0) >= next_depth) {
            subtree = visitor.join(depth, left, subtree);
        }
        match next_depth {
            Some(depth) => open.push((depth, subtree)),
            None => visitor.finish(subtree),
        }
    }
}

/// Keeps the leaf-list of one subtree at a time, and grows it by the smaller child at each node.
/// Leaves are given as ranges of ranks.
pub(crate) trait LeafList {
    /// As [`BottomUp::min_depth`].
    fn min_depth(&self) -> u32;
    fn insert(&mut self, ranks: Range<usize>);
    /// The list holds exactly `big`, and `small` is about to be inserted.
    fn meet(&mut self, depth: u32, small: Range<usize>, big: Range<usize>);
    /// The list holds `ranks` or a part of them, and must end up empty.
    fn clear(&mut self, ranks: Range<usize>);
    /// The walk has passed this many leaves.
    fn passed(&mut self, leaves: usize);
}

/// Meets every node's smaller child with its larger, children before parents. By the smaller-half
/// trick, O(n log n) leaves are inserted in all.
pub(crate) fn smaller_into_larger(tree: &SuffixTree, list: &mut impl LeafList) {
    bottom_up(tree, &mut HeavyPaths { lcp: &tree.lcp, list });
}

/// One list serves the whole walk if each chain of larger children is climbed in one go. A chain
/// is complete when its top turns out to be a smaller child.
struct HeavyPaths<'a, L> {
    lcp: &'a [u32],
    list: &'a mut L,
}

/// In 32 bits, since a run of one letter keeps as many paths open as it is long.
struct Path {
    /// The leaves below its top.
    ranks: Range<u32>,
    bottom: u32,
}

impl<L: LeafList> HeavyPaths<'_, L> {
    fn climb(&mut self, Path { ranks, bottom }: Path) {
        if ranks.len() == 1 {
            return;
        }
        let (lcp, ranks, bottom) =
            (self.lcp, ranks.start as usize..ranks.end as usize, bottom as usize);
        let mut big = bottom..bottom + 1;
        self.list.insert(big.clone());
        loop {
            let leftward = if big.start > ranks.start { lcp[big.start] } else { 0 };
            let rightward = if big.end < ranks.end { lcp[big.end] } else { 0 };
            let depth = leftward.max(rightward);
            if depth < self.list.min_depth() {
                break;
            }
            // The earlier siblings are one subtree already; the later ones come one by one.
            let small = if leftward == depth {
                let start = (ranks.start + 1..big.start).rfind(|&rank| lcp[rank] < depth);
                start.unwrap_or(ranks.start)..big.start
            } else {
                big.end
                    ..(big.end + 1..ranks.end).find(|&rank| lcp[rank] <= depth).unwrap_or(ranks.end)
            };
            self.list.meet(depth, small.clone(), big.clone());
            if small.len() + big.len() == ranks.len() {
                break;
            }
            big = big.start.min(small.start)..big.end.max(small.end);
            self.list.insert(small);
        }
        self.list.clear(big);
    }
}

impl<L: LeafList> BottomUp for HeavyPaths<'_, L> {
    type Subtree = Path;

    fn min_depth(&self) -> u32 {
        self.list.min_depth()
    }

    fn leaf(&mut self, rank: usize) -> Path {
        self.list.passed(rank);
        let rank = rank as u32;
        Path { ranks: rank..rank + 1, bottom: rank }
    }

    fn join(&mut self, _depth: u32, left: Path, right: Path) -> Path {
        let ranks = left.ranks.start..right.ranks.end;
        let (small, big) =
            if left.ranks.len() < right.ranks.len() { (left, right) } else { (right, left) };
        self.climb(small);
        Path { ranks, bottom: big.bottom }
    }

    fn finish(&mut self, path: Path) {
        self.climb(path);
    }
}
