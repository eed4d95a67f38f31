//! Why a method is fast: its steps, counted in real runs, against those of a fair rival.

mod chart;
mod rival;
mod words;

#[cfg(test)]
pub(super) use self::chart::slope;
pub(super) use self::words::Word;
use super::draw::{WIDTH, canvas};
use super::{Exercise, Recorder, Script, Topic};
use crate::index::SuffixTree;
use crate::job::RunError;

pub(super) const LENGTHS: [usize; 6] = [32, 64, 128, 256, 512, 1024];

pub(super) struct Counts {
    pub(super) ours: u64,
    pub(super) rival: u64,
    pub(super) results: u64,
}

/// Of the words that we have, none takes the method noticeably more steps.
pub(super) fn hard_word(topic: Topic) -> Word {
    match topic {
        Topic::DontCare | Topic::Block => Word::DeBruijn,
        _ => Word::Fibonacci,
    }
}

pub(super) fn counts(topic: Topic, word: Word, length: usize) -> Result<Counts, RunError> {
    let [string, background] = [1, 2].map(|seed| word.spelled(length, seed));
    // With every short pair wanted, the results alone would be quadratic.
    let min_length =
        if word == Word::Random { length.ilog2() as usize } else { 2 * length.isqrt() };
    let (name, option) = match topic {
        Topic::Pairs => ("max-gap", length / 4),
        Topic::HeapTrees => ("min-gap", length / 4),
        Topic::Probes => ("errors", 8),
        _ => ("gap", 3),
    };
    let min_length = if topic == Topic::FixedGap { 1 } else { min_length };
    let fields = [
        ("string", &string[..]),
        ("target", ""),
        ("background", &background),
        (name, &option.to_string()),
        ("min-length", &min_length.to_string()),
        ("center", "rename"),
    ];
    let (searcher, request) = Exercise::with_fields(topic, &fields).prepare_at_any_length()?;
    let (steps, results) = if topic == Topic::SuffixTree {
        let joins =
            SuffixTree::new(&searcher.input().text).lcp.iter().filter(|&&it| it > 0).count();
        (joins as u64, joins)
    } else {
        let mut counter = Recorder::default();
        let rows = searcher.observed(&request, &mut counter)?.row_count();
        (counter.operations, rows)
    };
    let rival = rival::steps(topic, string.as_bytes(), background.as_bytes(), option) as u64;
    Ok(Counts { ours: length as u64 + steps, rival, results: results as u64 })
}

pub(super) fn tell(script: &mut Script, topic: Topic) -> Result<(), RunError> {
    let mut scene = canvas();
    for (word, left) in [(Word::Random, 0.0), (hard_word(topic), WIDTH / 2.0)] {
        let counts: Result<Vec<_>, _> =
            LENGTHS.iter().map(|&length| counts(topic, word, length)).collect();
        chart::draw(&mut scene, left, word.title(), &counts?);
    }
    let setting = match topic {
        Topic::SuffixTree => {
            "The rival, the obvious method, fills the table of all pairs. Our line counts a step for each suffix and each join, and z is the number of joins."
        }
        Topic::Pairs => {
            "Gaps go up to n/4, and the rival samples the far diagonals. Only copies of log₂ n letters count, or 2√n on the right, which keeps z, the number of pairs, small."
        }
        Topic::HeapTrees => {
            "Gaps are n/4 or more, and the rival skips the nearer diagonals. Only copies of log₂ n letters count, or 2√n on the right, which keeps z, the number of pairs, small. With all lengths z is quadratic, and so is any method."
        }
        Topic::FixedGap => {
            "The gap is 3, and the rival reads each diagonal once. The number of families is z."
        }
        Topic::DontCare | Topic::Block => {
            "The center has 3 letters, and the rival reads each diagonal once. The longest motifs have z occurrences. A slope a little above 1 is n log n."
        }
        Topic::Probes => {
            "Both words have n letters, so l · n has slope 2, and k is 8. The rival jumps from mismatch to mismatch, k + 1 times from each cell (Ito and others 1994). The paper saves that factor for mismatches, as here; by edit distance it is paid. There are z probes."
        }
    };
    script.say(scene, format!("These are steps counted in real runs, without the sorting of suffixes. Slope 1 is linear and slope 2 quadratic. {setting}"));
    Ok(())
}
