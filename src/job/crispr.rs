//! The `crispr` search.

use std::ops::{Range, RangeInclusive};

use super::kit::option::{Kind, NUMBER, OptionSpec, option};
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError, Settings,
};
use crate::search::crispr::{self, Query, SpacedArray};
use crate::search::{Cut, Listed, Observer, Substring};
use crate::sequence::wording::counted;
use crate::sequence::{Alphabet, Input, rings};
use crate::shape::{Cell, Column, Entry, Glyph, Region, Sheet};

const OPTIONS: &[OptionSpec] = &[
    option("min-copies", "Least repeats", NUMBER, "Fewest repeats in an array").or("3"),
    option("min-length", "Shortest repeat", NUMBER, "Least length of the repeat").or("23"),
    option("max-length", "Longest repeat", NUMBER, "Greatest length of the repeat").or("50"),
    option("min-gap", "Shortest spacer", NUMBER, "Least length of a spacer").or("20").rare(),
    option("max-gap", "Longest spacer", NUMBER, "Greatest length of a spacer").or("60").rare(),
    option("spacers", "Spacers", Kind::Switch, "List the spacers, not the arrays"),
];

/// Shorter repeats recur at a spacer's distance by chance all the time.
const SHORTEST_REPEAT: u32 = 10;
/// No repeat or spacer comes near this, and the work grows with it.
const LONGEST_PART: usize = 500;

pub(crate) struct Crispr {
    min_copies: usize,
    lengths: RangeInclusive<usize>,
    gaps: RangeInclusive<usize>,
    lists_spacers: bool,
}

impl Question for Crispr {
    const ABOUT: About = About {
        name: "crispr",
        title: "CRISPR arrays",
        sign: "u·u·u",
        purpose: "Finds rows of near-equal repeats with a different spacer between each two.",
        example: "genome.fa --spacers --format fasta",
        options: OPTIONS,
        records: Records::Any,
        places: Places::SeveralUnless("spacers"),
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let lengths =
            fields.bounds(["min-length", "max-length"], SHORTEST_REPEAT, "repeat length")?;
        let gaps = fields.bounds(["min-gap", "max-gap"], 1, "spacer length")?;
        for (name, bounds) in [("max-length", &lengths), ("max-gap", &gaps)] {
            if *bounds.end() > LONGEST_PART {
                let message = format!(
                    "This takes up to {LONGEST_PART}. For longer ones, use the pairs search."
                );
                return Err(RunError::in_option(name, message));
            }
        }
        let min_copies = fields.number("min-copies", 2)? as usize;
        Ok(Self { min_copies, lengths, gaps, lists_spacers: fields.switch("spacers") })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let Context { input, corpus, limit, .. } = context;
        if input.alphabet != Alphabet::Dna {
            let message =
                format!("CRISPR arrays need DNA, and this is {}.", input.alphabet.title());
            return Err(RunError::in_input(message));
        }
        let Self { min_copies, lists_spacers, .. } = self;
        let arrays = crispr::find(corpus, &self.query(context), observer);
        let answer = if lists_spacers {
            let mut rows = Vec::new();
            for array in &arrays {
                let record = &input.record_at(array.span().start).span;
                rows.extend(array.spacers().map(|spacer| rings::folded(record, spacer)));
            }
            let cut = (rows.len() > limit).then_some(Cut::Rows);
            rows.truncate(limit);
            Answer::new(Listed { rows, cut }, Spacers)
        } else {
            let key = |it: &SpacedArray| (it.span().len() as u32, it.span().start as u64);
            Answer::new(Listed::longest(arrays, limit, key), Arrays)
        };
        let caveat = "Arrays are told by their layout alone, and one whose repeats are all worn can be missed.";
        Ok(answer.noting(Some(caveat.into())).advising(|| {
            let fewer = if min_copies > 2 { "fewer repeats, or " } else { "" };
            format!("No CRISPR array was found. Try {fewer}other lengths of repeat and spacer.")
        }))
    }
}

impl Crispr {
    fn query(self, Context { method, .. }: Context) -> Query {
        Query { min_copies: self.min_copies, lengths: self.lengths, gaps: self.gaps, method }
    }
}

/// Where the arrays lie under the default options, in order.
pub(super) fn usual_spans(
    context: Context,
    observer: &mut impl Observer,
) -> Result<Vec<Range<usize>>, RunError> {
    if context.input.alphabet != Alphabet::Dna {
        return Ok(Vec::new());
    }
    let query = Settings::new().read::<Crispr>()?.query(context);
    let arrays = observer.aside(|observer| crispr::find(context.corpus, &query, observer));
    Ok(arrays.iter().map(SpacedArray::span).collect())
}

#[derive(Debug)]
struct Arrays(Vec<SpacedArray>);

fn entry(array: &SpacedArray) -> Entry {
    Entry::new(
        Glyph::Spaced {
            repeat: array.repeat.clone().into(),
            ends: array.copies.iter().map(|copy| copy.end as u32).collect(),
        },
        array.repeat.len() as u32,
        array.copies.iter().map(|copy| copy.start as u32).collect(),
    )
}

impl Findings for Arrays {
    fn row_count(&self) -> usize {
        self.0.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["record", "start", "end", "copies", "repeat"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.0.iter().map(|array| {
            let rest =
                [(array.copies.len() as u32).into(), Cell::Letters(input.spelled(&array.repeat))];
            Cell::place(input, array.span()).into_iter().chain(rest).collect()
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        Box::new(self.0.iter().map(|array| {
            let roots = [0, 1].map(|copy| array.copies[copy].clone());
            Region::new("crispr", "CRISPR", [array.span()])
                .with_roots(roots, input)
                .with("copies", array.copies.len())
                .with("repeat", input.spelled(&array.repeat))
        }))
    }

    fn sheet(&self, _: &Input) -> Sheet {
        use Column::*;
        let spacers: usize = self.0.iter().map(|array| array.copies.len() - 1).sum();
        let entries = self.0.iter().map(entry).collect();
        Sheet {
            detail: if spacers > 0 { counted(spacers, "spacer") } else { String::new() },
            also_as_fasta: (spacers > 0).then(|| ("Spacers as FASTA".into(), "spacers".into())),
            ..Sheet::new(entries, &[Start, End, Copies, Unit, Letters], "CRISPR array", "")
        }
    }
}

/// In order of position, which is the order in which they were acquired or its reverse.
#[derive(Debug)]
struct Spacers(Vec<Range<usize>>);

impl Findings for Spacers {
    fn row_count(&self) -> usize {
        self.0.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["record", "start", "end", "sequence"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.0.iter().map(|span| {
            let letters = Cell::Letters(input.letters(span.clone()));
            Cell::place(input, span.clone()).into_iter().chain([letters]).collect()
        }))
    }

    fn regions<'a>(&'a self, _: &'a Input) -> Rows<'a, Region> {
        Box::new(
            self.0.iter().map(|span| Region::new("spacer", "biological_region", [span.clone()])),
        )
    }

    fn sheet(&self, _: &Input) -> Sheet {
        use Column::*;
        let entry = |span: &Range<usize>| {
            Entry::single(
                Substring { start: span.start as u32, length: span.len() as u32 },
                Glyph::Word,
            )
        };
        Sheet::new(
            self.0.iter().map(entry).collect(),
            &[Start, End, Length, Letters],
            "spacer",
            "the first",
        )
    }
}
