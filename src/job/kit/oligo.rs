//! What a probe designer asks of a DNA oligonucleotide.

use std::ops::RangeInclusive;

use crate::sequence::{Code, FIRST_SOLID, complement};
use crate::shape::Cell;

/// The conditions that [`melting_temperature`] assumes.
pub(crate) const CONDITIONS: &str =
    "nearest neighbours (SantaLucia 1998), 50 mM Na⁺, 25 nM of each strand, no Mg²⁺";
const SODIUM: f64 = 0.05;
const BOTH_STRANDS: f64 = 50e-9;
/// In cal/(K·mol).
const GAS_CONSTANT: f64 = 1.987;
/// A shorter duplex hardly forms at these conditions, and a longer one does not melt in one step.
pub(crate) const MODELLED: RangeInclusive<usize> = 8..=60;
/// In °C.
const LIQUID: RangeInclusive<f64> = 0.0..=100.0;
pub(crate) const SHORTEST_USEFUL: usize = 15;

/// Free energies of a stem's steps at 37 °C, in kcal/mol. A loop takes about 3.5 of the first.
const FIRM_HAIRPIN: f64 = -6.0;
const FIRM_DIMER: f64 = -8.0;
const SMALLEST_LOOP: usize = 3;

/// Enthalpy in kcal/mol and entropy in cal/(K·mol) of each step, by its first and second letter in
/// the order A, C, G, T (SantaLucia 1998).
const STEPS: [[(f64, f64); 4]; 4] = [
    [(-7.9, -22.2), (-8.4, -22.4), (-7.8, -21.0), (-7.2, -20.4)],
    [(-8.5, -22.7), (-8.0, -19.9), (-10.6, -27.2), (-7.8, -21.0)],
    [(-8.2, -22.2), (-9.8, -24.4), (-8.0, -19.9), (-8.4, -22.4)],
    [(-7.2, -21.3), (-8.2, -22.2), (-8.5, -22.7), (-7.9, -22.2)],
];

fn base(code: Code) -> usize {
    (code % FIRST_SOLID % 4) as usize
}

pub(crate) fn is_strong(code: Code) -> bool {
    matches!(base(code), 1 | 2)
}

/// From 0 to 100.
pub(crate) fn gc_percent(oligo: &[Code]) -> f64 {
    100.0 * oligo.iter().filter(|&&code| is_strong(code)).count() as f64 / oligo.len() as f64
}

/// In °C, against the perfect complement. `None` where the model does not apply.
pub(crate) fn melting_temperature(oligo: &[Code]) -> Option<f64> {
    let ([first, .., last], true) = (oligo, MODELLED.contains(&oligo.len())) else { return None };
    let ends = [first, last].map(|&code| if is_strong(code) { (0.1, -2.8) } else { (2.3, 4.1) });
    let steps = oligo.windows(2).map(|step| STEPS[base(step[0])][base(step[1])]);
    let (enthalpy, entropy) =
        steps.chain(ends).fold((0.0, 0.0), |sum, term| (sum.0 + term.0, sum.1 + term.1));
    let is_self_complementary =
        oligo.iter().rev().map(|&code| complement(code)).eq(oligo.iter().copied());
    let (symmetry, concentration) =
        if is_self_complementary { (-1.4, BOTH_STRANDS) } else { (0.0, BOTH_STRANDS / 4.0) };
    let salt = 0.368 * (oligo.len() - 1) as f64 * SODIUM.ln();
    let kelvin =
        1000.0 * enthalpy / (entropy + symmetry + salt + GAS_CONSTANT * concentration.ln());
    Some(kelvin - 273.15).filter(|celsius| LIQUID.contains(celsius))
}

/// For the end of a FASTA header.
pub(crate) fn remark(oligo: &[Code]) -> String {
    let melting = melting_temperature(oligo).map(|it| format!(" tm={}C", Cell::tenths(it)));
    format!(" gc={}%{}", gc_percent(oligo).round_ties_even() as u32, melting.unwrap_or_default())
}

/// Why it may not work as a probe. These are rules of thumb.
pub(crate) fn warnings(oligo: &[Code]) -> Vec<&'static str> {
    if oligo.len() > *MODELLED.end() {
        return vec!["too long to check"];
    }
    let checks = [
        (oligo.len() < SHORTEST_USEFUL, "too short"),
        (is_simple(oligo), "low complexity"),
        (firmest_stem(oligo, true) <= FIRM_HAIRPIN, "hairpin"),
        (firmest_stem(oligo, false) <= FIRM_DIMER, "self-dimer"),
    ];
    checks.into_iter().filter(|it| it.0).map(|it| it.1).collect()
}

/// Whether it has five of one letter or four of two in a row, or few different triplets.
fn is_simple(oligo: &[Code]) -> bool {
    let repeats = |period: usize, length: usize| {
        oligo.windows(length).any(|it| it[period..] == it[..length - period])
    };
    let triplets = oligo
        .windows(3)
        .fold(0u64, |seen, it| seen | 1 << (16 * base(it[0]) + 4 * base(it[1]) + base(it[2])));
    repeats(1, 5) || repeats(2, 8) || 2 * triplets.count_ones() as usize + 2 <= oligo.len()
}

/// The least free energy of any run of base pairs with a second strand like it, or with itself.
fn firmest_stem(oligo: &[Code], is_folded: bool) -> f64 {
    let mut least = 0.0f64;
    // The positions of two paired letters add up to the same sum all along a stem.
    for sum in 0..2 * oligo.len() {
        let end = if is_folded {
            (sum + 1).saturating_sub(SMALLEST_LOOP) / 2
        } else {
            oligo.len().min(sum + 1)
        };
        let (mut energy, mut was_paired) = (0.0, false);
        for at in (sum + 1).saturating_sub(oligo.len())..end {
            let is_paired = oligo[at] == complement(oligo[sum - at]);
            energy = if is_paired && was_paired {
                let (enthalpy, entropy) = STEPS[base(oligo[at - 1])][base(oligo[at])];
                energy + enthalpy - 0.31015 * entropy
            } else {
                0.0
            };
            (least, was_paired) = (least.min(energy), is_paired);
        }
    }
    least
}

#[cfg(test)]
mod tests {
    use super::*;

    fn codes(letters: &str) -> Vec<Code> {
        letters.chars().map(|it| FIRST_SOLID + "ACGT".find(it).unwrap() as Code).collect()
    }

    #[test]
    fn agrees_with_the_value_that_biopython_documents() {
        let oligo = codes("CGTTCCAAAGATGTGGGCATGAGCTTAC");
        assert_eq!(format!("{:.2}", melting_temperature(&oligo).unwrap()), "60.32");
        assert_eq!(gc_percent(&oligo), 50.0);
    }

    #[test]
    fn there_is_no_temperature_outside_the_model() {
        for letters in ["AAGCAT", "ATATATAT", &"ACG".repeat(21)] {
            assert_eq!(melting_temperature(&codes(letters)), None, "{letters}");
        }
    }

    #[test]
    fn each_flaw_has_its_warning() {
        let warned = |letters| warnings(&codes(letters)).join(", ");
        assert_eq!(warned("AGGTGCGGTGGGTCTAAG"), "");
        assert_eq!(warned("AAGCAT"), "too short");
        assert_eq!(warned("GTCACACACACTTGACCT"), "low complexity");
        assert_eq!(warned("CAGCAGCAGCAGCAGCAG"), "low complexity");
        assert_eq!(warned("AAGCGTCTTTGACGCAAT"), "hairpin");
        assert_eq!(warned("TTACTGGATCCAGTTTCT"), "self-dimer");
    }
}
