//! Windows of letters packed into one word, two bits for each. Equal letters have equal bits in any
//! alphabet, so two words never show more mismatches than their windows have.

use super::distance::Readings;
use crate::sequence::{BOUNDARY, Code, is_solid};

pub(super) const WIDEST: usize = 32;

#[derive(Clone, Copy, Default)]
pub(super) struct Window {
    pub(super) letters: u64,
    pub(super) start: u32,
    /// The letter before it.
    pub(super) before: Code,
}

/// The bits of the last `count` letters, from 1 to [`WIDEST`].
pub(super) fn bits_of(count: usize) -> u64 {
    u64::MAX >> (2 * (WIDEST - count))
}

/// The low bit of each letter that is not zero.
#[inline(always)]
pub(super) fn marked(letters: u64) -> u64 {
    (letters | letters >> 1) & 0x5555_5555_5555_5555
}

/// Slides over a text, one letter at a time.
pub(super) struct Slider<'a> {
    readings: &'a Readings,
    width: usize,
    all: u64,
    since_boundary: usize,
    pub(super) letters: u64,
    /// The low bit of each letter that stands for several.
    pub(super) open: u64,
    /// The low bit of each letter that matches nothing.
    blocked: u64,
}

impl<'a> Slider<'a> {
    pub(super) fn new(width: usize, readings: &'a Readings) -> Self {
        Self {
            readings,
            width,
            all: bits_of(width),
            since_boundary: 0,
            letters: 0,
            open: 0,
            blocked: 0,
        }
    }

    /// Tells whether the window that ends with this letter is whole, and has at most `most_blocked`
    /// letters that match nothing.
    #[inline(always)]
    pub(super) fn take(&mut self, code: Code, most_blocked: u32) -> bool {
        let is_open = self.readings.is_open(code);
        self.since_boundary = if code == BOUNDARY { 0 } else { self.since_boundary + 1 };
        self.letters = (self.letters << 2 | u64::from(code & 3)) & self.all;
        self.open = (self.open << 2 | u64::from(is_open)) & self.all;
        self.blocked = (self.blocked << 2 | u64::from(!is_open && !is_solid(code))) & self.all;
        self.since_boundary >= self.width
            && (self.blocked == 0 || self.blocked.count_ones() <= most_blocked)
    }
}
