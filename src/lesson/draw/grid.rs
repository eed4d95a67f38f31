//! Every letter against every other: what the obvious methods read.

use std::ops::Range;

use super::{HEIGHT, WIDTH, canvas};
use crate::lesson::Script;
use crate::plot::{Ink, Label, Path, Rect, Scene, Step};

/// Rows and columns are positions. Returns the picture, and the number of cells that are read.
pub(crate) fn grid(
    script: &Script,
    rows: Range<usize>,
    columns: Range<usize>,
    is_read: impl Fn(usize, usize) -> bool,
) -> (Scene, usize) {
    let cell = ((HEIGHT - 8.0) / (rows.len() + 1) as f32)
        .min(560.0 / (columns.len() + 1) as f32)
        .min(28.0);
    let left = (WIDTH - 240.0 - cell * (columns.len() + 1) as f32) / 2.0;
    let at = |row: usize, column: usize| {
        (left + cell * (column as f32 + 0.5), 4.0 + cell * (row as f32 + 0.5))
    };
    let (mut scene, text) = (canvas(), &script.input.text);
    let [mut read, mut equal] = [Ink::Feature, Ink::Blue].map(|ink| Path::default().filled(ink));
    for (down, row) in rows.clone().zip(1..) {
        scene.add(Label::letter(script.letter(down), at(row, 0), 0.8 * cell, Ink::Text));
        for (across, column) in columns.clone().zip(1..).filter(|it| is_read(down, it.0)) {
            let square = Step::Rect(Rect::around(at(row, column), 0.86 * cell, 0.86 * cell));
            if text.at(down) == text.at(across) { &mut equal } else { &mut read }
                .steps
                .push(square);
        }
    }
    for (across, column) in columns.zip(1..) {
        scene.add(Label::letter(script.letter(across), at(0, column), 0.8 * cell, Ink::Text));
    }
    let count = read.steps.len() + equal.steps.len();
    for (mut path, meaning, y) in
        [(equal, "equal letters", 130.0), (read.opacity(0.45), "different letters", 156.0)]
    {
        path.steps.push(Step::Rect(Rect::around((WIDTH - 220.0, y), 14.0, 14.0)));
        scene.add(path);
        scene.add(Label::new(meaning, (WIDTH - 204.0, y), 14.0, Ink::Text));
    }
    scene.add(Label::new("a diagonal runs ↘", (WIDTH - 227.0, 184.0), 14.0, Ink::Muted));
    (scene, count)
}
