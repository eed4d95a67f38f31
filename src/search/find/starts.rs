//! Where a pattern may start, for 64 positions at a time.
//!
//! The pattern is read backwards, and each number of mismatches has a set of the positions at which
//! the part read so far can start. So the ways of choosing the gaps are never listed.

use std::ops::Range;

use super::pattern::{Fit, Pattern};
use crate::sequence::Text;

/// One bit for each position of a window, and a spare word.
pub(super) type Bits = Vec<u64>;

pub(super) struct Window<'a> {
    text: &'a Text,
    span: Range<usize>,
    /// Where each kind of letter that has been asked for lies.
    planes: Vec<(Fit, Bits)>,
}

impl<'a> Window<'a> {
    pub(super) fn new(text: &'a Text, span: Range<usize>) -> Self {
        Self { text, span, planes: Vec::new() }
    }

    fn word_count(&self) -> usize {
        self.span.len() / 64 + 2
    }

    fn plane(&mut self, fit: Fit) -> &Bits {
        let index =
            self.planes.iter().position(|plane| plane.0 == fit).unwrap_or(self.planes.len());
        if index == self.planes.len() {
            let mut bits = vec![0; self.word_count()];
            match self.text {
                Text::Narrow(codes) => {
                    let takes: [u8; 256] =
                        std::array::from_fn(|code| fit.takes(code as u32).into());
                    for (word, codes) in bits.iter_mut().zip(codes[self.span.clone()].chunks(64)) {
                        *word = codes
                            .iter()
                            .rev()
                            .fold(0, |word, &code| word << 1 | u64::from(takes[usize::from(code)]));
                    }
                }
                Text::Wide(codes) => {
                    for (offset, &code) in codes[self.span.clone()].iter().enumerate() {
                        bits[offset / 64] |= u64::from(fit.takes(code)) << (offset % 64);
                    }
                }
            }
            self.planes.push((fit, bits));
        }
        &self.planes[index].1
    }

    /// The window must lie in one record. Anchors are not looked at.
    pub(super) fn starts(&mut self, pattern: &Pattern, mismatches: usize) -> Bits {
        let letters = self.plane(Fit::Anything).clone();
        let mut levels = vec![vec![u64::MAX; self.word_count()]; mismatches + 1];
        for element in pattern.elements.iter().rev() {
            let fitting = self.plane(element.fit);
            for count in 0..element.most {
                let kept = if count < element.least { 0 } else { u64::MAX };
                for level in (0..=mismatches).rev() {
                    let (lower, own) = levels.split_at_mut(level);
                    step(&mut own[0], fitting, kept);
                    if let Some(fewer) = lower.last() {
                        let shifted = fewer.windows(2).map(|it| it[0] >> 1 | it[1] << 63);
                        own[0]
                            .iter_mut()
                            .zip(shifted.zip(&letters))
                            .for_each(|(word, (next, letter))| *word |= next & letter);
                    }
                }
            }
        }
        levels.swap_remove(mismatches)
    }
}

/// Puts one fitting letter in front. The bits in `kept` also stay without it.
fn step(bits: &mut [u64], fitting: &[u64], kept: u64) {
    for index in 0..bits.len() - 1 {
        bits[index] =
            (bits[index] >> 1 | bits[index + 1] << 63) & fitting[index] | bits[index] & kept;
    }
}
