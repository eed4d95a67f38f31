//! Two trees side by side over the string. Their leaves are the places where a center can start.

use crate::index::{Parameters, SuffixTree};
use crate::lesson::Script;
use crate::lesson::draw::{self, Emphasis, Layout, Strip, TreePicture, WIDTH, canvas, caption};
use crate::plot::{Align, Ink, Label, Rect, Scene, visible};
use crate::sequence::Code;
use crate::shape::{Entry, Glyph};

pub(crate) const LETTERS_Y: f32 = 268.0;
const OCCURRENCES_Y: [(f32, Ink); 2] = [(296.0, Ink::Orange), (318.0, Ink::Blue)];

/// Where its center starts, and the lengths of its flanks.
pub(crate) type Occurrence = (u32, u32, u32);

/// When two occurrences match. By default, the flanks are equal and the centers anything.
#[derive(Default)]
pub(crate) struct Matching {
    pub(crate) parameters: Parameters,
    /// By where a center starts, what the rule sees of it. Empty if all match.
    pub(crate) centers: Vec<String>,
}

impl Matching {
    pub(crate) fn have_one_center(&self, [a, b]: [u32; 2]) -> bool {
        self.centers.get(a as usize) == self.centers.get(b as usize)
    }

    /// The `prev` encoding of the letters at these positions, one string for each.
    pub(crate) fn encoded(
        &self,
        script: &Script,
        positions: impl Iterator<Item = usize>,
    ) -> Vec<String> {
        let (codes, zero) = (positions.map(|it| script.input.text.at(it)), self.parameters.zero());
        let letter = |code: Code| visible(script.input.symbol(code)).to_string();
        if self.parameters.is_empty() {
            return codes.map(letter).collect();
        }
        let written =
            |code: Code| code.checked_sub(zero).map_or_else(|| letter(code), |it| it.to_string());
        self.parameters.prev(codes, u32::MAX).all().map(written).collect()
    }
}

pub(crate) fn joined(symbols: &[String]) -> String {
    symbols.join(if symbols.iter().any(|it| it.chars().count() > 1) { "·" } else { "" })
}

pub(crate) struct Board<'a> {
    pub(crate) trees: [TreePicture; 2],
    pub(crate) gap: usize,
    pub(crate) matching: &'a Matching,
}

/// The first two occurrences of the first motif of a group.
pub(crate) fn occurrences(entry: Option<&Entry>) -> Vec<Occurrence> {
    let Some((entry, Glyph::Motifs { gap, splits })) = entry.map(|it| (it, &it.glyph)) else {
        return Vec::new();
    };
    let left = splits[0].1;
    entry
        .starts
        .iter()
        .take(2)
        .map(|start| (start + left, left, entry.length - gap - left))
        .collect()
}

impl<'a> Board<'a> {
    pub(crate) fn new([left, right]: [SuffixTree; 2], gap: usize, matching: &'a Matching) -> Self {
        let half =
            |left: f32| Rect::between((left + 14.0, 36.0), (left + WIDTH / 2.0 - 14.0, 166.0));
        let trees = [
            TreePicture::new(left, half(0.0), Layout::Binary),
            TreePicture::new(right, half(WIDTH / 2.0), Layout::Upright),
        ];
        Self { trees, gap, matching }
    }

    /// What a tree reads from a center on: side 0 leftward, and side 1 rightward.
    pub(crate) fn flank(
        &self,
        script: &Script,
        side: usize,
        center: u32,
        length: u32,
    ) -> Vec<String> {
        let (center, length) = (center as usize, length as usize);
        match side {
            0 => self.matching.encoded(script, (center - length..center).rev()),
            _ => self.matching.encoded(script, center + self.gap..center + self.gap + length),
        }
    }

    pub(crate) fn draw(
        &self,
        script: &Script,
        emphases: [Emphasis; 2],
        occurrences: &[Occurrence],
    ) -> Scene {
        let mut scene = canvas();
        for (side, title) in
            ["left tree: read leftward from the center", "right tree: read on after the center"]
                .into_iter()
                .enumerate()
        {
            scene.add_if_clear(
                caption(title, (WIDTH * (0.25 + 0.5 * side as f32), 12.0), Ink::Muted)
                    .aligned(Align::Middle),
            );
            self.trees[side].draw(&mut scene, &emphases[side], |leaf, depth| {
                joined(&self.flank(script, side, leaf, depth))
            });
        }
        self.draw_classes(&mut scene);
        self.draw_string(&mut scene, script, occurrences, 0.0);
        scene
    }

    /// Brackets under the right tree join the centers that match.
    fn draw_classes(&self, scene: &mut Scene) {
        let (tree, centers) = (&self.trees[1], &self.matching.centers);
        for class in tree
            .tree
            .leaves
            .chunk_by(|&a, &b| self.matching.have_one_center([a, b]))
            .filter(|_| !centers.is_empty())
        {
            let first = tree.rank(class[0]) as f32 - 0.5;
            let area = Rect::between(
                tree.past_leaf(first, 34.0),
                tree.past_leaf(first + class.len() as f32, 40.0),
            );
            draw::bracket(scene, area, Ink::Purple);
            let label = Label::new(
                &centers[class[0] as usize],
                (area.center().0, area.bottom + 10.0),
                12.0,
                Ink::Purple,
            );
            scene.add_if_clear(label.aligned(Align::Middle));
        }
    }

    /// `rise` pixels above its usual place.
    pub(crate) fn draw_string(
        &self,
        scene: &mut Scene,
        script: &Script,
        occurrences: &[Occurrence],
        rise: f32,
    ) {
        let strip = Strip::new(script.length());
        for (&(center, left, right), (y, ink)) in occurrences.iter().zip(OCCURRENCES_Y) {
            let (y, start, after) = (y - rise, center as usize, center as usize + self.gap);
            strip.bridge(
                scene,
                start..after,
                y,
                ink,
                self.matching.centers.get(start).map_or("", |it| it),
            );
            let cells = [
                (0, (start - left as usize..start).rev().collect::<Vec<_>>()),
                (1, (after..after + right as usize).collect()),
            ];
            for (side, cells) in cells {
                for (symbol, &cell) in
                    self.flank(script, side, center, cells.len() as u32).iter().zip(&cells)
                {
                    strip.shade(scene, cell..cell + 1, LETTERS_Y - rise, ink);
                    strip.bar(scene, cell..cell + 1, y, ink, symbol);
                }
            }
        }
        strip.letters(scene, script.input, 1, LETTERS_Y - rise);
    }
}
