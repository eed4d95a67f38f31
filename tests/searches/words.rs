//! The words that the properties are tried on.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::Word;
use crate::definitions::reverse_complement;

/// The same letters for the same seed.
pub(crate) fn random_dna(length: usize, seed: u64) -> Word {
    let mut state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let letter = |_| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        ['A', 'C', 'G', 'T'][(state >> 62) as usize]
    };
    (0..length).map(letter).collect()
}

/// The word with about one letter in `spacing` replaced, dropped or doubled.
pub(crate) fn mutated(word: &[char], spacing: usize, seed: u64) -> Word {
    let dice = random_dna(4 * word.len(), seed);
    let roll =
        |throws: &[char]| throws.iter().fold(0, |sum, &it| 4 * sum + "ACGT".find(it).unwrap());
    let changed =
        word.iter().zip(dice.chunks(4)).flat_map(|(&letter, throws)| match roll(throws) {
            number if number >= 256 / spacing => vec![letter],
            number if number % 8 == 3 => vec![],
            number if number % 8 == 6 => vec![letter, letter],
            _ => vec![if letter == 'A' { 'C' } else { 'A' }],
        });
    changed.collect()
}

pub(crate) fn fibonacci(letters: [char; 2], length: usize) -> Word {
    let (mut shorter, mut word) = (vec![letters[0]], letters.to_vec());
    while word.len() < length {
        (shorter, word) = (word.clone(), [word, shorter].concat());
    }
    word[..length].to_vec()
}

/// Random, periodic, Fibonacci or self-copying, with a few letters changed to any of `rare`.
pub(crate) fn word(
    common: &str,
    rare: &str,
    longest: usize,
) -> impl Strategy<Value = Word> + use<> {
    let letters: Word = common.chars().collect();
    let letter = select(letters.clone());
    let shapes = prop_oneof![
        vec(letter.clone(), 1..=longest),
        vec(select(letters[..2].to_vec()), 1..=longest),
        (vec(letter.clone(), 1..6), 1..=longest).prop_map(|(unit, length)| unit
            .into_iter()
            .cycle()
            .take(length)
            .collect()),
        (letter.clone(), letter.clone(), 1..=longest)
            .prop_map(|(a, b, length)| fibonacci([a, b], length)),
        (vec(letter.clone(), 1..=longest / 2), vec(letter, 0..6), 0..3).prop_map(
            |(copy, gap, how)| {
                let again = match how {
                    0 => copy.clone(),
                    1 => copy.iter().rev().copied().collect(),
                    _ => reverse_complement(&copy),
                };
                [copy, gap, again].concat()
            }
        ),
    ];
    let changes = vec((any::<prop::sample::Index>(), select(rare.chars().collect::<Word>())), 0..3);
    (shapes, changes).prop_map(|(mut word, changes)| {
        changes.into_iter().for_each(|(index, letter)| *index.get_mut(&mut word) = letter);
        word
    })
}

pub(crate) fn dna(longest: usize) -> impl Strategy<Value = Word> {
    word("ATCG", "NNRACGT", longest)
}

pub(crate) fn dna_records(longest: usize) -> impl Strategy<Value = Vec<Word>> {
    vec(dna(longest), 1..4)
}

/// A record of more kinds of letter than a byte can tell apart.
pub(crate) fn many_kinds() -> Word {
    ('\u{4e00}'..).take(300).collect()
}
