//! GFF3, GTF and BED: files of features, for records that mostly come from other files.

mod bed;
mod columns;
mod gff;
mod placing;

use self::columns::{cells, is_remark};
use super::draft::Lines;
use super::error::{Fault, ReadError};
use super::feature::Feature;
use super::formats::is_table_of_sequences;

/// A shorter word of A, C, G and T in a BED file is a name or a motif, if other files are given.
const SHORTEST_SEQUENCE_IN_BED: usize = 12;
/// A longer one is a genome or a book on one line, and not worth splitting into cells.
const LONGEST_FIRST_LINE: usize = 100_000;

#[derive(Default)]
pub(super) struct FeatureFile<'a> {
    pub(super) format: &'static str,
    /// Each with the name of its record, in which its positions count from 0.
    features: Vec<(String, Feature)>,
    /// The records that it calls circular.
    rings: Vec<String>,
    /// The FASTA section of a GFF3 file.
    pub(super) sequences: Lines<'a>,
}

/// Whether a file that was given like any other holds features.
pub(super) fn recognise(text: &str, is_alone: bool) -> bool {
    let shortest = if is_alone { 0 } else { SHORTEST_SEQUENCE_IN_BED };
    gff::starts(text) || bed::starts(text) && !is_table_of_sequences(text, shortest)
}

pub(super) fn parse(text: &str) -> Result<FeatureFile<'_>, ReadError> {
    if gff::starts(text) {
        return gff::parse(text);
    }
    match bed::rows(text).next() {
        Some((number, line)) if !bed::is_row(&cells(line)) => Err(Fault::NoFeatureFile.at(number)),
        _ => bed::parse(text),
    }
}

fn significant(lines: Lines<'_>) -> impl Iterator<Item = (usize, &str)> {
    lines.filter(|(_, line)| !is_remark(line))
}
