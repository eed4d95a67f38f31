//! Sequences that are ready to be searched.

use std::ops::Range;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::alphabet::{Alphabet, BOUNDARY, Code, complement};
use super::feature::Feature;
use super::genes::Genes;
use super::rings::{self, Rings};
use super::text::Text;

/// A list of records in one alphabet, made by a [`Reader`](super::Reader).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Input {
    /// All records end to end. A position in it is what the searches and the plot work with.
    pub(crate) text: Text,
    /// The character of each code.
    pub(crate) symbols: Vec<char>,
    pub(crate) alphabet: Alphabet,
    pub(crate) records: Vec<Record>,
    pub(crate) features: Vec<Feature>,
    /// Built when a position is first named.
    #[serde(skip)]
    pub(super) genes: OnceLock<Genes>,
    /// Whether a file was given as background, even an empty one.
    pub(crate) has_background: bool,
    /// The name of each file that was read, which may be empty.
    #[serde(default)]
    pub(crate) files: Vec<String>,
    pub(crate) formats: Vec<String>,
    pub(crate) notes: Vec<String>,
}

/// One named sequence of an [`Input`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    pub(crate) name: String,
    /// The name in the file, where it had to be changed to be distinct.
    pub(crate) renamed_from: Option<String>,
    pub(crate) description: String,
    /// Where its letters are in the input's text.
    pub(crate) span: Range<usize>,
    pub(crate) is_background: bool,
    /// As its file declares.
    #[serde(default)]
    pub(crate) is_circular: bool,
    /// The number, from 0, of its file.
    #[serde(default)]
    pub(crate) file: u32,
}

impl Record {
    /// The first word of the header, made distinct within the input.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of letters, at least 1.
    pub fn length(&self) -> usize {
        self.span.len()
    }
}

impl Input {
    /// The records, in the order they were read. There is at least one.
    pub fn records(&self) -> &[Record] {
        &self.records
    }

    /// The alphabet that was stated, detected or asked for.
    pub fn alphabet(&self) -> Alphabet {
        self.alphabet
    }

    /// What was dropped or guessed in reading, one sentence each.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Whether a file calls any of its records circular.
    pub(crate) fn has_rings(&self) -> bool {
        self.records.iter().any(|record| record.is_circular)
    }

    /// A span's letters before its record's origin, and those after it.
    pub(crate) fn pieces(&self, span: Range<usize>) -> [Range<usize>; 2] {
        rings::pieces(&self.record_at(span.start).span, span)
    }

    pub(crate) fn letter_count(&self) -> usize {
        self.text.len() - self.records.len() - 1
    }

    /// The number, from 0, of the record that holds a position or ends before it.
    pub(crate) fn record_index(&self, position: usize) -> usize {
        self.records.partition_point(|record| record.span.start <= position).saturating_sub(1)
    }

    pub(crate) fn record_at(&self, position: usize) -> &Record {
        &self.records[self.record_index(position)]
    }

    /// A position as people count it: from 1, within its record.
    pub(crate) fn local(&self, position: usize) -> usize {
        position + 1 - self.record_at(position).span.start
    }

    /// The letters between two copies. Two records have no gap.
    pub(crate) fn gap(&self, copies: &[Range<usize>; 2], rings: &Rings) -> Option<i64> {
        let [first, second] = [copies[0].start, copies[1].start];
        let is_shared = self.record_at(first).span.contains(&second);
        is_shared.then(|| rings::gap(copies, rings.at(first).map(Range::len)))
    }

    /// The codes of a span in one record, which may run [across the origin](rings).
    pub(crate) fn codes(
        &self,
        span: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Code> + ExactSizeIterator + Clone {
        let record = &self.record_at(span.start).span;
        span.map(|position| self.text.at(rings::folded(record, position..position).start))
    }

    pub(crate) fn symbol(&self, code: Code) -> char {
        self.symbols[code as usize]
    }

    pub(crate) fn letters(&self, span: Range<usize>) -> String {
        self.codes(span).map(|code| self.symbol(code)).collect()
    }

    pub(crate) fn spelled(&self, codes: &[Code]) -> String {
        codes.iter().map(|&code| self.symbol(code)).collect()
    }

    pub(crate) fn on_strand(&self, span: Range<usize>, is_reverse: bool) -> String {
        if is_reverse {
            self.codes(span).rev().map(|code| self.symbol(complement(code))).collect()
        } else {
            self.letters(span)
        }
    }

    /// The code of a typed letter, if the alphabet has it.
    pub(crate) fn code_of(&self, letter: char) -> Option<Code> {
        let letter = self.alphabet.fold(letter);
        let code = self.symbols.iter().position(|&symbol| symbol == letter)? as Code;
        (code != BOUNDARY).then_some(code)
    }
}
