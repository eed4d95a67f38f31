//! FASTA: a `>` header, then letters up to the next one.

use super::pir;
use crate::sequence::draft::{Draft, Lines};

pub(super) fn is_header(line: &str) -> bool {
    line.trim_start().starts_with('>')
}

pub(super) fn parse<'a>(mut lines: Lines<'a>, notes: &mut Vec<String>) -> Vec<Draft<'a>> {
    let mut drafts = Vec::new();
    let mut doubt = None;
    while let Some((_, header)) = lines.next() {
        let header = header.trim_start().trim_start_matches('>');
        let body = lines.take_until(is_header);
        drafts.push(
            pir::parse(header, body, &mut doubt).unwrap_or_else(|| Draft::headed(header, body)),
        );
    }
    notes.extend(doubt);
    drafts
}
