//! An alignment as runs of equal steps.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Op {
    Same,
    Differs,
    OnlyFirst,
    OnlySecond,
}

impl Op {
    /// How many letters of each side one step takes.
    pub(crate) fn takes(self) -> [usize; 2] {
        [self != Self::OnlySecond, self != Self::OnlyFirst].map(usize::from)
    }

    pub(crate) fn is_gap(self) -> bool {
        matches!(self, Self::OnlyFirst | Self::OnlySecond)
    }
}

/// No run is empty, and no two neighbours have the same step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cigar(Vec<(Op, u32)>);

impl Cigar {
    pub(crate) fn runs(&self) -> &[(Op, u32)] {
        &self.0
    }

    pub(crate) fn push(&mut self, op: Op, count: usize) {
        match self.0.last_mut() {
            _ if count == 0 => {}
            Some(last) if last.0 == op => last.1 += count as u32,
            _ => self.0.push((op, count as u32)),
        }
    }

    pub(crate) fn append(&mut self, other: &Self) {
        other.0.iter().for_each(|&(op, count)| self.push(op, count as usize));
    }

    pub(crate) fn reversed(mut self) -> Self {
        self.0.reverse();
        self
    }

    /// How many letters of each side it covers.
    pub(crate) fn lengths(&self) -> [usize; 2] {
        [0, 1].map(|side| self.0.iter().map(|&(op, count)| op.takes()[side] * count as usize).sum())
    }

    /// The same alignment with each gap as far left as it can go at no cost, where gaps of one kind
    /// that meet become one. `is_match` compares a letter of each side, counted from the start.
    pub(crate) fn with_gaps_leftmost(&self, is_match: impl Fn(usize, usize) -> bool) -> Self {
        let (mut shifted, mut ends) = (Self::default(), [0, 0]);
        for &(op, count) in &self.0 {
            ends = [0, 1].map(|side| ends[side] + op.takes()[side] * count as usize);
            let (mut count, mut passed) = (count, 0);
            while op.is_gap()
                && let Some(last) = shifted.0.last_mut()
            {
                if last.0 == op {
                    count += std::mem::take(&mut last.1);
                } else if last.0 == Op::Same && is_match(ends[0] - passed - 1, ends[1] - passed - 1)
                {
                    (last.1, passed) = (last.1 - 1, passed + 1);
                } else {
                    break;
                }
                shifted.0.pop_if(|last| last.1 == 0);
            }
            shifted.push(op, count as usize);
            shifted.push(Op::Same, passed);
        }
        shifted
    }
}
