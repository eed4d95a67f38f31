//! A string of letter codes, one byte each wherever they fit.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use wide::u8x16;

use super::alphabet::{BOUNDARY, Code, matches};
use super::orientation::Orientation;

/// Letter codes that start and end with a boundary, so that no extension runs off either end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Text {
    Narrow(#[serde(with = "serde_bytes")] Vec<u8>),
    Wide(Vec<u32>),
}

impl Text {
    /// A text that holds only its opening boundary.
    pub(crate) fn opened(capacity: usize) -> Self {
        let mut codes = Vec::with_capacity(capacity + 2);
        codes.push(BOUNDARY as u8);
        Self::Narrow(codes)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Narrow(codes) => codes.len(),
            Self::Wide(codes) => codes.len(),
        }
    }

    #[inline(always)]
    pub(crate) fn at(&self, position: usize) -> Code {
        match self {
            Self::Narrow(codes) => codes[position].into(),
            Self::Wide(codes) => codes[position],
        }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, code: Code) {
        match (&mut *self, u8::try_from(code)) {
            (Self::Narrow(codes), Ok(byte)) => codes.push(byte),
            (Self::Wide(codes), _) => codes.push(code),
            (Self::Narrow(_), Err(_)) => self.widen_for(code),
        }
    }

    #[cold]
    fn widen_for(&mut self, code: Code) {
        *self = Self::Wide(self.all().chain([code]).collect());
    }

    /// For a code that fits a byte.
    pub(crate) fn set(&mut self, position: usize, code: u8) {
        match self {
            Self::Narrow(codes) => codes[position] = code,
            Self::Wide(codes) => codes[position] = code.into(),
        }
    }

    pub(crate) fn pop(&mut self) {
        match self {
            Self::Narrow(codes) => drop(codes.pop()),
            Self::Wide(codes) => drop(codes.pop()),
        }
    }

    /// Adds letters and the boundary that closes them.
    pub(crate) fn push_record(&mut self, codes: impl IntoIterator<Item = Code>) {
        codes.into_iter().for_each(|code| self.push(code));
        self.push(BOUNDARY);
    }

    /// A text of its own with a record for each of the spans.
    pub(crate) fn copy_of(&self, spans: &[Range<usize>]) -> Self {
        let mut copy = Self::opened(spans.iter().map(|span| span.len() + 1).sum());
        spans.iter().for_each(|span| copy.push_record(self.codes(span.clone())));
        copy
    }

    pub(crate) fn codes(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Code> + ExactSizeIterator + Clone {
        range.map(|position| self.at(position))
    }

    pub(crate) fn all(&self) -> impl DoubleEndedIterator<Item = Code> + ExactSizeIterator + Clone {
        self.codes(0..self.len())
    }

    pub(crate) fn compare(&self, a: Range<usize>, b: Range<usize>) -> std::cmp::Ordering {
        match self {
            Self::Narrow(codes) => codes[a].cmp(&codes[b]),
            Self::Wide(codes) => codes[a].cmp(&codes[b]),
        }
    }

    /// `count` codes from `start` on, with boundaries for those beyond either end.
    pub(crate) fn padded(&self, start: isize, count: usize) -> impl Iterator<Item = Code> + Clone {
        (start..start + count as isize).map(|position| match usize::try_from(position) {
            Ok(position) if position < self.len() => self.at(position),
            _ => BOUNDARY,
        })
    }

    /// How many letters match, reading rightward from two positions, up to `limit`.
    #[inline]
    pub(crate) fn extension(&self, a: usize, b: usize, limit: usize) -> usize {
        fn count<T: Copy + Into<Code>>(a: &[T], b: &[T], limit: usize) -> usize {
            let pairs = a.iter().zip(b).take(limit);
            pairs.take_while(|&(&x, &y)| matches(x.into(), y.into())).count()
        }
        match self {
            Self::Narrow(codes) => count(&codes[a..], &codes[b..], limit),
            Self::Wide(codes) => count(&codes[a..], &codes[b..], limit),
        }
    }

    /// Bit i tells whether the codes at `a + i` and `b + i` differ, for 32 of them. `None` near the
    /// end, and where codes do not fit a byte.
    #[inline(always)]
    pub(crate) fn differences(&self, a: usize, b: usize) -> Option<u32> {
        let Self::Narrow(codes) = self else { return None };
        let (a, b): (&[u8; 32], &[u8; 32]) =
            (codes.get(a..)?.first_chunk()?, codes.get(b..)?.first_chunk()?);
        // No closure and no `map`, which a build for size would call for every seed.
        let (a, b) = (a.as_chunks::<16>().0, b.as_chunks::<16>().0);
        let low = u8x16::from_array(a[0]).simd_eq(u8x16::from_array(b[0])).to_bitmask();
        let high = u8x16::from_array(a[1]).simd_eq(u8x16::from_array(b[1])).to_bitmask();
        Some(!(low | high << 16))
    }

    /// How many letters match, reading leftward from just before two positions.
    #[inline]
    pub(crate) fn extension_leftward(&self, a: usize, b: usize, limit: usize) -> usize {
        (1..=a.min(b).min(limit))
            .take_while(|back| matches(self.at(a - back), self.at(b - back)))
            .count()
    }

    #[inline]
    pub(crate) fn count(&self, code: Code, range: Range<usize>) -> usize {
        match self {
            Self::Narrow(codes) => {
                codes[range].iter().filter(|&&it| Code::from(it) == code).count()
            }
            Self::Wide(codes) => codes[range].iter().filter(|&&it| it == code).count(),
        }
    }

    /// The text that a copy in this orientation reads as.
    pub(crate) fn image(&self, orientation: Orientation) -> Self {
        let codes = self.all().map(|code| orientation.image(code));
        if orientation.is_reversed() { codes.rev().collect() } else { codes.collect() }
    }

    /// The stretches between boundaries.
    pub(crate) fn records(&self) -> impl Iterator<Item = Range<usize>> {
        let mut start = 0;
        let next = std::iter::from_fn(move || {
            let length = match self {
                Self::Narrow(codes) => memchr::memchr(BOUNDARY as u8, &codes[start..]),
                Self::Wide(codes) => codes[start..].iter().position(|&code| code == BOUNDARY),
            }?;
            start += length + 1;
            Some(start - length - 1..start - 1)
        });
        next.filter(|record| !record.is_empty())
    }
}

impl FromIterator<Code> for Text {
    /// Takes the codes as they come: the caller supplies the boundaries.
    fn from_iter<I: IntoIterator<Item = Code>>(codes: I) -> Self {
        let codes = codes.into_iter();
        let mut text = Self::Narrow(Vec::with_capacity(codes.size_hint().0));
        codes.for_each(|code| text.push(code));
        text
    }
}
