//! Finds, by hashing, the letters that may belong to a repeat.
//!
//! Every seed (a window of k letters) inside a repeat occurs again, so letters that lie in no
//! recurring seed lie in no repeat. A hash collision can only cover too much, never too little.

use std::ops::{Range, RangeInclusive};

use super::counting_sort::sorted_by_key;
use super::minimizers::{CHUNK, Sampler, Taken};
use super::seeds::{BATCH, for_each_batch};
use crate::parallel;
use crate::sequence::{FIRST_SOLID, Orientation, Text, is_solid};

/// Past this distance, "nearby" rules out too little to be worth a pass.
pub(super) const FARTHEST_NEARBY: u64 = 1 << 13;
/// A repeat must hold up to this many more seeds in a row, which makes collisions harmless.
const EXTRA_SEEDS: usize = 4;

/// The seeds are sampled if a repeat holds at least so many, and judged by no more than this at a time.
const SAMPLED_SPANS: RangeInclusive<usize> = 4..=48;
/// With their filters, so many fit the second-level cache.
const SEEDS_IN_A_BIN: usize = 1 << 15;
const MOST_BINS: usize = 1 << 10;

/// A set of positions of one text.
pub(crate) struct Cover(Vec<u64>);

impl Cover {
    pub(crate) fn empty(text: &Text) -> Self {
        Self(vec![0; text.len() / 64 + 1])
    }

    /// Covers both copies of every repeat of at least `min_length` letters.
    pub(crate) fn of_repeats(text: &Text, min_length: usize, orientation: Orientation) -> Self {
        let span = (min_length + 1).saturating_sub(telling_length(text)).min(*SAMPLED_SPANS.end());
        if !SAMPLED_SPANS.contains(&span) {
            return Self::by_every_seed(text, min_length, orientation);
        }
        // A sample spares most look-ups, but covers too much. What it covers is judged again.
        let rough =
            Self::by_sample(&Sampler { text, seed: min_length + 1 - span, span, orientation });
        let (mut left, mut shifts) = (Text::opened(0), Vec::new());
        for run in rough.runs() {
            shifts.push((left.len(), run.start));
            left.push_record(text.codes(run));
        }
        let mut cover = Self::empty(text);
        for run in Self::by_every_seed(&left, min_length, orientation).runs() {
            let (there, here) = shifts[shifts.partition_point(|it| it.0 <= run.start) - 1];
            cover.add(here + (run.start - there)..here + (run.end - there));
        }
        cover
    }

    /// The time would go into cache misses, so the seeds are dealt into bins by their keys first.
    fn by_sample(sampler: &Sampler) -> Self {
        let (text, quiet) = (sampler.text, &mut |_| {});
        let bins = (2 * (text.len() / (sampler.span + 1)) / SEEDS_IN_A_BIN)
            .next_power_of_two()
            .min(MOST_BINS);
        let bin_of = move |seed: &Taken| seed.key & (bins as u32 - 1);
        let chunks = parallel::map(text.len().div_ceil(CHUNK), quiet, |chunk, _| {
            let seeds = sorted_by_key(&sampler.sample(chunk), bins, bin_of);
            let bounds: Vec<u32> = (0..=bins as u32)
                .map(|bin| seeds.partition_point(|it| bin_of(it) < bin) as u32)
                .collect();
            (seeds, bounds)
        });
        let recurring = parallel::map(bins, quiet, |bin, _| {
            let mut all = Vec::new();
            for (seeds, bounds) in &chunks {
                all.extend_from_slice(&seeds[bounds[bin] as usize..bounds[bin + 1] as usize]);
            }
            let (mut seen, mut seen_again) =
                (BloomFilter::new(all.len() / 2), BloomFilter::new(all.len() / 4));
            let widened = |seed: &Taken| u64::from(seed.key).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            for seed in &all {
                if seen.insert(widened(seed)) {
                    seen_again.insert(widened(seed));
                }
            }
            all.retain(|seed| seen_again.contains(widened(seed)));
            all.shrink_to_fit();
            all
        });
        let (mut cover, margin) = (Self::empty(text), sampler.span - 1);
        for end in recurring.iter().flatten().map(|seed| seed.end as usize) {
            cover.add(end.saturating_sub(sampler.seed + margin)..text.len().min(end + margin));
        }
        cover
    }

    fn by_every_seed(text: &Text, min_length: usize, orientation: Orientation) -> Self {
        let mut cover = Self::empty(text);
        let seed = min_length.min(telling_length(text)).max(min_length.saturating_sub(EXTRA_SEEDS));
        // The time goes into cache misses, so only the first pass touches the large filter.
        let (mut seen, mut seen_again) =
            (BloomFilter::new(text.len() / 12), BloomFilter::new(text.len() / 64));
        for_each_batch(text, seed, orientation, &mut |_, keys| {
            passing(keys, |key| seen.insert(key))
                .for_each(|index| _ = seen_again.insert(keys[index]));
        });
        let mut run = 0..0;
        let mut close = |run: Range<usize>| {
            if run.len() >= min_length {
                cover.add(run);
            }
        };
        for_each_batch(text, seed, orientation, &mut |first_end, keys| {
            for end in passing(keys, |key| seen_again.contains(key)).map(|index| first_end + index)
            {
                if run.end + 1 != end {
                    close(std::mem::replace(&mut run, end - seed..end));
                }
                run.end = end;
            }
        });
        close(run);
        cover
    }

