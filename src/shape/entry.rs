//! One row of the page's table, which is one glyph of its plot.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::alignment::Alignment;
use super::cell::Cell;
use super::merits::Merits;
use crate::search::Substring;
use crate::search::align::Cigar;
use crate::search::tandem::Array;
use crate::sequence::wording::{counted, grouped, visible};
use crate::sequence::{Alphabet, Code, Input, Orientation, rings};

const LONGEST_UNIT_SPELLED: u32 = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub(crate) glyph: Glyph,
    /// Of one copy.
    pub(crate) length: u32,
    /// Of each copy, ascending. For a family, the two roots of its first occurrence.
    pub(crate) starts: Vec<u32>,
    /// The ring that the first copy lies on, and that of the others. Empty for a linear record.
    pub(crate) rings: [Range<u32>; 2],
    /// For two copies that may differ.
    pub(crate) likeness: Option<Box<Likeness>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Likeness {
    pub(crate) cigar: Cigar,
    second_length: u32,
    pub(crate) columns: u32,
    /// As a percentage.
    pub(crate) identity: f64,
    pub(crate) evalue: Option<f64>,
}

impl Likeness {
    pub(crate) fn new(cigar: Cigar, evalue: Option<f64>) -> Box<Self> {
        let (second_length, columns) = (cigar.lengths()[1] as u32, cigar.columns() as u32);
        Box::new(Self { second_length, columns, identity: cigar.identity(), evalue, cigar })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Glyph {
    Pair(Orientation),
    Family {
        count: u32,
    },
    QuasiSquare {
        count: u32,
    },
    /// The motifs that have the same occurrences and differ only in where the block is, each as its
    /// number and the length of its left flank.
    Motifs {
        gap: u32,
        splits: Vec<(usize, u32)>,
    },
    /// One stretch of copies side by side.
    Array(Array),
    /// Copies of this consensus, with spacers between them.
    Spaced {
        repeat: Box<[Code]>,
        ends: Box<[u32]>,
    },
    /// An occurrence of the typed pattern of this number.
    Site {
        pattern: u16,
        name: Box<str>,
        mismatches: u8,
        is_reverse: bool,
    },
    Dyad(Box<Frequent>),
    Word,
    /// With its merits, if a designer asked.
    Probe(Option<Box<Merits>>),
}

/// A spaced motif that is too frequent for chance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Frequent {
    pub(crate) flanks: [String; 2],
    pub(crate) gap: u32,
    pub(crate) expected: f64,
    pub(crate) evalue: f64,
    /// The same for motifs that are shifts of each other.
    pub(crate) site: u16,
    /// How many occurrences only repeat another, with their surroundings.
    pub(crate) repeated: u32,
    pub(crate) are_reverse: Vec<bool>,
    pub(crate) first_gap: u32,
    /// The count of these flanks and the expected count, for each gap from the first.
    pub(crate) profile: Vec<(u32, f32)>,
}

impl Frequent {
    /// As `find` takes it. Text has no way to write a gap.
    pub(crate) fn pattern(&self, alphabet: Alphabet) -> String {
        let ([left, right], gap) = (&self.flanks, self.gap);
        match alphabet {
            _ if gap == 0 => format!("{left}{right}"),
            Alphabet::Dna => format!("{left}N{{{gap}}}{right}"),
            Alphabet::Protein => format!("{left}-x({gap})-{right}"),
            Alphabet::Text => format!("{left}{}{right}", "◇".repeat(gap as usize)),
        }
    }

    /// Whether repeats account for half of what chance does not.
    pub(crate) fn is_from_repeats(&self) -> bool {
        self.repeated > 0
            && 2.0 * f64::from(self.repeated) >= self.are_reverse.len() as f64 - self.expected
    }
}

impl Entry {
    pub(crate) fn new(glyph: Glyph, length: u32, starts: Vec<u32>) -> Self {
        Self { glyph, length, starts, rings: Default::default(), likeness: None }
    }

    pub(crate) fn single(string: Substring, glyph: Glyph) -> Self {
        Self::new(glyph, string.length, vec![string.start])
    }

    /// Whether it is two copies that may lie anywhere.
    pub(crate) fn is_linked(&self) -> bool {
        matches!(self.glyph, Glyph::Pair(_))
    }

    fn ring(&self, copy: usize) -> Option<Range<usize>> {
        let Range { start, end } = self.rings[copy.min(1)];
        (start < end).then_some(start as usize..end as usize)
    }

    /// A span that goes with a copy, split at the origin. The second part is mostly empty.
    pub(crate) fn split(&self, copy: usize, span: Range<usize>) -> [Range<usize>; 2] {
        match self.ring(copy) {
            Some(ring) => rings::pieces(&ring, rings::folded(&ring, span)),
            None => [span, 0..0],
        }
    }

