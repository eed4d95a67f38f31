//! The `duplications` search.

use super::arrays::Arrays;
use super::kit::option::{Kind, NOTHING, NUMBER, OptionSpec, option};
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError, Settings,
    automatic,
};
use crate::search::Observer;
use crate::search::duplications::{self, Duplication, Query};
use crate::search::pairs::GapBounds;
use crate::sequence::wording::grouped;
use crate::sequence::{Alphabet, Input, Orientation};
use crate::shape::{Alignment, Cell, Column, Entry, Glyph, Likeness, Region, Sheet, in_units};

const OPTIONS: &[OptionSpec] = &[
    option("min-length", "Minimum length", NUMBER, "Fewest columns of the alignment").or("200"),
    option(
        "min-identity",
        "Least identity",
        Kind::Value("P"),
        "The percentage of columns that match, from 70",
    )
    .or("85"),
    option(
        "orientation",
        "Orientation",
        Kind::SomeOf(&["direct", "inverted"]),
        "How the second copy repeats the first; for DNA, both if left out",
    ),
    option(
        "min-gap",
        "Minimum gap",
        NUMBER,
        "Letters between the copies; below 0, they may overlap",
    )
    .rare(),
    option("max-gap", "Maximum gap", NUMBER, "Letters between the copies").rare(),
    option(
        "outside",
        "Leave out",
        Kind::SomeOf(&["arrays", NOTHING]),
        "Leave out the copies within tandem and CRISPR arrays",
    )
    .rare(),
];

/// Below this, extending an alignment no longer pays.
const LEAST_IDENTITY: u32 = 70;

pub(crate) struct Duplications {
    min_length: usize,
    min_identity: f64,
    orientations: Vec<Orientation>,
    gap: GapBounds,
    avoids_arrays: bool,
}

impl Question for Duplications {
    const ABOUT: About = About {
        name: "duplications",
        title: "Duplications",
        sign: "u ≈≈≈ u",
        purpose: "Finds long copies that have drifted apart, such as gene copies and transposons, \
                  and aligns them.",
        example: "genome.fa --min-identity 90 --format paf",
        options: OPTIONS,
        records: Records::Any,
        places: Places::Aligned,
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        Ok(Self {
            min_length: fields.number("min-length", 1)? as usize,
            min_identity: fields.percentage("min-identity", LEAST_IDENTITY)?,
            orientations: fields.orientations(),
            gap: fields.gap_bounds()?,
            avoids_arrays: fields.list("outside").any(|it| it == "arrays"),
        })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        context.check_orientations(&self.orientations)?;
        let arrays = self.avoids_arrays.then(|| Arrays::find(context, observer)).transpose()?;
        let query @ Query { seed_length, .. } = &self.query(context);
        let names = query.orientations.iter().map(|it| it.name()).collect::<Vec<_>>().join(",");
        let mut found = duplications::find(context.corpus, query, observer);
        if let Some(arrays) = arrays {
            found.listed.rows.retain(|row| !arrays.hold(&row.copies, context.input));
        }
        let crowd = if found.seed_length > *seed_length {
            "This input has too many repeats to follow them all. "
        } else {
            ""
        };
        let caveat = format!(
            "{crowd}Every alignment is true, but copies that nowhere share {} letters in a row can be missed.",
            grouped(found.seed_length)
        );
        Ok(Answer::new(found.listed, Found).settling("orientation", names).noting(Some(caveat)).advising(|| {
            "No duplication was found. Try a lower minimum length or identity, or repeated pairs for short copies.".into()
        }))
    }
}

impl Duplications {
    pub(super) fn query(self, Context { input, limit, method, .. }: Context) -> Query {
        let Self { min_length, min_identity, mut orientations, gap, .. } = self;
        if orientations.is_empty() {
            orientations =
                Orientation::ALL[..if input.alphabet == Alphabet::Dna { 2 } else { 1 }].into();
        }
        let mut seed_length = seed_length(input).min(min_length as u32);
        if input.letter_count() > automatic::CHROMOSOME_LETTERS {
            // Short seeds would mostly be those of transposons that are too short to list.
            seed_length = seed_length.max((min_length as u32 / 25).min(40));
        }
        Query { min_length, min_identity, gap, orientations, seed_length, limit, method }
    }

    /// For a first look, with its minimum length.
    pub(super) fn usual(input: &Input) -> (Settings, u32) {
        let (length, identity) = match input.alphabet {
            _ if input.letter_count() > automatic::GENOME_LETTERS => (1000, 90),
            Alphabet::Dna | Alphabet::Text => (200, 85),
            Alphabet::Protein => (50, 70),
        };
        (Settings::new().with("min-length", length).with("min-identity", identity), length)
    }
}

/// The length at which chance gives only some hundred seeds, or in a short input next to none.
fn seed_length(input: &Input) -> u32 {
    automatic::min_length(input, |_| input.letter_count() as f64 / 150.0)
        .max(automatic::min_length(input, |_| 200.0))
        .max(3)
}

#[derive(Debug)]
struct Found(Vec<Duplication>);

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.0.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &[
            "record1",
            "start1",
            "end1",
            "record2",
            "start2",
            "end2",
            "length",
            "identity",
            "orientation",
            "cigar",
        ]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.0.iter().map(|Duplication { copies, orientation, cigar }| {
            let rest = [
                (cigar.columns() as u32).into(),
                Cell::tenths(cigar.identity()),
                Cell::Name(orientation.name()),
                Cell::Letters(cigar.to_string()),
            ];
            copies.iter().flat_map(|copy| Cell::place(input, copy.clone())).chain(rest).collect()
        }))
    }

    fn regions<'a>(&'a self, _: &'a Input) -> Rows<'a, Region> {
        Box::new(self.0.iter().cloned().map(|Duplication { copies, orientation, cigar }| {
            let identity = Cell::tenths(cigar.identity());
            let alignment = Alignment { copies, is_reversed: orientation.is_reversed(), cigar };
            Region::linked("duplication", alignment, orientation).with("identity", identity)
        }))
    }

    fn sheet(&self, input: &Input) -> Sheet {
        use Column::*;
        let entry = |Duplication { copies, orientation, cigar }: &Duplication| {
            let starts = copies.iter().map(|copy| copy.start as u32).collect();
            let entry = Entry::new(Glyph::Pair(*orientation), copies[0].len() as u32, starts);
            Entry { likeness: Some(Likeness::new(cigar.clone(), None)), ..entry }
        };
        let detail = self.0.first().map(|Duplication { orientation, cigar, .. }| {
            let which = if self.0.len() > 1 { "the longest is " } else { "" };
            let likeness = match cigar.runs() {
                [_] => "identical".into(),
                _ => format!("{}% identical", Cell::tenths(cigar.identity())),
            };
            format!(
                "{which}{}, {}, {likeness}",
                orientation.name(),
                in_units(cigar.columns(), input)
            )
        });
        let columns = [Kind, Length, Identity, First, Second, Gap, Letters];
        Sheet {
            detail: detail.unwrap_or_default(),
            ..Sheet::new(self.0.iter().map(entry).collect(), &columns, "duplication", "")
        }
    }
}
