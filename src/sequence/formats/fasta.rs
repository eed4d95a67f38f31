//! FASTA: a `>` header, then letters up to the next one.

use crate::sequence::draft::{Draft, Lines};

const PIR_TYPES: [&str; 6] = ["P1;", "F1;", "DL;", "DC;", "RL;", "RC;"];

pub(super) fn is_header(line: &str) -> bool {
    line.trim_start().starts_with('>')
}

pub(super) fn parse(mut lines: Lines<'_>) -> Vec<Draft<'_>> {
    let mut drafts = Vec::new();
    while let Some((_, header)) = lines.next() {
        let header = header.trim_start().trim_start_matches('>');
        // In the PIR variant, a header such as `>P1;name` has its description on the next line.
        let is_pir = PIR_TYPES.iter().any(|kind| header.starts_with(kind));
        let header = match is_pir.then(|| lines.next()).flatten() {
            Some((_, description)) => &format!("{} {description}", &header[3..]),
            None => header,
        };
        drafts.push(Draft::headed(header, lines.take_until(is_header)));
    }
    drafts
}
