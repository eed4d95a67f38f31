//! The `tandem` search.

use std::ops::RangeInclusive;

use super::crispr;
use super::kit::option::{AUTOMATIC, Kind, NOTHING, NUMBER, OptionSpec, option};
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError, Settings,
    automatic, expected,
};
use crate::search::Observer;
use crate::search::tandem::{self, Array, LONGEST_IMPERFECT_PERIOD, Query};
use crate::sequence::wording::grouped;
use crate::sequence::{Alphabet, Input};
use crate::shape::{Cell, Column, Entry, Glyph, Region, Sheet};

const OPTIONS: &[OptionSpec] = &[
    option("min-period", "Shortest unit", NUMBER, "Least length of the repeated unit").rare(),
    option(
        "max-period",
        "Longest unit",
        NUMBER,
        "Greatest length of the repeated unit; 6 gives microsatellites",
    ),
    option(
        "min-copies",
        "Least copies",
        Kind::Value("LIST"),
        "For units of 1, 2, 3 … letters; the last number holds for all longer units",
    )
    .blank(AUTOMATIC),
    option(
        "min-identity",
        "Least identity",
        Kind::Value("P"),
        "Below 100%, copies may differ from their unit; try 80",
    )
    .or("100"),
    option("min-length", "Minimum length", NUMBER, "Shortest array").rare(),
    option(
        "prefer-exact",
        "Prefer exact runs",
        Kind::Switch,
        "List an array with errors only if it has 50 letters and is much more than one exact run",
    )
    .rare(),
    option(
        "outside",
        "Leave out",
        Kind::SomeOf(&["crispr", NOTHING]),
        "Leave out the arrays that are CRISPR arrays, which pass for worn ones",
    )
    .rare(),
];

/// The first six are the thresholds that organelle studies give MISA (Thiel et al. 2003).
const COPIES_IN_DNA: [u32; 10] = [10, 5, 4, 3, 3, 3, 3, 3, 3, 2];
/// Unrelated DNA comes close to this under a unit of its own.
const LEAST_IDENTITY: u32 = 70;

pub(crate) struct Tandem {
    periods: RangeInclusive<usize>,
    min_length: usize,
    min_copies: Option<Vec<u32>>,
    min_identity: f64,
    prefers_exact: bool,
    avoids_crispr: bool,
}

impl Question for Tandem {
    const ABOUT: About = About {
        name: "tandem",
        title: "Tandem repeats",
        sign: "(u)×n",
        purpose: "Finds each stretch that repeats one unit over and over, such as (CAG)×21, and \
                  counts its copies.",
        example: "chloroplast.gb --max-period 6",
        options: OPTIONS,
        records: Records::Any,
        places: Places::Several,
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let copies = |text| {
            let numbers = fields.list("min-copies").map(|it| it.parse().ok().filter(|&it| it >= 2));
            numbers.collect::<Option<_>>().ok_or_else(|| {
                expected("min-copies", "whole numbers from 2 up, like 10,5,4,3", text)
            })
        };
        Ok(Self {
            periods: fields.bounds(["min-period", "max-period"], 1, "unit length")?,
            min_length: fields.given_number("min-length", 1)?.unwrap_or(1) as usize,
            min_copies: fields.given("min-copies").map(copies).transpose()?,
            min_identity: fields.percentage("min-identity", LEAST_IDENTITY)?,
            prefers_exact: fields.switch("prefer-exact"),
            avoids_crispr: fields.list("outside").any(|it| it == "crispr"),
        })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let spaced =
            if self.avoids_crispr { crispr::usual_spans(context, observer)? } else { Vec::new() };
        let (is_chosen, query) = (self.min_copies.is_none(), self.query(context));
        let written = query.min_copies.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
        let mut listed = tandem::find(context.corpus, &query, observer);
        listed.rows.retain(|array| {
            let middle = (array.start + array.length / 2) as usize;
            let around = spaced.get(spaced.partition_point(|span| span.end <= middle));
            array.errors == 0 || !around.is_some_and(|span| span.contains(&middle))
        });
        Ok(Answer::new(listed, Found)
            .noting(
                is_chosen
                    .then(|| format!("Least copies {written}, for units of 1, 2, 3 … letters.")),
            )
            .noting((query.min_identity < 100.0).then(|| caveat(&query)))
            .settling("min-copies", written)
            .advising(|| advice(&query)))
    }
}

