//! Finds, by hashing, the letters that may belong to a repeat.
//!
//! Every seed (a window of k letters) inside a repeat occurs again, so letters that lie in no
//! recurring seed lie in no repeat. A hash collision can only cover too much, never too little.

use std::ops::Range;

use crate::sequence::{Code, FIRST_SOLID, Orientation, Text, is_solid};

/// Past this distance, "nearby" rules out too little to be worth a pass.
const FARTHEST_NEARBY: u64 = 1 << 13;
/// A repeat must hold up to this many more seeds in a row, which makes collisions harmless.
const EXTRA_SEEDS: usize = 4;

/// A set of positions of one text.
pub(crate) struct Cover(Vec<u64>);

impl Cover {
    /// Covers both copies of every repeat of at least `min_length` letters.
    pub(crate) fn of_repeats(text: &Text, min_length: usize, orientation: Orientation) -> Self {
        let mut cover = Self(vec![0; text.len() / 64 + 1]);
        let seed = min_length.min(telling_length(text)).max(min_length.saturating_sub(EXTRA_SEEDS));
        let mut filter = SeenTwice::new(text.len());
        for_each_seed(text, seed, orientation, |_, key| filter.add(key));
        let mut run = 0..0;
        let mut close = |run: Range<usize>| {
            if run.len() >= min_length {
                cover.add(run);
            }
        };
        for_each_seed(text, seed, orientation, |end, key| {
            if filter.recurs(key) {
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
        for_each_seed(text, min_length, orientation, |end, key| {
            let slot = &mut last_end[(key >> (64 - bits)) as usize];
            let earlier = std::mem::replace(slot, end as u32) as usize;
            if end - earlier <= reach as usize && earlier > 0 {
                cover.add(earlier - min_length..earlier);
                cover.add(end - min_length..end);
            }
        });
        cover
    }

    fn add(&mut self, range: Range<usize>) {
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

/// The length from which few seeds recur by chance, judged by the letters of a sample.
fn telling_length(text: &Text) -> usize {
    let mut is_seen = [false; 64];
    let sample = text.all().step_by(text.len() / 4096 + 1).filter(|&code| is_solid(code));
    sample.for_each(|code| is_seen[((code - FIRST_SOLID) % 64) as usize] = true);
    let kinds = is_seen.iter().filter(|&&it| it).count().clamp(2, 8);
    text.len().ilog(kinds) as usize + 5
}

/// A Bloom filter of the keys seen, and one of those seen again. Both parts of a key's entry share
/// a word, because the time goes into cache misses.
struct SeenTwice(Vec<u64>);

impl SeenTwice {
    fn new(keys: usize) -> Self {
        Self(vec![0; keys / 5 + 1])
    }

    #[inline]
    fn entry(&self, key: u64) -> (usize, u64) {
        let bit = |shift: u32| 1u64 << (key >> shift & 31);
        ((((key >> 32) * self.0.len() as u64) >> 32) as usize, bit(27) | bit(22) | bit(17))
    }

    #[inline]
    fn add(&mut self, key: u64) {
        let (index, bits) = self.entry(key);
        let word = &mut self.0[index];
        *word |= bits << (32 * u32::from(*word & bits == bits));
    }

    #[inline]
    fn recurs(&self, key: u64) -> bool {
        let (index, bits) = self.entry(key);
        self.0[index] >> 32 & bits == bits
    }
}

const BASE: u64 = 0x9e37_79b9_7f4a_7c15;
/// `BASE * BASE_INVERSE` is 1 modulo 2^64.
const BASE_INVERSE: u64 = 0xf1de_83e1_9937_733d;

/// Calls `visit` with the end and the key of each seed of solid letters. A seed and its copy in
/// the given orientation have the same key.
#[inline]
fn for_each_seed(
    text: &Text,
    length: usize,
    orientation: Orientation,
    visit: impl FnMut(usize, u64),
) {
    match text {
        Text::Narrow(codes) => roll(codes, length, orientation, visit),
        Text::Wide(codes) => roll(codes, length, orientation, visit),
    }
}

#[inline]
fn roll<T: Copy + Into<Code>>(
    codes: &[T],
    length: usize,
    orientation: Orientation,
    mut visit: impl FnMut(usize, u64),
) {
    let power = BASE.wrapping_pow(length as u32);
    let slide = |hash: u64, entering: u64, leaving: u64| {
        hash.wrapping_add(entering.wrapping_sub(leaving.wrapping_mul(power))).wrapping_mul(BASE)
    };
    // Only solid letters are hashed, and for them a flip of two bits is the complement.
    let flip = if orientation.is_complemented() { 3 } else { 0 };
    let (mut hash, mut image, mut solid) = (0, 0u64, 0);
    for (position, &code) in codes.iter().enumerate() {
        if !is_solid(code.into()) {
            (hash, image, solid) = (0, 0, 0);
            continue;
        }
        let entering = u64::from(code.into());
        let leaving = (solid >= length).then(|| u64::from(codes[position - length].into()));
        let leaving_image = leaving.map_or(0, |code| code ^ flip);
        solid += 1;
        hash = slide(hash, entering, leaving.unwrap_or(0));
        image = match orientation {
            Orientation::Direct => hash,
            Orientation::Complement => slide(image, entering ^ flip, leaving_image),
            Orientation::Inverted | Orientation::Mirror => image
                .wrapping_mul(BASE_INVERSE)
                .wrapping_add((entering ^ flip).wrapping_mul(power).wrapping_sub(leaving_image)),
        };
        if solid >= length {
            visit(position + 1, hash.min(image).wrapping_mul(BASE));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_base_has_its_inverse() {
        assert_eq!(BASE.wrapping_mul(BASE_INVERSE), 1);
    }

    #[test]
    fn a_random_text_is_left_nearly_bare() {
        let mut state = 1u64;
        let mut text = Text::opened(0);
        text.push_record((0..100_000).map(|_| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            FIRST_SOLID + (state >> 62) as Code
        }));
        for orientation in Orientation::ALL {
            let covered: usize =
                Cover::of_repeats(&text, 20, orientation).runs().map(|run| run.len()).sum();
            assert!(covered < 1000, "{orientation:?} covers {covered}");
        }
    }
}
