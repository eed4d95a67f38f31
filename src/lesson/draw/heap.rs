//! A colored heap-tree. Each box lists a node's keys under its color; the backbone is drawn thick.

use std::ops::RangeInclusive;

use crate::bounds::Bounded;
use crate::plot::{Align, Font, Ink, Label, Path, Point, Rect, Scene, visible};
use crate::search::pairs::HeapShape;
use crate::sequence::{Code, FIRST_SOLID, Input, is_solid};

const BOX_HEIGHT: f32 = 24.0;

pub(crate) struct HeapPicture<'a> {
    pub(crate) input: &'a Input,
    /// While a Find is in progress, the keys that it takes. It stops at a node of any other.
    pub(crate) within: Option<RangeInclusive<i64>>,
    /// Nodes that hold these keys are highlighted.
    pub(crate) marked: &'a [u32],
}

fn children(node: &HeapShape) -> impl Iterator<Item = &HeapShape> {
    node.lefts.iter().chain(node.right.as_deref())
}

fn levels(node: &HeapShape) -> usize {
    1 + children(node).map(levels).max().unwrap_or(0)
}

impl HeapPicture<'_> {
    /// The sign of a color. The first letter has nothing on its left.
    fn color_name(input: &Input, color: Code) -> char {
        if is_solid(color) { visible(input.symbol(color)) } else { '∅' }
    }

    fn text(&self, node: &HeapShape) -> String {
        // Of a box that Find enters, the keys that it leaves stand in brackets.
        let is_left = |key: u32| {
            self.within.as_ref().is_some_and(|it| {
                it.contains(&node.elements[0].into()) && !it.contains(&key.into())
            })
        };
        let written = |&key: &u32| if is_left(key) { format!("({key})") } else { key.to_string() };
        let keys: Vec<String> = node.elements.iter().map(written).collect();
        let keys = if keys.len() > 6 {
            format!("{} … {}", keys[..2].join(" "), keys[keys.len() - 1])
        } else {
            keys.join(" ")
        };
        format!("{}: {keys}", Self::color_name(self.input, node.color))
    }

    fn box_width(&self, node: &HeapShape) -> f32 {
        self.text(node).chars().count() as f32 * 8.0 + 10.0
    }

    /// A missing right child keeps its place, so that left children hang to the left.
    fn width_below(&self, node: &HeapShape) -> f32 {
        let vacant = if node.right.is_none() && !node.lefts.is_empty() { 70.0 } else { 0.0 };
        children(node).map(|child| self.width(child)).sum::<f32>() + vacant
    }

    /// The room that a tree needs.
    pub(crate) fn width(&self, node: &HeapShape) -> f32 {
        self.width_below(node).max(self.box_width(node) + 10.0)
    }

    /// Makes the scene taller if the tree does not fit below `top`.
    pub(crate) fn draw(&self, scene: &mut Scene, root: &HeapShape, (middle, top): Point) {
        let below = (levels(root) - 1) as f32;
        let drop =
            ((scene.height - top - BOX_HEIGHT) / below.max(1.0)).bounded(BOX_HEIGHT + 8.0, 56.0);
        scene.height = scene.height.max(top + below * drop + BOX_HEIGHT);
        self.draw_node(scene, root, (middle, top), drop, true, true);
    }

    fn draw_node(
        &self,
        scene: &mut Scene,
        node: &HeapShape,
        (x, y): Point,
        drop: f32,
        is_on_backbone: bool,
        is_reached: bool,
    ) {
        let is_within = self.within.as_ref().is_none_or(|it| it.contains(&node.elements[0].into()));
        let mut left = x - self.width_below(node) / 2.0;
        for (index, child) in children(node).enumerate() {
            let (at, is_backbone) = (
                (left + self.width(child) / 2.0, y + drop),
                is_on_backbone && index == node.lefts.len(),
            );
            left += self.width(child);
            let edge = Path::line([(x, y + BOX_HEIGHT / 2.0), (at.0, at.1 - BOX_HEIGHT / 2.0)]);
            scene.add(if is_backbone {
                edge.stroked(Ink::Text, 4.0)
            } else {
                edge.stroked(Ink::Muted, 1.2)
            });
            self.draw_node(scene, child, at, drop, is_backbone, is_reached && is_within);
        }
        let is_marked = node.elements.iter().any(|key| self.marked.contains(key));
        let ink = match node.color.checked_sub(FIRST_SOLID) {
            _ if !is_within => Ink::Feature,
            Some(letter) => [Ink::Blue, Ink::Orange, Ink::Green, Ink::Purple][letter as usize % 4],
            None => Ink::Muted,
        };
        let frame = Path::rect(Rect::around((x, y), self.box_width(node), BOX_HEIGHT));
        scene.add(
            frame
                .filled(if is_marked { Ink::Highlight } else { Ink::Paper })
                .stroked(ink, 2.0)
                .dashed(!is_within),
        );
        let text = Label::new(
            self.text(node),
            (x, y),
            13.0,
            if is_within { Ink::Text } else { Ink::Muted },
        );
        scene.add(text.aligned(Align::Middle).in_font(Font::Mono));
        if is_reached && !is_within {
            let (half, y) = (self.box_width(node) / 2.0, y - BOX_HEIGHT / 2.0 - 2.0);
            scene.add(Path::line([(x - half, y), (x + half, y)]).stroked(Ink::Orange, 4.0));
        }
    }
}
