//! One module for each paper, in that paper's terms. Positions are those of the input's text.

pub(crate) mod fixed_gap;
mod longest;
pub(crate) mod motifs;
mod observer;
pub(crate) mod pairs;
pub(crate) mod probes;

pub(crate) use longest::{Cut, Listed, MOST_LETTERS_LISTED, Substring};
pub(crate) use observer::{Observer, Stage};
