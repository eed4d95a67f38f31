//! The `probes` search.

mod costs;
mod plan;
mod record_sets;
mod sets;
mod threads;

use std::ops::Range;

use self::costs::TypedCosts;
pub(crate) use self::plan::Plan;
pub(crate) use self::record_sets::RecordSet;
pub(crate) use self::sets::{Roles, roles};
use super::kit::option::{Kind, NUMBER, OptionSpec, STRAND, option};
use super::kit::{About, Answer, Context, Fields, Places, Question, Records, RunError, expected};
use crate::index::Unrolled;
use crate::search::Observer;
use crate::search::probes::{self, Metric, Scan};

const OPTIONS: &[OptionSpec] = &[
    option(
        "errors",
        "Errors",
        Kind::Value("K"),
        "A probe differs from all background by more than this",
    )
    .or("1"),
    option(
        "metric",
        "Distance",
        Kind::OneOf(&["hamming", "edit"]),
        "Count mismatches only, or insertions and deletions too",
    )
    .or("hamming"),
    STRAND,
    option("min-length", "Minimum length", NUMBER, "Shortest probe").or("1"),
    option(
        "costs",
        "Mismatch costs",
        Kind::Value("COSTS"),
        "Weights for Hamming distance, probe letter first: CT=1,*=2",
    )
    .blank("none")
    .rare(),
    option(
        "all",
        "Every start",
        Kind::Switch,
        "List the shortest probe at every start that has one",
    ),
    option(
        "target-records",
        "Target records",
        Kind::Value("NUMBERS"),
        "The targets by record number: 1,5-9",
    ),
    option(
        "background-records",
        "Background records",
        Kind::Value("NUMBERS"),
        "The background by record number",
    ),
];

/// Memory grows with the square of the errors, and no probe needs nearly so many.
const MOST_ERRORS: u32 = 1000;

pub(crate) struct Probes {
    errors: u32,
    /// `None` for edit distance.
    costs: Option<TypedCosts>,
    min_length: u32,
    has_both_strands: Option<bool>,
    all: bool,
    targets: Option<RecordSet>,
    background: Option<RecordSet>,
}

impl Question for Probes {
    const ABOUT: About = About {
        name: "probes",
        title: "Probes",
        sign: "T but B",
        purpose: "Finds the shortest stretches that all targets have, and nothing in the background \
                  resembles.",
        example: "--targets wanted.fa --background others.fa --errors 3",
        options: OPTIONS,
        records: Records::TargetsAndBackground,
        places: Places::One,
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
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
            has_both_strands: fields.strands(),
            all: fields.switch("all"),
            targets,
            background,
        })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        Ok(self.plan(context)?.run(observer))
    }
}

impl Probes {
    pub(crate) fn plan(self, context: Context<'_>) -> Result<Plan<'_>, RunError> {
        let input = context.input;
        let roles = sets::roles(input, self.targets.as_ref(), self.background.as_ref())?;
        let [targets, background] = roles.spans(input)?;
        let reference = probes::reference(&targets).unwrap_or_default();
        // No probe is longer than the reference, nor any match longer than its ring.
        let longest = reference.len() + self.errors as usize;
        let unrolled = Unrolled::new(context.corpus, |length| [0, longest.min(length - 1)]);
        let lap = |record: &Range<usize>| unrolled.lap(unrolled.unfold(record.start)).span.clone();
        let (starts, reference) = (reference.clone(), lap(&reference));
        let [targets, background] = [targets, background].map(|set| set.iter().map(lap).collect());
        let scan = Scan {
            reference: unrolled.text.codes(reference.clone()).collect(),
            errors: self.errors,
            metric: self
                .costs
                .map(|costs| costs.encode(context))
                .transpose()?
                .map_or(Metric::Edit, Metric::Hamming),
            has_both_strands: context.has_both_strands(self.has_both_strands)?,
            method: context.method,
        };
        Ok(Plan {
            scan,
            context,
            roles,
            unrolled,
            starts,
            reference,
            targets,
            background,
            min_length: self.min_length,
            all: self.all,
        })
    }
}
