//! One module for each paper, in that paper's terms, and one for each search that builds on them.
//! Positions are those of the input's text.

pub(crate) mod align;
pub(crate) mod crispr;
pub(crate) mod duplications;
pub(crate) mod dyads;
pub(crate) mod find;
pub(crate) mod fixed_gap;
mod longest;
pub(crate) mod mismatches;
pub(crate) mod motifs;
mod observer;
pub(crate) mod pairs;
pub(crate) mod probes;
pub(crate) mod tandem;

pub(crate) use longest::{Cut, Listed, MOST_LETTERS_LISTED, Substring};
pub(crate) use observer::{Observer, Stage, Unobserved, in_pieces};
