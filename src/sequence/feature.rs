//! An annotation of a record.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// The kind of a feature from a BED file, which states none.
pub(super) const BED_LINE: &str = "BED line";

/// One unbroken stretch of an annotation, from a record's own file or from a file of features.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Feature {
    pub(crate) kind: String,
    /// Empty if the feature has no name.
    pub(crate) name: String,
    pub(crate) span: Range<usize>,
    pub(crate) is_reverse: bool,
    #[serde(default)]
    pub(crate) splicing: Splicing,
}

/// Whether a stretch is a piece of a transcript or coding sequence that may have others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Splicing {
    #[default]
    None,
    Exon,
    /// One that an intron parts from the feature listed before it.
    NextExon,
}

impl Feature {
    /// Its name, unless that is missing or a whole sentence.
    pub(crate) fn title(&self) -> &str {
        if self.name.is_empty() || self.name.len() > 40 { &self.kind } else { &self.name }
    }

    /// GFF3 also has `pseudogene`, `ncRNA_gene` and the like.
    pub(crate) fn is_gene(&self) -> bool {
        self.kind.ends_with("gene")
    }

    /// Whether the file itself calls it an exon or an intron.
    pub(super) fn is_listed_part(&self) -> bool {
        self.kind == "exon" || self.kind == "intron"
    }

    /// Whether it lies on the same strand as `previous`, and beyond it in the direction of listing.
    /// A piece that is spliced in from elsewhere, or lies across the origin, does not.
    pub(super) fn follows(&self, previous: &Self, is_descending: bool) -> bool {
        let (low, high) = if is_descending { (self, previous) } else { (previous, self) };
        self.is_reverse == previous.is_reverse && low.span.start < high.span.start
    }
}
