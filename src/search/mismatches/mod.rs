//! Pairs whose copies differ by substitutions. The search is exact.
//!
//! Two copies laid against each other are a *diagonal*. A *window* is `min_length` places of it
//! with at most K mismatches, windows that overlap are a *cluster*, and each cluster gives one row:
//! its [best stretch](stretch).
//!
//! There are two ways to meet every cluster once. [`seeds`] is a lossless filter for any gap.
//! [`scan`] looks at a few places of each diagonal that an upper bound on the gap allows.

mod board;
mod diagonal;
mod plan;
mod query;
mod scan;
mod seeds;
mod stretch;

use self::board::Board;
use self::plan::Plan;
pub(crate) use self::query::{NearPair, Query};
use super::longest::Longest;
use super::{Listed, Observer};
use crate::index::{Corpus, Unrolled};
use crate::sequence::Orientation;

/// The request would take too long. From this minimum length on, it would not.
pub(crate) struct TooLoose(pub(crate) u32);

/// The rows of the query's orientation of this number, longest first. Whether the query is too loose
/// depends on all of them.
pub(crate) fn find(
    corpus: Corpus,
    query: &Query,
    number: usize,
    observer: &mut impl Observer,
) -> Result<Listed<NearPair>, TooLoose> {
    let reach = query.min_length as usize;
    let unrolled = Unrolled::new(corpus, |length| [length + reach.min(length) + 1; 2]);
    let plans = plan::choose(&unrolled, query).map_err(TooLoose)?;
    Ok(by_plan(&unrolled, query, query.orientations[number], plans[number], observer))
}

fn by_plan(
    unrolled: &Unrolled,
    query: &Query,
    orientation: Orientation,
    plan: Plan,
    observer: &mut impl Observer,
) -> Listed<NearPair> {
    let mut rows = Longest::new(query.min_length, query.limit);
    observer.pass(1.0);
    let text = board::facing_text(&unrolled.text, orientation);
    let board = Board::new(unrolled, &text, query, orientation);
    let mut add = |row| rows.push(row);
    match plan {
        Plan::Scan => scan::report(&board, &mut add, observer),
        Plan::Seeds { exact_parts } => seeds::report(&board, exact_parts, &mut add, observer),
    }
    rows.finish()
}

#[cfg(test)]
mod tests {
    use std::sync::OnceLock;

    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::index::Method;
    use crate::search::Unobserved;
    use crate::search::pairs::{GapBound, GapBounds};
    use crate::sequence::{Rings, Text};

    proptest! {
        #![proptest_config(crate::seeded())]

        /// The tests through the public API hold some of these plans to the definition.
        #[test]
        fn every_plan_gives_the_same_rows(
            records in vec(vec(select(vec![16, 16, 16, 16, 19, 19, 19, 19, 19, 17, 1]), 1..90), 1..3),
            (mismatches, more, is_circular) in (1..4u32, 1..9u32, any::<bool>()),
            orientation in select(Orientation::ALL.to_vec()),
            (constant, slope) in (-5..40i64, 0..2i64),
        ) {
            let mut text = Text::opened(0);
            records.into_iter().for_each(|record| text.push_record(record));
            let rings = Rings(text.records().filter(|_| is_circular).collect());
            let query = Query {
                min_length: 3 * mismatches + more,
                max_length: u32::MAX,
                mismatches,
                gap: GapBounds { min: None, max: Some(GapBound::linear(constant, slope)) },
                orientations: vec![orientation],
                limit: 100_000,
                method: Method::Auto,
            };
            let tree = OnceLock::new();
            let unrolled = Unrolled::new(Corpus { text: &text, tree: &tree, rings: &rings }, |it| [2 * it + 1; 2]);
            let rows = |plan| by_plan(&unrolled, &query, orientation, plan, &mut Unobserved).rows;
            for exact_parts in (1..=3).filter(|parts| parts + mismatches <= query.min_length) {
                prop_assert_eq!(rows(Plan::Seeds { exact_parts }), rows(Plan::Scan), "{}", exact_parts);
            }
        }
    }
}
