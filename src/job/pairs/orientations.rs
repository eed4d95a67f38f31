//! Each orientation is a search of its own, which a thread or a worker can take.

use std::ops::RangeInclusive;

use super::Pairs;
use crate::index::Corpus;
use crate::job::kit::{Answer, Context, RunError};
use crate::job::progress::{Progress, Reporter};
use crate::parallel;
use crate::search::mismatches::{self, NearPair, TooLoose};
use crate::search::pairs::{self, Query};
use crate::search::{Listed, Observer, Stage};
use crate::sequence::wording::counted;

pub(crate) type Part = Listed<NearPair>;

/// A worker reads the input again. In these numbers of letters that pays, and the memory suffices:
/// with mismatches, and without.
const WORTH_A_WORKER: [RangeInclusive<usize>; 2] = [500_000..=25_000_000, 10_000_000..=25_000_000];

fn one(
    corpus: Corpus,
    query: &Query,
    mismatches: u32,
    number: usize,
    observer: &mut impl Observer,
) -> Result<Part, RunError> {
    if mismatches == 0 {
        let query = Query { orientations: vec![query.orientations[number]], ..*query };
        let Listed { rows, cut } = pairs::find(corpus, &query, observer);
        return Ok(Listed {
            rows: rows.into_iter().map(|pair| NearPair { pair, mismatches }).collect(),
            cut,
        });
    }
    let Query { min_length, max_length, gap, orientations, limit, method, .. } = query.clone();
    let query =
        mismatches::Query { min_length, max_length, mismatches, gap, orientations, limit, method };
    mismatches::find(corpus, &query, number, observer).map_err(|TooLoose(enough)| {
        let message = format!(
            "With {} in {min_length} letters, too much of this input resembles itself to finish in \
             minutes. A minimum length of {enough} would do.",
            counted(mismatches as usize, "mismatch")
        );
        RunError::in_option("min-length", message)
    })
}

pub(super) fn all(
    corpus: Corpus,
    query: &Query,
    mismatches: u32,
    observer: &mut impl Observer,
) -> Result<Part, RunError> {
    if query.orientations.len() == 1 {
        return one(corpus, query, mismatches, 0, observer);
    }
    observer.pass(1.0);
    let listener = &mut |share| observer.progress(Stage::Searching, share);
    let parts = parallel::map(query.orientations.len(), listener, |number, listener| {
        one(
            corpus,
            query,
            mismatches,
            number,
            &mut Reporter::new(&mut |progress: Progress| listener(progress.share)),
        )
    });
    Ok(Listed::joined(parts.into_iter().collect::<Result<_, _>>()?, query.limit))
}

impl Pairs {
    /// Into how many parts the page's workers should cut it.
    pub(crate) fn part_count(&self, context: Context) -> usize {
        let sizes = &WORTH_A_WORKER[usize::from(self.mismatches.unwrap_or(0) == 0)];
        let is_plain = !self.is_vocabulary && self.outside.is_none();
        if is_plain && sizes.contains(&context.input.letter_count()) {
            self.orientations.len()
        } else {
            1
        }
    }

    pub(crate) fn part(
        &self,
        context: Context,
        number: usize,
        observer: &mut impl Observer,
    ) -> Result<Part, RunError> {
        one(context.corpus, &self.query(context)?.0, self.mismatches.unwrap_or(0), number, observer)
    }

    pub(crate) fn finish(&self, context: Context, parts: Vec<Part>) -> Result<Answer, RunError> {
        let (query, chance) = self.query(context)?;
        Ok(self.answer(Listed::joined(parts, query.limit), context, query.min_length, chance))
    }
}
