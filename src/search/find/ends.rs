//! Every end of a pattern from one start, each with its fewest mismatches.

use std::collections::VecDeque;
use std::ops::Range;

use super::pattern::{Element, Pattern};
use crate::sequence::Text;

const TOO_MANY: i32 = i32::MAX / 2;

/// Keeps its buffers from one start to the next.
#[derive(Default)]
pub(super) struct Ends {
    /// The fewest mismatches for each end, from `first` on.
    fewest: Vec<i32>,
    first: usize,
    next: Vec<i32>,
    /// The ends that an element may start from, with ascending costs.
    queue: VecDeque<(usize, i32)>,
}

impl Ends {
    /// An occurrence starts where `room` does, and stays within it.
    pub(super) fn of(
        &mut self,
        pattern: &Pattern,
        text: &Text,
        room: Range<usize>,
        mismatches: usize,
    ) -> impl Iterator<Item = (usize, usize)> {
        self.fewest.clear();
        self.fewest.push(0);
        self.first = room.start;
        for element in &pattern.elements {
            if !self.fewest.is_empty() {
                self.add(element, text, room.end, mismatches as i32);
            }
        }
        (self.first..)
            .zip(&self.fewest)
            .filter(|it| *it.1 < TOO_MANY)
            .map(|(end, &count)| (end, count as usize))
    }

    /// A sliding minimum, so that a range costs no more than a letter for each end.
    fn add(&mut self, element: &Element, text: &Text, last_end: usize, allowed: i32) {
        let Self { fewest, first, next, queue } = self;
        next.clear();
        queue.clear();
        // The misses from `first` up to the end at hand, and up to the start that enters the queue.
        let (mut up_to_end, mut up_to_start) = (0, 0);
        let misses = |offset: usize| i32::from(!element.fit.takes(text.at(*first + offset)));
        for offset in 0..(fewest.len() + element.most).min(last_end - *first + 1) {
            up_to_end += if offset > 0 { misses(offset - 1) } else { 0 };
            let Some(start) = offset.checked_sub(element.least) else { continue };
            up_to_start += if start > 0 { misses(start - 1) } else { 0 };
            if let Some(cost) =
                fewest.get(start).filter(|&&it| it < TOO_MANY).map(|it| it - up_to_start)
            {
                while queue.back().is_some_and(|last| last.1 >= cost) {
                    queue.pop_back();
                }
                queue.push_back((start, cost));
            }
            if queue.front().is_some_and(|oldest| oldest.0 + element.most < offset) {
                queue.pop_front();
            }
            let count = queue.front().map(|best| best.1 + up_to_end).filter(|&it| it <= allowed);
            next.push(count.unwrap_or(TOO_MANY));
        }
        let dead = next.iter().take_while(|&&it| it == TOO_MANY).count();
        let end = next.iter().rposition(|&it| it < TOO_MANY).map_or(dead, |last| last + 1);
        fewest.clear();
        fewest.extend(&next[dead..end]);
        *first += element.least + dead;
    }
}
