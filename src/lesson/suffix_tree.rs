//! The lesson on sorted suffixes, their LCP array, and the tree that the two describe.

use std::ops::Range;

use super::draw::{Emphasis, HEIGHT, TreePicture, WIDTH, canvas};
use super::{Script, set};
use crate::index::SuffixTree;
use crate::plot::{Align, Font, Ink, Label, Path, Rect, Scene};
use crate::search::pairs::Event;
use crate::sequence::wording::{counted, shortened};
use crate::shape::Entry;

/// With more suffixes than this there is no room for rows, and they are written downward.
const MOST_ROWS: usize = 20;

/// The tree of a one-record text, without the leaves of its two boundaries.
pub(super) fn without_boundaries(events: &[Event], letters: usize) -> SuffixTree {
    let Some(Event::Tree(tree)) = events.first() else { return SuffixTree::default() };
    tree.pruned(0, |start| (1..=letters as u32).contains(&start).then_some(start))
}

pub(super) fn node_name(script: &Script, depth: u32, leaf: u32) -> String {
    shortened(&(leaf..leaf + depth).map(|it| script.letter(it as usize)).collect::<String>(), 8)
}

struct Table {
    tree: TreePicture,
    has_rows: bool,
    /// How many suffixes have their LCP value.
    compared: usize,
    /// The nodes so far, by depth and ranks.
    built: Vec<(u32, Range<usize>)>,
}

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let letters = script.input.letter_count();
    let has_rows = letters <= MOST_ROWS;
    let area = if has_rows {
        Rect::between((30.0, 26.0), (400.0, HEIGHT - 4.0))
    } else {
        Rect::between((40.0, 14.0), (WIDTH - 8.0, 130.0))
    };
    let tree = without_boundaries(events, letters);
    let mut table = Table {
        tree: TreePicture::new(tree.clone(), area, has_rows),
        has_rows,
        compared: 0,
        built: Vec::new(),
    };
    let sorted = format!(
        "The {} of the string are sorted as in a dictionary, each named by where it starts.",
        counted(letters, "suffix")
    );
    script.say(0, table.draw(script, 0..0, 0, &Emphasis::default()), sorted);

    for rank in 1..letters {
        table.compared = rank + 1;
        let (before, suffix, shared) = (tree.leaves[rank - 1], tree.leaves[rank], tree.lcp[rank]);
        let common = if shared == 0 {
            "no letter".into()
        } else {
            script.word(suffix as usize, shared as usize)
        };
        let picture = table.draw(
            script,
            rank - 1..rank + 1,
            shared,
            &Emphasis { marked: &[before, suffix], ..Emphasis::default() },
        );
        script.say(
            1,
            picture,
            format!(
                "Suffix {suffix} shares {common} with suffix {before} before it, so its LCP value \
                 is {shared}."
            ),
        );
    }
    for visit in events.chunk_by(|_, next| !matches!(next, Event::Node { .. })) {
        if let Event::Node { depth, first, second } = &visit[0] {
            table.tell_node(script, *depth, [first, second], visit);
        }
    }
    table.built.push((0, 0..letters));
    let pairs = counted(script.result_count(), "right-maximal pair");
    let end = format!(
        "The root joins what is left, at the LCP values of 0. The tree is complete, and its nodes \
         gave {pairs}."
    );
    script.say(5, table.draw(script, 0..0, 0, &Emphasis::default()), end);
}

