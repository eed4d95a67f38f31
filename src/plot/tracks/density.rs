//! How many copies lie over each stretch of pixels.

use std::ops::Range;

use super::scale;
use crate::plot::{Ink, Path, Rect, Scale, Scene, Viewport};
use crate::sequence::Input;
use crate::shape::Entry;

const BIN_WIDTH: f32 = 3.0;
pub(crate) const OVERVIEW_HEIGHT: f32 = 24.0;

pub(super) struct Density {
    counts: Vec<i32>,
}

impl Density {
    pub(super) fn of<'a>(entries: impl Iterator<Item = &'a Entry>, scale: Scale) -> Self {
        let bins = (scale.to / BIN_WIDTH) as usize + 1;
        let per_letter = f64::from(scale.per_letter() / BIN_WIDTH);
        let bin =
            |position: f64| (((position - scale.view.start) * per_letter) as usize).min(bins - 1);
        // First the changes from bin to bin, so that a long copy costs no more than a short one.
        let mut counts = vec![0; bins + 1];
        let mut add = |piece: &Range<usize>| {
            if piece.start < piece.end && scale.view.shows(piece) {
                counts[bin(piece.start as f64)] += 1;
                counts[bin(piece.end as f64 - 1e-6) + 1] -= 1;
            }
        };
        for entry in entries {
            match entry.plain_copies() {
                Some([first, second]) => {
                    add(&first);
                    add(&second);
                }
                None => entry.pieces().for_each(|piece| add(&piece)),
            }
        }
        (1..counts.len()).for_each(|index| counts[index] += counts[index - 1]);
        Self { counts }
    }

    pub(super) fn peak(&self) -> i32 {
        self.counts.iter().copied().max().unwrap_or(0)
    }

    /// Rises from `base` to `tip` at `peak`, by the square root, so that single copies still show.
    pub(super) fn profile(&self, base: f32, tip: f32, peak: i32) -> Path {
        let corners = self.counts.iter().zip(0u16..).flat_map(|(&count, bin)| {
            let y = base + (tip - base) * (count as f32 / peak.max(1) as f32).sqrt();
            [(f32::from(bin) * BIN_WIDTH, y), (f32::from(bin + 1) * BIN_WIDTH, y)]
        });
        Path::polygon([(0.0, base)].into_iter().chain(corners))
    }
}

/// The whole input in one strip.
pub(crate) fn overview(input: &Input, entries: &[Entry], width: f32) -> Scene {
    let mut scene = Scene::new(width, OVERVIEW_HEIGHT);
    scene.add(
        Path::rect(Rect::between((0.0, 0.0), (width, OVERVIEW_HEIGHT)))
            .filled(Ink::Grid)
            .opacity(0.55),
    );
    let density = Density::of(entries.iter(), scale(Viewport::whole(input), width));
    scene
        .add(density.profile(OVERVIEW_HEIGHT, 4.0, density.peak()).filled(Ink::Muted).opacity(0.6));
    scene
}
