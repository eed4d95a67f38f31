//! Options that the program chooses, for a search that it runs on its own account.

use std::collections::BTreeMap;

use super::error::RunError;
use super::fields::Fields;
use super::question::Question;

pub(crate) struct Settings(pub(crate) BTreeMap<String, String>);

impl Settings {
    pub(crate) fn new() -> Self {
        Self(BTreeMap::new())
    }

    pub(crate) fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.0.insert(name.into(), value.to_string());
        self
    }

    pub(crate) fn read<Q: Question>(&self) -> Result<Q, RunError> {
        Q::read(Fields { values: &self.0, options: Q::ABOUT.options })
    }
}
