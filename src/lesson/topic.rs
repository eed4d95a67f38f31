//! The seven lessons: their names, and what the user can set.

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

/// A name, a label and what a link means if it leaves the field out, which must never change. Those
/// that are no words are options of the search.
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

    /// What the lesson opens on: a string on which every part of its method has work to do.
    pub(super) fn opening(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::SuffixTree | Self::Probes => &[],
            Self::Pairs => &[("string", "cbcbacacacbc"), ("max-gap", "3")],
            Self::HeapTrees => &[("string", "cabaabaaaca")],
            Self::FixedGap => &[("string", "bccbcabcbabbbccbcabcbacbba"), ("gap", "4")],
            Self::DontCare => &[("string", "AAGAGGTTAGATAGA")],
            Self::Block => {
                &[("string", "xxyaxyxxxyyxxyba"), ("parameters", "xy"), ("center", "rename")]
            }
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
            Self::Block => &[("string", "xxaxcyybyc"), ("gap", "1")],
            Self::Probes => &[("target", "")],
        };
        Exercise::with_fields(self, fields)
    }
}
