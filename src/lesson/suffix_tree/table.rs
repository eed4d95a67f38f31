//! The sorted suffixes with their LCP values, beside as much of the tree as is built.

use std::ops::Range;

use crate::index::SuffixTree;
use crate::lesson::draw::{Emphasis, HEIGHT, Layout, TreePicture, WIDTH, canvas};
use crate::lesson::{Script, walk};
use crate::plot::{Align, Font, Ink, Label, Path, Rect, Scene};

/// With more suffixes than this there is no room for rows, and they are written downward.
const MOST_ROWS: usize = 20;

pub(super) struct Table {
    pub(super) tree: TreePicture,
    has_rows: bool,
    pub(super) has_values: bool,
    /// By depth and ranks.
    pub(super) joins: Vec<(u32, Range<usize>)>,
}

impl Table {
    pub(super) fn new(tree: SuffixTree) -> Self {
        let has_rows = tree.len() <= MOST_ROWS;
        let tree = if has_rows {
            TreePicture::new(
                tree,
                Rect::between((20.0, 26.0), (400.0, HEIGHT - 4.0)),
                Layout::Sideways,
            )
        } else {
            TreePicture::new(
                tree,
                Rect::between((40.0, 14.0), (WIDTH - 8.0, 124.0)),
                Layout::Upright,
            )
        };
        Self { tree, has_rows, has_values: true, joins: Vec::new() }
    }

    /// How far past the leaves the values and the first letters stand, and the step between letters.
    fn offsets(&self) -> (f32, f32, f32) {
        if self.has_rows { (52.0, 92.0, 19.0) } else { (32.0, 52.0, 13.0) }
    }

    fn spot(&self, rank: f32, beyond: f32, along: f32) -> Rect {
        let (at, across) = (self.tree.past_leaf(rank, beyond), self.tree.pitch().min(30.0) - 1.0);
        if self.has_rows {
            Rect::around(at, along, across)
        } else {
            Rect::around(at, across, along.min(20.0))
        }
    }

    pub(super) fn start_spot(&self, rank: usize) -> Rect {
        self.spot(rank as f32, 14.0, 30.0)
    }

    /// The value between this rank and the one before.
    pub(super) fn value_spot(&self, rank: usize) -> Rect {
        self.spot(rank as f32 - 0.5, self.offsets().0, 28.0)
    }

    /// The first `shared` letters of the suffixes in `ranks` are highlighted.
    pub(super) fn draw(
        &self,
        script: &Script,
        ranks: Range<usize>,
        shared: u32,
        emphasis: Emphasis,
    ) -> Scene {
        let (mut scene, tree) = (canvas(), &self.tree);
        tree.draw(&mut scene, &Emphasis { joins: Some(&self.joins), ..emphasis }, |leaf, depth| {
            walk::path(script, leaf, depth)
        });
        let (value_at, first_letter, step) = self.offsets();
        let (room, size) =
            if self.has_rows { (MOST_ROWS, tree.pitch().min(17.0)) } else { (11, 13.0) };
        for (text, beyond) in [("start", 14.0), ("LCP", value_at), ("suffix", first_letter)] {
            let (x, y) = tree.past_leaf(0.0, beyond);
            scene.add(Label::new(
                text,
                if self.has_rows { (x - 15.0, 12.0) } else { (1.0, y) },
                11.0,
                Ink::Muted,
            ));
        }
        for (rank, &start) in tree.tree.leaves.iter().enumerate() {
            let (length, across) = (script.length() + 1 - start as usize, rank as f32);
            for offset in 0..length.min(room + 1) {
                let at = tree.past_leaf(across, first_letter + offset as f32 * step);
                if ranks.contains(&rank) && offset < shared as usize {
                    let (width, height) =
                        if self.has_rows { (step, size + 2.0) } else { (16.0, step) };
                    scene.add(Path::rect(Rect::around(at, width, height)).filled(Ink::Highlight));
                }
                let letter =
                    if offset == room { '⋮' } else { script.letter(start as usize + offset) };
                scene.add(Label::letter(letter, at, size, Ink::Text));
            }
            if rank > 0 && self.has_values {
                let is_inside = ranks.contains(&rank) && ranks.start != rank;
                let (ink, font) =
                    if is_inside { (Ink::Purple, Font::Bold) } else { (Ink::Muted, Font::Plain) };
                let value = Label::new(
                    tree.tree.lcp[rank],
                    self.value_spot(rank).center(),
                    size.min(14.0),
                    ink,
                );
                scene.add(value.aligned(Align::Middle).in_font(font));
            }
        }
        scene
    }
}
