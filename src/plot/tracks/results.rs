//! One track of results around its axis, which holds the letters once they fit.
//!
//! Copies that run the same way are joined above the axis, and arms that face each other below it.

use std::ops::Range;

use super::arrays::Towers;
use super::density::Density;
use super::glyphs;
use super::lanes::Lanes;
use super::links::Links;
use crate::plot::{Align, Ink, Label, Path, Rect, Scale, Scene, Selection, Target};
use crate::sequence::wording::grouped;
use crate::sequence::{BOUNDARY, Input, Orientation};
use crate::shape::{Entry, Glyph};

/// More arcs than this are a blur, and slow to draw.
const MOST_DRAWN: usize = 120;
const MOST_COPIES: usize = 200;
/// More entries than this are drawn paler, and with shorter arrows.
const CROWD: usize = 30;
const LANE_HEIGHT: f32 = 12.0;
const CAPTION_HEIGHT: f32 = 18.0;
/// Letters are drawn from this many pixels each.
const NARROWEST_LETTER: f32 = 7.0;
/// Copies from this width are packed in lanes.
const WIDE: f32 = 5.0;

pub(crate) struct Results<'a> {
    pub(crate) input: &'a Input,
    pub(crate) entries: &'a [Entry],
    pub(crate) track: usize,
    pub(crate) selected: Option<usize>,
    pub(crate) scale: Scale,
    /// The pixel rows to draw in.
    pub(crate) band: Range<f32>,
    /// Whether it is one of many, with no room for a legend or a line of caption.
    pub(crate) is_compact: bool,
}

/// The room above or below the axis.
pub(super) struct Side {
    pub(super) base: f32,
    pub(super) tip: f32,
    lanes: Lanes,
}

impl Side {
    fn new(base: f32, tip: f32, has_arcs: bool) -> Self {
        let lanes = (tip - base).abs() * if has_arcs { 0.5 } else { 1.0 } / LANE_HEIGHT;
        Self { base, tip, lanes: Lanes::new((lanes as usize).max(1)) }
    }

    /// The height that lies `pixels` out from the axis.
    fn out(&self, pixels: f32) -> f32 {
        self.base + pixels.copysign(self.tip - self.base)
    }
}

/// An entry in view, with the bar of each of its copies that is.
pub(super) struct Placed<'a> {
    pub(super) entry: &'a Entry,
    pub(super) selection: Selection,
    pub(super) is_selected: bool,
    pub(super) bars: Vec<(usize, Rect)>,
    /// Of the copies across the origin, the shorter parts at the other end.
    tails: Vec<(usize, Rect)>,
}

fn side_of(entry: &Entry) -> usize {
    usize::from(entry.orientation().is_reversed())
}

