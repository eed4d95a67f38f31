//! Finds the starts and diagonals at which an alignment may beat the known reach, 16 at a time.
//!
//! Let `L[e](i, j)` be the longest string from row i that is within e errors of one from column j:
//!
//! ```text
//! L[e](i, j) = max( 1 + L[e](i+1, j+1)   if the letters match,
//!                   1 + L[e-1](i+1, j+1),  1 + L[e-1](i+1, j),  L[e-1](i, j+1) )
//! ```
//!
//! No entry depends on its own row and level, so a whole row is computed in byte lanes. Lengths
//! that saturate, codes that collide in a byte, and alignments across a record's end can only let
//! a diagonal pass in vain.

use std::ops::Range;

use wide::u8x16;

use super::block::Block;
use super::distance::Readings;
use crate::sequence::{Code, Text, is_solid};

const LANES: usize = 16;
/// Starts that pass further apart than this are scanned apart, or a long reference would be scanned whole.
const FARTHEST_JOINED: usize = 64;

pub(super) struct EditSieve<'a> {
    reference: &'a [Code],
    background: &'a Text,
    readings: &'a Readings,
    errors: usize,
    letters: Vec<u8>,
    /// The places among `letters` that stand for several. They are taken to match every row.
    open: Vec<usize>,
    /// `L` by level and diagonal, for the current row and the one below it. Each level has a
    /// margin of zeros at both ends.
    current: Vec<u8>,
    below: Vec<u8>,
}

impl<'a> EditSieve<'a> {
    pub(super) fn new(
        reference: &'a [Code],
        background: &'a Text,
        readings: &'a Readings,
        errors: u32,
    ) -> Self {
        Self {
            reference,
            background,
            readings,
            open: Vec::new(),
            errors: errors as usize,
            letters: Vec::new(),
            current: Vec::new(),
            below: Vec::new(),
        }
    }

    /// The bands of the block that the plain scan must look at.
    pub(super) fn sift(
        &mut self,
        Block { diagonals, starts }: &Block,
        reach: &[u32],
    ) -> Vec<Block> {
        // An alignment drifts by at most one diagonal for each error.
        let drift = self.errors;
        let width = (diagonals.len() + 2 * drift).next_multiple_of(LANES);
        let rows = starts.start..self.reference.len().min(starts.end + 2 * drift);
        let first_column = diagonals.start - drift as isize + rows.start as isize;
        self.letters.clear();
        self.letters.extend(
            self.background.padded(first_column, rows.len() + width).map(|code| code as u8),
        );
        self.open.clear();
        self.open.extend(
            (0..self.letters.len()).filter(|&it| self.readings.is_open(self.letters[it].into())),
        );
        for levels in [&mut self.current, &mut self.below] {
            levels.clear();
            levels.resize((self.errors + 1) * (width + 2 * LANES), 0);
        }

        let mut passed: Vec<Option<Range<usize>>> = vec![None; diagonals.len()];
        let mut bands = Vec::new();
        for row in rows.clone().rev() {
            let longest = self.advance(row, row - rows.start, width);
            let known = reach[row].min(u32::from(u8::MAX) - 1) as u8;
            if longest > known && row + (reach[row] as usize) < reach.len() {
                let lengths = &self.current[self.errors * (width + 2 * LANES) + LANES + drift..];
                let lanes = passed.iter_mut().zip(diagonals.clone()).zip(lengths);
                for ((open, diagonal), _) in lanes.filter(|it| *it.1 > known) {
                    if let Some(starts) =
                        open.take_if(|starts| starts.start > row + FARTHEST_JOINED)
                    {
                        bands.push(Block { diagonals: diagonal..diagonal + 1, starts });
                    }
                    open.get_or_insert(row..row + 1).start = row;
                }
            }
        }
        bands.extend(into_bands(passed, diagonals.start));
        bands
    }

    /// Computes one row from the row below it, and returns its longest entry.
    fn advance(&mut self, row: usize, offset: usize, width: usize) -> u8 {
        std::mem::swap(&mut self.current, &mut self.below);
        let code = self.reference[row];
        let letter = if is_solid(code) { code as u8 } else { u8::MAX };
        let faced = &self.open[self.open.partition_point(|&it| it < offset)..];
        faced
            .iter()
            .take_while(|&&it| it < offset + width)
            .for_each(|&it| self.letters[it] = letter);
        let letter = u8x16::splat(letter);
        let (one, stride) = (u8x16::splat(1), width + 2 * LANES);
        let vectors = |bytes, from| vectors(bytes, from, width);
        let mut longest = u8x16::splat(0);
        for level in (0..=self.errors).map(|errors| errors * stride + LANES) {
            let (fewer, current) = self.current.split_at_mut(level);
            let (slots, _) = current[..width].as_chunks_mut::<LANES>();
            let along = slots
                .iter_mut()
                .zip(vectors(&self.letters, offset))
                .zip(vectors(&self.below, level));
            let Some(fewer_level) = level.checked_sub(stride) else {
                for ((slot, &facing), &rest) in along {
                    let length = u8x16::from_array(rest).saturating_add(one)
                        & u8x16::from_array(facing).simd_eq(letter);
                    (*slot, longest) = (length.to_array(), longest.max(length));
                }
                continue;
            };
            let by_error =
                vectors(&self.below, fewer_level).iter().zip(vectors(&self.below, fewer_level - 1));
            let by_error = by_error.zip(self::vectors(fewer, fewer_level + 1, width));
            for (((slot, &facing), &rest), ((&replaced, &deleted), &inserted)) in
                along.zip(by_error)
            {
                let matched = u8x16::from_array(rest) & u8x16::from_array(facing).simd_eq(letter);
                let rest = matched.max(u8x16::from_array(replaced)).max(u8x16::from_array(deleted));
                let length = rest.saturating_add(one).max(u8x16::from_array(inserted));
                (*slot, longest) = (length.to_array(), longest.max(length));
            }
        }
        longest.to_array().into_iter().fold(0, u8::max)
    }
}

#[inline]
fn vectors(bytes: &[u8], from: usize, width: usize) -> &[[u8; LANES]] {
    bytes[from..from + width].as_chunks().0
}

/// Joins neighbouring diagonals, since the plain scan widens each band anyway.
fn into_bands(passed: Vec<Option<Range<usize>>>, first_diagonal: isize) -> Vec<Block> {
    let mut bands: Vec<Block> = Vec::new();
    for (starts, diagonal) in passed.into_iter().zip(first_diagonal..) {
        let Some(starts) = starts else { continue };
        match bands.last_mut() {
            Some(band)
                if band.diagonals.end == diagonal
                    && band.starts.start.abs_diff(starts.start) <= FARTHEST_JOINED =>
            {
                band.diagonals.end += 1;
                band.starts = band.starts.start.min(starts.start)..band.starts.end.max(starts.end);
            }
            _ => bands.push(Block { diagonals: diagonal..diagonal + 1, starts }),
        }
    }
    bands
}