impl Table {
    fn tell_node(
        &mut self,
        script: &mut Script,
        depth: u32,
        [first, second]: [&[u32]; 2],
        visit: &[Event],
    ) {
        let (node, word) = ((depth, first[0]), script.word(first[0] as usize, depth as usize));
        let ranks = self.tree.ranks_of(node);
        let joined = ranks.start..ranks.start + first.len() + second.len();
        let groups = [(first, Ink::Blue), (second, Ink::Orange)];
        self.built.push((depth, ranks));
        let picture = self.draw(
            script,
            joined.clone(),
            depth,
            &Emphasis { node: Some(node), groups: &groups, marked: &[] },
        );
        let (left, right, all) = (set(first), set(second), set(&[first, second].concat()));
        script.say(
            3,
            picture,
            format!(
                "No LCP value between {left} and {right} is below {depth}, so the node {word} \
                 joins them into the leaf-list {all}."
            ),
        );

        let pairs: Vec<Entry> = visit
            .iter()
            .filter_map(
                |it| if let Event::Pair(pair) = it { Some(Entry::of_pair(pair)) } else { None },
            )
            .collect();
        let (a, b, others) = (first[0], second[second.len() - 1], pairs.len().saturating_sub(1));
        script.results.extend(pairs);
        let groups = [(&[a][..], Ink::Blue), (&[b][..], Ink::Orange)];
        let picture = self.draw(
            script,
            joined,
            depth,
            &Emphasis { node: Some(node), groups: &groups, marked: &[a, b] },
        );
        let likewise = if others > 0 {
            format!(" The same holds for {} across this node.", counted(others, "more pair"))
        } else {
            String::new()
        };
        script.say(
            4,
            picture,
            format!(
                "Leaves {a} and {b} have {word} as their lowest common ancestor: its depth, \
                 {depth}, is the least LCP value between them.{likewise}"
            ),
        );
    }

    /// The first `shared` letters of the suffixes in `ranks` are highlighted.
    fn draw(
        &self,
        script: &Script,
        ranks: Range<usize>,
        shared: u32,
        emphasis: &Emphasis,
    ) -> Scene {
        let (mut scene, tree) = (canvas(), &self.tree);
        let is_built = |depth, ranks: &Range<usize>| self.built.contains(&(depth, ranks.clone()));
        tree.draw(&mut scene, emphasis, is_built, |depth, leaf| node_name(script, depth, leaf));
        let (lcp_at, first_letter, step, room) =
            if self.has_rows { (52.0, 92.0, 19.0, MOST_ROWS) } else { (28.0, 48.0, 13.0, 11) };
        let size = if self.has_rows { tree.pitch().min(17.0) } else { 13.0 };
        if self.has_rows {
            for (text, beyond, align) in [
                ("start", 14.0, Align::Middle),
                ("lcp", lcp_at, Align::Middle),
                ("suffix", first_letter - 6.0, Align::Start),
            ] {
                scene.add(
                    Label::new(text, (tree.past_leaf(0.0, beyond).0, 12.0), 12.0, Ink::Muted)
                        .aligned(align),
                );
            }
        } else {
            [("start", 10.0), ("lcp", lcp_at), ("suffix", first_letter)].into_iter().for_each(
                |(text, beyond)| {
                    scene.add(Label::new(
                        text,
                        (2.0, tree.past_leaf(0.0, beyond).1),
                        11.0,
                        Ink::Muted,
                    ))
                },
            );
        }
        for (rank, &start) in tree.tree.leaves.iter().enumerate() {
            let (length, across) = (script.input.letter_count() + 1 - start as usize, rank as f32);
            for offset in 0..length.min(room + 1) {
                let at = tree.past_leaf(across, first_letter + offset as f32 * step);
                if ranks.contains(&rank) && offset < shared as usize {
                    let (width, height) =
                        if self.has_rows { (step, size + 2.0) } else { (16.0, step) };
                    scene.add(Path::rect(Rect::around(at, width, height)).filled(Ink::Highlight));
                }
                scene.add(Label::letter(
                    if offset == room { '⋮' } else { script.letter(start as usize + offset) },
                    at,
                    size,
                    Ink::Text,
                ));
            }
            if (1..self.compared).contains(&rank) {
                // The value stands between the two suffixes that it compares.
                let is_inside = ranks.contains(&rank) && ranks.start != rank;
                let value = Label::new(
                    tree.tree.lcp[rank],
                    tree.past_leaf(across - 0.5, lcp_at),
                    size.min(14.0),
                    if is_inside { Ink::Purple } else { Ink::Muted },
                );
                scene.add(value.aligned(Align::Middle).in_font(if is_inside {
                    Font::Bold
                } else {
                    Font::Plain
                }));
            }
        }
        scene
    }
}
