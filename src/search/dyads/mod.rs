//! Spaced motifs that are too frequent for chance (van Helden, Rios and Collado-Vides 2000).
//!
//! A *dyad* is a motif `left ◇^gap right` of Crochemore et al. (2004) with short flanks, and is ranked
//! by its count, not its length. One pass over the input counts all dyads of one gap.

mod poisson;
mod words;

use std::ops::RangeInclusive;

pub(crate) use self::words::{MOST_WORDS, Words};
use super::{Cut, Listed, Observer, Stage};
use crate::sorting::SortCompactly;

pub(crate) struct Query {
    pub(crate) gaps: RangeInclusive<usize>,
    /// The number of letters that possible dyads are made of.
    pub(crate) usual_kinds: usize,
    pub(crate) max_evalue: f64,
    pub(crate) limit: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Dyad {
    /// Of its two [`Words`].
    pub(crate) key: u32,
    pub(crate) gap: u32,
    pub(crate) count: u32,
    pub(crate) expected: f64,
    pub(crate) ln_evalue: f64,
}

/// A start, and whether the dyad lies on the reverse strand there.
pub(crate) type Occurrence = (u32, bool);

/// The count of every dyad of one gap, and the number of places.
fn counts(words: &Words, gap: usize) -> (Vec<[u32; 2]>, f64) {
    // Each count, with the position from which its next occurrence would not overlap the last.
    let (mut table, mut places) = (vec![[0; 2]; words.key_count()], 0u32);
    let length = (2 * words.flank + gap) as u32;
    words.each_place(gap, |start, key, _| {
        let [count, free] = table[key];
        table[key] = if start >= free { [count + 1, start + length] } else { [count, free] };
        places += 1;
    });
    (table, places.into())
}

fn expected(words: &Words, key: u32, places: f64) -> f64 {
    let [left, right] = words.halves(key);
    places * words.shares[left] * words.shares[right] * words.readings(key)
}

/// Best first.
pub(crate) fn find(words: &Words, query: &Query, observer: &mut impl Observer) -> Listed<Dyad> {
    let gap_count = query.gaps.clone().count() as f64;
    let (ln_possible, ln_most) =
        ((words.possible(query.usual_kinds) * gap_count).ln(), query.max_evalue.ln());
    let mut listed = Listed { rows: Vec::new(), cut: None };
    for gap in query.gaps.clone() {
        observer.progress(Stage::Searching, (gap - query.gaps.start()) as f64 / gap_count);
        let (table, places) = counts(words, gap);
        for (&[count, _], key) in table.iter().zip(0..).filter(|it| it.0[0] >= 2) {
            let expected = expected(words, key, places);
            let ln_evalue = ln_possible + poisson::ln_tail(count, expected);
            listed.rows.extend((ln_evalue <= ln_most).then_some(Dyad {
                key,
                gap: gap as u32,
                count,
                expected,
                ln_evalue,
            }));
        }
        if listed.rows.len() > 2 * query.limit || gap == *query.gaps.end() {
            // Rounding keeps ties from depending on the last bits of a platform's logarithm.
            listed
                .rows
                .sort_compactly_by_key(|it| ((it.ln_evalue * 1e7).round() as i64, it.key, it.gap));
            listed.cut = listed.cut.or((listed.rows.len() > query.limit).then_some(Cut::Rows));
            listed.rows.truncate(query.limit);
        }
    }
    listed
}

/// The occurrences that were counted, for each dyad.
pub(crate) fn occurrences(words: &Words, dyads: &[Dyad]) -> Vec<Vec<Occurrence>> {
    let mut found: Vec<Vec<Occurrence>> = vec![Vec::new(); dyads.len()];
    for gap in 0..=dyads.iter().map(|dyad| dyad.gap).max().unwrap_or(0) {
        if dyads.iter().all(|dyad| dyad.gap != gap) {
            continue;
        }
        let mut rows = vec![u32::MAX; words.key_count()];
        dyads
            .iter()
            .zip(0..)
            .filter(|it| it.0.gap == gap)
            .for_each(|(dyad, row)| rows[dyad.key as usize] = row);
        let length = 2 * words.flank as u32 + gap;
        words.each_place(gap as usize, |start, key, is_reverse| {
            let own = found.get_mut(rows[key] as usize);
            if let Some(own) =
                own.filter(|own| own.last().is_none_or(|last| start >= last.0 + length))
            {
                own.push((start, is_reverse));
            }
        });
    }
    found
}

/// For each dyad, the count and the expected count of its flanks at each gap.
pub(crate) fn profiles(
    words: &Words,
    dyads: &[Dyad],
    gaps: RangeInclusive<usize>,
) -> Vec<Vec<(u32, f32)>> {
    let mut profiles = vec![Vec::new(); dyads.len()];
    for gap in gaps.filter(|_| !dyads.is_empty()) {
        let (table, places) = counts(words, gap);
        for (profile, dyad) in profiles.iter_mut().zip(dyads) {
            profile.push((table[dyad.key as usize][0], expected(words, dyad.key, places) as f32));
        }
    }
    profiles
}
