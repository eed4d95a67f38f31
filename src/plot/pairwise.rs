//! The whole alignment of two copies, gaps included, as blocks of text.

use super::stack::{Line, Mark};
use super::visible;
use crate::search::align::Op;
use crate::sequence::Input;
use crate::sequence::wording::grouped;
use crate::shape::Entry;

/// A longer alignment comes in pages, so that it is quick to lay out.
pub(crate) const COLUMNS_ON_A_PAGE: usize = 12_000;

/// Two lines for each `width` columns of one page, and an empty one between blocks.
pub(crate) fn lines(entry: &Entry, input: &Input, page: usize, width: usize) -> Vec<Line> {
    let (alignment, orientation) = (entry.alignment(), entry.orientation());
    let ops = alignment
        .cigar
        .runs()
        .iter()
        .flat_map(|&(op, count)| std::iter::repeat_n(op, count as usize));
    let mut done = [0; 2];
    let mut ops = ops.map(|op| {
        let before = done;
        done = [0, 1].map(|copy| done[copy] + op.takes()[copy]);
        (op, before)
    });
    let columns: Vec<_> =
        ops.by_ref().skip(page * COLUMNS_ON_A_PAGE).take(COLUMNS_ON_A_PAGE).collect();
    let position = |copy: usize, offset: usize| {
        let offset = offset.min(alignment.copies[copy].len() - 1);
        entry.split(copy, alignment.letters(copy, offset..offset + 1))[0].start
    };
    let line = |block: &[(Op, [usize; 2])], copy: usize| {
        let letters = block.iter().map(|&(op, before)| {
            let code = input.text.at(position(copy, before[copy]));
            let letter =
                visible(input.symbol(if copy == 1 { orientation.image(code) } else { code }));
            (
                if op == Op::Same { Mark::Same } else { Mark::Differs },
                if op.takes()[copy] > 0 { letter } else { '-' },
            )
        });
        Line::new(grouped(input.local(position(copy, block[0].1[copy]))), letters)
    };
    let mut lines: Vec<Line> =
        columns.chunks(width).flat_map(|it| [line(it, 0), line(it, 1), Line::default()]).collect();
    lines.pop();
    lines
}
