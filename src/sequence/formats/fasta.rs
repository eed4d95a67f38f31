//! FASTA: a `>` header, then letters up to the next one.

use crate::sequence::draft::{Draft, Lines};

pub(super) fn is_header(line: &str) -> bool {
    line.trim_start().starts_with('>')
}

pub(super) fn parse(mut lines: Lines<'_>) -> Vec<Draft<'_>> {
    let mut drafts = Vec::new();
    while let Some((_, header)) = lines.next() {
        let header = header.trim_start().trim_start_matches('>');
        drafts.push(Draft::headed(header, lines.take_until(is_header)));
    }
    drafts
}
