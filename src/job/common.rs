//! The `common` search.

use std::ops::Range;

use super::kit::option::{Kind, OptionSpec, STRAND, option};
use super::kit::{About, Answer, Context, Fields, Places, Question, Records, RunError};
use super::strings::{StringKind, Strings};
use crate::search::{Observer, probes};
use crate::shape::Profile;

const OPTIONS: &[OptionSpec] = &[
    STRAND,
    option("all", "Every start", Kind::Switch, "List the longest common string at every start"),
];

const COMMON: StringKind =
    StringKind { noun: "common string", name: "common", term: "conserved_region", is_probe: false };

pub(crate) struct Common {
    has_both_strands: Option<bool>,
    all: bool,
}

impl Question for Common {
    const ABOUT: About = About {
        name: "common",
        title: "Common to all",
        sign: "A ∩ B",
        purpose: "Finds the longest stretch that every record holds.",
        example: "genes.fa --strand forward",
        options: OPTIONS,
        records: Records::Several,
        places: Places::One,
        sees_rings: false,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        Ok(Self { has_both_strands: fields.strands(), all: fields.switch("all") })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let Context { input, limit, .. } = context;
        let has_both_strands = context.has_both_strands(self.has_both_strands)?;
        let records: Vec<Range<usize>> =
            input.records.iter().map(|record| record.span.clone()).collect();
        let reference = records.iter().min_by_key(|it| it.len()).cloned().unwrap_or_default();
        let others = records.iter().filter(|&record| *record != reference);
        let shared = probes::shared_lengths(
            &input.codes(reference.clone()).collect::<Vec<_>>(),
            &input.text,
            &others.map(std::slice::from_ref).collect::<Vec<_>>(),
            has_both_strands,
            observer,
        );
        let listed = probes::longest_common(reference.start, &shared, self.all, limit);
        let profile = Some(Profile { reference, shared, reach: Vec::new() });
        Ok(Answer::new(listed, |rows| Strings { kind: &COMMON, rows, profile })
            .on_strands(has_both_strands)
            .noting(
                (records.len() == 1)
                    .then(|| "There is only one record, so all of it is common.".into()),
            )
            .advising(|| "No letter is in every record. Try fewer records.".into()))
    }
}
