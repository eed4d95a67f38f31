//! The lossless filter.
//!
//! Cut a window into K + j parts, and at least j of them are exact. Their distances from the first
//! are a *shape*, and each shape is one pass: it groups the positions by the letters under it.
//!
//! ```text
//! K = 3, j = 2     ##xxx   #x#xx   #xx#x   #xxx#        four shapes, wherever they start
//! ```
//!
//! A match of a shape mostly recurs one place on. As for maximal pairs (Brodal et al. 1999), the
//! letters on the left are its *color*, and only positions of different colors are paired. So a run
//! of one letter costs no more than its length.
//!
//! A cluster is reported by the match that holds the first j exact parts of its first window. That
//! can be told from the surroundings alone, so the passes share nothing.

use super::board::Board;
use super::diagonal::{Diagonal, Surroundings};
use super::query::{NearPair, Query};
use crate::index::for_each_batch;
use crate::search::{Observer, Stage};
use crate::sequence::{Orientation, is_solid};

/// Longer parts rule out no more.
const LONGEST_PART: usize = 64;
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
/// Few enough positions for a bucket to be sorted within the cache.
const BUCKET_SIZE: usize = 8192;
/// The color that differs from every color, itself included.
const BLANK: u64 = 0;

/// Where each exact part starts, counted in letters from the first.
#[derive(Clone, PartialEq)]
pub(super) struct Shape {
    pub(super) part: usize,
    pub(super) offsets: Vec<usize>,
}

/// All shapes of `exact_parts` parts, the unbroken one first.
pub(super) fn shapes(query: &Query, exact_parts: u32) -> Vec<Shape> {
    let count = (query.mismatches + exact_parts) as usize;
    let part = LONGEST_PART.min(query.min_length as usize / count);
    let longer = |offsets: Vec<usize>| {
        let free = offsets[offsets.len() - 1] / part + 1..count;
        free.map(move |next| [&offsets[..], &[next * part]].concat())
    };
    let all = (1..exact_parts)
        .fold(vec![vec![0]], |shapes, _| shapes.into_iter().flat_map(longer).collect());
    all.into_iter().map(|offsets| Shape { part, offsets }).collect()
}

/// A position under a shape.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Member {
    is_in_image: bool,
    color: u64,
    position: u32,
}

impl Member {
    pub(super) fn new(board: &Board, shape: &Shape, position: u32) -> Self {
        let mut left =
            shape.offsets.iter().map(|offset| board.text.at(position as usize + offset - 1));
        let color =
            left.try_fold(0, |color, code| is_solid(code).then_some(color << 21 | u64::from(code)));
        Self {
            is_in_image: position as usize >= board.unrolled.text.len(),
            color: color.unwrap_or(BLANK),
            position,
        }
    }
}

/// Calls `visit` with each two lists whose members are all to be paired: first copies, and second.
/// For direct pairs, either may be the first.
pub(super) fn pair_up(
    members: &mut [Member],
    orientation: Orientation,
    visit: &mut impl FnMut(&[Member], &[Member]),
) {
    members.sort_unstable();
    let (seconds, firsts) = members.split_at(members.partition_point(|it| !it.is_in_image));
    let is_alike = |a: &Member, b: &Member| a.color == b.color && a.color != BLANK;
    let mut done = 0;
    for block in seconds.chunk_by(is_alike) {
        done += block.len();
        if orientation == Orientation::Direct {
            visit(block, &seconds[done..]);
        } else {
            let from = firsts.partition_point(|it| it.color < block[0].color);
            let to = from + firsts[from..].partition_point(|it| is_alike(it, &block[0]));
            visit(&firsts[..from], block);
            visit(&firsts[to..], block);
        }
    }
}

pub(super) fn report(
    board: &Board,
    exact_parts: u32,
    add: &mut dyn FnMut(NearPair),
    observer: &mut impl Observer,
) {
    let shapes = shapes(board.query, exact_parts);
    let mut parts = vec![0u32; board.text.len()];
    for_each_batch(board.text, shapes[0].part, Orientation::Direct, &mut |first_end, keys| {
        let slots = &mut parts[first_end - shapes[0].part..];
        slots.iter_mut().zip(keys).for_each(|(slot, key)| *slot = (key >> 32) as u32 | 1);
    });
    let mut reporter =
        Reporter { board, add, around: Surroundings::default(), spare: Surroundings::default() };
    let mut entries = Vec::new();
    for (index, shape) in shapes.iter().enumerate() {
        let ends = fill_buckets(board, &parts, shape, &mut entries);
        for (done, bounds) in ends.windows(2).enumerate() {
            let share = (index as f64 + done as f64 / ends.len() as f64) / shapes.len() as f64;
            observer.progress(Stage::Searching, share);
            reporter.report_bucket(shape, &mut entries[bounds[0]..bounds[1]]);
        }
    }
    reporter.report_meeting_arms();
    reporter.report_endless();
}

