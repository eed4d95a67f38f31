//! The lesson on Algorithm 4: colored heap-trees, their melds and their finds.

mod board;
mod meld;
mod run;

use self::board::{LETTERS_Y, Shown, TREE_BOTTOM};
use self::meld::{Meld, backbone};
use super::draw::{self, Strip, TreePicture, canvas, caption};
use super::script::set;
use super::walk::{self, Join};
use super::{Chapter, Script, Spot};
use crate::plot::{Ink, Rect};
use crate::search::pairs::Event;
use crate::sequence::wording::counted;

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let (tree, whole) = (walk::tree_of(events, script.length()), 1..script.length() + 1);
    let picture = walk::upright(&tree, TREE_BOTTOM);
    let visits = walk::visits(events)
        .into_iter()
        .filter_map(|(join, events)| Some((join, Meld::of(events)?)));
    let visits: Vec<(Join, Meld)> = visits.collect();
    let wanted = script
        .report
        .request()
        .get("min-gap")
        .map_or("any gap".into(), |it| format!("a gap of at least {}", it.trim()));
    walk::tell_maximal_pair(script, &wanted);
    let least = script.option("min-gap");
    let (grid, cells) =
        draw::grid(script, whole.clone(), whole, |row, column| row + least < column);
    script.say(grid, format!("The obvious method compares letters along each diagonal: all pairs of positions that are the same distance apart. A whole run of equal letters is a maximal pair. The bound spares only the nearest diagonals. That leaves {} here, and about n²/2 for n letters, however few pairs there are.", counted(cells, "cell")));

    script.chapter = Chapter::Idea;
    walk::tell_where_pairs_are(script, &tree);
    tell_find(script, &picture, &visits);
    tell_melds(script, &visits);
    if visits.is_empty() {
        script.say(board::draw(script, &picture, None, &[], &[]), "No string that is long enough occurs twice here, so no heap-tree is built. Type one with a repeat to see the idea.");
    }

    run::tell(script, &picture, &visits);

    script.chapter = Chapter::Cost;
    tell_cost(script, &visits);
}

/// On the largest heap-tree, with a bound of the student's choice.
fn tell_find(script: &mut Script, tree: &TreePicture, visits: &[(Join, Meld)]) {
    let Some((join, meld)) = visits.iter().max_by_key(|it| it.0.children.concat().len()) else {
        return;
    };
    let (strip, mut keys) = (Strip::new(script.length()), join.children.concat());
    keys.sort_unstable();
    let spot = |bound: usize| {
        let taken = &keys[..keys.partition_point(|&key| key as usize <= bound)];
        let shown = Shown::new("heap-tree of the marked node", Ink::Text, meld.melded)
            .finding(i64::MIN..=bound as i64);
        let picture = board::draw(script, tree, Some(Join { depth: 0, ..*join }), taken, &[shown]);
        Spot::showing(
            strip.spot(bound, LETTERS_Y),
            format!("Bound {bound}"),
            picture,
            format!("Up to {bound}, Find takes {}.", set(taken)),
        )
    };
    let spots = (1..=strip.count).map(spot).collect();
    script.offer("A leaf's partners are all that lie far enough away, in any order. So leaves go into a heap-tree, with their positions as keys. A box is a small heap of keys of one color, their left letter, and its first key is less than all in the boxes below. Find goes down from the top, and in and below each box it stops at keys beyond its bound. Click a letter to set the bound.", spots, keys[keys.len() / 2] as usize - 1);
}

/// How a backbone pays, on a meld of the student's choice.
fn tell_melds(script: &mut Script, visits: &[(Join, Meld)]) {
    let strip = Strip::new(visits.len().max(1));
    let spot = |((_, meld), number): (&(Join, Meld), u32)| {
        let mut scene = canvas();
        strip.title(&mut scene, "meld", 22.0, Ink::Muted);
        (1..=visits.len() as u32)
            .for_each(|it| strip.chip(&mut scene, it, 22.0, Ink::Purple, it == number));
        let shown = [
            Shown::new("one", Ink::Blue, &meld.heaps[0]),
            Shown::new("the other", Ink::Orange, &meld.heaps[1]),
            Shown::new("melded", Ink::Text, meld.melded),
        ];
        board::draw_heaps(&mut scene, script, &meld.handled(), &shown, 96.0);
        let before: usize = meld.heaps.iter().map(|it| backbone(it).count()).sum();
        let sentence = format!(
            "Meld {number} handles {}, and the backbones go from {before} boxes to {}.",
            counted(meld.handled().len(), "box"),
            backbone(meld.melded).count()
        );
        Spot::showing(strip.spot(number as usize, 22.0), format!("Meld {number}"), scene, sentence)
    };
    let spots = visits.iter().zip(1..).map(spot).collect();
    let dearest = (0..visits.len()).max_by_key(|&it| visits[it].1.handled().len()).unwrap_or(0);
    script.offer("To meld two heap-trees, merge their backbones, the thick paths down the right, from the bottom up to the top with the greater key. Then cut the backbone there, and hang the rest to the left, as a left child. All boxes that were handled but one leave the backbone for good, so its length pays for the work (Section 4.1.1). Click a meld.", spots, dearest);
}

fn tell_cost(script: &mut Script, visits: &[(Join, Meld)]) {
    let (mut scene, strip) = (canvas(), Strip::new(visits.len().max(1)));
    let costs: Vec<usize> = visits.iter().map(|it| it.1.handled().len()).collect();
    for (&cost, number) in costs.iter().zip(1..) {
        let area = Rect { top: 80.0, bottom: 270.0, ..strip.spot(number, 0.0) };
        draw::column(
            &mut scene,
            area,
            (cost, costs.iter().copied().fold(4, usize::max)),
            Ink::Orange,
        );
        strip.chip(&mut scene, number as u32, 290.0, Ink::Purple, false);
    }
    strip.title(&mut scene, "meld", 290.0, Ink::Muted);
    scene.add(caption("boxes that each meld handled", (88.0, 30.0), Ink::Orange));
    script.say(scene.clone(), format!("Each leaf puts one box on a backbone, and each meld keeps one of those it handles. So all melds handle fewer than 2n boxes, however dear a single one is. Here they handled {} for {}. The twins, and the small heaps inside the boxes, cost as much again.", counted(costs.iter().sum(), "box"), counted(script.length(), "letter")));
    script.say(scene, "One Find in the twin gives just the leaves that have a partner, and only for those is Find run. It passes through boxes of the leaf's own color in vain, but a box never has its parent's color, and has no more left children than keys (Section 4.1.2). So Find costs about as much as it reports. With z pairs reported, the whole is O(n + z) (Theorem 4).");
}
