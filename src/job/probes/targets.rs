//! The targets, how many of them must hold a probe, and which of them supply the probes.

use std::ops::Range;

use super::sets::Roles;
use crate::job::kit::{Fields, RunError};
use crate::sequence::Input;
use crate::sequence::wording::counted;

#[derive(Clone, Copy)]
pub(super) enum Quorum {
    Count(usize),
    Percent(f64),
}

/// What the request says of the targets.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub(super) is_by_file: bool,
    pub(super) quorum: Option<Quorum>,
    /// Counted from 1.
    pub(super) reference: Option<usize>,
}

impl Wanted {
    pub(super) fn read(fields: Fields) -> Result<Self, RunError> {
        let quorum = match fields.given("min-targets") {
            Some(text) if text.ends_with('%') => {
                Some(Quorum::Percent(fields.percentage("min-targets", 0)?))
            }
            Some(_) => Some(Quorum::Count(fields.number("min-targets", 1)? as usize)),
            None => None,
        };
        let reference = fields.given_number("reference", 1)?.map(|it| it as usize);
        Ok(Self { is_by_file: fields.text("target-by") == "file", quorum, reference })
    }
}

#[derive(Clone, Debug)]
pub(super) struct Target {
    pub(super) name: String,
    /// Their numbers in the input, from 0.
    pub(super) records: Vec<usize>,
}

pub(super) struct Targets {
    pub(super) all: Vec<Target>,
    /// How many must hold a probe.
    pub(super) needed: usize,
    pub(super) suppliers: Range<usize>,
    /// Whether a probe is listed at its first place only.
    pub(super) lists_once: bool,
}

impl Targets {
    pub(super) fn new(input: &Input, roles: &Roles, wanted: Wanted) -> Result<Self, RunError> {
        let records: Vec<usize> =
            (0..input.records.len()).filter(|&it| roles.is_target[it]).collect();
        let are_one = |&a: &usize, &b: &usize| {
            wanted.is_by_file && input.records[a].file == input.records[b].file
        };
        let target = |records: &[usize]| {
            let first = &input.records[records[0]];
            let path = input.files.get(first.file as usize).filter(|_| wanted.is_by_file);
            let file =
                path.and_then(|it| it.rsplit(['/', '\\']).next()).filter(|it| !it.is_empty());
            Target { name: file.unwrap_or(&first.name).into(), records: records.into() }
        };
        let all: Vec<Target> = records.chunk_by(are_one).map(target).collect();
        let among = |option, number: usize| {
            let too_many =
                || format!("That is more than the {} given.", counted(all.len(), "target"));
            (number <= all.len())
                .then_some(number)
                .ok_or_else(|| RunError::in_option(option, too_many()))
        };
        let needed = match wanted.quorum {
            Some(Quorum::Count(count)) => among("min-targets", count)?,
            Some(Quorum::Percent(percent)) => (1..all.len())
                .find(|&it| 100.0 * it as f64 / all.len() as f64 >= percent)
                .unwrap_or(all.len()),
            None => all.len(),
        };
        let letters = |&index: &usize| {
            all[index].records.iter().map(|&it| input.records[it].length()).sum::<usize>()
        };
        let reference = match wanted.reference {
            Some(number) => Some(among("reference", number)? - 1),
            None => (0..all.len()).min_by_key(letters).filter(|_| wanted.quorum.is_none()),
        };
        let suppliers = reference.map_or(0..all.len(), |only| only..only + 1);
        Ok(Self { all, needed, suppliers, lists_once: reference.is_none() })
    }

    /// The records of the targets that supply probes, or of the others, each with its target.
    pub(super) fn records(&self, are_suppliers: bool) -> impl Iterator<Item = (usize, u32)> {
        let chosen =
            (0..self.all.len()).filter(move |it| self.suppliers.contains(it) == are_suppliers);
        chosen
            .flat_map(|target| self.all[target].records.iter().map(move |&it| (it, target as u32)))
    }
}

/// The names of the targets that are not among `holders`, which ascend.
pub(super) fn missed<'a>(all: &'a [Target], holders: &'a [u32]) -> impl Iterator<Item = &'a str> {
    all.iter()
        .zip(0..)
        .filter(|it| holders.binary_search(&it.1).is_err())
        .map(|it| it.0.name.as_str())
}
