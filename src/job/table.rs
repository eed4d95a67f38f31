//! Findings as columns and rows, in positions that count from 1 and include their end.

use std::fmt;

use super::report::Findings;
use crate::search::Substring;
use crate::sequence::Input;

pub(crate) enum Cell<'a> {
    Number(i64),
    Name(&'a str),
    Letters(String),
    Empty,
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Name(text) => text.fmt(out),
            Self::Letters(text) => text.fmt(out),
            Self::Empty => Ok(()),
        }
    }
}

pub(crate) fn columns(findings: &Findings) -> &'static [&'static str] {
    match findings {
        Findings::Pairs(_) => &[
            "record1",
            "start1",
            "end1",
            "record2",
            "start2",
            "end2",
            "length",
            "gap",
            "orientation",
        ],
        Findings::Vocabulary(_) => &["length", "sequence"],
        Findings::Families { .. } => &["record", "start", "end", "length", "gap", "count"],
        Findings::QuasiSquares { .. } => &["start", "length", "count"],
        Findings::Motifs { .. } => &["motif", "record", "start", "end", "left", "gap", "right"],
        Findings::Probes { .. } | Findings::Common { .. } => {
            &["record", "start", "end", "length", "sequence"]
        }
    }
}

pub(crate) fn rows<'a>(
    input: &'a Input,
    findings: &'a Findings,
) -> Box<dyn Iterator<Item = Vec<Cell<'a>>> + 'a> {
    let number = |number: u32| Cell::Number(number.into());
    let place = move |start: u32, length: usize| {
        let first = input.local(start as usize) as i64;
        [
            Cell::Name(&input.record_at(start as usize).name),
            Cell::Number(first),
            Cell::Number(first + length as i64 - 1),
        ]
    };
    let spelled =
        move |it: &Substring| [number(it.length), Cell::Letters(input.letters(it.span()))];
    match findings {
        Findings::Pairs(rows) => Box::new(rows.iter().map(move |pair| {
            let gap = input.gap(pair.first as usize, pair.second as usize, pair.length as usize);
            let rest = [
                number(pair.length),
                gap.map_or(Cell::Empty, Cell::Number),
                Cell::Name(pair.orientation.name()),
            ];
            let copies = [pair.first, pair.second].map(|start| place(start, pair.length as usize));
            copies.into_iter().flatten().chain(rest).collect()
        })),
        Findings::Vocabulary(rows) => Box::new(rows.iter().map(move |word| spelled(word).into())),
        &Findings::Families { gap, ref rows } => Box::new(rows.iter().map(move |it| {
            let rest = [it.length, gap as u32, it.count].map(number);
            place(it.start, it.end(gap) - it.start as usize).into_iter().chain(rest).collect()
        })),
        Findings::QuasiSquares { rows, .. } => Box::new(rows.iter().map(move |it| {
            [input.local(it.start as usize) as u32, it.length, it.count].map(number).into()
        })),
        &Findings::Motifs { gap, ref rows } => {
            Box::new(rows.iter().zip(1..).flat_map(move |(motif, index)| {
                motif.starts.iter().map(move |&start| {
                    let parts = [motif.left, gap as u32, motif.right];
                    let place = place(start, parts.iter().sum::<u32>() as usize);
                    [number(index)].into_iter().chain(place).chain(parts.map(number)).collect()
                })
            }))
        }
        Findings::Probes { rows, .. } | Findings::Common { rows, .. } => {
            Box::new(rows.iter().map(move |it| {
                place(it.start, it.length as usize).into_iter().chain(spelled(it)).collect()
            }))
        }
    }
}
