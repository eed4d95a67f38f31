//! Each result, computed straight from its definition with no thought for speed.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::{Row, Word, name, row};

/// N and R are the ambiguous letters of these tests.
pub(crate) fn equal(a: char, b: char) -> bool {
    a == b && !"NR".contains(a)
}

fn same(a: &[char], b: &[char]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(&a, &b)| equal(a, b))
}

pub(crate) fn complement(letter: char) -> char {
    "ACGT".find(letter).map_or(letter, |index| b"TGCA"[index].into())
}

pub(crate) fn reverse_complement(word: &[char]) -> Word {
    word.iter().rev().copied().map(complement).collect()
}

fn places(records: &[Word]) -> Vec<(usize, usize)> {
    records
        .iter()
        .enumerate()
        .flat_map(|(record, word)| (0..word.len()).map(move |start| (record, start)))
        .collect()
}

pub(crate) const ORIENTATIONS: [&str; 4] = ["direct", "inverted", "mirror", "complement"];

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Pair {
    pub(crate) length: Reverse<usize>,
    pub(crate) first: (usize, usize),
    second: (usize, usize),
    orientation: usize,
}

impl Pair {
    pub(crate) fn gap(&self) -> Option<i64> {
        (self.first.0 == self.second.0)
            .then(|| self.second.1 as i64 - (self.first.1 + self.length.0) as i64)
    }

    pub(crate) fn row(&self) -> Row {
        let (Self { first: (a, i), second: (b, j), .. }, length) = (self, self.length.0);
        let gap = self.gap().map_or(String::new(), |gap| gap.to_string());
        row![
            name(*a),
            i + 1,
            i + length,
            name(*b),
            j + 1,
            j + length,
            length,
            gap,
            ORIENTATIONS[self.orientation]
        ]
    }
}

/// All pairs that can grow in no direction, or with `is_right_maximal` not to the right.
pub(crate) fn pairs(records: &[Word], orientation: usize, is_right_maximal: bool) -> Vec<Pair> {
    let (is_reversed, is_complemented) =
        ([1, 2].contains(&orientation), [1, 3].contains(&orientation));
    let mut pairs = Vec::new();
    let places = places(records);
    for (index, &(a, i)) in places.iter().enumerate() {
        for &(b, j) in &places[index + 1..] {
            // Offsets count from i, which for facing arms is the first arm's inner end.
            let answers = |x: isize, y: isize| {
                let letter = |record: usize, at: usize, offset| {
                    records[record].get(at.checked_add_signed(offset)?).copied()
                };
                let image =
                    letter(a, i, x).map(|it| if is_complemented { complement(it) } else { it });
                image.zip(letter(b, j, y)).is_some_and(|(x, y)| equal(x, y))
            };
            let step = if is_reversed { -1 } else { 1 };
            let length = (0..).take_while(|&offset| answers(step * offset, offset)).count();
            let arms_meet = is_reversed && a == b && j - i <= 2;
            if length > 0 && (is_right_maximal || arms_meet || !answers(-step, -1)) {
                let first = (a, if is_reversed { i + 1 - length } else { i });
                pairs.push(Pair { length: Reverse(length), first, second: (b, j), orientation });
            }
        }
    }
    pairs
}

/// The longest runs of consecutive starts that pass the test, as starts and counts.
fn runs(starts: usize, holds: impl Fn(usize) -> bool) -> Vec<(usize, usize)> {
    let holding: Vec<usize> = (0..starts).filter(|&start| holds(start)).collect();
    holding.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run.len())).collect()
}

pub(crate) fn fixed_gap(
    records: &[Word],
    gap: usize,
    word: Option<&[char]>,
    min_length: usize,
) -> Vec<Row> {
    let mut rows = Vec::new();
    for length in (min_length..=records.iter().map(Vec::len).max().unwrap()).rev() {
        for (record, letters) in records.iter().enumerate() {
            let holds = |start: usize| {
                let (u, rest) = letters[start..].split_at(length);
                same(u, &rest[gap..gap + length])
                    && word.is_none_or(|word| same(word, &rest[..gap]))
            };
            for (start, count) in runs((letters.len() + 1).saturating_sub(2 * length + gap), holds)
            {
                rows.push(row![
                    name(record),
                    start + 1,
                    start + count - 1 + 2 * length + gap,
                    length,
                    gap,
                    count
                ]);
            }
        }
    }
    rows
}

pub(crate) fn quasi_squares(first: &[char], second: &[char], min_length: usize) -> Vec<Row> {
    let of_length = |p: usize| {
        let families =
            runs(first.len() + 1 - 2 * p, |s| same(&first[s..s + p], &second[s + p..s + 2 * p]));
        families.into_iter().map(move |(start, count)| row![start + 1, p, count])
    };
    (min_length..=first.len() / 2).rev().flat_map(of_length).collect()
}

