//! The sentences that go with one result up close.

use std::ops::Range;

use super::alignment::{self, MOST_COPIES};
use super::locate;
use crate::job::oligo;
use crate::search::probes::Hit;
use crate::search::tandem::Array;
use crate::sequence::wording::{counted, some_of};
use crate::sequence::{Alphabet, Code, Input, Orientation, rings};
use crate::shape::{Entry, Glyph};

pub(crate) fn turned(orientation: Orientation) -> &'static str {
    match orientation {
        Orientation::Direct => "",
        Orientation::Inverted => "The second arm is shown as its reverse complement. ",
        Orientation::Mirror => "The second arm is shown reversed. ",
        Orientation::Complement => "The second copy is shown as its complement. ",
    }
}

/// Genes are named first.
pub(crate) fn overlaps(entry: &Entry, input: &Input) -> Option<String> {
    let clause = |run: Range<usize>| {
        let pieces = rings::pieces(&input.record_at(run.start).span, run.clone());
        let overlapping = input.features.iter().filter(|it| {
            pieces.iter().any(|piece| it.span.start < piece.end && piece.start < it.span.end)
        });
        let mut names: Vec<String> = Vec::new();
        for feature in
            overlapping.clone().filter(|it| it.kind == "gene").chain(overlapping).take(200)
        {
            names.extend(Some(feature.title().to_owned()).filter(|name| !names.contains(name)));
        }
        let names = if names.is_empty() { "no feature".into() } else { some_of(&names) };
        format!("At {} it overlaps {names}.", locate::position(input, run.start))
    };
    let places =
        if entry.is_array() { vec![entry.extent()] } else { entry.runs().take(4).collect() };
    (!input.features.is_empty())
        .then(|| places.into_iter().map(clause).collect::<Vec<_>>().join(" "))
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
        .map_or("too short to say".into(), |it| format!("{it:.1} °C, by {}", oligo::CONDITIONS));
    [("GC share", format!("{:.0}%", oligo::gc_percent(&codes))), ("Melting point", melting)]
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
