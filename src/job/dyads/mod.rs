//! The `dyads` search.

mod doubts;
mod found;

use std::ops::RangeInclusive;

use self::found::Found;
use super::kit::option::{Kind, NUMBER, OptionSpec, STRAND, option};
use super::kit::{About, Answer, Context, Fields, Places, Question, Records, RunError, expected};
use crate::search::Observer;
use crate::search::dyads::{self, MOST_WORDS, Query, Words};
use crate::sequence::wording::grouped;
use crate::sequence::{Alphabet, FIRST_SOLID};

/// Each gap takes a pass over the input.
const LONGEST_GAP: usize = 500;

const OPTIONS: &[OptionSpec] = &[
    option("flank", "Letters on each side", NUMBER, "Length of each conserved part").or("3"),
    option("min-gap", "Minimum gap", NUMBER, "Fewest free letters between the parts").or("0"),
    option("max-gap", "Maximum gap", NUMBER, "Most free letters between the parts").or("20"),
    option(
        "max-evalue",
        "Maximum E-value",
        Kind::Value("E"),
        "How many motifs this frequent chance may give",
    )
    .or("10"),
    STRAND,
];

pub(crate) struct Dyads {
    flank: usize,
    gaps: RangeInclusive<usize>,
    max_evalue: f64,
    strands: Option<bool>,
}

impl Question for Dyads {
    const ABOUT: About = About {
        name: "dyads",
        title: "Frequent spaced motifs",
        sign: "",
        purpose: "Finds two short words, a fixed distance apart, that occur too often for chance, as \
                  binding sites do.",
        example: "promoters.fa --max-gap 20",
        options: OPTIONS,
        records: Records::Any,
        places: Places::Several,
        sees_rings: false,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let (gaps, typed) =
            (fields.bounds(["min-gap", "max-gap"], 0, "gap")?, fields.text("max-evalue"));
        if *gaps.end() > LONGEST_GAP {
            return Err(RunError::in_option("max-gap", format!("This takes up to {LONGEST_GAP}.")));
        }
        let max_evalue = decimal(typed).filter(|&it| it > 0.0);
        let max_evalue = max_evalue
            .ok_or_else(|| expected("max-evalue", "a number above 0, like 10 or 1e-5", typed))?;
        Ok(Self {
            flank: fields.number("flank", 1)? as usize,
            gaps,
            max_evalue,
            strands: fields.strands(),
        })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let (Context { input, limit, .. }, Self { flank, gaps, max_evalue, strands }) =
            (context, self);
        let has_both_strands = context.has_both_strands(strands)?;
        let kinds = (input.symbols.len() - FIRST_SOLID as usize).max(2);
        let words = Words::new(&input.text, kinds, flank, has_both_strands).ok_or_else(|| {
            RunError::in_option(
                "flank",
                format!(
                    "There would be over {} words of this length. Take a shorter one.",
                    grouped(MOST_WORDS)
                ),
            )
        })?;
        // The five rare codes of protein do not count among the possible dyads.
        let usual_kinds = if input.alphabet == Alphabet::Protein { 20 } else { kinds };
        let listed = dyads::find(
            &words,
            &Query { gaps: gaps.clone(), usual_kinds, max_evalue, limit },
            observer,
        );
        Ok(Answer::new(listed, |rows| Found { rows, words, gaps }).on_strands(has_both_strands).advising(|| {
            "No spaced motif is more frequent than chance. Try a higher E-value, other gaps or more sequences.".into()
        }))
    }
}

/// Like `0.01` or `1e-5`. The standard parser's tables would add 12 kB to every worker.
fn decimal(text: &str) -> Option<f64> {
    let (number, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let mut digits = whole.chars().chain(fraction.chars());
    let number = digits.try_fold(0.0, |sum, it| Some(10.0 * sum + f64::from(it.to_digit(10)?)))?;
    Some(number * 10f64.powi(power.parse::<i32>().ok()?.saturating_sub(fraction.len() as i32)))
}
