//! What the lessons that walk up a binary suffix tree have in common.

use super::draw::{self, Emphasis, Layout, Strip, TreePicture, WIDTH, canvas, caption};
use super::script::{quoted, set, times};
use super::{Script, Spot};
use crate::index::SuffixTree;
use crate::plot::{Ink, Path, Rect, Scene};
use crate::search::pairs::Event;
use crate::sequence::wording::counted;

/// A node of the walk.
#[derive(Clone, Copy)]
pub(super) struct Join<'a> {
    pub(super) depth: u32,
    /// Where size matters, the small one first.
    pub(super) children: [&'a [u32]; 2],
}

/// The tree of a one-record text, without the leaves of its two boundaries.
pub(super) fn tree_of(events: &[Event], letters: usize) -> SuffixTree {
    let Some(Event::Tree(tree)) = events.first() else { return SuffixTree::default() };
    tree.pruned(0, |start| (1..=letters as u32).contains(&start).then_some(start))
}

/// Each node with what happens there.
pub(super) fn visits(events: &[Event]) -> Vec<(Join<'_>, &[Event])> {
    let by_node = events.chunk_by(|_, next| !matches!(next, Event::Node { .. }));
    by_node
        .filter_map(|events| match events {
            [Event::Node { depth, first, second }, rest @ ..] => {
                Some((Join { depth: *depth, children: [first, second] }, rest))
            }
            _ => None,
        })
        .collect()
}

/// The letters on the way to a leaf, with a sign for the end of the string.
pub(super) fn path(script: &Script, leaf: u32, depth: u32) -> String {
    let rest = script.length() + 1 - leaf as usize;
    script.letters(leaf as usize, rest.min(depth as usize))
        + if depth as usize > rest { "$" } else { "" }
}

pub(super) fn upright(tree: &SuffixTree, bottom: f32) -> TreePicture {
    TreePicture::new(
        tree.clone(),
        Rect::between((30.0, 14.0), (WIDTH - 30.0, bottom)),
        Layout::Binary,
    )
}

/// `wanted` tells which pairs are sought.
pub(super) fn tell_maximal_pair(script: &mut Script, wanted: &str) {
    let example = script.example();
    let shown = example.as_ref().map_or("This string has none of those".into(), |it| {
        format!(
            "One is {}, with gap {}",
            quoted(script.input, it),
            it.gap(script.input).unwrap_or(0)
        )
    });
    script.say(draw::pair(script, example.as_ref(), true), format!("Two copies of a string are a maximal pair if they can grow neither left nor right: the letters beside them differ, or the string ends, which is written ∅. Their gap is the number of letters between them. We want those with {wanted}. {shown}."));
}

/// Lemma 1, on a node of the student's choice.
pub(super) fn tell_where_pairs_are(script: &mut Script, tree: &SuffixTree) {
    let (picture, strip) = (upright(tree, 190.0), Strip::new(script.length()));
    let spot = |pair: &[u32]| {
        let (depth, mut scene) = (picture.shared([pair[0], pair[1]]), canvas());
        let groups = [(&pair[..1], Ink::Orange), (&pair[1..], Ink::Blue)];
        picture.draw(
            &mut scene,
            &Emphasis { below: pair, groups: &groups, ..Emphasis::default() },
            |leaf, depth| path(script, leaf, depth),
        );
        for ((&leaf, (_, ink)), y) in
            pair.iter().zip(groups).zip([296.0, 316.0]).filter(|_| depth > 0)
        {
            strip.bar(&mut scene, leaf as usize..(leaf + depth) as usize, y, ink, "copy");
        }
        strip.letters(&mut scene, script.input, 1, 270.0);
        let [a, b] = [0, 1].map(|it| script.left_letter(pair[it]));
        let [first, second] = [0, 1].map(|it| script.quote(pair[it] as usize, depth as usize));
        let sentence = match depth {
            0 => format!("Leaves {} and {} part at the top, and are no pair.", pair[0], pair[1]),
            _ if a == b => {
                format!("Here {first} and {second} both follow “{a}”, so they are not maximal.")
            }
            _ => format!("Here {first} and {second} follow “{a}” and “{b}”, so they are maximal."),
        };
        Spot::showing(picture.spot(pair[1]), format!("Leaf {}", pair[1]), scene, sentence)
    };
    let deepest =
        (1..tree.len()).rev().max_by_key(|&rank| tree.lcp[rank]).map_or(0, |rank| rank - 1);
    let spots = tree.leaves.windows(2).map(spot).collect();
    script.offer("In the suffix tree each leaf is a position, and its path spells the string from there. Two leaves that part at a node are copies that cannot grow right: they are right-maximal (Lemma 1). Below its top, the tree is made binary: hollow nodes split one that has more than two children. Click a leaf.", spots, deepest);
}

