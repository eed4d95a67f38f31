//! The lesson on Algorithm 2: windows, blocks and merges.

mod board;
mod run;

use std::ops::Range;

use self::board::Board;
use super::draw::{self, TreePicture};
use super::script::set;
use super::walk::{self, Join};
use super::{Chapter, Script, Spot};
use crate::search::pairs::Event;

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let (tree, visits) = (walk::tree_of(events, script.length()), walk::visits(events));
    let (picture, whole) = (walk::upright(&tree, 146.0), 1..script.length() + 1);
    let bound = |name| script.report.request().get(name).unwrap_or_default().trim().to_owned();
    let wanted = match (bound("min-gap"), bound("max-gap")) {
        (least, most) if least.is_empty() => format!("a gap of at most {most}"),
        (least, most) => format!("a gap from {least} to {most}"),
    };
    walk::tell_maximal_pair(script, &wanted);
    let grid = draw::grid(script, whole.clone(), whole, |row, column| row < column).0;
    script.say(grid, "The obvious method compares letters along each diagonal: all pairs of positions that are the same distance apart. A whole run of equal letters is a maximal pair. The upper bound spares the far diagonals most of their cells, but with gaps up to g, about n · g are read, however few pairs there are.");

    script.chapter = Chapter::Idea;
    walk::tell_where_pairs_are(script, &tree);
    tell_windows(script, &picture, &visits);
    let joins: Vec<Join> = visits.iter().map(|it| it.0).collect();
    walk::tell_doubling(
        script,
        &tree,
        &joins,
        "Only the leaves of the small child go looking, and only they are moved when the two lists are merged.",
        walk::path,
    );

    run::tell(script, &picture, &visits);

    script.chapter = Chapter::Cost;
    let (tally, sentence) =
        walk::doubling_tally(script, &tree, &joins, |leaf, depth| walk::path(script, leaf, depth));
    script.say(tally.clone(), format!("{sentence} Each looks into two windows, so there are O(n log n) windows. In a window, every skip but the last is followed by a report. So the work within the windows is O(n log n + z), where z is the number of pairs reported."));
    script.say(tally, "To find where each window begins would cost log n, and so n log² n in all. But the small list is sorted too, so each search goes on from the one before: a searches in a list of b cost about a · log(b/a) (Lemma 3). So a leaf pays the log of the factor by which its list grows. Those factors multiply to n at most, so it pays log n in all (Lemma 4, Theorem 2).");
}

/// The part of a window that lies in the string.
fn clipped(script: &Script, positions: &Range<i64>) -> Range<usize> {
    let [start, end] =
        [positions.start, positions.end].map(|it| it.clamp(1, script.length() as i64 + 1) as usize);
    start..end
}

/// At the node with the most to do.
fn tell_windows(script: &mut Script, tree: &TreePicture, visits: &[(Join, &[Event])]) {
    let Some((join, events)) =
        visits.iter().max_by_key(|(join, events)| (events.len(), join.children[1].len()))
    else {
        return;
    };
    let spot = |&leaf: &u32| {
        let own = events.iter().filter_map(|event| match event {
            Event::Window { leaf: other, positions } if *other == leaf => {
                Some(clipped(script, positions))
            }
            _ => None,
        });
        let mut board = Board {
            leaf: Some(leaf),
            windows: own.filter(|it| !it.is_empty()).collect(),
            ..Board::at(join)
        };
        let inside: Vec<u32> = board
            .big
            .iter()
            .copied()
            .filter(|&it| board.windows.iter().any(|window| window.contains(&(it as usize))))
            .collect();
        board.partners = inside
            .iter()
            .copied()
            .filter(|&it| script.left_letter(it) != script.left_letter(leaf))
            .collect();
        let sentence = match (&inside[..], &board.partners[..]) {
            ([], _) => format!("The windows of leaf {leaf} hold no leaf."),
            (_, []) => format!(
                "The windows of leaf {leaf} hold {}, but no other left letter.",
                set(&inside)
            ),
            (_, partners) => format!(
                "The windows of leaf {leaf} hold {}, of which {} will do.",
                set(&inside),
                set(partners)
            ),
        };
        let area = draw::Strip::new(script.length()).spot(leaf as usize, board::SMALL_Y);
        Spot::showing(area, format!("Leaf {leaf}"), board.draw(script, tree), sentence)
    };
    let spots: Vec<_> = join.children[0].iter().map(spot).collect();
    let fullest = (0..spots.len()).max_by_key(|&it| spots[it].sentence.len()).unwrap_or(0);
    script.offer("A node has a small child and a big one, each with a leaf-list: its leaves, sorted by position. All pairs there are equally long, so a leaf's partners lie in two windows of the other list. Neighbours with one left letter are a block, which can be skipped at once. Click an orange leaf.", spots, fullest);
}
