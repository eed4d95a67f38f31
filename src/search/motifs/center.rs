//! The rules for the center, and the tree T′ that each gives (BuildTree, Section 4.1).
//!
//! T′ orders suffixes by their center first, and then by their right flank. The paper sorts with a
//! comparison made of two ancestor queries. We give each center a class number, and sort the tree
//! of flanks by class, stably, which yields the same order.

use std::ops::Range;

use crate::index::{Parameters, RangeMin, SuffixTree, sorted_by_key};
use crate::sequence::{Code, Text};

/// When two centers match.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Center {
    /// Always: the don't care table.
    Any,
    /// They p-match (Definition 35).
    Rename,
    /// They p-match with every letter taken as a parameter.
    RenameAll,
    /// They are equal once each code is replaced by its group's: a partition table.
    Groups(Vec<Code>),
    /// They are equal on these stretches (Section 6).
    Mask(Vec<Range<usize>>),
}

impl Center {
    /// Turns `twins`, the tree of right flanks labelled by their centers, into T′. Its depths
    /// count the flank alone, and are 0 between centers that do not match. `flanks` is the
    /// p-suffix tree of `text`.
    pub(super) fn regroup(
        &self,
        twins: SuffixTree,
        flanks: &SuffixTree,
        text: &Text,
        gap: usize,
        parameters: &Parameters,
    ) -> SuffixTree {
        let whole = 0..gap;
        match self {
            _ if whole.is_empty() => twins,
            Self::Any => twins,
            Self::Rename => split(twins, flanks, whole),
            Self::RenameAll => split(twins, &parameters.all().tree(text, gap), whole),
            Self::Groups(group_of) => {
                let reduced = text.all().map(|code| group_of[code as usize]).collect();
                split(twins, &SuffixTree::new(&reduced), whole)
            }
            Self::Mask(solid) => {
                let exact = (!parameters.is_empty()).then(|| SuffixTree::new(text));
                let exact = exact.as_ref().unwrap_or(flanks);
                solid.iter().fold(twins, |twins, stretch| split(twins, exact, stretch.clone()))
            }
        }
    }
}

/// Parts at the root those twins whose centers differ on `stretch`, as `letters` compares them.
fn split(twins: SuffixTree, letters: &SuffixTree, stretch: Range<usize>) -> SuffixTree {
    let classes = letters.prefix_classes(stretch.len() as u32);
    let SuffixTree { leaves, lcp } = twins;
    let classed: Vec<(u32, u32)> =
        leaves.iter().map(|&center| classes[center as usize + stretch.start]).zip(0..).collect();
    drop(classes);
    let ordered = sorted_by_key(&classed, letters.len(), |&(class, _)| class);
    drop(classed);
    let depths = RangeMin::new(lcp);
    let inner = ordered.windows(2).map(|pair| {
        let ((class, rank), (next_class, next_rank)) = (pair[0], pair[1]);
        if class == next_class {
            depths.ancestor_depth(rank as usize, next_rank as usize)
        } else {
            0
        }
    });
    let lcp = [0].into_iter().chain(inner).chain([0]).take(ordered.len() + 1).collect();
    SuffixTree { leaves: ordered.iter().map(|&(_, rank)| leaves[rank as usize]).collect(), lcp }
}
