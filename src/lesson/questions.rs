//! Questions on the current string. Each answer comes from a run of the search.

use super::script::quoted;
use super::{Question, Topic, entries};
use crate::job::{Request, RunError, Searcher};
use crate::sequence::wording::counted;

enum Ask {
    Count,
    /// Of the first row, or 0 if there is none.
    Length,
}

/// A prompt, the options that it changes, and what is asked of the rows.
type Template = (&'static str, &'static [(&'static str, &'static str)], Ask);

const ANY_LENGTH: (&str, &str) = ("min-length", "1");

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
                "How many pairs of leaves have their ancestor at depth 2 or more?",
                &[("min-length", "2")],
                Ask::Count,
            ),
        ],
        Topic::Pairs => &[
            (
                "With no bound on the gap, how long is the longest maximal pair?",
                &[("min-gap", ""), ("max-gap", ""), ANY_LENGTH],
                Ask::Length,
            ),
            (
                "How many maximal pairs, of any length, have a gap of exactly 0?",
                &[("min-gap", "0"), ("max-gap", "0"), ANY_LENGTH],
                Ask::Count,
            ),
            (
                "With the options above, how many pairs would be reported if no block were skipped?",
                &[("right-maximal", "true")],
                Ask::Count,
            ),
        ],
        Topic::HeapTrees => &[
            (
                "How long is the longest maximal pair whose copies do not overlap?",
                &[("min-gap", "0"), ANY_LENGTH],
                Ask::Length,
            ),
            (
                "How many maximal pairs, of any length, have a gap of at least 6?",
                &[("min-gap", "6"), ANY_LENGTH],
                Ask::Count,
            ),
            (
                "With the options above, how many pairs would be reported if colors were ignored?",
                &[("right-maximal", "true")],
                Ask::Count,
            ),
        ],
        Topic::FixedGap => &[
            ("How long is u in the longest square u u?", &[("gap", "0"), ANY_LENGTH], Ask::Length),
            (
                "How many families have a gap of 1 and a root of at least 2?",
                &[("gap", "1"), ("min-length", "2")],
                Ask::Count,
            ),
        ],
        Topic::DontCare => &[
            (
                "How long is the longest motif with 2 don't cares, center included?",
                &[("gap", "2")],
                Ask::Length,
            ),
            ("How long is it with 3 don't cares?", &[("gap", "3")], Ask::Length),
        ],
        Topic::Block => &[
            (
                "How long is the longest motif, center included, if no letter is a parameter?",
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
        let rows: Vec<String> =
            found.iter().take(shown.min(3)).map(|it| quoted(searcher.input(), it)).collect();
        let evidence = match shown.saturating_sub(3) {
            _ if rows.is_empty() => "The search finds nothing.".into(),
            0 => format!("The search finds {}.", rows.join("; ")),
            more => {
                format!("The search finds {}; and {}.", rows.join("; "), counted(more, "other"))
            }
        };
        Ok(Question { prompt, answer, evidence })
    };
    templates(topic).iter().map(question).collect()
}
