//! Extends an alignment for as long as that pays (Zhang, Schwartz, Wagner and Miller 2000).
//!
//! Each round allows one more error, and pushes every diagonal as far as its letters match. A
//! diagonal that has fallen far below the best score is dropped, so the work goes with the errors
//! and not with the length. The alignment ends at the best score.

use super::cigar::{Cigar, Op};

/// What a match earns.
pub(crate) const MATCH: i64 = 2;
/// Past this many cells, the alignment so far is settled and the rounds start afresh.
const MOST_CELLS: usize = 1 << 22;
const DROPPED: i32 = i32::MIN / 2;

/// Two sides, each counted from where the extension starts.
pub(crate) trait Board {
    /// How many letters match from these two on.
    fn slide(&self, first: usize, second: usize) -> usize;
    /// Whether so many letters exist, given that one less of each does.
    fn has(&self, first: usize, second: usize) -> bool;
}

#[derive(Clone, Copy)]
pub(crate) struct Scoring {
    /// What a substitution, an insertion or a deletion costs.
    pub(crate) penalty: i64,
    /// How far the score may fall below its best: the first, and up to the last once it is high.
    pub(crate) patience: [i64; 2],
    /// How much score earns one more of patience.
    pub(crate) price_of_patience: i64,
}

/// Keeps its buffers from one call to the next.
#[derive(Default)]
pub(crate) struct Wavefront {
    /// Round by round and diagonal by diagonal, how many letters of the first side are aligned.
    cells: Vec<i32>,
    rounds: Vec<Round>,
    /// The cells of all calls so far.
    pub(crate) work: u64,
}

/// On diagonal d, letter i of the first side faces letter i + d of the second.
#[derive(Clone, Copy)]
struct Round {
    /// The index that diagonal 0 has or would have among the cells.
    zero: isize,
    lowest: isize,
    highest: isize,
}

impl Wavefront {
    /// `earned` is the score of what is aligned already.
    pub(crate) fn extend(
        &mut self,
        board: &impl Board,
        scoring: Scoring,
        mut earned: i64,
    ) -> Cigar {
        let (mut cigar, mut origin) = (Cigar::default(), [0, 0]);
        loop {
            let board = Moved { board, origin };
            let (round, diagonal, score) = self.run(&board, scoring, earned);
            let part = self.trace(&board, round, diagonal);
            cigar.append(&part);
            self.work += self.cells.len() as u64;
            if self.cells.len() < MOST_CELLS || round == 0 {
                return cigar;
            }
            (origin, earned) = (cigar.lengths(), earned + score);
        }
    }

    /// The round, diagonal and score of the best cell.
    fn run(&mut self, board: &impl Board, scoring: Scoring, earned: i64) -> (usize, isize, i64) {
        let start = board.slide(0, 0) as i32;
        let mut before = Round { zero: 0, lowest: 0, highest: 0 };
        self.cells.clear();
        self.cells.push(start);
        self.rounds.clear();
        self.rounds.push(before);
        let mut best = (0, 0, MATCH * i64::from(start));
        while before.lowest <= before.highest && self.cells.len() < MOST_CELLS {
            let errors = self.rounds.len();
            let cost = (MATCH + scoring.penalty) * errors as i64;
            let least = best.2
                - (scoring.patience[0] + (earned + best.2) / scoring.price_of_patience)
                    .min(scoring.patience[1]);
            let zero = self.cells.len() as isize - (before.lowest - 1);
            let mut round = Round { zero, lowest: isize::MAX, highest: isize::MIN };
            for diagonal in before.lowest - 1..=before.highest + 1 {
                let mut cell = DROPPED;
                if let Some((_, from)) = self.way(board, before, diagonal) {
                    let end = from + board.slide(from, from.wrapping_add_signed(diagonal));
                    let score = MATCH * end as i64 + diagonal as i64 - cost;
                    if score >= least {
                        (cell, round.lowest, round.highest) =
                            (end as i32, round.lowest.min(diagonal), diagonal);
                    }
                    if score > best.2 {
                        best = (errors, diagonal, score);
                    }
                }
                self.cells.push(cell);
            }
            self.rounds.push(round);
            before = round;
        }
        best
    }

    #[inline(always)]
    fn cell(&self, round: Round, diagonal: isize) -> i32 {
        let is_alive = round.lowest <= diagonal && diagonal <= round.highest;
        if is_alive { self.cells[(round.zero + diagonal) as usize] } else { DROPPED }
    }

    /// The error that leads furthest on a diagonal, and how far.
    #[inline(always)]
    fn way(&self, board: &impl Board, before: Round, diagonal: isize) -> Option<(Op, usize)> {
        let mut way = (Op::Differs, self.cell(before, diagonal) + 1);
        for other in [
            (Op::OnlyFirst, self.cell(before, diagonal + 1) + 1),
            (Op::OnlySecond, self.cell(before, diagonal - 1)),
        ] {
            way = if other.1 > way.1 { other } else { way };
        }
        let from = usize::try_from(way.1).ok()?;
        board.has(from, from.wrapping_add_signed(diagonal)).then_some((way.0, from))
    }

    fn trace(&self, board: &impl Board, mut round: usize, mut diagonal: isize) -> Cigar {
        let mut cigar = Cigar::default();
        loop {
            let end = self.cell(self.rounds[round], diagonal) as usize;
            let way =
                round.checked_sub(1).and_then(|it| self.way(board, self.rounds[it], diagonal));
            cigar.push(Op::Same, end - way.map_or(0, |way| way.1));
            let Some((op, _)) = way else { return cigar.reversed() };
            cigar.push(op, 1);
            let [first, second] = op.takes();
            (round, diagonal) = (round - 1, diagonal + first as isize - second as isize);
        }
    }
}

struct Moved<'a, B> {
    board: &'a B,
    origin: [usize; 2],
}

impl<B: Board> Board for Moved<'_, B> {
    #[inline(always)]
    fn slide(&self, first: usize, second: usize) -> usize {
        self.board.slide(self.origin[0] + first, self.origin[1] + second)
    }

    #[inline(always)]
    fn has(&self, first: usize, second: usize) -> bool {
        self.board.has(self.origin[0] + first, self.origin[1] + second)
    }
}
