//! Reads a request's options by name, with their defaults.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::error::RunError;
use super::gap_bound;
use super::option::{self, Kind, OptionSpec};
use crate::search::pairs::{GapBound, GapBounds};
use crate::sequence::Orientation;
use crate::sequence::wording::{grouped, shortened};

/// No length, gap or count can usefully exceed the longest input.
const LARGEST_NUMBER: u32 = 1_000_000_000;

#[derive(Clone, Copy)]
pub(crate) struct Fields<'a> {
    pub(crate) values: &'a BTreeMap<String, String>,
    /// The search's own.
    pub(crate) options: &'static [OptionSpec],
}

impl<'a> Fields<'a> {
    /// As typed: in a gap word or among parameters, a space is a letter.
    pub(crate) fn verbatim(self, name: &str) -> Option<&'a str> {
        self.values.get(name).map(String::as_str)
    }

    pub(crate) fn given(self, name: &str) -> Option<&'a str> {
        self.verbatim(name).map(str::trim).filter(|value| !value.is_empty())
    }

    pub(crate) fn text(self, name: &str) -> &'a str {
        self.given(name)
            .or(option::named(self.options, name).map(|option| option.default))
            .unwrap_or_default()
    }

    pub(crate) fn switch(self, name: &str) -> bool {
        self.text(name) == "true"
    }

    pub(crate) fn list(self, name: &str) -> impl Iterator<Item = &'a str> + Clone {
        self.text(name).split(',').map(str::trim)
    }

    pub(crate) fn number(self, name: &str, least: u32) -> Result<u32, RunError> {
        let text = self.text(name);
        let number = text.replace(',', "").parse::<u32>().ok();
        let number = number.filter(|&number| !text.contains(',') || grouped(number) == text);
        number.filter(|number| (least..=LARGEST_NUMBER).contains(number)).ok_or_else(|| {
            let wanted = format!("a whole number from {least} to {}", grouped(LARGEST_NUMBER));
            expected(name, &wanted, text)
        })
    }

    pub(crate) fn given_number(self, name: &str, least: u32) -> Result<Option<u32>, RunError> {
        self.given(name).map(|_| self.number(name, least)).transpose()
    }

    /// With or without its `%`.
    pub(crate) fn percentage(self, name: &str, least: u32) -> Result<f64, RunError> {
        let text = self.text(name);
        decimal(text.trim_end_matches('%'))
            .filter(|number| (f64::from(least)..=100.0).contains(number))
            .ok_or_else(|| expected(name, &format!("a percentage from {least} to 100"), text))
    }

    pub(crate) fn decimal(self, name: &str) -> Result<f64, RunError> {
        decimal(self.text(name)).ok_or_else(|| expected(name, "a number", self.text(name)))
    }

    /// Two options that bound a whole number of `noun`. An upper bound that is left out is open.
    pub(crate) fn bounds(
        self,
        [min, max]: [&str; 2],
        least: u32,
        noun: &str,
    ) -> Result<RangeInclusive<usize>, RunError> {
        let read = |name, open| {
            if self.text(name).is_empty() { Ok(open) } else { self.number(name, least) }
        };
        let bounds = read(min, least)? as usize..=read(max, LARGEST_NUMBER)? as usize;
        if bounds.is_empty() {
            let message = format!("The maximum {noun} is below the minimum {noun}.");
            return Err(RunError::in_option(
                if self.given(max).is_some() { max } else { min },
                message,
            ));
        }
        Ok(bounds)
    }

    pub(crate) fn gap_bounds(self) -> Result<GapBounds, RunError> {
        let bound = |name| {
            let parse = |text| {
                gap_bound::parse(text)
                    .ok_or_else(|| expected(name, "a number or a form like 10+2*len", text))
            };
            self.given(name).map(parse).transpose()
        };
        let gap = GapBounds { min: bound("min-gap")?, max: bound("max-gap")? };
        if gap
            .min
            .zip(gap.max)
            .is_some_and(|(min, max)| min.slope == max.slope && min.constant > max.constant)
        {
            return Err(RunError::in_option(
                "max-gap",
                "The maximum gap is below the minimum gap.",
            ));
        }
        Ok(gap)
    }

    pub(crate) fn orientations(self) -> Vec<Orientation> {
        let is_listed = |it: &Orientation| self.list("orientation").any(|name| name == it.name());
        Orientation::ALL.into_iter().filter(is_listed).collect()
    }

    /// Whether both strands are asked for, if the request says.
    pub(crate) fn strands(self) -> Option<bool> {
        self.given("strand").map(|strand| strand == "both")
    }

    /// Refuses unknown options, and values that are not among an option's choices.
    pub(crate) fn check_kinds(self, search: &str) -> Result<(), RunError> {
        self.values.iter().try_for_each(|(name, value)| self.check_kind(search, name, value))
    }

    fn check_kind(self, search: &str, name: &str, value: &str) -> Result<(), RunError> {
        let Some(option) = option::named(self.options, name) else {
            let message = format!("The {search} search has no option {name}.");
            return Err(RunError::in_option(name, message));
        };
        let (allowed, wanted) = match option.kind {
            Kind::Value(_) => return Ok(()),
            Kind::Switch => (&["true", "false"][..], "one"),
            Kind::OneOf(allowed) => (allowed, "one"),
            Kind::SomeOf(allowed) => (allowed, "one or more"),
        };
        let is_allowed = match option.kind {
            Kind::SomeOf(_) => self.list(name).all(|item| allowed.contains(&item)),
            _ => allowed.contains(&value.trim()),
        };
        is_allowed
            .then_some(())
            .ok_or_else(|| expected(name, &format!("{wanted} of {}", allowed.join(", ")), value))
    }
}

fn decimal(text: &str) -> Option<f64> {
    let bound = gap_bound::parse(text).filter(|it| it.slope == 0)?;
    Some(bound.constant as f64 / GapBound::SCALE as f64)
}

pub(crate) fn expected(name: &str, wanted: &str, found: &str) -> RunError {
    RunError::in_option(name, format!("Expected {wanted}, but found “{}”.", shortened(found, 30)))
}
