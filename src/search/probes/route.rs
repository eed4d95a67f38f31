//! Which way to the reach is the quickest, and how it is shared among helpers.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use super::distance::{Costs, Metric, Readings};
use super::scan::Scan;
use super::seeds::{Filter, Scheme};
use super::windows::WIDEST;
use crate::index::Method;
use crate::search::{Observer, Unobserved, in_pieces};
use crate::sequence::{Orientation, Text};

// Seconds on one core of a small machine: for two letters in a sieve, for a letter of the matching
// statistics, for a window in one pass, and for two windows.
const HAMMING_CELL: f64 = 0.08e-9;
const EDIT_CELL: f64 = 0.075e-9;
const STATISTIC: f64 = 250e-9;
const LOOK_UP: f64 = 30e-9;
const COMPARISON: f64 = 2e-9;
/// How much slower the plain scans are than their sieves.
const PLAIN: f64 = 60.0;

/// A scan of fewer seconds is kept, since it gives the reach in full.
const WORTH_FILTERING: f64 = 0.5;
/// Below this many seconds, starting a helper takes longer than the work.
const WORTH_SHARING: f64 = 0.02;
/// That of two letters in a genome of uneven composition.
const MATCH_CHANCE: f64 = 0.28;
const MOST_PASSES: f64 = 5000.0;
/// Each helper of the filter has a table of the whole reference. Together they hold this many letters.
const MOST_TABLED: usize = 16_000_000;

/// One helper's work: a part of the background, or all of it for some passes of the filter.
#[derive(Serialize, Deserialize)]
pub(crate) struct Task {
    background: Text,
    passes: Option<(Scheme, Range<usize>)>,
}

impl Scan {
    /// Without errors, the two distances are the same.
    fn hamming_costs(&self) -> Option<&Costs> {
        static UNIT: Costs = Costs::UNIT;
        match &self.metric {
            Metric::Hamming(costs) => Some(costs),
            Metric::Edit => (self.errors == 0).then_some(&UNIT),
        }
    }

    fn sizes(&self, background: usize) -> (f64, f64) {
        let strands = if self.has_both_strands { 2.0 } else { 1.0 };
        (self.reference.len() as f64, strands * background as f64)
    }

    fn seconds_unfiltered(&self, background: usize) -> f64 {
        let (rows, columns) = self.sizes(background);
        let cell = match self.metric {
            _ if self.is_exact() => return STATISTIC * (rows + columns),
            Metric::Hamming(_) => HAMMING_CELL,
            Metric::Edit => EDIT_CELL * f64::from(self.errors + 1),
        };
        rows * columns * cell * if self.is_sieved() { 1.0 } else { PLAIN }
    }

    /// The best scheme with its seconds, if the filter is to be used.
    fn filter(&self, background: usize) -> Option<(Scheme, f64)> {
        let mismatches = self.errors.checked_div(self.hamming_costs()?.smallest())?;
        let (width, (rows, columns)) =
            (WIDEST.min(self.min_length as usize), self.sizes(background));
        let timed = |exact_parts: u32| {
            let scheme = Scheme { width, mismatches, exact_parts };
            let weight = width as u32 * exact_parts / (mismatches + exact_parts);
            let by_chance = (0..weight).fold(rows * columns, |pairs, _| pairs * MATCH_CHANCE);
            (scheme, scheme.pass_count() * (LOOK_UP * (rows + columns) + COMPARISON * by_chance))
        };
        let schemes = (1..=(width as u32).checked_sub(mismatches)?).map(timed);
        let best = schemes
            .filter(|it| it.0.pass_count() <= MOST_PASSES)
            .min_by(|a, b| a.1.total_cmp(&b.1))?;
        let is_used = match self.method {
            Method::Paper => false,
            Method::Fast => true,
            Method::Auto => self.seconds_unfiltered(background) > best.1.max(WORTH_FILTERING),
        };
        is_used.then_some(best)
    }

    /// Whether the time grows with the lengths of the reference and the background, multiplied.
    pub(crate) fn visits_every_diagonal(&self, background: usize) -> bool {
        !self.is_exact() && self.filter(background).is_none()
    }

    /// A rough guess for one core, and a background of so many letters.
    pub(crate) fn seconds(&self, background: usize) -> f64 {
        self.filter(background).map_or(self.seconds_unfiltered(background), |it| it.1)
    }

    /// What [`shared_lengths`](super::shared_lengths) gives, if seeds find it sooner. It is the least
    /// reach without errors against any of the `others`. A length below the minimum comes out as 0.
    pub(crate) fn shared_by_seeds(
        &self,
        text: &Text,
        others: &[&[Range<usize>]],
        observer: &mut impl Observer,
    ) -> Option<Vec<u32>> {
        let (metric, readings) = (Metric::Hamming(Costs::UNIT), Readings::default());
        let exact =
            Self { errors: 0, metric, readings, reference: self.reference.clone(), ..*self };
        let letters = |records: &[Range<usize>]| records.iter().map(Range::len).sum();
        exact.filter(others.iter().map(|it| letters(it)).min()?)?;
        let shared = Mutex::new(vec![u32::MAX; self.reference.len()]);
        in_pieces(others.len(), observer, |index, _| {
            for task in exact.tasks(text, others[index], 1) {
                let reach = exact.run(&task, &mut Unobserved);
                let mut shared = shared.lock().unwrap_or_else(PoisonError::into_inner);
                for (shared, reach) in shared.iter_mut().zip(reach) {
                    *shared = if reach < self.min_length { 0 } else { reach.min(*shared) };
                }
            }
        });
        shared.into_inner().ok()
    }

    /// At most `helpers` tasks. The reach is the longest that any of them finds.
    pub(crate) fn tasks(&self, text: &Text, records: &[Range<usize>], helpers: usize) -> Vec<Task> {
        let letters = records.iter().map(Range::len).sum();
        let count = ((self.seconds(letters) / WORTH_SHARING) as usize).clamp(1, helpers.max(1));
        let Some((scheme, _)) = self.filter(letters) else {
            let parts = self.split(text, records, count).into_iter();
            return parts.map(|background| Task { background, passes: None }).collect();
        };
        let passes = scheme.pass_count() as usize;
        let count = count.min(passes).min(MOST_TABLED / self.reference.len()).max(1);
        let background = text.copy_of(records);
        let task = |index: usize| Task {
            background: background.clone(),
            passes: Some((scheme, passes * index / count..passes * (index + 1) / count)),
        };
        (0..count).map(task).collect()
    }

    pub(crate) fn run(
        &self,
        Task { background, passes }: &Task,
        observer: &mut impl Observer,
    ) -> Vec<u32> {
        let filtered =
            passes.clone().zip(self.hamming_costs()).and_then(|((scheme, passes), costs)| {
                let reverse =
                    self.has_both_strands.then(|| background.image(Orientation::Inverted));
                let strands: Vec<&Text> = [background].into_iter().chain(&reverse).collect();
                let patience =
                    self.seconds_unfiltered(background.len()).max(WORTH_FILTERING) / COMPARISON;
                Filter::new(self, costs, scheme, patience as u64).reach(&strands, passes, observer)
            });
        filtered.unwrap_or_else(|| self.reach(background, observer))
    }
}
