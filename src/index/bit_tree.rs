//! An ordered set of small integers, as a 64-way tree of bit sets.
//!
//! It stands in for the papers' AVL trees. Every operation visits at most six words on the way up
//! and six on the way down, whatever the set holds.

pub(crate) struct BitTree {
    /// A bit of `levels[j + 1]` is set where a word of `levels[j]` is not zero.
    levels: Vec<Vec<u64>>,
}

impl BitTree {
    /// An empty set for the numbers below `universe`.
    pub(crate) fn new(universe: usize) -> Self {
        let sizes = std::iter::successors(Some(universe / 64 + 1), |&words| {
            (words > 1).then_some(words / 64 + 1)
        });
        Self { levels: sizes.map(|words| vec![0; words]).collect() }
    }

    #[inline]
    pub(crate) fn insert(&mut self, number: u32) {
        let mut index = number as usize;
        for level in &mut self.levels {
            let before = level[index / 64];
            level[index / 64] = before | 1 << (index % 64);
            if before != 0 {
                return;
            }
            index /= 64;
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, number: u32) {
        let mut index = number as usize;
        for level in &mut self.levels {
            level[index / 64] &= !(1 << (index % 64));
            if level[index / 64] != 0 {
                return;
            }
            index /= 64;
        }
    }

    /// The smallest member that is at least `number`.
    #[inline]
    pub(crate) fn at_least(&self, number: u32) -> Option<u32> {
        let mut index = number as usize;
        for (height, level) in self.levels.iter().enumerate() {
            let word = level.get(index / 64)? & (u64::MAX << (index % 64));
            if word != 0 {
                return Some(self.descend(height, index / 64, word, u64::trailing_zeros));
            }
            index = index / 64 + 1;
        }
        None
    }

    /// The largest member below `number`, which must be within the universe.
    #[inline]
    pub(crate) fn below(&self, number: u32) -> Option<u32> {
        let mut index = number as usize;
        for (height, level) in self.levels.iter().enumerate() {
            let word = level[index / 64] & !(u64::MAX << (index % 64));
            if word != 0 {
                return Some(self.descend(height, index / 64, word, u64::ilog2));
            }
            index /= 64;
        }
        None
    }

    #[inline]
    fn descend(
        &self,
        height: usize,
        word_index: usize,
        word: u64,
        pick: impl Fn(u64) -> u32,
    ) -> u32 {
        let top = word_index as u32 * 64 + pick(word);
        self.levels[..height]
            .iter()
            .rev()
            .fold(top, |index, level| index * 64 + pick(level[index as usize]))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn agrees_with_a_search_tree(
            universe in prop::sample::select(vec![1u32, 63, 64, 65, 4096, 300_000]),
            steps in prop::collection::vec((any::<u32>(), any::<bool>()), 0..200),
        ) {
            let (mut bits, mut model) = (BitTree::new(universe as usize), BTreeSet::new());
            for (number, adds) in steps {
                let number = number % universe;
                let next = model.range(number..).next().copied();
                prop_assert_eq!(bits.at_least(number), next);
                prop_assert_eq!(bits.below(number), model.range(..number).next_back().copied());
                if adds {
                    bits.insert(number);
                    model.insert(number);
                } else if let Some(member) = next {
                    bits.remove(member);
                    model.remove(&member);
                }
            }
        }
    }
}
