//! A result as named places on the records, for the formats that know only places.

use std::ops::Range;

use super::alignment::Alignment;
use crate::sequence::{Input, Orientation, rings};

/// One pair, family, motif or probe.
#[derive(Default)]
pub(crate) struct Region {
    /// Such as `pair`. An export adds its number.
    pub(crate) name: String,
    /// Its term in the Sequence Ontology.
    pub(crate) term: &'static str,
    /// Where it lies, as a whole or copy by copy.
    pub(crate) places: Vec<Place>,
    /// Its two first copies, where `places` does not list them.
    pub(crate) roots: Option<[Place; 2]>,
    /// Of its two places, if it is two copies.
    pub(crate) alignment: Option<Alignment>,
    /// For GFF3.
    pub(crate) attributes: Vec<(&'static str, String)>,
    /// For the end of a FASTA header.
    pub(crate) remark: String,
}

#[derive(Clone)]
pub(crate) struct Place {
    pub(crate) span: Range<usize>,
    /// `-` for an inverted copy, and `.` where neither strand reads like the first copy.
    pub(crate) strand: char,
}

impl Place {
    pub(crate) fn forward(span: Range<usize>) -> Self {
        Self { span, strand: '+' }
    }
}

impl Region {
    pub(crate) fn new(
        name: &str,
        term: &'static str,
        spans: impl IntoIterator<Item = Range<usize>>,
    ) -> Self {
        let places = spans.into_iter().map(Place::forward).collect();
        Self { name: name.into(), term, places, ..Self::default() }
    }

    /// Two copies of each other.
    pub(crate) fn linked(name: &str, alignment: Alignment, orientation: Orientation) -> Self {
        let (term, strand) = match orientation {
            Orientation::Direct => ("direct_repeat", '+'),
            Orientation::Inverted => ("inverted_repeat", '-'),
            Orientation::Mirror | Orientation::Complement => ("repeat_region", '.'),
        };
        let mut region =
            Self::new(name, term, alignment.copies.clone()).with("orientation", orientation.name());
        region.places[1].strand = strand;
        Self { alignment: Some(alignment), ..region }
    }

    /// The second root may start past the origin.
    pub(crate) fn with_roots(self, roots: [Range<usize>; 2], input: &Input) -> Self {
        let record = &input.record_at(roots[0].start).span;
        let is_in_one_record = self.places.len() == 1;
        let roots = roots.map(|it| if is_in_one_record { rings::folded(record, it) } else { it });
        Self { roots: Some(roots.map(Place::forward)), ..self }
    }

    pub(crate) fn with(mut self, attribute: &'static str, value: impl ToString) -> Self {
        self.attributes.push((attribute, value.to_string()));
        self
    }

    /// Each place with a name of its own: `pair12.1`, `pair12.2`.
    pub(crate) fn named_places(&self) -> impl Iterator<Item = (String, &Place)> {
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
