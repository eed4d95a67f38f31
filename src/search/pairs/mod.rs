//! Maximal pairs with a bounded gap (Brodal, Lyngsø, Pedersen and Stoye 1999).
//!
//! Two leaves in different children of a suffix-tree node are a right-maximal pair of the node's
//! label (Lemma 1). The pair is maximal if the letters on their left differ too. For z pairs:
//!
//! - with an upper bound on the gap, [`windows`] takes O(n log n + z) (Algorithms 1 and 2);
//! - without one, [`heaps`] takes O(n + z) (Algorithms 3 and 4).
//!
//! Beyond the paper, the second copy may be reversed, complemented or both. [`leaves`] reduces
//! those to the same problem.

mod collect;
mod colored_heap_tree;
mod event;
mod gap;
mod heap_tree;
mod heaps;
mod leaves;
mod query;
mod ring;
mod windows;

use std::ops::Range;

use self::collect::{Collector, Sink, Vocabulary};
pub(crate) use self::colored_heap_tree::HeapShape;
pub(crate) use self::event::Event;
pub(crate) use self::gap::{GapBound, GapBounds};
use self::leaves::Leaves;
pub(crate) use self::query::{Pair, Query};
use super::longest::Longest;
use super::{Listed, Observer, Stage, Substring};
use crate::index::{Corpus, Cover, Excerpt, Unrolled};
use crate::sequence::{Orientation, Text};

/// The pairs, longest first.
pub(crate) fn find(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Listed<Pair> {
    let unrolled = Unrolled::new(corpus, ring::margins);
    let mut listed = Longest::of(query.min_length, query.limit, |mut longest| {
        collect(&unrolled, query, Sink::Pairs(&mut longest), observer);
        longest
    });
    for pair in &mut listed.rows {
        [pair.first, pair.second] =
            [pair.first, pair.second].map(|it| unrolled.fold(it as usize) as u32);
    }
    listed
}

/// The distinct strings that are the first copy of some pair, longest first.
pub(crate) fn vocabulary(
    corpus: Corpus,
    query: &Query,
    observer: &mut impl Observer,
) -> Listed<Substring> {
    let (unrolled, mut vocabulary) =
        (Unrolled::new(corpus, ring::margins), Vocabulary::new(query.min_length));
    collect(&unrolled, query, Sink::Vocabulary(&mut vocabulary), observer);
    let mut listed = vocabulary.finish(&unrolled.text, query.limit);
    listed.rows.iter_mut().for_each(|word| word.start = unrolled.fold(word.start as usize) as u32);
    listed
}

fn collect<'a>(
    unrolled: &'a Unrolled,
    asked: &'a Query,
    sink: Sink<'a>,
    observer: &mut impl Observer,
) {
    let collector =
        &mut Collector { sink, rings: unrolled.has_rings().then_some((unrolled, asked)) };
    let query = if unrolled.has_rings() { &ring::loosened(asked) } else { asked };
    let (corpus, whole) = (unrolled.corpus(), &*unrolled.text);
    let all_records = 1..whole.len() - 1;
    // A bound keeps both copies in one record, so the records can be searched one by one.
    let is_by_record = query.gap.is_bounded() && unrolled.laps.len() > 1;
    for (index, &orientation) in query.orientations.iter().enumerate() {
        let share_at = |end: usize| {
            (index as f64 + end as f64 / all_records.end as f64) / query.orientations.len() as f64
        };
        if is_by_record {
            observer.pass(share_at(0));
        } else {
            observer.pass(share_at(all_records.end));
        }
        observer.progress(Stage::Filtering, 0.0);
        let floor = collector.floor();
        let cover =
            || unrolled.cover(floor as usize, |text| cover(text, query, floor, orientation));
        let excerpt = Excerpt::of(corpus, query.method, (0, 0), cover);
        if is_by_record {
            for (record, part) in excerpt.by_record(whole) {
                observer.pass(share_at(record.end));
                search(whole, record, &part, query, orientation, collector, observer);
            }
        } else {
            search(whole, all_records.clone(), &excerpt, query, orientation, collector, observer);
        }
    }
}

fn cover(text: &Text, query: &Query, min_length: u32, orientation: Orientation) -> Cover {
    match query.gap.max {
        Some(max) => Cover::of_close_repeats(text, min_length as usize, orientation, |length| {
            max.floor(length as u32).max(0) as u64
        }),
        None => Cover::of_repeats(text, min_length as usize, orientation),
    }
}

/// Finds the pairs of one orientation within `span` of the whole text.
fn search(
    whole: &Text,
    span: Range<usize>,
    excerpt: &Excerpt,
    query: &Query,
    orientation: Orientation,
    collector: &mut Collector,
    observer: &mut impl Observer,
) {
    observer.progress(Stage::Indexing, 0.0);
    let leaves = Leaves::new(whole, span, excerpt, query, orientation, collector, observer);
    if query.gap.max.is_some() {
        windows::report(&leaves, collector, observer);
    } else {
        heaps::report(&leaves, collector, observer);
    }
}
