//! Chooses the quickest way to search, by counting on a sample what each would have to look at.

use super::board::{Board, facing_text};
use super::query::Query;
use super::scan;
use super::seeds::{self, Member, Shape};
use crate::index::{Method, Unrolled};
use crate::sequence::is_solid;

/// About how many nanoseconds one position of a pass takes, one look of the scan, and one match.
const COSTS: [f64; 3] = [20.0, 15.0, 50.0];
/// A search that would take longer is refused. What is then offered takes a tenth of it.
const MOST_SECONDS: f64 = 300.0;
const SAMPLE_SIZE: usize = 50_000;

#[derive(Clone, Copy)]
pub(super) enum Plan {
    Scan,
    Seeds { exact_parts: u32 },
}

/// A plan for each orientation, or else a minimum length that would have one.
pub(super) fn choose(unrolled: &Unrolled, query: &Query) -> Result<Vec<Plan>, u32> {
    let texts: Vec<_> =
        query.orientations.iter().map(|&it| facing_text(&unrolled.text, it)).collect();
    let cheapest = |query: &Query| {
        let boards = query
            .orientations
            .iter()
            .zip(&texts)
            .map(|(&it, text)| Board::new(unrolled, text, query, it));
        let (plans, seconds): (Vec<Plan>, Vec<f64>) = boards.map(|board| cheapest(&board)).unzip();
        (plans, seconds.iter().sum::<f64>())
    };
    let (plans, seconds) = cheapest(query);
    if seconds <= MOST_SECONDS {
        return Ok(plans);
    }
    // The passes alone are the price of the input's size, which no setting lowers.
    let floor = texts.iter().map(|text| text.len() as f64).sum::<f64>() * COSTS[0] / 1e9;
    let mut min_length = query.min_length;
    while (min_length as usize) < unrolled.text.len() {
        min_length = (min_length + min_length / 5 + 1).next_multiple_of(5);
        if cheapest(&Query { min_length, method: Method::Auto, ..query.clone() }).1
            <= floor + MOST_SECONDS / 10.0
        {
            break;
        }
    }
    Err(min_length)
}

/// With its seconds. The two other methods force the plainest and the most selective plan.
fn cheapest(board: &Board) -> (Plan, f64) {
    let query = board.query;
    let scan = query.gap.max.map(|_| Plan::Scan);
    let part_counts = (1..=3).filter(|parts| query.mismatches + parts <= query.min_length);
    let mut plans: Vec<Plan> = scan
        .into_iter()
        .chain(part_counts.map(|exact_parts| Plan::Seeds { exact_parts }))
        .collect();
    match query.method {
        Method::Paper => plans.truncate(1),
        Method::Fast => drop(plans.drain(..plans.len() - 1)),
        Method::Auto => {}
    }
    let positions = board.own_letters().map(|own| own.len()).sum::<usize>();
    let mut best = (plans[0], f64::INFINITY);
    for plan in plans {
        let nanoseconds = match plan {
            Plan::Scan => scan::looks(board) * COSTS[1],
            Plan::Seeds { exact_parts } => {
                let shapes = seeds::shapes(query, exact_parts);
                let passes = shapes.len() as f64 * positions as f64 * COSTS[0];
                if passes / 1e9 >= best.1 {
                    continue;
                }
                passes
                    + shapes.len() as f64
                        * matches(board, &shapes[shapes.len() / 2], positions)
                        * COSTS[2]
            }
        };
        if nanoseconds / 1e9 < best.1 {
            best = (plan, nanoseconds / 1e9);
        }
    }
    best
}

/// About how many pairs of positions a shape brings together.
fn matches(board: &Board, shape: &Shape, positions: usize) -> f64 {
    let stride = (positions / SAMPLE_SIZE + 1).max(4.min(positions / 500 + 1));
    let mut state = 1u64;
    let mut sample: Vec<u64> = Vec::new();
    // The stride goes on from record to record, so that short ones are sampled like long ones.
    let mut skipped = 0;
    for own in board.own_letters() {
        while skipped < own.len() {
            let position = own.start + skipped;
            let letters = shape
                .offsets
                .iter()
                .flat_map(|it| board.text.padded((position + it) as isize, shape.part));
            let hash = { letters }.try_fold(0u64, |hash, code| {
                is_solid(code).then(|| {
                    (hash ^ u64::from(code)).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(23)
                })
            });
            sample.extend(hash.map(|hash| hash << 32 | position as u64));
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            skipped += 1 + (state >> 33) as usize % (2 * stride - 1);
        }
        skipped -= own.len();
    }
    sample.sort_unstable();
    let mut count = 0.0;
    for group in sample.chunk_by(|a, b| a >> 32 == b >> 32).filter(|group| group.len() > 1) {
        let mut members: Vec<Member> =
            group.iter().map(|&it| Member::new(board, shape, it as u32)).collect();
        seeds::pair_up(&mut members, board.orientation, &mut |a, b| {
            count += a.len() as f64 * b.len() as f64
        });
    }
    count * (stride as f64).powi(2)
}
