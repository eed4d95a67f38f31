//! Dyads in the shapes of the exports and the page.

use std::ops::RangeInclusive;

use super::doubts::{self, Sites};
use crate::job::kit::{Findings, Rows};
use crate::search::dyads::{self, Dyad, Occurrence, Words};
use crate::sequence::Input;
use crate::sequence::wording::{counted, grouped};
use crate::shape::{Cell, Column, Entry, Frequent, Glyph, Region, Sheet};

/// The occurrences that are held at a time.
const MOST_OCCURRENCES: usize = 1_000_000;
/// The page gets the best rows only, since each comes with its occurrences.
const MOST_SHOWN: usize = 300;

#[derive(Debug)]
pub(super) struct Found {
    pub(super) rows: Vec<Dyad>,
    pub(super) words: Words,
    pub(super) gaps: RangeInclusive<usize>,
}

/// Smaller ones are written 0.
fn evalue(dyad: &Dyad) -> f64 {
    if dyad.ln_evalue < -690.0 { 0.0 } else { dyad.ln_evalue.exp() }
}

/// The first rows whose occurrences can be held together, and at least one.
fn batch(rows: &[Dyad]) -> &[Dyad] {
    let mut total = 0;
    let fits = |dyad: &&Dyad| {
        total += dyad.count as usize;
        total <= MOST_OCCURRENCES
    };
    &rows[..rows.iter().take_while(fits).count().max(1).min(rows.len())]
}

impl Found {
    fn length(&self, dyad: &Dyad) -> usize {
        2 * self.words.flank + dyad.gap as usize
    }

    fn flanks(&self, dyad: &Dyad, input: &Input) -> [String; 2] {
        self.words.spelled(dyad.key).map(|codes| input.spelled(&codes))
    }

    fn region(&self, dyad: &Dyad, occurrences: &[Occurrence], input: &Input) -> Region {
        let spans = occurrences.iter().map(|it| it.0 as usize..it.0 as usize + self.length(dyad));
        let (mut region, [left, right]) =
            (Region::new("motif", "sequence_motif", spans), self.flanks(dyad, input));
        region
            .places
            .iter_mut()
            .zip(occurrences)
            .filter(|it| it.1.1)
            .for_each(|it| it.0.strand = '-');
        region.with("left", left).with("block", dyad.gap).with("right", right)
    }
}

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["motif", "left", "gap", "right", "count", "expected", "evalue"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().zip(1u32..).map(|(dyad, number)| {
            let [left, right] = self.flanks(dyad, input).map(Cell::Letters);
            let [expected, evalue] = [dyad.expected, evalue(dyad)].map(Cell::Estimate);
            vec![number.into(), left, dyad.gap.into(), right, dyad.count.into(), expected, evalue]
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        let mut rest = &self.rows[..];
        let batches = std::iter::from_fn(move || {
            rest.split_off(..batch(rest).len()).filter(|it| !it.is_empty())
        });
        let rows =
            batches.flat_map(|batch| batch.iter().zip(dyads::occurrences(&self.words, batch)));
        Box::new(rows.map(|(dyad, occurrences)| self.region(dyad, &occurrences, input)))
    }

    fn sheet(&self, input: &Input) -> Sheet {
        use Column::*;
        let (shown, mut sites) =
            (batch(&self.rows[..self.rows.len().min(MOST_SHOWN)]), Sites::new(input));
        let details = dyads::occurrences(&self.words, shown).into_iter().zip(dyads::profiles(
            &self.words,
            shown,
            self.gaps.clone(),
        ));
        let entry = |(dyad, (occurrences, profile)): (&Dyad, (Vec<Occurrence>, _))| {
            let length = self.length(dyad);
            let (site, repeated) =
                (sites.number(&occurrences, length), doubts::repeated(&occurrences, length, input));
            let (starts, are_reverse) = occurrences.into_iter().unzip();
            let frequent = Frequent {
                flanks: self.flanks(dyad, input),
                gap: dyad.gap,
                expected: dyad.expected,
                evalue: evalue(dyad),
                site,
                repeated: repeated as u32,
                are_reverse,
                first_gap: *self.gaps.start() as u32,
                profile,
            };
            Entry::new(Glyph::Dyad(frequent.into()), length as u32, starts)
        };
        let entries: Vec<Entry> = shown.iter().zip(details).map(entry).collect();
        let detail = entries.first().map(|best| {
            let rest = if shown.len() < self.rows.len() {
                format!(". The table has the best {}, and the files all", grouped(shown.len()))
            } else {
                String::new()
            };
            format!("the best is {}{rest}", best.describe(input))
        });
        Sheet {
            headline: counted(self.rows.len(), "frequent motif"),
            detail: detail.unwrap_or_default(),
            ..Sheet::new(entries, &[Pattern, Site, Copies, Expected, Evalue, Warning], "", "")
        }
    }
}
