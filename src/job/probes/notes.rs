//! What there is to say before a probe search, and beside its rows.

use super::caution::SHORTEST_GAP;
use super::plan::Plan;
use crate::index::Method;
use crate::job::kit::{automatic, oligo};
use crate::search::Substring;
use crate::search::probes::{Costs, Metric, Scan};
use crate::sequence::wording::{counted, duration, some_of};
use crate::sequence::{Alphabet, is_solid};

/// In seconds.
const WORTH_A_WARNING: f64 = 10.0;

impl Plan<'_> {
    /// How long a slow search will take on so many cores, and what would shorten it.
    pub(crate) fn forewarning(&self, cores: usize) -> Option<String> {
        let (scan, letters) = (&self.scan, self.background_letters());
        let seconds = |scan: &Scan| scan.seconds(letters) / cores.max(1) as f64;
        let now = Some(seconds(scan)).filter(|&it| it >= WORTH_A_WARNING)?;
        let quick = Scan {
            metric: Metric::Hamming(Costs::UNIT),
            min_length: scan.min_length.max(20).max(5 * scan.errors),
            method: Method::Auto,
            ..scan.clone()
        };
        let changes = [
            (self.asked.costs.is_none(), "Hamming distance".into()),
            (scan.metric.is_weighted(), "no costs".into()),
            (
                quick.min_length > scan.min_length,
                format!("a minimum length of {}", quick.min_length),
            ),
            (scan.method == Method::Paper, "the method auto".into()),
        ];
        let changes: Vec<String> = changes.into_iter().filter(|it| it.0).map(|it| it.1).collect();
        let shorter = if seconds(&quick) < now / 2.0 {
            format!(
                "With {} it would take about {}.",
                changes.join(" and "),
                duration(seconds(&quick))
            )
        } else if self.targets.suppliers.len() > 1 {
            "One target as the reference, or fewer errors, would shorten it.".into()
        } else {
            "Fewer errors, a shorter target or less background would shorten it.".into()
        };
        Some(format!(
            "Comparing {} with {} of background will take about {}. {shorter}",
            counted(scan.reference.len(), "letter"),
            counted(letters, "letter"),
            duration(now)
        ))
    }

    pub(super) fn notes(&self, probes: &[Substring]) -> Vec<String> {
        let [shortest, longest] =
            [probes.first(), probes.last()].map(|it| it.map(|it| it.length as usize));
        let notes = [
            self.sets_note(),
            self.ambiguity_note(),
            self.short_records_note(longest.unwrap_or(0)),
            (self.asked.is_order_sheet && probes.len() == self.context.limit).then(|| {
                format!("The sites are those of {}, the row limit.", counted(probes.len(), "probe"))
            }),
            shortest.and_then(|it| self.short_probes_note(it)),
        ];
        notes.into_iter().flatten().collect()
    }

    /// Says how the records were sorted, unless the two inputs said it.
    fn sets_note(&self) -> Option<String> {
        let (input, targets) = (self.context.input, &self.targets.all);
        let used = targets.iter().map(|it| it.records.len()).sum::<usize>() + self.background.len();
        let rest = match input.records.len() - used {
            0 => String::new(),
            unused => format!(" Left out: {}.", counted(unused, "record")),
        };
        let is_by_file = self.asked.wanted.is_by_file;
        (!input.has_background || !rest.is_empty() || is_by_file).then(|| {
            format!(
                "Targets{}: {}. Background: {}.{rest}",
                if is_by_file { ", a whole file each" } else { "" },
                some_of(&targets.iter().map(|it| it.name.clone()).collect::<Vec<_>>()),
                counted(self.background.len(), "record")
            )
        })
    }

    fn ambiguity_note(&self) -> Option<String> {
        let input = self.context.input;
        let letters = self
            .background
            .iter()
            .flat_map(|record| input.text.codes(self.record(record.start).span.clone()));
        let count = Some(letters.filter(|&code| !is_solid(code)).count()).filter(|&it| it > 0)?;
        let count = counted(count, "ambiguous letter");
        Some(if self.asked.is_cautious {
            format!(
                "The background has {count}. Each matches all that it stands for, but {SHORTEST_GAP} unknown letters in a row match nothing."
            )
        } else {
            format!("Counted {count} in the background as a mismatch each.")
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

    fn short_probes_note(&self, shortest: usize) -> Option<String> {
        let is_real = self.context.input.alphabet == Alphabet::Dna
            && self.scan.reference.len() > automatic::CLASSROOM_LETTERS;
        (is_real && shortest < oligo::SHORTEST_USEFUL).then(|| {
            format!(
                "A probe of {} is too short to order: it binds weakly, and occurs by chance in DNA that is not in the background. Set a minimum length of 18.",
                counted(shortest, "letter")
            )
        })
    }
}
