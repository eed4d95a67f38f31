//! BED and BEDPE, counted from 0 and half-open.

use std::io::{self, Write};

use crate::job::Report;
use crate::shape::Place;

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
