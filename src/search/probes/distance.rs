//! What counts as an error.

use serde::{Deserialize, Serialize};

use crate::sequence::{Code, matches};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Metric {
    Hamming(Costs),
    Edit,
}

/// What each mismatch weighs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Costs {
    /// A probe's letter, the background's letter, and the cost.
    pub(crate) listed: Vec<(Code, Code, u32)>,
    pub(crate) other: u32,
}

impl Costs {
    pub(crate) const UNIT: Self = Self { listed: Vec::new(), other: 1 };

    #[inline]
    pub(crate) fn of(&self, probe: Code, background: Code) -> u32 {
        if matches(probe, background) {
            return 0;
        }
        self.listed
            .iter()
            .find(|it| (it.0, it.1) == (probe, background))
            .map_or(self.other, |it| it.2)
    }

    pub(super) fn smallest(&self) -> u32 {
        self.listed.iter().map(|it| it.2).fold(self.other, u32::min)
    }

    pub(super) fn largest(&self) -> u32 {
        self.listed.iter().map(|it| it.2).fold(self.other, u32::max)
    }
}
