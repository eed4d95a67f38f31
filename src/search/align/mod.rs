//! Alignments with gaps, grown outward from a place where two stretches agree.

mod cigar;
mod wavefront;

pub(crate) use cigar::{Cigar, Op};
pub(crate) use wavefront::{Board, MATCH, Scoring, Wavefront};
