//! The run of the two-tree method. Leaves with one neighbour and no news are folded into one step.

use super::board::{Board, occurrences};
use crate::lesson::draw::Emphasis;
use crate::lesson::script::{quoted, set};
use crate::lesson::walk::Join;
use crate::lesson::{Script, Spot};
use crate::plot::Ink;
use crate::search::motifs::{Event, Motif};
use crate::sequence::wording::counted;
use crate::shape::Entry;

/// One leaf of a small child.
struct Trial<'a> {
    join: Join<'a>,
    leaf: u32,
    /// Each with the depth of its ancestor with the leaf.
    neighbours: Vec<(u32, u32)>,
    best: Option<&'a [Motif]>,
}

impl Trial<'_> {
    fn is_idle(&self) -> bool {
        self.best.is_none() && self.neighbours.len() < 2
    }
}

fn trials<'a>((join, events): &(Join<'a>, &'a [Event])) -> impl Iterator<Item = Trial<'a>> {
    events.chunk_by(|_, next| matches!(next, Event::Best(_))).filter_map(|events| {
        let Event::Neighbours { leaf, neighbours } = events[0] else { return None };
        let best =
            if let Some(Event::Best(motifs)) = events.get(1) { Some(&motifs[..]) } else { None };
        Some(Trial {
            join: *join,
            leaf,
            neighbours: neighbours.into_iter().flatten().collect(),
            best,
        })
    })
}

pub(super) fn tell(
    script: &mut Script,
    board: &Board,
    visits: &[(Join, &[Event])],
    remark: fn(&Script) -> String,
) {
    script.run(0, board.draw(script, Default::default(), &[]), "The walk goes up the left tree, children before their parent. Every two centers with a left flank in common part at one of its nodes, so the best two cannot be missed.");
    let trials: Vec<Trial> = visits.iter().flat_map(trials).collect();
    for group in trials.chunk_by(|a, b| a.is_idle() && b.is_idle()) {
        let others = match group.len() - 1 {
            0 => String::new(),
            more => format!(
                " {} tried next, in vain too.",
                if more == 1 {
                    "One more leaf is".into()
                } else {
                    format!("{more} more leaves are")
                }
            ),
        };
        tell_trial(script, board, &group[0], &others);
    }
    let sentence = match script.results.first() {
        Some(first) => format!("Every node is visited. The result is {} of length {}. The first is {}.{}", script.tally(), first.length, quoted(script.input, first), remark(script)),
        None if board.matching.centers.is_empty() => "No two centers have matching letters on both sides, so there is no motif.".into(),
        None => "No two centers both match by the rule and have matching letters on both sides, so there is no motif.".into(),
    };
    script.run(
        5,
        board.draw(script, Default::default(), &occurrences(script.results.first())),
        sentence,
    );
}

fn tell_trial(script: &mut Script, board: &Board, trial: &Trial, others: &str) {
    let &Trial { join: Join { depth, children: [small, big] }, leaf, .. } = trial;
    let Some(&(nearest, right)) = trial.neighbours.iter().max_by_key(|it| it.1) else { return };
    let (all, groups) = ([small, big].concat(), [(small, Ink::Orange), (big, Ink::Blue)]);
    let marked: Vec<u32> = trial.neighbours.iter().map(|it| it.0).chain([leaf]).collect();
    let plain = Emphasis { groups: &groups, marked: &[leaf], ..Emphasis::default() };
    let in_left = Emphasis { below: &all, ..plain };
    let in_right = Emphasis { below: &[leaf, nearest], marked: &marked, ..plain };
    let picture =
        board.draw(script, [in_left, in_right], &[(leaf, depth, right), (nearest, depth, right)]);

    let (length, best) =
        (depth + right + board.gap as u32, script.results.first().map_or(0, |it| it.length));
    let sum = format!("Left {depth} + center {} + right {right} = {length}", board.gap);
    let verdict = match trial.best {
        Some(_) if length > best => format!("{sum} is the best so far"),
        Some(_) => format!("{sum} equals the best"),
        None if right > 0 => format!("{sum} is less than the best, {best}"),
        None if big.iter().any(|&it| board.matching.have_one_center([leaf, it])) => {
            "That leaves no right flank".into()
        }
        None => "No blue leaf has a center that matches its own".into(),
    };
    trial
        .best
        .into_iter()
        .for_each(|motifs| script.supersede(Entry::of_motifs(motifs, board.gap as u32)));
    let listed: Vec<String> = trial
        .neighbours
        .iter()
        .map(|(leaf, depth)| format!("{leaf} (ancestor at depth {depth})"))
        .collect();
    let node = format!(
        "The small child {} and the big child {} share {} on the left.",
        set(small),
        set(big),
        counted(depth as usize, "letter")
    );
    let nearest = if listed.len() > 1 { "neighbours" } else { "only neighbour" };
    script.run(if trial.best.is_some() { 4 } else { 3 }, picture, format!("{node} Among the blue leaves of the right tree, leaf {leaf} has the {nearest} {}. {verdict}.{others}", listed.join(" and ")));
    script.ask(|script| {
        let tree = &board.trees[1];
        let objection = |other: u32| {
            let side = |it: u32| tree.rank(it) < tree.rank(leaf);
            if !big.contains(&other) {
                return Some(format!("Leaf {other} is not in the big child, so it is not at this node of the left tree that it parts from leaf {leaf}."));
            }
            let &(between, _) = trial.neighbours.iter().find(|it| side(it.0) == side(other) && it.0 != other)?;
            Some(format!("Leaf {between} is blue too, and lies between them. So the ancestor with leaf {other} cannot be deeper."))
        };
        let leaves = tree.tree.leaves.iter().copied().filter(|&it| it != leaf);
        let spots = leaves.map(|it| Spot::answer(tree.spot(it), format!("Leaf {it}"), objection(it))).collect();
        (board.draw(script, [in_left, plain], &[]), format!("{node} Which leaf must leaf {leaf} be tried with? Click one of its neighbours in the right tree."), spots)
    });
}
