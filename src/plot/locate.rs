//! Places as people write them, in the `Go to` box and in labels.

use std::ops::Range;

use super::Viewport;
use crate::sequence::wording::{grouped, shortened};
use crate::sequence::{Alphabet, Code, Input, Record, Text, complement};
use crate::shape::Cell;

#[derive(Debug, PartialEq)]
pub(crate) enum Place {
    /// To be shown exactly.
    Range(Range<usize>),
    /// To be marked, and shown with its surroundings.
    Found(Range<usize>),
}

/// `name:1,000-2,000`, or with a second name if the span ends in another record.
pub(crate) fn written(input: &Input, span: Range<usize>) -> String {
    // A span may start or end on the boundary between two records.
    let first = span.start + usize::from(!input.record_at(span.start).span.contains(&span.start));
    let last = (span.end - 1).min(input.record_at(span.end - 1).span.end - 1).max(first);
    let (from, to) = (input.record_at(first), input.record_at(last));
    let second_name = if from.span == to.span { String::new() } else { format!("{}:", to.name) };
    format!(
        "{}:{}-{second_name}{}",
        from.name,
        grouped(input.local(first)),
        grouped(input.local(last))
    )
}

/// As [`written`], for a stretch of one record. Across the origin, its end is less than its start.
pub(crate) fn stretch(input: &Input, span: Range<usize>) -> String {
    let [name, start, end] = Cell::place(input, span);
    format!("{name}:{}-{}", grouped(start), grouped(end))
}

/// A position, with its record's name if there are several.
pub(crate) fn position(input: &Input, position: usize) -> String {
    let number = grouped(input.local(position));
    match input.records.len() {
        1 => number,
        _ => format!("{}:{number}", shortened(&input.record_at(position).name, 24)),
    }
}

/// Bare numbers count in the record at the middle of the view. Features and letters are sought
/// from just after `previous`, so asking again goes on to the next.
pub(crate) fn find(
    input: &Input,
    query: &str,
    view: Viewport,
    previous: Option<usize>,
) -> Result<Place, String> {
    let (trimmed, after) = (query.trim(), previous.map_or(0, |start| start + 1));
    if let Some(record) = named(input, trimmed) {
        return Ok(Place::Range(record.span.clone()));
    }
    let here = input.record_at(view.start.midpoint(view.end) as usize);
    if let Some(place) = coordinates(input, here, trimmed) {
        return place;
    }
    let found = feature(input, trimmed, after).or_else(|| letters(input, query, after));
    found.map(Place::Found).ok_or_else(|| {
        format!("No record, position, feature or letters match “{}”.", shortened(query, 30))
    })
}

/// Whether a query that Go to cannot place is one for the `find` search.
pub(crate) fn is_pattern(input: &Input, query: &str) -> bool {
    let is_part = |it: char| {
        input.code_of(it).is_some() || it.is_ascii_digit() || "[]{}()<>,;-. ".contains(it)
    };
    let has_letter = query.contains(|it: char| it.is_ascii_alphabetic());
    let has_stray_digit = query
        .split(|it| "({".contains(it))
        .next()
        .is_some_and(|it| it.contains(|it: char| it.is_ascii_digit()));
    !has_stray_digit
        && input.alphabet != crate::Alphabet::Text
        && has_letter
        && query.chars().all(is_part)
}

fn named<'a>(input: &'a Input, name: &str) -> Option<&'a Record> {
    input.records.iter().find(|record| record.name == name)
}

fn coordinates<'a>(
    input: &'a Input,
    here: &'a Record,
    query: &str,
) -> Option<Result<Place, String>> {
    let point = |text: &str, default: &'a Record| {
        let (record, number) = match text.rsplit_once(':') {
            Some((name, number)) => (named(input, name.trim())?, number),
            None => (default, text),
        };
        Some((record, amount(number)?))
    };
    // Names may hold dashes and dots too, so every way to split is tried.
    let splits = ["..", "-", "–"].into_iter().flat_map(|dash| query.match_indices(dash));
    let mut ranges = splits.filter_map(|(at, dash)| {
        let first = point(&query[..at], here)?;
        Some((first, Some(point(&query[at + dash.len()..], first.0)?)))
    });
    let ((record, first), last) = ranges.next().or_else(|| Some((point(query, here)?, None)))?;
    if !(1..=record.length()).contains(&first) {
        return Some(Err(format!(
            "{} has positions 1 to {}.",
            shortened(&record.name, 30),
            grouped(record.length())
        )));
    }
    let first = record.span.start + first - 1;
    Some(Ok(
        match last.map(|(record, last)| record.span.start + last.clamp(1, record.length()) - 1) {
            Some(last) => Place::Range(first.min(last)..first.max(last) + 1),
            None => Place::Found(first..first + 1),
        },
    ))
}

/// `1,500`, `1.5 kb` or `2M`, as the ruler writes them.
fn amount(text: &str) -> Option<usize> {
    let text = text.trim().replace(',', "").to_ascii_lowercase();
    let (digits, unit) = text
        .split_at(text.find(|it: char| it != '.' && !it.is_ascii_digit()).unwrap_or(text.len()));
    let zeros = [("", 0), ("k", 3), ("kb", 3), ("m", 6), ("mb", 6)]
        .iter()
        .find(|it| it.0 == unit.trim())?
        .1;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    format!("{whole}{fraction:0<zeros$}")
        .parse()
        .ok()
        .filter(|_| !whole.is_empty() && fraction.len() <= zeros)
}

/// A feature of exactly this name, with the parts of it that follow.
fn feature(input: &Input, name: &str, after: usize) -> Option<Range<usize>> {
    let named =
        input.features.iter().filter(|it| !name.is_empty() && it.name.eq_ignore_ascii_case(name));
    let first = named.clone().min_by_key(|it| (it.span.start < after, it.span.start))?;
    let end = named.filter(|it| first.span.contains(&it.span.start)).map(|it| it.span.end).max()?;
    Some(first.span.start..end)
}

/// For DNA, the reverse strand is tried if the forward one lacks the letters.
fn letters(input: &Input, query: &str, after: usize) -> Option<Range<usize>> {
    let typed = query.chars().filter(|it| input.alphabet == Alphabet::Text || !it.is_whitespace());
    let codes: Vec<Code> = typed
        .map(|letter| input.code_of(letter))
        .collect::<Option<_>>()
        .filter(|it: &Vec<_>| !it.is_empty())?;
    let from = |codes: &[Code], start: usize| {
        let offset = match &input.text {
            Text::Narrow(text) => {
                let bytes: Vec<u8> =
                    codes.iter().map(|&code| u8::try_from(code).ok()).collect::<Option<_>>()?;
                memchr::memmem::find(text.get(start..)?, &bytes)
            }
            Text::Wide(text) => {
                text.get(start..)?.windows(codes.len()).position(|window| window == codes)
            }
        };
        offset.map(|offset| start + offset..start + offset + codes.len())
    };
    let reverse = (input.alphabet == Alphabet::Dna)
        .then(|| codes.iter().rev().map(|&code| complement(code)).collect());
    [codes].iter().chain(&reverse).find_map(|codes| from(codes, after).or_else(|| from(codes, 0)))
}
