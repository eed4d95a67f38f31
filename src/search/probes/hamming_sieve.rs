//! Asks 64 diagonals at once whether any of them beats the known reach.
//!
//! To beat it at a start, a diagonal must stay within k errors over a window one letter longer than
//! the reach there. Both ends of these windows only move right, so one running sum for each
//! diagonal serves all starts, whatever k is. A window that is cut short, a cost that is rounded
//! down or a sum that wraps can only let a diagonal pass in vain.

use wide::u8x16;

use super::distance::Costs;
use super::scan::Block;
use crate::sequence::{BOUNDARY, Code, Text};

const LANES: usize = 64;
/// With more kinds of letter in the reference, the profile costs more than it saves.
const MOST_KINDS: usize = 128;

pub(super) struct HammingSieve<'a> {
    background: &'a Text,
    costs: &'a Costs,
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
            errors,
            top_cost,
            kinds,
            kind_of_row,
            profile: Vec::new(),
            offsets: Vec::new(),
        })
    }

    /// Calls `scan` for each diagonal that may beat the reach.
    pub(super) fn sift(
        &mut self,
        block: &Block,
        reach: &mut [u32],
        mut scan: impl FnMut(isize, &mut [u32]),
    ) {
        self.load(block);
        for first in (0..block.diagonals.len()).step_by(LANES) {
            let least = self.least_sums(block, first, reach);
            let diagonals = block.diagonals.start + first as isize..block.diagonals.end;
            for (&sum, diagonal) in least.as_flattened().iter().zip(diagonals) {
                if sum <= self.errors {
                    scan(diagonal, reach);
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
                _ => self.costs.of(kind, letter).min(self.top_cost.into()) as u8,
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

    /// For the diagonals from the block's `first` on, the least cost of any window.
    fn least_sums(&self, block: &Block, first: usize, reach: &[u32]) -> [[u8; 16]; LANES / 16] {
        let (profile, offsets) = (&self.profile[first..], &self.offsets[..]);
        let costs_of = |row: usize| -> [u8x16; LANES / 16] {
            let (vectors, _) = profile[offsets[row]..][..LANES].as_chunks();
            std::array::from_fn(|vector| u8x16::from_array(vectors[vector]))
        };
        let (rows_left, longest) = (reach.len() - block.starts.start, self.longest_window());
        let mut sums = [u8x16::splat(0); LANES / 16];
        let mut least = [u8x16::splat(u8::MAX); LANES / 16];
        let mut end = 0;
        for (start, &known) in reach[block.starts.clone()].iter().enumerate() {
            if start + known as usize >= rows_left {
                break;
            }
            while end < start + longest.min(known as usize + 1) {
                let entering = costs_of(end);
                sums = std::array::from_fn(|vector| sums[vector] + entering[vector]);
                end += 1;
            }
            least = std::array::from_fn(|vector| least[vector].min(sums[vector]));
            let leaving = costs_of(start);
            sums = std::array::from_fn(|vector| sums[vector] - leaving[vector]);
        }
        least.map(u8x16::to_array)
    }
}
