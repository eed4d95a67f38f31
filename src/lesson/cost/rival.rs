//! The steps that the best plain method for each problem takes. Each makes use of the bounds.

use crate::lesson::Topic;

/// `option` is the bound on the gap, the gap or the errors. Only probes have a `background`.
pub(super) fn steps(topic: Topic, word: &[u8], background: &[u8], option: usize) -> usize {
    let length = word.len();
    let cells =
        |shifts: std::ops::Range<usize>| shifts.map(|shift| length.saturating_sub(shift)).sum();
    match topic {
        Topic::SuffixTree | Topic::DontCare | Topic::Block => cells(1..length),
        Topic::HeapTrees => cells(option + 1..length),
        Topic::FixedGap => cells(option + 1..(length + option) / 2 + 1),
        Topic::Pairs => {
            (1..length).map(|shift| sampled(word, shift, shift.saturating_sub(option).max(1))).sum()
        }
        Topic::Probes => {
            (1..background.len() + length).map(|shift| jumps(word, background, shift, option)).sum()
        }
    }
}

/// On a far diagonal only a long run has a small gap, so it is enough to try every `stride`-th cell
/// and to follow the runs that are hit.
fn sampled(word: &[u8], shift: usize, stride: usize) -> usize {
    let is_equal = |at: usize| word.get(at + shift).is_some_and(|&it| it == word[at]);
    let (mut at, mut steps) = (stride - 1, 0);
    while at + shift < word.len() {
        let run = (at..).take_while(|&it| is_equal(it)).count();
        let back = if run > 0 {
            (0..at).rev().take(stride - 1).take_while(|&it| is_equal(it)).count()
        } else {
            0
        };
        (at, steps) = (at + run + stride, steps + 1 + run + back);
    }
    steps
}

/// From each start on one diagonal, a jump to each of the next `errors + 1` mismatches, as Ito and
/// others (1994) do.
fn jumps(word: &[u8], background: &[u8], shift: usize, errors: usize) -> usize {
    let facing = word[word.len().saturating_sub(shift)..]
        .iter()
        .zip(&background[shift.saturating_sub(word.len())..]);
    let mut ahead = 0;
    facing
        .rev()
        .map(|(a, b)| {
            ahead += usize::from(a != b);
            ahead.min(errors) + 1
        })
        .sum()
}
