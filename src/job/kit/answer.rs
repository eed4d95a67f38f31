//! What a search hands back.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::search::{Cut, Listed};
use crate::sequence::Input;
use crate::shape::{Cell, Region, Sheet};

/// Made one at a time, while they are written.
pub(crate) type Rows<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

/// A search's own rows, in each of the shapes that the rest of the program knows.
pub(crate) trait Findings: Send + Sync + RefUnwindSafe {
    fn row_count(&self) -> usize;

    fn columns(&self) -> &'static [&'static str];

    /// For TSV and JSON.
    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>>;

    /// For BED, BEDPE, GFF3 and FASTA.
    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region>;

    /// For the page.
    fn sheet(&self, input: &Input) -> Sheet;
}

/// Printing each search's own rows would link the code for floats into the workers.
impl fmt::Debug for dyn Findings {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} rows", self.row_count())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Answer {
    pub(crate) findings: Arc<dyn Findings>,
    pub(crate) cut: Option<Cut>,
    /// The values that options turned out to have.
    pub(crate) settled: Vec<(&'static str, String)>,
    pub(crate) notes: Vec<String>,
    /// What to loosen, if nothing was found.
    pub(crate) advice: Option<String>,
    pub(crate) remedies: Vec<Remedy>,
}

/// A change of options that is known to give rows.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Remedy {
    pub(crate) title: String,
    /// An empty value clears its option.
    pub(crate) changes: Vec<(String, String)>,
}

impl Remedy {
    pub(crate) fn new(title: String) -> Self {
        Self { title, changes: Vec::new() }
    }

    pub(crate) fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.changes.push((name.into(), value.to_string()));
        self
    }
}

impl Answer {
    pub(crate) fn new<T, F: Findings + 'static>(
        listed: Listed<T>,
        wrap: impl FnOnce(Vec<T>) -> F,
    ) -> Self {
        Self {
            findings: Arc::new(wrap(listed.rows)),
            cut: listed.cut,
            settled: Vec::new(),
            notes: Vec::new(),
            advice: None,
            remedies: Vec::new(),
        }
    }

    pub(crate) fn settling(mut self, name: &'static str, value: impl ToString) -> Self {
        self.settled.push((name, value.to_string()));
        self
    }

    pub(crate) fn on_strands(self, has_both: bool) -> Self {
        self.settling("strand", if has_both { "both" } else { "forward" })
    }

    pub(crate) fn noting(mut self, note: Option<String>) -> Self {
        self.notes.extend(note);
        self
    }

    pub(crate) fn advising(self, advice: impl FnOnce() -> String) -> Self {
        Self { advice: (self.findings.row_count() == 0).then(advice), ..self }
    }
}
