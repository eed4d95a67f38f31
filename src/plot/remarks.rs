//! The sentences that go with one result up close.

use std::ops::Range;

use super::alignment::{self, MOST_COPIES};
use super::locate;
use crate::job::oligo;
use crate::search::probes::Hit;
use crate::search::tandem::Array;
use crate::sequence::wording::counted;
use crate::sequence::{Alphabet, Code, Input, Orientation};
use crate::shape::{Cell, Entry, Glyph, Merits};

pub(crate) fn turned(orientation: Orientation) -> &'static str {
    match orientation {
        Orientation::Direct => "",
        Orientation::Inverted => "The second arm is shown as its reverse complement. ",
        Orientation::Mirror => "The second arm is shown reversed. ",
        Orientation::Complement => "The second copy is shown as its complement. ",
    }
}

/// A sentence for each place, which names all of its genes.
pub(crate) fn whereabouts(entry: &Entry, input: &Input) -> Vec<String> {
    let sentence = |place: Range<usize>| {
        let genes = input.whereabouts(place.clone());
        let is_outside = ["between ", "before ", "after "].iter().any(|it| genes.starts_with(it));
        let verb = if is_outside { "lies" } else { "overlaps" };
        (!genes.is_empty()).then(|| format!("{} {verb} {genes}.", locate::stretch(input, place)))
    };
    entry
        .places()
        .into_iter()
        .filter(|_| !matches!(entry.glyph, Glyph::Dyad(_)))
        .filter_map(sentence)
        .collect()
}

/// For each later occurrence of a motif, which letters stand for which of the first.
pub(crate) fn renamings(
    entry: &Entry,
    input: &Input,
    may_rename: [bool; 3],
    split: usize,
) -> Vec<String> {
    let line = |copy: usize| {
        let parts = ["left", "center", "right"]
            .into_iter()
            .zip(alignment::renamings(entry, input, split, copy));
        let renamed =
            parts.zip(may_rename).filter(|((_, changes), may)| *may && !changes.is_empty());
        let written = renamed.map(|((part, changes), _)| {
            changes.iter().fold(part.to_owned(), |written, (a, b)| format!("{written} {a}→{b}"))
        });
        let written = written.reduce(|a, b| format!("{a}; {b}")).unwrap_or("nothing".into());
        format!("Renamed at {}: {written}.", locate::position(input, entry.starts[copy] as usize))
    };
    let copies = if may_rename.contains(&true) { entry.starts.len().min(MOST_COPIES) } else { 0 };
    (1..copies).map(line).collect()
}

/// How far a probe is from its closest hit, and where that is.
pub(crate) fn hit(hit: &Hit, input: &Input, is_weighted: bool) -> String {
    let place = if hit.span.is_empty() {
        input.record_at(hit.span.start).name.clone()
    } else {
        locate::stretch(input, hit.span.clone())
    };
    let distance = if is_weighted {
        format!("Cost {}", hit.distance)
    } else {
        counted(hit.distance as usize, "error")
    };
    format!(
        "{distance} from {place}, {} strand ",
        if hit.is_reverse { "reverse" } else { "forward" }
    )
}

pub(crate) fn oligo_facts(input: &Input, span: Range<usize>) -> [(&'static str, String); 2] {
    let codes: Vec<Code> = input.codes(span).collect();
    let melting = oligo::melting_temperature(&codes)
        .map_or("outside what the model can tell".into(), |it| {
            format!("{} °C, by {}", Cell::tenths(it), oligo::CONDITIONS)
        });
    [
        ("GC share", format!("{}%", oligo::gc_percent(&codes).round_ties_even() as u32)),
        ("Melting point", melting),
    ]
}

pub(crate) fn merits(merits: &Merits) -> [(&'static str, String); 2] {
    let Merits { targets: [holders, all], misses, site, site_size, .. } = merits;
    let misses = if misses.is_empty() { String::new() } else { format!(". It misses {misses}") };
    let standing = if merits.is_best { "the best" } else { "one" };
    [
        ("Targets", format!("in {holders} of {all}{misses}")),
        ("Site", format!("{site}, {standing} of {}", counted(*site_size as usize, "probe"))),
    ]
}

/// A run's unit is its first letters, but people know (GCA)×23 as a CAG repeat.
pub(crate) fn other_readings(entry: &Entry, input: &Input) -> Option<String> {
    let Glyph::Array(array) = &entry.glyph else { return None };
    let reading = |shift: u32| {
        let mut unit = array.unit(&input.text);
        unit.rotate_left(shift as usize);
        let array =
            Array { length: array.length - shift, consensus: Some(unit.into()), ..array.clone() };
        Entry { glyph: Glyph::Array(array), ..entry.clone() }.formula(input)
    };
    let is_microsatellite = input.alphabet == Alphabet::Dna && (2..=6).contains(&array.period);
    (is_microsatellite && array.errors == 0).then(|| {
        let readings: Vec<String> = (1..array.period).map(reading).collect();
        format!("It also reads as {}. ", readings.join(", "))
    })
}
