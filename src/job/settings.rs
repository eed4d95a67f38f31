//! A request whose options have been read and checked, as far as that needs no input.

use super::error::RunError;
use super::options::Kind;
use super::request::{Request, Search};
use super::{fixed_gap, motifs, pairs, probes};
use crate::index::Method;
use crate::sequence::Alphabet;
use crate::sequence::wording::{grouped, shortened};

/// No length, gap or count can usefully exceed the longest input.
const LARGEST_NUMBER: u32 = 1_000_000_000;

pub(crate) struct Settings {
    pub(crate) alphabet: Option<Alphabet>,
    pub(crate) limit: usize,
    pub(crate) method: Method,
    pub(crate) task: Task,
}

pub(crate) enum Task {
    Pairs(pairs::Options),
    FixedGap(fixed_gap::Options),
    QuasiSquares { min_length: Option<u32> },
    Motifs(motifs::Options),
    Probes(probes::Options),
    Common(probes::Listing),
}

impl Settings {
    pub(crate) fn read(request: &Request) -> Result<Self, RunError> {
        let fields = Fields(request);
        request.options().try_for_each(|(name, value)| fields.check_kind(name, value))?;
        let task = match request.search() {
            Search::Pairs => Task::Pairs(pairs::Options::read(fields)?),
            Search::FixedGap => Task::FixedGap(fixed_gap::Options::read(fields)?),
            Search::QuasiSquares => {
                Task::QuasiSquares { min_length: fields.given_number("min-length", 1)? }
            }
            Search::DontCare => Task::Motifs(motifs::Options::read_dont_care(fields)?),
            Search::Block => Task::Motifs(motifs::Options::read_block(fields)?),
            Search::Probes => Task::Probes(probes::Options::read(fields)?),
            Search::Common => Task::Common(probes::Listing::read(fields)),
        };
        let method = match fields.text("method") {
            "paper" => Method::Paper,
            "fast" => Method::Fast,
            _ => Method::Auto,
        };
        let (alphabet, limit) =
            (Alphabet::from_name(fields.text("alphabet")), fields.number("limit", 1)?);
        Ok(Self { alphabet, limit: limit as usize, method, task })
    }
}

/// Reads a request's options by name, with their defaults.
#[derive(Clone, Copy)]
pub(super) struct Fields<'a>(&'a Request);

impl<'a> Fields<'a> {
    /// As typed: in a gap word or among parameters, a space is a letter.
    pub(super) fn verbatim(self, name: &str) -> Option<&'a str> {
        self.0.get(name)
    }

    pub(super) fn given(self, name: &str) -> Option<&'a str> {
        self.0.get(name).map(str::trim).filter(|value| !value.is_empty())
    }

    pub(super) fn text(self, name: &str) -> &'a str {
        self.given(name)
            .or(self.0.search().option(name).map(|option| option.default))
            .unwrap_or_default()
    }

    pub(super) fn switch(self, name: &str) -> bool {
        self.text(name) == "true"
    }

    pub(super) fn list(self, name: &str) -> impl Iterator<Item = &'a str> + Clone {
        self.text(name).split(',').map(str::trim)
    }

    pub(super) fn number(self, name: &str, least: u32) -> Result<u32, RunError> {
        let text = self.text(name);
        let number = text.replace(',', "").parse::<u32>().ok();
        let number = number.filter(|&number| !text.contains(',') || grouped(number) == text);
        number.filter(|number| (least..=LARGEST_NUMBER).contains(number)).ok_or_else(|| {
            let wanted = format!("a whole number from {least} to {}", grouped(LARGEST_NUMBER));
            expected(name, &wanted, text)
        })
    }

    pub(super) fn given_number(self, name: &str, least: u32) -> Result<Option<u32>, RunError> {
        self.given(name).map(|_| self.number(name, least)).transpose()
    }

    fn check_kind(self, name: &str, value: &str) -> Result<(), RunError> {
        let search = self.0.search();
        let Some(option) = search.option(name) else {
            return Err(RunError::in_option(
                name,
                format!("The {} search has no option {name}.", search.name()),
            ));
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

pub(super) fn expected(name: &str, wanted: &str, found: &str) -> RunError {
    RunError::in_option(name, format!("Expected {wanted}, but found “{}”.", shortened(found, 30)))
}