impl Tandem {
    pub(super) fn query(self, Context { input, limit, method, .. }: Context) -> Query {
        let Self { periods, min_length, min_copies, min_identity, prefers_exact, .. } = self;
        let min_copies = min_copies.unwrap_or_else(|| copies_for(input));
        let is_exact = min_identity >= 100.0;
        let chance = if is_exact { 0.0 } else { automatic::tempered_match_chance(input) };
        Query {
            periods,
            min_length,
            min_copies,
            min_identity,
            prefers_exact,
            chance,
            limit,
            method,
        }
    }

    /// For a first look. In a whole genome, the shortest microsatellites come by chance.
    pub(super) fn usual(input: &Input) -> Settings {
        let mut settings = Settings::new();
        if input.alphabet != Alphabet::Text {
            settings = settings
                .with("min-identity", 80)
                .with("prefer-exact", true)
                .with("max-period", 500);
        }
        if input.letter_count() > automatic::GENOME_LETTERS {
            settings = settings.with("min-length", automatic::min_length(input, |_| 1.0) + 7);
        }
        settings
    }
}

/// For protein and text, enough copies that a chance run is rarer than one in the input.
fn copies_for(input: &Input) -> Vec<u32> {
    if input.letter_count() <= automatic::CLASSROOM_LETTERS {
        return vec![2];
    } else if input.alphabet == Alphabet::Dna {
        return COPIES_IN_DNA.into();
    }
    let matching = automatic::min_length(input, |_| 1.0) + 1;
    (1..=matching).map(|period| 1 + matching.div_ceil(period)).collect()
}

fn caveat(query: &Query) -> String {
    let longer = if *query.periods.end() > LONGEST_IMPERFECT_PERIOD {
        format!(
            " Units above {} letters are found only if exact.",
            grouped(LONGEST_IMPERFECT_PERIOD)
        )
    } else {
        String::new()
    };
    format!("Every identity is exact, but an array whose copies differ much can be missed.{longer}")
}

fn advice(query: &Query) -> String {
    let ideas = [
        (query.min_copies.iter().any(|&copies| copies > 2), "fewer copies"),
        (query.min_length > 1, "a lower minimum length"),
        (*query.periods.start() > 1 || *query.periods.end() < 1000, "other unit lengths"),
        (query.min_identity > 80.0, "an identity of 80%"),
    ];
    let ideas: Vec<&str> = ideas.iter().filter(|idea| idea.0).map(|idea| idea.1).collect();
    let way_out =
        if ideas.is_empty() { String::new() } else { format!(" Try {}.", ideas.join(", or ")) };
    format!("No tandem repeat was found.{way_out}")
}

#[derive(Debug)]
struct Found(Vec<Array>);

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.0.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["record", "start", "end", "length", "period", "copies", "identity", "unit", "class"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.0.iter().map(|array| {
            let unit = array.unit(&input.text);
            let class = tandem::class(&unit, input.alphabet == Alphabet::Dna);
            Cell::place(input, array.span())
                .into_iter()
                .chain([array.length, array.period, array.copies()].map(Cell::from))
                .chain([Cell::tenths(array.identity())])
                .chain([unit, class].map(|codes| Cell::Letters(input.spelled(&codes))))
                .collect()
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        Box::new(self.0.iter().map(|array| {
            let (start, period) = (array.start as usize, array.period as usize);
            let roots = [start, start + period].map(|it| it..it + period);
            let remark = format!(" period={period} copies={}", array.copies());
            Region { remark, ..Region::new("tandem", "tandem_repeat", [array.span()]) }
                .with_roots(roots, input)
                .with("period", period)
                .with("copies", array.copies())
                .with("identity", Cell::tenths(array.identity()))
                .with("unit", input.spelled(&array.unit(&input.text)))
        }))
    }

    fn sheet(&self, input: &Input) -> Sheet {
        use Column::*;
        let entry = |array: &Array| {
            Entry::new(Glyph::Array(array.clone()), array.length, vec![array.start])
        };
        let columns: &[Column] = if self.0.iter().all(|array| array.errors == 0) {
            &[Repeat, Start, End, Length, Unit, Copies, Class]
        } else {
            &[Repeat, Start, End, Length, Unit, Copies, Identity, Class]
        };
        let sheet = Sheet::new(self.0.iter().map(entry).collect(), columns, "tandem repeat", "");
        let which = if self.0.len() > 1 { "the longest is " } else { "" };
        let detail = sheet.entries.first().map(|it| format!("{which}{}", it.formula(input)));
        Sheet { detail: detail.unwrap_or_default(), ..sheet }
    }
}
