//! PAF, with the alignment in its `cg` tag.
//!
//! That tag reads the target forward and the query on its own strand, so the first copy is the
//! target. An alignment across an origin is several lines.

use std::io::{self, Write};

use crate::job::Report;

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let input = &*report.input;
    for part in
        report.regions().filter_map(|region| region.alignment).flat_map(|it| it.split(input))
    {
        let [target, query] = part.copies.map(|copy| {
            let record = input.record_at(copy.start);
            let [start, end] = [copy.start, copy.end].map(|it| it - record.span.start);
            format!("{}\t{}\t{start}\t{end}", record.name, record.length())
        });
        let (strand, cigar) = (if part.is_reversed { '-' } else { '+' }, part.cigar);
        let (matches, columns) = (cigar.matches(), cigar.columns());
        let errors = columns - matches;
        writeln!(
            out,
            "{query}\t{strand}\t{target}\t{matches}\t{columns}\t255\tNM:i:{errors}\tcg:Z:{cigar}"
        )?;
    }
    Ok(())
}
