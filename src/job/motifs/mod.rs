//! The `dont-care` and `block` searches.

mod center_rule;
mod found;

use std::collections::HashSet;

pub(crate) use self::center_rule::NAMED_GROUPS;
use self::center_rule::Rule;
use self::found::Found;
use super::kit::option::{Kind, OptionSpec, option};
use super::kit::{About, Answer, Context, Fields, Places, Question, Records, RunError};
use crate::index::Parameters;
use crate::search::Observer;
use crate::search::motifs::{self, Center, Query};
use crate::sequence::Code;

const DONT_CARE_OPTIONS: &[OptionSpec] =
    &[option("gap", "Don't cares", Kind::Value("K"), "Length of the free block, at least 1")
        .or("1")];

const BLOCK_OPTIONS: &[OptionSpec] = &[
    option(
        "gap",
        "Center length",
        Kind::Value("K"),
        "Length of the central block; a mask brings its own",
    )
    .or("1"),
    option(
        "parameters",
        "Parameters",
        Kind::Value("LETTERS"),
        "The letters that may be renamed, such as xyz",
    )
    .blank("none"),
    option(
        "center",
        "Center rule",
        Kind::Value("RULE"),
        "When centers match: any, rename, rename-all, groups:ab,cde, groups:NAME or mask:*==*",
    )
    .or("any"),
];

/// A block motif with no parameters and any center.
pub(crate) struct DontCare(Block);

pub(crate) struct Block {
    gap: usize,
    parameters: String,
    rule: Rule,
}

/// So many motifs and occurrences tell whether an answer is an exact repeat. All would be quadratic.
const SAMPLED: usize = 10;

impl Question for DontCare {
    const ABOUT: About = About {
        name: "dont-care",
        title: "Longest spaced motif",
        sign: "L ◇◇◇ R",
        purpose: "Finds the longest repeat with two conserved parts around a block that may vary.",
        example: "genome.fa --gap 3",
        options: DONT_CARE_OPTIONS,
        records: Records::Any,
        places: Places::Several,
        sees_rings: false,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let gap = fields.number("gap", 1)? as usize;
        Ok(Self(Block { gap, parameters: String::new(), rule: Rule::Ready(Center::Any) }))
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        self.0.run(context, observer)
    }
}

impl Question for Block {
    const ABOUT: About = About {
        name: "block",
        title: "Longest block motif",
        sign: "V ≈≈≈ W",
        purpose: "Finds the longest repeat whose letters may be renamed, around a block of \
                  equivalent letters.",
        example: "code.txt --gap 2 --parameters xyz --center rename",
        options: BLOCK_OPTIONS,
        records: Records::Any,
        places: Places::Several,
        sees_rings: false,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let (rule, gap) = Rule::read(fields)?;
        Ok(Self { gap, parameters: fields.verbatim("parameters").unwrap_or_default().into(), rule })
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let (gap, query) = (self.gap, self.query(context)?);
        let in_flanks = !query.parameters.is_empty();
        let may_rename =
            [in_flanks, matches!(query.center, Center::Rename | Center::RenameAll), in_flanks];
        let listed = motifs::find(context.corpus, &query, observer);
        let is_exact = |motif: &motifs::Motif| {
            let (text, length) = (&context.input.text, (motif.left + motif.right) as usize + gap);
            let first = motif.starts[0] as usize;
            motif.starts[1..]
                .iter()
                .take(SAMPLED)
                .all(|&it| text.extension(first, it as usize, length) == length)
        };
        let note = listed.rows.first().filter(|_| listed.rows.iter().take(SAMPLED).all(is_exact)).map(|_| {
            "This is merely an exact repeat. For short spaced motifs such as binding sites, search for frequent spaced motifs (dyads).".into()
        });
        let answer =
            Answer::new(listed, |rows| Found { gap: gap as u32, rows, may_rename }).noting(note);
        let looser = if query.center == Center::Any {
            "a longer input"
        } else {
            "the center rule “any”"
        };
        Ok(answer.settling("gap", gap).advising(|| {
            format!(
                "No motif was found: no two letters repeat with {gap} between them. Try a block \
                 of another length, or {looser}."
            )
        }))
    }
}

impl Block {
    pub(crate) fn query(&self, context: Context) -> Result<Query, RunError> {
        let named: Result<HashSet<Code>, _> =
            self.parameters.chars().map(|it| context.solid_code("parameters", it)).collect();
        let named = named?;
        Ok(Query {
            gap: self.gap,
            parameters: Parameters::new(context.input.symbols.len(), |code| named.contains(&code)),
            center: self.rule.encode(context)?,
            limit: context.limit,
            method: context.method,
        })
    }
}
