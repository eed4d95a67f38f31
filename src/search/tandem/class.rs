//! One name for all the ways to spell a unit.

use crate::sequence::{Code, complement};

/// The first rotation of the unit in the order of codes, which is alphabetical. With two strands,
/// those of its reverse complement count too.
pub(crate) fn class(unit: &[Code], has_two_strands: bool) -> Vec<Code> {
    let own = first_rotation(unit);
    if !has_two_strands {
        return own;
    }
    own.min(first_rotation(&unit.iter().rev().map(|&code| complement(code)).collect::<Vec<_>>()))
}

/// Two candidates race, and the loser's whole matched stretch is ruled out with it: O(length).
fn first_rotation(unit: &[Code]) -> Vec<Code> {
    let length = unit.len();
    let (mut best, mut rival, mut matched) = (0, 1, 0);
    while rival < length && matched < length {
        let (ours, theirs) = (unit[(best + matched) % length], unit[(rival + matched) % length]);
        if ours == theirs {
            matched += 1;
            continue;
        } else if ours < theirs {
            rival += matched + 1;
        } else {
            best = rival.max(best + matched + 1);
            rival = best + 1;
        }
        matched = 0;
    }
    [&unit[best..], &unit[..best]].concat()
}
