//! Asks 64 diagonals at once whether any of them beats the known reach.
//!
//! To beat it at a start, a diagonal must stay within k errors over a window one letter longer than
//! the reach there. Both ends of these windows only move right, so one running sum for each
//! diagonal serves all starts, whatever k is. A window that is cut short, a cost that is rounded
//! down or a sum that wraps can only let a diagonal pass in vain.

use std::ops::Range;

use wide::u8x16;

use super::block::Block;
use super::distance::{Costs, Readings};
use crate::sequence::{BOUNDARY, Code, Text};

const LANES: usize = 64;
/// Starts are judged in tiles, so that a gain at one of them does not cost a scan of a long reference.
const TILE: usize = 512;
/// With more kinds of letter in the reference, the profile costs more than it saves.
const MOST_KINDS: usize = 128;

pub(super) struct HammingSieve<'a> {
    background: &'a Text,
    costs: &'a Costs,
    readings: &'a Readings,
    errors: u8,
    /// No mismatch needs to count for more than this.
    top_cost: u8,
    /// The letters that the reference has, and which of them each row is.
    kinds: Vec<Code>,
    kind_of_row: Vec<u8>,
    /// For each kind, its cost against each column of the block.
    profile: Vec<u8>,
    /// For each row of the block, where its costs start in the profile.
    offsets: Vec<usize>,
}

impl<'a> HammingSieve<'a> {
    pub(super) fn new(
        reference: &[Code],
        background: &'a Text,
        costs: &'a Costs,
        readings: &'a Readings,
        errors: u32,
    ) -> Option<Self> {
        let mut kinds = reference.to_vec();
        kinds.sort_unstable();
        kinds.dedup();
        let errors = u8::try_from(errors).ok().filter(|_| kinds.len() <= MOST_KINDS)?;
        let top_cost = costs.largest().clamp(1, errors.saturating_add(1).into()) as u8;
        let kind_of_row =
            reference.iter().map(|code| kinds.partition_point(|kind| kind < code) as u8).collect();
        Some(Self {
            background,
            costs,
            readings,
            errors,
            top_cost,
            kinds,
            kind_of_row,
            profile: Vec::new(),
            offsets: Vec::new(),
        })
    }

    /// Calls `scan` for each diagonal, and each run of tiles on it, that may beat the reach.
    pub(super) fn sift(
        &mut self,
        block: &Block,
        reach: &mut [u32],
        mut scan: impl FnMut(isize, Range<usize>, &mut [u32]),
    ) {
        self.load(block);
        let Block { diagonals, starts } = block;
        for first in (0..diagonals.len()).step_by(LANES) {
            let mut passing_since = [None; LANES];
            // One empty tile at the end closes all runs.
            for tile in starts.clone().step_by(TILE).chain([starts.end]) {
                let least =
                    self.least_sums(starts.start, tile..starts.end.min(tile + TILE), first, reach);
                let lanes = least.as_flattened().iter().zip(&mut passing_since);
                for ((&sum, since), diagonal) in
                    lanes.zip(diagonals.start + first as isize..diagonals.end)
                {
                    if sum <= self.errors {
                        since.get_or_insert(tile);
                    } else if let Some(since) = since.take() {
                        scan(diagonal, since..tile, reach);
                    }
                }
            }
        }
    }

    fn longest_window(&self) -> usize {
        usize::from(u8::MAX / self.top_cost)
    }

    fn load(&mut self, Block { diagonals, starts }: &Block) {
        let rows = starts.start..self.kind_of_row.len().min(starts.end + self.longest_window());
        let width = rows.len() + diagonals.len() + LANES;
        let letters = self.background.padded(diagonals.start + rows.start as isize, width);
        self.profile.clear();
        for &kind in &self.kinds {
            self.profile.extend(letters.clone().map(|letter| match letter {
                BOUNDARY => self.top_cost,
                _ => self.costs.of(kind, letter, self.readings).min(self.top_cost.into()) as u8,
            }));
        }
        self.offsets.clear();
        self.offsets.extend(
            self.kind_of_row[rows]
                .iter()
                .zip(0..)
                .map(|(&kind, row)| usize::from(kind) * width + row),
        );
    }

    /// For the diagonals from the block's `first` on, the least cost of any window from the tile.
    /// The block's rows begin at `top`.
    fn least_sums(
        &self,
        top: usize,
        tile: Range<usize>,
        first: usize,
        reach: &[u32],
    ) -> [[u8; 16]; 4] {
        let (profile, offsets) = (&self.profile[first..], &self.offsets[tile.start - top..]);
        let (rows_left, longest) = (reach.len() - tile.start, self.longest_window());
        let (mut sums, mut least) =
            (Lanes([u8x16::splat(0); 4]), Lanes([u8x16::splat(u8::MAX); 4]));
        let mut end = 0;
        for (start, &known) in reach[tile].iter().enumerate() {
            if start + known as usize >= rows_left {
                break;
            }
            while end < start + longest.min(known as usize + 1) {
                sums = sums.with(Lanes::load(profile, offsets[end]), |sum, cost| sum + cost);
                end += 1;
            }
            least = least.with(sums, u8x16::min);
            sums = sums.with(Lanes::load(profile, offsets[start]), |sum, cost| sum - cost);
        }
        least.0.map(u8x16::to_array)
    }
}

/// Spelled out, so that all four stay in registers also in a build that is optimized for size.
#[derive(Clone, Copy)]
struct Lanes([u8x16; 4]);

impl Lanes {
    #[inline(always)]
    fn load(bytes: &[u8], start: usize) -> Self {
        let (vectors, _) = bytes[start..start + LANES].as_chunks();
        let vector = |index: usize| u8x16::from_array(vectors[index]);
        Self([vector(0), vector(1), vector(2), vector(3)])
    }

    #[inline(always)]
    fn with(self, other: Self, combine: impl Fn(u8x16, u8x16) -> u8x16) -> Self {
        let (Self(a), Self(b)) = (self, other);
        Self([combine(a[0], b[0]), combine(a[1], b[1]), combine(a[2], b[2]), combine(a[3], b[3])])
    }
}
