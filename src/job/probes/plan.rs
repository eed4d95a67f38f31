//! A probe search in three steps, so that threads or workers can share the middle one.

use std::ops::Range;

use super::designs::Designs;
use super::filters::Gauge;
use super::record_sets::RecordSet;
use super::reference::Reference;
use super::sets::{self, Roles};
use super::targets::Targets;
use super::{Probes, caution};
use crate::index::{Method, Unrolled};
use crate::job::kit::{Answer, Context, RunError};
use crate::job::strings::{StringKind, Strings};
use crate::parallel;
use crate::search::probes::{self, Census, Hit, Metric, Readings, Scan, Task};
use crate::search::{Observer, Substring, in_pieces};
use crate::sequence::{Code, Record, Text};
use crate::shape::Profile;

/// From this length of the reference, the scan costs far more than a look for all of it.
const LONG_REFERENCE: usize = 5000;

/// Advice on a maximum length needs to see probes longer than that, also across an origin.
const LONGEST_ADVISED: usize = 1000;

const PROBES: StringKind =
    StringKind { noun: "probe", name: "probe", term: "probe", is_probe: true };

pub(crate) struct Plan<'a> {
    pub(crate) scan: Scan,
    pub(super) asked: Probes,
    pub(super) context: Context<'a>,
    pub(super) roles: Roles,
    pub(super) targets: Targets,
    pub(super) reference: Reference,
    pub(super) unrolled: Unrolled<'a>,
    /// In the unrolled text.
    pub(super) background: Vec<Range<usize>>,
}

/// By start of the reference.
pub(super) struct Measures {
    pub(super) reach: Vec<u32>,
    pub(super) shared: Vec<u32>,
    /// Of its probe, or 0.
    pub(super) lengths: Vec<u32>,
    /// Where probes may miss a target, or are listed once.
    pub(super) census: Option<Census>,
}

impl<'a> Plan<'a> {
    pub(crate) fn new(asked: Probes, context: Context<'a>) -> Result<Self, RunError> {
        let input = context.input;
        let roles = sets::roles(input, asked.targets.as_ref(), asked.background.as_ref())?;
        roles.check(input)?;
        asked.filters.check(context)?;
        let targets = Targets::new(input, &roles, asked.wanted)?;
        let suppliers = || targets.records(true).map(|it| it.0);
        // No probe is longer than its record, nor any match longer than its ring.
        let longest = suppliers().map(|it| input.records[it].length()).max().unwrap_or(0);
        let longest =
            longest.min(LONGEST_ADVISED.max(*asked.filters.lengths.end())) + asked.errors as usize;
        let mut unrolled = Unrolled::new(context.corpus, |length| [0, longest.min(length - 1)]);
        let background: Vec<usize> =
            (0..input.records.len()).filter(|&it| roles.is_background[it]).collect();
        let readings = if asked.is_cautious {
            caution::readings(input, &mut unrolled, &background)
        } else {
            Readings::default()
        };
        let (reference, codes) = Reference::new(&unrolled, suppliers());
        let costs = asked.costs.as_ref().map(|costs| costs.encode(context)).transpose()?;
        let scan = Scan {
            reference: codes,
            errors: asked.errors,
            metric: costs.map_or(Metric::Edit, Metric::Hamming),
            readings,
            has_both_strands: context.has_both_strands(asked.has_both_strands)?,
            min_length: *asked.filters.lengths.start() as u32,
            method: context.method,
        };
        let background = background.iter().map(|&it| unrolled.laps[it].span.clone()).collect();
        Ok(Self { scan, asked, context, roles, targets, reference, unrolled, background })
    }

    pub(super) fn background_letters(&self) -> usize {
        self.background.iter().map(Range::len).sum()
    }

    /// The reach, if it is known without a scan: where all of the reference is within the errors of
    /// the background, so is each of its ends.
    pub(crate) fn known_reach(&self) -> Option<Vec<u32>> {
        let (whole, text) = (&self.scan.reference, &*self.unrolled.text);
        let is_worth_a_look = whole.len() >= LONG_REFERENCE
            && self.scan.method != Method::Paper
            && self.scan.visits_every_diagonal(self.background_letters());
        (is_worth_a_look && probes::witness(&self.scan, whole, text, &self.background).is_some())
            .then(|| (1..=whole.len() as u32).rev().collect())
    }

    /// At most `helpers` tasks, or one if there is little to do.
    pub(crate) fn tasks(&self, helpers: usize) -> Vec<Task> {
        self.scan.tasks(&self.unrolled.text, &self.background, helpers)
    }

    /// Phase 2.
    pub(super) fn reach(&self, observer: &mut impl Observer) -> Vec<u32> {
        if let Some(reach) = self.known_reach() {
            return reach;
        }
        let (scan, tasks) = (&self.scan, self.tasks(parallel::limit()));
        if let [only] = &tasks[..] {
            return scan.run(only, observer);
        }
        let parts = in_pieces(tasks.len(), observer, |index, relay| scan.run(&tasks[index], relay));
        scan.merged(parts)
    }

