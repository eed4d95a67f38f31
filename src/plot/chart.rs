//! A result's rows counted by kind, for the small chart.

use std::cmp::Reverse;

use super::{Align, Ink, Label, Path, Rect, Scene, figure};
use crate::sequence::Input;
use crate::sequence::wording::{counted, grouped};
use crate::shape::{Column, Entry, Glyph, Sheet, in_units};
use crate::sorting::SortCompactly;

/// Units up to this length are counted one by one, as microsatellites are.
const LONGEST_MICROSATELLITE: u32 = 6;
const LONGER_UNITS: &str = "longer units";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Grouping {
    Unit,
    Class,
    Orientation,
    Length,
    Mismatches,
    Pattern,
    Site,
}

/// One bar: its name and its number of rows.
pub(crate) type Bar = (String, usize);

impl Grouping {
    /// Those that tell something of a result, the usual one first.
    pub(crate) fn suiting(sheet: &Sheet) -> &'static [Self] {
        match sheet.entries.first().map(|entry| &entry.glyph) {
            Some(Glyph::Array(_)) => &[Self::Unit, Self::Class, Self::Length],
            Some(Glyph::Pair(_)) => &[Self::Length, Self::Orientation],
            Some(Glyph::Site { .. }) => &[Self::Mismatches, Self::Pattern, Self::Length],
            Some(Glyph::Dyad(_)) => &[Self::Site],
            _ => &[Self::Length],
        }
    }

    pub(crate) fn name(self) -> &'static str {
        ["unit length", "class", "orientation", "length", "mismatches", "motif", "site"]
            [self as usize]
    }

    /// The name of an entry's bar, and a number that orders the bars.
    pub(crate) fn bar_of(self, entry: &Entry, input: &Input) -> (u32, String) {
        let unit = entry.unit_length();
        let named = |number: u32, noun: &str| (number, format!("{noun} {number}"));
        match self {
            Self::Mismatches | Self::Pattern | Self::Site => match &entry.glyph {
                Glyph::Site { pattern, name, .. } if self == Self::Pattern => {
                    ((*pattern).into(), name.to_string())
                }
                Glyph::Site { mismatches, .. } => {
                    ((*mismatches).into(), counted((*mismatches).into(), "mismatch"))
                }
                Glyph::Dyad(dyad) => named(dyad.site.into(), "site"),
                _ => named(0, "other"),
            },
            Self::Unit if unit <= LONGEST_MICROSATELLITE => (unit, in_units(unit as usize, input)),
            Self::Unit => round_range(unit, LONGEST_MICROSATELLITE + 1, input),
            Self::Class if unit <= LONGEST_MICROSATELLITE => (0, Column::Class.text(entry, input)),
            Self::Class => (1, LONGER_UNITS.into()),
            Self::Orientation => (entry.orientation() as u32, entry.orientation().name().into()),
            Self::Length => round_range(entry.columns(), 1, input),
        }
    }

    /// Classes come commonest first.
    pub(crate) fn bars(self, entries: &[Entry], input: &Input) -> Vec<Bar> {
        let mut names: Vec<_> = entries.iter().map(|entry| self.bar_of(entry, input)).collect();
        names.sort_compactly(Ord::cmp);
        let mut bars: Vec<_> = names.chunk_by(|a, b| a == b).collect();
        bars.sort_compactly_by_key(|same| (same[0].0, Reverse(same.len())));
        bars.into_iter().map(|same| (same[0].1.clone(), same.len())).collect()
    }

    pub(crate) fn table(self, bars: &[Bar]) -> String {
        let header = format!("{}\tcount\n", self.name());
        bars.iter().fold(header, |table, (name, count)| format!("{table}{name}\t{count}\n"))
    }

    /// With the counts, and a heading that starts with `headline`.
    pub(crate) fn figure(self, bars: &[Bar], ink: Ink, headline: &str, input: &Input) -> Scene {
        const LINE: f32 = 22.0;
        let most = bars.iter().map(|bar| bar.1).max().unwrap_or(1) as f32;
        let mut scene = Scene::new(560.0, LINE * bars.len() as f32);
        for (index, (name, count)) in bars.iter().enumerate() {
            let (y, end) = (LINE * (index as f32 + 0.5), 151.0 + 350.0 * *count as f32 / most);
            scene.add(Label::new(name, (142.0, y), 12.0, Ink::Text).aligned(Align::End));
            scene.add(Path::rect(Rect::between((150.0, y - 7.0), (end, y + 7.0))).filled(ink));
            scene.add(Label::new(grouped(count), (end + 6.0, y), 12.0, Ink::Text));
        }
        let [_, source] = figure::heading(input);
        figure::framed(&scene, [format!("{headline}, by {}", self.name()), source], &[])
    }
}

/// The range between two of 10, 20, 50, 100 … that holds a length.
fn round_range(length: u32, least: u32, input: &Input) -> (u32, String) {
    let edges = (1..10).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
    let start =
        edges.clone().take_while(|&edge| edge <= length.into()).last().unwrap_or(least.into());
    let end = edges.clone().find(|&edge| edge > length.into()).unwrap_or(start + 1) - 1;
    (start as u32, format!("{}–{}", grouped(start), in_units(end as usize, input)))
}
