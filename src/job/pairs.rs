//! The `pairs` search.

use super::kit::option::{Kind, MIN_LENGTH, NUMBER, OptionSpec, option};
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError, automatic,
    expected, gap_bound,
};
use super::strings::{StringKind, Strings};
use crate::search::Observer;
use crate::search::pairs::{self, GapBounds, Pair, Query};
use crate::sequence::{Alphabet, Input, Orientation, Rings};
use crate::shape::{Alignment, Cell, Column, Entry, Glyph, Region, Sheet};

const OPTIONS: &[OptionSpec] = &[
    MIN_LENGTH,
    option("max-length", "Maximum length", NUMBER, "Longest copy").rare(),
    option(
        "min-gap",
        "Minimum gap",
        Kind::Value("G"),
        "Letters between the copies; below 0, they may overlap",
    ),
    option(
        "max-gap",
        "Maximum gap",
        Kind::Value("G"),
        "A number, or like 10+2*len, where len is a copy's length",
    ),
    option(
        "orientation",
        "Orientation",
        Kind::SomeOf(&["direct", "inverted", "mirror", "complement"]),
        "How the second copy repeats the first",
    )
    .or("direct"),
    option(
        "right-maximal",
        "Right-maximal",
        Kind::Switch,
        "Also list pairs that could grow to the left",
    )
    .rare(),
    option(
        "vocabulary",
        "Vocabulary",
        Kind::Switch,
        "List the distinct repeated strings, not the pairs",
    )
    .rare(),
];

const WORDS: StringKind =
    StringKind { noun: "repeated string", name: "word", term: "repeat_unit", is_probe: false };

pub(crate) struct Pairs {
    min_length: Option<u32>,
    max_length: Option<u32>,
    gap: GapBounds,
    orientations: Vec<Orientation>,
    is_right_maximal: bool,
    is_vocabulary: bool,
}

impl Question for Pairs {
    const ABOUT: About = About {
        name: "pairs",
        title: "Repeated pairs",
        sign: "u ··· u",
        purpose: "Finds two exact copies of a stretch, direct or inverted, a chosen distance apart.",
        example: "genome.fa --min-length 20 --orientation direct,inverted",
        options: OPTIONS,
        records: Records::Any,
        places: Places::SeveralUnless("vocabulary"),
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let bound = |name| {
            let parse = |text| {
                gap_bound::parse(text)
                    .ok_or_else(|| expected(name, "a number or a form like 10+2*len", text))
            };
            fields.given(name).map(parse).transpose()
        };
        let is_listed = |it: &Orientation| fields.list("orientation").any(|name| name == it.name());
        let options = Self {
            min_length: fields.given_number("min-length", 1)?,
            max_length: fields.given_number("max-length", 1)?,
            gap: GapBounds { min: bound("min-gap")?, max: bound("max-gap")? },
            orientations: Orientation::ALL.into_iter().filter(is_listed).collect(),
            is_right_maximal: fields.switch("right-maximal"),
            is_vocabulary: fields.switch("vocabulary"),
        };
        if options.min_length.zip(options.max_length).is_some_and(|(min, max)| min > max) {
            return Err(RunError::in_option(
                "max-length",
                "The maximum length is below the minimum length.",
            ));
        }
        if options
            .gap
            .min
            .zip(options.gap.max)
            .is_some_and(|(min, max)| min.slope == max.slope && min.constant > max.constant)
        {
            return Err(RunError::in_option(
                "max-gap",
                "The maximum gap is below the minimum gap.",
            ));
        }
        if options.is_right_maximal && options.orientations != [Orientation::Direct] {
            return Err(RunError::in_option(
                "right-maximal",
                "Right-maximal pairs are direct only.",
            ));
        }
        Ok(options)
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let Context { input, corpus, limit, method } = context;
        if input.alphabet != Alphabet::Dna
            && self.orientations.iter().any(|it| it.is_complemented())
        {
            let message = format!(
                "Inverted and complement pairs need DNA, and this is {}. Use direct or mirror.",
                input.alphabet.title()
            );
            return Err(RunError::in_option("orientation", message));
        }
        let max_length = self.max_length.unwrap_or(u32::MAX);
        let partners = |length: u32| {
            let (least, most) = self.gap.at(length).into_inner();
            (most - least.max(-i64::from(length)) + 1) as f64
        };
        let min_length = self
            .min_length
            .unwrap_or_else(|| automatic::min_length(input, partners).min(max_length));
        let query = Query {
            min_length,
            max_length,
            gap: self.gap,
            orientations: self.orientations.clone(),
            is_right_maximal: self.is_right_maximal,
            limit,
            method,
        };
        let answer = if self.is_vocabulary {
            let listed = pairs::vocabulary(corpus, &query, observer);
            Answer::new(listed, |rows| Strings { kind: &WORDS, rows, profile: None })
        } else {
            Answer::new(pairs::find(corpus, &query, observer), |rows| Found {
                rows,
                rings: corpus.rings.clone(),
            })
        };
        Ok(answer
            .settling("min-length", min_length)
            .noting(self.min_length.is_none().then(|| automatic::note(input, min_length)))
            .advising(|| self.advice(min_length)))
    }
}

impl Pairs {
    fn advice(&self, min_length: u32) -> String {
        let ideas = [
            (min_length > 1).then(|| format!("a minimum length below {min_length}")),
            self.max_length.map(|_| "no maximum length".into()),
            self.gap.is_bounded().then(|| "wider bounds on the gap".into()),
            (self.orientations.len() == 1).then(|| "another orientation".into()),
        ];
        match ideas.into_iter().flatten().collect::<Vec<String>>().join(", or ") {
            ideas if ideas.is_empty() => {
                "No pair was found: no letter repeats in these orientations.".into()
            }
            ideas => format!("No pair was found. Try {ideas}."),
        }
    }
}

#[derive(Debug)]
struct Found {
    rows: Vec<Pair>,
    rings: Rings,
}

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["record1", "start1", "end1", "record2", "start2", "end2", "length", "gap", "orientation"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().map(|pair| {
            let gap = input.gap(&pair.copies(), &self.rings);
            let rest = [
                pair.length.into(),
                gap.map_or(Cell::Empty, Cell::Number),
                Cell::Name(pair.orientation.name()),
            ];
            pair.copies().into_iter().flat_map(|it| Cell::place(input, it)).chain(rest).collect()
        }))
    }

    fn regions<'a>(&'a self, _: &'a Input) -> Rows<'a, Region> {
        Box::new(self.rows.iter().map(|pair| {
            Region::linked(
                "pair",
                Alignment::exact(pair.copies(), pair.orientation.is_reversed()),
                pair.orientation,
            )
        }))
    }

    fn sheet(&self, _: &Input) -> Sheet {
        use Column::*;
        let entries = self.rows.iter().map(Entry::of_pair).collect();
        Sheet::new(entries, &[Kind, Length, First, Second, Gap, Letters], "pair", "the longest")
            .by_orientation()
    }
}

impl Entry {
    pub(crate) fn of_pair(pair: &Pair) -> Self {
        Entry::new(Glyph::Pair(pair.orientation), pair.length, vec![pair.first, pair.second])
    }
}
