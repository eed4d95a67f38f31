//! An answer as the page shows it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::entry::Entry;
use crate::sequence::Orientation;
use crate::sequence::wording::{counted, grouped};

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Sheet {
    pub(crate) entries: Vec<Entry>,
    pub(crate) columns: Vec<Column>,
    /// Such as `23 pairs`.
    pub(crate) headline: String,
    /// Such as `11 direct, 12 inverted`, or empty.
    pub(crate) detail: String,
    pub(crate) profile: Option<Profile>,
    /// Whether letters may be renamed in a motif's left flank, center and right flank.
    pub(crate) may_rename: [bool; 3],
    /// A title for the export menu, and the switch whose rows it saves.
    pub(crate) also_as_fasta: Option<(String, String)>,
}

/// Lengths at each start of one record, the reference.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Profile {
    pub(crate) reference: Range<usize>,
    /// The longest string that every target holds.
    pub(crate) shared: Vec<u32>,
    /// The longest string that is close to the background. Empty if there is no background.
    pub(crate) reach: Vec<u32>,
}

/// Of the page's table.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Column {
    Kind,
    Length,
    Unit,
    First,
    Second,
    Start,
    End,
    Gap,
    Count,
    Motifs,
    Left,
    Copies,
    Repeat,
    Identity,
    Evalue,
    Class,
    Gc,
    Melting,
    Letters,
    Where,
    Pattern,
    Strand,
    Mismatches,
    Site,
    Expected,
    Warning,
    Targets,
    Distance,
}

impl Sheet {
    /// Counts the entries as `noun`s, and gives the length of the first as `superlative`.
    pub(crate) fn new(
        entries: Vec<Entry>,
        columns: &[Column],
        noun: &str,
        superlative: &str,
    ) -> Self {
        let first = entries.first().map(|it| format!("{superlative} {} long", grouped(it.length)));
        Self {
            headline: counted(entries.len(), noun),
            detail: first.unwrap_or_default(),
            entries,
            columns: columns.into(),
            ..Self::default()
        }
    }

    /// Counts each orientation in the detail, if there are several.
    pub(crate) fn by_orientation(self) -> Self {
        let count = |kind| self.entries.iter().filter(|it| it.orientation() == kind).count();
        let tally = Orientation::ALL.map(|it| (count(it), it.name()));
        let found = tally.iter().filter(|it| it.0 > 0);
        let kinds: Vec<_> = found.map(|it| format!("{} {}", grouped(it.0), it.1)).collect();
        if kinds.len() > 1 { Self { detail: kinds.join(", "), ..self } } else { self }
    }
}
