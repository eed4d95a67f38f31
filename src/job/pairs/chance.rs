//! How often a random input of the same size and composition would give a pair like this.

use crate::job::kit::automatic;
use crate::search::mismatches::NearPair;
use crate::sequence::{Input, Orientation};

/// Smaller E-values are written 0.
const SMALLEST: f64 = 1e-300;

#[derive(Debug)]
pub(super) struct Chance {
    letters: f64,
    /// That two letters match, by orientation.
    of_match: [f64; 4],
}

/// The logarithm of the chance that exactly so many places of a length are mismatches.
fn of_mismatches(length: u32, mismatches: u32, of_match: f64) -> f64 {
    let ways: f64 =
        (0..mismatches).map(|it| (f64::from(length - it) / f64::from(it + 1)).ln()).sum();
    let differing =
        if mismatches > 0 { f64::from(mismatches) * (1.0 - of_match).ln() } else { 0.0 };
    ways + f64::from(length - mismatches) * of_match.ln() + differing
}

impl Chance {
    pub(super) fn new(input: &Input, orientations: &[Orientation]) -> Self {
        let of =
            |it| if orientations.contains(&it) { automatic::match_chance(input, it) } else { 0.0 };
        Self { letters: input.letter_count() as f64, of_match: Orientation::ALL.map(of) }
    }

    /// As in Vmatch, with a mismatch beyond each end.
    pub(super) fn evalue(&self, NearPair { pair, mismatches }: NearPair) -> f64 {
        let of_match = self.of_match[pair.orientation as usize];
        let places = self.letters.powi(2) / 2.0 * (1.0 - of_match).powi(2);
        let evalue = (places.ln() + of_mismatches(pair.length, mismatches, of_match)).exp();
        if evalue >= SMALLEST { evalue } else { 0.0 }
    }

    /// As [`automatic::min_length`], for windows that may hold mismatches.
    pub(super) fn min_length(
        &self,
        mismatches: u32,
        chance_rows: f64,
        partners: impl Fn(u32) -> f64,
    ) -> u32 {
        let shortest = 3 * mismatches + 1;
        // An input that is nothing but its repeat must not make that a matter of course.
        let of_match = self.of_match.into_iter().fold(0.01, f64::max).min(0.55);
        let is_rare = |&length: &u32| {
            let windows: f64 =
                (0..=mismatches).map(|it| of_mismatches(length, it, of_match).exp()).sum();
            let places = self.letters * partners(length).min(self.letters / 2.0).max(1.0);
            places * windows * (1.0 - of_match) <= chance_rows
        };
        let is_exercise = self.letters <= automatic::CLASSROOM_LETTERS as f64;
        (shortest..).find(|length| is_exercise || is_rare(length)).unwrap_or(shortest)
    }
}
