//! The lesson on sorted suffixes, their LCP array, and the tree that the two describe.

mod table;

use self::table::Table;
use super::draw::{self, Emphasis};
use super::script::{quoted, set};
use super::walk::{self, Join};
use super::{Chapter, Script, Spot};
use crate::plot::Ink;
use crate::search::pairs::Event;
use crate::sequence::wording::counted;
use crate::shape::Entry;

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let letters = script.length();
    let mut table = Table::new(walk::tree_of(events, letters));
    tell_problem(script);
    script.chapter = Chapter::Idea;
    tell_idea(script, &table);

    table.has_values = false;
    script.run(0, table.draw(script, 0..0, 0, Emphasis::default()), "First the suffixes are sorted as in a dictionary. Each is named by where it starts, and will be a leaf of the tree.");
    table.has_values = true;
    let tree = &table.tree.tree;
    let greatest =
        (1..letters).rev().max_by_key(|&rank| tree.lcp[rank]).filter(|&rank| tree.lcp[rank] > 0);
    let (ranks, shared) = greatest.map_or((0..0, 0), |rank| (rank - 1..rank + 1, tree.lcp[rank]));
    let example = greatest.map_or("Here all are 0".into(), |rank| {
        let [above, below] =
            [rank - 1, rank].map(|it| script.quote(tree.leaves[it] as usize, shared as usize));
        format!("The greatest LCP value is {shared}, for {above} and {below}")
    });
    script.run(
        1,
        table.draw(script, ranks, shared, Emphasis::default()),
        format!("Each suffix is compared with the one before it in the list. {example}."),
    );
    let visits = walk::visits(events);
    for (join, events) in &visits {
        tell_join(script, &mut table, join, events);
    }
    table.joins.push((0, 0..letters));
    let whole = table.draw(script, 0..0, 0, Emphasis::default());
    script.run(5, whole.clone(), format!("One last node, of depth 0, joins what is left, and the suffix tree is complete. The letters on the way from there to a leaf spell its suffix. Its nodes gave {}.", script.tally()));

    script.chapter = Chapter::Cost;
    script.say(whole, format!("Each LCP value is used for one join at most, here {}, so the tree has fewer than 2n nodes for n letters. The sorting and the LCP values take O(n) too (Nong, Zhang and Chan 2009; Kasai and others 2001). A further index finds the least value in any range in one step.", counted(visits.len(), "join")));
}

fn tell_problem(script: &mut Script) {
    let example = script.example();
    let shown = example.as_ref().map_or("Here no two begin alike".into(), |it| {
        format!("Here the longest is {}", quoted(script.input, it))
    });
    script.say(draw::pair(script, example.as_ref(), false), format!("A suffix is the rest of the string from some position on. How far do two suffixes agree? That is their longest common prefix, or LCP. It gives two copies that cannot grow to the right, a right-maximal pair. {shown}."));
    let whole = 1..script.length() + 1;
    let (picture, cells) = draw::grid(script, whole.clone(), whole, |row, column| row < column);
    script.say(picture, format!("The obvious method compares every letter with every later one. An LCP is then a run of equal letters along a diagonal, the cells that are the same distance apart. That is {} here, and n²/2 for n letters: too many for a genome.", counted(cells, "cell")));
}

/// The least value between two suffixes, for a second one of the student's choice.
fn tell_idea(script: &mut Script, table: &Table) {
    let tree = &table.tree.tree;
    let reach = |&rank: &usize| tree.lcp[rank + 1..].iter().take_while(|&&it| it > 0).count();
    let fixed = (0..tree.len()).rev().max_by_key(reach).unwrap_or(0);
    let spot = |rank: usize| {
        let (pair, ranks) =
            ([tree.leaves[fixed], tree.leaves[rank]], fixed.min(rank)..fixed.max(rank) + 1);
        let shared = if rank == fixed { 0 } else { table.tree.shared(pair) };
        let groups = [(&pair[..1], Ink::Orange), (&pair[1..], Ink::Blue)];
        let picture =
            table.draw(script, ranks, shared, Emphasis { groups: &groups, ..Emphasis::default() });
        let sentence = if rank == fixed {
            format!("Suffix {} is the one to compare with.", pair[0])
        } else {
            format!(
                "Between suffixes {} and {} the least value is {shared}, so they share {}.",
                pair[0],
                pair[1],
                counted(shared as usize, "letter")
            )
        };
        Spot::showing(table.start_spot(rank), format!("Suffix {}", pair[1]), picture, sentence)
    };
    let spots = (0..tree.len()).map(spot).collect();
    script.offer("Sort the suffixes, and keep only each one's LCP with the one before it. What two suffixes share, all between them share too, or the list would not be sorted. So any two share as many letters as the least value between them. Click a start.", spots, fixed + reach(&fixed));
}

fn tell_join(script: &mut Script, table: &mut Table, join: &Join, events: &[Event]) {
    let (&Join { depth, children: [first, second] }, before) = (join, table.joins.len());
    let start = table.tree.rank(first[0]);
    let (between, ranks) = (start + first.len(), start..start + first.len() + second.len());
    let blank = table.draw(script, 0..0, 0, Emphasis::default());
    table.joins.push((depth, ranks.clone()));
    script.report(events.iter().filter_map(|it| {
        if let Event::Pair(pair) = it { Some(Entry::of_pair(pair)) } else { None }
    }));

    let (all, groups) = ([first, second].concat(), [(first, Ink::Blue), (second, Ink::Orange)]);
    let picture = table.draw(
        script,
        ranks,
        depth,
        Emphasis { below: &all, groups: &groups, ..Emphasis::default() },
    );
    let terms = if before == 0 {
        " It is their ancestor, its depth is their LCP, and its leaf-list is all its leaves. On the edges, $ is the end of the string."
    } else {
        ""
    };
    script.run(4, picture, format!(
        "The value between {} and {} is {depth}, and the next value is not greater, so neither group can join anything deeper. They are joined in the node {}.{terms} That gives {}, one for each choice of a leaf from either side.",
        set(first), set(second), script.word(first[0] as usize, depth as usize), counted(first.len() * second.len(), "right-maximal pair"),
    ));
    script.ask(|_| {
        let lcp = &table.tree.tree.lcp;
        let is_joined = |rank: usize| table.joins[..before].iter().any(|(_, ranks)| ranks.start < rank && rank < ranks.end);
        let objection = |rank: usize| match rank {
            _ if rank == between => None,
            _ if lcp[rank] == 0 => Some("A value of 0 is joined last.".into()),
            _ if rank < between => Some(format!("That {} must wait: the group after it is not complete, since a greater value comes next.", lcp[rank])),
            _ => Some("The list is read from its start, and an earlier value is ready.".into()),
        };
        let answer = |rank| Spot::answer(table.value_spot(rank), format!("LCP value {rank}, which is {}", lcp[rank]), objection(rank));
        let spots = (1..lcp.len() - 1).filter(|&rank| !is_joined(rank)).map(answer).collect();
        (blank, "At which LCP value are two groups joined next? Click it.".into(), spots)
    });
}
