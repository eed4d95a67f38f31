//! The lesson on repeats with a fixed gap: factors, the cases at a border, extensions and copies.

use std::ops::Range;

use super::Script;
use super::draw::{Strip, canvas};
use crate::plot::{Align, Font, Ink, Label, Path, Scene};
use crate::search::fixed_gap::{Case, Event, Factor, Family};
use crate::sequence::wording::counted;
use crate::shape::Entry;

const LETTERS_Y: f32 = 96.0;
const ARROWS_Y: [f32; 2] = [134.0, 152.0];
const FAMILY_Y: f32 = 196.0;
const SHIFTED_Y: [f32; 2] = [274.0, 304.0];

struct Board<'a> {
    strip: Strip,
    factors: &'a [Factor],
    gap: usize,
}

pub(super) fn tell(script: &mut Script, events: &[Event], gap: usize) {
    let Some(Event::Factors(factors)) = events.first() else { return };
    // The first factor is the boundary before the string, and so may the last be.
    let letters = script.input.letter_count();
    let factors = &factors[1..factors.partition_point(|factor| factor.start as usize <= letters)];
    let strip = Strip::new(letters);
    for count in 1..=factors.len() {
        Board { strip, factors: &factors[..count], gap }.tell_factor(script);
    }
    let board = Board { strip, factors, gap };
    let is_opening = |event: &Event| matches!(event, Event::Anchor { .. } | Event::Copy { .. });
    for events in events.chunk_by(|_, next| !is_opening(next)) {
        match *events {
            [Event::Anchor { cut: 0, .. }, ..] => {}
            [Event::Anchor { case, cut, anchor }, ref found @ ..] => {
                board.tell_anchor(script, case, cut, anchor, found)
            }
            [Event::Copy { factor, from }, Event::Family(family)] => {
                board.tell_copy(script, factor, from, family)
            }
            _ => {}
        }
    }
    let found = counted(script.result_count(), "family");
    script.say(
        8,
        board.draw(script, &[]),
        format!(
            "Every family either touches a new letter or is a copy, so all are found: {found} \
             with gap {gap}."
        ),
    );
}

