//! The run of Algorithm 4. A node of two single leaves takes one step.

use super::board::{self, CHILDREN, Shown};
use super::meld::{Meld, keys_on_backbone};
use crate::lesson::draw::TreePicture;
use crate::lesson::script::set;
use crate::lesson::walk::Join;
use crate::lesson::{Script, Spot};
use crate::plot::{Ink, Scene};
use crate::search::pairs::{Event, Pair};
use crate::shape::Entry;

struct Visit<'a> {
    tree: &'a TreePicture,
    join: Join<'a>,
    meld: &'a Meld<'a>,
}

fn pairs(events: &[Event]) -> impl Iterator<Item = &Pair> {
    events.iter().filter_map(|it| if let Event::Pair(pair) = it { Some(pair) } else { None })
}

pub(super) fn tell(script: &mut Script, tree: &TreePicture, visits: &[(Join, Meld)]) {
    script.run(0, board::draw(script, tree, None, &[], &[]), "Each leaf starts as a heap-tree of one box, with its left letter as its color. The walk visits children before their parent. At each node it reports the leaves of different colors that are far enough apart, and then melds.");
    for (join, meld) in visits {
        let visit = Visit { tree, join: *join, meld };
        let node = script.word(join.children[0][0] as usize, join.depth as usize);
        if let [&[a], &[b]] = join.children {
            visit.tell_two_leaves(script, &node, [a, b]);
            continue;
        }
        let [first, second] = join.children.map(set);
        let outcome = if pairs(meld.finds).next().is_none() {
            " Their tops show that no two leaves of different colors are far enough apart, so nothing is searched."
        } else {
            ""
        };
        script.run(1, visit.draw(script, &[], &visit.both()), format!("At the node {node}, the blue child has {first} and the orange child {second}.{outcome}"));
        visit.tell_finds(script);
        visit.tell_meld(script);
    }
    script.run(
        6,
        board::draw(script, tree, None, &[], &[]),
        format!(
            "Every node is visited. The walk has reported {}, and has sorted no leaf-list.",
            script.tally()
        ),
    );
}

