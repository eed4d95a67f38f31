//! Range minima over an LCP array: the depth of a lowest common ancestor, in constant time.
//!
//! A sparse table covers whole blocks, and a scan covers the two ends. With 32-bit positions the
//! table has at most 27 levels, so it is smaller than the array.

const BLOCK: usize = 32;

pub(crate) struct RangeMin {
    values: Vec<u32>,
    /// `levels[j][b]` is the minimum of the 2^j blocks from block `b` on.
    levels: Vec<Vec<u32>>,
}

impl RangeMin {
    pub(crate) fn new(values: Vec<u32>) -> Self {
        let blocks: Vec<u32> = values.chunks(BLOCK).map(minimum).collect();
        let mut width = 1;
        let levels = std::iter::successors(Some(blocks), |below| {
            let shifted = below.get(width..).filter(|rest| !rest.is_empty())?;
            width *= 2;
            Some(below.iter().zip(shifted).map(|(&a, &b)| a.min(b)).collect())
        });
        Self { levels: levels.collect(), values }
    }

    /// The depth at which the leaves of two different ranks part.
    #[inline]
    pub(crate) fn ancestor_depth(&self, a: usize, b: usize) -> u32 {
        let (from, to) = (a.min(b) + 1, a.max(b) + 1);
        let (first, last) = (from.div_ceil(BLOCK), to / BLOCK);
        if first >= last {
            return minimum(&self.values[from..to]);
        }
        let level = (last - first).ilog2() as usize;
        match self.levels[level][first].min(self.levels[level][last - (1 << level)]) {
            0 => 0,
            inner => inner
                .min(minimum(&self.values[from..first * BLOCK]))
                .min(minimum(&self.values[last * BLOCK..to])),
        }
    }
}

#[inline]
fn minimum(values: &[u32]) -> u32 {
    values.iter().fold(u32::MAX, |least, &value| least.min(value))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn agrees_with_a_scan(values in prop::collection::vec(0..5000u32, 2..900), a: usize) {
            let table = RangeMin::new(values.clone());
            let a = a % (values.len() - 1);
            for b in a + 1..values.len() {
                prop_assert_eq!(
                    Some(table.ancestor_depth(b, a)),
                    values[a + 1..=b].iter().copied().min()
                );
            }
        }
    }
}
