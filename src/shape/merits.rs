//! What a designer judges a probe by.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Merits {
    /// Its row in the files, from 0. They list probes by length, and the page by merit.
    pub(crate) line: u32,
    /// Counted from 1, the best first.
    pub(crate) site: u32,
    pub(crate) site_size: u32,
    /// Of its site.
    pub(crate) is_best: bool,
    /// How many targets hold it, and how many there are.
    pub(crate) targets: [u32; 2],
    /// The names of those that do not.
    pub(crate) misses: String,
    /// From the background. If it is not exact, it is the least.
    pub(crate) distance: u32,
    pub(crate) is_distance_exact: bool,
    pub(crate) warnings: String,
}
