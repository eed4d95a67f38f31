//! Request to report: options, defaults, validation, limits, progress and notes.
//!
//! Each search has one module here, with its options, its columns, its words and its places. They
//! are made from [`kit`], and [`list`] names them all.

mod kit;
mod progress;

mod crispr;
mod tandem;

mod arrays;

mod common;
mod duplications;
mod dyads;
mod find;
mod fixed_gap;
pub(crate) mod motifs;
pub(crate) mod overview;
pub(crate) mod pairs;
pub(crate) mod probes;
mod quasi_squares;
mod strings;

mod list;

mod annotate;
mod lanes;
mod report;
mod request;
mod searcher;
mod topology;
mod track;

pub use kit::RunError;
pub(crate) use kit::{Places, Records, Remedy, oligo, option};
pub use list::Search;
pub(crate) use overview::Lane;
pub use progress::Progress;
pub(crate) use progress::Reporter;
pub use report::Report;
pub use request::Request;
pub use searcher::Searcher;
pub(crate) use track::Track;
