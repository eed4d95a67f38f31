//! The settings for a first look at short repeats and at hairpins.

use super::chance::Chance;
use super::outside::LONGEST_LOOP;
use crate::job::duplications::Duplications;
use crate::job::kit::Settings;
use crate::job::kit::automatic::{self, CHROMOSOME_LETTERS, CLASSROOM_LETTERS, GENOME_LETTERS};
use crate::sequence::{Alphabet, Input, Orientation};

/// How many rows a random input of the same size and composition may be expected to give.
const CHANCE_ROWS: f64 = 0.03;
/// The setting of organelle studies is 30 letters with 3 mismatches.
const ORGANELLE_LETTERS: usize = 30_000;

pub(crate) fn short_repeats(input: &Input) -> Settings {
    let (letters, is_dna) = (input.letter_count(), input.alphabet == Alphabet::Dna);
    let (least_length, mismatches) = match input.alphabet {
        _ if letters <= CLASSROOM_LETTERS => (2, 0),
        // Words recur far more often than their letters would have it.
        Alphabet::Text => (automatic::min_length(input, |_| f64::INFINITY) * 3 / 2 + 1, 0),
        _ if letters > CHROMOSOME_LETTERS => (200, 2),
        _ if letters > GENOME_LETTERS => (40, 2),
        Alphabet::Protein => (1, 1),
        _ if letters > ORGANELLE_LETTERS => (30, 3),
        _ => (1, 1 + u32::from(letters > 2000)),
    };
    let orientations = &Orientation::ALL[..if is_dna { 2 } else { 1 }];
    let rare =
        Chance::new(input, orientations).min_length(mismatches, CHANCE_ROWS, |_| f64::INFINITY);
    let settings = Settings::new()
        .with("min-length", rare.max(least_length))
        .with("orientation", if is_dna { "direct,inverted" } else { "direct" })
        .with(
            "outside",
            if is_dna { "arrays,duplications,hairpins" } else { "arrays,duplications" },
        );
    if mismatches > 0 { settings.with("mismatches", mismatches) } else { settings }
}

pub(crate) fn hairpins(input: &Input) -> Settings {
    let chance = Chance::new(input, &[Orientation::Inverted]);
    let rare = chance.min_length(1, CHANCE_ROWS, |_| LONGEST_LOOP as f64 + 1.0);
    Settings::new()
        .with("min-length", rare.max(8))
        .with("max-length", Duplications::usual(input).1 - 1)
        .with("mismatches", 1)
        .with("max-gap", LONGEST_LOOP)
        .with("orientation", "inverted")
        .with("outside", "arrays")
}
