//! Pairs in the shapes of the exports and the page.

use super::chance::Chance;
use crate::job::kit::{Findings, Rows};
use crate::search::mismatches::NearPair;
use crate::search::pairs::Pair;
use crate::sequence::{Input, Rings};
use crate::shape::{Alignment, Cell, Column, Entry, Glyph, Likeness, Region, Sheet};

const COLUMNS: [&str; 12] = [
    "record1",
    "start1",
    "end1",
    "record2",
    "start2",
    "end2",
    "length",
    "gap",
    "orientation",
    "mismatches",
    "identity",
    "evalue",
];

#[derive(Debug)]
pub(super) struct Found {
    pub(super) rows: Vec<NearPair>,
    pub(super) rings: Rings,
    /// If mismatches were asked about.
    pub(super) chance: Option<Chance>,
}

fn alignment(NearPair { pair, mismatches }: NearPair, input: &Input) -> Alignment {
    match mismatches {
        0 => Alignment::exact(pair.copies(), pair.orientation.is_reversed()),
        _ => Alignment::compared(pair.copies(), pair.orientation, input),
    }
}

fn identity(NearPair { pair, mismatches }: NearPair) -> Cell<'static> {
    Cell::tenths(100.0 * f64::from(pair.length - mismatches) / f64::from(pair.length))
}

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &COLUMNS[..if self.chance.is_some() { 12 } else { 9 }]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().map(|&row @ NearPair { pair, mismatches }| {
            let gap = input.gap(&pair.copies(), &self.rings).map_or(Cell::Empty, Cell::Number);
            let mut cells: Vec<Cell> =
                pair.copies().into_iter().flat_map(|it| Cell::place(input, it)).collect();
            cells.extend([pair.length.into(), gap, Cell::Name(pair.orientation.name())]);
            if let Some(chance) = &self.chance {
                cells.extend([
                    mismatches.into(),
                    identity(row),
                    Cell::Estimate(chance.evalue(row)),
                ]);
            }
            cells
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        Box::new(self.rows.iter().map(|&row| {
            let region = Region::linked("pair", alignment(row, input), row.pair.orientation);
            match self.chance {
                Some(_) => {
                    region.with("mismatches", row.mismatches).with("identity", identity(row))
                }
                None => region,
            }
        }))
    }

    fn sheet(&self, input: &Input) -> Sheet {
        use Column::*;
        let entry = |&row: &NearPair| {
            let likeness = self
                .chance
                .as_ref()
                .map(|chance| Likeness::new(alignment(row, input).cigar, Some(chance.evalue(row))));
            Entry { likeness, ..Entry::of_pair(&row.pair) }
        };
        let columns: &[Column] = match self.chance {
            Some(_) => &[Kind, Length, First, Second, Gap, Identity, Evalue, Letters],
            None => &[Kind, Length, First, Second, Gap, Letters],
        };
        Sheet::new(self.rows.iter().map(entry).collect(), columns, "pair", "the longest")
            .by_orientation()
    }
}

impl Entry {
    pub(crate) fn of_pair(pair: &Pair) -> Self {
        Self::new(Glyph::Pair(pair.orientation), pair.length, vec![pair.first, pair.second])
    }
}
