//! Long copies that differ by substitutions, insertions and deletions.
//!
//! The exact maximal pairs (Brodal et al. 1999) are the seeds, longest first. Each is
//! [extended](extend) both ways, across errors and across the seeds that continue it. A seed that
//! lies within both copies of a row belongs to that row, so a duplication is followed once, and a
//! tandem array is not listed for each multiple of its period. A copy without a seed is missed.

mod extend;
mod query;
mod seeds;

use self::extend::Extender;
pub(crate) use self::query::{Duplication, Query};
use self::seeds::Seeds;
pub(crate) use self::seeds::{at_home, mostly_holds};
use super::pairs::{self, GapBounds};
use super::{Listed, Observer, Stage};
use crate::index::{Corpus, Unrolled};
use crate::sequence::rings;
use crate::sorting::SortCompactly;

const MOST_SEEDS: usize = 2_000_000;
/// The cells of alignment and the seeds passed over: this many, and so many more for each letter.
const WORK: [u64; 2] = [300_000_000, 50];

pub(crate) struct Found {
    /// Longest first.
    pub(crate) listed: Listed<Duplication>,
    /// Every seed of at least this length was followed.
    pub(crate) seed_length: u32,
}

pub(crate) fn find(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Found {
    let exact = pairs::Query {
        min_length: query.seed_length,
        max_length: u32::MAX,
        gap: GapBounds::default(),
        orientations: query.orientations.clone(),
        is_right_maximal: false,
        limit: MOST_SEEDS,
        method: query.method,
    };
    observer.scale_passes(0.7);
    let listed = pairs::find(corpus, &exact, observer);
    observer.scale_passes(1.0);
    let mut seed_length =
        listed.cut.and(listed.rows.last()).map_or(query.seed_length, |it| it.length + 1);
    let unrolled = Unrolled::new(corpus, |length| [length + 1; 2]);
    let (mut seeds, mut extender) =
        (Seeds::new(listed.rows, corpus.rings), Extender::new(&unrolled));
    let (mut rows, budget) = (Vec::new(), WORK[0] + WORK[1] * corpus.text.len() as u64);
    observer.pass(1.0);
    for index in 0..seeds.len() {
        let Some(seed) = seeds.unclaimed(index) else { continue };
        let work = extender.work() + seeds.work;
        observer.progress(
            Stage::Searching,
            (index as f64 / seeds.len() as f64).max(work as f64 / budget as f64),
        );
        if work > budget {
            seed_length = seed.length + 1;
            break;
        }
        let mut whole = extender.extend(seed);
        if let Some(array) = whole.as_array(corpus.rings) {
            // The closest copies in an array give its period.
            let closest =
                seeds.closest_within(&array).filter(|it| *it != seed).map(|it| extender.extend(it));
            whole =
                closest.filter(|it| it.cigar.columns() > whole.cigar.columns()).unwrap_or(whole);
            seeds.claim(&[array.clone(), array], None);
        }
        let parts = whole.parts(query, corpus.rings);
        seeds.claim_along(&whole);
        for part in parts {
            seeds.claim(&part.copies, Some(part.orientation));
            rows.push(part);
        }
    }
    let mut rows = outermost(rows, corpus);
    rows.retain(|row| has_wanted_gap(row, query.gap, &unrolled, corpus));
    let key = |row: &Duplication| {
        (
            row.cigar.columns() as u32,
            (row.copies[0].start as u64) << 32 | row.copies[1].start as u64,
        )
    };
    Found { listed: Listed::longest(rows, query.limit, key), seed_length }
}

/// In order of position, less the rows that lie within a longer one, or within an array.
fn outermost(mut rows: Vec<Duplication>, corpus: Corpus) -> Vec<Duplication> {
    /// Looking further back than this many rows would be quadratic, and finds next to nothing.
    const NEIGHBOURS: usize = 300;
    rows.sort_compactly_by_key(|row| {
        (row.copies[0].start, row.copies[1].start, row.copies[0].end, row.orientation)
    });
    let arrays: Vec<_> = rows.iter().map(|row| row.as_array(corpus.rings)).collect();
    let holds = |outer: usize, inner: usize| {
        let (array, [a, b]) = (&arrays[outer], [&rows[outer], &rows[inner]]);
        let is_inside = |copy: usize| match array {
            Some(array) => seeds::mostly_holds(array, &b.copies[copy], corpus.rings),
            None => {
                a.orientation == b.orientation
                    && seeds::mostly_holds(&a.copies[copy], &b.copies[copy], corpus.rings)
            }
        };
        is_inside(1) && is_inside(0) && (a.cigar.columns(), inner) > (b.cigar.columns(), outer)
    };
    let is_kept: Vec<bool> = (0..rows.len())
        .map(|inner| {
            !(inner.saturating_sub(NEIGHBOURS)..rows.len().min(inner + NEIGHBOURS))
                .any(|outer| holds(outer, inner))
        })
        .collect();
    rows.into_iter().zip(is_kept).filter_map(|(row, is_kept)| is_kept.then_some(row)).collect()
}

fn has_wanted_gap(
    row: &Duplication,
    bounds: GapBounds,
    unrolled: &Unrolled,
    corpus: Corpus,
) -> bool {
    let [a, b] = [0, 1].map(|copy| unrolled.lap(unrolled.unfold(row.copies[copy].start)));
    let gap = rings::gap(&row.copies, corpus.rings.at(row.copies[0].start).map(|ring| ring.len()));
    !bounds.is_bounded() || a == b && bounds.at(row.cigar.columns() as u32).contains(&gap)
}
