//! Exact search for structured repeats and specific probes in DNA, protein and text.
//!
//! A [`Reader`] turns files into an [`Input`]. A [`Searcher`] runs a [`Request`] on it and returns a
//! [`Report`], which lists its rows or writes itself in a [`Format`].
//!
//! ```
//! use refrain::{Format, Reader, Request, Search, Searcher};
//!
//! let input = Reader::new().file("word", b"maximal").read()?;
//! let request = Request::new(Search::Pairs).with("min-length", 2).with("max-gap", "len");
//! let report = Searcher::new(input).run(&request)?;
//!
//! let mut bed = Vec::new();
//! report.write(Format::Bed, &mut bed)?;
//! assert_eq!(bed, b"sequence\t0\t2\tpair1.1\t0\t+\nsequence\t4\t6\tpair1.2\t0\t+\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Options have the names and values of the `refrain` command's flags; `refrain pairs --help` lists
//! those of one search.

// Each front uses its own part of the shared code. A build with both is checked for dead code.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

// Each module imports only from those above it.
mod bounds;
mod parallel;
mod sorting;

mod sequence;

mod index;

mod search;

mod shape;

mod job;

mod export;

#[cfg(feature = "browser")]
mod plot;

#[cfg(feature = "browser")]
mod lesson;

#[cfg(feature = "browser")]
#[doc(hidden)]
pub mod web;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

pub use export::Format;
pub use job::{Progress, Report, Request, RunError, Search, Searcher};
pub use sequence::{Alphabet, Input, ReadError, Reader, Record};

/// Makes a property test try the same cases on every run.
#[cfg(test)]
fn seeded() -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1999);
    proptest::test_runner::Config { rng_seed, failure_persistence: None, ..Default::default() }
}
