//! A string as a row of cells, with marks above and below it.

use std::ops::Range;

use super::WIDTH;
use crate::plot::{Align, Font, Ink, Label, Path, Rect, Scene, Step, visible};
use crate::sequence::Input;

const MARGIN: f32 = 88.0;

/// Cells are counted from 1.
#[derive(Clone, Copy)]
pub(crate) struct Strip {
    left: f32,
    pub(crate) cell: f32,
    pub(crate) count: usize,
}

impl Strip {
    pub(crate) fn new(count: usize) -> Self {
        let cell = ((WIDTH - MARGIN - 8.0) / count as f32).min(42.0);
        Self { left: ((WIDTH - cell * count as f32) / 2.0).max(MARGIN), cell, count }
    }

    /// Centred in a picture with no titles.
    pub(crate) fn within(count: usize, width: f32) -> Self {
        let cell = ((width - 8.0) / count as f32).min(32.0);
        Self { left: (width - cell * count as f32) / 2.0, cell, count }
    }

    /// With the same cells, but fewer.
    pub(crate) fn cut_to(self, count: usize) -> Self {
        Self { count, ..self }
    }

    /// The left edge of a cell.
    pub(crate) fn edge(self, position: usize) -> f32 {
        self.left + (position as f32 - 1.0) * self.cell
    }

    pub(crate) fn middle(self, position: usize) -> f32 {
        self.edge(position) + self.cell / 2.0
    }

    pub(crate) fn area(self, span: Range<usize>, y: f32, height: f32) -> Rect {
        Rect::between(
            (self.edge(span.start) + 1.0, y - height / 2.0),
            (self.edge(span.end) - 1.0, y + height / 2.0),
        )
    }

    /// Names a row, in the margin.
    pub(crate) fn title(self, scene: &mut Scene, text: &str, y: f32, ink: Ink) {
        scene.add(Label::new(text, (self.left - 8.0, y), 12.0, ink).aligned(Align::End));
    }

    pub(crate) fn letter(self, scene: &mut Scene, letter: char, position: usize, y: f32, ink: Ink) {
        scene.add(Label::letter(
            visible(letter),
            (self.middle(position), y),
            self.cell.min(21.0) * 0.9,
            ink,
        ));
    }

    pub(crate) fn number(
        self,
        scene: &mut Scene,
        number: impl ToString,
        position: usize,
        y: f32,
        ink: Ink,
    ) {
        scene.add(
            Label::new(number, (self.middle(position), y), (0.55 * self.cell).min(13.0), ink)
                .aligned(Align::Middle),
        );
    }

    /// The letters of the record that starts at `start`, with their positions above them.
    pub(crate) fn letters(self, scene: &mut Scene, input: &Input, start: usize, y: f32) {
        for (code, position) in input.text.codes(start..start + self.count).zip(1..) {
            self.number(scene, position, position, y - 21.0, Ink::Muted);
            self.letter(scene, input.symbol(code), position, y, Ink::Text);
        }
    }

    /// Goes behind the letters.
    pub(crate) fn shade(self, scene: &mut Scene, span: Range<usize>, y: f32, ink: Ink) {
        if !span.is_empty() {
            scene.add(
                Path::rect(self.area(span, y, 24.0))
                    .filled(ink)
                    .opacity(if ink == Ink::Highlight { 1.0 } else { 0.24 }),
            );
        }
    }

    /// A member of a leaf-list, at its position.
    pub(crate) fn chip(self, scene: &mut Scene, position: u32, y: f32, ink: Ink, is_solid: bool) {
        let shape = Path::rect(Rect::around(
            (self.middle(position as usize), y),
            (self.cell - 3.0).min(26.0),
            19.0,
        ));
        scene.add(shape.filled(if is_solid { ink } else { Ink::Paper }).stroked(ink, 1.4));
        self.number(scene, position, position as usize, y, if is_solid { Ink::Paper } else { ink });
    }

    /// A bar with a word on it, if that fits.
    pub(crate) fn bar(self, scene: &mut Scene, span: Range<usize>, y: f32, ink: Ink, text: &str) {
        let area = self.area(span, y, 15.0);
        let label = Label::new(text, area.center(), 11.0, Ink::Paper)
            .aligned(Align::Middle)
            .in_font(Font::Bold);
        scene.add(Path::rect(area).filled(ink));
        if label.bounds().width() < area.width() {
            scene.add(label);
        }
    }

    /// A dashed line over the cells between two bars, with a word on it if that fits.
    pub(crate) fn bridge(
        self,
        scene: &mut Scene,
        span: Range<usize>,
        y: f32,
        ink: Ink,
        text: &str,
    ) {
        let [left, right] = [span.start, span.end].map(|it| self.edge(it));
        scene.add(Path::line([(left, y), (right, y)]).stroked(ink, 1.5).dashed(true));
        let label = Label::new(text, (left.midpoint(right), y), 11.0, ink).aligned(Align::Middle);
        if !text.is_empty() && label.bounds().width() + 2.0 < right - left {
            scene.add(Path::rect(label.bounds()).filled(Ink::Paper));
            scene.add(label);
        }
    }

    /// A bracket under some cells.
    pub(crate) fn bracket(self, scene: &mut Scene, span: Range<usize>, y: f32, ink: Ink) {
        super::bracket(scene, self.area(span, y, 8.0), ink);
    }

    /// One cell, to be clicked.
    pub(crate) fn spot(self, position: usize, y: f32) -> Rect {
        self.area(position..position + 1, y, 28.0)
    }

    /// A level arrow between two pixels, with its head at `to`.
    pub(crate) fn arrow(scene: &mut Scene, from: f32, to: f32, y: f32, ink: Ink) {
        let back = 7f32.copysign(from - to);
        if (from - to).abs() > 1.0 {
            let head = [
                Step::Move((to + back, y - 5.0)),
                Step::Line((to, y)),
                Step::Line((to + back, y + 5.0)),
            ];
            scene.add(
                Path::new([Step::Move((from, y)), Step::Line((to, y))].into_iter().chain(head))
                    .stroked(ink, 2.2),
            );
        }
    }
}
