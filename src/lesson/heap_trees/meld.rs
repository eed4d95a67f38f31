//! What one meld does to the backbones.

use crate::search::pairs::{Event, HeapShape};

pub(super) fn backbone(heap: &HeapShape) -> impl Iterator<Item = &HeapShape> {
    std::iter::successors(Some(heap), |node| node.right.as_deref())
}

pub(super) fn keys_on_backbone(heap: &HeapShape) -> Vec<u32> {
    backbone(heap).map(|node| node.elements[0]).collect()
}

/// The heap-trees at one node of the walk.
pub(super) struct Meld<'a> {
    pub(super) heaps: &'a [HeapShape; 2],
    pub(super) twins: &'a [HeapShape; 2],
    pub(super) finds: &'a [Event],
    pub(super) melded: &'a HeapShape,
}

impl<'a> Meld<'a> {
    pub(super) fn of(events: &'a [Event]) -> Option<Self> {
        let [Event::Heaps { leftmost, rightmost }, finds @ .., Event::Melded(melded)] = events
        else {
            return None;
        };
        Some(Self { heaps: leftmost, twins: rightmost, finds, melded })
    }

    /// The greater of the two keys on top, where the backbone will be cut.
    pub(super) fn guest(&self) -> u32 {
        self.heaps[0].elements[0].max(self.heaps[1].elements[0])
    }

    /// The nodes of both backbones, by key.
    fn merged_nodes(&self) -> Vec<&'a HeapShape> {
        let mut nodes: Vec<_> = self.heaps.iter().flat_map(backbone).collect();
        nodes.sort_by_key(|node| node.elements[0]);
        nodes
    }

    /// The keys of the backbone's nodes that the merge has to handle.
    pub(super) fn handled(&self) -> Vec<u32> {
        self.merged_nodes()
            .iter()
            .map(|node| node.elements[0])
            .filter(|&key| key >= self.guest())
            .collect()
    }

    /// The keys of the nodes that come to lie under one of their own color.
    pub(super) fn swallowed(&self) -> Vec<u32> {
        let nodes = self.merged_nodes();
        nodes
            .windows(2)
            .filter(|pair| pair[0].color == pair[1].color)
            .map(|pair| pair[1].elements[0])
            .collect()
    }

    /// After the merge and before the cut.
    pub(super) fn merged(&self) -> HeapShape {
        let chain =
            self.merged_nodes().into_iter().rev().fold(None, |below: Option<HeapShape>, node| {
                Some(HeapShape { right: below.map(Box::new), ..node.clone() })
            });
        chain.unwrap_or_default()
    }
}
