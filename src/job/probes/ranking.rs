//! Which probes are the best, and which of them are one site.

use std::collections::HashMap;
use std::ops::Range;

use crate::index::Method;
use crate::search::Unobserved;
use crate::search::probes::Scan;
use crate::sequence::{BOUNDARY, Code, Text, complement};
use crate::sorting::SortCompactly;

/// Distances are told apart up to this many more than the least that a probe must have.
const MOST_EXTRA_ERRORS: u32 = 3;
/// The seconds that this may take.
const PATIENCE: f64 = 3.0;
/// Probes of two targets that share so many letters in a row are taken for the same site.
const ANCHOR: usize = 15;

/// From the background.
#[derive(Clone, Copy, Debug)]
pub(super) struct Distance {
    pub(super) errors: u32,
    /// Otherwise it is at least that.
    pub(super) is_exact: bool,
}

/// Scans the letters of the probes, which are spans of the reference, with one more error each time.
pub(super) fn distances(scan: &Scan, background: &Text, probes: &[Range<usize>]) -> Vec<Distance> {
    let mut distances = vec![Distance { errors: scan.errors + 1, is_exact: false }; probes.len()];
    let mut open: Vec<usize> = (0..probes.len()).collect();
    open.sort_compactly_by_key(|&it| probes[it].start);
    let (records, mut seconds): (Vec<_>, _) = (background.records().collect(), 0.0);
    for errors in scan.errors + 1..=scan.errors + MOST_EXTRA_ERRORS {
        let Some(min_length) = open.iter().map(|&it| probes[it].len() as u32).min() else { break };
        let (reference, starts) =
            covered(&scan.reference, open.iter().map(|&it| probes[it].clone()));
        let (metric, readings) = (scan.metric.clone(), scan.readings.clone());
        let wider =
            Scan { reference, errors, min_length, metric, readings, method: Method::Auto, ..*scan };
        seconds += wider.seconds(background.len());
        if seconds > PATIENCE {
            break;
        }
        let tasks = wider.tasks(background, &records, 1);
        let reach = wider.merged(tasks.iter().map(|task| wider.run(task, &mut Unobserved)));
        for (&probe, start) in open.iter().zip(starts) {
            let is_exact = reach[start] as usize >= probes[probe].len();
            distances[probe] = Distance { errors: errors + u32::from(!is_exact), is_exact };
        }
        open.retain(|&it| !distances[it].is_exact);
    }
    distances
}

/// The letters that the spans cover, and where each span starts among them. Their starts ascend.
fn covered(codes: &[Code], spans: impl Iterator<Item = Range<usize>>) -> (Vec<Code>, Vec<usize>) {
    let (mut letters, mut starts, mut end) = (Vec::new(), Vec::new(), 0);
    for span in spans {
        if span.start > end {
            letters.push(BOUNDARY);
            end = span.start;
        }
        starts.push(letters.len() - (end - span.start));
        letters.extend(&codes[end..span.end.max(end)]);
        end = end.max(span.end);
    }
    (letters, starts)
}

/// The site of each probe, counted from 0. They come best first, each with its target. A probe
/// begins a site unless it overlaps one that did.
pub(super) fn sites(codes: &[Code], probes: &[(Range<usize>, usize)]) -> Vec<u32> {
    const FREE: u32 = u32::MAX;
    let (mut taken, mut count) = (vec![FREE; codes.len()], 0);
    let mut anchored: HashMap<u32, (u32, usize)> = HashMap::new();
    let has_several_targets = probes.iter().any(|it| it.1 != probes[0].1);
    let site_of = |(span, target): &(Range<usize>, usize)| {
        let anchors =
            codes[span.clone()].windows(ANCHOR).filter(|_| has_several_targets).take(50).map(key);
        let overlapping = taken[span.clone()].iter().copied().min().unwrap_or(FREE);
        let elsewhere =
            anchors.clone().filter_map(|it| anchored.get(&it)).filter(|it| it.1 != *target);
        let site = elsewhere.map(|it| it.0).fold(overlapping, u32::min);
        if site != FREE {
            return site;
        }
        taken[span.clone()].fill(count);
        anchors.for_each(|it| _ = anchored.entry(it).or_insert((count, *target)));
        count += 1;
        count - 1
    };
    probes.iter().map(site_of).collect()
}

/// The same on both strands of DNA.
fn key(letters: &[Code]) -> u32 {
    let step = |key: u32, code: Code| key.wrapping_mul(29).wrapping_add(code);
    letters
        .iter()
        .copied()
        .fold(0, step)
        .min(letters.iter().rev().map(|&it| complement(it)).fold(0, step))
}
