//! The `quasi-squares` search.

use super::fixed_gap::{sheet_of_families, with_roots};
use super::kit::option::MIN_LENGTH;
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError, automatic,
};
use crate::search::Observer;
use crate::search::fixed_gap::{self, Family};
use crate::sequence::Input;
use crate::sequence::wording::{counted, grouped};
use crate::shape::{Cell, Column, Entry, Glyph, Region, Sheet};

pub(crate) struct QuasiSquares {
    min_length: Option<u32>,
}

impl Question for QuasiSquares {
    const ABOUT: About = About {
        name: "quasi-squares",
        title: "Quasi-squares",
        sign: "u ╲ u",
        purpose: "In two aligned sequences, finds stretches of the first that recur right after \
                  themselves in the second.",
        example: "two-records.fa --min-length 4",
        options: &[MIN_LENGTH],
        records: Records::Several,
        places: Places::Several,
        sees_rings: false,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        Ok(Self { min_length: fields.given_number("min-length", 1)? })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let Context { input, limit, .. } = context;
        let need = "Quasi-squares need two records of equal length";
        let [first, second] = &input.records[..] else {
            let count = counted(input.records.len(), "record");
            return Err(RunError::in_input(format!(
                "{need}, and the input has {count}. Give two FASTA records."
            )));
        };
        if first.length() != second.length() {
            let [first, second] =
                [first, second].map(|it| format!("{} has {}", it.name, grouped(it.length())));
            return Err(RunError::in_input(format!(
                "{need}, but {first} letters and {second}. Trim the longer one."
            )));
        }
        let min_length = self.min_length.unwrap_or_else(|| automatic::min_length(input, |_| 1.0));
        let words = [first.span.clone(), second.span.clone()];
        let listed = fixed_gap::quasi_squares(&input.text, words, min_length, limit, observer);
        Ok(Answer::new(listed, |rows| Found { gap: second.span.start - first.span.start, rows })
            .settling("min-length", min_length)
            .noting(self.min_length.is_none().then(|| automatic::note(input, min_length)))
            .advising(|| match min_length {
                1 => "No quasi-square was found. Try the records in the other order.".into(),
                _ => format!("No quasi-square was found. Try a minimum length below {min_length}."),
            }))
    }
}

#[derive(Debug)]
struct Found {
    /// The second root lies this far past the end of the first, in the other record.
    gap: usize,
    rows: Vec<Family>,
}

impl Found {
    fn entry(&self, family: &Family) -> Entry {
        Entry {
            glyph: Glyph::QuasiSquare { count: family.count },
            ..Entry::of_family(family, self.gap)
        }
    }
}

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["start", "length", "count"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().map(|it| {
            [input.local(it.start as usize) as u32, it.length, it.count].map(Cell::from).into()
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        Box::new(self.rows.iter().map(|it| {
            with_roots(
                Region::new("family", "repeat_region", self.entry(it).runs()),
                it,
                self.gap,
                input,
            )
        }))
    }

    fn sheet(&self, _: &Input) -> Sheet {
        use Column::*;
        let entries = self.rows.iter().map(|it| self.entry(it)).collect();
        sheet_of_families(&self.rows, entries, &[Unit, First, Second, Count, Letters])
    }
}
