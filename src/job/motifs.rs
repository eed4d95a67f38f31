//! The `dont-care` and `block` searches.

use std::collections::HashSet;
use std::ops::Range;

use super::error::RunError;
use super::report::{Findings, Outcome};
use super::searcher::Context;
use super::settings::{Fields, expected};
use crate::index::Parameters;
use crate::search::Observer;
use crate::search::motifs::{self, Center, Query};
use crate::sequence::{Alphabet, Code};

/// The reduced protein alphabets are from Dayhoff et al. (1978) and Murphy et al. (2000).
pub(crate) const NAMED_GROUPS: [(&str, Alphabet, &str); 9] = [
    ("purine-pyrimidine", Alphabet::Dna, "AG,CT"),
    ("weak-strong", Alphabet::Dna, "AT,CG"),
    ("amino-keto", Alphabet::Dna, "AC,GT"),
    ("dayhoff6", Alphabet::Protein, "AGPST,DENQ,HKR,ILMV,FWY,C"),
    ("murphy15", Alphabet::Protein, "LVIM,FY,KR"),
    ("murphy10", Alphabet::Protein, "LVIM,ST,FYW,EDNQ,KR"),
    ("murphy8", Alphabet::Protein, "LVIMC,AG,ST,FYW,EDNQ,KR"),
    ("murphy4", Alphabet::Protein, "LVIMC,AGSTP,FYW,EDNQKRH"),
    ("murphy2", Alphabet::Protein, "LVIMCAGSTPFYW,EDNQKRH"),
];

pub(crate) struct Options {
    gap: usize,
    parameters: String,
    rule: Rule,
}

enum Rule {
    Ready(Center),
    /// These need the input's codes. Named groups come with the alphabet that they are for.
    Groups(String, Option<Alphabet>),
}

impl Options {
    pub(super) fn read_dont_care(fields: Fields) -> Result<Self, RunError> {
        Ok(Self {
            gap: fields.number("gap", 1)? as usize,
            parameters: String::new(),
            rule: Rule::Ready(Center::Any),
        })
    }

    pub(super) fn read_block(fields: Fields) -> Result<Self, RunError> {
        let mut gap = fields.number("gap", 0)? as usize;
        let center = fields.text("center");
        let rule = match center.split_once(':') {
            None if center == "any" => Rule::Ready(Center::Any),
            None if center == "rename" => Rule::Ready(Center::Rename),
            None if center == "rename-all" => Rule::Ready(Center::RenameAll),
            Some(("groups", groups)) => read_groups(groups)?,
            Some(("mask", mask)) => {
                let solid = solid_stretches(mask)
                    .ok_or_else(|| expected("center", "a mask of * and =", mask))?;
                if fields.given("gap").is_some() && mask.len() != gap {
                    let message =
                        format!("The mask is {} long, but the center is {gap}.", mask.len());
                    return Err(RunError::in_option("center", message));
                }
                gap = mask.len();
                Rule::Ready(Center::Mask(solid))
            }
            _ => {
                return Err(expected(
                    "center",
                    "any, rename, rename-all, groups:… or mask:…",
                    center,
                ));
            }
        };
        Ok(Self { gap, parameters: fields.verbatim("parameters").unwrap_or_default().into(), rule })
    }

    pub(crate) fn query(&self, context: Context) -> Result<Query, RunError> {
        let named: Result<HashSet<Code>, _> =
            self.parameters.chars().map(|it| context.solid_code("parameters", it)).collect();
        let named = named?;
        let parameters = Parameters::new(context.input.symbols.len(), |code| named.contains(&code));
        let center = match &self.rule {
            Rule::Ready(center) => center.clone(),
            Rule::Groups(groups, alphabet) => {
                Center::Groups(group_of_each_code(context, groups, *alphabet)?)
            }
        };
        Ok(Query {
            gap: self.gap,
            parameters,
            center,
            limit: context.limit,
            method: context.method,
        })
    }

    pub(super) fn run(
        self,
        context: Context,
        observer: &mut impl Observer,
    ) -> Result<Outcome, RunError> {
        let (gap, query) = (self.gap, self.query(context)?);
        let listed = motifs::find(context.corpus, &query, observer);
        Ok(Outcome::new(context.request, listed, |rows| Findings::Motifs { gap, rows })
            .settling("gap", gap)
            .advising(|| {
                let looser = if query.center == Center::Any {
                    "a longer input"
                } else {
                    "the center rule “any”"
                };
                format!(
                    "No motif was found: no two letters repeat with {gap} between them. Try a \
                     block of another length, or {looser}."
                )
            }))
    }
}

fn read_groups(groups: &str) -> Result<Rule, RunError> {
    if let Some(&(_, alphabet, groups)) = NAMED_GROUPS.iter().find(|named| named.0 == groups) {
        return Ok(Rule::Groups(groups.into(), Some(alphabet)));
    }
    let mut seen = HashSet::new();
    if groups.is_empty() || !groups.chars().all(|letter| letter == ',' || seen.insert(letter)) {
        let names = NAMED_GROUPS.map(|named| named.0).join(", ");
        return Err(expected(
            "center",
            &format!("groups like ab,cde with each letter once, or one of {names}"),
            groups,
        ));
    }
    Ok(Rule::Groups(groups.into(), None))
}

/// The runs of `=`.
fn solid_stretches(mask: &str) -> Option<Vec<Range<usize>>> {
    let mut start = 0;
    let runs = mask.split('*').map(|run| {
        let stretch = start..start + run.len();
        start = stretch.end + 1;
        stretch
    });
    mask.bytes().all(|it| b"*=".contains(&it)).then(|| runs.filter(|run| !run.is_empty()).collect())
}

fn group_of_each_code(
    context: Context,
    groups: &str,
    meant_for: Option<Alphabet>,
) -> Result<Vec<Code>, RunError> {
    let input = context.input;
    if let Some(meant_for) =
        meant_for.filter(|&it| it != input.alphabet && input.alphabet != Alphabet::Text)
    {
        let message = format!(
            "These groups are for {}, and this is {}.",
            meant_for.title(),
            input.alphabet.title()
        );
        return Err(RunError::in_option("center", message));
    }
    let mut group_of: Vec<Option<Code>> = vec![None; input.symbols.len()];
    for group in groups.split(',') {
        let mut representative = None;
        for letter in group.chars() {
            let code = context.solid_code("center", letter)?;
            let Some(slot) = group_of.get_mut(code as usize) else { continue };
            let representative = *representative.get_or_insert(code);
            if slot.replace(representative).is_some_and(|earlier| earlier != representative) {
                return Err(RunError::in_option("center", format!("{letter:?} is in two groups.")));
            }
        }
    }
    Ok(group_of.into_iter().zip(0..).map(|(group, code)| group.unwrap_or(code)).collect())
}
