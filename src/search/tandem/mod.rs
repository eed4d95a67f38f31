//! Tandem arrays, one row for each.
//!
//! A *run* is a longest stretch of two or more copies of a unit, under its shortest period. The
//! squares of Kolpakov and Kucherov (2000) come in families, and a run is the family with the
//! shortest root among those that span the same letters. There are O(n) families, so all runs take
//! O(n). [`sieve`] keeps most of a genome out of that search.
//!
//! Arrays whose copies differ are found by [`imperfect`], which may miss some.

mod array;
mod class;
mod consensus;
mod distance;
mod extend;
mod fit;
mod imperfect;
mod seeds;
mod sieve;

pub(crate) use self::array::{Array, Query};
pub(crate) use self::class::class;
pub(crate) use self::distance::{Column, alignment};
pub(crate) use self::imperfect::LONGEST_IMPERFECT_PERIOD;
use super::{Listed, Observer, Stage, fixed_gap};
use crate::index::{Corpus, Excerpt};

/// The arrays, longest first.
pub(crate) fn find(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Listed<Array> {
    let is_exact = query.min_identity >= 100.0;
    observer.pass(if is_exact { 1.0 } else { 0.1 });
    let mut arrays = runs(corpus, query, observer);
    if !is_exact {
        observer.pass(1.0);
        arrays = imperfect::loci(corpus.text, query, arrays, observer);
    }
    arrays.sort_unstable_by_key(|array| (array.start, array.period));
    Listed::longest(arrays, query.limit, |it| (it.length, it.start.into()))
        .within_letters(|array| array.period)
}

fn runs(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Vec<Array> {
    observer.progress(Stage::Filtering, 0.0);
    let excerpt = Excerpt::of(corpus, query.method, (0, 0), || sieve::cover(corpus.text, query));
    let families = fixed_gap::squares(&excerpt, observer);
    let same_letters = families.chunk_by(|a, b| (a.start, a.end(0)) == (b.start, b.end(0)));
    let runs = same_letters.filter_map(|families| {
        let family = families.iter().min_by_key(|family| family.length)?;
        let length = family.end(0) - family.start as usize;
        query.admits(family.length as usize, length).then(|| Array {
            start: excerpt.origin(family.start as usize),
            length: length as u32,
            period: family.length,
            errors: 0,
            consensus: None,
        })
    });
    runs.collect()
}
