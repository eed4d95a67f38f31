//! The reference over the background, with a bar for each start.

use std::ops::Range;

use crate::lesson::Script;
use crate::lesson::draw::{Strip, canvas};
use crate::plot::{Align, Ink, Label, Path, Rect, Scene, visible};
use crate::search::probes::{self, Hit, Scan};
use crate::sequence::Code;

pub(super) const LETTERS_Y: f32 = 36.0;
pub(super) const FACING_Y: f32 = 82.0;
const BARS: Range<f32> = 176.0..272.0;
const REACH_Y: f32 = 286.0;
const SHARED_Y: f32 = 310.0;

/// Rows of the reference are counted from 0, and cells of the strip from 1.
#[derive(Clone)]
pub(super) struct Board<'a> {
    pub(super) strip: Strip,
    pub(super) scan: &'a Scan,
    /// Where it starts in the input.
    pub(super) reference: usize,
    pub(super) background: Range<usize>,
    /// What the bars of `reach` are called.
    pub(super) measure: &'static str,
    pub(super) reach: Vec<u32>,
    pub(super) shared: Vec<u32>,
}

pub(super) fn cells(row: usize, length: usize) -> Range<usize> {
    row + 1..row + 1 + length
}

impl Board<'_> {
    /// `shades` are cells behind the reference, and `changed` the rows whose bars stand out.
    pub(super) fn draw(
        &self,
        script: &Script,
        shades: impl IntoIterator<Item = Range<usize>>,
        changed: &[usize],
    ) -> Scene {
        let (mut scene, strip) = (canvas(), self.strip);
        shades
            .into_iter()
            .for_each(|span| strip.shade(&mut scene, span, LETTERS_Y, Ink::Highlight));
        strip.title(&mut scene, "reference", LETTERS_Y, Ink::Muted);
        strip.letters(&mut scene, script.input, self.reference, LETTERS_Y);
        let tallest = self.reach.iter().chain(&self.shared).copied().fold(8, u32::max) as f32;
        let bar = |row: usize, length: u32, inset: f32| {
            let (area, height) =
                (strip.spot(row + 1, 0.0), (BARS.end - BARS.start) * length as f32 / tallest);
            Path::rect(Rect::between(
                (area.left + inset, BARS.end),
                (area.right - inset, BARS.end - height),
            ))
        };
        strip.title(&mut scene, self.measure, REACH_Y, Ink::Orange);
        for (row, &reach) in self.reach.iter().enumerate() {
            if let Some(&shared) = self.shared.get(row) {
                scene.add(bar(row, shared, 0.0).filled(Ink::Blue).opacity(0.22));
                strip.number(&mut scene, shared, row + 1, SHARED_Y, Ink::Blue);
            }
            let is_changed = changed.contains(&row);
            if is_changed {
                scene.add(
                    Path::rect(strip.area(cells(row, 1), REACH_Y, 18.0)).filled(Ink::Highlight),
                );
            }
            scene.add(
                bar(row, reach, strip.cell / 5.0).filled(Ink::Orange).opacity(if is_changed {
                    1.0
                } else {
                    0.45
                }),
            );
            strip.number(&mut scene, reach, row + 1, REACH_Y, Ink::Text);
        }
        if !self.shared.is_empty() {
            strip.title(&mut scene, "shared", SHARED_Y, Ink::Blue);
        }
        scene
    }

    /// The rows that face a letter of the background on a diagonal, each with that letter's position.
    pub(super) fn facing(&self, diagonal: isize) -> impl Iterator<Item = (usize, usize)> {
        // The scan sees the background behind a boundary of its own, so its first letter is column 1.
        let position = move |row: usize| {
            (self.background.start - 1 + row)
                .checked_add_signed(diagonal)
                .filter(|it| self.background.contains(it))
        };
        (0..self.strip.count).filter_map(move |row| Some((row, position(row)?)))
    }

    pub(super) fn mismatches(&self, script: &Script, diagonal: isize) -> Vec<usize> {
        self.facing(diagonal)
            .filter(|&(row, position)| script.input.text.at(position) != self.scan.reference[row])
            .map(|it| it.0)
            .collect()
    }

    /// Takes a new reach, and returns the rows that have changed.
    pub(super) fn adopt(&mut self, reach: &[u32]) -> Vec<usize> {
        let changed = (0..reach.len()).filter(|&row| reach[row] != self.reach[row]).collect();
        self.reach = reach.to_vec();
        changed
    }

    /// The mismatches that are `kept` get a frame.
    pub(super) fn draw_diagonal(
        &self,
        scene: &mut Scene,
        script: &Script,
        diagonal: isize,
        kept: &[usize],
    ) {
        let (mismatches, between) =
            (self.mismatches(script, diagonal), LETTERS_Y.midpoint(FACING_Y));
        self.strip.title(scene, "background", FACING_Y, Ink::Muted);
        for (row, position) in self.facing(diagonal) {
            if kept.contains(&row) {
                scene.add(
                    Path::rect(self.strip.area(cells(row, 1), between, 18.0))
                        .stroked(Ink::Purple, 2.0),
                );
            }
            let (sign, ink) =
                if mismatches.contains(&row) { ('×', Ink::Purple) } else { ('|', Ink::Muted) };
            self.strip.number(scene, sign, row + 1, between, ink);
            self.strip.letter(scene, script.letter(position), row + 1, FACING_Y, Ink::Text);
        }
    }

    /// Where the background comes closest to some letters of the reference.
    pub(super) fn closest(&self, script: &Script, row: usize, length: usize) -> Option<Hit> {
        let string = Some(&self.scan.reference[row..row + length]).filter(|it| !it.is_empty())?;
        probes::closest(
            self.scan,
            string,
            &script.input.text,
            std::slice::from_ref(&self.background),
            0..u32::MAX,
        )
    }

    /// The background's side of an alignment from `row` on. A dash stands for a letter that it lacks,
    /// and letters that it has besides are raised between two cells.
    pub(super) fn draw_hit(
        &self,
        scene: &mut Scene,
        script: &Script,
        row: usize,
        hit: &Hit,
        y: f32,
    ) {
        let letter = |code: Code| visible(script.input.symbol(code));
        let mut cell = row + 1;
        for columns in hit.columns.chunk_by(|a, b| a.0.is_none() && b.0.is_none()) {
            if let [(Some(ours), theirs)] = *columns {
                let is_match = theirs == Some(ours);
                self.strip.shade(
                    scene,
                    cell..cell + 1,
                    y,
                    if is_match { Ink::Blue } else { Ink::Purple },
                );
                self.strip.letter(
                    scene,
                    theirs.map_or('–', letter),
                    cell,
                    y,
                    if is_match { Ink::Text } else { Ink::Purple },
                );
                cell += 1;
            } else {
                let (x, extra): (_, String) = (
                    self.strip.edge(cell),
                    columns.iter().filter_map(|it| it.1).map(letter).collect(),
                );
                scene.add(
                    Path::polygon([(x - 5.0, y - 12.0), (x + 5.0, y - 12.0), (x, y + 4.0)])
                        .filled(Ink::Purple),
                );
                scene.add_if_clear(
                    Label::new(extra, (x, y - 18.0), 11.0, Ink::Purple).aligned(Align::Middle),
                );
            }
        }
    }
}
