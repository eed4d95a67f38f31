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
use super::{Listed, Observer, in_pieces};
use crate::index::{Corpus, Unrolled};

/// The request would take too long. From this minimum length on, it would not.
pub(crate) struct TooLoose(pub(crate) u32);

/// The rows, longest first.
pub(crate) fn find(
    corpus: Corpus,
    query: &Query,
    observer: &mut impl Observer,
) -> Result<Listed<NearPair>, TooLoose> {
    let reach = query.min_length as usize;
    let unrolled = Unrolled::new(corpus, |length| [length + reach.min(length) + 1; 2]);
    let plans = plan::choose(&unrolled, query).map_err(TooLoose)?;
    Ok(by_plans(&unrolled, query, &plans, observer))
}

/// One plan for each orientation.
fn by_plans(
    unrolled: &Unrolled,
    query: &Query,
    plans: &[Plan],
    observer: &mut impl Observer,
) -> Listed<NearPair> {
    let lists = in_pieces(plans.len(), observer, |index, relay| {
        let (orientation, mut rows) =
            (query.orientations[index], Longest::new(query.min_length, query.limit));
        let text = board::facing_text(&unrolled.text, orientation);
        let board = Board::new(unrolled, &text, query, orientation);
        let mut add = |row| rows.push(row);
        match plans[index] {
            Plan::Scan => scan::report(&board, &mut add, relay),
            Plan::Seeds { exact_parts } => seeds::report(&board, exact_parts, &mut add, relay),
        }
        rows
    });
    lists.into_iter().fold(Longest::new(query.min_length, query.limit), Longest::joined).finish()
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
    use crate::sequence::{Orientation, Rings, Text};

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
            let rows = |plan| by_plans(&unrolled, &query, &[plan], &mut Unobserved).rows;
            for exact_parts in (1..=3).filter(|parts| parts + mismatches <= query.min_length) {
                prop_assert_eq!(rows(Plan::Seeds { exact_parts }), rows(Plan::Scan), "{}", exact_parts);
            }
        }
    }
}
