//! Suffix sorting by induction (SA-IS; Nong, Zhang and Chan 2009), in O(n) time.
//!
//! A suffix is *small* if it sorts before the next one, and a *valley* if it is small and the one
//! before it is not. Once the valleys are in order, two scans place all other suffixes. The
//! valleys are sorted by the same method, on a text at most half as long, so the recursion is at
//! most 32 calls deep.

use crate::sequence::Text;

const EMPTY: u32 = u32::MAX;

/// The starts of all suffixes, in ascending order of their codes.
pub(crate) fn suffix_array(text: &Text) -> Vec<u32> {
    let mut suffixes = vec![EMPTY; text.len()];
    match text {
        Text::Narrow(codes) => sort(codes, &mut suffixes),
        Text::Wide(codes) => sort(codes, &mut suffixes),
    }
    suffixes
}

trait Letter: Copy + Ord + Into<u32> {
    #[inline]
    fn bucket(self) -> usize {
        self.into() as usize
    }
}
impl Letter for u8 {}
impl Letter for u32 {}

fn sort<T: Letter>(text: &[T], suffixes: &mut [u32]) {
    let Some(largest) = text.iter().max() else { return };
    let mut bucket_starts = vec![0u32; largest.bucket() + 2];
    text.iter().for_each(|letter| bucket_starts[letter.bucket() + 1] += 1);
    (1..bucket_starts.len()).for_each(|bucket| bucket_starts[bucket] += bucket_starts[bucket - 1]);
    let valleys = Valleys::of(text);

    suffixes.fill(EMPTY);
    let mut ends = bucket_starts[1..].to_vec();
    for valley in valleys.iter() {
        put_at_end(suffixes, &mut ends[text[valley].bucket()], valley);
    }
    induce(text, suffixes, &bucket_starts);
    let count = sort_valleys(text, suffixes, &valleys);

    suffixes[count..].fill(EMPTY);
    ends.copy_from_slice(&bucket_starts[1..]);
    for rank in (0..count).rev() {
        let valley = std::mem::replace(&mut suffixes[rank], EMPTY) as usize;
        put_at_end(suffixes, &mut ends[text[valley].bucket()], valley);
    }
    induce(text, suffixes, &bucket_starts);
}

#[inline]
fn put_at_end(suffixes: &mut [u32], end: &mut u32, suffix: usize) {
    *end -= 1;
    suffixes[*end as usize] = suffix as u32;
}

/// From the valleys, places the large suffixes left to right, then the small ones right to left.
fn induce<T: Letter>(text: &[T], suffixes: &mut [u32], bucket_starts: &[u32]) {
    let last = text.len() - 1;
    let mut next = bucket_starts.to_vec();
    let mut put_at_start = |suffixes: &mut [u32], suffix: usize| {
        let start = &mut next[text[suffix].bucket()];
        suffixes[*start as usize] = suffix as u32;
        *start += 1;
    };
    put_at_start(suffixes, last);
    for rank in 0..=last {
        // Wraps past `last` for an empty slot and for suffix 0 alike.
        let before = suffixes[rank].wrapping_sub(1) as usize;
        if before < last && text[before] >= text[before + 1] {
            put_at_start(suffixes, before);
        }
    }
    let mut ends = bucket_starts[1..].to_vec();
    for rank in (0..=last).rev() {
        let before = suffixes[rank].wrapping_sub(1) as usize;
        if before < last {
            let (letter, following) = (text[before], text[before + 1]);
            let end = &mut ends[letter.bucket()];
            // A bucket's small suffixes fill it from the end, so the rank tells the type.
            if letter < following || letter == following && rank >= *end as usize {
                put_at_end(suffixes, end, before);
            }
        }
    }
}

/// Given the valleys in order of their letters up to the next valley, leaves them fully sorted at
/// the front of `suffixes`, and returns their number.
fn sort_valleys<T: Letter>(text: &[T], suffixes: &mut [u32], valleys: &Valleys) -> usize {
    let mut count = 0;
    for rank in 0..suffixes.len() {
        let suffix = suffixes[rank];
        suffixes[count] = suffix;
        count += usize::from(valleys.contains(suffix as usize));
    }
    // Valleys are never adjacent, so half a position is a slot of its own.
    let (sorted, slots) = suffixes.split_at_mut(count);
    let mut names = 0;
    let mut previous = None;
    for &valley in sorted.iter() {
        let valley = valley as usize;
        let stretch = valleys.after(valley).map(|next| &text[valley..=next]);
        names += u32::from(stretch.is_none() || stretch != previous);
        slots[valley / 2] = names - 1;
        previous = stretch;
    }
    if (names as usize) < count {
        for (index, valley) in valleys.iter().enumerate() {
            slots[index] = slots[valley / 2];
        }
        sort(&slots[..count], sorted);
        slots.iter_mut().zip(valleys.iter()).for_each(|(slot, valley)| *slot = valley as u32);
        sorted.iter_mut().for_each(|index| *index = slots[*index as usize]);
    }
    count
}

/// One bit for each position.
struct Valleys(Vec<u64>);

impl Valleys {
    fn of<T: Letter>(text: &[T]) -> Self {
        let mut words = vec![0u64; text.len().div_ceil(64)];
        let mut is_small = false;
        for position in (1..text.len()).rev() {
            let (before, letter) = (text[position - 1], text[position]);
            let before_is_small = (before < letter) | ((before == letter) & is_small);
            words[position / 64] |= u64::from(is_small & !before_is_small) << (position % 64);
            is_small = before_is_small;
        }
        Self(words)
    }

    #[inline]
    fn contains(&self, position: usize) -> bool {
        self.0[position / 64] >> (position % 64) & 1 == 1
    }

    #[inline]
    fn after(&self, position: usize) -> Option<usize> {
        let mut index = position / 64;
        let mut word = self.0[index] & (u64::MAX << 1 << (position % 64));
        while word == 0 {
            index += 1;
            word = *self.0.get(index)?;
        }
        Some(index * 64 + word.trailing_zeros() as usize)
    }

    fn iter(&self) -> impl Iterator<Item = usize> {
        std::iter::successors(self.after(0), |&valley| self.after(valley))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::seeded;

    fn by_comparison(codes: &[u32]) -> Vec<u32> {
        let mut suffixes: Vec<u32> = (0..codes.len() as u32).collect();
        suffixes.sort_by_key(|&suffix| &codes[suffix as usize..]);
        suffixes
    }

    #[test]
    fn sorts_every_binary_word_up_to_length_14() {
        for length in 0..=14 {
            for bits in 0..1u32 << length {
                let word: Vec<u32> = (0..length).map(|bit| bits >> bit & 1).collect();
                assert_eq!(suffix_array(&word.iter().copied().collect()), by_comparison(&word));
            }
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn sorts_narrow_and_wide_words(word in prop::collection::vec(254..258u32, 0..400)) {
            prop_assert_eq!(suffix_array(&word.iter().copied().collect()), by_comparison(&word));
        }
    }
}
