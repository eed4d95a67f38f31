//! Motifs in the shapes of the exports and the page.

use std::collections::HashMap;
use std::ops::Range;

use crate::job::kit::{Findings, Rows};
use crate::search::motifs::Motif;
use crate::sequence::Input;
use crate::sequence::wording::counted;
use crate::shape::{Cell, Column, Entry, Glyph, Region, Sheet};

#[derive(Debug)]
pub(super) struct Found {
    pub(super) gap: u32,
    pub(super) rows: Vec<Motif>,
    pub(super) may_rename: [bool; 3],
}

impl Found {
    fn occurrences<'a>(&self, motif: &'a Motif) -> impl Iterator<Item = Range<usize>> + use<'a> {
        let length = motif.left + self.gap + motif.right;
        motif.starts.iter().map(move |&start| start as usize..(start + length) as usize)
    }
}

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.rows.iter().map(|motif| motif.starts.len()).sum()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["motif", "record", "start", "end", "left", "gap", "right"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().zip(1u32..).flat_map(move |(motif, number)| {
            self.occurrences(motif).map(move |span| {
                let parts = [motif.left, self.gap, motif.right].map(Cell::from);
                [number.into()].into_iter().chain(Cell::place(input, span)).chain(parts).collect()
            })
        }))
    }

    fn regions<'a>(&'a self, _: &'a Input) -> Rows<'a, Region> {
        Box::new(self.rows.iter().map(|motif| {
            Region::new("motif", "sequence_motif", self.occurrences(motif))
                .with("left", motif.left)
                .with("block", self.gap)
                .with("right", motif.right)
        }))
    }

    fn sheet(&self, _: &Input) -> Sheet {
        use Column::*;
        let entries = Entry::of_motifs(&self.rows, self.gap);
        let groups = match entries.len() {
            count if count < self.rows.len() => format!("in {},", counted(count, "group")),
            1 => "it is".into(),
            _ => "each".into(),
        };
        let columns = [Motifs, Length, Left, Copies, First, Second, Letters];
        Sheet {
            headline: counted(self.rows.len(), "motif"),
            may_rename: self.may_rename,
            ..Sheet::new(entries, &columns, "motif", &groups)
        }
    }
}

impl Entry {
    pub(crate) fn of_motifs(motifs: &[Motif], gap: u32) -> Vec<Self> {
        let mut groups: Vec<(&Motif, Vec<(usize, u32)>)> = Vec::new();
        let mut group_of: HashMap<&[u32], usize> = HashMap::new();
        for (motif, number) in motifs.iter().zip(1..) {
            let group = *group_of.entry(&motif.starts).or_insert(groups.len());
            if group == groups.len() {
                groups.push((motif, Vec::new()));
            }
            groups[group].1.push((number, motif.left));
        }
        let entry = |(motif, splits): (&Motif, _)| {
            Entry::new(
                Glyph::Motifs { gap, splits },
                motif.left + gap + motif.right,
                motif.starts.clone(),
            )
        };
        groups.into_iter().map(entry).collect()
    }
}
