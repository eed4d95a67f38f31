//! The answer to a request.

use std::sync::Arc;

use super::kit::{Answer, Rows};
use super::request::Request;
use crate::search::Cut;
use crate::sequence::wording::counted;
use crate::sequence::{Input, Rings};
use crate::shape::{Cell, Region};

/// The rows that a search found, with all that is needed to trust and to export them.
#[derive(Clone, Debug)]
pub struct Report {
    pub(crate) input: Arc<Input>,
    pub(crate) rings: Rings,
    request: Request,
    pub(super) answer: Answer,
}

impl Report {
    pub(super) fn new(input: Arc<Input>, rings: Rings, request: &Request, answer: Answer) -> Self {
        let unset = request.search().options().filter(|it| request.get(it.name).is_none());
        let defaults = unset.map(|option| (option.name, option.default));
        let settled = answer.settled.iter().map(|(name, value)| (*name, value.as_str()));
        let request = defaults
            .chain(settled)
            .fold(request.clone(), |request, (name, value)| request.with(name, value));
        Self { input, rings, request, answer }
    }

    /// The names of the columns of [`rows`](Self::rows).
    pub fn columns(&self) -> &'static [&'static str] {
        self.answer.findings.columns()
    }

    /// Each row's cells, in the order of the TSV export but with nothing escaped.
    pub fn rows(&self) -> impl Iterator<Item = Vec<String>> {
        self.cells().map(|row| row.iter().map(ToString::to_string).collect())
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.answer.findings.row_count()
    }

    /// Whether a limit was reached, so that more rows exist.
    pub fn is_cut(&self) -> bool {
        self.answer.cut.is_some()
    }

    /// What was dropped, guessed, chosen or cut, in reading and in searching.
    pub fn notes(&self) -> Vec<String> {
        self.input.notes.iter().cloned().chain(self.search_notes()).collect()
    }

    /// The request, with every default and automatic choice filled in.
    pub fn request(&self) -> &Request {
        &self.request
    }

    pub(crate) fn cells(&self) -> Rows<'_, Vec<Cell<'_>>> {
        self.answer.findings.cells(&self.input)
    }

    /// Named as in `pair12`, by the number of their row or motif.
    pub(crate) fn regions(&self) -> impl Iterator<Item = Region> {
        let numbered = self.answer.findings.regions(&self.input).zip(1..);
        numbered
            .map(|(region, number)| Region { name: format!("{}{number}", region.name), ..region })
    }

    pub(crate) fn search_notes(&self) -> impl Iterator<Item = String> {
        let remedies = self.answer.remedies.iter().map(|remedy| {
            let flag = |(name, value): &(String, String)| match value.as_str() {
                "" => self.request.get(name).map(|_| format!("no --{name}")),
                _ => Some(format!("--{name} {value}")),
            };
            format!(
                "{}: {}",
                remedy.title,
                remedy.changes.iter().filter_map(flag).collect::<Vec<_>>().join(" ")
            )
        });
        self.answer.notes.iter().cloned().chain(self.verdict()).chain(remedies)
    }

    /// Why there are no rows, or no more of them.
    pub(super) fn verdict(&self) -> Option<String> {
        let Some(cut) = self.answer.cut else { return self.answer.advice.clone() };
        let way_out = match cut {
            Cut::Rows => "Raise the row limit, or narrow the search",
            Cut::RowsAmidTies => {
                "Over a million have the last length, and those listed are among the first met: \
                 their places are no fair sample. Narrow the search"
            }
            Cut::Letters => "They hold the limit of 50 million letters, so narrow the search",
        };
        let rows = counted(self.row_count(), "row");
        Some(format!("The list is cut at {rows}; there are more. {way_out}."))
    }
}
