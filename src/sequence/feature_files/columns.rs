//! What the lines of GFF3, GTF and BED have in common.

use crate::sequence::draft::is_comment;
use crate::sequence::wording::shortened;

/// Parted by tabs, or by spaces where the line has no tab.
pub(super) fn cells(line: &str) -> Vec<&str> {
    let line = line.trim();
    if line.contains('\t') {
        line.split('\t').map(|cell| cell.trim().trim_matches('"')).collect()
    } else {
        line.split_whitespace().collect()
    }
}

/// Blank, a comment, or a setting for a genome browser.
pub(super) fn is_remark(line: &str) -> bool {
    let mut words = line.split_whitespace();
    match words.next() {
        Some("track" | "browser") => words.next().is_none_or(|word| number(word).is_err()),
        first => first.is_none() || is_comment(line),
    }
}

pub(super) fn number(cell: &str) -> Result<usize, String> {
    cell.parse().map_err(|_| format!("“{}” should be a whole number", shortened(cell, 30)))
}

/// The start and the end, as they are written.
pub(super) fn bounds(start: &str, end: &str) -> Result<(usize, usize), String> {
    match (number(start)?, number(end)?) {
        (start, end) if end < start => Err(format!("its end, {end}, is before its start, {start}")),
        bounds => Ok(bounds),
    }
}
