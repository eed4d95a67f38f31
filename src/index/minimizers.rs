//! A sample of the seeds that both copies of any long repeat agree on (Roberts and others 2004).
//!
//! Of each `span` seeds in a row, the one with the least key is taken. Both copies of a repeat that
//! holds so many see the same keys, and so take the same. That is about 2 seeds in `span` + 1.

use super::seeds::for_each_batch_in;
use crate::sequence::{Orientation, Text};

/// The text is sampled in chunks of this many windows, whose keys stay in the cache.
pub(super) const CHUNK: usize = 1 << 16;

pub(super) struct Sampler<'a> {
    pub(super) text: &'a Text,
    pub(super) seed: usize,
    pub(super) span: usize,
    pub(super) orientation: Orientation,
}

/// A seed that was taken: 32 bits of its key, and where it ends.
#[derive(Clone, Copy)]
pub(super) struct Taken {
    pub(super) key: u32,
    pub(super) end: u32,
}

impl Sampler<'_> {
    /// For the windows that start in one chunk.
    pub(super) fn sample(&self, chunk: usize) -> Vec<Taken> {
        let start = chunk * CHUNK;
        let part = start..self.text.len().min(start + CHUNK + self.seed + self.span - 2);
        let (mut sample, mut run, mut first_end) =
            (Vec::with_capacity(3 * part.len() / self.span), Vec::with_capacity(part.len()), 0);
        for_each_batch_in(self.text, part, self.seed, self.orientation, &mut |end, keys| {
            if start + end != first_end + run.len() {
                self.take_least(&run, first_end, &mut sample);
                run.clear();
                first_end = start + end;
            }
            run.extend_from_slice(keys);
        });
        self.take_least(&run, first_end, &mut sample);
        sample
    }

    /// Of equal keys the first is taken, so two windows that overlap never take one seed for two.
    fn take_least(&self, keys: &[u64], first_end: usize, sample: &mut Vec<Taken>) {
        let mut window = 0;
        while let Some(candidates) = keys.get(window..window + self.span) {
            let (mut least, mut least_key) = (0, candidates[0]);
            for (index, &key) in candidates.iter().enumerate() {
                if key < least_key {
                    (least, least_key) = (index, key);
                }
            }
            least += window;
            let mut next = window + self.span;
            loop {
                // The least keys are small, so they are mixed again.
                let key = ((least_key ^ least_key >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32)
                    as u32;
                sample.push(Taken { key, end: (first_end + least) as u32 });
                let end = keys.len().min(least + self.span);
                while next < end && keys[next] >= least_key {
                    next += 1;
                }
                if next >= end {
                    break;
                }
                (least, least_key, next) = (next, keys[next], next + 1);
            }
            window = least + 1;
        }
    }
}
