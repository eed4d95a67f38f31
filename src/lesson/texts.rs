//! What stands beside the steps of each lesson.

use super::Topic;

/// The problem in two sentences, and its source.
pub(super) fn problem(topic: Topic) -> (&'static str, &'static str) {
    const BRODAL: &str = "Brodal, Lyngsø, Pedersen and Stoye (1999)";
    match topic {
        Topic::SuffixTree => (
            "How far do the letters from two positions agree? Sorted suffixes answer that for every two, and describe the tree that the other lessons walk.",
            "Background to all five papers",
        ),
        Topic::Pairs => (
            "Find two copies of a string that can grow neither left nor right, with a gap between two bounds.",
            BRODAL,
        ),
        Topic::HeapTrees => (
            "Find the maximal pairs whose gap is at least some bound. With no upper bound, heaps do it without sorting.",
            BRODAL,
        ),
        Topic::FixedGap => {
            ("Find every u v u in which v has exactly r letters.", "Kolpakov and Kucherov (2000)")
        }
        Topic::DontCare => (
            "A motif is a left flank, k letters that may be anything, and a right flank. Find the longest that occur twice.",
            "Crochemore, Iliopoulos, Mohamed and Sagot (2004)",
        ),
        Topic::Block => (
            "Find the longest motifs that occur twice, where flanks may be renamed and centers match by a rule.",
            "Crochemore, Giancarlo and Sagot (2004)",
        ),
        Topic::Probes => (
            "A probe occurs in every target, and is more than k errors from every part of the background. Find the shortest.",
            "Maaß (2003)",
        ),
    }
}

pub(super) fn pseudocode(topic: Topic) -> &'static [&'static str] {
    match topic {
        Topic::SuffixTree => &[
            "sort the suffixes",
            "LCP ← letters shared with the one above",
            "read the LCP values from the top:",
            "  wait while the next one is greater",
            "  join the groups on its two sides",
            "join the rest at depth 0",
        ],
        Topic::Pairs => &[
            "build the binary suffix tree",
            "go up the tree; at each node:",
            "  for each leaf p of the small child:",
            "    in p's 2 windows of the big list:",
            "      skip a block with p's left letter",
            "      report p with any other leaf",
            "  merge the small list into the big",
            "done",
        ],
        Topic::HeapTrees => &[
            "color each leaf by its left letter",
            "go up the tree; at each node:",
            "  Q ← twin's leaves that have a partner",
            "  for q in Q: Find keys ≤ q − len − gap",
            "  merge the two backbones",
            "  join equal colors; cut the backbone",
            "done",
        ],
        Topic::FixedGap => &[
            "cut the string into factors",
            "at each border, put an anchor",
            "  (a) on the border",
            "  (b) before the closing letter",
            "  (c) r letters past the border",
            "  (d) in each half of those r letters",
            "copy the families inside each factor",
            "done",
        ],
        Topic::DontCare | Topic::Block => &[
            "build the left and the right tree",
            "go up the left tree; at each node:",
            "  for each leaf of the small child:",
            "    find its ≤ 2 neighbours on the right",
            "    keep it if the depths add up best",
            "report the best",
        ],
        Topic::Probes => &[
            "take the shortest target as reference",
            "for each diagonal:",
            "  keep the last k + 1 mismatches",
            "  lengthen the reach of their starts",
            "(edit) per start: slide k + 1 frontiers",
            "shared ← least matching statistic",
            "keep starts with reach + 1 ≤ shared",
            "report the shortest",
        ],
    }
}
