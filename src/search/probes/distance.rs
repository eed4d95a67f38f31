//! What counts as an error.

use serde::{Deserialize, Serialize};

use crate::sequence::{Code, FIRST_SOLID, matches};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Metric {
    Hamming(Costs),
    Edit,
}

impl Metric {
    pub(crate) fn is_weighted(&self) -> bool {
        matches!(self, Self::Hamming(costs) if *costs != Costs::UNIT)
    }
}

/// For each code of the background, a bit for each solid letter that it may stand for. Empty where
/// ambiguous letters are mismatches.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Readings(pub(crate) Vec<u32>);

impl Readings {
    #[inline(always)]
    pub(super) fn is_open(&self, background: Code) -> bool {
        self.0.get(background as usize).is_some_and(|&letters| letters != 0)
    }

    #[inline(always)]
    pub(super) fn agree(&self, probe: Code, background: Code) -> bool {
        let bit = 1u32.checked_shl(probe.wrapping_sub(FIRST_SOLID)).unwrap_or(0);
        matches(probe, background)
            || self.0.get(background as usize).is_some_and(|it| it & bit != 0)
    }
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
    pub(super) fn of(&self, probe: Code, background: Code, readings: &Readings) -> u32 {
        if readings.agree(probe, background) {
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
