//! Request to report: options, defaults, validation, limits, progress and notes.
//!
//! Each search has a module here that reads its options, runs it and words its notes.

mod automatic;
mod error;
mod fixed_gap;
mod gap_bound;
pub(crate) mod motifs;
pub(crate) mod oligo;
pub(crate) mod options;
mod pairs;
pub(crate) mod probes;
mod progress;
mod record_sets;
mod report;
mod request;
mod searcher;
mod settings;
pub(crate) mod table;

pub use error::RunError;
pub use progress::Progress;
pub(crate) use progress::Reporter;
pub(crate) use record_sets::RecordSet;
pub use report::Report;
pub(crate) use report::{Findings, Outcome, Profile};
pub use request::{Request, Search};
pub use searcher::Searcher;
pub(crate) use settings::Task;
