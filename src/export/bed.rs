//! BED and BEDPE, counted from 0 and half-open.

use std::io::{self, Write};
use std::ops::Range;

use crate::job::Report;
use crate::sequence::Input;
use crate::sequence::wording::some_of;
use crate::shape::Alignment;

/// bedtools and genome browsers take a line that starts like this for a header.
const HEADER_WORDS: [&str; 3] = ["track", "browser", "#"];

/// Names the records whose lines other tools would skip in silence.
pub(super) fn warning(report: &Report) -> Option<String> {
    let is_hidden = |name: &str| {
        let starts_with =
            |word: &&str| name.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
        HEADER_WORDS.iter().any(starts_with)
    };
    let records = report.input.records.iter().filter(|record| is_hidden(&record.name));
    let names: Vec<String> = records.map(|record| record.name.clone()).collect();
    (!names.is_empty()).then(|| {
        format!(
            "bedtools skips BED lines that start with track, browser or #, and so those of {}. \
             Rename such records first.",
            some_of(&names)
        )
    })
}

fn interval(input: &Input, span: &Range<usize>) -> String {
    let record = input.record_at(span.start);
    format!("{}\t{}\t{}", record.name, span.start - record.span.start, span.end - record.span.start)
}

/// A stretch across the origin is two lines of one name.
pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let input = &*report.input;
    for region in report.regions() {
        for (name, place) in region.named_places() {
            let pieces = input.pieces(place.span.clone());
            for piece in pieces.iter().filter(|piece| !piece.is_empty()) {
                writeln!(out, "{}\t{name}\t0\t{}", interval(input, piece), place.strand)?;
            }
        }
    }
    Ok(())
}

/// Pairs the first copy with each of the others. The score is the first copy's length.
pub(super) fn write_paired(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let input = &*report.input;
    for region in report.regions() {
        let copies = region.roots.as_ref().map_or(&region.places[..], |roots| roots);
        let Some((first, others)) = copies.split_first() else { continue };
        for other in others {
            let alignment = region.alignment.clone().unwrap_or_else(|| {
                Alignment::exact([first.span.clone(), other.span.clone()], false)
            });
            for part in alignment.split(input) {
                let [here, there] = part.copies.each_ref().map(|it| interval(input, it));
                let (name, score) = (&region.name, first.span.len());
                writeln!(
                    out,
                    "{here}\t{there}\t{name}\t{score}\t{}\t{}",
                    first.strand, other.strand
                )?;
            }
        }
    }
    Ok(())
}
