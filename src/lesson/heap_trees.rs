//! The lesson on Algorithm 4: colored heap-trees, their melds and their finds.

use super::draw::{HeapPicture, Strip, WIDTH, canvas, caption};
use super::{Script, set};
use crate::plot::{Align, Ink, Scene};
use crate::search::pairs::{Event, HeapShape};
use crate::sequence::Code;
use crate::sequence::wording::counted;
use crate::shape::Entry;

const LETTERS_Y: f32 = 36.0;
const COLORS_Y: f32 = 60.0;
const CHILDREN: [(&str, f32, Ink); 2] =
    [("child 1", 84.0, Ink::Blue), ("child 2", 107.0, Ink::Orange)];
const HEAPS_Y: f32 = 168.0;

/// The node that the walk is at.
struct Visit<'a> {
    depth: u32,
    children: [&'a [u32]; 2],
    heaps: &'a [HeapShape; 2],
}

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let start = "Each leaf gets the letter on its left as its color. Two leaves that part at a \
                 node are a maximal pair if their colors differ.";
    script.say(0, string(script, [&[], &[]], &[], 0), start);
    let mut last_heap = None;
    for events in events.chunk_by(|_, next| !matches!(next, Event::Node { .. })) {
        let [
            Event::Node { depth, first, second },
            Event::Heaps(heaps),
            finds @ ..,
            Event::Backbones(backbones),
            Event::Melded(melded),
        ] = events
        else {
            continue;
        };
        let visit = Visit { depth: *depth, children: [first, second], heaps };
        let (word, left, right) =
            (script.word(first[0] as usize, *depth as usize), set(first), set(second));
        let sentence = format!(
            "At the node {word}, the children keep {left} and {right} in heap-trees, with the \
             leftmost leaf on top."
        );
        script.say(1, visit.draw(script, &[], None), sentence);
        visit.tell_finds(script, finds);
        visit.tell_meld(script, backbones, melded);
        last_heap = Some(melded);
    }
    let mut picture = string(script, [&[], &[]], &[], 0);
    last_heap
        .iter()
        .for_each(|heap| draw_alone(&mut picture, script, "the last heap-tree", heap, &[]));
    let found = counted(script.result_count(), "maximal pair");
    script.say(
        6,
        picture,
        format!(
            "Every node is visited. The walk has reported {found}, and has sorted no leaf-list."
        ),
    );
}

/// The string, the colors, and the leaves of the two children. The `marked` ones show their copies.
fn string(script: &Script, children: [&[u32]; 2], marked: &[u32], depth: u32) -> Scene {
    let (mut scene, strip) = (canvas(), Strip::new(script.input.letter_count()));
    for (leaves, (title, y, ink)) in
        children.into_iter().zip(CHILDREN).filter(|it| !it.0.is_empty())
    {
        strip.title(&mut scene, title, y, ink);
        for &leaf in leaves {
            strip.chip(&mut scene, leaf, y, ink, marked.contains(&leaf));
            if marked.contains(&leaf) {
                strip.shade(&mut scene, leaf as usize..(leaf + depth) as usize, LETTERS_Y, ink);
            }
        }
    }
    strip.letters(&mut scene, script.input, 1, LETTERS_Y);
    strip.title(&mut scene, "color", COLORS_Y, Ink::Muted);
    for position in 1..=strip.count {
        strip.number(
            &mut scene,
            HeapPicture::color_name(script.input, script.input.text.at(position - 1)),
            position,
            COLORS_Y,
            Ink::Muted,
        );
    }
    scene
}

fn draw_alone(scene: &mut Scene, script: &Script, title: &str, heap: &HeapShape, marked: &[u32]) {
    let picture = HeapPicture { input: script.input, find: None, marked };
    scene.width = scene.width.max(picture.width(heap));
    scene
        .add(caption(title, (scene.width / 2.0, HEAPS_Y - 28.0), Ink::Text).aligned(Align::Middle));
    picture.draw(scene, heap, (scene.width / 2.0, HEAPS_Y));
}

