//! The lesson on the two-tree method. The block lesson is made of the same parts.

mod board;
mod run;

pub(super) use self::board::{Board, Matching, joined, occurrences};
use super::draw::{self, Emphasis, Layout, TreePicture, WIDTH, canvas, caption};
use super::script::quoted;
use super::walk::{self, Join};
use super::{Chapter, Script, Spot};
use crate::index::SuffixTree;
use crate::plot::{Ink, Rect};
use crate::search::motifs::Event;
use crate::sequence::wording::counted;

/// What a paper calls the steps of the argument.
pub(super) struct Citations {
    pub(super) neighbours: &'static str,
    pub(super) time: &'static str,
}

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let matching = Matching::default();
    let board = Board::new(trees(events), script.option("gap"), &matching);
    tell_problem(
        script,
        &board,
        "A motif is a left flank, a center of k letters that may be anything, and a right flank. Neither flank is empty. We want the longest motifs that occur twice.",
    );
    script.chapter = Chapter::Idea;
    tell_twins(script, &board);
    tell_method(
        script,
        &board,
        events,
        Citations { neighbours: "Lemma 4", time: "Lemmas 2 and 3, Theorem 1" },
        |_| String::new(),
    );
}

pub(super) fn trees(events: &[Event]) -> [SuffixTree; 2] {
    let trees = events.iter().find_map(|event| match event {
        Event::TwinTrees { left, right } => Some([left.clone(), right.clone()]),
        _ => None,
    });
    trees.unwrap_or_default()
}

pub(super) fn tell_problem(script: &mut Script, board: &Board, definition: &str) {
    let (example, mut picture, gap) = (script.example(), canvas(), board.gap);
    board.draw_string(&mut picture, script, &occurrences(example.as_ref()), 130.0);
    let shown = example.map_or("This string has none".into(), |it| {
        format!("Here one is {}", quoted(script.input, &it))
    });
    script.say(picture, format!("{definition} {shown}."));
    let whole = 1..script.length() + 1;
    let (grid, cells) = draw::grid(script, whole.clone(), whole, |row, column| row < column);
    let renaming = if board.matching.parameters.is_empty() {
        ""
    } else {
        " The picture shows equal letters only; a run must also keep track of a renaming."
    };
    script.say(grid, format!("The obvious method lays the string over itself with every shift. Each shift is one diagonal, and a motif is two runs of matching letters on it that are {gap} apart. One pass along each diagonal finds them all. That is {} here, and n²/2 for n letters.{renaming}", counted(cells, "cell")));
}

/// From the neighbours to the cost. `remark` adds to the last sentence of the run.
pub(super) fn tell_method(
    script: &mut Script,
    board: &Board,
    events: &[Event],
    citations: Citations,
    remark: fn(&Script) -> String,
) {
    let by_node = events.chunk_by(|_, next| !matches!(next, Event::Node { .. }));
    let visits = by_node.filter_map(|events| match events {
        [Event::Node { depth, first, second }, rest @ ..] => {
            Some((Join { depth: *depth, children: [first, second] }, rest))
        }
        _ => None,
    });
    let visits: Vec<_> = visits.collect();
    let (left, joins): (_, Vec<Join>) =
        (&board.trees[0].tree, visits.iter().map(|it| it.0).collect());
    let path = |script: &Script, leaf, depth| joined(&board.flank(script, 0, leaf, depth));
    tell_slopes(script, board, citations.neighbours);
    walk::tell_doubling(
        script,
        left,
        &joins,
        "All pairs that part at one node of the left tree, made binary, have the same left flank, so only the right one can improve. Each leaf of the small child tries its neighbours in the big child.",
        path,
    );
    if left.len() < 2 {
        script.say(board.draw(script, Default::default(), &[]), "This string has no room for two centers with a flank on each side. Type a longer one to see the idea.");
    }

    run::tell(script, board, &visits, remark);

    script.chapter = Chapter::Cost;
    let (tally, sentence) =
        walk::doubling_tally(script, left, &joins, |leaf, depth| path(script, leaf, depth));
    script.say(tally, format!("{sentence} So O(n log n) leaves are tried, with two neighbours each, and an index gives each ancestor in one step. The lists are kept in the order of the right tree, so each search goes on from the one before. With the sorting for the two trees, the whole takes O(n log n) ({}).", citations.time));
}

