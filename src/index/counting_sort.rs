//! A stable sort by small integer keys, in linear time.

/// Every key must be below `key_count`.
pub(crate) fn sorted_by_key<T: Copy>(
    items: &[T],
    key_count: usize,
    key: impl Fn(&T) -> u32,
) -> Vec<T> {
    let mut next = vec![0u32; key_count + 1];
    items.iter().for_each(|item| next[key(item) as usize + 1] += 1);
    (1..next.len()).for_each(|index| next[index] += next[index - 1]);
    let mut sorted = items.to_vec();
    for item in items {
        let slot = &mut next[key(item) as usize];
        sorted[*slot as usize] = *item;
        *slot += 1;
    }
    sorted
}
