//! What chance would give, and so the minimum length that is used when none is given.

use crate::bounds::Bounded;
use crate::sequence::wording::counted;
use crate::sequence::{Alphabet, Code, FIRST_SOLID, Input, Orientation};

/// Up to this many letters, an input is an exercise, and every repeat is wanted.
pub(crate) const CLASSROOM_LETTERS: usize = 40;
/// From this many letters on, an input is more than an organelle, a plasmid or a locus.
pub(crate) const GENOME_LETTERS: usize = 1_000_000;
/// From this many letters on, an input is rich in transposons as a rule.
pub(crate) const CHROMOSOME_LETTERS: usize = 10_000_000;
/// How many rows a random input of the same size may be expected to give.
pub(crate) const CHANCE_ROWS: f64 = 2.0;

/// How many equally common letters would match as often. In prose and proteins some letters are far
/// commoner than others.
fn kinds(input: &Input) -> usize {
    match input.alphabet {
        Alphabet::Dna => 4,
        Alphabet::Protein => 16,
        Alphabet::Text => (input.symbols.len() - FIRST_SOLID as usize).clamp(2, 10),
    }
}

/// The chance that two letters of this input match, in one orientation.
pub(crate) fn match_chance(input: &Input, orientation: Orientation) -> f64 {
    let mut counts = vec![0u32; input.symbols.len()];
    input.text.all().for_each(|code| counts[code as usize] += 1);
    let solid = FIRST_SOLID..counts.len() as Code;
    let count = |code: Code| f64::from(counts[code as usize]);
    let matching: f64 = solid.clone().map(|it| count(it) * count(orientation.image(it))).sum();
    matching / solid.map(count).sum::<f64>().max(1.0).powi(2)
}

/// As [`match_chance`], but an input that is nothing but its repeat does not make that a matter of
/// course.
pub(crate) fn tempered_match_chance(input: &Input) -> f64 {
    let usual = 1.0 / kinds(input) as f64;
    match_chance(input, Orientation::Direct).bounded(usual / 2.0, (1.4 * usual).min(0.55))
}

/// The least length at which chance repeats are few, when each position is compared with
/// `partners(length)` others. Only exact arithmetic is used, so all platforms choose alike.
pub(crate) fn min_length(input: &Input, partners: impl Fn(u32) -> f64) -> u32 {
    let letters = input.letter_count();
    if letters <= CLASSROOM_LETTERS {
        return 1;
    }
    let kinds = kinds(input);
    let mut chance = 1.0;
    let is_rare = |&length: &u32| {
        chance /= kinds as f64;
        letters as f64 * partners(length).bounded(1.0, letters as f64 / 2.0) * chance <= CHANCE_ROWS
    };
    (1..64).find(is_rare).unwrap_or(64)
}

pub(crate) fn note(input: &Input, min_length: u32) -> String {
    let letters = counted(input.letter_count(), "letter");
    format!("Minimum length {min_length}, chosen for {letters} of {}.", input.alphabet.title())
}
