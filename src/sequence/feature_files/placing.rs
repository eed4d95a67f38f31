//! Puts the features of a file on the records that they name.

use std::collections::{HashMap, HashSet};

use super::FeatureFile;
use crate::sequence::error::Fault;
use crate::sequence::feature::Feature;
use crate::sequence::input::Record;
use crate::sequence::rings;
use crate::sequence::wording::{counted, some_of};

/// The kinds of line that describe a record itself, and would hide the rest.
const WHOLE_RECORD: [&str; 7] =
    ["region", "source", "chromosome", "contig", "scaffold", "supercontig", "databank_entry"];

impl FeatureFile<'_> {
    /// Adds to `placed`, and returns the notes.
    pub(in crate::sequence) fn place(
        &self,
        records: &mut [Record],
        placed: &mut Vec<Feature>,
    ) -> Result<Vec<String>, Fault> {
        let names = Names::new(records);
        self.rings
            .iter()
            .filter_map(|it| names.find(it))
            .for_each(|it| records[it].is_circular = true);
        let (mut strangers, mut seen) = (Vec::new(), HashSet::new());
        let (mut unmatched, mut overlong) = (0, 0);
        for (name, feature) in &self.features {
            if let Some(index) = names.find(name) {
                overlong += usize::from(!put(feature, &records[index], placed));
            } else {
                unmatched += 1;
                strangers.extend(seen.insert(name.clone()).then(|| name.clone()));
            }
        }
        let (format, strangers) = (self.format, some_of(&strangers));
        if unmatched > 0 && unmatched == self.features.len() {
            let names: Vec<String> = records.iter().map(|record| record.name.clone()).collect();
            return Err(Fault::ForeignFeatures { named: strangers, records: some_of(&names) });
        }
        let noun = format!("{format} feature");
        let mut notes = Vec::new();
        if self.features.is_empty() {
            notes.push(format!("The {format} file holds no features."));
        }
        if unmatched > 0 {
            let count = counted(unmatched, &noun);
            notes.push(format!("Skipped {count} on records that the input lacks: {strangers}."));
        }
        if overlong > 0 {
            notes.push(format!(
                "Cut or skipped {} past a record's end. Check that the features are for this \
                 version of the sequence.",
                counted(overlong, &noun)
            ));
        }
        Ok(notes)
    }
}

/// Returns whether all of it fits the record.
fn put(feature: &Feature, record: &Record, placed: &mut Vec<Feature>) -> bool {
    let (span, length) = (&feature.span, record.length());
    if span.start == 0 && span.end >= length && WHOLE_RECORD.contains(&feature.kind.as_str()) {
        return span.end == length;
    }
    // A gene across the origin may have whole exons beyond it.
    let wraps = record.is_circular && span.end <= 2 * length && span.len() <= length;
    let [start, end] = [span.start, span.end]
        .map(|it| record.span.start + if wraps { it } else { it.min(length) });
    for span in rings::pieces(&record.span, rings::folded(&record.span, start..end)) {
        if !span.is_empty() {
            placed.push(Feature { span, ..feature.clone() });
        }
    }
    wraps || span.end <= length
}

/// The records by each name that they may go by.
struct Names {
    whole: HashMap<String, usize>,
    unversioned: HashMap<String, usize>,
}

impl Names {
    fn new(records: &[Record]) -> Self {
        let (mut whole, mut unversioned) = (HashMap::new(), HashMap::new());
        for (index, record) in records.iter().enumerate() {
            let name = record.renamed_from.as_ref().unwrap_or(&record.name);
            // As in `gi|45478711|ref|NC_005816.1|` and `sp|P49023|PAXI_HUMAN`.
            for alias in [name, &record.name].map(String::as_str).into_iter().chain(name.split('|'))
            {
                whole.entry(alias.to_owned()).or_insert(index);
                unversioned.entry(without_version(alias).to_owned()).or_insert(index);
            }
        }
        // A record's own name beats a piece of another's.
        for (index, record) in records.iter().enumerate() {
            whole.insert(record.name.clone(), index);
        }
        Self { whole, unversioned }
    }

    /// Two different versions do not match, since their positions differ.
    fn find(&self, name: &str) -> Option<usize> {
        let found = self.whole.get(name).or_else(|| self.unversioned.get(name));
        found.or_else(|| self.whole.get(without_version(name))).copied()
    }
}

fn without_version(name: &str) -> &str {
    name.trim_end_matches(|it: char| it.is_ascii_digit()).strip_suffix('.').unwrap_or(name)
}
