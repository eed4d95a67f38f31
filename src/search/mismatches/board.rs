//! The text with its image, in which two copies of any orientation read the same way.
//!
//! The second copy is read in the text and the first in the image, so facing arms are read from
//! their inner ends outward. For direct pairs, the text is its own image.

use std::borrow::Cow;
use std::ops::Range;

use super::query::Query;
use crate::index::{Extensions, Unrolled};
use crate::sequence::{Orientation, Text};

pub(super) fn facing_text(text: &Text, orientation: Orientation) -> Cow<'_, Text> {
    match orientation {
        Orientation::Direct => Cow::Borrowed(text),
        _ => Cow::Owned(text.all().chain(text.image(orientation).all()).collect()),
    }
}

pub(super) struct Board<'a> {
    pub(super) unrolled: &'a Unrolled<'a>,
    pub(super) text: &'a Text,
    pub(super) query: &'a Query,
    pub(super) orientation: Orientation,
    pub(super) rightward: Extensions<'a>,
    pub(super) leftward: Extensions<'a>,
}

impl<'a> Board<'a> {
    pub(super) fn new(
        unrolled: &'a Unrolled<'a>,
        text: &'a Text,
        query: &'a Query,
        orientation: Orientation,
    ) -> Self {
        let [rightward, leftward] = [false, true].map(|it| Extensions::patient(text, it));
        Self { unrolled, text, query, orientation, rightward, leftward }
    }

    /// Where a letter of the first copy is read.
    #[inline]
    pub(super) fn in_image(&self, position: usize) -> usize {
        if self.orientation.is_reversed() {
            self.text.len() - 1 - position
        } else {
            self.text.len() - self.unrolled.text.len() + position
        }
    }

    /// The letter that is read at a position of the image.
    #[inline]
    pub(super) fn source(&self, position: usize) -> usize {
        if self.orientation.is_reversed() {
            self.text.len() - 1 - position
        } else {
            position - (self.text.len() - self.unrolled.text.len())
        }
    }

    /// The records' own letters in the text, and then in the image if that is another.
    pub(super) fn own_letters(&self) -> impl Iterator<Item = Range<usize>> {
        let own = self.unrolled.laps.iter().map(|lap| lap.own.clone());
        let images = own.clone().filter(|_| self.orientation != Orientation::Direct).map(|own| {
            let start = self.in_image(own.start).min(self.in_image(own.end - 1));
            start..start + own.len()
        });
        own.chain(images)
    }

    /// A quick look at two facing letters. It errs only by saying that a window may hold them.
    #[inline]
    pub(super) fn may_lie_in_window(&self, first: usize, second: usize) -> bool {
        let (a, b, most) = (self.in_image(first), second, self.query.mismatches as usize);
        let masks = self
            .text
            .differences(a, b)
            .zip(self.text.differences(a.wrapping_sub(32), b.wrapping_sub(32)));
        let Some((mut right, mut left)) = masks.filter(|_| most < 16) else { return true };
        // How far it is to each of the nearest mismatches. Beyond the masks, anything may be.
        let far = |zeros: u32| if zeros == 32 { self.query.min_length } else { zeros };
        let mut rights = [0; 16];
        for distance in &mut rights[..=most] {
            (*distance, right) = (far(right.trailing_zeros()), right & right.wrapping_sub(1));
        }
        let mut longest = 0;
        for distance in rights[..=most].iter().rev() {
            let zeros = left.leading_zeros();
            (longest, left) = (
                longest.max(far(zeros) + distance),
                left & u32::MAX.checked_shr(zeros + 1).unwrap_or(0),
            );
        }
        longest >= self.query.min_length
    }
}
