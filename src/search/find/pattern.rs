//! A pattern as a list of elements, each a kind of letter and how often it comes.

use crate::sequence::{Code, FIRST_SOLID, complement, is_solid};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fit {
    /// Also an ambiguous letter.
    Anything,
    /// One bit for each solid code of DNA or protein.
    Among(u32),
    Letter(Code),
}

impl Fit {
    #[inline]
    pub(super) fn takes(self, code: Code) -> bool {
        match self {
            Self::Anything => true,
            Self::Among(bits) => {
                is_solid(code) && bits >> (code.wrapping_sub(FIRST_SOLID) & 31) & 1 == 1
            }
            Self::Letter(letter) => code == letter,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Element {
    pub(crate) fit: Fit,
    pub(crate) least: usize,
    pub(crate) most: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Pattern {
    pub(crate) elements: Vec<Element>,
    /// Whether it must start, and whether it must end, with its record.
    pub(crate) anchors: [bool; 2],
}

impl Pattern {
    pub(crate) fn longest_span(&self) -> usize {
        self.elements.iter().map(|element| element.most).sum()
    }

    /// What an occurrence on the other strand of DNA looks like on this one.
    pub(super) fn reverse_complement(&self) -> Self {
        let turned = |element: &Element| {
            let fit = match element.fit {
                Fit::Anything => Fit::Anything,
                Fit::Among(bits) => Fit::Among(bits.reverse_bits() >> 28),
                Fit::Letter(code) => Fit::Letter(complement(code)),
            };
            Element { fit, ..*element }
        };
        Self {
            elements: self.elements.iter().rev().map(turned).collect(),
            anchors: [self.anchors[1], self.anchors[0]],
        }
    }
}
