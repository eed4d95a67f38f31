//! The `probes` search.

mod advice;
mod caution;
mod costs;
mod designs;
mod filters;
mod notes;
mod options;
mod plan;
mod ranking;
mod record_sets;
mod reference;
mod sets;
mod targets;

use self::costs::TypedCosts;
use self::filters::Filters;
use self::options::{FOR_DESIGN, OPTIONS};
pub(crate) use self::options::{TO_ORDER, beyond_the_paper};
pub(crate) use self::plan::Plan;
pub(crate) use self::record_sets::RecordSet;
pub(crate) use self::sets::{Roles, roles};
use self::targets::Wanted;
use super::kit::{About, Answer, Context, Fields, Places, Question, Records, RunError, expected};
use crate::search::Observer;

/// Memory grows with the square of the errors, and no probe needs nearly so many.
const MOST_ERRORS: u32 = 1000;

#[derive(Clone)]
pub(crate) struct Probes {
    errors: u32,
    /// `None` for edit distance.
    costs: Option<TypedCosts>,
    is_cautious: bool,
    has_both_strands: Option<bool>,
    filters: Filters,
    all: bool,
    is_design: bool,
    is_order_sheet: bool,
    wanted: Wanted,
    targets: Option<RecordSet>,
    background: Option<RecordSet>,
}

impl Question for Probes {
    const ABOUT: About = About {
        name: "probes",
        title: "Probes",
        sign: "T but B",
        purpose: "Finds short stretches that the targets have, and nothing in the background resembles.",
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
            is_cautious: fields.text("ambiguous") == "cautious",
            filters: Filters::read(fields)?,
            is_design: FOR_DESIGN.iter().any(|name| fields.given(name).is_some()),
            is_order_sheet: fields.switch("order-sheet"),
            wanted: Wanted::read(fields)?,
            has_both_strands: fields.strands(),
            all: fields.switch("all"),
            targets,
            background,
        })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let plan = Plan::new(self, context)?;
        observer.pass(0.9);
        let reach = plan.reach(observer);
        observer.pass(1.0);
        Ok(plan.finish(reach, observer))
    }
}
