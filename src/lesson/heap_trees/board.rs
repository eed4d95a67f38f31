//! The suffix tree and the colored string, over one or more heap-trees.

use std::ops::RangeInclusive;

use crate::lesson::Script;
use crate::lesson::draw::{Emphasis, HeapPicture, Strip, TreePicture, WIDTH, caption};
use crate::lesson::walk::{self, Join};
use crate::plot::{Align, Ink, Scene};
use crate::search::pairs::HeapShape;

pub(super) const TREE_BOTTOM: f32 = 74.0;
pub(super) const LETTERS_Y: f32 = 140.0;
const COLORS_Y: f32 = 162.0;
const HEAPS_Y: f32 = 220.0;
const HEIGHT: f32 = 340.0;
pub(super) const CHILDREN: [(&str, Ink); 2] =
    [("the blue child", Ink::Blue), ("the orange child", Ink::Orange)];

pub(super) struct Shown<'a> {
    pub(super) title: String,
    pub(super) ink: Ink,
    pub(super) heap: &'a HeapShape,
    /// The keys that a Find takes.
    pub(super) within: Option<RangeInclusive<i64>>,
}

impl<'a> Shown<'a> {
    pub(super) fn new(title: impl ToString, ink: Ink, heap: &'a HeapShape) -> Self {
        Self { title: title.to_string(), ink, heap, within: None }
    }

    pub(super) fn of_child(child: usize, kind: &str, heaps: &'a [HeapShape; 2]) -> Self {
        Self::new(format!("{kind} of {}", CHILDREN[child].0), CHILDREN[child].1, &heaps[child])
    }

    pub(super) fn finding(self, within: RangeInclusive<i64>) -> Self {
        let bound = if *within.start() > i64::MIN {
            format!("≥ {}", within.start())
        } else {
            format!("≤ {}", within.end())
        };
        Self { title: format!("{}: keys {bound}", self.title), within: Some(within), ..self }
    }
}

/// The `marked` leaves stand out everywhere, and show their copies in the string.
pub(super) fn draw(
    script: &Script,
    tree: &TreePicture,
    join: Option<Join>,
    marked: &[u32],
    heaps: &[Shown],
) -> Scene {
    let (mut scene, strip) = (Scene::new(WIDTH, HEIGHT), Strip::new(script.length()));
    let Join { depth, children } = join.unwrap_or(Join { depth: 0, children: [&[], &[]] });
    let groups = [0, 1].map(|it| (children[it], CHILDREN[it].1));
    let emphasis = Emphasis { below: &children.concat(), groups: &groups, marked, joins: None };
    tree.draw(&mut scene, &emphasis, |leaf, depth| walk::path(script, leaf, depth));
    for (leaves, ink) in groups {
        for &leaf in leaves.iter().filter(|it| marked.contains(it)) {
            strip.shade(&mut scene, leaf as usize..(leaf + depth) as usize, LETTERS_Y, ink);
        }
    }
    strip.letters(&mut scene, script.input, 1, LETTERS_Y);
    strip.title(&mut scene, "color", COLORS_Y, Ink::Muted);
    (1..=strip.count).for_each(|it| {
        strip.number(&mut scene, script.left_letter(it as u32), it, COLORS_Y, Ink::Muted)
    });
    draw_heaps(&mut scene, script, marked, heaps, HEAPS_Y);
    scene
}

/// Side by side. The scene grows if they need more room.
pub(super) fn draw_heaps(
    scene: &mut Scene,
    script: &Script,
    marked: &[u32],
    heaps: &[Shown],
    top: f32,
) {
    let mut left = 0.0;
    for Shown { title, ink, heap, within } in heaps {
        let picture = HeapPicture { input: script.input, within: within.clone(), marked };
        let width = picture.width(heap).max(WIDTH / heaps.len() as f32);
        scene.add(caption(title, (left + width / 2.0, top - 27.0), *ink).aligned(Align::Middle));
        picture.draw(scene, heap, (left + width / 2.0, top));
        left += width;
    }
    scene.width = scene.width.max(left);
}
