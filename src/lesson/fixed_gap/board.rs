//! The string in its factors, with anchors, arrows and families.

use std::ops::Range;

use crate::lesson::Script;
use crate::lesson::draw::{Strip, canvas};
use crate::plot::{Align, Font, Ink, Label, Path, Scene};
use crate::search::fixed_gap::{Factor, Family};

pub(super) const LETTERS_Y: f32 = 92.0;
const ARROWS_Y: [f32; 2] = [122.0, 138.0];
const FAMILY_Y: [f32; 2] = [172.0, 194.0];
const WINDOW_Y: f32 = 226.0;
const WORDS_Y: [f32; 2] = [272.0, 302.0];

pub(super) struct Board<'a> {
    pub(super) strip: Strip,
    pub(super) factors: &'a [Factor],
    pub(super) gap: usize,
}

/// The letters that match on both sides of an anchor and its partner.
#[derive(Clone, Copy)]
pub(super) struct Extension {
    pub(super) anchor: usize,
    pub(super) partner: usize,
    pub(super) backward: usize,
    pub(super) forward: usize,
    /// Of the root.
    pub(super) length: usize,
}

impl Extension {
    pub(super) fn family(self) -> Option<Family> {
        let count = (self.backward + self.forward).checked_sub(self.length)? as u32 + 1;
        Some(Family {
            start: (self.anchor.min(self.partner) - self.backward) as u32,
            length: self.length as u32,
            count,
        })
    }

    pub(super) fn sum(self) -> String {
        let Self { backward, forward, length, .. } = self;
        let sign = if backward + forward < length { '<' } else { '≥' };
        format!("{backward} back + {forward} forward {sign} {length}")
    }
}

impl Board<'_> {
    pub(super) fn span(&self, factor: Factor) -> Range<usize> {
        factor.start as usize..(factor.new_letter() + 1).min(self.strip.count + 1)
    }

    /// `None` if the two are too near for a root.
    pub(super) fn extension(
        &self,
        script: &Script,
        anchor: usize,
        partner: usize,
    ) -> Option<Extension> {
        let (text, length) =
            (&script.input.text, anchor.abs_diff(partner).checked_sub(self.gap + 1)? + 1);
        let (backward, forward) = (
            text.extension_leftward(anchor, partner, usize::MAX),
            text.extension(anchor, partner, usize::MAX),
        );
        Some(Extension { anchor, partner, backward, forward, length })
    }

    pub(super) fn draw(&self, script: &Script, shades: &[(Range<usize>, Ink)]) -> Scene {
        let (mut scene, strip) = (canvas(), self.strip);
        shades
            .iter()
            .for_each(|(span, ink)| strip.shade(&mut scene, span.clone(), LETTERS_Y, *ink));
        for &factor in self.factors {
            scene.add(
                Path::rect(strip.area(self.span(factor), LETTERS_Y, 26.0)).stroked(Ink::Muted, 1.3),
            );
            if factor.new_letter() <= strip.count {
                let closing = factor.new_letter()..factor.new_letter() + 1;
                scene.add(Path::rect(strip.area(closing, LETTERS_Y + 12.0, 3.0)).filled(Ink::Text));
            }
        }
        strip.letters(&mut scene, script.input, 1, LETTERS_Y);
        scene
    }

    pub(super) fn draw_source(&self, scene: &mut Scene, factor: Factor) {
        let middle = |start: u32| {
            (
                self.strip
                    .area(start as usize..(start + factor.copied) as usize, 0.0, 0.0)
                    .center()
                    .0,
                LETTERS_Y - 32.0,
            )
        };
        if factor.copied > 0 {
            scene.add(
                Path::arch(middle(factor.source), middle(factor.start), 20.0)
                    .stroked(Ink::Blue, 2.0),
            );
        }
    }

    /// A line before the letter at `position`.
    pub(super) fn draw_pin(&self, scene: &mut Scene, position: usize, name: &str, ink: Ink) {
        let (x, top) = (self.strip.edge(position), if ink == Ink::Orange { 40.0 } else { 18.0 });
        scene.add(Path::line([(x, top + 9.0), (x, ARROWS_Y[1] + 10.0)]).stroked(ink, 2.0));
        let label = Label::new(name, (x.min(scene.width - 32.0), top), 13.0, ink);
        scene.add_if_clear(label.aligned(Align::Middle).in_font(Font::Bold));
    }

    pub(super) fn draw_extension(&self, scene: &mut Scene, extension: Extension) {
        let Extension { anchor, partner, backward, forward, .. } = extension;
        for (from, name, y, ink) in [
            (anchor, "anchor", ARROWS_Y[0], Ink::Orange),
            (partner, "partner", ARROWS_Y[1], Ink::Purple),
        ] {
            self.draw_pin(scene, from, name, ink);
            for to in [from - backward, from + forward] {
                Strip::arrow(scene, self.strip.edge(from), self.strip.edge(to), y, ink);
            }
        }
        extension.family().into_iter().for_each(|family| self.draw_family(scene, family));
    }

    pub(super) fn draw_repeat(&self, scene: &mut Scene, start: usize, length: usize, y: f32) {
        let right = start + length + self.gap;
        self.strip.bridge(
            scene,
            start + length..right,
            y,
            Ink::Muted,
            &format!("gap {}", self.gap),
        );
        [start, right]
            .into_iter()
            .for_each(|it| self.strip.bar(scene, it..it + length, y, Ink::Blue, "u"));
    }

    /// The first occurrence, and the last if there are several.
    pub(super) fn draw_family(&self, scene: &mut Scene, family: Family) {
        let ends = [(if family.count > 1 { "first" } else { "" }, 0), ("last", family.count - 1)];
        for ((title, shift), y) in ends.into_iter().zip(FAMILY_Y).take(family.count as usize) {
            self.strip.title(scene, title, y, Ink::Muted);
            self.draw_repeat(scene, (family.start + shift) as usize, family.length as usize, y);
        }
    }

    pub(super) fn draw_window(&self, scene: &mut Scene, window: Range<usize>) {
        self.strip.title(scene, "searched", WINDOW_Y, Ink::Green);
        self.strip.bar(scene, window, WINDOW_Y, Ink::Green, "the right u lies here");
    }

    /// The paper's two words for a right root within `window`. The second is moved left by the gap,
    /// so that the right root begins where the left one ends.
    pub(super) fn draw_words(
        &self,
        scene: &mut Scene,
        script: &Script,
        window: Range<usize>,
        family: Option<Family>,
    ) {
        if let Some(Family { start, length, .. }) = family {
            for (root, y) in [start, start + length].into_iter().zip(WORDS_Y) {
                self.strip.shade(scene, root as usize..(root + length) as usize, y, Ink::Blue);
            }
        }
        let first = window.start.saturating_sub(self.gap + window.len()).max(1);
        for column in first..window.end.saturating_sub(self.gap) {
            self.strip.letter(scene, script.letter(column), column, WORDS_Y[0], Ink::Text);
            let (letter, ink) = if window.contains(&(column + self.gap)) {
                (script.letter(column + self.gap), Ink::Green)
            } else {
                ('#', Ink::Muted)
            };
            self.strip.letter(scene, letter, column, WORDS_Y[1], ink);
        }
        ["w′", "w″"]
            .into_iter()
            .zip(WORDS_Y)
            .for_each(|(title, y)| self.strip.title(scene, title, y, Ink::Muted));
    }
}
