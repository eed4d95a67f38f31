//! The Lempel-Ziv factorization (Definition 1), from the suffix array, in O(n).
//!
//! The longest earlier match of a suffix is with one of two suffixes: the nearest on either side
//! in sorted order that start earlier (Kärkkäinen, Kempa and Puglisi 2013).

use crate::sequence::Text;

/// `copied` letters that also occur at `source`, further left, and then one new letter. Boundaries
/// and letters that match nothing are always new.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Factor {
    pub(crate) start: u32,
    pub(crate) copied: u32,
    pub(crate) source: u32,
}

impl Factor {
    pub(crate) fn new_letter(self) -> usize {
        (self.start + self.copied) as usize
    }
}

pub(super) fn factorize(text: &Text, suffixes: &[u32]) -> Vec<Factor> {
    // Position 0 is a boundary and matches nothing, so it can stand for "none".
    let mut neighbours = vec![[0u32; 2]; text.len()];
    let mut rising: Vec<u32> = Vec::new();
    for &suffix in suffixes.iter().chain([&0]) {
        while let Some(later) = rising.pop_if(|top| *top > suffix) {
            neighbours[later as usize] = [rising.last().copied().unwrap_or(0), suffix];
        }
        rising.push(suffix);
    }
    let mut factors = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let [a, b] = neighbours[start]
            .map(|source| (text.extension(source as usize, start, usize::MAX), source));
        let (copied, source) = a.max(b);
        factors.push(Factor { start: start as u32, copied: copied as u32, source });
        start += copied + 1;
    }
    factors
}
