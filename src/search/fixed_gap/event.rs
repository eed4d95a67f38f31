//! The steps that this search reports to an observer. Its lesson is told from these.

use std::ops::Range;

use super::factors::Factor;
use super::family::{Case, Family};

#[derive(Clone, Debug)]
pub(crate) enum Event {
    Factors(Vec<Factor>),
    /// Families are sought whose root holds `anchor`, near the new letter at `cut`. The right root
    /// lies within `window`.
    Anchor {
        case: Case,
        cut: usize,
        anchor: usize,
        window: Range<usize>,
    },
    /// The extensions from the anchor and from its partner add up to a root or more.
    Extensions {
        partner: usize,
        backward: usize,
        forward: usize,
        length: usize,
    },
    /// The family at `from`, in the factor's earlier occurrence, is repeated in the factor.
    Copy {
        factor: Factor,
        from: u32,
    },
    Family(Family),
}
