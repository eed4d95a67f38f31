//! An alignment as runs of equal steps.

use std::fmt;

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

    /// With the two sides exchanged.
    pub(crate) fn swapped(mut self) -> Self {
        for (op, _) in self.0.iter_mut().filter(|run| run.0.is_gap()) {
            *op = if *op == Op::OnlyFirst { Op::OnlySecond } else { Op::OnlyFirst };
        }
        self
    }

    pub(crate) fn columns(&self) -> usize {
        self.0.iter().map(|run| run.1 as usize).sum()
    }

    pub(crate) fn matches(&self) -> usize {
        self.0.iter().filter(|run| run.0 == Op::Same).map(|run| run.1 as usize).sum()
    }

    /// The share of columns that match, as a percentage.
    pub(crate) fn identity(&self) -> f64 {
        100.0 * self.matches() as f64 / self.columns() as f64
    }

    /// The longest stretch of this identity, then the longest of what is left, and so on down to
    /// `min_columns`. Each starts and ends with matches, and comes with the letters before it.
    pub(crate) fn stretches(
        &self,
        min_identity: f64,
        min_columns: usize,
    ) -> Vec<([usize; 2], Self)> {
        // Before each run: the columns, the letters of each side, and the matches to spare.
        let mut sums = vec![(0, [0; 2], 0.0)];
        for &(op, count) in &self.0 {
            let ((columns, letters, spare), count) = (sums[sums.len() - 1], count as usize);
            let each = if op == Op::Same { 100.0 } else { 0.0 } - min_identity;
            sums.push((
                columns + count,
                [0, 1].map(|it| letters[it] + count * op.takes()[it]),
                spare + each * count as f64,
            ));
        }
        let (mut stretches, mut pending) = (Vec::new(), vec![(0, self.0.len())]);
        while let Some((from, to)) = pending.pop() {
            // A start is of use only if no earlier one has less to spare.
            let (mut starts, mut best) = (Vec::<usize>::new(), (0, 0, 0));
            for run in (from..to).filter(|&run| self.0[run].0 == Op::Same) {
                if starts.last().is_none_or(|&last| sums[run].2 < sums[last].2) {
                    starts.push(run);
                }
                if let Some(&start) =
                    starts.get(starts.partition_point(|&it| sums[it].2 > sums[run + 1].2))
                {
                    best = best.max((sums[run + 1].0 - sums[start].0, start, run + 1));
                }
            }
            let (columns, start, end) = best;
            if columns >= min_columns.max(1) {
                stretches.push((sums[start].1, Self(self.0[start..end].into())));
                pending.extend([(from, start), (end, to)]);
            }
        }
        stretches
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

/// As in SAM, with the second side as the read.
impl fmt::Display for Cigar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|&(op, count)| {
            write!(out, "{count}{}", ['=', 'X', 'D', 'I'][op as usize])
        })
    }
}
