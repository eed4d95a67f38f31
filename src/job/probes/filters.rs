//! What a probe must be like, whatever the other records hold.

use std::ops::RangeInclusive;

use crate::job::kit::{Context, Fields, RunError, oligo};
use crate::sequence::{Alphabet, Code};

#[derive(Clone)]
pub(super) struct Filters {
    pub(super) lengths: RangeInclusive<usize>,
    /// In percent.
    pub(super) gc: Option<RangeInclusive<f64>>,
    pub(super) melting: Option<RangeInclusive<f64>>,
    pub(super) max_run: Option<u32>,
}

impl Filters {
    pub(super) fn read(fields: Fields) -> Result<Self, RunError> {
        let range = |[min, max]: [&str; 2], noun, read: &dyn Fn(&str) -> Result<f64, RunError>| {
            let given = |name| fields.given(name).map(|_| read(name)).transpose();
            match (given(min)?, given(max)?) {
                (None, None) => Ok(None),
                (Some(low), Some(high)) if low > high => Err(RunError::in_option(
                    max,
                    format!("The maximum {noun} is below the minimum {noun}."),
                )),
                (low, high) => Ok(Some(low.unwrap_or(f64::MIN)..=high.unwrap_or(f64::MAX))),
            }
        };
        Ok(Self {
            lengths: fields.bounds(["min-length", "max-length"], 1, "length")?,
            gc: range(["min-gc", "max-gc"], "GC share", &|name| fields.percentage(name, 0))?,
            melting: range(["min-tm", "max-tm"], "temperature", &|name| fields.decimal(name))?,
            max_run: fields.given_number("max-run", 1)?,
        })
    }

    pub(super) fn check(&self, context: Context) -> Result<(), RunError> {
        let (range, [min, max]) = match (&self.gc, &self.melting) {
            _ if context.input.alphabet == Alphabet::Dna => return Ok(()),
            (Some(gc), _) => (gc, ["min-gc", "max-gc"]),
            (_, Some(melting)) => (melting, ["min-tm", "max-tm"]),
            _ => return Ok(()),
        };
        let message =
            format!("This filter needs DNA, and this is {}.", context.input.alphabet.title());
        Err(RunError::in_option(if *range.start() > f64::MIN { min } else { max }, message))
    }
}

/// The filters, made ready for one reference.
pub(super) struct Gauge<'a> {
    filters: &'a Filters,
    codes: &'a [Code],
    /// The number of G and C before each position. Empty without that filter.
    strong_before: Vec<u32>,
    /// From each start, the longest string with no run too long. Empty without that filter.
    before_run: Vec<u32>,
}

impl<'a> Gauge<'a> {
    pub(super) fn new(filters: &'a Filters, codes: &'a [Code]) -> Self {
        let (mut strong_before, mut before_run) = (Vec::new(), Vec::new());
        if filters.gc.is_some() {
            strong_before.push(0);
            for (index, &code) in codes.iter().enumerate() {
                strong_before.push(strong_before[index] + u32::from(oligo::is_strong(code)));
            }
        }
        if let Some(most) = filters.max_run {
            before_run.resize(codes.len(), 0);
            let (mut run, mut length) = (0, 0);
            for start in (0..codes.len()).rev() {
                run = if codes.get(start + 1) == Some(&codes[start]) { run + 1 } else { 1 };
                length = if run > most { most } else { length + 1 };
                before_run[start] = length;
            }
        }
        Self { filters, codes, strong_before, before_run }
    }

    /// No longer string from this start can pass.
    pub(super) fn ceiling(&self, start: usize, shared: u32) -> u32 {
        let modelled =
            if self.filters.melting.is_some() { *oligo::MODELLED.end() } else { usize::MAX };
        let longest = modelled.min(*self.filters.lengths.end()) as u32;
        self.before_run.get(start).map_or(shared, |&it| it.min(shared)).min(longest)
    }

    /// The shortest string from this start that is longer than `reach`, within `shared`, and passes.
    pub(super) fn shortest(&self, start: usize, reach: u32, shared: u32) -> Option<u32> {
        let mut length = (reach + 1).max(*self.filters.lengths.start() as u32);
        while length <= self.ceiling(start, shared) {
            match self.letters_to_add_for_gc(start, length) {
                0 if self.melts_in_range(start, length) => return Some(length),
                more => length = length.saturating_add(more.max(1)),
            }
        }
        None
    }

    /// At least so many. Skipping them keeps a filter that nothing passes from taking quadratic time.
    fn letters_to_add_for_gc(&self, start: usize, length: u32) -> u32 {
        let Some(wanted) = &self.filters.gc else { return 0 };
        let strong = self.strong_before[start + length as usize] - self.strong_before[start];
        let percent = 100.0 * f64::from(strong) / f64::from(length);
        let share_to_add = match (*wanted.start(), *wanted.end()) {
            (low, _) if percent < low => (low - percent) / (100.0 - low),
            (_, high) if percent > high => (percent - high) / high,
            _ => return 0,
        };
        ((share_to_add * f64::from(length)) as u32).max(1)
    }

    fn melts_in_range(&self, start: usize, length: u32) -> bool {
        self.filters.melting.as_ref().is_none_or(|wanted| {
            oligo::melting_temperature(&self.codes[start..start + length as usize])
                .is_some_and(|it| wanted.contains(&it))
        })
    }

    /// The length of each start's probe, or 0.
    pub(super) fn probes(&self, reach: &[u32], shared: &[u32]) -> Vec<u32> {
        (0..shared.len())
            .map(|start| self.shortest(start, reach[start], shared[start]).unwrap_or(0))
            .collect()
    }
}