impl Visit<'_> {
    fn draw(&self, script: &Script, marked: &[u32], heaps: &[Shown]) -> Scene {
        board::draw(script, self.tree, Some(self.join), marked, heaps)
    }

    fn both(&self) -> [Shown<'_>; 2] {
        [0, 1].map(|child| Shown::of_child(child, "heap-tree", self.meld.heaps))
    }

    fn gap(&self, [a, b]: [u32; 2]) -> i64 {
        i64::from(a.abs_diff(b)) - i64::from(self.join.depth)
    }

    fn tell_two_leaves(&self, script: &mut Script, node: &str, [a, b]: [u32; 2]) {
        let (gap, is_reported) = (self.gap([a, b]), pairs(self.meld.finds).next().is_some());
        script.report(pairs(self.meld.finds).map(Entry::of_pair));
        let outcome = match is_reported {
            true => format!(
                "differ in color and have gap {gap}, so they are reported. The meld puts the greater key under the smaller"
            ),
            false if script.left_letter(a) == script.left_letter(b) => {
                "have one color, so their pair could grow. The meld puts both in one box".into()
            }
            false => format!(
                "have gap {gap}, which is too small. The meld puts the greater key under the smaller"
            ),
        };
        let picture = self.draw(
            script,
            &[a, b],
            &[Shown::new("the melded heap-tree", Ink::Text, self.meld.melded)],
        );
        script.run(
            if is_reported { 3 } else { 1 },
            picture,
            format!("At the node {node}, leaves {a} and {b} {outcome}."),
        );
    }

    fn tell_finds(&self, script: &mut Script) {
        for events in self.meld.finds.chunk_by(|_, next| !matches!(next, Event::Candidates { .. }))
        {
            let [Event::Candidates { in_second, leaves }, finds @ ..] = events else { continue };
            let (own, other) = (usize::from(*in_second), usize::from(!in_second));
            let Some((&Event::Find { leaf, bound }, _)) = finds.split_first() else { continue };
            let top = self.meld.heaps[other].elements[0];
            let least = i64::from(top + leaf) - bound;
            let twin = || Shown::of_child(own, "twin", self.meld.twins);
            let heap = || Shown::of_child(other, "heap-tree", self.meld.heaps);
            script.run(2, self.draw(script, leaves, &[heap(), twin().finding(least..=i64::MAX)]), format!(
                "The twin of {} holds the same leaves with the greatest key on top. A leaf must be at {least} or later to be far enough from even {top}, the other child's first. Of those, the set Q = {} have a partner of another color.",
                CHILDREN[own].0, set(leaves),
            ));
            for events in finds.chunk_by(|_, next| matches!(next, Event::Pair(_))) {
                let Event::Find { leaf, bound } = events[0] else { continue };
                let partners: Vec<u32> = pairs(events).map(|pair| pair.first).collect();
                script.report(pairs(events).map(Entry::of_pair));
                let (color, searched) = (script.left_letter(leaf), self.join.children[other]);
                let beyond: Vec<u32> =
                    searched.iter().copied().filter(|&key| i64::from(key) > bound).collect();
                let early = if beyond.is_empty() {
                    String::new()
                } else {
                    format!(" It stops at greater keys, and so leaves out {}.", set(&beyond))
                };
                let picture = self.draw(
                    script,
                    &[&partners[..], &[leaf]].concat(),
                    &[heap().finding(i64::MIN..=bound), twin()],
                );
                script.run(3, picture, format!("For leaf {leaf}, Find takes the keys up to {bound} whose color is not “{color}”, and reports {}.{early}", set(&partners)));
                script.ask(|script| {
                    let objection = |key: u32| match key {
                        _ if partners.contains(&key) => None,
                        _ if key > leaf => Some(format!("Leaf {key} lies to the right of leaf {leaf}, and this Find looks to the left.")),
                        _ if beyond.contains(&key) => Some(format!("Leaf {key} is too near: its gap to leaf {leaf} is {}.", self.gap([key, leaf]))),
                        _ => Some(format!("Leaf {key} has the color of leaf {leaf}, so the pair could grow.")),
                    };
                    let prompt = format!("Leaf {leaf} is in Q, and the copies at this node are {} long. Click a leaf of {} in the suffix tree that Find reports for it.", self.join.depth, CHILDREN[other].0);
                    (self.draw(script, &[leaf], &[heap(), twin()]), prompt, self.answers(searched, objection))
                });
            }
        }
    }

    fn answers(&self, leaves: &[u32], objection: impl Fn(u32) -> Option<String>) -> Vec<Spot> {
        leaves
            .iter()
            .map(|&it| Spot::answer(self.tree.spot(it), format!("Leaf {it}"), objection(it)))
            .collect()
    }

    fn tell_meld(&self, script: &mut Script) {
        let (guest, swallowed) = (self.meld.guest(), self.meld.swallowed());
        let backbones = self.meld.heaps.each_ref().map(keys_on_backbone);
        let marked_in = |heap, marked: &[u32], title| {
            board::draw(
                script,
                self.tree,
                Some(Join { depth: 0, ..self.join }),
                marked,
                &[Shown::new(title, Ink::Text, heap)],
            )
        };
        let merged = self.meld.merged();
        let merged = marked_in(&merged, &self.meld.handled(), "after the merge");
        let melded = marked_in(self.meld.melded, &[guest], "the melded heap-tree");
        script.run(4, merged, format!("The backbones {} and {} are merged by key. Only the boxes from {guest} down are handled, and each takes its left children along.", set(&backbones[0]), set(&backbones[1])));
        let colors = match &swallowed[..] {
            [] => "No box has its parent's color".into(),
            keys => {
                format!("A box under one of its own color is taken into it: here {}", set(keys))
            }
        };
        script.run(5, melded, format!("{colors}. Then the backbone is cut at the box that holds {guest}, the greater of the two top keys. What was below it becomes a left child, which no meld handles again."));
        script.ask(|script| {
            let objection = |key: u32| match key {
                _ if key == guest => None,
                _ if key < guest => Some(format!("Key {key} is less than the greater of the two top keys, so the merge never gets to it.")),
                _ => Some(format!("Key {key} is on top of neither heap-tree. The cut is at the greater top key.")),
            };
            let prompt = "These two heap-trees are melded. At which key is the new backbone cut? Click that leaf in the suffix tree.";
            (self.draw(script, &[], &self.both()), prompt.into(), self.answers(&backbones.concat(), objection))
        });
    }
}