/// A position's bucket out of `count`, if its parts are solid, and its entry.
#[inline(always)]
fn keyed(
    parts: &[u32],
    offsets: [usize; 3],
    count: usize,
    position: usize,
) -> (Option<usize>, u64) {
    let a = u64::from(parts[position + offsets[0]]);
    let b = u64::from(parts[position + offsets[1]]);
    let c = u64::from(parts[position + offsets[2]]);
    let key = ((a << 32 | b).wrapping_mul(MULTIPLIER).rotate_left(29) ^ c).wrapping_mul(MULTIPLIER);
    let bucket = (((key >> 48) * count as u64) >> 16) as usize;
    ((a & b & c & 1 == 1).then_some(bucket), (key >> 16 << 32) | position as u64)
}

/// Sorts each position into a bucket, as its key above itself. Returns the buckets' bounds.
#[inline(never)]
fn fill_buckets(board: &Board, parts: &[u32], shape: &Shape, entries: &mut Vec<u64>) -> Vec<usize> {
    let count =
        (board.own_letters().map(|own| own.len()).sum::<usize>() / BUCKET_SIZE).clamp(1, 4096);
    let offsets: [usize; 3] =
        std::array::from_fn(|it| shape.offsets[it.min(shape.offsets.len() - 1)]);
    let starts = || {
        board
            .own_letters()
            .map(|own| own.start..own.end.min(parts.len().saturating_sub(offsets[2])))
    };
    let mut next = vec![0; count + 1];
    for own in starts() {
        for position in own {
            if let (Some(bucket), _) = keyed(parts, offsets, count, position) {
                next[bucket + 1] += 1;
            }
        }
    }
    (1..next.len()).for_each(|index| next[index] += next[index - 1]);
    let ends = next.clone();
    entries.resize(ends[count], 0);
    for own in starts() {
        for position in own {
            if let (Some(bucket), entry) = keyed(parts, offsets, count, position) {
                entries[next[bucket]] = entry;
                next[bucket] += 1;
            }
        }
    }
    ends
}

/// The entries of a bucket whose key may have a partner, sorted.
fn recurring<'a>(board: &Board, bucket: &'a mut [u64]) -> &'a [u64] {
    const WORDS: usize = 1024;
    let place = |entry: u64| ((entry >> 54) as usize % WORDS, 1u64 << (entry >> 48 & 63));
    // Direct partners are any two. Others are one in the text and one in the image, which follows.
    let (mut seen, mut seen_again) = ([0u64; WORDS], [0u64; WORDS]);
    let (is_direct, size) = (board.orientation == Orientation::Direct, board.unrolled.text.len());
    for &entry in bucket.iter() {
        let ((word, bit), is_in_text) = (place(entry), (entry as u32 as usize) < size);
        seen_again[word] |= seen[word] & if is_direct || !is_in_text { bit } else { 0 };
        seen[word] |= if is_in_text { bit } else { 0 };
    }
    let mut kept = 0;
    for index in 0..bucket.len() {
        let (word, bit) = place(bucket[index]);
        bucket[kept] = bucket[index];
        kept += usize::from(seen_again[word] & bit != 0);
    }
    let kept = &mut bucket[..kept];
    // Their letters lie all over the text. Read in one loop with no branch, they come from memory
    // many at a time, and are at hand when they are compared.
    let around = |&entry: &u64| {
        let position = entry as u32 as usize;
        board.text.at(position.saturating_sub(32))
            ^ board.text.at((position + 31).min(board.text.len() - 1))
    };
    std::hint::black_box(kept.iter().map(around).fold(0, |all, code| all ^ code));
    kept.sort_unstable();
    kept
}

struct Reporter<'a> {
    board: &'a Board<'a>,
    add: &'a mut dyn FnMut(NearPair),
    around: Surroundings,
    spare: Surroundings,
}

