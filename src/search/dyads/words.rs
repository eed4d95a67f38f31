//! The flank that starts at each position, by its rank among the flanks that occur.

use std::ops::Range;

use crate::sequence::{Code, FIRST_SOLID, Text, is_solid};

/// A table holds a number for each two words.
pub(crate) const MOST_WORDS: usize = 4096;
const MOST_SPELLINGS: usize = 1 << 24;
const NO_WORD: u16 = u16::MAX;

#[derive(Debug)]
pub(crate) struct Words {
    pub(crate) flank: usize,
    kinds: usize,
    at: Vec<u16>,
    records: Vec<Range<usize>>,
    /// Each word as a number in base `kinds`, ascending.
    spellings: Vec<usize>,
    /// Each word's reverse complement, if both strands are searched.
    turned: Option<Vec<u16>>,
    /// Each word's share of all, on the strands searched.
    pub(super) shares: Vec<f64>,
}

impl Words {
    /// `None` if there are too many words.
    pub(crate) fn new(
        text: &Text,
        kinds: usize,
        flank: usize,
        has_both_strands: bool,
    ) -> Option<Self> {
        let size = kinds.checked_pow(flank as u32).filter(|&size| size <= MOST_SPELLINGS)?;
        let turn = |spelling: usize| {
            (0..flank).fold(0, |turned, place| 4 * turned + 3 - (spelling >> (2 * place) & 3))
        };
        let mut counts = vec![0u32; size];
        each_spelling(text, kinds, flank, |_, spelling| counts[spelling] += 1);
        let on_strands = |it: usize| {
            f64::from(counts[it]) + if has_both_strands { f64::from(counts[turn(it)]) } else { 0.0 }
        };
        let spellings: Vec<usize> = (0..size).filter(|&it| on_strands(it) > 0.0).collect();
        if spellings.len() > MOST_WORDS {
            return None;
        }
        let total: f64 = spellings.iter().map(|&it| on_strands(it)).sum();
        let shares = spellings.iter().map(|&it| on_strands(it) / total).collect();
        let mut ranks = vec![NO_WORD; size];
        spellings.iter().zip(0..).for_each(|(&spelling, rank)| ranks[spelling] = rank);
        let mut at = vec![NO_WORD; text.len()];
        each_spelling(text, kinds, flank, |start, spelling| at[start] = ranks[spelling]);
        let turned =
            has_both_strands.then(|| spellings.iter().map(|&it| ranks[turn(it)]).collect());
        Some(Self {
            flank,
            kinds,
            at,
            records: text.records().collect(),
            spellings,
            turned,
            shares,
        })
    }

    /// Of the tables that are indexed by a dyad's key.
    pub(super) fn key_count(&self) -> usize {
        self.spellings.len().pow(2)
    }

    pub(super) fn halves(&self, key: u32) -> [usize; 2] {
        [key as usize / self.spellings.len(), key as usize % self.spellings.len()]
    }

    /// On how many strands a dyad reads differently.
    pub(super) fn readings(&self, key: u32) -> f64 {
        let [left, right] = self.halves(key);
        if self.turned.as_ref().is_some_and(|turned| usize::from(turned[left]) != right) {
            2.0
        } else {
            1.0
        }
    }

    /// The number of dyads that are possible with one gap.
    pub(super) fn possible(&self, kinds: usize) -> f64 {
        let words = (kinds as f64).powi(self.flank as i32);
        if self.turned.is_some() { (words * words + words) / 2.0 } else { words * words }
    }

    pub(crate) fn spelled(&self, key: u32) -> [Vec<Code>; 2] {
        self.halves(key).map(|word| {
            let letter =
                |place: usize| self.spellings[word] / self.kinds.pow(place as u32) % self.kinds;
            (0..self.flank).rev().map(|place| FIRST_SOLID + letter(place) as Code).collect()
        })
    }

    /// Visits each place that has two flanks, with its dyad's key and whether it lies reversed.
    #[inline]
    pub(super) fn each_place(&self, gap: usize, mut visit: impl FnMut(u32, usize, bool)) {
        let (count, shift) = (self.spellings.len(), self.flank + gap);
        for record in self.records.iter().filter(|record| record.len() > shift) {
            let own = &self.at[record.clone()];
            for ((&left, &right), start) in own.iter().zip(&own[shift..]).zip(record.start as u32..)
            {
                if left == NO_WORD || right == NO_WORD {
                    continue;
                }
                let [left, right] = [left, right].map(usize::from);
                let key = left * count + right;
                let other = self
                    .turned
                    .as_ref()
                    .map_or(key, |it| usize::from(it[right]) * count + usize::from(it[left]));
                visit(start, key.min(other), other < key);
            }
        }
    }
}

fn each_spelling(text: &Text, kinds: usize, flank: usize, mut visit: impl FnMut(usize, usize)) {
    let (highest, mut spelling, mut solid) = (kinds.pow(flank as u32 - 1), 0, 0);
    let digit = |position: usize| (text.at(position) - FIRST_SOLID) as usize;
    for position in 0..text.len() {
        if !is_solid(text.at(position)) {
            (spelling, solid) = (0, 0);
            continue;
        }
        (spelling, solid) = (spelling * kinds + digit(position), solid + 1);
        if solid >= flank {
            visit(position + 1 - flank, spelling);
            spelling -= highest * digit(position + 1 - flank);
        }
    }
}
