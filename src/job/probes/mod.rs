//! The `probes` and `common` searches.

mod costs;
mod plan;
mod sets;
mod threads;

use std::ops::Range;

use self::costs::TypedCosts;
pub(crate) use self::plan::Plan;
pub(crate) use self::sets::{Roles, roles};
use super::error::RunError;
use super::record_sets::RecordSet;
use super::report::{Findings, Outcome, Profile};
use super::searcher::Context;
use super::settings::{Fields, expected};
use crate::search::Observer;
use crate::search::probes;
use crate::sequence::Alphabet;

/// Memory grows with the square of the errors, and no probe needs nearly so many.
const MOST_ERRORS: u32 = 1000;

/// What `probes` and `common` both take.
#[derive(Clone, Copy)]
pub(crate) struct Listing {
    has_both_strands: Option<bool>,
    all: bool,
}

pub(crate) struct Options {
    errors: u32,
    /// `None` for edit distance.
    costs: Option<TypedCosts>,
    min_length: u32,
    listing: Listing,
    targets: Option<RecordSet>,
    background: Option<RecordSet>,
}

impl Listing {
    pub(super) fn read(fields: Fields) -> Self {
        Self {
            has_both_strands: fields.given("strand").map(|strand| strand == "both"),
            all: fields.switch("all"),
        }
    }

    fn has_both_strands(self, context: Context) -> Result<bool, RunError> {
        let alphabet = context.input.alphabet;
        if alphabet != Alphabet::Dna && self.has_both_strands == Some(true) {
            return Err(RunError::in_option(
                "strand",
                format!("Only DNA has two strands, and this is {}.", alphabet.title()),
            ));
        }
        Ok(self.has_both_strands.unwrap_or(alphabet == Alphabet::Dna))
    }
}

fn strand_name(has_both_strands: bool) -> &'static str {
    if has_both_strands { "both" } else { "forward" }
}

impl Options {
    pub(super) fn read(fields: Fields) -> Result<Self, RunError> {
        let errors = fields.number("errors", 0).ok().filter(|&errors| errors <= MOST_ERRORS);
        let errors = errors.ok_or_else(|| {
            expected("errors", "a whole number from 0 to 1,000", fields.text("errors"))
        })?;
        let costs = match (fields.text("metric"), fields.text("costs")) {
            ("edit", "") => None,
            ("edit", _) => {
                return Err(RunError::in_option(
                    "costs",
                    "Costs weigh mismatches, so they need Hamming distance.",
                ));
            }
            (_, costs) => Some(
                TypedCosts::parse(costs)
                    .ok_or_else(|| expected("costs", "costs like CT=1,*=2", costs))?,
            ),
        };
        let set = |name| {
            let parse = |text| {
                RecordSet::parse(text)
                    .ok_or_else(|| expected(name, "record numbers like 1,5-9", text))
            };
            fields.given(name).map(parse).transpose()
        };
        let (targets, background) = (set("target-records")?, set("background-records")?);
        Ok(Self {
            errors,
            costs,
            min_length: fields.number("min-length", 1)?,
            listing: Listing::read(fields),
            targets,
            background,
        })
    }
}

pub(super) fn common(
    context: Context,
    listing: Listing,
    observer: &mut impl Observer,
) -> Result<Outcome, RunError> {
    let Context { input, request, limit, .. } = context;
    let has_both_strands = listing.has_both_strands(context)?;
    let records: Vec<Range<usize>> =
        input.records.iter().map(|record| record.span.clone()).collect();
    let reference = probes::reference(&records).unwrap_or_default();
    let shared = probes::shared_lengths(
        &input.text,
        reference.clone(),
        &records,
        has_both_strands,
        observer,
    );
    let listed = probes::longest_common(reference.start, &shared, listing.all, limit);
    let profile = Profile { reference, shared, reach: Vec::new() };
    Ok(Outcome::new(request, listed, |rows| Findings::Common { profile, rows })
        .settling("strand", strand_name(has_both_strands))
        .noting(
            (records.len() == 1)
                .then(|| "There is only one record, so all of it is common.".into()),
        )
        .advising(|| "No letter is in every record. Try fewer records.".into()))
}
