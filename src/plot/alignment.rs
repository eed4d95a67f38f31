//! The copies of one entry under each other, letter by letter.

use std::ops::Range;

use super::visible;
use crate::search::probes::Hit;
use crate::sequence::{Code, Input, matches};
use crate::shape::{Entry, Glyph};
use crate::sorting::SortCompactly;

/// The letters shown on each side of the copies.
const CONTEXT: isize = 5;
/// A long part shows this many letters at each end.
const AT_EACH_END: isize = 18;
pub(crate) const MOST_COPIES: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    Context,
    Solid,
    Block,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Column {
    /// One letter for each copy, or none beyond its record's end.
    Letters { part: Part, letters: Vec<Option<char>>, is_match: bool },
    /// This many columns are left out.
    Omitted(usize),
}

/// The stretches of a copy, counted from its start. `split` picks one motif of a group.
fn parts(entry: &Entry, split: usize) -> Vec<(Part, Range<isize>)> {
    let length = entry.run(0).len() as isize;
    match &entry.glyph {
        Glyph::Motifs { gap, splits } => {
            let (left, gap) = (splits[split.min(splits.len() - 1)].1 as isize, *gap as isize);
            vec![
                (Part::Solid, 0..left),
                (Part::Block, left..left + gap),
                (Part::Solid, left + gap..length),
            ]
        }
        _ => vec![(Part::Solid, 0..length)],
    }
}

/// A second copy is turned to read like the first.
fn letter(entry: &Entry, input: &Input, copy: usize, offset: isize) -> Option<Code> {
    let (run, orientation) = (entry.run(copy), entry.orientation());
    let is_turned = copy > 0;
    let offset = if is_turned && orientation.is_reversed() {
        run.len() as isize - 1 - offset
    } else {
        offset
    };
    let (record, position) = (&input.record_at(run.start).span, run.start as isize + offset);
    let position = if entry.rings[copy.min(1)].is_empty() {
        usize::try_from(position).ok().filter(|it| record.contains(it))?
    } else {
        record.start + (position - record.start as isize).rem_euclid(record.len() as isize) as usize
    };
    let code = input.text.at(position);
    Some(if is_turned { orientation.image(code) } else { code })
}

fn column(part: Part, codes: &[Option<Code>], input: &Input) -> Column {
    let is_match = codes.iter().all(|&code| code.zip(codes[0]).is_some_and(|(a, b)| matches(a, b)));
    Column::Letters {
        part,
        letters: codes.iter().map(|code| code.map(|it| visible(input.symbol(it)))).collect(),
        is_match,
    }
}

pub(crate) fn of_copies(entry: &Entry, input: &Input, split: usize) -> Vec<Column> {
    let length = entry.run(0).len() as isize;
    let stretches = [(Part::Context, -CONTEXT..0)]
        .into_iter()
        .chain(parts(entry, split))
        .chain([(Part::Context, length..length + CONTEXT)]);
    let mut columns = Vec::new();
    for (part, offsets) in stretches {
        let at = |offset| {
            let codes: Vec<_> = (0..entry.starts.len().min(MOST_COPIES))
                .map(|copy| letter(entry, input, copy, offset))
                .collect();
            codes.iter().any(Option::is_some).then(|| column(part, &codes, input))
        };
        let middle = offsets.start + AT_EACH_END..offsets.end - AT_EACH_END;
        if middle.len() > AT_EACH_END as usize {
            columns.extend((offsets.start..middle.start).filter_map(at));
            columns.push(Column::Omitted(middle.len()));
            columns.extend((middle.end..offsets.end).filter_map(at));
        } else {
            columns.extend(offsets.filter_map(at));
        }
    }
    columns
}

/// A probe over its closest hit. Of a long run of matches, only the ends are shown.
pub(crate) fn of_hit(hit: &Hit, input: &Input) -> Vec<Column> {
    let all: Vec<Column> =
        hit.columns.iter().map(|&(a, b)| column(Part::Solid, &[a, b], input)).collect();
    let is_match = |column: &Column| matches!(column, Column::Letters { is_match: true, .. });
    let run_lengths: Vec<usize> =
        all.chunk_by(|a, b| is_match(a) && is_match(b)).map(<[_]>::len).collect();
    let (mut all, kept) = (all.into_iter(), AT_EACH_END as usize);
    let mut columns = Vec::new();
    for length in run_lengths {
        let mut run: Vec<Column> = all.by_ref().take(length).collect();
        if length > 3 * kept {
            run.splice(kept..length - kept, [Column::Omitted(length - 2 * kept)]);
        }
        columns.append(&mut run);
    }
    columns
}

/// For the left flank, the center and the right flank of one occurrence: the letters of the first
/// occurrence that are other letters there.
pub(crate) fn renamings(
    entry: &Entry,
    input: &Input,
    split: usize,
    copy: usize,
) -> Vec<Vec<(char, char)>> {
    let symbol = |copy: usize, offset: isize| {
        visible(input.symbol(input.text.at(entry.starts[copy] as usize + offset as usize)))
    };
    let changes = |offsets: Range<isize>| {
        let pairs = offsets.map(|it| (symbol(0, it), symbol(copy, it)));
        let mut changes: Vec<_> = pairs.filter(|(a, b)| a != b).collect();
        changes.sort_compactly(Ord::cmp);
        changes.dedup();
        changes
    };
    parts(entry, split).into_iter().map(|(_, offsets)| changes(offsets)).collect()
}
