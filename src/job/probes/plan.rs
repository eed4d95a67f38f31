//! A probe search in three steps, so that threads or workers can share the middle one.

use std::ops::Range;

use super::record_sets::RecordSet;
use super::{sets, threads};
use crate::index::{Method, Unrolled};
use crate::job::kit::{Answer, Context};
use crate::job::strings::{StringKind, Strings};
use crate::search::probes::{self, Costs, Hit, Metric, Scan};
use crate::search::{Observer, Substring};
use crate::sequence::wording::{counted, grouped, some_of};
use crate::sequence::{Code, Record, Text, is_solid};
use crate::shape::Profile;

/// Below this many pairs of letters, starting a helper takes longer than the scan.
const CELLS_WORTH_SHARING: u64 = 200_000_000;

/// From this length of the reference, the scan costs far more than a look for all of it.
const LONG_REFERENCE: usize = 5000;

const PROBES: StringKind =
    StringKind { noun: "probe", name: "probe", term: "probe", is_probe: true };

pub(crate) struct Plan<'a> {
    pub(crate) scan: Scan,
    pub(super) context: Context<'a>,
    pub(super) roles: sets::Roles,
    pub(super) unrolled: Unrolled<'a>,
    /// The reference in the input. The spans below are in the unrolled text.
    pub(super) starts: Range<usize>,
    pub(super) reference: Range<usize>,
    pub(super) targets: Vec<Range<usize>>,
    pub(super) background: Vec<Range<usize>>,
    pub(super) min_length: u32,
    pub(super) all: bool,
}

