//! A stable sort for lists that are short or seldom sorted.
//!
//! The standard sorts add about 8 kB of WebAssembly for each place that calls them. These share one.

use std::cmp::Ordering;

pub(crate) trait SortCompactly<T> {
    fn sort_compactly(&mut self, order: impl Fn(&T, &T) -> Ordering);

    /// Puts the first `count` in that order in front, and the last of those in its place.
    fn select_compactly(&mut self, count: usize, order: impl Fn(&T, &T) -> Ordering);

    fn sort_compactly_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.sort_compactly(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> SortCompactly<T> for [T] {
    fn sort_compactly(&mut self, order: impl Fn(&T, &T) -> Ordering) {
        if cfg!(target_family = "wasm") {
            by_indices(self, None, order)
        } else {
            self.sort_by(order)
        }
    }

    fn select_compactly(&mut self, count: usize, order: impl Fn(&T, &T) -> Ordering) {
        if cfg!(target_family = "wasm") {
            by_indices(self, Some(count), order);
        } else {
            self.select_nth_unstable_by(count - 1, order);
        }
    }
}

fn by_indices<T>(items: &mut [T], only_first: Option<usize>, order: impl Fn(&T, &T) -> Ordering) {
    let mut sources = ranked(items.len(), only_first, &|a, b| order(&items[a], &items[b]));
    for first in 0..items.len() {
        let mut place = first;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == first || source == place {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

#[inline(never)]
fn ranked(
    count: usize,
    only_first: Option<usize>,
    order: &dyn Fn(usize, usize) -> Ordering,
) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..count).collect();
    match only_first {
        Some(first) => _ = indices.select_nth_unstable_by(first - 1, |&a, &b| order(a, b)),
        None => indices.sort_by(|&a, &b| order(a, b)),
    }
    indices
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
            #![proptest_config(crate::seeded())]

            #[test]
            fn sorting_by_indices_equals_the_standard_stable_sort(mut items: Vec<(u8, u8)>) {
                let mut expected = items.clone();
                expected.sort_by_key(|it| it.0 % 7);
                if let Some(middle) = items.len().checked_sub(1).map(|last| last / 2) {
    let mut selected = items.clone();
    super::by_indices(&mut selected, Some(middle + 1), |a, b| (a.0 % 7).cmp(&(b.0 % 7)));
    prop_assert_eq!(selected[middle].0 % 7, expected[middle].0 % 7);
    prop_assert!(selected[..middle].iter().all(|it| it.0 % 7 <= selected[middle].0 % 7));
    }
    super::by_indices(&mut items, None, |a, b| (a.0 % 7).cmp(&(b.0 % 7)));
                prop_assert_eq!(items, expected);
            }
        }
}