    /// The two copies of an exact pair on linear records. A shortcut for loops over 100,000 rows.
    #[inline(always)]
    pub(crate) fn plain_copies(&self) -> Option<[Range<usize>; 2]> {
        let (Glyph::Pair(_), None, &[first, second]) =
            (&self.glyph, &self.likeness, &self.starts[..])
        else {
            return None;
        };
        let (first, second, length) = (first as usize, second as usize, self.length as usize);
        (self.rings[0].end == 0 && self.rings[1].end == 0)
            .then_some([first..first + length, second..second + length])
    }

    /// The letters of all copies, as stretches that cross no origin.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        (0..self.starts.len())
            .flat_map(|copy| self.split(copy, self.run(copy)))
            .filter(|it| !it.is_empty())
    }

    /// It starts in its record, and may run [across the origin](rings).
    pub(crate) fn copy(&self, index: usize) -> Range<usize> {
        let start = self.starts[index];
        let end = match (&self.glyph, &self.likeness) {
            (Glyph::Spaced { ends, .. }, _) => ends[index],
            (_, Some(likeness)) if index == 1 => start + likeness.second_length,
            _ => start + self.length,
        };
        let span = start as usize..end as usize;
        match self.ring(index) {
            Some(ring) => rings::folded(&ring, span),
            None => span,
        }
    }

    /// A copy, with the letters that the later occurrences of a family shift it over.
    pub(crate) fn run(&self, index: usize) -> Range<usize> {
        let copy = self.copy(index);
        match self.glyph {
            Glyph::Family { count } | Glyph::QuasiSquare { count } => {
                copy.start..copy.end + count as usize - 1
            }
            _ => copy,
        }
    }

    pub(crate) fn runs(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        (0..self.starts.len()).map(|index| self.run(index))
    }

