//! Grows an array from one suspected copy: align, vote on a better unit, and align again.

use std::ops::Range;

use super::array::Array;
use super::consensus::consensus;
use super::distance::Column;
use super::extend::Extension;
use crate::search::align::{MATCH, Wavefront};
use crate::sequence::{BOUNDARY, Code, Text};

const MOST_ROUNDS: usize = 6;

/// A stretch of the text aligned with a unit.
#[derive(Clone)]
pub(super) struct Fit {
    pub(super) span: Range<usize>,
    pub(super) unit: Vec<Code>,
    pub(super) columns: Vec<Column>,
    pub(super) errors: usize,
}

impl Fit {
    fn new(start: usize, unit: Vec<Code>, columns: Vec<Column>) -> Self {
        let length = columns.iter().filter(|it| it.letter.is_some()).count();
        let errors = columns.iter().filter(|it| !it.is_match(&unit)).count();
        Self { span: start..start + length, unit, columns, errors }
    }

    /// `copy` holds the first guess at the unit. If the letters around it do not make up most of a
    /// second copy, the error is where they ended.
    pub(super) fn grown(
        text: &Text,
        copy: Range<usize>,
        penalty: i64,
        wavefront: &mut Wavefront,
    ) -> Result<Self, usize> {
        let unit: Vec<Code> = text.codes(copy.clone()).collect();
        let first = Extension::new(text, copy, &unit, penalty, wavefront);
        if 5 * first.span.len() < 8 * unit.len() || unit.contains(&BOUNDARY) {
            return Err(first.span.end);
        }
        let of = |it: Extension, unit: Vec<Code>| {
            let columns = it.columns(text, &unit);
            Self::new(it.span.start, unit, columns)
        };
        let mut fit = of(first, unit);
        for round in 0..MOST_ROUNDS {
            let (position, phase) = fit.surest_place();
            let unit = consensus(&fit.columns, &fit.unit, phase);
            if unit.is_empty() {
                return Err(fit.span.end);
            } else if round > 0
                && unit.iter().eq(fit.unit[phase..].iter().chain(&fit.unit[..phase]))
            {
                break;
            }
            let next =
                of(Extension::new(text, position..position, &unit, penalty, wavefront), unit);
            if round > 0 && next.score(penalty) <= fit.score(penalty) {
                break;
            }
            fit = next;
        }
        Ok(fit)
    }

    /// The position and phase in the middle of the longest streak of matches.
    fn surest_place(&self) -> (usize, usize) {
        let (mut streak, mut longest, mut middle) = (0, 0, 0);
        for (index, column) in self.columns.iter().enumerate() {
            streak = if column.is_match(&self.unit) { streak + 1 } else { 0 };
            if streak > longest {
                (longest, middle) = (streak, index - streak / 2);
            }
        }
        (self.position_of(middle), self.columns.get(middle).map_or(0, |it| it.phase as usize))
    }

    fn position_of(&self, column: usize) -> usize {
        self.span.start + self.columns[..column].iter().filter(|it| it.letter.is_some()).count()
    }

    pub(super) fn score(&self, penalty: i64) -> i64 {
        score(self.span.len(), self.unit.len(), self.errors, penalty)
    }

    pub(super) fn into_array(mut self) -> Array {
        self.unit.rotate_left(self.columns[0].phase as usize);
        Array {
            start: self.span.start as u32,
            length: self.span.len() as u32,
            period: self.unit.len() as u32,
            errors: self.errors as u32,
            consensus: Some(self.unit.into()),
        }
    }

    /// The whole if it has this identity, or else the best stretches of it that do.
    pub(super) fn parts_within(&self, min_identity: f64) -> Vec<Self> {
        let allowed = (100.0 - min_identity) / 100.0;
        if self.errors as f64 <= allowed * self.span.len() as f64 {
            return vec![self.clone()];
        }
        let mut parts = Vec::new();
        let (mut first, mut position) = (0, self.span.start);
        while first < self.columns.len() {
            // The errors that may still be spent. A part ends on a streak of matches.
            let (mut credit, mut peak, mut end) = (0.0, 0.0, first + 1);
            for (index, column) in self.columns.iter().enumerate().skip(first) {
                credit += if column.letter.is_some() { allowed } else { 0.0 };
                credit -= if column.is_match(&self.unit) { 0.0 } else { 1.0 };
                if credit < 0.0 {
                    break;
                } else if credit > peak {
                    (peak, end) = (credit, index + 1);
                }
            }
            let columns = &self.columns[first..end];
            if columns.len() >= 2 * self.unit.len() {
                parts.push(Self::new(position, self.unit.clone(), columns.to_vec()));
            }
            (first, position) =
                (end, position + columns.iter().filter(|it| it.letter.is_some()).count());
        }
        parts
    }
}

/// The first copy earns nothing, since any unit fits itself. So a multiple of a period scores less.
pub(super) fn score(length: usize, period: usize, errors: usize, penalty: i64) -> i64 {
    MATCH * (length as i64 - period as i64) - (MATCH + penalty) * errors as i64
}
