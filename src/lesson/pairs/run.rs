//! The run of Algorithm 2. Nodes at which no window holds a leaf are folded into one step.

use super::board::{BIG_Y, Board};
use super::clipped;
use crate::lesson::draw::{Strip, TreePicture};
use crate::lesson::script::set;
use crate::lesson::walk::Join;
use crate::lesson::{Script, Spot};
use crate::search::pairs::Event;
use crate::sequence::wording::counted;
use crate::shape::Entry;

fn is_idle(events: &[Event]) -> bool {
    events.iter().all(|event| matches!(event, Event::Window { .. }))
}

pub(super) fn tell(script: &mut Script, tree: &TreePicture, visits: &[(Join, &[Event])]) {
    script.run(0, Board::default().draw(script, tree), "The walk visits children before their parent. Every two leaves part at exactly one node, so no pair is missed, and none is found twice.");
    for group in visits.chunk_by(|a, b| is_idle(a.1) && is_idle(b.1)) {
        let (join, events) = &group[group.len() - 1];
        let (board, [small, big]) = (Board::at(join), join.children);
        let node = format!(
            "At the node {}, the small child has {} and the big child {}.",
            script.word(small[0] as usize, join.depth as usize),
            set(small),
            set(big)
        );
        if is_idle(events) {
            let others = if group.len() > 1 {
                format!(" The same went for {} before it.", counted(group.len() - 1, "node"))
            } else {
                String::new()
            };
            script.run(1, board.draw(script, tree), format!("{node} No gap between them is within the bounds, so the lists are just merged.{others}"));
            continue;
        }
        script.run(2, board.draw(script, tree), format!("{node} Each leaf of the small child looks into its windows; those that are empty are not shown."));
        tell_windows(script, tree, board, events);
        let all = [small, big].concat();
        let merged =
            Board { partners: small.into(), ..Board::at(&Join { children: [&[], &all], ..*join }) };
        let blocks = counted(merged.blocks(script).count(), "block");
        script.run(6, merged.draw(script, tree), format!("{} is merged into the big list, which now has {blocks}. A block can begin or end only beside a new leaf (Lemmas 5 and 6).", set(small)));
    }
    script.run(
        7,
        Board::default().draw(script, tree),
        format!(
            "Every node is visited, and the walk has reported {} within the bounds.",
            script.tally()
        ),
    );
}

fn tell_windows(script: &mut Script, tree: &TreePicture, mut board: Board, events: &[Event]) {
    let (mut leaf, mut window, mut opening) = (0, 0..0, String::new());
    for event in events {
        let (line, sentence, question) = match *event {
            Event::Window { leaf: seeker, ref positions } => {
                (leaf, window) = (seeker, clipped(script, positions));
                (board.leaf, board.windows) = (Some(leaf), vec![window.clone()]);
                let side = if positions.start > leaf.into() { "right" } else { "left" };
                let place = if window.len() == 1 {
                    format!("at {}", window.start)
                } else {
                    format!("from {} to {}", window.start, window.end.max(1) - 1)
                };
                opening = format!("A partner to the {side} of leaf {leaf} must start {place}. ");
                continue;
            }
            Event::Skip { from, to } => {
                board.partners = board
                    .big
                    .iter()
                    .copied()
                    .filter(|it| (from..to.unwrap_or(u32::MAX)).contains(it))
                    .collect();
                let (letter, block) = (script.left_letter(from), set(&board.partners));
                let sentence = format!(
                    "Leaves {leaf} and {from} both follow “{letter}”, so that pair could grow. The block {block} is skipped in one step."
                );
                (4, sentence, "Which block is skipped next? Click one of its leaves.")
            }
            Event::Pair(pair) => {
                let partner = pair.first + pair.second - leaf;
                board.partners = vec![partner];
                script.report([Entry::of_pair(&pair)]);
                let [first, second] =
                    [leaf, partner].map(|it| script.quote(it as usize, pair.length as usize));
                let [a, b] = [leaf, partner].map(|it| script.left_letter(it));
                let gap = i64::from(pair.second) - i64::from(pair.first + pair.length);
                let sentence = format!(
                    "The copies {first} and {second} follow “{a}” and “{b}”, so they are a maximal pair, with gap {gap}."
                );
                (5, sentence, "Which leaf is reported with it next? Click it.")
            }
            _ => continue,
        };
        script.run(line, board.draw(script, tree), std::mem::take(&mut opening) + &sentence);
        script.ask(|script| {
            let objection = |other: u32| {
                let gap = i64::from(leaf.abs_diff(other)) - i64::from(board.depth);
                let is_alike = script.left_letter(other) == script.left_letter(leaf);
                match other {
                    _ if board.partners.contains(&other) => None,
                    _ if !window.contains(&(other as usize)) => Some(format!("Leaf {other} lies outside this window. Its gap to leaf {leaf} is {gap}.")),
                    _ if other < board.partners[0] => Some(format!("The window is read from left to right, and leaf {other} has had its turn.")),
                    _ if is_alike && line == 5 => Some(format!("Leaf {other} has the same left letter as leaf {leaf}, so the pair could grow.")),
                    _ if !is_alike && line == 4 => Some(format!("Leaf {other} has another left letter than leaf {leaf}, so it will be reported.")),
                    _ => Some(format!("The window is read from left to right, and leaf {other} comes later.")),
                }
            };
            let strip = Strip::new(script.length());
            let spots = board.big.iter().map(|&it| Spot::answer(strip.spot(it as usize, BIG_Y), format!("Leaf {it}"), objection(it)));
            let prompt = format!("Leaf {leaf} follows “{}”, and looks into the yellow window. {question}", script.left_letter(leaf));
            (Board { partners: Vec::new(), ..board.clone() }.draw(script, tree), prompt, spots.collect())
        });
    }
}
