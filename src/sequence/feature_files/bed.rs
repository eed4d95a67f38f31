//! BED: a record, a start from 0 and an end, then perhaps a name, a strand and blocks.

use super::columns::{bounds, cells, number};
use super::{FeatureFile, LONGEST_FIRST_LINE, significant};
use crate::sequence::draft::Lines;
use crate::sequence::error::{Fault, ReadError};
use crate::sequence::feature::{BED_LINE, Feature};
use crate::sequence::formats::clipped;

/// Without a first row of titles, such as `chrom chromStart chromEnd`.
pub(super) fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let is_titles = |line: &str| {
        line.len() < LONGEST_FIRST_LINE
            && matches!(cells(line)[..], [_, start, _, ..] if start.ends_with("tart") || start == "START")
    };
    let mut rows = significant(Lines::new(text)).peekable();
    rows.next_if(|&(_, line)| is_titles(line));
    rows
}

pub(super) fn is_row(cells: &[&str]) -> bool {
    matches!(cells, [record, start, end, ..]
        if !record.starts_with(['>', '@']) && (number(start).is_ok() || number(end).is_ok()))
}

/// Without tabs it may well be a text, so the record's name must have a letter and the score none.
pub(super) fn starts(text: &str) -> bool {
    rows(text).next().filter(|(_, line)| line.len() < LONGEST_FIRST_LINE).is_some_and(
        |(_, line)| {
            let cells = cells(line);
            let is_like_prose = || {
                !cells[0].contains(char::is_alphabetic)
                    || cells.get(4).is_some_and(|score| score.contains(char::is_alphabetic))
            };
            is_row(&cells)
                && bounds(cells[1], cells[2]).is_ok()
                && (line.contains('\t') || !is_like_prose())
        },
    )
}

pub(super) fn parse(text: &str) -> Result<FeatureFile<'_>, ReadError> {
    let mut file = FeatureFile { format: "BED", ..FeatureFile::default() };
    for (number, line) in rows(text) {
        add(&cells(line), &mut file.features)
            .map_err(|cause| Fault::FeatureLine { format: "BED", cause }.at(number))?;
    }
    Ok(file)
}

fn add(cells: &[&str], features: &mut Vec<(String, Feature)>) -> Result<(), String> {
    let &[record, start, end, ..] = cells else {
        return Err("it needs a record's name, a start and an end".into());
    };
    let (record, (start, end)) = (clipped(record), bounds(start, end)?);
    let name = match cells.get(3) {
        None | Some(&("" | ".")) => format!("{record}:{}-{end}", start.saturating_add(1)),
        Some(name) => clipped(name).into(),
    };
    let is_reverse = cells.get(5) == Some(&"-");
    let mut push = |kind: &str, span| {
        let (kind, name) = (kind.into(), name.clone());
        features
            .push((record.into(), Feature { kind, name, span, is_reverse, ..Feature::default() }));
    };
    push(BED_LINE, start..end);
    let Some(&[count, sizes, offsets]) = cells.get(9..12) else { return Ok(()) };
    // Other tools put columns of their own in this place.
    let Ok(count @ 2..) = number(count) else { return Ok(()) };
    let (sizes, offsets) = (numbers(sizes)?, numbers(offsets)?);
    if sizes.len() != count || offsets.len() != count {
        return Err(format!("it needs a size and a start for each of its {count} blocks"));
    }
    for (size, offset) in sizes.into_iter().zip(offsets) {
        if offset > end - start || size > end - start - offset {
            return Err("a block runs past its end".into());
        }
        push("exon", start + offset..start + offset + size);
    }
    Ok(())
}

fn numbers(list: &str) -> Result<Vec<usize>, String> {
    list.split_terminator(',').map(|it| number(it.trim())).collect()
}