    /// Each two stretches that read alike. An array reads like itself, one period on.
    pub(crate) fn links(&self) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
        let (Range { start, end }, period) = (self.copy(0), self.unit_length() as usize);
        let own = matches!(self.glyph, Glyph::Array(_)).then(|| {
            let later = self.split(0, start + period..end)[0].start;
            (start..end - period, later..later + (end - start - period))
        });
        own.into_iter().chain(self.runs().zip(self.runs().skip(1)))
    }

    /// From the first letter of the first copy to the last of the last.
    pub(crate) fn extent(&self) -> Range<usize> {
        let last = self.starts.len() - 1;
        self.starts[0] as usize..self.starts[last] as usize + self.run(last).len()
    }

    /// The places that it is said to lie at: an array as a whole, or else its first few copies.
    pub(crate) fn places(&self) -> Vec<Range<usize>> {
        if self.is_array() { vec![self.extent()] } else { self.runs().take(4).collect() }
    }

    /// The middle of what shows of copy `from`, and the place in `copy` that reads like it.
    pub(crate) fn counterpart(
        &self,
        from: usize,
        copy: usize,
        shown: Range<usize>,
    ) -> Option<[usize; 2]> {
        let (own, other) = (self.run(from), self.run(copy));
        let [head, tail] = self.split(from, own.clone());
        let (middle, offset) =
            [(0, &head), (head.len(), &tail)].into_iter().find_map(|(before, piece)| {
                let seen = piece.start.max(shown.start)..piece.end.min(shown.end);
                let middle = seen.start.midpoint(seen.end);
                (!seen.is_empty()).then(|| (middle, before + middle - piece.start))
            })?;
        let along = (offset as u64 * other.len() as u64 / own.len() as u64) as usize;
        let place = if self.orientation().is_reversed() {
            other.end - 1 - along
        } else {
            other.start + along
        };
        Some([middle, self.split(copy, place..place + 1)[0].start])
    }

    /// Whether an occurrence of a motif lies on the reverse strand.
    pub(crate) fn is_reverse(&self, copy: usize) -> bool {
        match &self.glyph {
            Glyph::Site { is_reverse, .. } => *is_reverse,
            Glyph::Dyad(dyad) => dyad.are_reverse[copy],
            _ => false,
        }
    }

    pub(crate) fn merits(&self) -> Option<&Merits> {
        if let Glyph::Probe(merits) = &self.glyph { merits.as_deref() } else { None }
    }

    pub(crate) fn is_occurrence(&self) -> bool {
        matches!(self.glyph, Glyph::Site { .. } | Glyph::Dyad(_))
    }

    pub(crate) fn orientation(&self) -> Orientation {
        if let Glyph::Pair(orientation) = self.glyph { orientation } else { Orientation::Direct }
    }

    /// The letters between the first two copies, if they are in one record.
    pub(crate) fn gap(&self, input: &Input) -> Option<i64> {
        let copies = [self.copy(0), self.starts.get(1).map(|_| self.copy(1))?];
        let is_shared = input.record_at(copies[0].start).span.contains(&copies[1].start);
        is_shared.then(|| match self.glyph {
            Glyph::Pair(_) => rings::gap(&copies, self.ring(0).map(|ring| ring.len())),
            _ => i64::from(self.starts[1]) - copies[0].end as i64,
        })
    }

    /// The length that people are told: for copies with gaps, that of their alignment.
    pub(crate) fn columns(&self) -> u32 {
        self.likeness.as_ref().map_or(self.length, |likeness| likeness.columns)
    }

    /// As a percentage, where it was measured.
    pub(crate) fn identity(&self) -> Option<f64> {
        match &self.glyph {
            Glyph::Array(array) => Some(array.identity()),
            _ => self.likeness.as_ref().map(|likeness| likeness.identity),
        }
    }

    /// Of two linked copies.
    pub(crate) fn alignment(&self) -> Alignment {
        let exact =
            Alignment::exact([self.copy(0), self.copy(1)], self.orientation().is_reversed());
        match &self.likeness {
            Some(likeness) => Alignment { cigar: likeness.cigar.clone(), ..exact },
            None => exact,
        }
    }

    pub(crate) fn is_array(&self) -> bool {
        matches!(self.glyph, Glyph::Array(_) | Glyph::Spaced { .. })
    }

    pub(crate) fn copy_count(&self) -> usize {
        if let Glyph::Array(array) = &self.glyph {
            array.copies() as usize
        } else {
            self.starts.len()
        }
    }

    pub(crate) fn unit_length(&self) -> u32 {
        if let Glyph::Array(array) = &self.glyph { array.period } else { self.length }
    }

    /// `(CAG)×21`, or for a long unit `(171 bp)×6,000`.
    pub(crate) fn formula(&self, input: &Input) -> String {
        let unit = match &self.glyph {
            Glyph::Array(array) if array.period <= LONGEST_UNIT_SPELLED => {
                input.spelled(&array.unit(&input.text)).chars().map(visible).collect()
            }
            _ => in_units(self.unit_length() as usize, input),
        };
        format!("({unit})×{}", grouped(self.copy_count()))
    }

    /// One line on what this is.
    pub(crate) fn describe(&self, input: &Input) -> String {
        let mut length = in_units(self.columns() as usize, input);
        if let Some(identity) = self.identity().filter(|&it| it < 100.0) {
            length += &format!(", {}% identical", Cell::tenths(identity));
        }
        let gap =
            self.gap(input).map_or("in two records".into(), |gap| format!("gap {}", grouped(gap)));
        let starts = |count: &u32| counted(*count as usize, "start");
        match &self.glyph {
            Glyph::Pair(kind) => {
                let parts = if kind.is_reversed() { "arms" } else { "copies" };
                format!("{} pair, {parts} of {length}, {gap}", kind.title())
            }
            Glyph::Family { count } if self.gap(input) == Some(0) => {
                format!("Square with a unit of {length}, {}", starts(count))
            }
            Glyph::Family { count } => {
                format!("Repeat with a unit of {length}, {gap}, {}", starts(count))
            }
            Glyph::QuasiSquare { count } => {
                format!("Quasi-square, roots of {length}, {}", starts(count))
            }
            Glyph::Motifs { gap, splits } => {
                let (motifs, occurrences) =
                    (counted(splits.len(), "motif"), counted(self.starts.len(), "occurrence"));
                format!("{motifs} of {length} with a block of {}, {occurrences}", grouped(gap))
            }
            Glyph::Array(_) => format!("{}, {length}", self.formula(input)),
            Glyph::Spaced { .. } => {
                format!("Array of {} of {length}", counted(self.starts.len(), "repeat"))
            }
            Glyph::Site { name, mismatches, is_reverse, .. } => {
                let strand = if *is_reverse { ", reverse strand" } else { "" };
                format!("{name}, {}{strand}", counted(usize::from(*mismatches), "mismatch"))
            }
            Glyph::Dyad(dyad) => {
                let (pattern, times) =
                    (dyad.pattern(input.alphabet), counted(self.starts.len(), "time"));
                format!("{pattern}, {times} where chance gives {}", Cell::tenths(dyad.expected))
            }
            Glyph::Word => format!("String of {length}"),
            Glyph::Probe(_) => format!("Probe of {length}"),
        }
    }
}

/// `20 bp`, `20 aa` or `20 letters`.
pub(crate) fn in_units(length: usize, input: &Input) -> String {
    match input.alphabet {
        Alphabet::Dna => format!("{} bp", grouped(length)),
        Alphabet::Protein => format!("{} aa", grouped(length)),
        Alphabet::Text => counted(length, "letter"),
    }
}
