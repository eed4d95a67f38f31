//! Why a request cannot be run.

use serde::{Deserialize, Serialize};

/// A request that is wrong in itself, or does not suit the input. It displays as a message for the
/// user.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct RunError {
    option: Option<String>,
    message: String,
}

impl RunError {
    pub(crate) fn in_option(name: &str, message: impl Into<String>) -> Self {
        Self { option: Some(name.into()), message: message.into() }
    }

    pub(crate) fn in_input(message: impl Into<String>) -> Self {
        Self { option: None, message: message.into() }
    }

    /// For a request that an option of another one made.
    pub(crate) fn within(self, name: &str) -> Self {
        let own = self.option.map_or(String::new(), |option| format!("{option}: "));
        Self::in_option(name, format!("{own}{}", self.message))
    }

    /// The name of the option to change, if one is at fault.
    pub fn option(&self) -> Option<&str> {
        self.option.as_deref()
    }
}
