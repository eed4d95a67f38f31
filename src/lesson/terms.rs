//! The words that a lesson introduces, with a reminder of each.

use serde::{Deserialize, Serialize};

use super::Topic;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Term {
    pub(crate) name: String,
    pub(crate) meaning: String,
}

type Terms = &'static [(&'static str, &'static str)];

const OUTPUT: Terms =
    &[("z", "The number of results. No method can take less time than it needs to write them.")];
const DIAGONAL: Terms = &[(
    "diagonal",
    "All pairs of positions that are the same distance apart: one string laid over the other with one shift.",
)];
const TREE: Terms = &[
    ("suffix tree", "All suffixes in one tree, where those that begin alike share a path."),
    ("suffix", "The rest of the string from some position on."),
    ("depth", "The number of letters on the path down to a node."),
    ("ancestor", "The deepest node above two leaves. Its depth is how far the two agree."),
];
const PAIRS: Terms = &[
    (
        "right-maximal",
        "Said of two copies that cannot grow to the right, as their next letters differ.",
    ),
    ("leaf-list", "The positions of all leaves below a node: where its string occurs."),
];
const MAXIMAL: Terms = &[
    ("maximal pair", "Two copies of a string that can grow neither left nor right."),
    ("gap", "The letters between two copies. It is negative where they overlap."),
    (
        "binary",
        "Every node has two children. One with more is split, left to right, into several of the same depth.",
    ),
];
const SMALL: Terms = &[(
    "small child",
    "The one of a node's two children with fewer leaves, or either if they have as many.",
)];
const HEAPS: Terms = &[
    ("heap-tree", "A tree of keys in which none is smaller than the one above it."),
    ("twin", "A second heap-tree of the same leaves, with the greatest key on top."),
    (
        "backbone",
        "The path from the top of a heap-tree that always takes the rightmost child. It is drawn thick.",
    ),
    ("meld", "To make one heap-tree of two."),
    ("color", "The letter on a leaf's left. Two leaves of one color are not a maximal pair."),
    ("key", "A leaf's position in the string."),
];
const FIXED_GAP: Terms = &[
    ("root", "Each of the two equal parts u of a repeat u v u. Its length is p."),
    ("family", "Repeats with one root length that start at consecutive positions."),
    ("anchor", "A place between two letters that a root is known to touch."),
    ("partner", "The place in the other root that answers to the anchor, p + r letters away."),
    ("factor", "The longest piece that also starts earlier in the string, and one more letter."),
    (
        "closing letter",
        "The last letter of a factor. With it, the factor starts nowhere earlier, though the letter itself may be common.",
    ),
    ("border", "The place between two factors."),
    (
        "quasi-square",
        "A string in one word that comes again in a second word, right where it ended in the first.",
    ),
];
const MOTIFS: Terms = &[
    ("center", "The k letters in the middle of a motif. A leaf is named by where they start."),
    ("flank", "The part of a motif before its center, or after it."),
    (
        "neighbour",
        "The big child's nearest leaf on one side, in the order of the right tree. Other leaves may lie between.",
    ),
];
const BLOCK: Terms = &[
    (
        "p-match",
        "Two strings p-match if a one-to-one renaming of the parameters turns one into the other.",
    ),
    ("parameter", "A letter that may be renamed. All others are constants."),
    (
        "prev",
        "The encoding that writes each parameter as the distance back to its last occurrence, or 0 if there is none.",
    ),
];
const PROBES: Terms = &[
    ("reference", "The shortest target. Every probe lies in it."),
    ("reach", "The longest string from a start that is within k errors of the background."),
    ("specific", "More than k errors from every part of the background."),
    ("frontier", "For one start and one number of errors, how far a match gets on each diagonal."),
    (
        "matching statistic",
        "For a start of the reference, the longest string from there that another word holds too.",
    ),
];

pub(super) fn of(topic: Topic) -> Vec<Term> {
    const LCP: Terms =
        &[("LCP", "Longest common prefix: how many letters two suffixes share at their start.")];
    const BLOCKS: Terms = &[
        (
            "block",
            "Leaves that follow each other in a sorted leaf-list and have the same letter on their left.",
        ),
        (
            "window",
            "The positions where a leaf's partner may start, if the gap is to be within the bounds.",
        ),
    ];
    let groups: &[Terms] = match topic {
        Topic::SuffixTree => &[LCP, TREE, PAIRS],
        Topic::Pairs => &[TREE, PAIRS, MAXIMAL, SMALL, BLOCKS],
        Topic::HeapTrees => &[TREE, PAIRS, MAXIMAL, HEAPS],
        Topic::FixedGap => &[FIXED_GAP],
        Topic::DontCare => &[TREE, MOTIFS, SMALL, &MAXIMAL[2..]],
        Topic::Block => &[TREE, MOTIFS, SMALL, &MAXIMAL[2..], BLOCK],
        Topic::Probes => &[PROBES],
    };
    let all = groups.iter().copied().chain([DIAGONAL, OUTPUT]).flatten();
    all.map(|&(name, meaning)| Term { name: name.into(), meaning: meaning.into() }).collect()
}

/// A sentence in pieces, with each term's first use apart. What stands in quotes is the user's.
pub(crate) fn marked<'a>(sentence: &'a str, terms: &'a [Term]) -> Vec<(&'a str, Option<&'a Term>)> {
    let (mut pieces, mut done) = (Vec::<(&str, Option<&Term>)>::new(), 0);
    let (mut is_quoted, mut is_in_word) = (false, false);
    for (start, letter) in sentence.char_indices() {
        let length_of = |term: &Term| {
            let rest = sentence.get(start + term.name.len()..)?;
            let ending = &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()];
            let is_term = sentence[start..start + term.name.len()].eq_ignore_ascii_case(&term.name);
            (is_term && ["", "s", "es"].contains(&ending)).then_some(term.name.len() + ending.len())
        };
        if start >= done
            && !is_quoted
            && !is_in_word
            && let Some((term, length)) =
                terms.iter().find_map(|term| Some((term, length_of(term)?)))
            && pieces.iter().all(|piece| piece.1 != Some(term))
        {
            pieces.extend([
                (&sentence[done..start], None),
                (&sentence[start..start + length], Some(term)),
            ]);
            done = start + length;
        }
        is_quoted = letter == '“' || is_quoted && letter != '”';
        is_in_word = letter.is_ascii_alphabetic() || letter == '-';
    }
    pieces.push((&sentence[done..], None));
    pieces
}
