//! FASTA of the hits, each read on its own strand.

use std::io::{self, Write};

use super::tsv::on_one_line;
use crate::job::Report;
use crate::search::MOST_LETTERS_LISTED;
use crate::sequence::wording::grouped;
use crate::sequence::{Code, complement};
use crate::shape::Cell;

const LINE_LENGTH: usize = 70;

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let input = &*report.input;
    // Motifs that only slide repeat the same long letters, each time in full.
    let letters: u64 =
        report.regions().flat_map(|it| it.places).map(|it| it.span.len() as u64).sum();
    if letters > MOST_LETTERS_LISTED {
        let message = format!(
            "the FASTA would hold {} letters, and its limit is {}. Lower the row limit, or take \
             BED",
            grouped(letters),
            grouped(MOST_LETTERS_LISTED)
        );
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
    }
    for region in report.regions() {
        for (name, place) in region.named_places() {
            let mut codes: Vec<Code> = input.codes(place.span.clone()).collect();
            if place.strand == '-' {
                codes = codes.into_iter().rev().map(complement).collect();
            }
            let [record, start, end] = Cell::place(input, place.span.clone());
            write!(out, ">{name} {record}:{start}-{end}({})", place.strand)?;
            write!(out, "{}", region.remark)?;
            for line in codes.chunks(LINE_LENGTH) {
                let letters: String = line.iter().map(|&code| input.symbol(code)).collect();
                // Text must not pose as a header or a comment.
                let guard = if letters.trim_start().starts_with(['>', ';']) { "\\" } else { "" };
                write!(out, "\n{guard}{}", on_one_line(&letters))?;
            }
            writeln!(out)?;
        }
    }
    Ok(())
}
