//! Why a dyad may be no finding of its own: it is a shift of a better one, or lies in repeats.

use crate::search::dyads::Occurrence;
use crate::sequence::{Code, Input, complement};
use crate::sorting::SortCompactly;

/// Two occurrences whose middles are this close are at one site.
const NEAR: usize = 4;
/// With this many more letters on one side, two occurrences are equal only in a repeat.
const CONTEXT: usize = 12;

/// Numbers the sites. A dyad joins one if half of its occurrences lie at that site's first dyad.
pub(super) struct Sites {
    owners: Vec<u16>,
    count: u16,
}

impl Sites {
    pub(super) fn new(input: &Input) -> Self {
        Self { owners: vec![0; input.text.len() + NEAR], count: 0 }
    }

    pub(super) fn number(&mut self, occurrences: &[Occurrence], length: usize) -> u16 {
        let middles = occurrences.iter().map(|it| it.0 as usize + length / 2);
        let mut votes = vec![0; usize::from(self.count) + 1];
        middles.clone().for_each(|middle| votes[usize::from(self.owners[middle])] += 1);
        if let Some(site) =
            (1..=self.count).find(|&it| 2 * votes[usize::from(it)] >= occurrences.len())
        {
            return site;
        }
        self.count += 1;
        for middle in middles {
            let around = &mut self.owners[middle.saturating_sub(NEAR)..=middle + NEAR];
            around.iter_mut().filter(|owner| **owner == 0).for_each(|owner| *owner = self.count);
        }
        self.count
    }
}

/// How many occurrences only repeat another one, with the letters before them or those after.
pub(super) fn repeated(occurrences: &[Occurrence], length: usize, input: &Input) -> usize {
    let copies = |looks_ahead: bool| {
        let fingerprint = |&(start, is_reverse): &Occurrence| {
            let before = if looks_ahead == is_reverse { CONTEXT } else { 0 };
            let mut codes: Vec<Code> =
                input.text.padded(start as isize - before as isize, length + CONTEXT).collect();
            if is_reverse {
                codes.reverse();
                codes.iter_mut().for_each(|code| *code = complement(*code));
            }
            codes
                .iter()
                .fold(0u64, |sum, &code| (sum ^ u64::from(code)).wrapping_mul(0x100_0000_01b3))
        };
        let mut distinct: Vec<u64> = occurrences.iter().map(fingerprint).collect();
        distinct.sort_compactly(Ord::cmp);
        distinct.dedup();
        occurrences.len() - distinct.len()
    };
    copies(true).max(copies(false))
}
