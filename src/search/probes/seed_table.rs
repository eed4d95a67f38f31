//! The windows of the reference, found by the letters under one mask.

use std::ops::Range;

use super::distance::Readings;
use super::windows::{Slider, Window};
use crate::sequence::{BOUNDARY, Code, is_solid};
use crate::sorting::SortCompactly;

/// A bucket with more windows is ordered by the letter before them.
const CROWD: usize = 16;

#[derive(Default)]
pub(super) struct SeedTable {
    mask: u64,
    shift: u32,
    /// Where each bucket begins among the windows.
    bounds: Vec<u32>,
    pub(super) windows: Vec<Window>,
}

impl SeedTable {
    /// Takes the windows that have solid letters only, as every probe has.
    pub(super) fn fill(&mut self, reference: &[Code], width: usize, mask: u64) {
        let bits = reference.len().max(2).ilog2().min(23) + 1;
        (self.mask, self.shift) = (mask, u64::BITS - bits);
        self.bounds.clear();
        self.bounds.resize((1 << bits) + 2, 0);
        let plain = Readings::default();
        let mut slider = Slider::new(width, &plain);
        for &code in reference {
            if slider.take(code, 0) {
                let bucket = self.bucket(slider.letters);
                self.bounds[bucket + 2] += 1;
            }
        }
        let mut total = 0;
        for bound in &mut self.bounds {
            total += *bound;
            *bound = total;
        }
        self.windows.resize(total as usize, Window::default());
        let mut slider = Slider::new(width, &plain);
        for (last, &code) in reference.iter().enumerate() {
            if slider.take(code, 0) {
                let (start, bucket) = (last + 1 - width, self.bucket(slider.letters));
                let before = if start > 0 { reference[start - 1] } else { BOUNDARY };
                let slot = &mut self.bounds[bucket + 1];
                self.windows[*slot as usize] =
                    Window { letters: slider.letters, start: start as u32, before };
                *slot += 1;
            }
        }
        for bucket in self.bounds.windows(2).filter(|it| (it[1] - it[0]) as usize > CROWD) {
            self.windows[bucket[0] as usize..bucket[1] as usize]
                .sort_compactly_by_key(|it| it.before);
        }
    }

    #[inline(always)]
    fn bucket(&self, letters: u64) -> usize {
        ((letters & self.mask).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> self.shift) as usize
    }

    /// The windows that may have these letters under the mask.
    #[inline(always)]
    pub(super) fn alike(&self, letters: u64) -> Range<usize> {
        let bucket = self.bucket(letters);
        self.bounds[bucket] as usize..self.bounds[bucket + 1] as usize
    }

    /// A bucket, less the many windows of a crowded one that have `before` before them.
    #[inline(always)]
    pub(super) fn without(&self, bucket: Range<usize>, before: Code) -> [&[Window]; 2] {
        let windows = &self.windows[bucket];
        if windows.len() <= CROWD || !is_solid(before) {
            return [windows, &[]];
        }
        let first = windows.partition_point(|it| it.before < before);
        [&windows[..first], &windows[windows.partition_point(|it| it.before <= before)..]]
    }
}
