//! The seven lessons: what each is about, what the user can set, and our pseudocode for it.

use serde::{Deserialize, Serialize};

use super::Exercise;
use crate::job::{Request, Search};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Topic {
    SuffixTree,
    Pairs,
    HeapTrees,
    FixedGap,
    DontCare,
    Block,
    Probes,
}

/// A name, a label and a default. Those that are no words are options of the search.
pub(crate) type Field = (&'static str, &'static str, &'static str);

impl Topic {
    pub(crate) const ALL: [Self; 7] = [
        Self::SuffixTree,
        Self::Pairs,
        Self::HeapTrees,
        Self::FixedGap,
        Self::DontCare,
        Self::Block,
        Self::Probes,
    ];

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::SuffixTree => ("suffix-tree", "Suffix tree"),
            Self::Pairs => ("pairs", "Maximal pairs"),
            Self::HeapTrees => ("heap-trees", "Heap-trees"),
            Self::FixedGap => ("fixed-gap", "Fixed gap"),
            Self::DontCare => ("dont-care", "Don't cares"),
            Self::Block => ("block", "Block motifs"),
            Self::Probes => ("probes", "Probes"),
        }
    }

    /// Its name in links.
    pub(crate) fn name(self) -> &'static str {
        self.names().0
    }

    pub(crate) fn title(self) -> &'static str {
        self.names().1
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|topic| topic.name() == name)
    }

    /// The lesson on the algorithm that a request would run.
    pub(crate) fn for_request(request: &Request) -> Self {
        match request.search() {
            Search::Pairs
                if request.get("min-gap").is_some() && request.get("max-gap").is_none() =>
            {
                Self::HeapTrees
            }
            Search::Pairs | Search::Crispr | Search::Duplications | Search::Overview => Self::Pairs,
            Search::FixedGap | Search::QuasiSquares | Search::Tandem => Self::FixedGap,
            Search::DontCare | Search::Dyads | Search::Find => Self::DontCare,
            Search::Block => Self::Block,
            Search::Probes | Search::Common => Self::Probes,
        }
    }

    /// The request before the fields are added.
    pub(super) fn request(self) -> Request {
        let request = match self {
            Self::SuffixTree => {
                Request::new(Search::Pairs).with("right-maximal", true).with("min-length", 1)
            }
            Self::Pairs | Self::HeapTrees => Request::new(Search::Pairs),
            Self::FixedGap => Request::new(Search::FixedGap),
            Self::DontCare => Request::new(Search::DontCare),
            Self::Block => Request::new(Search::Block),
            Self::Probes => Request::new(Search::Probes),
        };
        request.with("alphabet", "text").with("method", "paper")
    }

    pub(crate) fn fields(self) -> &'static [Field] {
        const LENGTH: Field = ("min-length", "Minimum length", "1");
        match self {
            Self::SuffixTree => &[("string", "String", "mississippi")],
            Self::Pairs => &[
                ("string", "String", "aabaabaabaab"),
                LENGTH,
                ("min-gap", "Minimum gap", "0"),
                ("max-gap", "Maximum gap", "6"),
            ],
            Self::HeapTrees => {
                &[("string", "String", "bacadabaabacabad"), LENGTH, ("min-gap", "Minimum gap", "3")]
            }
            Self::FixedGap => {
                &[("string", "String", "aabaabcaabaabcaabacbaa"), ("gap", "Gap r", "3"), LENGTH]
            }
            Self::DontCare => {
                &[("string", "String", "GCCTAXXXGCATA"), ("gap", "Don't cares k", "1")]
            }
            Self::Block => &[
                ("string", "String", "aabbaxxbxababyyayabbbuu"),
                ("gap", "Center length k", "2"),
                ("parameters", "Parameters", "uvxy"),
                ("center", "Center rule", "groups:ab"),
            ],
            Self::Probes => &[
                ("string", "Target", "GTTAGGATTA"),
                ("target", "Second target", "CTAGGATTAGTT"),
                ("background", "Background", "GTTAGATTA"),
                ("errors", "Errors k", "1"),
                ("metric", "Distance", "hamming"),
            ],
        }
    }

    /// Just large enough to show one result.
    pub(super) fn smallest_example(self) -> Exercise {
        let fields: &[(&str, &str)] = match self {
            Self::SuffixTree => &[("string", "banana")],
            Self::Pairs => &[("string", "maximal")],
            Self::HeapTrees => &[("string", "abracadabra")],
            Self::FixedGap => &[("string", "xabcdeaby")],
            Self::DontCare => &[],
            Self::Block => &[("string", "axxabyayybax"), ("gap", "1")],
            Self::Probes => &[("target", "")],
        };
        Exercise::with_fields(self, fields)
    }

    /// The problem in two sentences, and its source.
    pub(crate) fn problem(self) -> (&'static str, &'static str) {
        const BRODAL: &str = "Brodal, Lyngsø, Pedersen and Stoye (1999)";
        match self {
            Self::SuffixTree => (
                "How far do the letters from two positions agree? Sorting all suffixes answers \
                 that for every two positions at once, and describes the tree that the other \
                 lessons walk.",
                "Background to all five papers",
            ),
            Self::Pairs => (
                "A maximal pair is two copies of a string that can grow neither left nor right. \
                 Find those whose gap lies between two bounds, without looking at any of the \
                 others.",
                BRODAL,
            ),
            Self::HeapTrees => (
                "Find the maximal pairs whose gap is at least some bound. With no upper bound the \
                 leaf-lists need not be sorted, and heaps make the search linear.",
                BRODAL,
            ),
            Self::FixedGap => (
                "Find every u v u in which v has exactly r letters. Those that slide along letter \
                 by letter are reported together, as one family.",
                "Kolpakov and Kucherov (2000)",
            ),
            Self::DontCare => (
                "A motif is a left part, k letters that may be anything, and a right part. Find \
                 the longest motifs that occur at least twice.",
                "Crochemore, Iliopoulos, Mohamed and Sagot (2004)",
            ),
            Self::Block => (
                "Two flanks match if renaming the parameters turns one into the other, and two \
                 centers match by a rule. Find the longest motifs, flank, center and flank, that \
                 occur twice.",
                "Crochemore, Giancarlo and Sagot (2004)",
            ),
            Self::Probes => (
                "A probe occurs in every target, and is more than k errors from every part of the \
                 background. Find the shortest ones.",
                "Maaß (2003)",
            ),
        }
    }

    pub(crate) fn pseudocode(self) -> &'static [&'static str] {
        const TWO_TREES: [&str; 6] = [
            "build the left and the right tree",
            "go up the left tree; at each node:",
            "  for each leaf of the small child:",
            "    find its 2 neighbours on the right",
            "    keep it if the depths add up best",
            "report the best",
        ];
        const BLOCK: [&str; 8] = [
            "encode the parameters by prev",
            "order right flanks by center first",
            TWO_TREES[0],
            TWO_TREES[1],
            TWO_TREES[2],
            TWO_TREES[3],
            TWO_TREES[4],
            TWO_TREES[5],
        ];
        match self {
            Self::SuffixTree => &[
                "sort the suffixes",
                "lcp ← letters shared with the last",
                "for each run of lcp ≥ d, deepest first:",
                "  join its leaf-lists in a node",
                "  each two across share just d letters",
                "done",
            ],
            Self::Pairs => &[
                "build the suffix tree",
                "go up the tree; at each node:",
                "  for each leaf p of the small child:",
                "    look in p's windows of the big list",
                "    skip a block with p's left letter",
                "    report p with any other leaf",
                "  merge the small list into the big",
                "done",
            ],
            Self::HeapTrees => &[
                "color each leaf by its left letter",
                "go up the tree; at each node:",
                "  Q ← leaves far enough right to pair",
                "  for q in Q: Find keys ≤ q − len − gap",
                "  merge the two backbones",
                "  swallow equal colors; shorten",
                "done",
            ],
            Self::FixedGap => &[
                "cut the string into Lempel-Ziv factors",
                "at each border, anchor the",
                "  (a) left root: on the border",
                "  (b) right root: on the new letter",
                "  (c) right root: r past the border",
                "  (d) right root: halving, quasi-squares",
                "  if back + forward ≥ p: a family",
                "copy families inside each factor",
                "done",
            ],
            Self::DontCare => &TWO_TREES,
            Self::Block => &BLOCK,
            Self::Probes => &[
                "take the shortest target as reference",
                "for each diagonal:",
                "  keep the last k + 1 mismatches",
                "  lengthen the reach of their starts",
                "(edit) per start: slide k + 1 frontiers",
                "shared ← least matching statistics",
                "keep starts with reach + 1 ≤ shared",
                "report the shortest",
            ],
        }
    }

    /// What the plain method does, and why ours does less.
    pub(crate) fn why_fast(self) -> &'static str {
        match self {
            Self::SuffixTree => {
                "The naive method compares every two suffixes letter by letter. The tree gives \
                 each answer in one step."
            }
            Self::Pairs => {
                "The naive method extends every two positions. Here a leaf is handled only when it \
                 is in the smaller child, at most log n times, and only partners that will be \
                 reported are looked at: O(n log n + z)."
            }
            Self::HeapTrees => {
                "The naive method extends every two positions. Here each meld shortens a backbone \
                 by as much as it costs, and Find visits little more than it reports: O(n + z)."
            }
            Self::FixedGap => {
                "The naive method tries every start with every length. Here the work at a border \
                 is as small as the factors beside it, and the rest is copied: O(n log r + z)."
            }
            Self::DontCare | Self::Block => {
                "The naive method extends every two centers both ways. Here a leaf meets only two \
                 neighbours, and only when it is in the smaller child: O(n log n)."
            }
            Self::Probes => {
                "The naive method starts afresh at every pair of positions. Here each diagonal is \
                 read once, however long its matches are: O(l · n). On random letters matches are \
                 short, so the two are close."
            }
        }
    }
}
