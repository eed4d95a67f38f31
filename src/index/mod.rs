//! What the searches share: the suffix tree as a suffix array with LCP values, the walks over it,
//! and the filter that keeps most of a genome out of it.

mod bit_tree;
mod counting_sort;
mod excerpt;
mod extension;
mod matching_statistics;
mod minimizers;
mod parameterized;
mod range_min;
mod recurrence;
mod seeds;
mod suffix_array;
mod suffix_tree;
mod unrolled;
pub(crate) mod walk;

pub(crate) use bit_tree::BitTree;
pub(crate) use counting_sort::sorted_by_key;
pub(crate) use excerpt::{Corpus, Excerpt, Method};
pub(crate) use extension::Extensions;
pub(crate) use matching_statistics::MatchingIndex;
pub(crate) use parameterized::Parameters;
pub(crate) use range_min::RangeMin;
pub(crate) use recurrence::Cover;
pub(crate) use seeds::for_each_batch;
pub(crate) use suffix_array::suffix_array;
pub(crate) use suffix_tree::SuffixTree;
pub(crate) use unrolled::{Lap, Unrolled};
