//! The tree, the string and the two leaf-lists at one node of Algorithm 2.

use std::ops::Range;

use crate::lesson::draw::{Emphasis, Strip, TreePicture, canvas};
use crate::lesson::{Script, walk};
use crate::plot::{Ink, Path, Scene};

const LETTERS_Y: f32 = 204.0;
pub(super) const SMALL_Y: f32 = 238.0;
pub(super) const BIG_Y: f32 = 280.0;
const LEFT_LETTERS_Y: f32 = 306.0;

/// The node that the walk is at, and how far it has come there.
#[derive(Clone, Default)]
pub(super) struct Board {
    pub(super) depth: u32,
    pub(super) small: Vec<u32>,
    /// Ascending.
    pub(super) big: Vec<u32>,
    pub(super) leaf: Option<u32>,
    pub(super) windows: Vec<Range<usize>>,
    /// The leaves of the big list that this step is about.
    pub(super) partners: Vec<u32>,
}

impl Board {
    pub(super) fn at(&walk::Join { depth, children: [small, big] }: &walk::Join) -> Self {
        let mut big = big.to_vec();
        big.sort_unstable();
        Self { depth, small: small.into(), big, ..Self::default() }
    }

    pub(super) fn blocks<'a>(&'a self, script: &'a Script) -> impl Iterator<Item = &'a [u32]> {
        self.big.chunk_by(|&a, &b| {
            script.input.text.at(a as usize - 1) == script.input.text.at(b as usize - 1)
        })
    }

    pub(super) fn draw(&self, script: &Script, tree: &TreePicture) -> Scene {
        let (mut scene, strip) = (canvas(), Strip::new(script.length()));
        let groups = [(&self.small[..], Ink::Orange), (&self.big[..], Ink::Blue)];
        let marked: Vec<u32> = self.partners.iter().copied().chain(self.leaf).collect();
        let below = [&self.small[..], &self.big].concat();
        tree.draw(
            &mut scene,
            &Emphasis { below: &below, groups: &groups, marked: &marked, joins: None },
            |leaf, depth| walk::path(script, leaf, depth),
        );
        if let Some(leaf) = self.leaf {
            let copy = |leaf: u32| leaf as usize..(leaf + self.depth) as usize;
            strip.shade(&mut scene, copy(leaf), LETTERS_Y, Ink::Orange);
            self.partners
                .iter()
                .take(1)
                .for_each(|&it| strip.shade(&mut scene, copy(it), LETTERS_Y, Ink::Blue));
            for area in self.windows.iter().map(|it| strip.area(it.clone(), BIG_Y, 30.0)) {
                let line =
                    [(strip.middle(leaf as usize), SMALL_Y + 10.0), (area.center().0, area.top)];
                scene.add(Path::rect(area).filled(Ink::Highlight));
                scene.add(Path::line(line).stroked(Ink::Orange, 1.6));
            }
        }
        strip.letters(&mut scene, script.input, 1, LETTERS_Y);
        let titles = [
            ("small", SMALL_Y, Ink::Orange),
            ("big", BIG_Y, Ink::Blue),
            ("left letter", LEFT_LETTERS_Y, Ink::Muted),
        ];
        titles
            .into_iter()
            .filter(|_| !self.big.is_empty())
            .for_each(|(title, y, ink)| strip.title(&mut scene, title, y, ink));
        self.small.iter().for_each(|&leaf| {
            strip.chip(&mut scene, leaf, SMALL_Y, Ink::Orange, self.leaf == Some(leaf))
        });
        self.leaf.iter().for_each(|&it| {
            strip.number(
                &mut scene,
                script.left_letter(it),
                it as usize,
                LEFT_LETTERS_Y,
                Ink::Orange,
            )
        });
        for block in self.blocks(script) {
            strip.bracket(
                &mut scene,
                block[0] as usize..block[block.len() - 1] as usize + 1,
                LEFT_LETTERS_Y + 11.0,
                Ink::Blue,
            );
            for &leaf in block {
                strip.chip(&mut scene, leaf, BIG_Y, Ink::Blue, self.partners.contains(&leaf));
                strip.number(
                    &mut scene,
                    script.left_letter(leaf),
                    leaf as usize,
                    LEFT_LETTERS_Y,
                    Ink::Blue,
                );
            }
        }
        scene
    }
}
