//! A rolling hash of every seed: a window of k solid letters.

use std::ops::Range;

use crate::sequence::{Code, Orientation, Text, is_solid};

const BASE: u64 = 0x9e37_79b9_7f4a_7c15;
/// `BASE * BASE_INVERSE` is 1 modulo 2^64.
const BASE_INVERSE: u64 = 0xf1de_83e1_9937_733d;
/// Keys come in batches, so that the table look-ups of a batch can wait for memory together.
pub(super) const BATCH: usize = u64::BITS as usize;

/// Calls `visit` with the keys of consecutive seeds, and with the end of the first of them. A seed
/// and its copy in the given orientation have the same key.
pub(crate) fn for_each_batch(
    text: &Text,
    length: usize,
    orientation: Orientation,
    visit: &mut dyn FnMut(usize, &[u64]),
) {
    for_each_batch_in(text, 0..text.len(), length, orientation, visit)
}

/// For a part of the text, from whose start the ends are then counted.
pub(super) fn for_each_batch_in(
    text: &Text,
    part: Range<usize>,
    length: usize,
    orientation: Orientation,
    visit: &mut dyn FnMut(usize, &[u64]),
) {
    match text {
        Text::Narrow(codes) => roll(&codes[part], length, orientation, visit),
        Text::Wide(codes) => roll(&codes[part], length, orientation, visit),
    }
}

fn roll<T: Copy + Into<Code>>(
    codes: &[T],
    length: usize,
    orientation: Orientation,
    visit: &mut dyn FnMut(usize, &[u64]),
) {
    let mut keys = [0; BATCH];
    for run in solid_runs(codes).filter(|run| run.len() >= length) {
        let mut hasher = Hasher::new(length, orientation);
        visit(run.start + length, &[hasher.begin(&codes[run.start..run.start + length])]);
        for first in (run.start + length..run.end).step_by(BATCH) {
            let end = run.end.min(first + BATCH);
            hasher.slide(&codes[first..end], &codes[first - length..], &mut keys);
            visit(first + 1, &keys[..end - first]);
        }
    }
}

fn solid_runs<T: Copy + Into<Code>>(codes: &[T]) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    codes.split(|&code| !is_solid(code.into())).map(move |run| {
        start += run.len() + 1;
        start - run.len() - 1..start - 1
    })
}

struct Hasher {
    orientation: Orientation,
    /// `BASE` to the seed's length.
    power: u64,
    /// For solid letters, a flip of two bits is the complement.
    flip: u64,
    /// Of the seed, and of its copy.
    hashes: (u64, u64),
}

#[inline(always)]
fn forward(hash: u64, entering: u64, leaving: u64, power: u64) -> u64 {
    hash.wrapping_add(entering.wrapping_sub(leaving.wrapping_mul(power))).wrapping_mul(BASE)
}

/// Keeps what `forward` would give for the same letters in reverse.
#[inline(always)]
fn backward(hash: u64, entering: u64, leaving: u64, power: u64) -> u64 {
    hash.wrapping_mul(BASE_INVERSE).wrapping_add(entering.wrapping_mul(power).wrapping_sub(leaving))
}

#[inline(always)]
fn key((own, copy): (u64, u64)) -> u64 {
    own.min(copy).wrapping_mul(BASE)
}

impl Hasher {
    fn new(length: usize, orientation: Orientation) -> Self {
        let flip = if orientation.is_complemented() { 3 } else { 0 };
        Self { orientation, power: BASE.wrapping_pow(length as u32), flip, hashes: (0, 0) }
    }

    fn begin<T: Copy + Into<Code>>(&mut self, seed: &[T]) -> u64 {
        let step = if self.orientation.is_reversed() { backward } else { forward };
        for letter in seed.iter().map(|&code| u64::from(code.into())) {
            self.hashes = (
                forward(self.hashes.0, letter, 0, 0),
                step(self.hashes.1, letter ^ self.flip, 0, self.power),
            );
        }
        key(self.hashes)
    }

    /// One loop for each kind of orientation keeps the choice out of the loop.
    fn slide<T: Copy + Into<Code>>(&mut self, entering: &[T], leaving: &[T], keys: &mut [u64]) {
        let Self { power, flip, hashes: (mut own, mut copy), .. } = *self;
        let letters =
            entering.iter().zip(leaving).map(|(&a, &b)| (u64::from(a.into()), u64::from(b.into())));
        let slots = keys.iter_mut().zip(letters);
        match self.orientation {
            Orientation::Direct => {
                for (slot, (entering, leaving)) in slots {
                    own = forward(own, entering, leaving, power);
                    *slot = key((own, own));
                }
            }
            Orientation::Complement => {
                for (slot, (entering, leaving)) in slots {
                    (own, copy) = (
                        forward(own, entering, leaving, power),
                        forward(copy, entering ^ flip, leaving ^ flip, power),
                    );
                    *slot = key((own, copy));
                }
            }
            Orientation::Inverted | Orientation::Mirror => {
                for (slot, (entering, leaving)) in slots {
                    (own, copy) = (
                        forward(own, entering, leaving, power),
                        backward(copy, entering ^ flip, leaving ^ flip, power),
                    );
                    *slot = key((own, copy));
                }
            }
        }
        self.hashes = (own, copy);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sequence::FIRST_SOLID;

    #[test]
    fn a_seed_and_its_copy_have_one_key_across_batches() {
        let word: Vec<Code> =
            (0..3 * BATCH as u32).map(|index| FIRST_SOLID + (index.pow(3) >> 7) % 4).collect();
        for orientation in Orientation::ALL {
            let keys = |word: Vec<Code>, is_reversed: bool| {
                let mut all = Vec::new();
                for_each_batch(&word.into_iter().collect(), 9, orientation, &mut |end, keys| {
                    assert_eq!(end, 9 + all.len());
                    all.extend(keys);
                });
                if is_reversed { all.into_iter().rev().collect() } else { all }
            };
            let mut copy: Vec<Code> = word.iter().map(|&code| orientation.image(code)).collect();
            if orientation.is_reversed() {
                copy.reverse();
            }
            let own: Vec<u64> = keys(word.clone(), false);
            assert_eq!(own, keys(copy, orientation.is_reversed()));
        }
    }
}