impl Results<'_> {
    pub(crate) fn draw(&self, scene: &mut Scene) {
        let (in_view, kinds) = self.survey();
        let (axis, mut sides) = self.layout(&kinds);
        if self.entries.first().is_some_and(Entry::is_array) {
            return self.draw_arrays(scene, &in_view, axis);
        }
        if self.entries.first().is_some_and(Entry::is_occurrence) {
            super::occurrences::draw_lanes(scene, self, self.band.start..axis.start - 4.0);
            return self.draw_axis(scene, axis, &[]);
        }
        let peak = (in_view.len() > MOST_DRAWN).then(|| self.draw_density(scene, &in_view, &sides));

        let (placed, is_piled) = self.place_all(&in_view, &mut sides);
        let has_selection = placed.last().is_some_and(|it| it.is_selected);
        let is_crowded = placed.len() > CROWD;
        // Ribbons and labels lie over the letters' own marks, so there they go to the selection alone.
        let prominent = match (has_selection, self.scale.per_letter() >= NARROWEST_LETTER) {
            (true, true) => 1,
            _ => 3,
        };
        let usual = if is_crowded { 0.55 } else { 0.9 } * if has_selection { 0.45 } else { 1.0 };
        let opacity = |it: &Placed| if it.is_selected { 1.0 } else { usual };

        self.draw_axis(scene, axis, &placed);
        let mut labels = Vec::new();
        for (rank, it) in placed.iter().enumerate() {
            let (input, scale, side) = (self.input, self.scale, &sides[side_of(it.entry)]);
            let (opacity, is_prominent) = (opacity(it), placed.len() - rank <= prominent);
            labels.extend(
                Links { input, scale, placed: it, side, opacity, is_prominent, is_crowded }
                    .draw(scene),
            );
        }
        placed.iter().for_each(|it| self.draw_bars(scene, it, opacity(it).sqrt()));
        labels.extend(legend(&kinds, &sides).into_iter().filter(|_| !self.is_compact));
        labels.extend(self.caption(in_view.len(), peak, is_piled, &placed).map(|it| (it, None)));
        for (label, target) in labels.into_iter().rev() {
            let bounds = label.bounds();
            if scene.add_backed_if_clear(label)
                && let Some(target) = target
            {
                scene.add_hotspot(bounds, target);
            }
        }
    }

    fn draw_arrays(&self, scene: &mut Scene, in_view: &[usize], axis: Range<f32>) {
        let Self { input, entries, track, selected, scale, .. } = *self;
        let rows = self.band.start..axis.start;
        Towers { input, entries, track, selected, scale, rows }.draw(scene, in_view);
        self.draw_axis(scene, axis, &[]);
        self.caption(in_view.len(), None, false, &[]).into_iter().for_each(|it| scene.add(it));
    }

    /// The entries in view, and one entry of each orientation that occurs. One pass serves both,
    /// since it is made over all entries for every frame of a drag.
    fn survey(&self) -> (Vec<usize>, Vec<&Entry>) {
        let (mut in_view, mut kinds) = (Vec::new(), [None; Orientation::ALL.len()]);
        for (index, entry) in self.entries.iter().enumerate() {
            kinds[entry.orientation() as usize] = Some(entry);
            if entry.is_in(self.scale.view) {
                in_view.push(index);
            }
        }
        (in_view, kinds.into_iter().flatten().collect())
    }

    /// In the order to draw them: the longest on top of the others, and the selected one on top of
    /// all. Also tells whether the lanes overflowed.
    fn place_all(&self, in_view: &[usize], sides: &mut [Side; 2]) -> (Vec<Placed<'_>>, bool) {
        let selected = self.selected.filter(|selected| in_view.binary_search(selected).is_ok());
        let others = in_view.iter().copied().take(MOST_DRAWN).filter(|&it| Some(it) != selected);
        let mut is_piled = false;
        let in_order = selected.into_iter().chain(others);
        let mut placed: Vec<Placed> =
            in_order.map(|it| self.place(it, sides, &mut is_piled)).collect();
        placed.reverse();
        (placed, is_piled)
    }

    fn draw_bars(&self, scene: &mut Scene, placed: &Placed, opacity: f32) {
        for &(copy, bar) in placed.bars.iter().chain(&placed.tails) {
            glyphs::draw(scene, placed.entry, copy, bar, self.scale, opacity);
            glyphs::mark_differences(scene, placed.entry, copy, bar, self.scale);
            glyphs::mark_origin(
                scene,
                placed.entry.split(copy, placed.entry.run(copy)),
                bar,
                self.scale,
            );
            scene.add_hotspot(bar, Target::Entry(placed.selection));
            scene.keep_clear(bar);
            if placed.is_selected {
                let frame = Rect::around(bar.center(), bar.width() + 3.0, bar.height() + 3.0);
                scene.add(Path::rect(frame).stroked(Ink::Text, 1.2));
            }
        }
    }

    /// The rows of the axis, and the sides above and below it.
    fn layout(&self, kinds: &[&Entry]) -> (Range<f32>, [Side; 2]) {
        let is_used = [0, 1].map(|side| kinds.iter().any(|entry| side_of(entry) == side));
        let half = if self.scale.per_letter() >= NARROWEST_LETTER {
            0.5 * self.letter_size() + 4.0
        } else {
            1.0
        };
        let (top, bottom) = (
            self.band.start + 4.0,
            self.band.end - if self.is_compact { 3.0 } else { CAPTION_HEIGHT },
        );
        let middle = match is_used {
            [true, false] => bottom - half - 2.0,
            [false, true] => top + half,
            _ => top.midpoint(bottom),
        };
        let has_arcs = self.entries.first().is_some_and(|entry| entry.starts.len() > 1);
        (
            middle - half..middle + half,
            [Side::new(middle - half, top, has_arcs), Side::new(middle + half, bottom, has_arcs)],
        )
    }

    fn letter_size(&self) -> f32 {
        (1.4 * self.scale.per_letter()).min(if self.scale.per_letter() > 22.0 {
            22.0
        } else {
            15.0
        })
    }

    fn draw_density(&self, scene: &mut Scene, in_view: &[usize], sides: &[Side; 2]) -> i32 {
        let mut on_side = [Vec::new(), Vec::new()];
        for &index in in_view {
            on_side[side_of(&self.entries[index])].push(&self.entries[index]);
        }
        let densities = on_side.map(|entries| Density::of(entries.into_iter(), self.scale));
        let peak = densities[0].peak().max(densities[1].peak());
        for (density, side) in densities.iter().zip(sides) {
            scene.add(
                density
                    .profile(side.base, side.base + 0.7 * (side.tip - side.base), peak)
                    .filled(Ink::Feature)
                    .opacity(0.6),
            );
        }
        peak
    }

    fn place(&self, index: usize, sides: &mut [Side; 2], is_piled: &mut bool) -> Placed<'_> {
        let entry = &self.entries[index];
        let side = &mut sides[side_of(entry)];
        let (mut bars, mut tails) = (Vec::new(), Vec::new());
        for copy in 0..entry.starts.len() {
            let mut pieces = entry.split(copy, entry.run(copy));
            if pieces[1].len() > pieces[0].len() {
                pieces.reverse();
            }
            let shown =
                pieces.iter().filter(|piece| !piece.is_empty() && self.scale.view.shows(piece));
            for (rank, piece) in shown.enumerate() {
                let (left, right) = self.scale.ends(piece);
                let lane =
                    if right - left < WIDE { Some(0) } else { side.lanes.place(left, right) };
                *is_piled |= lane.is_none();
                let near = 1.0 + lane.unwrap_or(side.lanes.last()) as f32 * LANE_HEIGHT;
                let bar = Rect::between(
                    (left, side.out(near)),
                    (right.max(left + 1.5), side.out(near + LANE_HEIGHT - 3.0)),
                );
                if rank == 0 { &mut bars } else { &mut tails }.push((copy, bar));
            }
            if bars.len() == MOST_COPIES {
                break;
            }
        }
        let selection = Selection { track: self.track, entry: index };
        Placed { entry, selection, is_selected: self.selected == Some(index), bars, tails }
    }

    fn draw_axis(&self, scene: &mut Scene, rows: Range<f32>, placed: &[Placed]) {
        let (scale, middle) = (self.scale, rows.start.midpoint(rows.end));
        if scale.per_letter() < NARROWEST_LETTER {
            scene.add(
                Path::line([(scale.from, middle), (scale.to, middle)]).stroked(Ink::Muted, 1.0),
            );
            return;
        }
        let behind = |span: &Range<usize>| {
            let (left, right) = scale.ends(span);
            Rect::between((left, rows.start + 1.0), (right, rows.end - 1.0))
        };
        let has_selection = placed.last().is_some_and(|it| it.is_selected);
        for it in placed.iter().rev().take(if has_selection || placed.len() > 4 { 1 } else { 4 }) {
            for piece in it.entry.pieces().filter(|piece| scale.view.shows(piece)) {
                scene.add(Path::rect(behind(&piece)).filled(it.entry.ink()).opacity(0.2));
            }
            if matches!(it.entry.glyph, Glyph::Pair(_) | Glyph::Family { .. })
                && it.entry.gap(self.input).is_some_and(|gap| {
                    gap > 0 && it.entry.copy(0).end + gap as usize == it.entry.copy(1).start
                })
            {
                let gap = behind(&(it.entry.copy(0).end..it.entry.copy(1).start));
                let y = if side_of(it.entry) == 0 { gap.top } else { gap.bottom };
                scene.add(
                    Path::line([(gap.left, y), (gap.right, y)])
                        .stroked(it.entry.ink(), 1.2)
                        .dashed(true),
                );
            }
        }
        for position in
            scale.view.touched().filter(|&position| self.input.text.at(position) != BOUNDARY)
        {
            let letter = self.input.symbol(self.input.text.at(position));
            scene.add(Label::letter(
                letter,
                (scale.middle_of(position), middle),
                self.letter_size(),
                Ink::Text,
            ));
        }
    }

    /// Says what is not drawn in full.
    fn caption(
        &self,
        in_view: usize,
        peak: Option<i32>,
        is_piled: bool,
        placed: &[Placed],
    ) -> Option<Label> {
        let first = match self.entries.first()?.glyph {
            Glyph::Probe(Some(_)) => "Best",
            Glyph::Probe(None) => "Shortest",
            _ => "Longest",
        };
        let text = match peak {
            Some(peak) if self.scale.to > 600.0 && !self.is_compact => {
                format!(
                    "{first} {MOST_DRAWN} of {} in view drawn; grey shows all, up to {} copies in \
                     one place",
                    grouped(in_view),
                    grouped(peak)
                )
            }
            Some(_) => format!("{first} {MOST_DRAWN} of {} drawn; grey is all", grouped(in_view)),
            None if placed.iter().any(|it| it.bars.len() == MOST_COPIES) => {
                format!("First {MOST_COPIES} copies of each drawn: zoom in")
            }
            None if self.is_compact => return None,
            None if is_piled => "Lanes are full: some copies overlap".into(),
            None if in_view == 0 => "No result in view".into(),
            None => return None,
        };
        Some(
            Label::new(text, (self.scale.to - 2.0, self.band.end - 8.0), 11.0, Ink::Muted)
                .aligned(Align::End),
        )
    }
}

/// The orientations of pairs, named on their side.
fn legend(kinds: &[&Entry], sides: &[Side; 2]) -> Vec<(Label, Option<Target>)> {
    let mut lefts = [2.0; 2];
    let pairs = kinds.iter().filter(|entry| matches!(entry.glyph, Glyph::Pair(_)));
    let labels = pairs.map(|entry| {
        let (side, left) = (&sides[side_of(entry)], &mut lefts[side_of(entry)]);
        let line = if glyphs::is_hollow(entry) { "┅" } else { "━" };
        let at = (*left, side.tip + 7f32.copysign(side.base - side.tip));
        let label =
            Label::new(format!("{line} {}", entry.orientation().name()), at, 11.0, entry.ink());
        *left = label.bounds().right + 10.0;
        (label, None)
    });
    labels.collect()
}