/// Two centers in both trees. The student chooses the second.
pub(super) fn tell_twins(script: &mut Script, board: &Board) {
    let (leaves, best) = (&board.trees[0].tree.leaves, occurrences(script.example().as_ref()));
    let Some(&fixed) = best.first().map(|it| &it.0).or(leaves.first()) else { return };
    let others: Vec<u32> = leaves.iter().copied().filter(|&it| it != fixed).collect();
    let spot = |&other: &u32| {
        let pair = [fixed, other];
        let [left, right] = board.trees.each_ref().map(|tree| tree.shared(pair));
        let groups = [(&pair[..1], Ink::Orange), (&pair[1..], Ink::Blue)];
        let emphasis = Emphasis { below: &pair, groups: &groups, ..Emphasis::default() };
        let picture = board.draw(script, [emphasis; 2], &pair.map(|center| (center, left, right)));
        let verdict = match left.min(right) {
            0 => "no motif".into(),
            _ => format!("a motif of {}", left + right + board.gap as u32),
        };
        let sentence =
            format!("Centers {fixed} and {other} have depths {left} and {right}: {verdict}.");
        Spot::showing(board.trees[0].spot(other), format!("Leaf {other}"), picture, sentence)
    };
    let spots = others.iter().map(spot).collect();
    let first =
        best.get(1).and_then(|second| others.iter().position(|&it| it == second.0)).unwrap_or(0);
    script.offer("Each place where a center can start is a leaf of two suffix trees: one reads leftward from it, and one on after it. For two leaves, the depth of their ancestor, the node where they part, is the flank that they share on that side. We want the greatest sum of the two depths. Click a leaf of the left tree.", spots, first);
}

/// The depth of a leaf's ancestor with every other, for a leaf of the student's choice.
fn tell_slopes(script: &mut Script, board: &Board, lemma: &str) {
    let area = Rect::between((30.0, 34.0), (WIDTH - 30.0, 150.0));
    let tree = TreePicture::new(board.trees[1].tree.clone(), area, Layout::Upright);
    let (leaves, deepest) =
        (&tree.tree.leaves, tree.tree.lcp.iter().copied().fold(3, u32::max) as usize);
    let depths = |leaf: u32| {
        leaves
            .iter()
            .map(|&other| (other != leaf).then(|| tree.shared([leaf, other])))
            .collect::<Vec<_>>()
    };
    let spot = |leaf: &u32| {
        let (mut scene, own) = (canvas(), std::slice::from_ref(leaf));
        scene.add_if_clear(caption("right tree", (30.0, 12.0), Ink::Muted));
        let emphasis =
            Emphasis { groups: &[(own, Ink::Orange)], marked: own, ..Emphasis::default() };
        tree.draw(&mut scene, &emphasis, |leaf, depth| {
            joined(&board.flank(script, 1, leaf, depth))
        });
        for (depth, rank) in depths(*leaf).into_iter().zip(0u8..) {
            let area = Rect::around(
                tree.past_leaf(rank.into(), 106.0),
                tree.pitch().min(34.0) - 4.0,
                90.0,
            );
            depth
                .into_iter()
                .for_each(|it| draw::column(&mut scene, area, (it as usize, deepest), Ink::Blue));
        }
        scene.add(caption(
            format!("depth of the ancestor with leaf {leaf}"),
            (30.0, 318.0),
            Ink::Blue,
        ));
        Spot::showing(
            tree.spot(*leaf),
            format!("Leaf {leaf}"),
            scene,
            format!("The bars are those of leaf {leaf}."),
        )
    };
    let spots = leaves.iter().map(spot).collect();
    let richness = |&rank: &usize| {
        let mut depths = depths(leaves[rank]);
        depths.dedup();
        depths.len()
    };
    let richest = (0..leaves.len()).max_by_key(richness).unwrap_or(0);
    script.offer(&format!("There is no need to try every two. Going away from a leaf, its ancestor with the others can only get shallower, since a subtree's leaves stand side by side ({lemma}). So of any set of leaves, only its neighbours count: the nearest of the set on each side. Click a leaf."), spots, richest);
}
