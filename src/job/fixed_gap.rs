//! The `fixed-gap` and `quasi-squares` searches.

use super::automatic;
use super::error::RunError;
use super::report::{Findings, Outcome};
use super::searcher::Context;
use super::settings::Fields;
use crate::search::Observer;
use crate::search::fixed_gap::{self, Query};
use crate::sequence::wording::{counted, grouped};

pub(crate) struct Options {
    gap: usize,
    word: Option<String>,
    min_length: Option<u32>,
}

impl Options {
    pub(super) fn read(fields: Fields) -> Result<Self, RunError> {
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

    pub(super) fn run(
        self,
        context: Context,
        observer: &mut impl Observer,
    ) -> Result<Outcome, RunError> {
        let Context { input, corpus, request, limit, method } = context;
        let spell =
            |word: &String| word.chars().map(|letter| context.solid_code("word", letter)).collect();
        let word = self.word.as_ref().map(spell).transpose()?;
        let (gap, min_length) =
            (self.gap, self.min_length.unwrap_or_else(|| automatic::min_length(input, |_| 1.0)));
        let listed =
            fixed_gap::find(corpus, &Query { gap, word, min_length, limit, method }, observer);
        let other = if self.word.is_some() { "no gap word" } else { "another gap" };
        Ok(Outcome::new(request, listed, |rows| Findings::Families { gap, rows })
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

pub(super) fn quasi_squares(
    context: Context,
    given_length: Option<u32>,
    observer: &mut impl Observer,
) -> Result<Outcome, RunError> {
    let Context { input, request, limit, .. } = context;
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
    let min_length = given_length.unwrap_or_else(|| automatic::min_length(input, |_| 1.0));
    let words = [first.span.clone(), second.span.clone()];
    let listed = fixed_gap::quasi_squares(&input.text, words, min_length, limit, observer);
    Ok(Outcome::new(request, listed, |rows| Findings::QuasiSquares {
        gap: second.span.start - first.span.start,
        rows,
    })
    .settling("min-length", min_length)
    .noting(given_length.is_none().then(|| automatic::note(input, min_length)))
    .advising(|| match min_length {
        1 => "No quasi-square was found. Try the records in the other order.".into(),
        _ => format!("No quasi-square was found. Try a minimum length below {min_length}."),
    }))
}
