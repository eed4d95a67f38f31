//! Tells a CRISPR array from a worn tandem array, whose "spacers" resemble each other.

use super::array::{Query, SpacedArray};
use crate::sequence::{Code, Text, matches};

pub(super) fn is_crispr(text: &Text, query: &Query, array: &SpacedArray) -> bool {
    if array.copies.len() < query.min_copies
        || !array.spacers().all(|it| query.gaps.contains(&it.len()))
        || is_periodic(&array.repeat)
    {
        return false;
    }
    let spacers: Vec<Vec<Code>> = array.spacers().map(|span| text.codes(span).collect()).collect();
    let is_old = |index: usize| {
        let neighbours = spacers[index.saturating_sub(2)..index].iter();
        neighbours.chain([&array.repeat]).any(|other| is_alike(&spacers[index], other))
            || is_periodic(&spacers[index])
    };
    // Real arrays now and then hold a spacer twice.
    5 * (0..spacers.len()).filter(|&index| is_old(index)).count() < spacers.len()
}

/// Unrelated DNA needs edits in about half its letters, and short words come closer by chance.
fn is_alike(a: &[Code], b: &[Code]) -> bool {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut row = vec![0; long.len() + 1];
    for (&letter, taken) in short.iter().zip(1..) {
        let mut diagonal = std::mem::replace(&mut row[0], taken);
        for (index, &other) in long.iter().enumerate() {
            let replaced = diagonal + usize::from(!matches(letter, other));
            diagonal = row[index + 1];
            row[index + 1] = replaced.min(diagonal + 1).min(row[index] + 1);
        }
    }
    row.into_iter().any(|edits| 100 * edits + 360 < 42 * short.len())
}

/// Whether the letters are mostly a microsatellite.
fn is_periodic(letters: &[Code]) -> bool {
    (1..=letters.len() / 3).any(|period| {
        let facing = letters.iter().zip(&letters[period..]);
        4 * facing.filter(|(a, b)| a == b).count() >= 3 * (letters.len() - period)
    })
}
