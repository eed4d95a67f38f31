//! The three alphabets, and the codes that stand for their letters.
//!
//! ```text
//! 0        the boundary before, between and after records
//! 1..16    letters that match nothing, not even themselves (N, R, ...; X, *)
//! 16..     solid letters
//! ```

use serde::{Deserialize, Serialize};

/// A letter as the searches see it.
pub(crate) type Code = u32;

pub(crate) const BOUNDARY: Code = 0;
pub(crate) const FIRST_SOLID: Code = 16;

/// Whether the letter can match anything at all.
#[inline]
pub(crate) fn is_solid(code: Code) -> bool {
    code >= FIRST_SOLID
}

#[inline]
pub(crate) fn matches(a: Code, b: Code) -> bool {
    a == b && is_solid(a)
}

/// The complement of a DNA letter. The codes are laid out so that partners differ in their low bits.
#[inline]
pub(crate) fn complement(code: Code) -> Code {
    match code {
        FIRST_SOLID.. => code ^ 3,
        4..=11 => code ^ 1,
        _ => code,
    }
}

/// How the characters of an input are understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Alphabet {
    /// DNA or RNA. Case is folded, U equals T, and ambiguity codes match nothing.
    Dna,
    /// Amino acids. Case is folded, and X and `*` match nothing.
    Protein,
    /// Any Unicode characters, as typed.
    Text,
}

impl Alphabet {
    /// The name used by flags, links and exports: `dna`, `protein` or `text`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dna => "dna",
            Self::Protein => "protein",
            Self::Text => "text",
        }
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        [Self::Dna, Self::Protein, Self::Text].into_iter().find(|it| it.name() == name)
    }

    /// The name used in sentences.
    pub(crate) fn title(self) -> &'static str {
        if self == Self::Dna { "DNA" } else { self.name() }
    }

    /// The character of each code, with `\0` for unused codes. Text brings its own solid letters.
    pub(super) fn symbols(self) -> Vec<char> {
        let (ambiguous, solid) = match self {
            Self::Dna => ("\0NSWRYKMBVDH", "ACGT"),
            Self::Protein => ("\0X*", "ABCDEFGHIJKLMNOPQRSTUVWYZ"),
            Self::Text => ("", ""),
        };
        let mut symbols: Vec<char> = ambiguous.chars().collect();
        symbols.resize(FIRST_SOLID as usize, '\0');
        symbols.extend(solid.chars());
        symbols
    }

    /// Each code for a letter that is not known, with the letters that it stands for. The first stands
    /// for all.
    pub(crate) fn ambiguities(self) -> &'static [(char, &'static str)] {
        match self {
            Self::Dna => &[
                ('N', "ACGT"),
                ('S', "CG"),
                ('W', "AT"),
                ('R', "AG"),
                ('Y', "CT"),
                ('K', "GT"),
                ('M', "AC"),
                ('B', "CGT"),
                ('V', "ACG"),
                ('D', "AGT"),
                ('H', "ACT"),
            ],
            Self::Protein => {
                &[('X', "ABCDEFGHIJKLMNOPQRSTUVWYZ"), ('B', "DN"), ('Z', "EQ"), ('J', "IL")]
            }
            Self::Text => &[],
        }
    }

    /// The one spelling of a letter that has several.
    pub(crate) fn fold(self, letter: char) -> char {
        match (self, letter.to_ascii_uppercase()) {
            (Self::Text, _) => letter,
            (Self::Dna, 'U') => 'T',
            (_, upper) => upper,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn complements_follow_iupac() {
        let symbols = Alphabet::Dna.symbols();
        let code = |letter| symbols.iter().position(|&it| it == letter).unwrap() as Code;
        let complemented: String =
            "ACGTNSWRYKMBVDH".chars().map(|it| symbols[complement(code(it)) as usize]).collect();
        assert_eq!(complemented, "TGCANSWYRMKVBHD");
    }
}