impl Plan<'_> {
    /// The reach, if it is known without a scan: where all of the reference is within the errors of
    /// the background, so is each of its ends.
    pub(crate) fn known_reach(&self) -> Option<Vec<u32>> {
        let (whole, text) = (&self.scan.reference, &*self.unrolled.text);
        let is_worth_a_look = whole.len() >= LONG_REFERENCE && self.scan.method != Method::Paper;
        (is_worth_a_look && probes::witness(&self.scan, whole, text, &self.background).is_some())
            .then(|| (1..=whole.len() as u32).rev().collect())
    }

    /// The background in at most `helpers` parts, or in one if it is small.
    pub(crate) fn parts(&self, helpers: usize) -> Vec<Text> {
        let cells = self.background.iter().map(|it| it.len() as u64).sum::<u64>()
            * self.reference.len() as u64;
        let count = (cells / CELLS_WORTH_SHARING).clamp(1, helpers.max(1) as u64);
        self.scan.split(&self.unrolled.text, &self.background, count as usize)
    }

    pub(super) fn run(&self, observer: &mut impl Observer) -> Answer {
        observer.pass(0.98);
        let reach = self.known_reach().unwrap_or_else(|| {
            threads::reach(&self.scan, &self.parts(threads::available()), observer)
        });
        observer.pass(1.0);
        self.finish(reach, observer)
    }

    /// Phases 3 and 4, given the reach against the whole background.
    pub(crate) fn finish(&self, mut reach: Vec<u32>, observer: &mut impl Observer) -> Answer {
        let Context { limit, .. } = self.context;
        let (reference, has_both_strands) = (self.reference.clone(), self.scan.has_both_strands);
        let mut shared = probes::shared_lengths(
            &self.unrolled.text,
            reference,
            &self.targets,
            has_both_strands,
            observer,
        );
        let reference = self.starts.clone();
        shared.truncate(reference.len());
        reach.truncate(reference.len());
        shared.iter_mut().for_each(|length| *length = (reference.len() as u32).min(*length));
        let listed = probes::select(
            reference.start,
            &reach,
            &shared,
            self.min_length,
            self.all,
            limit,
            observer,
        );
        let longest_probe = listed.rows.last().map_or(0, |probe| probe.length as usize);
        let longest_shared = probes::longest_common(reference.start, &shared, false, 1).rows.pop();
        let profile = Some(Profile { reference, shared, reach });
        Answer::new(listed, |rows| Strings { kind: &PROBES, rows, profile })
            .on_strands(has_both_strands)
            .settling("target-records", RecordSet::of_members(&self.roles.is_target))
            .settling("background-records", RecordSet::of_members(&self.roles.is_background))
            .noting(self.sets_note())
            .noting(self.ambiguity_note())
            .noting(self.short_records_note(longest_probe))
            .advising(|| self.why_none(longest_shared))
    }

    /// The place in the background that comes closest to a probe.
    pub(crate) fn evidence(&self, probe: Substring) -> Option<Hit> {
        let (text, distances) = (&*self.unrolled.text, self.scan.errors + 1..u32::MAX);
        let hit =
            probes::closest(&self.scan, &self.codes(probe), text, &self.background, distances)?;
        let start = self.unrolled.fold(hit.span.start);
        Some(Hit { span: start..start + hit.span.len(), ..hit })
    }

    fn record(&self, position: usize) -> &Record {
        self.context.input.record_at(self.unrolled.fold(position))
    }

    fn codes(&self, string: Substring) -> Vec<Code> {
        self.context.input.codes(string.span()).collect()
    }

    /// Says how the records were sorted, unless the two inputs said it.
    fn sets_note(&self) -> Option<String> {
        let input = self.context.input;
        let unused = input.records.len() - self.targets.len() - self.background.len();
        let names: Vec<String> =
            self.targets.iter().map(|it| self.record(it.start).name.clone()).collect();
        let rest = if unused > 0 {
            format!(" Left out: {}.", counted(unused, "record"))
        } else {
            String::new()
        };
        (!input.has_background || unused > 0).then(|| {
            format!(
                "Targets: {}. Background: {}.{rest}",
                some_of(&names),
                counted(self.background.len(), "record")
            )
        })
    }

    fn ambiguity_note(&self) -> Option<String> {
        let letters = self.background.iter().flat_map(|record| {
            self.context.input.text.codes(self.record(record.start).span.clone())
        });
        let count = letters.filter(|&code| !is_solid(code)).count();
        (count > 0).then(|| {
            format!(
                "Counted {} in the background as a mismatch each.",
                counted(count, "ambiguous letter")
            )
        })
    }

    fn short_records_note(&self, longest_probe: usize) -> Option<String> {
        let short = self.background.iter().filter(|record| record.len() < longest_probe);
        let names: Vec<String> =
            short.map(|record| self.record(record.start).name.clone()).collect();
        (matches!(self.scan.metric, Metric::Hamming(_)) && !names.is_empty()).then(|| {
            format!(
                "Hamming distance compares equal lengths only, so a background record shorter \
                 than a probe never counts against it. That is so here for {}. Edit distance \
                 counts every record.",
                some_of(&names)
            )
        })
    }

    fn why_none(&self, longest_shared: Option<Substring>) -> String {
        let (input, errors) = (self.context.input, self.scan.errors);
        let has_weights =
            matches!(&self.scan.metric, Metric::Hamming(costs) if *costs != Costs::UNIT);
        let needed = if has_weights { self.min_length } else { self.min_length.max(errors + 1) };
        let length = longest_shared.map_or(0, |it| it.length);
        let hit = longest_shared.filter(|_| length >= needed).and_then(|it| {
            probes::witness(&self.scan, &self.codes(it), &self.unrolled.text, &self.background)
        });
        let stretch = counted(length as usize, "letter");
        let Some((start, distance)) = hit else {
            return format!(
                "There is no probe: the targets share too little. Their longest common stretch is \
                 {stretch}, and a probe needs at least {}. Try fewer targets, fewer errors or a \
                 lower minimum length.",
                grouped(needed)
            );
        };
        let (record, distance) = (&self.record(start).name, counted(distance as usize, "error"));
        let is_short = self.targets.len() > 1 && 2 * (length as usize) < self.starts.len().min(40);
        let (cause, remedy) = if is_short {
            ("the targets share too little".into(), "fewer targets")
        } else {
            (format!("the background record {record} is too close"), "leaving that record out")
        };
        format!(
            "There is no probe: {cause}. The targets' longest common stretch ({stretch}) is in \
             {record} at {} with {distance}. Try {remedy}{}.",
            grouped(input.local(self.unrolled.fold(start))),
            if errors > 0 { ", or fewer errors" } else { "" }
        )
    }
}
