//! The minimum length that is used when none is given.

use crate::sequence::wording::counted;
use crate::sequence::{Alphabet, FIRST_SOLID, Input};

/// Up to this many letters, an input is an exercise, and every repeat is wanted.
const CLASSROOM_LETTERS: usize = 40;
/// How many rows a random input of the same size may be expected to give.
const CHANCE_ROWS: f64 = 2.0;

/// The least length at which chance repeats are few, when each position is compared with
/// `partners(length)` others. Only exact arithmetic is used, so all platforms choose alike.
pub(crate) fn min_length(input: &Input, partners: impl Fn(u32) -> f64) -> u32 {
    let letters = input.letter_count();
    if letters <= CLASSROOM_LETTERS {
        return 1;
    }
    // In prose and proteins some letters are far commoner than others.
    let kinds = match input.alphabet {
        Alphabet::Dna => 4,
        Alphabet::Protein => 16,
        Alphabet::Text => (input.symbols.len() - FIRST_SOLID as usize).clamp(2, 10),
    };
    let mut chance = 1.0;
    let is_rare = |&length: &u32| {
        chance /= kinds as f64;
        letters as f64 * partners(length).clamp(1.0, letters as f64 / 2.0) * chance <= CHANCE_ROWS
    };
    (1..64).find(is_rare).unwrap_or(64)
}

pub(crate) fn note(input: &Input, min_length: u32) -> String {
    let letters = counted(input.letter_count(), "letter");
    format!("Minimum length {min_length}, chosen for {letters} of {}.", input.alphabet.title())
}
