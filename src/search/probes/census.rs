//! Strings that only some of the targets hold.
//!
//! Algorithm 1 passes over the reference once for each target, which is too often where all targets
//! are the reference. One suffix tree of them all takes linear time: the targets that hold a string
//! are those with a leaf below it.

use std::collections::VecDeque;

use crate::index::SuffixTree;
use crate::sequence::{Orientation, Text};

pub(crate) struct Census {
    tree: SuffixTree,
    /// Where each record starts, and its target.
    owners: Vec<(u32, u32)>,
    target_count: usize,
    /// Of the text. What lies beyond is its reverse complement.
    forward_length: usize,
}

impl Census {
    /// `text` begins with the records of the reference, and `owners` has the target of each record.
    pub(crate) fn new(mut text: Text, owners: &[u32], has_both_strands: bool) -> Self {
        let target_count = owners.iter().max().map_or(0, |&last| last as usize + 1);
        let owners = text.records().map(|it| it.start as u32).zip(owners.iter().copied()).collect();
        let forward_length = text.len();
        if has_both_strands {
            text.image(Orientation::Inverted).all().for_each(|code| text.push(code));
        }
        Self { tree: SuffixTree::new(&text), owners, target_count, forward_length }
    }

    /// Where the letters of a leaf's first `length` are on the forward strand.
    #[inline]
    fn forward_start(&self, rank: usize, length: u32) -> usize {
        match self.tree.leaves[rank] as usize {
            start if start < self.forward_length => start,
            start => 2 * self.forward_length - start - length as usize,
        }
    }

    #[inline]
    fn owner(&self, rank: usize) -> usize {
        let start = self.forward_start(rank, 1) as u32;
        self.owners[self.owners.partition_point(|it| it.0 <= start).saturating_sub(1)].1 as usize
    }

    /// For each of the reference's `count` starts, the longest string that `needed` targets hold.
    /// `needed` is at least 2.
    pub(crate) fn shared_lengths(&self, needed: usize, count: usize) -> Vec<u32> {
        let lcp = &self.tree.lcp;
        let (mut marks, mut leaves_of) = (vec![0; self.tree.len()], vec![0u32; self.target_count]);
        // The narrowest window of leaves that has enough targets, and the ascending minima of its
        // LCP values.
        let (mut first, mut present, mut minima) = (0, 0, VecDeque::<usize>::new());
        for (last, mark) in marks.iter_mut().enumerate() {
            let entering = &mut leaves_of[self.owner(last)];
            present += usize::from(*entering == 0);
            *entering += 1;
            while minima.pop_back_if(|rank| lcp[*rank] >= lcp[last]).is_some() {}
            minima.push_back(last);
            loop {
                let leaving = &mut leaves_of[self.owner(first)];
                if *leaving == 1 && present <= needed {
                    break;
                }
                *leaving -= 1;
                present -= usize::from(*leaving == 0);
                first += 1;
            }
            while minima.pop_front_if(|rank| *rank <= first).is_some() {}
            if present >= needed {
                *mark = minima.front().map_or(0, |&rank| lcp[rank]);
            }
        }
        let mut lengths = self.tree.spread(marks, count + 1);
        lengths.remove(0);
        lengths
    }

    /// Calls `visit` for each different probe with its starts, those of its reverse complement
    /// included, and with the targets that hold it. `lengths` has each start's probe, or 0. No probe
    /// begins with another, so no leaf lies below two.
    pub(crate) fn for_each_probe(&self, lengths: &[u32], visit: &mut dyn FnMut(&[u32], &[u32])) {
        let length_at = |start: usize| lengths.get(start.wrapping_sub(1)).copied().unwrap_or(0);
        let (lcp, mut last_seen_at) = (&self.tree.lcp, vec![usize::MAX; self.target_count]);
        let (mut rank, mut starts, mut holders) = (0, Vec::new(), Vec::new());
        while rank < self.tree.len() {
            let length = length_at(self.tree.leaves[rank] as usize);
            let (mut first, mut end) = (rank, rank + 1);
            if length > 0 {
                while lcp[first] >= length {
                    first -= 1;
                }
                while lcp[end] >= length {
                    end += 1;
                }
                for leaf in first..end {
                    let (start, owner) = (self.forward_start(leaf, length), self.owner(leaf));
                    starts.extend((length_at(start) == length).then(|| start as u32 - 1));
                    let is_new = std::mem::replace(&mut last_seen_at[owner], rank) != rank;
                    holders.extend(is_new.then_some(owner as u32));
                }
                visit(&starts, &holders);
                starts.clear();
                holders.clear();
            }
            rank = end;
        }
    }
}