    /// Covers both copies of every repeat of at least `min_length` letters, and of all that it
    /// grows into, if no two of its partner letters are more than `distance(length)` apart.
    /// `distance` must be monotonic.
    pub(crate) fn of_close_repeats(
        text: &Text,
        min_length: usize,
        orientation: Orientation,
        distance: impl Fn(usize) -> u64,
    ) -> Self {
        // Long repeats are rare at any distance; it is the short ones that must be close.
        let long = telling_length(text) + EXTRA_SEEDS;
        let reach = distance(min_length).max(distance(long)) + 2 * long as u64;
        if min_length >= long || reach > FARTHEST_NEARBY {
            return Self::of_repeats(text, min_length, orientation);
        }
        let mut cover = Self::of_repeats(text, long, orientation);
        let bits = (reach * 1024).min(8 * text.len() as u64).ilog2().min(20);
        let mut last_end = vec![0u32; 1 << bits];
        for_each_batch(text, min_length, orientation, &mut |first_end, keys| {
            for (&key, end) in keys.iter().zip(first_end..) {
                let earlier =
                    std::mem::replace(&mut last_end[(key >> (64 - bits)) as usize], end as u32)
                        as usize;
                if end - earlier <= reach as usize && earlier > 0 {
                    cover.add(earlier - min_length..earlier);
                    cover.add(end - min_length..end);
                }
            }
        });
        cover
    }

    pub(crate) fn add(&mut self, range: Range<usize>) {
        let mut position = range.start;
        while position < range.end {
            let count = (64 - position % 64).min(range.end - position);
            self.0[position / 64] |= u64::MAX >> (64 - count) << (position % 64);
            position += count;
        }
    }

    /// The longest runs of covered positions, in order.
    pub(super) fn runs(&self) -> impl Iterator<Item = Range<usize>> {
        let next_with = |flip: u64, from: usize| {
            let first = (self.0[from / 64] ^ flip) & (u64::MAX << (from % 64));
            let words =
                [first].into_iter().chain(self.0[from / 64 + 1..].iter().map(|it| it ^ flip));
            let (word, index) = words.zip(from / 64..).find(|it| it.0 != 0)?;
            Some(index * 64 + word.trailing_zeros() as usize)
        };
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = next_with(0, end)?;
            end = next_with(u64::MAX, start)?;
            Some(start..end)
        })
    }
}

/// The indices of the keys that pass. All are tested first, and no branch or address depends on an
/// answer, so that the processor can wait for many look-ups at once.
#[inline(always)]
fn passing(keys: &[u64], mut test: impl FnMut(u64) -> bool) -> impl Iterator<Item = usize> {
    let mut passed = keys.iter().fold(0u64, |passed, &key| 2 * passed + u64::from(test(key)));
    passed = passed.reverse_bits() >> (BATCH - keys.len());
    std::iter::from_fn(move || {
        let index = (passed != 0).then_some(passed.trailing_zeros() as usize)?;
        passed &= passed - 1;
        Some(index)
    })
}

/// The length from which few seeds recur by chance, judged by the letters of a sample.
fn telling_length(text: &Text) -> usize {
    let mut is_seen = [false; 64];
    let sample = (0..text.len())
        .step_by(text.len() / 4096 + 1)
        .map(|it| text.at(it))
        .filter(|&code| is_solid(code));
    sample.for_each(|code| is_seen[((code - FIRST_SOLID) % 64) as usize] = true);
    let kinds = is_seen.iter().filter(|&&it| it).count().clamp(2, 8);
    text.len().ilog(kinds) as usize + 5
}

/// A key's three bits share one word, and so one cache miss.
struct BloomFilter(Vec<u64>);

impl BloomFilter {
    fn new(words: usize) -> Self {
        Self(vec![0; words + 1])
    }

    #[inline(always)]
    fn entry(&self, key: u64) -> (usize, u64) {
        let bit = |shift: u32| 1u64 << (key >> shift & 63);
        ((((key >> 32) * self.0.len() as u64) >> 32) as usize, bit(26) | bit(20) | bit(14))
    }

    /// Returns whether the key may have been there already.
    #[inline(always)]
    fn insert(&mut self, key: u64) -> bool {
        let (index, bits) = self.entry(key);
        let before = self.0[index];
        self.0[index] = before | bits;
        before & bits == bits
    }

    #[inline(always)]
    fn contains(&self, key: u64) -> bool {
        let (index, bits) = self.entry(key);
        self.0[index] & bits == bits
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random_codes(count: usize) -> Vec<u32> {
        let next =
            |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
        std::iter::successors(next(&1), next)
            .map(|state| FIRST_SOLID + (state >> 62) as u32)
            .take(count)
            .collect()
    }

    #[test]
    fn a_shortest_repeat_is_covered_wherever_it_lies_about_the_end_of_a_chunk() {
        let plain = random_codes(CHUNK + 500);
        for (length, orientation) in
            [16, 25, 90].into_iter().flat_map(|it| Orientation::ALL.map(|kind| (it, kind)))
        {
            for (first, second) in (CHUNK - length - 2..CHUNK + 2).step_by(length / 8).enumerate() {
                let mut codes = plain.clone();
                for offset in 0..length {
                    let place =
                        if orientation.is_reversed() { length - 1 - offset } else { offset };
                    codes[second + place] = orientation.image(plain[first + offset]);
                }
                let mut text = Text::opened(0);
                text.push_record(codes);
                let runs: Vec<_> = Cover::of_repeats(&text, length, orientation).runs().collect();
                for start in [first + 1, second + 1] {
                    assert!(
                        runs.iter().any(|run| run.start <= start && start + length <= run.end),
                        "{length} at {start}"
                    );
                }
            }
        }
    }

    #[test]
    fn a_random_text_is_left_nearly_bare() {
        let mut text = Text::opened(0);
        text.push_record(random_codes(100_000));
        for orientation in Orientation::ALL {
            let covered: usize =
                Cover::of_repeats(&text, 20, orientation).runs().map(|run| run.len()).sum();
            assert!(covered < 1000, "{orientation:?} covers {covered}");
        }
    }
}
