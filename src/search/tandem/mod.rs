//! Tandem arrays, one row for each.
//!
//! A *run* is a longest stretch of two or more copies of a unit, under its shortest period. The
//! squares of Kolpakov and Kucherov (2000) come in families, and a run is the family with the
//! shortest root among those that span the same letters. There are O(n) families, so all runs take
//! O(n). [`sieve`] keeps most of a genome out of that search.
//!
//! Arrays whose copies differ are found by [`imperfect`], which may miss some.

mod array;
mod blend;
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
use crate::index::{Corpus, Excerpt, Unrolled};
use crate::sorting::SortCompactly;

/// The arrays, longest first.
pub(crate) fn find(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Listed<Array> {
    let arrays = if query.prefers_exact && query.min_identity < 100.0 {
        let [exact, imperfect] = blend::queries(query);
        let runs = observer.aside(|observer| by_position(corpus, &exact, observer));
        blend::blended(runs, by_position(corpus, &imperfect, observer))
    } else {
        by_position(corpus, query, observer)
    };
    Listed::longest(arrays, query.limit, |it| (it.length, it.start.into()))
        .within_letters(|array| array.period)
}

/// A ring is first continued only so far that any array across its origin shows.
fn by_position(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Vec<Array> {
    let copies = query.min_copies.iter().max().map_or(2, |&most| most as usize);
    let enough = copies.saturating_mul(*query.periods.end()).max(query.min_length);
    let mut margin = enough.saturating_add(1000).saturating_mul(2);
    loop {
        match within_margin(corpus, query, margin, observer) {
            Some(arrays) => return arrays,
            None => margin = usize::MAX,
        }
    }
}

/// `None` if an array runs far into a ring's margin, and so may go on beyond it.
fn within_margin(
    corpus: Corpus,
    query: &Query,
    margin: usize,
    observer: &mut impl Observer,
) -> Option<Vec<Array>> {
    let is_exact = query.min_identity >= 100.0;
    let before = if is_exact { 1 } else { imperfect::MARGIN };
    let whole = |length: usize| length + length / 2 + 1;
    let unrolled = Unrolled::new(corpus, |length| [before.min(length), whole(length).min(margin)]);
    let longest = unrolled.laps.iter().map(|lap| lap.own.len() / 2).max().unwrap_or(0);
    let query = &Query {
        periods: *query.periods.start()..=longest.min(*query.periods.end()),
        ..query.clone()
    };
    observer.pass(if is_exact { 1.0 } else { 0.1 });
    let mut arrays = runs(&unrolled, query, observer);
    if !is_exact {
        observer.pass(1.0);
        arrays = imperfect::loci(&unrolled, query, arrays, observer);
    }
    let may_go_on = |array: &Array| {
        let lap = unrolled.lap(array.start as usize);
        lap.ring_length().is_some_and(|size| margin < whole(size))
            && (array.start as usize) < lap.own.end
            && array.span().end > lap.own.end + margin / 2
    };
    if arrays.iter().any(may_go_on) {
        return None;
    }
    arrays.retain_mut(|array| settle(array, &unrolled, query));
    arrays.sort_compactly_by_key(|array| (array.start, array.period));
    Some(arrays)
}

/// Cuts an array on a ring to one turn, counts its errors exactly, and gives it the source's
/// positions. Tells whether it is still wanted, and not another appearance of one that is.
fn settle(array: &mut Array, unrolled: &Unrolled, query: &Query) -> bool {
    let (lap, text) = (unrolled.lap(array.start as usize), &*unrolled.text);
    if let Some(size) = lap.ring_length() {
        if array.length as usize >= 2 * size {
            array.start = lap.own.start as u32;
        }
        array.length = array.length.min(size as u32);
        // The unit may run across the origin, so it is spelled out while that is easy.
        array.consensus = array.consensus.take().filter(|_| array.errors > 0);
        array.consensus = Some(array.unit(text).into());
    }
    if !lap.own.contains(&(array.start as usize))
        || !query.admits(array.period as usize, array.length as usize)
    {
        return false;
    }
    if array.errors > 0 {
        array.errors =
            distance::distance(&text.codes(array.span()).collect::<Vec<_>>(), &array.unit(text));
    }
    array.start = unrolled.fold(array.start as usize) as u32;
    array.identity() >= query.min_identity - 1e-9
}

fn runs(unrolled: &Unrolled, query: &Query, observer: &mut impl Observer) -> Vec<Array> {
    let corpus = unrolled.corpus();
    observer.progress(Stage::Filtering, 0.0);
    let excerpt = Excerpt::of(corpus, query.method, (0, 0), || sieve::cover(corpus.text, query));
    let families = fixed_gap::squares(&excerpt, observer);
    let same_letters = families.chunk_by(|a, b| (a.start, a.end(0)) == (b.start, b.end(0)));
    let runs = same_letters.filter_map(|families| {
        let family = families.iter().min_by_key(|family| family.length)?;
        let length = family.end(0) - family.start as usize;
        let (start, period) = (excerpt.origin(family.start as usize), family.length as usize);
        let fits_record = 2 * period <= unrolled.lap(start as usize).own.len();
        (fits_record && query.admits(period, length)).then_some(Array {
            start,
            length: length as u32,
            period: family.length,
            errors: 0,
            consensus: None,
        })
    });
    runs.collect()
}
