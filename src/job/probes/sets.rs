//! Which records are targets, and which are background.

use std::collections::HashMap;

use super::record_sets::RecordSet;
use crate::job::kit::RunError;
use crate::sequence::wording::counted;
use crate::sequence::{Input, Record};

/// By record.
#[derive(Clone, PartialEq)]
pub(crate) struct Roles {
    pub(crate) is_target: Vec<bool>,
    pub(crate) is_background: Vec<bool>,
}

/// Sets that are not given follow the files. With one file, the first record is the target and the
/// rest are background.
pub(crate) fn roles(
    input: &Input,
    targets: Option<&RecordSet>,
    background: Option<&RecordSet>,
) -> Result<Roles, RunError> {
    let records = &input.records;
    let members = |name, set: Option<&RecordSet>| {
        set.map(|set| set.members(records.len())).transpose().map_err(|number| {
            RunError::in_option(
                name,
                format!(
                    "There is no record {number}: the input has {}.",
                    counted(records.len(), "record")
                ),
            )
        })
    };
    let (targets, background) =
        (members("target-records", targets)?, members("background-records", background)?);
    let has_two_inputs = input.has_background;
    let is_target = targets.unwrap_or_else(|| {
        let by_default = |(index, record): (usize, &Record)| match &background {
            Some(background) if background[index] => false,
            _ if has_two_inputs => !record.is_background,
            _ => index == 0,
        };
        records.iter().enumerate().map(by_default).collect()
    });
    let is_background = background.unwrap_or_else(|| {
        records
            .iter()
            .zip(&is_target)
            .map(|(record, &is_target)| !is_target && (record.is_background || !has_two_inputs))
            .collect()
    });
    Ok(Roles { is_target, is_background })
}

impl Roles {
    pub(super) fn check(&self, input: &Input) -> Result<(), RunError> {
        let chosen = |flags: &[bool]| -> Vec<&Record> {
            input.records.iter().zip(flags).filter(|it| *it.1).map(|it| it.0).collect()
        };
        let (targets, background) = (chosen(&self.is_target), chosen(&self.is_background));
        if targets.is_empty() {
            return Err(RunError::in_input(
                "The set of targets is empty. Give or choose at least one target record.",
            ));
        }
        if background.is_empty() {
            return Err(RunError::in_input(
                "The background is empty. Give or choose at least one record that probes must \
                 miss.",
            ));
        }
        if let Some(name) = in_both(input, &targets, &background) {
            return Err(RunError::in_input(format!(
                "The record {name} is both a target and background, so no probe can exist. Take \
                 it out of one set."
            )));
        }
        Ok(())
    }
}

/// One record ticked twice, or the same name and letters given twice.
fn in_both<'a>(
    input: &Input,
    targets: &[&'a Record],
    background: &[&'a Record],
) -> Option<&'a str> {
    let given_name = |record: &'a Record| record.renamed_from.as_deref().unwrap_or(&record.name);
    let mut by_name: HashMap<&str, Vec<&Record>> = HashMap::new();
    targets.iter().for_each(|target| by_name.entry(given_name(target)).or_default().push(target));
    let letters = |record: &Record| input.text.codes(record.span.clone());
    let is_a_target = |record: &&'a Record| {
        by_name
            .get(given_name(record))
            .is_some_and(|named| named.iter().any(|target| letters(target).eq(letters(record))))
    };
    background.iter().copied().find(is_a_target).map(given_name)
}
