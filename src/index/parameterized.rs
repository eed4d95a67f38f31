//! The p-suffix tree: suffixes in the order of their `prev` encodings (Baker 1996).
//!
//! `prev` replaces each parameter by the distance to its previous occurrence, or by 0 if it has
//! none. Two strings p-match exactly when their encodings are equal. A suffix's encoding differs
//! from the whole text's only at the first occurrence of each parameter, so one extension query
//! for each parameter compares two suffixes, and sorting takes O(n log n) for a fixed alphabet.

use std::cmp::Ordering;

use super::extension::Extensions;
use super::suffix_tree::SuffixTree;
use crate::sequence::{Code, Text, is_solid};

/// So many suffixes with one head mean a periodic text.
const MANY_TIES: usize = 256;

/// The letters that may be renamed.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Parameters {
    /// By code.
    is_parameter: Vec<bool>,
}

impl Parameters {
    /// `code_count` is the size of the alphabet.
    pub(crate) fn new(code_count: usize, is_named: impl Fn(Code) -> bool) -> Self {
        Self {
            is_parameter: (0..code_count as Code)
                .map(|code| is_solid(code) && is_named(code))
                .collect(),
        }
    }

    pub(crate) fn all(&self) -> Self {
        Self::new(self.is_parameter.len(), |_| true)
    }

    pub(crate) fn is_empty(&self) -> bool {
        !self.is_parameter.contains(&true)
    }

    /// The code that stands for distance 0. Distance `d` is `zero() + d`, and constants are below.
    pub(crate) fn zero(&self) -> Code {
        self.is_parameter.len() as Code
    }

    /// The `prev` encoding, with distances beyond `horizon` written as 0.
    pub(crate) fn prev(&self, codes: impl Iterator<Item = Code>, horizon: u32) -> Text {
        let mut last_seen = vec![None; self.is_parameter.len()];
        let encode = |(code, position): (Code, u32)| {
            if !self.is_parameter[code as usize] {
                return code;
            }
            let distance = last_seen[code as usize].replace(position).map(|last| position - last);
            self.zero() + distance.filter(|&distance| distance <= horizon).unwrap_or(0)
        };
        codes.zip(0..).map(encode).collect()
    }

    /// The p-suffix tree of `text`, down to `max_depth`.
    pub(crate) fn tree(&self, text: &Text, max_depth: usize) -> SuffixTree {
        if self.is_empty() {
            return SuffixTree::new(text);
        }
        let encoded = self.prev(text.all(), u32::MAX);
        let order = Order {
            extensions: Extensions::new(&encoded, None),
            encoded: &encoded,
            zero: self.zero(),
            max_depth,
        };
        // A head of letters packed into one number settles most comparisons without a cache miss.
        let bits = (order.zero + 16).ilog2() + 1;
        let head_length = (64 / bits as usize).min(max_depth);
        let head = |start: usize| {
            let letters = (0..head_length).map(|offset| order.letter(start, offset));
            let solid = letters.take_while(|&code| is_solid(code)).chain(std::iter::repeat(0));
            solid.take(head_length).fold(0u64, |head, code| head << bits | u64::from(code))
        };
        let mut suffixes: Vec<(u64, u32)> =
            (0..text.len()).map(|start| (head(start), start as u32)).collect();
        suffixes.sort_unstable();
        for tied in suffixes.chunk_by_mut(|a, b| a.0 == b.0) {
            // Past the first occurrence of each parameter, the order is that of the whole text's
            // encoding. Sorting by that first leaves long runs, which a stable sort makes use of.
            if tied.len() > MANY_TIES {
                let rest = |start: u32| (start as usize + head_length).min(text.len() - 1);
                tied.iter_mut().for_each(|it| it.0 = order.extensions.rank(rest(it.1)).into());
                tied.sort_unstable();
            }
            tied.sort_by(|a, b| order.compare(a.1, b.1).0);
        }
        let leaves: Vec<u32> = suffixes.into_iter().map(|it| it.1).collect();
        let inner = leaves.windows(2).map(|pair| order.compare(pair[0], pair[1]).1);
        let lcp = [0].into_iter().chain(inner).chain([0]).collect();
        SuffixTree { leaves, lcp }
    }
}

struct Order<'a> {
    encoded: &'a Text,
    extensions: Extensions<'a>,
    zero: Code,
    max_depth: usize,
}

impl Order<'_> {
    /// A letter of the encoding of one suffix. All that match nothing are one, and sort first.
    #[inline]
    fn letter(&self, start: usize, offset: usize) -> Code {
        match self.encoded.at(start + offset) {
            code if code > self.zero + offset as Code => self.zero,
            code if is_solid(code) => code,
            _ => 0,
        }
    }

    /// The paper's `compare`: which suffix comes first, and how many letters p-match.
    fn compare(&self, a: u32, b: u32) -> (Ordering, u32) {
        let (a, b) = (a as usize, b as usize);
        let mut shared = 0;
        while a != b && shared < self.max_depth {
            let (x, y) = (self.letter(a, shared), self.letter(b, shared));
            if x != y || x == 0 {
                return (x.cmp(&y), shared as u32);
            }
            shared += 1;
            shared += self.extensions.between(a + shared, b + shared);
        }
        (Ordering::Equal, shared.min(self.max_depth) as u32)
    }
}
