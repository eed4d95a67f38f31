//! Findings as the page shows them: one entry for each row of its table and each glyph of its plot.

use std::collections::HashMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Ink, Viewport};
use crate::job::{Findings, Outcome, Search};
use crate::search::Substring;
use crate::search::fixed_gap::Family;
use crate::search::motifs::Motif;
use crate::search::pairs::Pair;
use crate::sequence::wording::{counted, grouped};
use crate::sequence::{Alphabet, Input, Orientation};

/// One result, ready to be drawn.
#[derive(Debug)]
pub(crate) struct Track {
    pub(crate) outcome: Outcome,
    pub(crate) entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub(crate) glyph: Glyph,
    /// Of one copy.
    pub(crate) length: u32,
    /// Of each copy, ascending. For a family, the two roots of its first occurrence.
    pub(crate) starts: Vec<u32>,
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
    Word,
    Probe,
}

impl Track {
    pub(crate) fn new(outcome: Outcome) -> Self {
        let singles = |rows: &[Substring], glyph: Glyph| {
            rows.iter().map(|&it| Entry::single(it, glyph.clone())).collect()
        };
        let entries = match &outcome.findings {
            Findings::Pairs(rows) => rows.iter().map(Entry::of_pair).collect(),
            Findings::Families { gap, rows } => {
                rows.iter().map(|it| Entry::of_family(it, *gap)).collect()
            }
            Findings::QuasiSquares { gap, rows } => rows
                .iter()
                .map(|it| Entry {
                    glyph: Glyph::QuasiSquare { count: it.count },
                    ..Entry::of_family(it, *gap)
                })
                .collect(),
            Findings::Motifs { gap, rows } => Entry::of_motifs(rows, *gap as u32),
            Findings::Vocabulary(rows) | Findings::Common { rows, .. } => {
                singles(rows, Glyph::Word)
            }
            Findings::Probes { rows, .. } => singles(rows, Glyph::Probe),
        };
        Self { outcome, entries }
    }

    /// Such as `23 pairs` and `11 direct, 12 inverted`.
    pub(crate) fn summary(&self) -> (String, String) {
        let count = self.entries.len();
        let of_first = |adjective| {
            self.entries.first().map(|it| format!("{adjective} {} long", grouped(it.length)))
        };
        let (noun, count, detail) = match &self.outcome.findings {
            Findings::Pairs(rows) => {
                let tally = Orientation::ALL.map(|it| {
                    (rows.iter().filter(|pair| pair.orientation == it).count(), it.name())
                });
                let kinds: Vec<_> = tally
                    .iter()
                    .filter(|it| it.0 > 0)
                    .map(|it| format!("{} {}", grouped(it.0), it.1))
                    .collect();
                (
                    "pair",
                    count,
                    if kinds.len() > 1 { Some(kinds.join(", ")) } else { of_first("the longest") },
                )
            }
            Findings::Families { rows, .. } | Findings::QuasiSquares { rows, .. } => {
                let occurrences: u64 = rows.iter().map(|family| u64::from(family.count)).sum();
                let plural = if occurrences == 1 { "" } else { "s" };
                (
                    "family",
                    count,
                    (count > 0).then(|| format!("{} occurrence{plural}", grouped(occurrences))),
                )
            }
            Findings::Motifs { rows, .. } => {
                let groups = if count < rows.len() {
                    format!("in {},", counted(count, "group"))
                } else if count > 1 {
                    "each".into()
                } else {
                    "it is".into()
                };
                (
                    "motif",
                    rows.len(),
                    self.entries.first().map(|it| format!("{groups} {} long", grouped(it.length))),
                )
            }
            Findings::Vocabulary(_) => ("repeated string", count, of_first("the longest")),
            Findings::Probes { .. } => ("probe", count, of_first("the shortest")),
            Findings::Common { .. } => ("common string", count, of_first("the longest")),
        };
        (counted(count, noun), detail.unwrap_or_default())
    }

    /// The search and the options that are not at their default, to tell pinned tracks apart.
    pub(crate) fn title(&self) -> String {
        let request = &self.outcome.request;
        let search: Search = request.search();
        let set = search.own_options().iter().filter_map(|option| {
            let value = request
                .get(option.name)
                .filter(|&value| value != option.default && !option.name.ends_with("-records"))?;
            Some(if value == "true" {
                option.name.into()
            } else {
                format!("{} {value}", option.name)
            })
        });
        [search.name().to_owned()].into_iter().chain(set).collect::<Vec<_>>().join(" · ")
    }
}

impl Entry {
    pub(crate) fn of_pair(pair: &Pair) -> Self {
        Self {
            glyph: Glyph::Pair(pair.orientation),
            length: pair.length,
            starts: vec![pair.first, pair.second],
        }
    }

    pub(crate) fn of_family(family: &Family, gap: usize) -> Self {
        let Family { start, length, count } = *family;
        Self {
            glyph: Glyph::Family { count },
            length,
            starts: vec![start, start + length + gap as u32],
        }
    }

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
        let entry = |(motif, splits): (&Motif, _)| Self {
            glyph: Glyph::Motifs { gap, splits },
            length: motif.left + gap + motif.right,
            starts: motif.starts.clone(),
        };
        groups.into_iter().map(entry).collect()
    }

    pub(crate) fn single(string: Substring, glyph: Glyph) -> Self {
        Self { glyph, length: string.length, starts: vec![string.start] }
    }

    pub(crate) fn copy(&self, index: usize) -> Range<usize> {
        self.starts[index] as usize..(self.starts[index] + self.length) as usize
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

    /// From the first letter of the first copy to the last of the last.
    pub(crate) fn extent(&self) -> Range<usize> {
        self.starts[0] as usize..self.run(self.starts.len() - 1).end
    }

    pub(crate) fn is_in(&self, view: Viewport) -> bool {
        self.runs().any(|run| view.shows(&run))
    }

    pub(crate) fn orientation(&self) -> Orientation {
        if let Glyph::Pair(orientation) = self.glyph { orientation } else { Orientation::Direct }
    }

    pub(crate) fn ink(&self) -> Ink {
        if self.glyph == Glyph::Probe { Ink::Green } else { Ink::of(self.orientation()) }
    }

    /// The letters between the first two copies, if they are in one record.
    pub(crate) fn gap(&self, input: &Input) -> Option<i64> {
        input.gap(self.starts[0] as usize, *self.starts.get(1)? as usize, self.length as usize)
    }

    /// One line on what this is.
    pub(crate) fn describe(&self, input: &Input) -> String {
        let length = in_units(self.length as usize, input);
        let gap =
            self.gap(input).map_or("in two records".into(), |gap| format!("gap {}", grouped(gap)));
        let starts = |count: &u32| counted(*count as usize, "start");
        match &self.glyph {
            Glyph::Pair(Orientation::Direct) => format!("Direct pair, copies of {length}, {gap}"),
            Glyph::Pair(Orientation::Inverted) => format!("Inverted pair, arms of {length}, {gap}"),
            Glyph::Pair(Orientation::Mirror) => format!("Mirror pair, arms of {length}, {gap}"),
            Glyph::Pair(Orientation::Complement) => {
                format!("Complement pair, copies of {length}, {gap}")
            }
            Glyph::Family { count } if self.gap(input) == Some(0) => {
                format!("Tandem repeat, unit of {length}, {}", starts(count))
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
            Glyph::Word => format!("String of {length}"),
            Glyph::Probe => format!("Probe of {length}"),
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
