//! Sets of records, written by their numbers: `1,5-9`, or `none`.

use std::fmt;
use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RecordSet(Vec<RangeInclusive<usize>>);

impl RecordSet {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let number = |text: &str| text.trim().parse().ok().filter(|&number: &usize| number > 0);
        let range = |text: &str| {
            let (first, last) = text.split_once('-').unwrap_or((text, text));
            Some(number(first)?..=number(last)?).filter(|range| !range.is_empty())
        };
        text.split(',').filter(|_| text != "none").map(range).collect::<Option<_>>().map(Self)
    }

    pub(crate) fn of_members(is_member: &[bool]) -> Self {
        let mut next = 1;
        let runs = is_member.chunk_by(|a, b| a == b).filter_map(|run| {
            next += run.len();
            run[0].then(|| next - run.len()..=next - 1)
        });
        Self(runs.collect())
    }

    /// For each of `count` records whether it is in the set, or the number that is too high.
    pub(crate) fn members(&self, count: usize) -> Result<Vec<bool>, usize> {
        let mut is_member = vec![false; count];
        for range in &self.0 {
            is_member.get_mut(range.start() - 1..*range.end()).ok_or(*range.end())?.fill(true);
        }
        Ok(is_member)
    }
}

impl fmt::Display for RecordSet {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let written = self.0.iter().map(|range| match (range.start(), range.end()) {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}-{last}"),
        });
        out.write_str(&if self.0.is_empty() {
            "none".into()
        } else {
            written.collect::<Vec<_>>().join(",")
        })
    }
}
