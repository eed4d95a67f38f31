//! The paper's g1 and g2: bounds on the gap that are linear in the length, evaluated exactly.

use std::ops::RangeInclusive;

/// Farther than any two positions are apart, and safe to add to one.
const FAR: i64 = 1 << 40;

/// `(constant + slope * length) / SCALE`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct GapBound {
    pub(crate) constant: i128,
    pub(crate) slope: i128,
}

impl GapBound {
    pub(crate) const DECIMALS: usize = 12;
    pub(crate) const SCALE: i128 = 10i128.pow(Self::DECIMALS as u32);

    pub(crate) fn linear(constant: i64, slope: i64) -> Self {
        Self {
            constant: i128::from(constant) * Self::SCALE,
            slope: i128::from(slope) * Self::SCALE,
        }
    }

    fn scaled(self, length: u32) -> i128 {
        let far = i128::from(FAR) * Self::SCALE;
        (self.constant + self.slope * i128::from(length)).clamp(-far, far)
    }

    pub(crate) fn floor(self, length: u32) -> i64 {
        self.scaled(length).div_euclid(Self::SCALE) as i64
    }

    pub(crate) fn ceiling(self, length: u32) -> i64 {
        -((-self.scaled(length)).div_euclid(Self::SCALE) as i64)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct GapBounds {
    pub(crate) min: Option<GapBound>,
    pub(crate) max: Option<GapBound>,
}

impl GapBounds {
    pub(crate) fn is_bounded(self) -> bool {
        self.min.is_some() || self.max.is_some()
    }

    /// The gaps allowed at one length.
    pub(crate) fn at(self, length: u32) -> RangeInclusive<i64> {
        self.min.map_or(-FAR, |it| it.ceiling(length))..=self.max.map_or(FAR, |it| it.floor(length))
    }
}
