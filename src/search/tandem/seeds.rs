//! Hints of an array: a short word that recurs nearby, amid more matches than chance would give.

use std::borrow::Cow;
use std::ops::Range;

use wide::u8x16;

use crate::bounds::Bounded;
use crate::sequence::{Text, is_solid};
use crate::sorting::SortCompactly;

/// The letters compared around a word.
const WINDOW: usize = 32;
/// Shorter words serve the periods up to this one.
const NEAR: usize = 64;
/// Only the latest few occurrences of a word are tried, which bounds the work in a plain stretch.
const MOST_OCCURRENCES: usize = 3;
const TABLE_BITS: u32 = 16;
/// No period is as long.
const REMEMBERED: usize = 1 << 13;

pub(super) struct Seeds<'a> {
    /// The codes, cut to a byte if need be: these only suggest, and decide nothing.
    bytes: Cow<'a, [u8]>,
    /// For near and for far periods.
    chains: [Chain; 2],
    enough_matches: u32,
}

/// Links each word to its previous occurrence.
struct Chain {
    periods: Range<usize>,
    /// Keeps the letters of one word out of eight.
    mask: u64,
    latest: Vec<u32>,
    previous: Vec<u32>,
}

impl<'a> Seeds<'a> {
    pub(super) fn new(text: &'a Text, max_period: usize, chance: f64) -> Self {
        let chain = |periods: Range<usize>, rarity: f64| {
            let length = (rarity.ln() / -chance.ln()).round().bounded(2.0, 8.0) as u32;
            let (latest, previous) = (vec![0; 1 << TABLE_BITS], vec![0; REMEMBERED]);
            Chain { periods, mask: u64::MAX >> (64 - 8 * length), latest, previous }
        };
        let expected = WINDOW as f64 * chance;
        Self {
            bytes: match text {
                Text::Narrow(codes) => codes.into(),
                Text::Wide(codes) => codes
                    .iter()
                    .map(|&it| if is_solid(it) { 16 + it % 239 } else { it } as u8)
                    .collect(),
            },
            chains: [
                chain(1..NEAR.min(max_period) + 1, 500.0),
                chain(NEAR + 1..max_period + 1, 10_000.0),
            ],
            enough_matches: (expected + 4.3 * (expected * (1.0 - chance)).sqrt()).round() as u32,
        }
    }

    /// Adds the periods that the word at this position hints at. Positions must ascend.
    #[inline]
    pub(super) fn periods_at(&mut self, position: usize, periods: &mut Vec<usize>) {
        let Some(word) = self.bytes[position..].first_chunk().map(|it| u64::from_le_bytes(*it))
        else {
            return;
        };
        if !is_solid(self.bytes[position].into()) {
            return;
        }
        for chain in &mut self.chains {
            let key = (word & chain.mask).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - TABLE_BITS);
            let mut earlier =
                std::mem::replace(&mut chain.latest[key as usize], position as u32) as usize;
            chain.previous[position % REMEMBERED] = earlier as u32;
            for _ in 0..MOST_OCCURRENCES {
                let period = position - earlier;
                if period >= chain.periods.end || earlier == 0 {
                    break;
                } else if period >= chain.periods.start
                    && matches_around(&self.bytes, position, period) >= self.enough_matches
                {
                    periods.push(period);
                }
                earlier = chain.previous[earlier % REMEMBERED] as usize;
            }
        }
    }

    /// The few periods under which a stretch matches itself best, each with the position where it
    /// does so most. A long stretch is sampled.
    pub(super) fn likely_periods(
        &self,
        span: Range<usize>,
        max_period: usize,
    ) -> Vec<(usize, usize)> {
        let sample = |period: usize| {
            let later = span.start + period..span.end;
            let middles = later
                .clone()
                .skip(later.len().min(WINDOW) / 2)
                .step_by((later.len() / 16).max(WINDOW));
            let (mut sum, mut count, mut best) = (0, 0, (0, later.start));
            for middle in middles {
                let matches = matches_around(&self.bytes, middle, period);
                (sum, count, best) = (sum + matches, count + 1, best.max((matches, middle)));
            }
            (f64::from(sum) / f64::from(count), period, best.1)
        };
        let mut all: Vec<_> = (1..=max_period.min(span.len() / 2)).map(sample).collect();
        let most = all.iter().fold(0.0, |most, it| it.0.max(most));
        let shortest = [0.75, 0.9].map(|share| all.iter().copied().find(|it| it.0 >= share * most));
        all.sort_compactly(|a, b| b.0.total_cmp(&a.0));
        shortest
            .into_iter()
            .flatten()
            .chain(all.into_iter().take(2))
            .map(|it| (it.1, it.2))
            .collect()
    }
}

/// How many letters of the window around a position equal those one period before them.
#[inline]
fn matches_around(bytes: &[u8], position: usize, period: usize) -> u32 {
    let start =
        position.saturating_sub(WINDOW / 2 - 2).min(bytes.len().saturating_sub(WINDOW)).max(period);
    let (later, earlier) = (&bytes[start..], &bytes[start - period..]);
    let Some(later) = later.get(..WINDOW) else {
        return later.iter().zip(earlier).filter(|(a, b)| a == b).count() as u32;
    };
    let halves = later.as_chunks().0.iter().zip(earlier.as_chunks().0);
    halves
        .map(|(&a, &b)| {
            u8x16::from_array(a).simd_eq(u8x16::from_array(b)).to_bitmask().count_ones()
        })
        .sum()
}