/// The nodes at which a leaf is in the small child.
fn doublings<'a>(joins: &'a [Join], leaf: u32) -> impl Iterator<Item = &'a Join<'a>> {
    joins.iter().filter(move |join| join.children[0].contains(&leaf))
}

/// The smaller-half trick, on a leaf of the student's choice.
pub(super) fn tell_doubling(
    script: &mut Script,
    tree: &SuffixTree,
    joins: &[Join],
    lead: &str,
    path: impl Fn(&Script, u32, u32) -> String,
) {
    let picture = upright(tree, 150.0);
    let spot = |&leaf: &u32| {
        let (mut scene, own): (Scene, Vec<&Join>) = (canvas(), doublings(joins, leaf).collect());
        let top = own.last().map(|join| join.children.concat()).unwrap_or_default();
        let groups =
            own.last().map(|it| [(it.children[0], Ink::Orange), (it.children[1], Ink::Blue)]);
        let emphasis = Emphasis {
            below: &top,
            groups: groups.as_ref().map_or(&[], |it| it),
            marked: &[leaf],
            joins: None,
        };
        picture.draw(&mut scene, &emphasis, |leaf, depth| path(script, leaf, depth));
        let mut growth = Vec::new();
        for (Join { children: [small, big], .. }, row) in own.iter().zip(0u8..) {
            let y = 210.0 + 26.0 * f32::from(row);
            for (children, ink) in [(small, Ink::Orange), (big, Ink::Blue)] {
                let x = |&leaf: &u32| picture.past_leaf(picture.rank(leaf) as f32, 0.0).0;
                children.iter().for_each(|it| {
                    scene.add(
                        Path::rect(Rect::around((x(it), y), picture.pitch() - 2.0, 18.0))
                            .filled(ink),
                    )
                });
            }
            let step = format!("{} to {}", small.len(), small.len() + big.len());
            let first = small.iter().chain(*big).map(|&it| picture.rank(it)).min().unwrap_or(0);
            let (left, width) = (
                picture.past_leaf(first as f32 - 0.5, 0.0).0,
                picture.pitch() * (small.len() + big.len()) as f32,
            );
            let _ = [left + width + 8.0, left - 80.0, left + 4.0]
                .iter()
                .any(|&x| scene.add_backed_if_clear(caption(&step, (x, y), Ink::Text)));
            growth.push(step);
        }
        let sentence = match &own[..] {
            [] => format!("Leaf {leaf} is never in the small child."),
            [.., last] => format!(
                "Leaf {leaf} is there {}, last in {}: its list grows from {}.",
                times(own.len()),
                set(last.children[0]),
                growth.join(", and from ")
            ),
        };
        Spot::showing(picture.spot(leaf), format!("Leaf {leaf}"), scene, sentence)
    };
    let busiest = (0..tree.len())
        .rev()
        .max_by_key(|&rank| doublings(joins, tree.leaves[rank]).count())
        .unwrap_or(0);
    let spots = tree.leaves.iter().map(spot).collect();
    script.offer(&format!("{lead} Each time a leaf is in the small child, the list that it belongs to at least doubles. For n letters, that can happen log₂ n times at most. Click a leaf."), spots, busiest);
}

/// How often each leaf was in the small child, and a sentence that says so.
pub(super) fn doubling_tally(
    script: &Script,
    tree: &SuffixTree,
    joins: &[Join],
    path: impl Fn(u32, u32) -> String,
) -> (Scene, String) {
    let (picture, mut scene) = (upright(tree, 150.0), canvas());
    picture.draw(&mut scene, &Emphasis::default(), path);
    let most = script.length().ilog2() as usize;
    for (&leaf, rank) in tree.leaves.iter().zip(0u8..) {
        let area = Rect::around(
            picture.past_leaf(rank.into(), 112.0),
            picture.pitch().min(34.0) - 4.0,
            90.0,
        );
        draw::column(&mut scene, area, (doublings(joins, leaf).count(), most), Ink::Orange);
    }
    scene.add(caption("times in the small child", (30.0, 320.0), Ink::Orange));
    let total = joins.iter().map(|join| join.children[0].len()).sum();
    (
        scene,
        format!(
            "The small children held {} in all, and none could be there more than {}.",
            counted(total, "leaf"),
            times(most)
        ),
    )
}
