//! The lesson on Algorithm 2: windows, blocks and merges.

use std::ops::Range;

use super::draw::{Emphasis, HeapPicture, Strip, TreePicture, WIDTH, canvas};
use super::suffix_tree::{node_name, without_boundaries};
use super::{Script, set};
use crate::plot::{Ink, Path, Rect, Scene};
use crate::search::pairs::Event;
use crate::sequence::wording::counted;
use crate::shape::Entry;

const LETTERS_Y: f32 = 204.0;
const SMALL_Y: f32 = 238.0;
const BIG_Y: f32 = 280.0;
const LEFT_LETTERS_Y: f32 = 304.0;

/// The node that the walk is at, and how far it has come there.
#[derive(Clone, Default)]
struct Visit {
    depth: u32,
    small: Vec<u32>,
    big: Vec<u32>,
    leaf: Option<u32>,
    window: Range<usize>,
    /// The leaves of the big list that this step is about.
    partners: Vec<u32>,
}

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let letters = script.input.letter_count();
    let tree = TreePicture::new(
        without_boundaries(events, letters),
        Rect::between((30.0, 16.0), (WIDTH - 30.0, 146.0)),
        false,
    );
    let start = "Two leaves that part at a node are copies of its label that cannot grow to the \
                 right. The walk visits children before parents.";
    script.say(0, Visit::default().draw(script, &tree), start);
    for events in events.chunk_by(|_, next| !matches!(next, Event::Node { .. })) {
        let Event::Node { depth, first, second } = &events[0] else { continue };
        let mut visit =
            Visit { depth: *depth, small: first.clone(), big: second.clone(), ..Visit::default() };
        visit.big.sort_unstable();
        let (word, small, big) =
            (script.word(first[0] as usize, *depth as usize), set(first), set(second));
        let verdict = if events.len() > 1 {
            "Only the small one is gone through"
        } else {
            "At this length the bounds allow no pair"
        };
        script.say(
            1,
            visit.draw(script, &tree),
            format!(
                "At the node {word}, the small child has the leaves {small} and the big child \
                 {big}. {verdict}."
            ),
        );
        for (index, event) in events.iter().enumerate() {
            let is_empty =
                !matches!(events.get(index + 1), Some(Event::Pair(_) | Event::Skip { .. }));
            if let Some((line, sentence)) = visit.follow(script, event, is_empty) {
                script.say(line, visit.draw(script, &tree), sentence);
            }
        }
        let mut merged = Visit {
            depth: *depth,
            big: [&first[..], second].concat(),
            partners: first.clone(),
            ..Visit::default()
        };
        merged.big.sort_unstable();
        let blocks = counted(merged.blocks(script).count(), "block");
        script.say(
            6,
            merged.draw(script, &tree),
            format!(
                "{small} is merged into the big list, which now has {blocks} of equal left \
                 letters."
            ),
        );
    }
    let found = counted(script.result_count(), "maximal pair");
    script.say(
        7,
        Visit::default().draw(script, &tree),
        format!("Every node is visited, and the walk has reported {found} within the bounds."),
    );
}

fn left_letter(script: &Script, leaf: u32) -> char {
    HeapPicture::color_name(script.input, script.input.text.at(leaf as usize - 1))
}

impl Visit {
    /// The line and the sentence of the step that an event makes, if it makes one.
    fn follow(
        &mut self,
        script: &mut Script,
        event: &Event,
        is_window_empty: bool,
    ) -> Option<(usize, String)> {
        match *event {
            Event::Window { leaf, ref positions } => {
                let end = script.input.letter_count() as i64 + 1;
                let window =
                    positions.start.clamp(1, end) as usize..positions.end.clamp(1, end) as usize;
                (self.leaf, self.window, self.partners) = (Some(leaf), window.clone(), Vec::new());
                let side = if positions.start > leaf.into() { "right" } else { "left" };
                let outcome = if is_window_empty {
                    "The big list has no leaf there"
                } else {
                    "One search finds the first leaf there"
                };
                let place = if window.len() == 1 {
                    format!("at {}", window.start)
                } else {
                    format!("from {} to {}", window.start, window.end - 1)
                };
                (!window.is_empty()).then(|| {
                    (
                        3,
                        format!(
                            "A partner to the {side} of leaf {leaf} must start {place} to keep \
                             the gap in bounds. {outcome}."
                        ),
                    )
                })
            }
            Event::Skip { from, to } => {
                self.partners = self
                    .big
                    .iter()
                    .copied()
                    .filter(|it| (from..to.unwrap_or(u32::MAX)).contains(it))
                    .collect();
                let (leaf, letter, block) =
                    (self.leaf?, left_letter(script, from), set(&self.partners));
                Some((
                    4,
                    format!(
                        "Leaf {from} has “{letter}” on its left, as {leaf} has, so that pair \
                         could grow. The block {block} is skipped in one step."
                    ),
                ))
            }
            Event::Pair(pair) => {
                let (leaf, gap) =
                    (self.leaf?, i64::from(pair.second) - i64::from(pair.first + pair.length));
                let partner = pair.first + pair.second - leaf;
                self.partners = vec![partner];
                script.results.push(Entry::of_pair(&pair));
                let ([a, b], word) = (
                    [leaf, partner].map(|it| left_letter(script, it)),
                    script.word(leaf as usize, pair.length as usize),
                );
                Some((
                    5,
                    format!(
                        "Leaves {leaf} and {partner} have “{a}” and “{b}” on their left, so \
                         {word} there is a maximal pair, with gap {gap}."
                    ),
                ))
            }
            _ => None,
        }
    }

