//! The least edit distance between some letters and any piece of an endlessly repeated unit.
//!
//! On diagonal d, letter i faces the unit's letter `(i + d) mod p`, so there are only p diagonals,
//! and they form a ring. Each round allows one more error and pushes every diagonal as far as it
//! goes (Ukkonen 1985): O(p) for each error, besides the letters that match.

use crate::sequence::{Code, matches};

/// One column of an alignment with the unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Column {
    /// Which letter of the unit is here, or comes next if the unit has none here.
    pub(crate) phase: u32,
    pub(crate) is_inserted: bool,
    /// `None` where the array lacks the unit's letter.
    pub(crate) letter: Option<Code>,
}

impl Column {
    pub(crate) fn is_match(self, unit: &[Code]) -> bool {
        !self.is_inserted && self.letter.is_some_and(|it| matches(it, unit[self.phase as usize]))
    }
}

/// For a diagonal: how far a substitution, an insertion and a deletion lead from the round before.
#[inline]
fn ways(before: &[u32], diagonal: usize) -> [u32; 3] {
    let next = if diagonal + 1 == before.len() { 0 } else { diagonal + 1 };
    let previous = diagonal.checked_sub(1).unwrap_or(before.len() - 1);
    [before[diagonal] + 1, before[next] + 1, before[previous]]
}

/// The furthest letter on each diagonal, for 0 errors, 1 error and so on, until one reaches the end.
fn rounds(letters: &[Code], unit: &[Code]) -> impl Iterator<Item = Vec<u32>> {
    let slide = |diagonal: usize, from: u32| {
        let from = letters.len().min(from as usize);
        let (mut end, mut phase) = (from, (from + diagonal) % unit.len());
        while end < letters.len() && matches(letters[end], unit[phase]) {
            (end, phase) = (end + 1, if phase + 1 == unit.len() { 0 } else { phase + 1 });
        }
        end as u32
    };
    let first = (0..unit.len()).map(|diagonal| slide(diagonal, 0)).collect();
    std::iter::successors(Some(first), move |before: &Vec<u32>| {
        let push = |diagonal| slide(diagonal, ways(before, diagonal).into_iter().fold(0, u32::max));
        (!before.contains(&(letters.len() as u32))).then(|| (0..unit.len()).map(push).collect())
    })
}

pub(super) fn distance(letters: &[Code], unit: &[Code]) -> u32 {
    rounds(letters, unit).count() as u32 - 1
}

/// An alignment with that many errors. It keeps every round, so it is for short stretches.
pub(crate) fn alignment(letters: &[Code], unit: &[Code]) -> Vec<Column> {
    let mut rounds: Vec<Vec<u32>> = rounds(letters, unit).collect();
    let (last, period) = (rounds.pop().unwrap_or_default(), unit.len());
    let mut diagonal = last.iter().position(|&end| end as usize == letters.len()).unwrap_or(0);
    let (mut columns, mut end) = (Vec::new(), letters.len());
    loop {
        let before = rounds.pop();
        let ways = before.as_ref().map_or([0; 3], |before| ways(before, diagonal));
        let from = ways.into_iter().fold(0, u32::max);
        let column = |index: usize, diagonal: usize| Column {
            phase: ((index + diagonal) % period) as u32,
            is_inserted: false,
            letter: letters.get(index).copied(),
        };
        columns.extend((from as usize..end).rev().map(|index| column(index, diagonal)));
        end = from as usize;
        if before.is_none() {
            columns.reverse();
            return columns;
        } else if from == ways[0] {
            end -= 1;
            columns.push(column(end, diagonal));
        } else if from == ways[1] {
            (end, diagonal) = (end - 1, (diagonal + 1) % period);
            columns.push(Column { is_inserted: true, ..column(end, diagonal) });
        } else {
            diagonal = (diagonal + period - 1) % period;
            columns.push(Column { letter: None, ..column(end, diagonal) });
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn the_alignment_spells_both_sides_with_the_least_errors(
            letters in vec(15..19u32, 1..40),
            unit in vec(16..19u32, 1..8),
        ) {
            let columns = alignment(&letters, &unit);
            let errors = columns.iter().filter(|it| !it.is_match(&unit)).count();
            prop_assert_eq!(errors as u32, distance(&letters, &unit));
            prop_assert_eq!(columns.iter().filter_map(|it| it.letter).collect::<Vec<_>>(), letters);
            for pair in columns.windows(2) {
                let next = (pair[0].phase + u32::from(!pair[0].is_inserted)) % unit.len() as u32;
                prop_assert_eq!(pair[1].phase, next);
            }
        }
    }
}
