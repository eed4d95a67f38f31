//! A fixed word in the gap (Section 5).

use std::ops::Range;

use super::extensions::PrefixMatcher;
use super::family::Family;
use crate::sequence::{Code, Text};

/// The runs of consecutive positions at which the word occurs. They take the place of the paper's
/// NEXT function, so that a family is split in the time it takes to list its parts.
pub(super) struct GapWord {
    runs: Vec<Range<u32>>,
    /// For each position, the first run that ends after it.
    next_run: Vec<u32>,
}

impl GapWord {
    pub(super) fn find(text: &Text, word: &[Code]) -> Self {
        let mut lengths = Vec::new();
        PrefixMatcher::default().lengths(
            word.iter().copied(),
            text.all(),
            text.len(),
            &mut lengths,
        );
        let mut runs: Vec<Range<u32>> = Vec::new();
        for (length, position) in lengths.iter_mut().zip(0..) {
            let occurs = *length as usize == word.len();
            match runs.last_mut() {
                Some(run) if occurs && run.end == position => run.end += 1,
                _ if occurs => runs.push(position..position + 1),
                _ => {}
            }
            *length = runs.len() as u32 - u32::from(occurs);
        }
        Self { runs, next_run: lengths }
    }

    /// The parts of a family whose gaps hold the word.
    pub(super) fn split(&self, family: Family) -> impl Iterator<Item = Family> {
        let gaps = family.start + family.length..family.start + family.length + family.count;
        let runs = &self.runs[self.next_run[gaps.start as usize] as usize..];
        runs.iter().take_while(move |run| run.start < gaps.end).map(move |run| {
            let (first, end) = (run.start.max(gaps.start), run.end.min(gaps.end));
            Family { start: first - family.length, count: end - first, ..family }
        })
    }
}
