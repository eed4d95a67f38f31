//! From two copies of a few letters to all copies of the whole repeat.

use std::ops::{Range, RangeInclusive};

use super::array::{Query, SpacedArray};
use crate::search::pairs::Pair;
use crate::sequence::{BOUNDARY, Code, Text, is_solid, matches};

/// A copy may differ from the consensus in one letter of this many.
const LETTERS_FOR_A_CHANGE: usize = 4;
const LETTERS_FOR_A_SOUND_CHANGE: usize = 8;
/// The outermost copies wear most, often at one end. They may differ in one letter of this many.
const AT_THE_ENDS: usize = 3;
/// A machine cuts the spacers, so neighbours differ in length by no more than this.
const SPACER_SPREAD: usize = 12;

struct Chainer<'a> {
    text: &'a Text,
    query: &'a Query,
    /// Earlier letters belong to another array.
    free_from: usize,
}

/// The array that a pair belongs to, if its letters make a repeat of a wanted length; and the
/// copies of the pair's own letters.
pub(super) fn from_pair(
    text: &Text,
    query: &Query,
    pair: Pair,
    free_from: usize,
) -> (Option<SpacedArray>, Vec<usize>) {
    let chainer = Chainer { text, query, free_from };
    let [first, second] = pair.copies();
    let (lengths, gaps) = (&query.lengths, &query.gaps);
    let word: Vec<Code> = text.codes(first.clone()).collect();
    let periods = (lengths.start() + gaps.start()).max(word.len())..=lengths.end() + gaps.end();
    let copies =
        chainer.chain(&word, first.start, second.start - first.start, periods, word.len() / 5);
    let chain = Chain { repeat: word, starts: copies.clone() };
    let refined = (0..3).try_fold(chain, |chain, _| chainer.refine(&chain));
    (refined.filter(|chain| chainer.is_conserved(chain)).map(|chain| chainer.finish(chain)), copies)
}

struct Chain {
    repeat: Vec<Code>,
    starts: Vec<usize>,
}