impl Reporter<'_> {
    /// A browser optimizes a function only between two calls of it, so a hot one must not be inlined
    /// into one that is called once.
    #[inline(never)]
    fn report_bucket(&mut self, shape: &Shape, bucket: &mut [u64]) {
        let (board, mut members) = (self.board, Vec::new());
        let recurring = recurring(board, bucket);
        for group in recurring.chunk_by(|a, b| a >> 32 == b >> 32).filter(|it| it.len() > 1) {
            members.clear();
            members.extend(group.iter().map(|&entry| Member::new(board, shape, entry as u32)));
            pair_up(&mut members, board.orientation, &mut |firsts, seconds| {
                for first in firsts {
                    seconds.iter().for_each(|second| {
                        self.try_match(shape, first.position as usize, second.position as usize)
                    });
                }
            });
        }
    }

    #[inline]
    fn try_match(&mut self, shape: &Shape, read_first: usize, second: usize) {
        let (first, second) = match self.board.orientation {
            Orientation::Direct => (read_first.min(second), read_first.max(second)),
            _ => (self.board.source(read_first), second),
        };
        let is_in_order = first < second || self.board.unrolled.has_rings();
        if is_in_order
            && self.board.may_lie_in_window(first, second)
            && let Some(diagonal) = Diagonal::through(self.board, first, second)
        {
            self.report_owned(shape, &diagonal);
        }
    }

    /// Reports the cluster whose first window has its first exact parts in this match.
    fn report_owned(&mut self, shape: &Shape, diagonal: &Diagonal) {
        let query = self.board.query;
        diagonal.look_around(0, &mut self.around);
        let mut previous = None;
        for start in self.around.intervals(query.min_length).map(|it| it.start) {
            let is_new = previous.replace(start) != Some(start);
            if is_new
                && !(diagonal.starts_at_meeting && start == diagonal.places.start)
                && is_witness(shape, start, &self.around, query.mismatches as usize)
                && diagonal.windows_at(start, &mut self.spare).is_some_and(|it| it.start == start)
                && let Some(row) =
                    diagonal.cluster_at(start, &mut self.spare).and_then(|it| diagonal.row(it))
            {
                (self.add)(row);
            }
        }
    }

    /// Where arms meet, the letters on the left of a match can be alike and yet be no part of it.
    fn report_meeting_arms(&mut self) {
        let board = self.board;
        for lap in board.unrolled.laps.iter().filter(|_| board.orientation.is_reversed()) {
            for (first, step) in lap.own.clone().flat_map(|first| [(first, 1), (first, 2)]) {
                let second = lap.home(first + step);
                if (lap.is_ring || first < second)
                    && board.may_lie_in_window(first, second)
                    && let Some(diagonal) =
                        Diagonal::through(board, first, second).filter(|it| it.places.start == 0)
                    && let Some(row) =
                        diagonal.cluster_at(0, &mut self.spare).and_then(|it| diagonal.row(it))
                {
                    (self.add)(row);
                }
            }
        }
    }

    /// A cluster that goes all the way round has no first window, but it passes the origin.
    fn report_endless(&mut self) {
        let board = self.board;
        let rings: Vec<_> =
            board.unrolled.laps.iter().filter(|lap| lap.is_ring).map(|lap| &lap.own).collect();
        for (index, ring) in rings.iter().enumerate() {
            for other in &rings[index..] {
                let count = if ring == other {
                    ring.len() / 2 + 1
                } else {
                    common_divisor(ring.len(), other.len())
                };
                for second in other.start..other.start + count {
                    if board.may_lie_in_window(ring.start, second)
                        && let Some(diagonal) = Diagonal::through(board, ring.start, second)
                        && let Some(union) = diagonal.cluster_at(0, &mut self.spare)
                        && let Some(row) =
                            diagonal.is_endless(&union).then(|| diagonal.row(union)).flatten()
                    {
                        (self.add)(row);
                    }
                }
            }
        }
    }
}

fn common_divisor(mut a: usize, mut b: usize) -> usize {
    while b > 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// Whether the first exact parts of the window at `start` have this shape, and the match at place 0
/// slides into them unbroken.
fn is_witness(shape: &Shape, start: i64, around: &Surroundings, mismatches: usize) -> bool {
    let is_exact = |from: i64, to: i64| {
        !around.left.iter().chain(&around.right).any(|it| (from..to).contains(it))
    };
    let part = shape.part as i64;
    let starts = (0..(mismatches + shape.offsets.len()) as i64).map(|index| start + index * part);
    let mut exact = starts.filter(|&from| is_exact(from, from + part)).peekable();
    let Some(&slide) = exact.peek().filter(|&&it| it >= 0) else { return false };
    shape
        .offsets
        .iter()
        .map(|&it| it as i64)
        .all(|offset| exact.next() == Some(slide + offset) && is_exact(offset, slide + offset))
}
