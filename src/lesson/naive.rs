//! The letter comparisons that the obvious method for each problem makes.

use super::Topic;

/// Counts the comparisons while it extends a match.
struct Comparer {
    comparisons: u64,
    is_renaming: bool,
}

impl Comparer {
    /// Compares until more than `errors` letters differ.
    fn extend<'a>(
        &mut self,
        a: impl Iterator<Item = &'a u8>,
        b: impl Iterator<Item = &'a u8>,
        mut errors: usize,
    ) {
        // Which of x and y each stands for, once that is known.
        let mut is_swapped = None;
        for (&x, &y) in a.zip(b) {
            self.comparisons += 1;
            let are_parameters = self.is_renaming && x >= b'x' && y >= b'x';
            if if are_parameters { *is_swapped.get_or_insert(x != y) != (x != y) } else { x != y } {
                let Some(left) = errors.checked_sub(1) else { return };
                errors = left;
            }
        }
    }
}

/// `option` is the gap or the number of errors. Only probes have a `background`.
pub(super) fn comparisons(topic: Topic, word: &[u8], background: &[u8], option: usize) -> u64 {
    let mut comparer = Comparer { comparisons: 0, is_renaming: topic == Topic::Block };
    let length = word.len();
    for (i, j) in (0..length).flat_map(|i| (0..length).map(move |j| (i, j))) {
        match topic {
            Topic::SuffixTree | Topic::Pairs | Topic::HeapTrees if i < j => {
                comparer.extend(word[i..].iter(), word[j..].iter(), 0)
            }
            Topic::FixedGap if j > 0 && i + 2 * j + option <= length => {
                comparer.extend(word[i..i + j].iter(), word[i + j + option..].iter(), 0)
            }
            Topic::DontCare | Topic::Block if i < j && j + option < length => {
                comparer.extend(word[..i].iter().rev(), word[..j].iter().rev(), 0);
                comparer.extend(word[i + option..].iter(), word[j + option..].iter(), 0);
            }
            Topic::Probes => comparer.extend(word[i..].iter(), background.iter().skip(j), option),
            _ => {}
        }
    }
    comparer.comparisons
}
