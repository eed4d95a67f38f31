//! The unit that the copies of an alignment vote for.

use super::distance::Column;
use crate::sequence::{Code, is_solid};
use crate::sorting::SortCompactly;

/// The new unit, rotated to start at what was the phase `first`. A tie keeps the old letter.
pub(super) fn consensus(columns: &[Column], unit: &[Code], first: usize) -> Vec<Code> {
    // A vote is for a place and a letter. Slot 0 is the unit's own letter at a phase, and the
    // others are the letters inserted before it. Copies that agree with the unit need not vote.
    let mut votes: Vec<(u32, u32, Option<Code>)> = Vec::new();
    let (mut copies, mut slot) = (vec![0usize; unit.len()], 0);
    for column in columns {
        slot = if column.is_inserted { slot + 1 } else { 0 };
        if column.letter.is_none_or(is_solid) {
            copies[column.phase as usize] += usize::from(!column.is_inserted);
            votes.extend((!column.is_match(unit)).then_some((column.phase, slot, column.letter)));
        }
    }
    votes.sort_compactly(Ord::cmp);
    let mut ballots = votes.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).peekable();
    let (mut voted, mut rotation) = (Vec::with_capacity(unit.len()), 0);
    for (phase, (&old, &copies)) in unit.iter().zip(&copies).enumerate() {
        let mut own = Some(old).filter(|&old| is_solid(old));
        while let Some(ballot) = ballots.next_if(|ballot| ballot[0].0 as usize == phase) {
            let Some(winner) = ballot.chunk_by(|a, b| a == b).max_by_key(|it| it.len()) else {
                continue;
            };
            match winner[0] {
                (_, 0, letter) if winner.len() > copies - ballot.len() => own = letter,
                (_, 1.., letter) if 2 * ballot.len() > copies => voted.extend(letter),
                _ => {}
            }
        }
        if phase == first {
            rotation = voted.len();
        }
        voted.extend(own);
    }
    voted.rotate_left(rotation);
    let is_root = |&length: &usize| {
        voted.len().is_multiple_of(length) && voted[length..] == voted[..voted.len() - length]
    };
    voted.truncate((1..voted.len()).find(is_root).unwrap_or(voted.len()));
    voted
}
