//! Findings as named places on the records, for the formats that know only places.

use std::ops::Range;

use crate::job::Findings;
use crate::search::Substring;
use crate::search::fixed_gap::Family;
use crate::sequence::{Input, Orientation};

/// One pair, family, motif or probe.
pub(super) struct Region {
    /// Such as `pair12`, numbered as the rows or motifs are.
    pub(super) name: String,
    /// Its term in the Sequence Ontology.
    pub(super) term: &'static str,
    /// Where it lies, as a whole or copy by copy.
    pub(super) places: Vec<Place>,
    /// The two equal roots of a family's first occurrence.
    pub(super) roots: Option<[Place; 2]>,
    pub(super) attributes: Vec<(&'static str, String)>,
}

#[derive(Clone)]
pub(super) struct Place {
    pub(super) span: Range<usize>,
    /// `-` for an inverted copy, and `.` where neither strand reads like the first copy.
    pub(super) strand: char,
}

impl Place {
    fn forward(start: usize, length: usize) -> Self {
        Self { span: start..start + length, strand: '+' }
    }

    /// The record's name, and the span counted from 0 in it.
    pub(super) fn within<'a>(&self, input: &'a Input) -> (&'a str, Range<usize>) {
        let record = input.record_at(self.span.start);
        (&record.name, self.span.start - record.span.start..self.span.end - record.span.start)
    }
}

impl Region {
    /// Each place with a name of its own: `pair12.1`, `pair12.2`.
    pub(super) fn named_places(&self) -> impl Iterator<Item = (String, &Place)> {
        let name = |number| {
            if self.places.len() > 1 {
                format!("{}.{number}", self.name)
            } else {
                self.name.clone()
            }
        };
        (1..).map(name).zip(&self.places)
    }
}

pub(super) fn regions(findings: &Findings) -> Box<dyn Iterator<Item = Region> + '_> {
    let unnumbered: Box<dyn Iterator<Item = Region>> = match findings {
        Findings::Pairs(rows) => Box::new(rows.iter().map(|pair| {
            let (term, strand) = match pair.orientation {
                Orientation::Direct => ("direct_repeat", '+'),
                Orientation::Inverted => ("inverted_repeat", '-'),
                Orientation::Mirror | Orientation::Complement => ("repeat_region", '.'),
            };
            let [first, second] = [pair.first, pair.second]
                .map(|it| Place::forward(it as usize, pair.length as usize));
            let attributes = vec![("orientation", pair.orientation.name().into())];
            Region {
                name: "pair".into(),
                term,
                places: vec![first, Place { strand, ..second }],
                roots: None,
                attributes,
            }
        })),
        &Findings::Families { gap, ref rows } => Box::new(rows.iter().map(move |it| {
            let term = if gap == 0 { "tandem_repeat" } else { "direct_repeat" };
            let mut region = family(
                it,
                gap,
                term,
                vec![Place::forward(it.start as usize, it.end(gap) - it.start as usize)],
            );
            region.attributes.push(("spacer", gap.to_string()));
            region
        })),
        &Findings::QuasiSquares { gap, ref rows } => Box::new(rows.iter().map(move |it| {
            let run = |offset| {
                Place::forward(it.start as usize + offset, (it.length + it.count - 1) as usize)
            };
            family(it, gap, "repeat_region", vec![run(0), run(it.length as usize + gap)])
        })),
        &Findings::Motifs { gap, ref rows } => Box::new(rows.iter().map(move |motif| {
            let parts =
                [("left", motif.left as usize), ("block", gap), ("right", motif.right as usize)];
            let length = parts.iter().map(|part| part.1).sum();
            let places =
                motif.starts.iter().map(|&start| Place::forward(start as usize, length)).collect();
            let attributes = parts.map(|(name, length)| (name, length.to_string())).into();
            Region { name: "motif".into(), term: "sequence_motif", places, roots: None, attributes }
        })),
        Findings::Vocabulary(rows) => {
            Box::new(rows.iter().map(|it| single(it, "word", "repeat_unit")))
        }
        Findings::Probes { rows, .. } => {
            Box::new(rows.iter().map(|it| single(it, "probe", "probe")))
        }
        Findings::Common { rows, .. } => {
            Box::new(rows.iter().map(|it| single(it, "common", "conserved_region")))
        }
    };
    Box::new(
        unnumbered
            .zip(1..)
            .map(|(region, number)| Region { name: format!("{}{number}", region.name), ..region }),
    )
}

fn family(family: &Family, gap: usize, term: &'static str, places: Vec<Place>) -> Region {
    let (start, length) = (family.start as usize, family.length as usize);
    let roots = Some([start, start + length + gap].map(|start| Place::forward(start, length)));
    let attributes = vec![("unit", length.to_string()), ("count", family.count.to_string())];
    Region { name: "family".into(), term, places, roots, attributes }
}

fn single(string: &Substring, name: &str, term: &'static str) -> Region {
    Region {
        name: name.into(),
        term,
        places: vec![Place { span: string.span(), strand: '+' }],
        roots: None,
        attributes: Vec::new(),
    }
}
