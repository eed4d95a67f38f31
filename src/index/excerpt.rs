//! The part of a text that a search has to index.
//!
//! In a genome, a few percent of the letters lie in any repeat worth reporting. An excerpt holds
//! those stretches as records of a much shorter text, on which the paper's algorithm then runs
//! unchanged. Where little would be left out, the excerpt is the whole text.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::recurrence::Cover;
use super::suffix_tree::SuffixTree;
use crate::sequence::{Rings, Text};

/// Whether a fast path stands in front of the paper's algorithm. The rows are the same,
/// except in a list that is cut amid a million ties.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Method {
    /// Where it pays.
    Auto,
    /// Never.
    Paper,
    /// Even where it loses.
    Fast,
}

/// A whole text, and a place that keeps its suffix tree from one search to the next.
#[derive(Clone, Copy)]
pub(crate) struct Corpus<'a> {
    pub(crate) text: &'a Text,
    pub(crate) tree: &'a OnceLock<SuffixTree>,
    pub(crate) rings: &'a Rings,
}

#[derive(Clone, Copy)]
struct Piece {
    /// In the excerpt.
    start: u32,
    /// In the whole text.
    origin: u32,
}

pub(crate) struct Excerpt<'a> {
    text: Cow<'a, Text>,
    pieces: Vec<Piece>,
    kept_tree: Option<&'a OnceLock<SuffixTree>>,
}

impl<'a> Excerpt<'a> {
    pub(crate) fn whole(corpus: Corpus<'a>) -> Self {
        let pieces = vec![Piece { start: 0, origin: 0 }];
        Self { text: Cow::Borrowed(corpus.text), pieces, kept_tree: Some(corpus.tree) }
    }

    /// The covered letters, with `before` and `after` more on each side of every run.
    pub(crate) fn of(
        corpus: Corpus<'a>,
        method: Method,
        (before, after): (usize, usize),
        cover: impl FnOnce() -> Cover,
    ) -> Self {
        if method == Method::Paper {
            return Self::whole(corpus);
        }
        let last = corpus.text.len() - 1;
        let mut stretches: Vec<Range<usize>> = Vec::new();
        for run in cover().runs() {
            let run =
                run.start.saturating_sub(before).max(1)..run.end.saturating_add(after).min(last);
            match stretches.last_mut() {
                Some(previous) if previous.end >= run.start => previous.end = run.end,
                _ => stretches.push(run),
            }
        }
        let size: usize = stretches.iter().map(|stretch| stretch.len() + 1).sum();
        if method == Method::Auto && size > last / 4 * 3 {
            return Self::whole(corpus);
        }
        Self::of_stretches(corpus.text, stretches)
    }

    fn of_stretches(whole: &Text, stretches: impl IntoIterator<Item = Range<usize>>) -> Self {
        let mut text = Text::opened(0);
        let mut pieces = vec![Piece { start: 0, origin: 0 }];
        for stretch in stretches {
            pieces.push(Piece { start: text.len() as u32, origin: stretch.start as u32 });
            text.push_record(whole.codes(stretch));
        }
        Self { text: Cow::Owned(text), pieces, kept_tree: None }
    }

    /// One excerpt for each record of the whole text that has letters in this one.
    pub(crate) fn by_record(
        &self,
        whole: &Text,
    ) -> impl Iterator<Item = (Range<usize>, Excerpt<'static>)> {
        let origins =
            |it: Range<usize>| self.origin(it.start) as usize..self.origin(it.end) as usize;
        let mut stretches = self.text.records().map(origins).peekable();
        whole.records().filter_map(move |record| {
            let inside = std::iter::from_fn(|| stretches.next_if(|it| it.start < record.end));
            let part = Excerpt::of_stretches(whole, inside);
            (part.text.len() > 1).then_some((record, part))
        })
    }

    pub(crate) fn text(&self) -> &Text {
        &self.text
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.kept_tree.is_some()
    }

    pub(crate) fn tree(&self) -> Cow<'a, SuffixTree> {
        match self.kept_tree {
            Some(kept) => Cow::Borrowed(kept.get_or_init(|| SuffixTree::new(&self.text))),
            None => Cow::Owned(SuffixTree::new(&self.text)),
        }
    }

    /// Where a letter is in the whole text. A piece's closing boundary maps to just past the piece.
    #[inline]
    pub(crate) fn origin(&self, position: usize) -> u32 {
        let position = position as u32;
        let piece = self.pieces[self.pieces.partition_point(|piece| piece.start <= position) - 1];
        piece.origin + (position - piece.start)
    }
}
