//! Arrays as towers on the axis: never too thin to see, taller for a longer one, and divided into
//! their copies once those fit.

use std::ops::Range;

use super::glyphs;
use crate::bounds::Bounded;
use crate::plot::{Align, Font, Ink, Label, Path, Rect, Scale, Scene, Selection, Step, Target};
use crate::sequence::Input;
use crate::shape::{Entry, Glyph};

const THINNEST: f32 = 2.0;
/// Copies are told apart from this many pixels each.
const NARROWEST_COPY: f32 = 4.0;
const LABEL_HEIGHT: f32 = 16.0;
const TALLEST: f32 = 120.0;
const MOST_LABELS: usize = 12;

pub(super) struct Towers<'a> {
    pub(super) input: &'a Input,
    /// Longest first.
    pub(super) entries: &'a [Entry],
    pub(super) track: usize,
    pub(super) selected: Option<usize>,
    pub(super) scale: Scale,
    /// From the top of the room down to the axis.
    pub(super) rows: Range<f32>,
}

impl Towers<'_> {
    pub(super) fn draw(&self, scene: &mut Scene, in_view: &[usize]) {
        let Some(first) = self.entries.first() else { return };
        // A thin tower behind a taller one would not show, so each pixel draws only its first.
        let mut is_taken = vec![false; self.scale.to as usize + 2];
        let (mut thin, mut labels) = (Path::default().filled(first.ink()), Vec::new());
        let pieces = |&index: &usize| {
            let [before, after] = self.entries[index].split(0, self.entries[index].extent());
            [before, after]
                .into_iter()
                .filter(|it| !it.is_empty() && self.scale.view.shows(it))
                .map(move |it| (index, it))
        };
        for (index, piece) in in_view.iter().flat_map(pieces) {
            let (entry, is_selected) = (&self.entries[index], self.selected == Some(index));
            let tower = self.tower(entry, &piece);
            let slot = &mut is_taken[(tower.left.bounded(0.0, self.scale.to)) as usize];
            let is_thin = tower.width() < 2.0 * NARROWEST_COPY;
            if is_thin && std::mem::replace(slot, true) && !is_selected {
                continue;
            } else if is_thin {
                thin.steps.push(Step::Rect(tower));
            } else {
                self.draw_copies(scene, entry, &piece, tower);
                glyphs::mark_origin(scene, entry.split(0, entry.extent()), tower, self.scale);
            }
            let target = Target::Entry(Selection { track: self.track, entry: index });
            scene.add_hotspot(tower, target);
            if is_selected {
                labels.insert(0, (index, tower));
            } else if labels.len() < MOST_LABELS {
                labels.push((index, tower));
            }
        }
        scene.add(thin);
        for (index, tower) in labels {
            self.draw_label(scene, index, tower);
        }
    }

    /// Heights go by the logarithm, and do not change with the view.
    fn tower(&self, entry: &Entry, piece: &Range<usize>) -> Rect {
        let size = |entry: &Entry| (entry.extent().len() as f32).ln();
        let [most, least] = [0, self.entries.len() - 1].map(|index| size(&self.entries[index]));
        let share = 1.0 - 0.75 * (most - size(entry)) / (most - least).max(0.7);
        let height = share * (self.rows.end - self.rows.start - LABEL_HEIGHT).bounded(4.0, TALLEST);
        let (left, right) = self.scale.ends(piece);
        Rect::between((left, self.rows.end - height), (right.max(left + THINNEST), self.rows.end))
    }

    fn draw_copies(&self, scene: &mut Scene, entry: &Entry, piece: &Range<usize>, tower: Rect) {
        let are_apart = entry.unit_length() as f32 * self.scale.per_letter() >= NARROWEST_COPY;
        let mut copies = Path::default().filled(entry.ink()).stroked(Ink::Paper, 1.0).opacity(0.85);
        let view = self.scale.view.touched();
        let shown = piece.start.max(view.start)..piece.end.min(view.end);
        let mut add = |span: Range<usize>| {
            for part in entry
                .split(0, span)
                .iter()
                .filter(|it| it.start < shown.end && shown.start < it.end)
            {
                let (left, right) = self.scale.ends(part);
                copies.steps.push(Step::Rect(Rect { left, right, ..tower }));
            }
        };
        match &entry.glyph {
            _ if !are_apart => add(piece.clone()),
            Glyph::Array(array) => {
                let (span, period) = (array.span(), array.period as usize);
                // The piece after the origin holds the last letters.
                let skipped = if piece.start == span.start { 0 } else { span.len() - piece.len() };
                let first = skipped + shown.start.saturating_sub(piece.start);
                let copies =
                    first / period..(first + shown.len()).div_ceil(period).min(span.len() / period);
                copies
                    .map(|copy| span.start + copy * period)
                    .for_each(|start| add(start..start + period));
            }
            _ => entry.runs().for_each(add),
        }
        // What no whole copy covers is pale: spacers, and the start of one more copy.
        scene.add(Path::rect(tower).filled(entry.ink()).opacity(0.25));
        scene.add(copies);
    }

    fn draw_label(&self, scene: &mut Scene, index: usize, tower: Rect) {
        let (entry, is_selected) = (&self.entries[index], self.selected == Some(index));
        if is_selected {
            let frame = Rect::around(tower.center(), tower.width() + 4.0, tower.height() + 3.0);
            scene.add(Path::rect(frame).stroked(Ink::Text, 1.2));
        }
        let label = Label::new(entry.formula(self.input), (0.0, 0.0), 11.0, entry.ink());
        let label = label.aligned(Align::Middle).in_font(if is_selected {
            Font::Bold
        } else {
            Font::Plain
        });
        let half = label.bounds().right + 1.0;
        let middle = tower.left.max(self.scale.from).midpoint(tower.right.min(self.scale.to));
        let at = (middle.min(self.scale.to - half).max(half), tower.top - 9.0);
        scene.keep_clear(tower);
        scene.add_backed_if_clear(Label { at, ..label });
    }
}
