//! The letters that lie in tandem and CRISPR arrays, for the searches that keep outside them.

use std::ops::Range;

use super::crispr;
use super::kit::{Context, RunError};
use super::tandem::Tandem;
use crate::search::{Observer, tandem};
use crate::sequence::{Code, Input, Text};
use crate::sorting::SortCompactly;

/// Any letter that matches nothing will do.
const MASK: Code = 1;

/// Ascending and apart.
pub(super) struct Arrays(Vec<Range<usize>>);

impl Arrays {
    /// Those that an overview shows.
    pub(super) fn find(context: Context, observer: &mut impl Observer) -> Result<Self, RunError> {
        let Context { input, corpus, .. } = context;
        let query =
            Tandem::usual(input).read::<Tandem>()?.query(Context { limit: usize::MAX, ..context });
        let tandems = observer.aside(|observer| tandem::find(corpus, &query, observer));
        let mut spans: Vec<_> = tandems.rows.iter().map(|array| array.span()).collect();
        spans.extend(crispr::usual_spans(context, observer)?);
        let mut spans: Vec<_> = spans.into_iter().flat_map(|it| input.pieces(it)).collect();
        spans.retain(|span| !span.is_empty());
        spans.sort_compactly_by_key(|span| span.start);
        spans.dedup_by(|next, last| {
            let touches = next.start <= last.end;
            last.end = if touches { last.end.max(next.end) } else { last.end };
            touches
        });
        Ok(Self(spans))
    }

    /// Whether each of the copies has more than half of its letters in arrays.
    pub(super) fn hold(&self, copies: &[Range<usize>; 2], input: &Input) -> bool {
        let covered = |piece: Range<usize>| -> usize {
            let later = &self.0[self.0.partition_point(|it| it.end <= piece.start)..];
            let met = later.iter().take_while(|it| it.start < piece.end);
            met.map(|it| it.end.min(piece.end) - it.start.max(piece.start)).sum()
        };
        copies.iter().all(|copy| {
            2 * input.pieces(copy.clone()).map(covered).iter().sum::<usize>() > copy.len()
        })
    }

    /// The text in which arrays of this length or more match nothing.
    pub(super) fn masked(&self, text: &Text, least_length: usize) -> Text {
        let mut masked = text.clone();
        for span in self.0.iter().filter(|span| span.len() >= least_length).cloned() {
            match &mut masked {
                Text::Narrow(codes) => codes[span].fill(MASK as u8),
                Text::Wide(codes) => codes[span].fill(MASK),
            }
        }
        masked
    }
}
