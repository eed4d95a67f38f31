//! The `pairs` search.

use super::error::RunError;
use super::report::{Findings, Outcome};
use super::searcher::Context;
use super::settings::{Fields, expected};
use super::{automatic, gap_bound};
use crate::search::Observer;
use crate::search::pairs::{self, GapBounds, Query};
use crate::sequence::{Alphabet, Orientation};

pub(crate) struct Options {
    min_length: Option<u32>,
    max_length: Option<u32>,
    gap: GapBounds,
    orientations: Vec<Orientation>,
    is_right_maximal: bool,
    is_vocabulary: bool,
}

impl Options {
    pub(super) fn read(fields: Fields) -> Result<Self, RunError> {
        let bound = |name| {
            let parse = |text| {
                gap_bound::parse(text)
                    .ok_or_else(|| expected(name, "a number or a form like 10+2*len", text))
            };
            fields.given(name).map(parse).transpose()
        };
        let is_listed = |it: &Orientation| fields.list("orientation").any(|name| name == it.name());
        let options = Self {
            min_length: fields.given_number("min-length", 1)?,
            max_length: fields.given_number("max-length", 1)?,
            gap: GapBounds { min: bound("min-gap")?, max: bound("max-gap")? },
            orientations: Orientation::ALL.into_iter().filter(is_listed).collect(),
            is_right_maximal: fields.switch("right-maximal"),
            is_vocabulary: fields.switch("vocabulary"),
        };
        if options.min_length.zip(options.max_length).is_some_and(|(min, max)| min > max) {
            return Err(RunError::in_option(
                "max-length",
                "The maximum length is below the minimum length.",
            ));
        }
        if options
            .gap
            .min
            .zip(options.gap.max)
            .is_some_and(|(min, max)| min.slope == max.slope && min.constant > max.constant)
        {
            return Err(RunError::in_option(
                "max-gap",
                "The maximum gap is below the minimum gap.",
            ));
        }
        if options.is_right_maximal && options.orientations != [Orientation::Direct] {
            return Err(RunError::in_option(
                "right-maximal",
                "Right-maximal pairs are direct only.",
            ));
        }
        Ok(options)
    }

    pub(super) fn run(
        self,
        context: Context,
        observer: &mut impl Observer,
    ) -> Result<Outcome, RunError> {
        let Context { input, corpus, request, limit, method } = context;
        if input.alphabet != Alphabet::Dna
            && self.orientations.iter().any(|it| it.is_complemented())
        {
            let message = format!(
                "Inverted and complement pairs need DNA, and this is {}. Use direct or mirror.",
                input.alphabet.title()
            );
            return Err(RunError::in_option("orientation", message));
        }
        let max_length = self.max_length.unwrap_or(u32::MAX);
        let partners = |length: u32| {
            let (least, most) = self.gap.at(length).into_inner();
            (most - least.max(-i64::from(length)) + 1) as f64
        };
        let min_length = self
            .min_length
            .unwrap_or_else(|| automatic::min_length(input, partners).min(max_length));
        let query = Query {
            min_length,
            max_length,
            gap: self.gap,
            orientations: self.orientations.clone(),
            is_right_maximal: self.is_right_maximal,
            limit,
            method,
        };
        let outcome = if self.is_vocabulary {
            Outcome::new(request, pairs::vocabulary(corpus, &query, observer), Findings::Vocabulary)
        } else {
            Outcome::new(request, pairs::find(corpus, &query, observer), Findings::Pairs)
        };
        Ok(outcome
            .settling("min-length", min_length)
            .noting(self.min_length.is_none().then(|| automatic::note(input, min_length)))
            .advising(|| self.advice(min_length)))
    }

    fn advice(&self, min_length: u32) -> String {
        let ideas = [
            (min_length > 1).then(|| format!("a minimum length below {min_length}")),
            self.max_length.map(|_| "no maximum length".into()),
            self.gap.is_bounded().then(|| "wider bounds on the gap".into()),
            (self.orientations.len() == 1).then(|| "another orientation".into()),
        ];
        match ideas.into_iter().flatten().collect::<Vec<String>>().join(", or ") {
            ideas if ideas.is_empty() => {
                "No pair was found: no letter repeats in these orientations.".into()
            }
            ideas => format!("No pair was found. Try {ideas}."),
        }
    }
}