impl Board<'_> {
    fn span(&self, factor: Factor) -> Range<usize> {
        factor.start as usize..(factor.new_letter() + 1).min(self.strip.count + 1)
    }

    fn draw(&self, script: &Script, shades: &[(Range<usize>, Ink)]) -> Scene {
        let (mut scene, strip) = (canvas(), self.strip);
        shades
            .iter()
            .for_each(|(span, ink)| strip.shade(&mut scene, span.clone(), LETTERS_Y, *ink));
        for &factor in self.factors {
            scene.add(
                Path::rect(strip.area(self.span(factor), LETTERS_Y, 26.0)).stroked(Ink::Muted, 1.3),
            );
            if factor.new_letter() <= strip.count {
                let cell =
                    strip.area(factor.new_letter()..factor.new_letter() + 1, LETTERS_Y + 12.0, 3.0);
                scene.add(Path::rect(cell).filled(Ink::Text));
            }
        }
        strip.title(&mut scene, "factors", LETTERS_Y, Ink::Muted);
        strip.letters(&mut scene, script.input, 1, LETTERS_Y);
        scene
    }

    fn draw_source_arch(&self, scene: &mut Scene, factor: Factor) {
        let middle = |start: u32| {
            (
                self.strip
                    .area(start as usize..(start + factor.copied) as usize, 0.0, 0.0)
                    .center()
                    .0,
                LETTERS_Y - 32.0,
            )
        };
        scene.add(
            Path::arch(middle(factor.source), middle(factor.start), 20.0).stroked(Ink::Blue, 2.0),
        );
    }

    fn draw_pin(&self, scene: &mut Scene, position: usize, name: &str, top: f32, ink: Ink) {
        let x = self.strip.edge(position);
        scene.add(
            Path::line([(x, top + 9.0), (x, ARROWS_Y[1] + 12.0)])
                .stroked(ink, 2.0)
                .dashed(name == "partner"),
        );
        scene.add(
            Label::new(name, (x.min(scene.width - 32.0), top), 13.0, ink)
                .aligned(Align::Middle)
                .in_font(Font::Bold),
        );
    }

    /// The first occurrence, and the last if there are several.
    fn draw_family(&self, scene: &mut Scene, family: Family) {
        let length = family.length as usize;
        let ends = [("first", 0, FAMILY_Y), ("last", family.count - 1, FAMILY_Y + 24.0)];
        for (title, shift, y) in ends.into_iter().take(family.count as usize) {
            let start = (family.start + shift) as usize;
            self.strip.title(scene, title, y, Ink::Muted);
            scene.add(
                Path::line(
                    [start + length, start + length + self.gap].map(|it| (self.strip.edge(it), y)),
                )
                .stroked(Ink::Blue, 1.5)
                .dashed(true),
            );
            [start, start + length + self.gap]
                .into_iter()
                .for_each(|it| self.strip.bar(scene, it..it + length, y, Ink::Blue, "u"));
        }
    }

    /// The string over itself, moved r to the left, where a `u v u` looks like a square.
    fn draw_shifted(&self, scene: &mut Scene, script: &Script, family: Option<Family>) {
        for (shift, y, title) in [(0, SHIFTED_Y[0], "w′"), (self.gap, SHIFTED_Y[1], "w″")] {
            let root = family
                .map(|it| (it.start + if shift > 0 { it.length } else { 0 }) as usize)
                .zip(family);
            root.into_iter().for_each(|(start, it)| {
                self.strip.shade(scene, start..start + it.length as usize, y, Ink::Highlight)
            });
            self.strip.title(scene, title, y, Ink::Muted);
            (1 + shift..=self.strip.count).for_each(|it| {
                self.strip.letter(scene, script.letter(it), it - shift, y, Ink::Text)
            });
        }
    }

    fn tell_factor(&self, script: &mut Script) {
        let (number, factor) = (self.factors.len(), self.factors[self.factors.len() - 1]);
        let (source, copied) = (factor.source as usize, factor.copied as usize);
        let mut picture = self.draw(
            script,
            &[(self.span(factor), Ink::Highlight), (source..source + copied, Ink::Blue)],
        );
        let new = if factor.new_letter() > self.strip.count {
            "the end of the string".into()
        } else {
            format!("the new letter {}", script.word(factor.new_letter(), 1))
        };
        let sentence = if copied == 0 {
            format!(
                "Factor {number} is just {new}, which has not occurred before. New letters are \
                 underlined."
            )
        } else {
            self.draw_source_arch(&mut picture, factor);
            format!(
                "Factor {number} is {}, the longest copy of something that starts earlier (at \
                 {source}), and then {new}.",
                script.word(source, copied)
            )
        };
        script.say(0, picture, sentence);
    }

    fn tell_anchor(
        &self,
        script: &mut Script,
        case: Case,
        cut: usize,
        anchor: usize,
        found: &[Event],
    ) {
        let place = if cut > self.strip.count {
            "the end of the string".into()
        } else {
            format!("the new letter at {cut}")
        };
        let (line, idea) = match case {
            Case::LeftRoot => {
                (2, format!("Case (a): the left u may touch the border after {place}"))
            }
            Case::RightRoot => (3, format!("Case (b): the right u may run into {place}")),
            Case::PastTheGap => (
                4,
                format!(
                    "Case (c): {place} may lie in the gap, with the right u still running {} \
                     letters after it",
                    self.gap
                ),
            ),
            Case::QuasiSquare => (
                5,
                format!(
                    "Case (d): {place} may lie in the gap, with the right u ending sooner; in w′ \
                     and w″, a copy moved left by the gap, that is a quasi-square"
                ),
            ),
        };
        let base = |script: &Script, family| {
            let mut picture =
                self.draw(script, &[(cut..(cut + 1).min(self.strip.count + 1), Ink::Highlight)]);
            self.draw_pin(&mut picture, anchor, "anchor", 40.0, Ink::Orange);
            if case == Case::QuasiSquare {
                self.draw_shifted(&mut picture, script, family);
            }
            picture
        };
        let outcome = if found.is_empty() {
            "no length of u gives a new family".into()
        } else {
            format!("the extensions give {}", counted(found.len() / 2, "family"))
        };
        script.say(
            line,
            base(script, None),
            format!("{idea}. From the anchor before {anchor}, {outcome}."),
        );

        for pair in found.chunks(2) {
            let [Event::Extensions { partner, backward, forward, length }, Event::Family(family)] =
                *pair
            else {
                continue;
            };
            script.results.push(Entry::of_family(&family, self.gap));
            let mut picture = base(script, Some(family));
            self.draw_pin(&mut picture, partner, "partner", 18.0, Ink::Purple);
            for (from, y, ink) in
                [(anchor, ARROWS_Y[0], Ink::Orange), (partner, ARROWS_Y[1], Ink::Purple)]
            {
                [from - backward, from + forward].into_iter().for_each(|to| {
                    Strip::arrow(&mut picture, self.strip.edge(from), self.strip.edge(to), y, ink)
                });
            }
            self.draw_family(&mut picture, family);
            let starts = counted(family.count as usize, "start");
            script.say(
                6,
                picture,
                format!(
                    "For u of length p = {length} the partner is {} away. They match {backward} \
                     back and {forward} forward, and {} ≥ {length}: a family with {starts} from \
                     {}.",
                    length + self.gap,
                    backward + forward,
                    family.start
                ),
            );
        }
    }

    fn tell_copy(&self, script: &mut Script, factor: Factor, from: u32, family: Family) {
        script.results.push(Entry::of_family(&family, self.gap));
        let (to, extent) = (family.start as usize, family.end(self.gap) - family.start as usize);
        let mut picture = self.draw(
            script,
            &[
                (to..to + extent, Ink::Highlight),
                (from as usize..from as usize + extent, Ink::Blue),
            ],
        );
        self.draw_source_arch(&mut picture, factor);
        self.draw_family(&mut picture, family);
        script.say(
            7,
            picture,
            format!(
                "The factor at {} repeats the letters from {}, so the family of length {} at \
                 {from} is also at {to}. No letter is compared.",
                factor.start, factor.source, family.length
            ),
        );
    }
}
