//! One request, as the form, the URL fragment and the flags all spell it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::kit::{Fields, RunError};
use super::list::Search;

/// A search and its options. Options have the names of the command's flags, and are kept as typed
/// until the request is run.
///
/// ```
/// use refrain::{Request, Search};
///
/// let hairpins = Request::new(Search::Pairs).with("orientation", "inverted").with("max-gap", 12);
/// assert!(hairpins.validate().is_ok());
/// let wrong = hairpins.with("min-length", "many").validate().unwrap_err();
/// assert_eq!(wrong.option(), Some("min-length"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Request {
    search: Search,
    options: BTreeMap<String, String>,
}

impl Request {
    /// The search with every option at its default.
    pub fn new(search: Search) -> Self {
        Self { search, options: BTreeMap::new() }
    }

    /// Sets an option. A switch takes `true` or `false`, and an empty value restores the default.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        match value.to_string() {
            value if value.is_empty() => self.options.remove(name),
            value => self.options.insert(name.into(), value),
        };
        self
    }

    /// What this request looks for.
    pub fn search(&self) -> Search {
        self.search
    }

    /// The value that an option was set to.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.options.get(name).map(String::as_str)
    }

    /// Checks all that can be checked without an input.
    pub fn validate(&self) -> Result<(), RunError> {
        let fields = self.fields();
        fields.check_kinds(self.search.name())?;
        self.search.check(fields)?;
        fields.number("limit", 1).map(drop)
    }

    pub(crate) fn fields(&self) -> Fields<'_> {
        Fields { values: &self.options, options: self.search.about().options }
    }

    /// The options that were set, by name.
    pub(crate) fn options(&self) -> impl Iterator<Item = (&str, &str)> {
        self.options.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }
}
