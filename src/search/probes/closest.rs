//! The evidence for a probe: the place in the background that comes closest to it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::distance::{Costs, Metric, Readings};
use super::scan::Scan;
use crate::sequence::{Code, Orientation, Text};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Hit {
    /// On the forward strand.
    pub(crate) span: Range<usize>,
    pub(crate) is_reverse: bool,
    pub(crate) distance: u32,
    /// The probe's letters over the background's, in the probe's direction.
    pub(crate) columns: Vec<(Option<Code>, Option<Code>)>,
}

/// The first closest hit whose distance lies in `distances`. None may be closer than that: the
/// search ends as soon as it finds one at the lower end.
pub(crate) fn closest(
    scan: &Scan,
    probe: &[Code],
    text: &Text,
    records: &[Range<usize>],
    mut distances: Range<u32>,
) -> Option<Hit> {
    let mut best = None;
    for record in records {
        let forward: Text = text.codes(record.clone()).collect();
        let reverse = scan.has_both_strands.then(|| forward.image(Orientation::Inverted));
        for (strand, is_reverse) in
            [(&forward, false)].into_iter().chain(reverse.iter().map(|it| (it, true)))
        {
            let end = match &scan.metric {
                Metric::Hamming(costs) => {
                    closest_window(probe, strand, costs, &scan.readings, &mut distances)
                }
                Metric::Edit => closest_end(probe, strand, &scan.readings, &mut distances),
            };
            if let Some(end) = end {
                best = Some((record, strand.clone(), is_reverse, end));
            }
        }
        if distances.is_empty() {
            break;
        }
    }
    let (record, strand, is_reverse, end) = best?;
    let columns = match scan.metric {
        Metric::Hamming(_) => probe
            .iter()
            .zip(strand.codes(end - probe.len()..end))
            .map(|(&a, b)| (Some(a), Some(b)))
            .collect(),
        Metric::Edit => align(probe, &strand, &scan.readings, end, distances.end as usize),
    };
    let length = columns.iter().filter(|column| column.1.is_some()).count();
    let start = if is_reverse { record.end - end } else { record.start + end - length };
    Some(Hit { span: start..start + length, is_reverse, distance: distances.end, columns })
}

/// The end of the closest window. Its distance becomes the end of `distances`.
fn closest_window(
    probe: &[Code],
    strand: &Text,
    costs: &Costs,
    readings: &Readings,
    distances: &mut Range<u32>,
) -> Option<usize> {
    let mut best = None;
    for end in probe.len()..=strand.len() {
        if distances.start >= distances.end {
            break;
        }
        let mut facing = probe.iter().zip(strand.codes(end - probe.len()..end));
        let within = facing.try_fold(0u32, |sum, (&a, b)| {
            sum.checked_add(costs.of(a, b, readings)).filter(|&it| it < distances.end)
        });
        if let Some(distance) = within {
            (best, distances.end) = (Some(end), distance);
        }
    }
    best
}

/// As [`closest_window`], by dynamic programming that stops each column where it gets too far
/// (Ukkonen 1985).
fn closest_end(
    probe: &[Code],
    strand: &Text,
    readings: &Readings,
    distances: &mut Range<u32>,
) -> Option<usize> {
    let mut column: Vec<u32> = (0..=probe.len() as u32).collect();
    let (mut best, mut last_within) = (None, probe.len());
    for (letter, end) in strand.all().zip(1..) {
        if distances.start >= distances.end {
            break;
        }
        last_within = probe.len().min(last_within + 1);
        let mut diagonal = 0;
        for row in 1..=last_within {
            let replaced = diagonal + u32::from(!readings.agree(probe[row - 1], letter));
            diagonal = column[row];
            column[row] = replaced.min(diagonal + 1).min(column[row - 1] + 1);
        }
        if last_within == probe.len() && column[last_within] < distances.end {
            (best, distances.end) = (Some(end), column[last_within]);
        }
        while last_within > 0 && column[last_within] >= distances.end {
            last_within -= 1;
        }
    }
    best
}

/// An alignment of the probe with the letters before `end` that has `distance` errors. Works
/// leftward from the end, within the band of diagonals that so few errors can reach.
fn align(
    probe: &[Code],
    strand: &Text,
    readings: &Readings,
    end: usize,
    distance: usize,
) -> Vec<(Option<Code>, Option<Code>)> {
    const FAR: u32 = u32::MAX / 2;
    let width = 2 * distance + 3;
    // The entry for the last `row` letters of the probe and the last `column` before `end`.
    let cell = |row: usize, column: usize| row * width + column + distance + 1 - row;
    let letters = |row: usize, column: usize| (probe[probe.len() - row], strand.at(end - column));
    let band = |row: usize| row.saturating_sub(distance)..=end.min(row + distance);
    let mut table = vec![FAR; (probe.len() + 1) * width];
    let ways = |table: &[u32], row: usize, column: usize| {
        let both = (row > 0 && column > 0).then(|| {
            let (a, b) = letters(row, column);
            (table[cell(row - 1, column - 1)] + u32::from(!readings.agree(a, b)), 1, 1)
        });
        let probe_only = (row > 0).then(|| (table[cell(row - 1, column)] + 1, 1, 0));
        let strand_only = (column > 0).then(|| (table[cell(row, column - 1)] + 1, 0, 1));
        [both, probe_only, strand_only].into_iter().flatten().min_by_key(|way| way.0)
    };
    for row in 0..=probe.len() {
        for column in band(row) {
            table[cell(row, column)] = ways(&table, row, column).map_or(0, |way| way.0);
        }
    }
    let mut row = probe.len();
    let mut column = band(row)
        .min_by_key(|&column| (table[cell(row, column)], column.abs_diff(row)))
        .unwrap_or(0);
    let mut columns = Vec::new();
    while let Some((_, down, across)) = ways(&table, row, column) {
        columns.push((
            (down == 1).then(|| probe[probe.len() - row]),
            (across == 1).then(|| strand.at(end - column)),
        ));
        (row, column) = (row - down, column - across);
    }
    columns
}