    fn census(&self) -> Census {
        let (mut text, mut owners) = (Text::opened(0), Vec::new());
        for (record, target) in self.targets.records(true).chain(self.targets.records(false)) {
            text.push_record(self.unrolled.text.codes(self.unrolled.laps[record].span.clone()));
            owners.push(target);
        }
        Census::new(text, &owners, self.scan.has_both_strands)
    }

    /// Phase 3, and each start's probe.
    pub(super) fn measure(&self, reach: Vec<u32>, observer: &mut impl Observer) -> Measures {
        let (Targets { all, needed, suppliers, lists_once }, codes) =
            (&self.targets, &self.scan.reference);
        let census = (*lists_once || *needed < all.len()).then(|| self.census());
        let mut shared = match &census {
            Some(census) if *needed > 1 => census.shared_lengths(*needed, codes.len()),
            _ => {
                let others = (0..all.len()).filter(|it| *needed > 1 && !suppliers.contains(it));
                let span = |&record: &usize| self.unrolled.laps[record].span.clone();
                let others: Vec<Vec<_>> =
                    others.map(|it| all[it].records.iter().map(span).collect()).collect();
                let others: Vec<&[_]> = others.iter().map(Vec::as_slice).collect();
                let text = &*self.unrolled.text;
                self.scan.shared_by_seeds(text, &others, observer).unwrap_or_else(|| {
                    probes::shared_lengths(
                        codes,
                        text,
                        &others,
                        self.scan.has_both_strands,
                        observer,
                    )
                })
            }
        };
        self.reference.confine(&mut shared);
        let mut lengths = Gauge::new(&self.asked.filters, codes).probes(&reach, &shared);
        if let Some(census) = census.as_ref().filter(|_| *lists_once) {
            let mut of_firsts = vec![0; lengths.len()];
            census.for_each_probe(&lengths, &mut |starts, _| {
                let first = starts.iter().min().map_or(0, |&it| it as usize);
                of_firsts[first] = lengths[first];
            });
            lengths = of_firsts;
        }
        Measures { reach, shared, lengths, census }
    }

    /// Phases 3 and 4, given the reach against the whole background.
    pub(crate) fn finish(&self, reach: Vec<u32>, observer: &mut impl Observer) -> Answer {
        let measures = self.measure(reach, observer);
        let fitting: Vec<Substring> = (measures.lengths.iter().enumerate())
            .filter(|it| *it.1 > 0)
            .map(|(start, &length)| Substring { start: self.reference.place(start) as u32, length })
            .collect();
        let listed = probes::select(&fitting, self.asked.all, self.context.limit, observer);
        let notes = self.notes(&listed.rows);
        let advice = listed.rows.is_empty().then(|| self.why_none(&measures));
        let answer = if self.asked.is_design || self.asked.is_order_sheet {
            Answer::new(listed, |rows| Designs::new(self, rows, measures))
        } else {
            let profile = Some(measures.profile(&self.reference, 0));
            Answer::new(listed, |rows| Strings { kind: &PROBES, rows, profile })
        };
        let (advice, remedies) = advice.unzip();
        Answer { notes, advice, remedies: remedies.unwrap_or_default(), ..answer }
            .on_strands(self.scan.has_both_strands)
            .settling("target-records", RecordSet::of_members(&self.roles.is_target))
            .settling("background-records", RecordSet::of_members(&self.roles.is_background))
    }

    /// The place in the background that comes closest to a probe.
    pub(crate) fn evidence(&self, probe: Substring) -> Option<Hit> {
        let (text, distances) = (&*self.unrolled.text, self.scan.errors + 1..u32::MAX);
        let codes: Vec<Code> = self.context.input.codes(probe.span()).collect();
        let mut hit = probes::closest(&self.scan, &codes, text, &self.background, distances)?;
        for code in hit.columns.iter_mut().flat_map(|it| &mut it.1) {
            *code = caution::as_read(*code);
        }
        let start = self.unrolled.fold(hit.span.start);
        Some(Hit { span: start..start + hit.span.len(), ..hit })
    }

    /// The record at a position of the unrolled text.
    pub(super) fn record(&self, position: usize) -> &Record {
        self.context.input.record_at(self.unrolled.fold(position))
    }
}

impl Measures {
    /// Of the record at a position of the input, or of the first.
    pub(super) fn profile(&self, reference: &Reference, position: usize) -> Profile {
        let (reference, starts) = reference.record_at(position);
        Profile {
            reference,
            shared: self.shared[starts.clone()].into(),
            reach: self.reach[starts].into(),
        }
    }
}
