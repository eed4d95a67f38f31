//! Matching statistics of a reference against other strings, from an index of the reference alone
//! (Maaß 2003, Section 4.1).
//!
//! The paper runs the other string down the reference's suffix tree, and leaves a high water mark
//! on each edge. Here the string is read from right to left, so that a step is a backward search
//! in the suffix array, and a failed step moves to the parent node.

use std::ops::Range;

use super::suffix_tree::SuffixTree;
use crate::sequence::{BOUNDARY, Code, Text, is_solid};

pub(crate) struct MatchingIndex {
    tree: SuffixTree,
    /// The letter before each leaf's suffix.
    preceding: Text,
    code_count: usize,
    /// For every `stride`-th rank and each code, the rank that a backward step leads to.
    steps: Vec<u32>,
    stride: usize,
    /// For each LCP value, the nearest smaller one on its left and on its right.
    enclosing: Vec<(u32, u32)>,
}

impl MatchingIndex {
    /// Positions count from 1.
    pub(crate) fn of_record(codes: &[Code]) -> Self {
        let mut reference = Text::opened(codes.len());
        reference.push_record(codes.iter().copied());
        Self::new(&reference)
    }

    fn new(reference: &Text) -> Self {
        let tree = SuffixTree::new(reference);
        let before =
            |&start: &u32| start.checked_sub(1).map_or(BOUNDARY, |it| reference.at(it as usize));
        let preceding: Text = tree.leaves.iter().map(before).collect();
        let code_count = reference.all().max().unwrap_or(0) as usize + 1;
        let stride = code_count.next_power_of_two();

        let mut next = vec![0u32; code_count + 1];
        reference.all().for_each(|code| next[code as usize + 1] += 1);
        (1..next.len()).for_each(|code| next[code] += next[code - 1]);
        let mut steps = Vec::new();
        for block in (0..=tree.len()).step_by(stride) {
            steps.extend(&next[..code_count]);
            preceding
                .codes(block..tree.len().min(block + stride))
                .for_each(|it| next[it as usize] += 1);
        }
        let enclosing = nearest_smaller(&tree.lcp);
        Self { tree, preceding, code_count, steps, stride, enclosing }
    }

    /// For each position of the reference, the length of the longest string that starts there and
    /// occurs in `other`, which is given from right to left. O(|other| + |reference|).
    pub(crate) fn statistics(&self, other_backward: impl Iterator<Item = Code>) -> Vec<u32> {
        let root = 0..self.tree.len();
        let mut marks = vec![0u32; self.tree.len()];
        let (mut node, mut length) = (root.clone(), 0);
        for code in other_backward {
            if !is_solid(code) || code as usize >= self.code_count {
                (node, length) = (root.clone(), 0);
                continue;
            }
            loop {
                let longer = self.step(code, node.start)..self.step(code, node.end);
                if !longer.is_empty() {
                    (node, length) = (longer, length + 1);
                    marks[node.start] = marks[node.start].max(length);
                    break;
                }
                if length == 0 {
                    break;
                }
                (node, length) = self.parent(node);
            }
        }
        self.tree.spread(marks, self.tree.len())
    }

    #[inline]
    fn step(&self, code: Code, rank: usize) -> usize {
        let block = rank / self.stride;
        let since = self.preceding.count(code, block * self.stride..rank);
        self.steps[block * self.code_count + code as usize] as usize + since
    }

    fn parent(&self, node: Range<usize>) -> (Range<usize>, u32) {
        let lcp = &self.tree.lcp;
        let edge = if lcp[node.start] >= lcp[node.end] { node.start } else { node.end };
        let (start, end) = self.enclosing[edge];
        (start as usize..end as usize, lcp[edge])
    }
}

/// Where there is no smaller value, that end of the array stands in.
fn nearest_smaller(values: &[u32]) -> Vec<(u32, u32)> {
    let last = values.len() - 1;
    let mut nearest = vec![(0, last as u32); values.len()];
    for index in 1..=last {
        let mut left = index - 1;
        while left > 0 && values[left] >= values[index] {
            left = nearest[left].0 as usize;
        }
        nearest[index].0 = left as u32;
    }
    for index in (0..last).rev() {
        let mut right = index + 1;
        while right < last && values[right] >= values[index] {
            right = nearest[right].1 as usize;
        }
        nearest[index].1 = right as u32;
    }
    nearest
}
