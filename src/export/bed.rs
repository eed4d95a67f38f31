//! BED and BEDPE, counted from 0 and half-open.

use std::io::{self, Write};

use crate::job::Report;
use crate::sequence::wording::some_of;
use crate::shape::Place;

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

fn interval(report: &Report, place: &Place) -> String {
    let (record, span) = place.within(&report.input);
    format!("{record}\t{}\t{}", span.start, span.end)
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    for region in report.regions() {
        for (name, place) in region.named_places() {
            writeln!(out, "{}\t{name}\t0\t{}", interval(report, place), place.strand)?;
        }
    }
    Ok(())
}

/// Pairs the first copy with each of the others. The score is a copy's length.
pub(super) fn write_paired(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    for region in report.regions() {
        let copies = region.roots.as_ref().map_or(&region.places[..], |roots| roots);
        let Some((first, others)) = copies.split_first() else { continue };
        for other in others {
            let [here, there] = [first, other].map(|place| interval(report, place));
            writeln!(
                out,
                "{here}\t{there}\t{}\t{}\t{}\t{}",
                region.name,
                first.span.len(),
                first.strand,
                other.strand
            )?;
        }
    }
    Ok(())
}