    fn blocks<'a>(&'a self, script: &'a Script) -> impl Iterator<Item = &'a [u32]> {
        self.big.chunk_by(|&a, &b| {
            script.input.text.at(a as usize - 1) == script.input.text.at(b as usize - 1)
        })
    }

    fn draw(&self, script: &Script, tree: &TreePicture) -> Scene {
        let (mut scene, strip) = (canvas(), Strip::new(script.input.letter_count()));
        let groups = [(&self.small[..], Ink::Orange), (&self.big[..], Ink::Blue)];
        let marked: Vec<u32> = self.partners.iter().copied().chain(self.leaf).collect();
        let emphasis = Emphasis {
            node: self.big.first().map(|&leaf| (self.depth, leaf)),
            groups: &groups,
            marked: &marked,
        };
        tree.draw(&mut scene, &emphasis, |_, _| true, |depth, leaf| node_name(script, depth, leaf));

        let copy = |leaf: u32| leaf as usize..(leaf + self.depth) as usize;
        if let Some(leaf) = self.leaf {
            strip.shade(&mut scene, copy(leaf), LETTERS_Y, Ink::Orange);
            self.partners
                .iter()
                .take(1)
                .for_each(|&partner| strip.shade(&mut scene, copy(partner), LETTERS_Y, Ink::Blue));
            scene.add(
                Path::rect(strip.area(self.window.clone(), BIG_Y, 32.0)).filled(Ink::Highlight),
            );
            let target = self
                .partners
                .first()
                .map_or(strip.area(self.window.clone(), 0.0, 0.0).center().0, |&it| {
                    strip.middle(it as usize)
                });
            scene.add(
                Path::line([(strip.middle(leaf as usize), SMALL_Y + 10.0), (target, BIG_Y - 16.0)])
                    .stroked(Ink::Orange, 1.6),
            );
        }
        strip.letters(&mut scene, script.input, 1, LETTERS_Y);
        if self.big.is_empty() {
            return scene;
        }
        for (title, y, ink) in [
            ("small", SMALL_Y, Ink::Orange),
            ("big", BIG_Y, Ink::Blue),
            ("left letter", LEFT_LETTERS_Y, Ink::Muted),
        ] {
            strip.title(&mut scene, title, y, ink);
        }
        self.small.iter().for_each(|&leaf| {
            strip.chip(&mut scene, leaf, SMALL_Y, Ink::Orange, self.leaf == Some(leaf))
        });
        for block in self.blocks(script) {
            let span = strip.area(
                block[0] as usize..block[block.len() - 1] as usize + 1,
                LEFT_LETTERS_Y + 9.0,
                10.0,
            );
            let bracket = [
                (span.left + 1.0, span.top),
                (span.left + 1.0, span.bottom),
                (span.right - 1.0, span.bottom),
                (span.right - 1.0, span.top),
            ];
            scene.add(Path::line(bracket).stroked(Ink::Blue, 1.4));
            for &leaf in block {
                strip.chip(&mut scene, leaf, BIG_Y, Ink::Blue, self.partners.contains(&leaf));
                strip.number(
                    &mut scene,
                    left_letter(script, leaf),
                    leaf as usize,
                    LEFT_LETTERS_Y,
                    Ink::Text,
                );
            }
        }
        scene
    }
}
