//! Finds the letters that lie in a wanted run, in one pass with a small table.
//!
//! In a run of period p, the seeds of k letters at `p − k + 1` consecutive positions all recur p
//! letters on. One of those positions is a multiple of about p. So a seed need only be remembered
//! for about as far as the largest power of two that divides its position, and at any moment some
//! `2k + log n` seeds are alive.

use std::ops::Range;

use super::array::Query;
use crate::index::{Cover, Method, for_each_batch};
use crate::sequence::{Orientation, Text};

const LONGEST_SEED: usize = 16;
const TABLE_BITS: u32 = 14;
/// Past this many comparisons for each letter, the sieve costs more than it can save.
const BUDGET: u64 = 24;

struct Sieve<'a> {
    text: &'a Text,
    query: &'a Query,
    seed: usize,
    cover: Cover,
    /// The runs that were found and have not ended yet, each with a period of its.
    open: Vec<(Range<usize>, usize)>,
    work: u64,
}

pub(super) fn cover(text: &Text, query: &Query) -> Cover {
    let short_periods = query.periods.clone().take_while(|&period| period < LONGEST_SEED);
    let seed = short_periods.map(|it| query.shortest(it) - it).fold(LONGEST_SEED, usize::min);
    let budget = if query.method == Method::Fast { u64::MAX } else { BUDGET * text.len() as u64 };
    let cover = Cover::empty(text);
    let mut sieve = Sieve { text, query, seed, cover, open: Vec::new(), work: 0 };
    let mut alive_until = vec![0u32; 1 << TABLE_BITS];
    for_each_batch(text, seed, Orientation::Direct, &mut |first_end, keys| {
        for (&key, start) in keys.iter().zip(first_end - seed..) {
            let until = &mut alive_until[(key >> (64 - TABLE_BITS)) as usize];
            if *until as usize >= start && sieve.work <= budget {
                sieve.compare_with_living(start);
            }
            *until = (*until).max((start + sieve.life(start.trailing_zeros())) as u32);
        }
    });
    if sieve.work > budget {
        sieve.cover.add(0..text.len());
    }
    sieve.cover
}

impl Sieve<'_> {
    /// The longest period that a position with so many trailing zero bits must vouch for.
    #[inline]
    fn life(&self, level: u32) -> usize {
        ((2 << level) + self.seed - 2).min(*self.query.periods.end())
    }

    fn compare_with_living(&mut self, here: usize) {
        self.open.retain(|(run, _)| here + self.seed <= run.end);
        for level in 0..=here.ilog2() {
            let (step, earliest) = (1 << level, here.saturating_sub(self.life(level)));
            let mut earlier = earliest.next_multiple_of(step) | step;
            while earlier < here {
                self.compare(earlier, here);
                earlier += 2 * step;
            }
        }
    }

    #[inline]
    fn compare(&mut self, earlier: usize, here: usize) {
        let (text, period) = (self.text, here - earlier);
        self.work += 1;
        if text.extension(earlier, here, self.seed) < self.seed
            || self
                .open
                .iter()
                .any(|(run, known)| run.start <= earlier && period.is_multiple_of(*known))
        {
            return;
        }
        let run = earlier - text.extension_leftward(earlier, here, usize::MAX)
            ..here + text.extension(earlier, here, usize::MAX);
        self.work += (run.len() - period) as u64;
        if self.query.admits(period, run.len()) {
            self.cover.add(run.clone());
        }
        if run.len() >= 2 * period {
            self.open.push((run, period));
        }
    }
}
