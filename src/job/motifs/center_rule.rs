//! The rule for a block motif's center, as it is typed.

use std::collections::HashSet;
use std::ops::Range;

use crate::job::kit::{Context, Fields, RunError, expected};
use crate::search::motifs::Center;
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

pub(super) enum Rule {
    Ready(Center),
    /// These need the input's codes. Named groups come with the alphabet that they are for.
    Groups(String, Option<Alphabet>),
}

impl Rule {
    /// With the length of the center, which a mask brings along.
    pub(super) fn read(fields: Fields) -> Result<(Self, usize), RunError> {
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
        Ok((rule, gap))
    }

    pub(super) fn encode(&self, context: Context) -> Result<Center, RunError> {
        Ok(match self {
            Self::Ready(center) => center.clone(),
            Self::Groups(groups, alphabet) => {
                Center::Groups(group_of_each_code(context, groups, *alphabet)?)
            }
        })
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
