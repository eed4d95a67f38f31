//! The answer to a request.

use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::request::Request;
use super::table;
use crate::search::fixed_gap::Family;
use crate::search::motifs::Motif;
use crate::search::pairs::Pair;
use crate::search::{Listed, Substring};
use crate::sequence::Input;
use crate::sequence::wording::counted;

/// The rows that a search found, with all that is needed to trust and to export them.
#[derive(Clone, Debug)]
pub struct Report {
    pub(crate) input: Arc<Input>,
    pub(crate) outcome: Outcome,
}

/// A report without its input, which the page has already.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Outcome {
    /// With every default and automatic choice filled in.
    pub(crate) request: Request,
    pub(crate) findings: Findings,
    pub(crate) is_cut: bool,
    pub(crate) notes: Vec<String>,
    /// What to loosen, if nothing was found.
    pub(crate) advice: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Findings {
    Pairs(Vec<Pair>),
    Vocabulary(Vec<Substring>),
    Families {
        gap: usize,
        rows: Vec<Family>,
    },
    /// The second root lies `gap` past the end of the first, in the other record.
    QuasiSquares {
        gap: usize,
        rows: Vec<Family>,
    },
    Motifs {
        gap: usize,
        rows: Vec<Motif>,
    },
    Probes {
        profile: Profile,
        rows: Vec<Substring>,
    },
    Common {
        profile: Profile,
        rows: Vec<Substring>,
    },
}

/// Lengths at each start of the reference.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Profile {
    pub(crate) reference: Range<usize>,
    /// The longest string that every target holds.
    pub(crate) shared: Vec<u32>,
    /// The longest string that is close to the background. Empty if there is no background.
    pub(crate) reach: Vec<u32>,
}

impl Findings {
    pub(crate) fn row_count(&self) -> usize {
        match self {
            Self::Pairs(rows) => rows.len(),
            Self::Vocabulary(rows) | Self::Probes { rows, .. } | Self::Common { rows, .. } => {
                rows.len()
            }
            Self::Families { rows, .. } | Self::QuasiSquares { rows, .. } => rows.len(),
            Self::Motifs { rows, .. } => rows.iter().map(|motif| motif.starts.len()).sum(),
        }
    }
}

impl Outcome {
    pub(super) fn new<T>(
        request: &Request,
        listed: Listed<T>,
        wrap: impl FnOnce(Vec<T>) -> Findings,
    ) -> Self {
        let defaults =
            request.search().options().filter(|option| request.get(option.name).is_none());
        let request = defaults
            .fold(request.clone(), |request, option| request.with(option.name, option.default));
        Self {
            request,
            findings: wrap(listed.rows),
            is_cut: listed.is_cut,
            notes: Vec::new(),
            advice: None,
        }
    }

    /// Records the value that an option turned out to have.
    pub(super) fn settling(self, name: &str, value: impl ToString) -> Self {
        Self { request: self.request.with(name, value), ..self }
    }

    pub(super) fn noting(mut self, note: Option<String>) -> Self {
        self.notes.extend(note);
        self
    }

    pub(super) fn advising(self, advice: impl FnOnce() -> String) -> Self {
        Self { advice: (self.findings.row_count() == 0).then(advice), ..self }
    }

    pub(crate) fn cut_note(&self) -> Option<String> {
        let rows = self.findings.row_count();
        let way_out = if self
            .request
            .get("limit")
            .is_some_and(|limit| limit.replace(',', "").trim().parse() == Ok(rows))
            || matches!(self.findings, Findings::Motifs { .. })
        {
            "Raise the row limit, or narrow the search"
        } else {
            "They hold the limit of 50 million letters, so narrow the search"
        };
        self.is_cut.then(|| {
            format!("The list is cut at {}; there are more. {way_out}.", counted(rows, "row"))
        })
    }

    pub(crate) fn all_notes(&self) -> impl Iterator<Item = String> {
        self.notes.iter().cloned().chain(self.advice.clone()).chain(self.cut_note())
    }
}

impl Report {
    /// The names of the columns of [`rows`](Self::rows).
    pub fn columns(&self) -> &'static [&'static str] {
        table::columns(&self.outcome.findings)
    }

    /// Each row's cells, in the order of the TSV export but with nothing escaped.
    pub fn rows(&self) -> impl Iterator<Item = Vec<String>> {
        table::rows(&self.input, &self.outcome.findings)
            .map(|row| row.iter().map(ToString::to_string).collect())
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.outcome.findings.row_count()
    }

    /// Whether a limit was reached, so that more rows exist.
    pub fn is_cut(&self) -> bool {
        self.outcome.is_cut
    }

    /// What was dropped, guessed, chosen or cut, in reading and in searching.
    pub fn notes(&self) -> Vec<String> {
        self.input.notes.iter().cloned().chain(self.outcome.all_notes()).collect()
    }

    /// The request, with every default and automatic choice filled in.
    pub fn request(&self) -> &Request {
        &self.outcome.request
    }
}
