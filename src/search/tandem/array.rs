//! What is asked of this search, and what it answers.

use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use crate::index::Method;
use crate::sequence::{Code, Text};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Array {
    pub(crate) start: u32,
    pub(crate) length: u32,
    pub(crate) period: u32,
    /// The least edit distance between its letters and any piece of the endlessly repeated unit.
    pub(crate) errors: u32,
    /// The unit, where it is not simply the first `period` letters.
    pub(crate) consensus: Option<Box<[Code]>>,
}

impl Array {
    pub(crate) fn span(&self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }

    pub(crate) fn copies(&self) -> u32 {
        self.length / self.period
    }

    /// As a percentage.
    pub(crate) fn identity(&self) -> f64 {
        100.0 * f64::from(self.length.saturating_sub(self.errors)) / f64::from(self.length)
    }

    pub(crate) fn unit(&self, text: &Text) -> Vec<Code> {
        match &self.consensus {
            Some(consensus) => consensus.to_vec(),
            None => text.codes(self.span()).take(self.period as usize).collect(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Query {
    pub(crate) periods: RangeInclusive<usize>,
    pub(crate) min_length: usize,
    /// By period from 1, each at least 2. The last holds for all longer periods.
    pub(crate) min_copies: Vec<u32>,
    /// As a percentage.
    pub(crate) min_identity: f64,
    /// Whether arrays with errors are listed only where they are much more than their runs.
    pub(crate) prefers_exact: bool,
    /// The chance that two unrelated letters match.
    pub(crate) chance: f64,
    pub(crate) limit: usize,
    pub(crate) method: Method,
}

impl Query {
    pub(super) fn shortest(&self, period: usize) -> usize {
        let copies = self.min_copies[period.min(self.min_copies.len()) - 1] as usize;
        copies.saturating_mul(period).max(self.min_length)
    }

    pub(super) fn admits(&self, period: usize, length: usize) -> bool {
        self.periods.contains(&period) && length >= self.shortest(period)
    }
}
