//! An inverted pair folded into a stem and a loop.
//!
//! A row's arms grow inward until they differ or meet, but a strand cannot turn in fewer than three
//! letters. So the drawing, and the drawing alone, opens the innermost pairs.

use std::f32::consts::TAU;

use super::{Align, Ink, Label, Path, Scene};
use crate::sequence::{Code, Input, Orientation, complement, matches};
use crate::shape::Entry;

const SHORTEST_LOOP: usize = 3;
/// Arms that are further apart are not drawn as one fold.
const LONGEST_LOOP: usize = 20;
const MOST_PAIRS_DRAWN: usize = 24;
const STEP: f32 = 13.0;

#[derive(Debug, PartialEq)]
pub(crate) struct Hairpin {
    start: usize,
    pub(crate) stem: usize,
    pub(crate) turn: usize,
}

impl Hairpin {
    pub(crate) fn of(entry: &Entry, input: &Input) -> Option<Self> {
        let gap = entry.gap(input).filter(|_| entry.orientation() == Orientation::Inverted)?;
        let has_gaps = entry.columns() as usize != entry.copy(0).len().min(entry.copy(1).len());
        let gap = usize::try_from(gap).ok().filter(|&gap| gap <= LONGEST_LOOP && !has_gaps)?;
        let opened = SHORTEST_LOOP.saturating_sub(gap).div_ceil(2);
        let stem = (entry.length as usize).checked_sub(opened).filter(|&stem| stem > 0)?;
        // Across a ring's origin, the arm with the later start comes first.
        let is_in_order = entry.copy(0).end + gap == entry.copy(1).start;
        Some(Self {
            start: entry.starts[usize::from(!is_in_order)] as usize,
            stem,
            turn: gap + 2 * opened,
        })
    }

    pub(crate) fn draw(&self, input: &Input) -> Scene {
        let drawn = self.stem.min(MOST_PAIRS_DRAWN);
        // The loop's letters and the closing pair lie on one circle.
        let slice = TAU / (self.turn + 3) as f32;
        let radius = STEP / slice + 2.0;
        let (half_width, middle) = (radius * slice.sin(), radius + 9.0);
        let closing = 32.0 + STEP * (drawn - 1) as f32;
        let center = closing + radius * slice.cos();
        let mut scene = Scene::new(center + radius + 10.0, 2.0 * middle);
        let codes: Vec<Code> =
            input.codes(self.start..self.start + 2 * self.stem + self.turn).collect();
        let (first, end) = (self.stem, self.stem + self.turn);
        let letter =
            |position: usize, at, ink| Label::letter(input.symbol(codes[position]), at, 14.0, ink);
        for outward in 0..drawn {
            let (x, near, far) =
                (closing - STEP * outward as f32, first - 1 - outward, end + outward);
            let is_paired = matches(codes[near], complement(codes[far]));
            let ink = if is_paired { Ink::Orange } else { Ink::Text };
            scene.add(letter(near, (x, middle - half_width), ink));
            scene.add(letter(far, (x, middle + half_width), ink));
            if is_paired {
                scene.add(
                    Path::line([(x, middle - 4.0), (x, middle + 4.0)]).stroked(Ink::Muted, 1.0),
                );
            }
        }
        for (position, index) in (first..end).zip(2u8..) {
            let (sine, cosine) = (slice * f32::from(index)).sin_cos();
            scene.add(letter(
                position,
                (center - radius * cosine, middle - radius * sine),
                Ink::Text,
            ));
        }
        let more = if drawn < self.stem { "…" } else { "" };
        for (end, y) in [("5′", middle - half_width), ("3′", middle + half_width)] {
            scene.add(
                Label::new(format!("{end}{more}"), (24.0, y), 11.0, Ink::Muted).aligned(Align::End),
            );
        }
        scene
    }
}