impl Chainer<'_> {
    /// Sets the repeat's ends and letters by the copies, and then seeks the copies again.
    fn refine(&self, Chain { repeat, starts }: &Chain) -> Option<Chain> {
        let closest = starts.windows(2).map(|pair| pair[1] - pair[0]).min()?;
        let sound = self.soundest(repeat, starts);
        let offsets = self.conserved(&sound, repeat.len() as isize / 2, closest as isize);
        if !self.query.lengths.contains(&offsets.len()) {
            return None;
        }
        let repeat: Vec<Code> = offsets
            .clone()
            .map(|it| self.vote(&sound, it).map(|it| it.0))
            .collect::<Option<_>>()?;
        let moved = starts.iter().filter_map(|start| start.checked_add_signed(offsets.start));
        let anchor = moved
            .filter(|&it| it >= self.free_from)
            .min_by_key(|&it| self.changes(&repeat, it).0)?;
        let typical = starts[starts.len() / 2] - starts[starts.len() / 2 - 1];
        let most = repeat.len() / LETTERS_FOR_A_CHANGE;
        let starts = self.chain(&repeat, anchor, typical, self.periods(&repeat), most);
        let (changes, end) = self.changes(&repeat, anchor);
        let is_whole = self.text.padded(anchor as isize, end - anchor).all(|code| code != BOUNDARY);
        (starts.len() > 1 && changes <= most && is_whole).then_some(Chain { repeat, starts })
    }

    /// Worn copies would make the repeat seem shorter, so they have no vote if there are others.
    fn soundest(&self, repeat: &[Code], starts: &[usize]) -> Vec<usize> {
        let is_sound = |&start: &usize| {
            let (changes, end) = self.changes(repeat, start);
            changes <= repeat.len() / LETTERS_FOR_A_SOUND_CHANGE && end == start + repeat.len()
        };
        let sound: Vec<usize> = starts.iter().copied().filter(is_sound).collect();
        if sound.len() > 2 { sound } else { starts.into() }
    }

    fn periods(&self, repeat: &[Code]) -> RangeInclusive<usize> {
        repeat.len() + self.query.gaps.start()..=repeat.len() + self.query.gaps.end()
    }

    /// The offsets around `middle` in which the copies agree. A column where all do earns 1, and one
    /// where they are a random mix costs 2 or more.
    fn conserved(&self, starts: &[usize], middle: isize, most: isize) -> Range<isize> {
        let reach = |offsets: &mut dyn Iterator<Item = isize>| {
            let (mut sum, mut peak, mut count) = (0, 0, 0);
            for (offset, taken) in offsets.zip(1..=most) {
                let Some((_, agreeing)) = self.vote(starts, offset) else { break };
                let others = starts.len() as i64 - 1;
                sum += others - 4 * (starts.len() - agreeing) as i64;
                if sum > peak {
                    (peak, count) = (sum, taken);
                } else if peak - sum > 6 * others {
                    break;
                }
            }
            count
        };
        middle - reach(&mut (1..).map(|it| middle - it))..middle + reach(&mut (middle..))
    }

    /// The commonest letter at an offset from the starts, and how many have it.
    fn vote(&self, starts: &[usize], offset: isize) -> Option<(Code, usize)> {
        let letter = |&start: &usize| self.text.padded(start as isize + offset, 1);
        let mut letters: Vec<Code> = starts.iter().flat_map(letter).collect();
        letters.sort_unstable();
        let solid = letters.chunk_by(|a, b| a == b).filter(|same| is_solid(same[0]));
        solid
            .max_by_key(|same| same.len())
            .map(|same| (same[0], same.len()))
            .filter(|_| letters[0] != BOUNDARY)
    }

    /// How much the letters from `start` differ from the word, and where that copy ends. It may
    /// have one letter more or less, which counts as three changes.
    fn changes(&self, word: &[Code], start: usize) -> (usize, usize) {
        let letter = |offset: usize| self.text.at((start + offset).min(self.text.len() - 1));
        // The fewest changes so far: with no gap, after an extra letter, and after a missing one.
        let (mut plain, mut longer, mut shorter) = (0, word.len(), word.len());
        for (offset, &wanted) in word.iter().enumerate() {
            let differs = |offset| usize::from(!matches(wanted, letter(offset)));
            if offset > 0 {
                longer = longer.min(plain + 3) + differs(offset + 1);
                shorter = (shorter + differs(offset - 1)).min(plain + 3);
            }
            plain += differs(offset);
        }
        let end = start + word.len();
        [(plain, end), (longer, end + 1), (shorter, end - 1)]
            .into_iter()
            .min_by_key(|it| it.0)
            .unwrap_or((plain, end))
    }

    /// The copies of `word` on both sides of `anchor`, ascending.
    fn chain(
        &self,
        word: &[Code],
        anchor: usize,
        typical: usize,
        periods: RangeInclusive<usize>,
        most: usize,
    ) -> Vec<usize> {
        let side = |direction| {
            let next =
                move |&from: &usize| self.next(word, from, direction, typical, &periods, most);
            std::iter::successors(Some(anchor), next).collect::<Vec<_>>()
        };
        let (before, after) = (side.clone()(-1), side(1));
        before.into_iter().rev().chain(after.into_iter().skip(1)).collect()
    }

    /// The best copy about one `typical` period away, in the same record.
    fn next(
        &self,
        word: &[Code],
        from: usize,
        direction: isize,
        typical: usize,
        periods: &RangeInclusive<usize>,
        most: usize,
    ) -> Option<usize> {
        let near = typical.saturating_sub(SPACER_SPREAD).max(*periods.start())
            ..=(typical + SPACER_SPREAD).min(*periods.end());
        let starts = near.filter_map(|period| from.checked_add_signed(direction * period as isize));
        let scored =
            starts.filter(|&it| it >= self.free_from).map(|it| (self.changes(word, it), it));
        let ((_, end), start) = scored.filter(|it| it.0.0 <= most).min()?;
        let (first, end) = (start.min(from), end.max(from));
        let spacer = if direction < 0 {
            from.saturating_sub(self.changes(word, start).1)
        } else {
            start.saturating_sub(self.changes(word, from).1)
        };
        let mut between = self.text.padded(first as isize, end - first);
        (periods.contains(&(spacer + word.len())) && between.all(|code| code != BOUNDARY))
            .then_some(start)
    }

    /// Whether most copies are all but exact, which those in a gene of repeated codons are not.
    fn is_conserved(&self, Chain { repeat, starts }: &Chain) -> bool {
        let exact = starts.iter().filter(|&&it| self.changes(repeat, it).0 <= repeat.len() / 16);
        exact.count() >= (starts.len() / 2).max(2)
    }

    /// Takes in a worn copy at each end.
    fn finish(&self, Chain { repeat, starts }: Chain) -> SpacedArray {
        let last = starts.len() - 1;
        let typical = (starts[last] - starts[0]) / last;
        let worn = |from, direction| {
            let most = repeat.len() / AT_THE_ENDS;
            // Two copies are too little evidence to lend a third one credit.
            self.next(&repeat, from, direction, typical, &self.periods(&repeat), most)
                .filter(|_| last > 1)
        };
        let all = worn(starts[0], -1)
            .into_iter()
            .chain(starts.iter().copied())
            .chain(worn(starts[last], 1));
        let copies = all.map(|start| start..self.changes(&repeat, start).1).collect();
        SpacedArray { repeat, copies }
    }
}
