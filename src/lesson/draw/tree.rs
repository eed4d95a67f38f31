//! A suffix tree of up to 40 leaves, fitted into a box.

use std::ops::Range;

use crate::index::SuffixTree;
use crate::plot::{Align, Font, Ink, Label, Path, Point, Rect, Scene};
use crate::sequence::wording::shortened;

const LEAF: u32 = u32::MAX;

struct Node {
    ranks: Range<usize>,
    depth: u32,
    level: usize,
    parent: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    Upright,
    /// Upright, and with the nodes that a walk joins, two children at a time.
    Binary,
    /// With the top on the left, and letters on the edges.
    Sideways,
}

pub(crate) struct TreePicture {
    pub(crate) tree: SuffixTree,
    /// The top first, and then every node after its parent.
    nodes: Vec<Node>,
    levels: usize,
    area: Rect,
    layout: Layout,
}

/// What stands out in one step.
#[derive(Clone, Copy, Default)]
pub(crate) struct Emphasis<'a> {
    /// The current node is the ancestor of these leaves.
    pub(crate) below: &'a [u32],
    /// Leaves with their ink. The paths of those that are `below` have it too.
    pub(crate) groups: &'a [(&'a [u32], Ink)],
    /// Leaves whose label is highlighted.
    pub(crate) marked: &'a [u32],
    /// While the tree is being built: the depth and the ranks of each join so far.
    pub(crate) joins: Option<&'a [(u32, Range<usize>)]>,
}

impl TreePicture {
    pub(crate) fn new(tree: SuffixTree, area: Rect, layout: Layout) -> Self {
        let mut nodes = vec![Node { ranks: 0..tree.len(), depth: 0, level: 0, parent: 0 }];
        let mut parent = 0;
        while let Some(Node { ranks, depth, level, .. }) = nodes.get(parent) {
            let (ranks, depth, level) = (ranks.clone(), *depth, level + 1);
            let is_end =
                |&end: &usize| depth != LEAF && (end == ranks.end || tree.lcp[end] == depth);
            let ends: Vec<usize> = (ranks.start + 1..=ranks.end).filter(is_end).collect();
            let joined_before = if layout == Layout::Binary && depth > 0 {
                ends.len().saturating_sub(2)
            } else {
                0
            };
            let mut start = ranks.start;
            for &end in &ends[joined_before..] {
                let depth = tree.lcp[start + 1..end].iter().copied().min().unwrap_or(LEAF);
                nodes.push(Node {
                    ranks: std::mem::replace(&mut start, end)..end,
                    depth,
                    level,
                    parent,
                });
            }
            parent += 1;
        }
        let levels = nodes.iter().map(|node| node.level).max().unwrap_or(0).max(1);
        Self { tree, nodes, levels, area, layout }
    }

    fn is_sideways(&self) -> bool {
        self.layout == Layout::Sideways
    }

    /// The distance between neighbouring leaves.
    pub(crate) fn pitch(&self) -> f32 {
        (if self.is_sideways() { self.area.height() } else { self.area.width() })
            / self.tree.len().max(1) as f32
    }

    /// The point across from `rank`, and `beyond` pixels past the leaves.
    pub(crate) fn past_leaf(&self, rank: f32, beyond: f32) -> Point {
        let across = (rank + 0.5) * self.pitch();
        if self.is_sideways() {
            (self.area.right + beyond, self.area.top + across)
        } else {
            (self.area.left + across, self.area.bottom + beyond)
        }
    }

    pub(crate) fn rank(&self, leaf: u32) -> usize {
        self.tree.leaves.iter().position(|&it| it == leaf).unwrap_or(0)
    }

    /// How far two different leaves agree.
    pub(crate) fn shared(&self, leaves: [u32; 2]) -> u32 {
        self.ancestor(&leaves).map_or(0, |node| node.depth)
    }

    /// A leaf's label in an upright tree, to be clicked.
    pub(crate) fn spot(&self, leaf: u32) -> Rect {
        Rect::around(
            self.past_leaf(self.rank(leaf) as f32, 12.0),
            self.pitch().min(34.0) - 1.0,
            28.0,
        )
    }

    fn point(&self, node: &Node, level: usize) -> Point {
        let reach = if self.is_sideways() { self.area.width() } else { self.area.height() };
        let middle = (node.ranks.start + node.ranks.end) as f32 / 2.0 - 0.5;
        self.past_leaf(middle, reach * (level as f32 / self.levels as f32 - 1.0))
    }

    fn place(&self, node: &Node) -> Point {
        self.point(node, if node.depth == LEAF { self.levels } else { node.level })
    }

    fn leaves_of(&self, node: &Node) -> &[u32] {
        &self.tree.leaves[node.ranks.clone()]
    }

    fn ancestor(&self, leaves: &[u32]) -> Option<&Node> {
        let is_above = |node: &&Node| {
            node.depth != LEAF && leaves.iter().all(|it| self.leaves_of(node).contains(it))
        };
        self.nodes.iter().rfind(is_above).filter(|_| !leaves.is_empty())
    }

