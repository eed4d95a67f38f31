//! The four ways in which a second copy can repeat a first.

use serde::{Deserialize, Serialize};

use super::alphabet::{Code, complement};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Orientation {
    Direct,
    /// The reverse complement.
    Inverted,
    /// Reversed.
    Mirror,
    Complement,
}

impl Orientation {
    pub(crate) const ALL: [Self; 4] =
        [Self::Direct, Self::Inverted, Self::Mirror, Self::Complement];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Direct => "direct",
            Self::Inverted => "inverted",
            Self::Mirror => "mirror",
            Self::Complement => "complement",
        }
    }

    /// The name at the start of a sentence.
    pub(crate) fn title(self) -> String {
        self.name()[..1].to_ascii_uppercase() + &self.name()[1..]
    }

    /// Whether the copies are arms that face each other.
    pub(crate) fn is_reversed(self) -> bool {
        matches!(self, Self::Inverted | Self::Mirror)
    }

    pub(crate) fn is_complemented(self) -> bool {
        matches!(self, Self::Inverted | Self::Complement)
    }

    /// The letter that answers `code` in the other copy.
    #[inline]
    pub(crate) fn image(self, code: Code) -> Code {
        if self.is_complemented() { complement(code) } else { code }
    }
}
