//! Rows that are one string each: a word of the vocabulary, a common string or a probe.

use super::kit::{Findings, Rows, oligo};
use crate::search::Substring;
use crate::sequence::{Alphabet, Code, Input};
use crate::shape::{Cell, Column, Entry, Glyph, Profile, Region, Sheet};

#[derive(Debug)]
pub(super) struct Strings {
    pub(super) kind: &'static StringKind,
    pub(super) rows: Vec<Substring>,
    /// Of the record that they all lie in. Without one, their place is only an example.
    pub(super) profile: Option<Profile>,
}

#[derive(Debug)]
pub(super) struct StringKind {
    pub(super) noun: &'static str,
    /// In exports, with its term in the Sequence Ontology.
    pub(super) name: &'static str,
    pub(super) term: &'static str,
    pub(super) is_probe: bool,
}

impl Strings {
    fn are_oligos(&self, input: &Input) -> bool {
        self.kind.is_probe && input.alphabet == Alphabet::Dna
    }
}

impl Findings for Strings {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["record", "start", "end", "length", "sequence"]
            [if self.profile.is_some() { 0 } else { 3 }..]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().map(|string| {
            let place = self.profile.iter().flat_map(|_| Cell::place(input, string.span()));
            place
                .chain([string.length.into(), Cell::Letters(input.letters(string.span()))])
                .collect()
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        Box::new(self.rows.iter().map(|string| {
            let mut region = Region::new(self.kind.name, self.kind.term, [string.span()]);
            if self.are_oligos(input) {
                region.remark = oligo::remark(&input.codes(string.span()).collect::<Vec<Code>>());
            }
            region
        }))
    }

    fn sheet(&self, input: &Input) -> Sheet {
        use Column::*;
        let (glyph, superlative) = if self.kind.is_probe {
            (Glyph::Probe(None), "the shortest")
        } else {
            (Glyph::Word, "the longest")
        };
        let columns: &[Column] = if self.are_oligos(input) {
            &[Length, Start, End, Gc, Melting, Letters]
        } else {
            &[Length, Start, End, Letters]
        };
        let entries = self.rows.iter().map(|&it| Entry::single(it, glyph.clone())).collect();
        Sheet {
            profile: self.profile.clone(),
            ..Sheet::new(entries, columns, self.kind.noun, superlative)
        }
    }
}