    /// Each node that has an edge up to its parent, with that parent.
    fn edges<'a>(&'a self, emphasis: &'a Emphasis) -> impl Iterator<Item = (&'a Node, &'a Node)> {
        self.nodes.iter().skip(1).map(|node| (node, &self.nodes[node.parent])).filter(
            |(node, parent)| {
                let holds = |(depth, ranks): &(u32, Range<usize>)| {
                    *depth == parent.depth && ranks.contains(&node.ranks.start)
                };
                emphasis.joins.is_none_or(|joins| joins.iter().any(holds))
            },
        )
    }

    /// `path` gives the first letters, or all, on the way to a leaf.
    pub(crate) fn draw(
        &self,
        scene: &mut Scene,
        emphasis: &Emphasis,
        path: impl Fn(u32, u32) -> String,
    ) {
        let current = self.ancestor(emphasis.below);
        let mut on_top = Vec::new();
        for (node, parent) in self.edges(emphasis) {
            let is_below = current.is_some_and(|it| parent.level >= it.level);
            let is_taken = |leaf: &&u32| is_below && emphasis.below.contains(leaf);
            let group = emphasis.groups.iter().find(|it| {
                self.leaves_of(node).iter().filter(is_taken).any(|leaf| it.0.contains(leaf))
            });
            let (from, to) = (self.place(parent), self.place(node));
            let edge = Path::line([
                from,
                if self.is_sideways() { (from.0, to.1) } else { self.point(node, node.level) },
                to,
            ]);
            match group {
                Some(&(_, ink)) => on_top.push(edge.stroked(ink, 2.6)),
                None => scene.add(edge.stroked(Ink::Feature, 1.3)),
            }
        }
        on_top.into_iter().for_each(|edge| scene.add(edge));
        self.draw_leaves(scene, emphasis);
        if let Some(node) = current {
            scene.add(
                Path::rect(Rect::around(self.place(node), 12.0, 12.0))
                    .filled(Ink::Highlight)
                    .stroked(Ink::Text, 2.0),
            );
            self.name(scene, node, true, &path);
        }
        let mut parents: Vec<&Node> = self.edges(emphasis).map(|it| it.1).collect();
        parents.dedup_by_key(|it| (it.level, it.ranks.start));
        for node in
            parents.into_iter().filter(|&node| current.is_none_or(|it| !std::ptr::eq(it, node)))
        {
            let dot = |size| Path::rect(Rect::around(self.place(node), size, size));
            if node.depth > 0 && node.depth == self.nodes[node.parent].depth {
                scene.add(dot(6.0).filled(Ink::Paper).stroked(Ink::Muted, 1.2));
            } else {
                scene.add(dot(4.0).filled(Ink::Muted));
                self.name(scene, node, false, &path);
            }
        }
        for (node, parent) in self.edges(emphasis).filter(|_| self.is_sideways()) {
            let (left, (right, y)) = (self.place(parent).0 + 9.0, self.place(node));
            let letters: String = path(self.leaves_of(node)[0], node.depth)
                .chars()
                .skip(parent.depth as usize)
                .collect();
            let room = ((right - left - 6.0) / 7.4) as usize;
            let text = if letters.chars().count() > room {
                shortened(&letters, room.max(2) - 1)
            } else {
                letters
            };
            scene.add_if_clear(
                Label::new(text, (left, y - 7.0), 12.0, Ink::Text).in_font(Font::Mono),
            );
        }
    }

    fn name(
        &self,
        scene: &mut Scene,
        node: &Node,
        is_current: bool,
        path: &impl Fn(u32, u32) -> String,
    ) {
        let ((x, y), text) =
            (self.place(node), shortened(&path(self.leaves_of(node)[0], node.depth), 10));
        let (size, ink, font) =
            if is_current { (14.0, Ink::Text, Font::Bold) } else { (12.0, Ink::Muted, Font::Mono) };
        // Among many leaves, a long label would lie across its neighbours' edges.
        let fits = is_current || text.chars().count() as f32 * 7.0 < self.pitch() + 4.0;
        if fits && node.depth > 0 && !self.is_sideways() {
            let beside = [((x - 9.0, y - 8.0), Align::End), ((x + 9.0, y - 8.0), Align::Start)];
            let mut labels = beside
                .into_iter()
                .map(|(at, align)| Label::new(&text, at, size, ink).aligned(align).in_font(font));
            let is_inside =
                |it: Rect| it.left > self.area.left - 12.0 && it.right < self.area.right + 12.0;
            let _ =
                labels.any(|label| is_inside(label.bounds()) && scene.add_backed_if_clear(label));
        }
        scene.keep_clear(Rect::around((x, y), 5.0, 5.0));
    }

    fn draw_leaves(&self, scene: &mut Scene, emphasis: &Emphasis) {
        // Where two digits do not fit, the labels alternate between two rows.
        let is_staggered = !self.is_sideways() && self.pitch() < 17.0;
        for (leaf, rank) in self.tree.leaves.iter().zip(0u8..) {
            let beyond = if self.is_sideways() {
                14.0
            } else if is_staggered && rank % 2 == 1 {
                26.0
            } else {
                12.0
            };
            let (at, size) = (
                self.past_leaf(rank.into(), beyond),
                if self.pitch() < 24.0 { 11.0 } else { 13.0 },
            );
            let group = emphasis.groups.iter().find(|group| group.0.contains(leaf));
            let chip = Rect::around(at, 1.5 * size, size + 2.0);
            if emphasis.marked.contains(leaf) {
                scene.add(Path::rect(chip).filled(Ink::Highlight).stroked(Ink::Highlight, 7.0));
            }
            group.into_iter().for_each(|it| scene.add(Path::rect(chip).filled(it.1)));
            let label =
                Label::new(leaf, at, size, if group.is_some() { Ink::Paper } else { Ink::Text })
                    .aligned(Align::Middle);
            scene.keep_clear(label.bounds());
            scene.add(label.in_font(if group.is_some() { Font::Bold } else { Font::Plain }));
        }
    }
}