/// Whether a one-to-one renaming of parameters turns one string into the other.
pub(crate) fn p_match(a: &[char], b: &[char], is_parameter: &dyn Fn(char) -> bool) -> bool {
    let facing = || a.iter().copied().zip(b.iter().copied());
    let is_renamed = |x: char| is_parameter(x) && equal(x, x);
    facing().all(|(x, y)| {
        if is_renamed(x) && is_renamed(y) {
            facing().all(|(u, v)| (u == x) == (v == y))
        } else {
            equal(x, y)
        }
    })
}

pub(crate) fn motifs(
    records: &[Word],
    gap: usize,
    parameters: &str,
    centers_match: impl Fn(&[char], &[char]) -> bool,
) -> Vec<Row> {
    let flanks_match =
        |a: &[char], b: &[char]| p_match(a, b, &|letter| parameters.contains(letter));
    for length in (gap + 2..=records.iter().map(Vec::len).max().unwrap()).rev() {
        let fitting: Vec<_> = places(records)
            .into_iter()
            .filter(|&(record, start)| start + length <= records[record].len())
            .collect();
        let mut classes = BTreeSet::new();
        for left in 1..length - gap {
            let parts = |(record, start): (usize, usize)| {
                let word = &records[record][start..start + length];
                (&word[..left], &word[left..left + gap], &word[left + gap..])
            };
            for &place in &fitting {
                let (v, center, w) = parts(place);
                let is_alike = |other: &(usize, usize)| {
                    let other = parts(*other);
                    flanks_match(v, other.0)
                        && centers_match(center, other.1)
                        && flanks_match(w, other.2)
                };
                let class: Vec<_> = fitting.iter().copied().filter(is_alike).collect();
                if class.len() > 1 {
                    classes.insert((class[0], left, class));
                }
            }
        }
        if !classes.is_empty() {
            let rows = classes.into_iter().zip(1..).flat_map(|((_, left, class), number)| {
                let row = move |(record, start): (usize, usize)| {
                    row![
                        number,
                        name(record),
                        start + 1,
                        start + length,
                        left,
                        gap,
                        length - left - gap
                    ]
                };
                class.into_iter().map(row)
            });
            return rows.collect();
        }
    }
    Vec::new()
}

pub(crate) fn strands(word: &Word, both: bool) -> Vec<Word> {
    [word.clone()].into_iter().chain(both.then(|| reverse_complement(word))).collect()
}

pub(crate) fn is_in_all(string: &[char], records: &[Word], both: bool) -> bool {
    let holds = |strand: &Word| strand.windows(string.len()).any(|window| same(window, string));
    records.iter().all(|record| strands(record, both).iter().any(holds))
}

/// The least cost of the probe against a window of equal length.
pub(crate) fn hamming(
    probe: &[char],
    strand: &[char],
    cost: impl Fn(char, char) -> usize,
) -> usize {
    let total = |window: &[char]| {
        probe.iter().zip(window).filter(|it| !equal(*it.0, *it.1)).map(|(&a, &b)| cost(a, b)).sum()
    };
    strand.windows(probe.len()).map(total).min().unwrap_or(usize::MAX)
}

/// The least edit distance of the probe to any substring.
pub(crate) fn edit(probe: &[char], strand: &[char]) -> usize {
    let mut above = vec![0; strand.len() + 1];
    for (row, &a) in probe.iter().enumerate() {
        let mut current = vec![row + 1];
        for (column, &b) in strand.iter().enumerate() {
            current.push(
                (above[column] + usize::from(!equal(a, b)))
                    .min(above[column + 1] + 1)
                    .min(current[column] + 1),
            );
        }
        above = current;
    }
    above.into_iter().min().unwrap()
}

/// The rows for one length at each start of the first shortest record, in `order` of length. Unless
/// `all` are wanted, only those that come first.
pub(crate) fn substrings<K: Ord>(
    records: &[Word],
    all: bool,
    order: fn(usize) -> K,
    length_at: impl Fn(&[char]) -> Option<usize>,
) -> Vec<Row> {
    let (record, reference) = records.iter().enumerate().min_by_key(|it| it.1.len()).unwrap();
    let mut found: Vec<_> = (0..reference.len())
        .filter_map(|start| Some((length_at(&reference[start..])?, start)))
        .collect();
    found.sort_by_key(|it| order(it.0));
    let kept = found.iter().filter(|it| all || it.0 == found[0].0);
    kept.map(|&(length, start)| {
        row![
            name(record),
            start + 1,
            start + length,
            length,
            String::from_iter(&reference[start..start + length])
        ]
    })
    .collect()
}
