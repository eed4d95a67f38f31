//! Keeps a float within bounds.
//!
//! The standard `clamp` panics if the bounds are out of order or not numbers, and its message alone
//! links 8 kB of code for printing floats into the page and into each worker.

pub(crate) trait Bounded {
    /// `high` wins where the bounds cross.
    fn bounded(self, low: Self, high: Self) -> Self;
}

impl Bounded for f32 {
    #[inline]
    fn bounded(self, low: Self, high: Self) -> Self {
        self.max(low).min(high)
    }
}

impl Bounded for f64 {
    #[inline]
    fn bounded(self, low: Self, high: Self) -> Self {
        self.max(low).min(high)
    }
}
