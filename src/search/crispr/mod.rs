//! CRISPR arrays: near-equal repeats between spacers that differ.
//!
//! Two neighbouring repeats share a maximal pair with a bounded gap (Brodal, Lyngsø, Pedersen and
//! Stoye 1999), unless both are badly worn. Each such pair is [chained](chain) to the further
//! copies of its letters, and the chain is [judged](judge). An array without any such pair is missed.

mod array;
mod chain;
mod judge;

pub(crate) use self::array::{Query, SpacedArray};
use super::Observer;
use super::pairs::{self, GapBound, GapBounds};
use crate::index::{Corpus, Unrolled};
use crate::sequence::Orientation;
use crate::sorting::SortCompactly;

/// Few enough letters to survive some wear, and enough to be rare within a spacer's length.
const SEED_LENGTH: usize = 11;
/// A pair may run this far into the spacers by chance.
const SLACK: usize = 8;

/// More than any array is long.
const MARGIN: usize = 50_000;

/// In order of position. An array across a ring's origin has copies that start past the ring's end.
pub(crate) fn find(
    corpus: Corpus,
    query: &Query,
    observer: &mut impl Observer,
) -> Vec<SpacedArray> {
    let unrolled = Unrolled::new(corpus, |length| [MARGIN.min(length); 2]);
    let mut arrays = on_linear(unrolled.corpus(), query, observer);
    arrays.retain_mut(|array| {
        let own = &unrolled.lap(array.span().start).own;
        // An array that goes all the way round is taken from the origin on.
        if array.span().len() > own.len() && array.span().start < own.start {
            array.copies.retain(|copy| copy.start >= own.start);
        }
        let Some(start) = array.copies.first().map(|copy| copy.start).filter(|it| own.contains(it))
        else {
            return false;
        };
        array.copies.retain(|copy| copy.end - start <= own.len());
        let shift = start - unrolled.fold(start);
        array.copies.iter_mut().for_each(|copy| *copy = copy.start - shift..copy.end - shift);
        array.copies.len() >= query.min_copies
    });
    arrays
}

fn on_linear(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Vec<SpacedArray> {
    let (lengths, gaps) = (&query.lengths, &query.gaps);
    let seeds = pairs::Query {
        min_length: SEED_LENGTH.min(*lengths.start()) as u32,
        max_length: (lengths.end() + SLACK) as u32,
        gap: GapBounds {
            min: Some(GapBound::linear(gaps.start().saturating_sub(SLACK) as i64, 0)),
            max: Some(GapBound::linear((gaps.end() + lengths.end()) as i64, -1)),
        },
        orientations: vec![Orientation::Direct],
        is_right_maximal: false,
        limit: usize::MAX,
        method: query.method,
    };
    let mut seeds = pairs::find(corpus, &seeds, observer).rows;
    seeds.sort_compactly(Ord::cmp);
    let (mut arrays, mut done_until) = (Vec::<SpacedArray>::new(), 0);
    for seed in seeds {
        if (seed.first as usize) < done_until {
            continue;
        }
        let free_from = arrays.last().map_or(0, |array| array.span().end);
        let (array, reached) = chain::from_pair(corpus.text, query, seed, free_from);
        match array.filter(|array| judge::is_crispr(corpus.text, query, array)) {
            Some(array) => {
                done_until = array.span().end;
                arrays.push(array);
            }
            // A long chain that fails is a satellite, and would fail again from each of its pairs.
            None if reached.len() > 8 => done_until = reached[reached.len() - 2],
            None => {}
        }
    }
    arrays
}
