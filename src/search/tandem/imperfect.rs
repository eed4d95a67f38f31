//! Arrays with substitutions, insertions and deletions, one row for each locus.
//!
//! The task is that of Tandem Repeats Finder (Benson 1999). A [seed](super::seeds) is grown into a
//! [fit](super::fit), and of the fits that share a locus, the shortest period that scores
//! about as well as any stands for it. Seeds can miss an array, but the identity
//! of every row is computed exactly.

use std::collections::BTreeMap;
use std::ops::Range;

use super::array::{Array, Query};
use super::fit::{Fit, score};
use super::seeds::Seeds;
use crate::index::Unrolled;
use crate::search::Observer;
use crate::search::align::Wavefront;
use crate::sequence::Text;
use crate::sorting::SortCompactly;

/// Longer units are found only where they are exact.
pub(crate) const LONGEST_IMPERFECT_PERIOD: usize = 2000;
/// A period twice as long must score 4% better to be preferred.
const LONGER_PERIOD_HANDICAP: f64 = 0.06;
/// Within a locus this long, only a few periods are tried, and not each that a seed hints at.
const LONG_LOCUS: usize = 600;
/// How far before a ring's origin the search starts, so that an array there is seen from its start.
pub(super) const MARGIN: usize = 20_000;
/// How much rarer than once in the input a chance array must be.
const MARGIN_IN_BITS: f64 = 1.0;

struct Finder<'a> {
    unrolled: &'a Unrolled<'a>,
    text: &'a Text,
    /// In the input, where chance arrays are to be rare.
    letters: usize,
    query: &'a Query,
    max_period: usize,
    seeds: Seeds<'a>,
    penalty: i64,
    wavefront: Wavefront,
}

/// The imperfect arrays and the exact `runs`, less those that lie mostly within better ones. Their
/// errors are those of some alignment, which need not be the fewest.
pub(super) fn loci(
    unrolled: &Unrolled,
    query: &Query,
    mut runs: Vec<Array>,
    observer: &mut impl Observer,
) -> Vec<Array> {
    let (text, letters) = (&*unrolled.text, unrolled.laps.iter().map(|lap| lap.own.len()).sum());
    let max_period = LONGEST_IMPERFECT_PERIOD.min(*query.periods.end());
    // Few kinds of letter align well by chance, unless errors cost more.
    let penalty = if query.chance > 0.4 { 8 } else { 4 };
    let seeds = Seeds::new(text, max_period, query.chance);
    let mut finder = Finder {
        unrolled,
        text,
        letters,
        query,
        max_period,
        seeds,
        penalty,
        wavefront: Wavefront::default(),
    };
    runs.extend(finder.arrays(observer));
    // Errors weigh less here, so that the whole of a locus wins over its purest part.
    let merit = |it: &Array| {
        let score = score(it.length as usize, it.period as usize, it.errors as usize, penalty / 2);
        (score as f64 * f64::from(it.period).powf(-LONGER_PERIOD_HANDICAP) * 16.0) as i64
    };
    let mut rated: Vec<(i64, Array)> = runs.into_iter().map(|it| (-merit(&it), it)).collect();
    rated.sort_compactly_by_key(|(merit, array)| (*merit, array.period, array.start));

    let mut taken = Taken::default();
    rated.into_iter().map(|it| it.1).filter(|array| taken.takes(array.span())).collect()
}

impl Finder<'_> {
    fn arrays(&mut self, observer: &mut impl Observer) -> Vec<Array> {
        let (mut arrays, mut periods) = (Vec::new(), Vec::new());
        // For each period, how far its last try got; and the loci that have not ended yet.
        let (mut tried_until, mut open) =
            (vec![0; self.max_period + 1], Vec::<Range<usize>>::new());
        for position in 1..self.text.len() {
            observer.passed(position, self.text.len());
            self.seeds.periods_at(position, &mut periods);
            for period in periods.drain(..) {
                let copy = position - period..position;
                open.retain(|locus| position < locus.end);
                if position < tried_until[period]
                    || 2 * period > self.unrolled.lap(position).own.len()
                    || open.iter().any(|locus| locus.start <= copy.start)
                {
                    continue;
                }
                let fit = Fit::grown(self.text, copy, self.penalty, &mut self.wavefront);
                let end = fit.as_ref().map_or_else(|&end| end, |fit| fit.span.end);
                if let Some(fit) = fit.ok().filter(|fit| self.is_beyond_chance(fit)) {
                    self.add_parts(&fit, &mut arrays);
                    if fit.span.len() >= LONG_LOCUS {
                        self.try_other_periods(&fit, &mut arrays);
                        open.push(fit.span);
                    }
                }
                tried_until[period] = end.max(position + 4);
            }
        }
        arrays
    }

    fn try_other_periods(&mut self, first: &Fit, arrays: &mut Vec<Array>) {
        let mut tried = vec![first.unit.len()];
        for (period, position) in self.seeds.likely_periods(first.span.clone(), self.max_period) {
            if tried.iter().all(|known| known.abs_diff(period) > period / 25) {
                tried.push(period);
                let fit = Fit::grown(
                    self.text,
                    position - period..position,
                    self.penalty,
                    &mut self.wavefront,
                );
                fit.iter().for_each(|fit| self.add_parts(fit, arrays));
            }
        }
    }

    fn add_parts(&self, fit: &Fit, arrays: &mut Vec<Array>) {
        let parts = fit.parts_within(self.query.min_identity);
        arrays.extend(parts.into_iter().filter(|it| self.is_array(it)).map(Fit::into_array));
    }

    fn is_array(&self, fit: &Fit) -> bool {
        fit.span.len() >= 2 * fit.unit.len()
            && fit.unit.len()
                <= self.max_period.min(self.unrolled.lap(fit.span.start).own.len() / 2)
            && self.is_beyond_chance(fit)
    }

    /// Weighs the matches beyond the first copy against the ways to place the errors among them.
    fn is_beyond_chance(&self, fit: &Fit) -> bool {
        let compared = fit.span.len().saturating_sub(fit.unit.len()) as f64;
        let (errors, chance) = (fit.errors as f64, self.query.chance);
        let gaps = fit.columns.iter().filter(|it| it.is_inserted || it.letter.is_none()).count();
        let surprise = |count: f64, chance: f64| {
            if count > 0.0 { count * (count / compared / chance).log2() } else { 0.0 }
        };
        let bits =
            surprise(compared - errors, chance) + surprise(errors, 1.0 - chance) - gaps as f64;
        compared - errors > chance * compared
            && bits >= (self.letters as f64).log2() + MARGIN_IN_BITS
    }
}

/// The letters that belong to a row already, as the ends of disjoint stretches by their starts.
#[derive(Default)]
struct Taken(BTreeMap<usize, usize>);

impl Taken {
    fn meeting(&self, span: &Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let before_end = self.0.range(..span.end).rev().map(|(&start, &end)| start..end);
        before_end.take_while(|it| it.end > span.start)
    }

    /// Whether at least half of the span is free.
    fn has_room_for(&self, span: &Range<usize>) -> bool {
        let shared = self.meeting(span).map(|it| it.end.min(span.end) - it.start.max(span.start));
        2 * shared.sum::<usize>() <= span.len()
    }

    fn takes(&mut self, mut span: Range<usize>) -> bool {
        let has_room = self.has_room_for(&span);
        if has_room {
            for other in self.meeting(&span).collect::<Vec<_>>() {
                self.0.remove(&other.start);
                span = span.start.min(other.start)..span.end.max(other.end);
            }
            self.0.insert(span.start, span.end);
        }
        has_room
    }
}