impl Visit<'_> {
    /// `find` is the child that is searched, with the bound and the excluded color.
    fn draw(
        &self,
        script: &Script,
        marked: &[u32],
        find: Option<(usize, i64, Option<Code>)>,
    ) -> Scene {
        let mut scene = string(script, self.children, marked, self.depth);
        let mut left = 0.0;
        for (index, (heap, (title, _, ink))) in self.heaps.iter().zip(CHILDREN).enumerate() {
            let find = find.filter(|it| it.0 == index).map(|it| (it.1, it.2));
            let picture = HeapPicture { input: script.input, find, marked: &[] };
            let width = picture.width(heap).max(WIDTH / 2.0);
            let title =
                find.map_or(title.into(), |(bound, _)| format!("{title}: Find keys ≤ {bound}"));
            scene.add(
                caption(title, (left + width / 2.0, HEAPS_Y - 28.0), ink).aligned(Align::Middle),
            );
            picture.draw(&mut scene, heap, (left + width / 2.0, HEAPS_Y));
            left += width;
        }
        scene.width = left;
        scene
    }

    fn tell_finds(&self, script: &mut Script, events: &[Event]) {
        if events
            .iter()
            .all(|event| matches!(event, Event::Candidates { leaves, .. } if leaves.is_empty()))
        {
            let sentence = "The tops of the heaps show that no two leaves of different colors are \
                            far enough apart, so nothing is searched.";
            return script.say(2, self.draw(script, &[], None), sentence);
        }
        let mut searched = 0;
        for events in events.chunk_by(|_, next| matches!(next, Event::Pair(_))) {
            match events[0] {
                Event::Candidates { in_second, ref leaves } if !leaves.is_empty() => {
                    searched = usize::from(!in_second);
                    let (own, other) = (CHILDREN[1 - searched].0, CHILDREN[searched].0);
                    let sentence = format!(
                        "A twin heap of {own}, with the rightmost on top, gives Q = {}: just \
                         those that have a partner far enough left in {other}.",
                        set(leaves)
                    );
                    script.say(2, self.draw(script, leaves, None), sentence);
                }
                Event::Find { leaf, bound, excluded } => {
                    let pairs = events.iter().filter_map(|it| {
                        if let Event::Pair(pair) = it { Some(pair) } else { None }
                    });
                    let partners: Vec<u32> = pairs.clone().map(|pair| pair.first).collect();
                    script.results.extend(pairs.map(Entry::of_pair));
                    let color = excluded.map_or(String::new(), |it| {
                        format!(" not of color “{}”", HeapPicture::color_name(script.input, it))
                    });
                    let beyond = self.children[searched]
                        .iter()
                        .filter(|&&key| i64::from(key) > bound)
                        .count();
                    let early = if beyond > 0 {
                        format!(
                            " It stops at greater keys, and so leaves out {}.",
                            counted(beyond, "leaf")
                        )
                    } else {
                        String::new()
                    };
                    let picture = self.draw(
                        script,
                        &[&partners[..], &[leaf]].concat(),
                        Some((searched, bound, excluded)),
                    );
                    script.say(
                        3,
                        picture,
                        format!(
                            "For leaf {leaf}, Find takes the keys up to {bound}{color}, and \
                             reports {}.{early}",
                            set(&partners)
                        ),
                    );
                }
                _ => {}
            }
        }
    }

    fn tell_meld(
        &self,
        script: &mut Script,
        backbones: &[Vec<(u32, Code)>; 2],
        melded: &HeapShape,
    ) {
        let mut merged = backbones.concat();
        merged.sort_unstable();
        let swallowed: Vec<u32> =
            merged.windows(2).filter(|pair| pair[0].1 == pair[1].1).map(|pair| pair[1].0).collect();
        let chain = merged.iter().rev().fold(None, |below: Option<HeapShape>, &(key, color)| {
            Some(HeapShape {
                elements: vec![key],
                color,
                lefts: Vec::new(),
                right: below.map(Box::new),
            })
        });
        let [first, second] =
            backbones.each_ref().map(|it| set(&it.iter().map(|node| node.0).collect::<Vec<_>>()));
        let mut picture = string(script, self.children, &[], 0);
        chain.iter().for_each(|chain| {
            draw_alone(&mut picture, script, "the merged backbone", chain, &swallowed)
        });
        script.say(
            4,
            picture,
            format!(
                "To meld the heaps, their backbones {first} and {second} are merged by key. All \
                 else hangs where it hung."
            ),
        );

        let guest = backbones[0][0].0.max(backbones[1][0].0);
        let mut picture = string(script, self.children, &[], 0);
        draw_alone(
            &mut picture,
            script,
            "the melded heap-tree",
            melded,
            &[&swallowed[..], &[guest]].concat(),
        );
        let conflicts = match &swallowed[..] {
            [] => "No node has its parent's color".into(),
            keys => format!("{} had the color of the parent, which swallows it", set(keys)),
        };
        script.say(
            5,
            picture,
            format!(
                "{conflicts}. The backbone now ends at the node of {guest}, which keeps the next \
                 meld cheap."
            ),
        );
    }
}
