//! A suffix tree of up to 40 leaves, fitted into a box.

use std::ops::Range;

use crate::index::SuffixTree;
use crate::plot::{Align, Font, Ink, Label, Path, Point, Rect, Scene};

struct Node {
    ranks: Range<usize>,
    depth: u32,
    level: usize,
    parent: usize,
}

pub(crate) struct TreePicture {
    pub(crate) tree: SuffixTree,
    /// The root first, and then every node after its parent.
    nodes: Vec<Node>,
    levels: usize,
    area: Rect,
    /// Whether the root is on the left, rather than on top.
    is_sideways: bool,
}

/// What stands out in one step.
#[derive(Default)]
pub(crate) struct Emphasis<'a> {
    /// The current node, by its depth and one of its leaves.
    pub(crate) node: Option<(u32, u32)>,
    /// Leaves with the ink of their paths, up to the current node.
    pub(crate) groups: &'a [(&'a [u32], Ink)],
    /// Leaves whose label is highlighted.
    pub(crate) marked: &'a [u32],
}

impl TreePicture {
    pub(crate) fn new(tree: SuffixTree, area: Rect, is_sideways: bool) -> Self {
        let mut nodes = vec![Node { ranks: 0..tree.len(), depth: 0, level: 0, parent: 0 }];
        let mut parent = 0;
        while let Some(Node { ranks, depth, level, .. }) = nodes.get(parent) {
            let (ranks, depth, level) = (ranks.clone(), *depth, level + 1);
            let mut start = ranks.start;
            let has_children = parent == 0 || ranks.len() > 1;
            for end in (ranks.start + 1..=ranks.end)
                .filter(|&end| has_children && (end == ranks.end || tree.lcp[end] == depth))
            {
                let depth = tree.lcp[start + 1..end].iter().copied().min().unwrap_or(u32::MAX);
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
        Self { tree, nodes, levels, area, is_sideways }
    }

    /// The distance between neighbouring leaves.
    pub(crate) fn pitch(&self) -> f32 {
        (if self.is_sideways { self.area.height() } else { self.area.width() })
            / self.tree.len().max(1) as f32
    }

    /// The point across from `rank`, and `beyond` pixels past the leaves.
    pub(crate) fn past_leaf(&self, rank: f32, beyond: f32) -> Point {
        let across = (rank + 0.5) * self.pitch();
        if self.is_sideways {
            (self.area.right + beyond, self.area.top + across)
        } else {
            (self.area.left + across, self.area.bottom + beyond)
        }
    }

    fn point(&self, ranks: &Range<usize>, level: usize) -> Point {
        let reach = if self.is_sideways { self.area.width() } else { self.area.height() };
        self.past_leaf(
            (ranks.start + ranks.end) as f32 / 2.0 - 0.5,
            reach * (level as f32 / self.levels as f32 - 1.0),
        )
    }

    fn leaves_of(&self, node: &Node) -> &[u32] {
        &self.tree.leaves[node.ranks.clone()]
    }

    /// The ranks below the node of this depth that holds the leaf.
    pub(crate) fn ranks_of(&self, (depth, leaf): (u32, u32)) -> Range<usize> {
        self.nodes
            .iter()
            .find(|node| node.depth == depth && self.leaves_of(node).contains(&leaf))
            .map_or(0..0, |node| node.ranks.clone())
    }

    /// `is_built` tells by depth and ranks whether a node's edges are there yet, and `name` gives a
    /// node's label from its depth and one leaf.
    pub(crate) fn draw(
        &self,
        scene: &mut Scene,
        emphasis: &Emphasis,
        is_built: impl Fn(u32, &Range<usize>) -> bool,
        name: impl Fn(u32, u32) -> String,
    ) {
        let is_inner = |node: &Node| node.depth != u32::MAX;
        let is_current = |node: &Node| {
            emphasis.node.is_some_and(|(depth, leaf)| {
                node.depth == depth && self.leaves_of(node).contains(&leaf)
            })
        };
        let place = |node: &Node| {
            self.point(&node.ranks, if is_inner(node) { node.level } else { self.levels })
        };
        let mut on_top = Vec::new();
        for node in
            self.nodes.iter().skip(1).filter(|node| {
                is_built(self.nodes[node.parent].depth, &self.nodes[node.parent].ranks)
            })
        {
            let parent = &self.nodes[node.parent];
            let is_below = emphasis.node.is_some_and(|(depth, _)| parent.depth >= depth);
            let group = emphasis.groups.iter().find(|group| {
                is_below && self.leaves_of(node).iter().any(|leaf| group.0.contains(leaf))
            });
            let edge =
                Path::line([place(parent), self.point(&node.ranks, node.level), place(node)]);
            match group {
                Some(&(_, ink)) => on_top.push(edge.stroked(ink, 2.6)),
                None => scene.add(edge.stroked(Ink::Feature, 1.3)),
            }
        }
        on_top.into_iter().for_each(|edge| scene.add(edge));

        // The current node comes first, so that its label is sure of a place.
        let built =
            self.nodes.iter().filter(|node| is_inner(node) && is_built(node.depth, &node.ranks));
        let inner: Vec<&Node> = built
            .clone()
            .filter(|it| is_current(it))
            .chain(built.filter(|it| !is_current(it)))
            .collect();
        for node in inner.iter().rev() {
            let dot = |size| Path::rect(Rect::around(place(node), size, size));
            scene.add(if is_current(node) {
                dot(12.0).filled(Ink::Highlight).stroked(Ink::Text, 2.0)
            } else {
                dot(4.0).filled(Ink::Muted)
            });
        }
        self.draw_leaves(scene, emphasis);
        for node in inner.iter().filter(|node| node.depth > 0) {
            let ((x, y), text) = (place(node), name(node.depth, self.leaves_of(node)[0]));
            let (size, ink, font) = if is_current(node) {
                (14.0, Ink::Text, Font::Bold)
            } else {
                (12.0, Ink::Muted, Font::Mono)
            };
            // Among many leaves, a long label would lie across its neighbours' edges.
            if is_current(node)
                || text.chars().count() as f32 * 7.0 < self.pitch() + 4.0
                || self.is_sideways
            {
                let beside = [((x - 9.0, y - 8.0), Align::End), ((x + 9.0, y - 8.0), Align::Start)];
                let mut labels = beside.into_iter().map(|(at, align)| {
                    Label::new(&text, at, size, ink).aligned(align).in_font(font)
                });
                let is_inside =
                    |it: Rect| it.left > self.area.left - 12.0 && it.right < self.area.right + 12.0;
                let _ = labels
                    .any(|label| is_inside(label.bounds()) && scene.add_backed_if_clear(label));
            }
            scene.keep_clear(Rect::around((x, y), 5.0, 5.0));
        }
    }

    fn draw_leaves(&self, scene: &mut Scene, emphasis: &Emphasis) {
        // Where two digits do not fit, the labels alternate between two rows.
        let is_staggered = !self.is_sideways && self.pitch() < 17.0;
        for (leaf, rank) in self.tree.leaves.iter().zip(0u8..) {
            let at = self.past_leaf(
                rank.into(),
                if self.is_sideways { 14.0 } else { 10.0 }
                    + if is_staggered && rank % 2 == 1 { 13.0 } else { 0.0 },
            );
            let group = emphasis.groups.iter().find(|group| group.0.contains(leaf));
            let size = if self.pitch() < 24.0 { 11.0 } else { 13.0 };
            let label = Label::new(leaf, at, size, group.map_or(Ink::Text, |it| it.1))
                .aligned(Align::Middle);
            let is_marked = emphasis.marked.contains(leaf);
            if is_marked {
                scene.add(
                    Path::rect(Rect::around(at, 1.6 * size, size + 2.0)).filled(Ink::Highlight),
                );
            }
            scene.keep_clear(label.bounds());
            scene.add(
                if is_marked { Label { ink: Ink::Text, ..label } } else { label }
                    .in_font(if group.is_some() { Font::Bold } else { Font::Plain }),
            );
        }
    }
}
