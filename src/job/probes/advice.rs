//! Why there is no probe, and what to change. Every change that is offered was seen to give a probe.

use super::Probes;
use super::filters::{Filters, Gauge};
use super::plan::{Measures, Plan};
use super::record_sets::RecordSet;
use super::targets::{Quorum, Wanted, missed};
use crate::job::kit::Remedy;
use crate::search::Unobserved;
use crate::search::probes::{self, Readings, Scan};
use crate::sequence::Code;
use crate::sequence::wording::{counted, grouped, shortened, some_of};
use crate::sorting::SortCompactly;

/// So few records can be named, and left out with a clear conscience.
const FEW: usize = 3;
/// The seconds that a second search, with every target as its reference, may take.
const PATIENCE: f64 = 4.0;
/// Candidates are compared with the background until this many of its letters were read.
const LETTERS_TO_READ: usize = 10_000_000;
const MOST_CANDIDATES: usize = 200;
/// All candidates but the first are cut to this length.
const LONGEST_CANDIDATE: u32 = 60;

struct Finding {
    /// Completes "There is no probe: ".
    cause: String,
    evidence: String,
    remedies: Vec<Remedy>,
    /// Whether it lies with a few records or one filter, and so is told first.
    is_slight: bool,
}

impl Plan<'_> {
    pub(super) fn why_none(&self, measures: &Measures) -> (String, Vec<Remedy>) {
        let blocked = self.blocking_records(measures);
        let outliers = self.outlying_targets(measures, blocked.is_some());
        let mut findings: Vec<Finding> =
            [outliers, self.strict_filters(measures), blocked].into_iter().flatten().collect();
        findings.sort_compactly_by_key(|it| !it.is_slight);
        let remedies = findings.iter().flat_map(|it| it.remedies.clone()).collect();
        let Some(Finding { cause, evidence, .. }) = findings.first() else {
            return (self.why_no_candidate(measures), remedies);
        };
        (format!("There is no probe: {cause}. {evidence}"), remedies)
    }

    /// A string of no more letters than errors is within them of anything.
    fn shortest_possible(&self) -> u32 {
        self.scan.min_length.max(if self.scan.metric.is_weighted() {
            1
        } else {
            self.scan.errors + 1
        })
    }

    fn why_no_candidate(&self, measures: &Measures) -> String {
        let (longest, needed) =
            (measures.shared.iter().copied().max().unwrap_or(0), self.shortest_possible());
        if longest >= needed {
            return "There is no probe: nothing that the targets share passes the filters, and what they share besides is close to the background.".into();
        }
        let cause = match self.targets.needed {
            1 => "the targets are too short, or too ambiguous. None has a clear",
            _ => "the targets share too little. They have no common",
        };
        let length = counted(needed as usize, "letter");
        format!("There is no probe: {cause} stretch of {length}, the least that a probe needs.")
    }

    /// The holders of the probe that the most targets have, and whether all targets supplied probes.
    fn widest_probe(&self, measures: &Measures) -> Option<(Vec<u32>, bool)> {
        let lenient = |reference| {
            let wanted = Wanted { quorum: Some(Quorum::Count(1)), reference, ..self.asked.wanted };
            Plan::new(Probes { wanted, ..self.asked.clone() }, self.context).ok()
        };
        let is_affordable = |plan: &Plan| plan.scan.seconds(self.background_letters()) <= PATIENCE;
        let is_new = |plan: &Plan| plan.targets.suppliers != self.targets.suppliers;
        let plan = lenient(self.asked.wanted.reference)
            .filter(|plan| !is_new(plan) || is_affordable(plan))
            .or_else(|| lenient(Some(self.targets.suppliers.start + 1)))?;
        let reach =
            if is_new(&plan) { plan.reach(&mut Unobserved) } else { measures.reach.clone() };
        let (Measures { lengths, census, .. }, mut widest) =
            (plan.measure(reach, &mut Unobserved), Vec::new());
        census?.for_each_probe(&lengths, &mut |_, holders| {
            if holders.len() > widest.len() {
                widest = holders.into();
            }
        });
        widest.sort_compactly(Ord::cmp);
        (!widest.is_empty()).then_some((widest, plan.targets.lists_once))
    }

    fn outlying_targets(&self, measures: &Measures, has_candidates: bool) -> Option<Finding> {
        let all = Some(&self.targets.all).filter(|_| self.targets.needed > 1)?;
        let (holders, is_from_any) = self.widest_probe(measures)?;
        let names: Vec<String> = missed(all, &holders).map(Into::into).collect();
        let (count, is_most) = (holders.len(), 2 * holders.len() > all.len());
        let share = format!("{} of the {}", grouped(count), counted(all.len(), "target"));
        let mut fewer = Remedy::new(format!("Accept probes in {share}")).with("min-targets", count);
        if !is_from_any && self.asked.wanted.reference.is_none() {
            fewer = fewer.with("reference", self.targets.suppliers.start + 1);
        }
        let are_outliers = is_most && (1..=FEW).contains(&names.len());
        let mut kept = vec![false; self.roles.is_target.len()];
        holders.iter().flat_map(|&it| &all[it as usize].records).for_each(|&it| kept[it] = true);
        // The new reference may hold the probe on its other strand, where costs weigh differently.
        let Wanted { quorum, reference, .. } = self.asked.wanted;
        let is_sure = are_outliers
            && quorum.is_none()
            && reference.is_none()
            && !self.scan.metric.is_weighted();
        let without = is_sure.then(|| {
            self.sorting(format!("Leave out {}", some_of(&names)), &kept, &self.roles.is_background)
        });
        let cause = match &names[..] {
            [only] if are_outliers => {
                format!("the target {} differs from the others", shortened(only, 40))
            }
            _ if has_candidates => "what the targets share is close to the background too".into(),
            _ => "the targets share too little".into(),
        };
        let evidence = match &names[..] {
            [] => "Another target than the reference has a probe that is in all.".into(),
            _ => format!("The best probe is in {share}, and misses {}.", some_of(&names)),
        };
        Some(Finding {
            cause,
            evidence,
            remedies: [fewer].into_iter().chain(without).collect(),
            is_slight: is_most,
        })
    }

    fn sorting(&self, title: String, is_target: &[bool], is_background: &[bool]) -> Remedy {
        Remedy::new(title)
            .with("target-records", RecordSet::of_members(is_target))
            .with("background-records", RecordSet::of_members(is_background))
    }

    fn strict_filters(&self, Measures { reach, shared, .. }: &Measures) -> Option<Finding> {
        let asked = &self.asked.filters;
        let (shortest, longest) = (*asked.lengths.start(), *asked.lengths.end());
        let probes = |filters: Filters| {
            Gauge::new(&filters, &self.scan.reference)
                .probes(reach, shared)
                .into_iter()
                .filter(|&it| it > 0)
        };
        let unbounded = shortest..=u32::MAX as usize;
        let open = Filters { lengths: unbounded.clone(), gc: None, melting: None, max_run: None };
        let lifted = |title: &str, names: &[&str], filters: Filters| {
            let remedy = names.iter().fold(Remedy::new(title.into()), |it, name| it.with(name, ""));
            probes(filters).next().map(|_| remedy)
        };
        let longer = probes(Filters { lengths: unbounded, ..asked.clone() }).min();
        // The longest that fits, as the most useful.
        let fits = |&length: &usize| {
            probes(Filters { lengths: length..=longest, ..asked.clone() }).next().is_some()
        };
        let most_shared = shared.iter().copied().max().unwrap_or(0) as usize;
        let shorter = (1..shortest.min(most_shared + 1)).rev().take(FEW).find(fits);
        let singly = [
            longer.map(|it| {
                Remedy::new(format!("Allow {}", counted(it as usize, "letter")))
                    .with("max-length", it)
            }),
            lifted(
                "Allow any GC share",
                &["min-gc", "max-gc"],
                Filters { gc: None, ..asked.clone() },
            ),
            lifted(
                "Allow any temperature",
                &["min-tm", "max-tm"],
                Filters { melting: None, ..asked.clone() },
            ),
            lifted("Allow any run", &["max-run"], Filters { max_run: None, ..asked.clone() }),
            shorter.map(|it| {
                Remedy::new(format!("Allow {}", counted(it, "letter"))).with("min-length", it)
            }),
        ];
        let mut remedies: Vec<Remedy> = singly.into_iter().flatten().collect();
        if remedies.is_empty() {
            remedies.push(lifted(
                "Drop the filters",
                &["max-length", "min-gc", "max-gc", "min-tm", "max-tm", "max-run"],
                open,
            )?);
        }
        Some(Finding {
            cause: "the filters are too strict".into(),
            evidence: "Some strings are shared and specific, but none has the length and the letters asked for.".into(),
            remedies,
            is_slight: true,
        })
    }

    /// Strings that only the background keeps from being probes: the longest, and a sample.
    fn candidates(&self, shared: &[u32]) -> Vec<&[Code]> {
        let (codes, least) = (&self.scan.reference, self.shortest_possible());
        let gauge = Gauge::new(&self.asked.filters, codes);
        let starts: Vec<usize> = (0..codes.len())
            .filter(|&it| gauge.shortest(it, least - 1, shared[it]).is_some())
            .collect();
        let longest_from = |start: usize, most: u32| {
            let ceiling = gauge.ceiling(start, shared[start].min(most));
            let mut floors =
                (least..=ceiling).rev().take(LONGEST_CANDIDATE as usize).chain([least]);
            let length = floors.find_map(|floor| gauge.shortest(start, floor - 1, ceiling))?;
            Some(&codes[start..start + length as usize])
        };
        let first = starts.iter().rev().max_by_key(|&&it| gauge.ceiling(it, shared[it]));
        let count = (LETTERS_TO_READ / self.background_letters()).clamp(1, MOST_CANDIDATES);
        let sample = starts
            .iter()
            .step_by(starts.len() / count + 1)
            .filter_map(|&it| longest_from(it, LONGEST_CANDIDATE));
        first.and_then(|&it| longest_from(it, u32::MAX)).into_iter().chain(sample).collect()
    }

    fn blocking_records(&self, measures: &Measures) -> Option<Finding> {
        let (input, text) = (self.context.input, &*self.unrolled.text);
        let hits = |scan: &Scan, string: &[Code]| -> Vec<(usize, u32)> {
            self.background
                .chunks(1)
                .filter_map(|record| probes::witness(scan, string, text, record))
                .collect()
        };
        let tried: Vec<_> = self
            .candidates(&measures.shared)
            .into_iter()
            .map(|it| (it, hits(&self.scan, it)))
            .collect();
        let (string, blockers) =
            tried.iter().filter(|it| !it.1.is_empty()).min_by_key(|it| it.1.len())?;
        let names: Vec<String> = blockers.iter().map(|it| self.record(it.0).name.clone()).collect();
        let mut remedies = Vec::new();
        if blockers.len() <= FEW && blockers.len() < self.background.len() {
            let mut kept = self.roles.is_background.clone();
            blockers
                .iter()
                .for_each(|it| kept[input.record_index(self.unrolled.fold(it.0))] = false);
            let title = format!("Leave {} out of the background", some_of(&names));
            remedies.push(self.sorting(title, &self.roles.is_target, &kept));
        }
        let is_slight = blockers.len() <= FEW;
        let farthest = tried.iter().filter_map(|it| it.1.iter().map(|hit| hit.1).min()).max();
        remedies.extend(farthest.and_then(|it| it.checked_sub(1)).map(|errors| {
            let title = format!(
                "Accept probes only {} from the background",
                counted(errors as usize + 1, "error")
            );
            Remedy::new(title).with("errors", errors)
        }));
        let bold = Scan {
            readings: Readings::default(),
            reference: Vec::new(),
            metric: self.scan.metric.clone(),
            ..self.scan
        };
        if !self.scan.readings.0.is_empty() && tried.iter().any(|it| hits(&bold, it.0).is_empty()) {
            remedies.push(
                Remedy::new("Trust ambiguous letters to be mismatches".into())
                    .with("ambiguous", "mismatch"),
            );
        }
        let cause = match &names[..] {
            [only] => format!("the background record {} is too close", shortened(only, 40)),
            _ => format!("the background records {} are too close", some_of(&names)),
        };
        let (start, distance) = blockers[0];
        let evidence = format!(
            "The most promising stretch ({}) is in {} at {} with {}.",
            counted(string.len(), "letter"),
            shortened(&names[0], 40),
            grouped(input.local(self.unrolled.fold(start))),
            counted(distance as usize, "error")
        );
        Some(Finding { cause, evidence, remedies, is_slight })
    }
}
