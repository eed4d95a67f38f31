//! The `fixed-gap` search.

use super::kit::option::{Kind, MIN_LENGTH, OptionSpec, option};
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError, automatic,
};
use crate::search::Observer;
use crate::search::fixed_gap::{self, Family, Query};
use crate::sequence::Input;
use crate::sequence::wording::grouped;
use crate::shape::{Cell, Column, Entry, Glyph, Region, Sheet};

const OPTIONS: &[OptionSpec] = &[
    option("gap", "Gap", Kind::Value("R"), "Letters between the copies; 0 puts them side by side")
        .or("0"),
    option(
        "word",
        "Gap word",
        Kind::Value("V"),
        "The very letters between the copies, in place of a gap",
    ),
    MIN_LENGTH,
];

pub(crate) struct FixedGap {
    gap: usize,
    word: Option<String>,
    min_length: Option<u32>,
}

impl Question for FixedGap {
    const ABOUT: About = About {
        name: "fixed-gap",
        title: "Fixed-gap repeats",
        sign: "u[ r ]u",
        purpose: "Finds two copies side by side, or around a spacer of one exact length. Those \
                  that slide along letter by letter are one family.",
        example: "genome.gb --gap 0 --min-length 12 --format bed",
        options: OPTIONS,
        records: Records::Any,
        places: Places::Several,
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let word = fields.verbatim("word");
        let gap = fields.number("gap", 0)? as usize;
        let word_length = word.map(|word| word.chars().count());
        if fields.given("gap").is_some() && word_length.is_some_and(|length| length != gap) {
            return Err(RunError::in_option(
                "word",
                "Give a gap or a gap word: this word has another length than the gap.",
            ));
        }
        Ok(Self {
            gap: word_length.unwrap_or(gap),
            word: word.map(String::from),
            min_length: fields.given_number("min-length", 1)?,
        })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let Context { input, corpus, limit, method } = context;
        let spell =
            |word: &String| word.chars().map(|letter| context.solid_code("word", letter)).collect();
        let word = self.word.as_ref().map(spell).transpose()?;
        let (gap, min_length) =
            (self.gap, self.min_length.unwrap_or_else(|| automatic::min_length(input, |_| 1.0)));
        let listed =
            fixed_gap::find(corpus, &Query { gap, word, min_length, limit, method }, observer);
        let other = if self.word.is_some() { "no gap word" } else { "another gap" };
        Ok(Answer::new(listed, |rows| Found { gap, rows })
            .settling("gap", gap)
            .settling("min-length", min_length)
            .noting(self.min_length.is_none().then(|| automatic::note(input, min_length)))
            .advising(|| match min_length {
                1 => format!("No repeat was found. Try {other}."),
                _ => format!(
                    "No repeat was found. Try a minimum length below {min_length}, or {other}."
                ),
            }))
    }
}

#[derive(Debug)]
struct Found {
    gap: usize,
    rows: Vec<Family>,
}

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["record", "start", "end", "length", "gap", "count"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().map(|it| {
            let place = Cell::place(input, it.start as usize..it.end(self.gap));
            place
                .into_iter()
                .chain([it.length, self.gap as u32, it.count].map(Cell::from))
                .collect()
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        let (gap, term) = (self.gap, if self.gap == 0 { "tandem_repeat" } else { "direct_repeat" });
        Box::new(self.rows.iter().map(move |it| {
            let whole = it.start as usize..it.end(gap);
            with_roots(Region::new("family", term, [whole]), it, gap, input).with("spacer", gap)
        }))
    }

    fn sheet(&self, _: &Input) -> Sheet {
        use Column::*;
        let entries = self.rows.iter().map(|it| Entry::of_family(it, self.gap)).collect();
        sheet_of_families(&self.rows, entries, &[Unit, Start, End, Gap, Count, Letters])
    }
}

pub(super) fn with_roots(region: Region, family: &Family, gap: usize, input: &Input) -> Region {
    let entry = Entry::of_family(family, gap);
    region
        .with_roots([entry.copy(0), entry.copy(1)], input)
        .with("unit", family.length)
        .with("count", family.count)
}

pub(super) fn sheet_of_families(rows: &[Family], entries: Vec<Entry>, columns: &[Column]) -> Sheet {
    let detail = match rows.iter().map(|family| u64::from(family.count)).sum() {
        0 => String::new(),
        1 => "1 occurrence".into(),
        occurrences @ 2u64.. => format!("{} occurrences", grouped(occurrences)),
    };
    Sheet { detail, ..Sheet::new(entries, columns, "family", "") }
}

impl Entry {
    pub(crate) fn of_family(family: &Family, gap: usize) -> Self {
        let Family { start, length, count } = *family;
        Self::new(Glyph::Family { count }, length, vec![start, start + length + gap as u32])
    }
}
