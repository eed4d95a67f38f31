//! Longest motifs with a central block: of don't cares (Crochemore, Iliopoulos, Mohamed and Sagot
//! 2004), or under parameterized matching and a rule for the center (Crochemore, Giancarlo and
//! Sagot 2004). The first is the second with no parameters and any center. O(n log n) for a fixed
//! alphabet and mask.
//!
//! [`center`] orders the right flanks by the rule, and [`two_trees`] does the rest.

mod center;
mod event;
mod gather;
mod motif;
mod two_trees;

pub(crate) use self::center::Center;
pub(crate) use self::event::Event;
pub(crate) use self::motif::Motif;
use super::{Cut, Listed, Observer, Stage};
use crate::index::{Corpus, Cover, Excerpt, Method, Parameters};
use crate::sequence::{Orientation, Text};

/// How far back the fast path looks for a parameter's previous occurrence.
const HORIZON: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct Query {
    /// The length of the center.
    pub(crate) gap: usize,
    pub(crate) parameters: Parameters,
    pub(crate) center: Center,
    /// Counts occurrences.
    pub(crate) limit: usize,
    pub(crate) method: Method,
}

/// All longest motifs, by their first occurrence and then by the length of their left flank.
pub(crate) fn find(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Listed<Motif> {
    // If the flanks add up to 2 * `long`, one of them is a repeat of `long` letters, and the other
    // is such a repeat too or lies within the margin of the first.
    let horizon = if query.parameters.is_empty() { 0 } else { HORIZON };
    let long = match query.method {
        Method::Fast => horizon + 2,
        _ => 3 * horizon + corpus.text.len().ilog2() as usize,
    };
    let margin = query.gap + long + horizon;
    observer.pass(0.2);
    observer.progress(Stage::Filtering, 0.0);
    let excerpt = Excerpt::of(corpus, query.method, (margin, margin), || {
        // Past its first `horizon` letters, a p-match is an exact match of these encodings.
        let encoded =
            (horizon > 0).then(|| query.parameters.prev(corpus.text.all(), horizon as u32));
        Cover::of_repeats(
            encoded.as_ref().unwrap_or(corpus.text),
            long - horizon,
            Orientation::Direct,
        )
    });
    let mut motifs =
        if excerpt.is_whole() { Vec::new() } else { longest(&excerpt, query, observer) };
    observer.pass(1.0);
    if motifs.first().is_none_or(|motif| ((motif.left + motif.right) as usize) < 2 * long) {
        motifs = longest(&Excerpt::whole(corpus), query, observer);
    }
    cut(motifs, query.limit)
}

fn longest(excerpt: &Excerpt, query: &Query, observer: &mut impl Observer) -> Vec<Motif> {
    let (text, gap) = (excerpt.text(), query.gap);
    // Twin leaves share a label: where the center starts, in a record with room on both sides.
    let mut has_room = vec![false; text.len()];
    for record in text.records().filter(|record| record.len() >= gap + 2) {
        has_room[record.start + 1..record.end - gap].fill(true);
    }
    let twin = |center: Option<usize>| {
        center.filter(|&it| has_room.get(it) == Some(&true)).map(|it| it as u32)
    };

    observer.progress(Stage::Indexing, 0.0);
    let reversed: Text = text.all().rev().collect();
    let left = query
        .parameters
        .tree(&reversed, usize::MAX)
        .pruned(0, |start| twin(Some(text.len() - start as usize)));
    drop(reversed);
    observer.progress(Stage::Indexing, 0.5);
    let right = {
        let flanks = query.parameters.tree(text, usize::MAX);
        let twins = flanks.pruned(0, |start| twin((start as usize).checked_sub(gap)));
        query.center.regroup(twins, &flanks, text, gap, &query.parameters)
    };
    drop(has_room);
    let mut motifs = two_trees::longest_motifs(left, right, text.len(), query.limit, observer);
    for motif in &mut motifs {
        motif.starts.iter_mut().for_each(|start| *start = excerpt.origin(*start as usize));
    }
    motifs
}

/// Cuts between motifs, unless not even the first one fits.
fn cut(mut motifs: Vec<Motif>, limit: usize) -> Listed<Motif> {
    let mut rows = 0;
    let fitting = motifs.iter().position(|motif| {
        rows += motif.starts.len();
        rows > limit
    });
    if let Some(fitting) = fitting {
        motifs.truncate(fitting.max(1));
        motifs[0].starts.truncate(limit);
    }
    Listed { rows: motifs, cut: fitting.map(|_| Cut::Rows) }
}
