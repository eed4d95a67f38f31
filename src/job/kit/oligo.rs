//! What a probe designer asks of a DNA oligonucleotide.

use crate::sequence::{Code, FIRST_SOLID, complement};

/// The conditions that [`melting_temperature`] assumes.
pub(crate) const CONDITIONS: &str =
    "nearest neighbours (SantaLucia 1998), 50 mM Na⁺, 25 nM of each strand, no Mg²⁺";
const SODIUM: f64 = 0.05;
const BOTH_STRANDS: f64 = 50e-9;
/// In cal/(K·mol).
const GAS_CONSTANT: f64 = 1.987;
/// Shorter duplexes are outside what the model was fitted to.
const SHORTEST_DUPLEX: usize = 6;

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

fn is_strong(code: Code) -> bool {
    matches!(base(code), 1 | 2)
}

/// From 0 to 100.
pub(crate) fn gc_percent(oligo: &[Code]) -> f64 {
    100.0 * oligo.iter().filter(|&&code| is_strong(code)).count() as f64 / oligo.len() as f64
}

/// In °C, against the perfect complement.
pub(crate) fn melting_temperature(oligo: &[Code]) -> Option<f64> {
    let ([first, .., last], SHORTEST_DUPLEX..) = (oligo, oligo.len()) else { return None };
    let ends = [first, last].map(|&code| if is_strong(code) { (0.1, -2.8) } else { (2.3, 4.1) });
    let steps = oligo.windows(2).map(|step| STEPS[base(step[0])][base(step[1])]);
    let (enthalpy, entropy) =
        steps.chain(ends).fold((0.0, 0.0), |sum, term| (sum.0 + term.0, sum.1 + term.1));
    let is_self_complementary =
        oligo.iter().rev().map(|&code| complement(code)).eq(oligo.iter().copied());
    let (symmetry, concentration) =
        if is_self_complementary { (-1.4, BOTH_STRANDS) } else { (0.0, BOTH_STRANDS / 4.0) };
    let salt = 0.368 * (oligo.len() - 1) as f64 * SODIUM.ln();
    Some(
        1000.0 * enthalpy / (entropy + symmetry + salt + GAS_CONSTANT * concentration.ln())
            - 273.15,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_value_that_biopython_documents() {
        let oligo: Vec<Code> = "CGTTCCAAAGATGTGGGCATGAGCTTAC"
            .chars()
            .map(|it| FIRST_SOLID + "ACGT".find(it).unwrap() as Code)
            .collect();
        assert_eq!(format!("{:.2}", melting_temperature(&oligo).unwrap()), "60.32");
        assert_eq!(gc_percent(&oligo), 50.0);
        assert_eq!(melting_temperature(&oligo[..5]), None);
    }
}
