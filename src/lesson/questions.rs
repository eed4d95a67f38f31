//! Questions on the current string. Each answer comes from a run of the search.

use serde::{Deserialize, Serialize};

use super::{Topic, entries};
use crate::job::{Request, RunError, Searcher};
use crate::sequence::wording::{shortened, some_of};
use crate::shape::Entry;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Question {
    pub(crate) prompt: String,
    pub(crate) answer: usize,
    /// The rows that the answer rests on.
    pub(crate) evidence: String,
}

enum Ask {
    Count,
    /// Of the first row, or 0 if there is none.
    Length,
}

/// A prompt, the options that it changes, and what is asked of the rows.
type Template = (&'static str, &'static [(&'static str, &'static str)], Ask);

const NO_BOUNDS: [(&str, &str); 2] = [("min-gap", ""), ("max-gap", "")];

fn templates(topic: Topic) -> &'static [Template] {
    match topic {
        Topic::SuffixTree => &[
            (
                "How deep is the deepest node that has children, that is, how long is the longest \
                 repeat?",
                &[],
                Ask::Length,
            ),
            (
                "How many nodes have children, not counting the root?",
                &[("vocabulary", "true")],
                Ask::Count,
            ),
            (
                "How many pairs of leaves have a lowest common ancestor at depth 2 or more?",
                &[("min-length", "2")],
                Ask::Count,
            ),
        ],
        Topic::Pairs => &[
            (
                "With no bound on the gap, how long is the longest maximal pair?",
                &NO_BOUNDS,
                Ask::Length,
            ),
            (
                "How many maximal pairs have a gap of exactly 0?",
                &[("min-gap", "0"), ("max-gap", "0")],
                Ask::Count,
            ),
            (
                "How many pairs would be reported if no block were skipped?",
                &[("right-maximal", "true")],
                Ask::Count,
            ),
        ],
        Topic::HeapTrees => &[
            (
                "How long is the longest maximal pair whose copies do not overlap?",
                &[("min-gap", "0")],
                Ask::Length,
            ),
            ("How many maximal pairs have a gap of at least 6?", &[("min-gap", "6")], Ask::Count),
            (
                "How many pairs would be reported if colors were ignored?",
                &[("right-maximal", "true")],
                Ask::Count,
            ),
        ],
        Topic::FixedGap => &[
            ("How long is u in the longest square u u?", &[("gap", "0")], Ask::Length),
            (
                "How many families have a gap of 1 and a root of at least 2?",
                &[("gap", "1"), ("min-length", "2")],
                Ask::Count,
            ),
        ],
        Topic::DontCare => &[
            (
                "How long is the longest motif with 2 don't cares, block included?",
                &[("gap", "2")],
                Ask::Length,
            ),
            ("How long is it with 3 don't cares?", &[("gap", "3")], Ask::Length),
        ],
        Topic::Block => &[
            (
                "How long is the longest motif, center included, if nothing may be renamed in the \
                 flanks?",
                &[("parameters", "")],
                Ask::Length,
            ),
            (
                "How long is it with your parameters, if any two centers match?",
                &[("center", "any")],
                Ask::Length,
            ),
        ],
        Topic::Probes => &[
            ("How long is the shortest probe for k = 0?", &[("errors", "0")], Ask::Length),
            (
                "How long is it for k = 2, by Hamming distance?",
                &[("errors", "2"), ("metric", "hamming")],
                Ask::Length,
            ),
            (
                "How many starts have a probe for k = 1, by edit distance?",
                &[("errors", "1"), ("metric", "edit"), ("all", "true")],
                Ask::Count,
            ),
        ],
    }
}

pub(super) fn about(
    topic: Topic,
    searcher: &Searcher,
    request: &Request,
) -> Result<Vec<Question>, RunError> {
    let input = searcher.input();
    let describe = |entry: &Entry| {
        let starts: Vec<String> =
            entry.starts.iter().map(|&start| input.local(start as usize).to_string()).collect();
        format!("“{}” at {}", shortened(&input.letters(entry.copy(0)), 16), starts.join(" and "))
    };
    let question = |(prompt, changes, ask): &Template| {
        let found = entries(
            searcher,
            &changes
                .iter()
                .fold(request.clone(), |request, (name, value)| request.with(name, value)),
        )?;
        let (prompt, answer, shown) = match ask {
            Ask::Count => ((*prompt).into(), found.len(), found.len()),
            Ask::Length => (
                format!("{prompt} (0 if there is none.)"),
                found.first().map_or(0, |it| it.length as usize),
                1,
            ),
        };
        let rows: Vec<String> = found.iter().take(shown).map(describe).collect();
        let evidence = if rows.is_empty() {
            "The search finds nothing.".into()
        } else {
            format!("The search finds {}.", some_of(&rows))
        };
        Ok(Question { prompt, answer, evidence })
    };
    templates(topic).iter().map(question).collect()
}
