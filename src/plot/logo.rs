//! A motif up close: its occurrences stacked, their sequence logo, and its count against the gap.

use super::stack::{Line, Mark};
use super::{Align, Font, Ink, Label, Path, Rect, Scene, locate, visible};
use crate::sequence::wording::{counted, grouped};
use crate::sequence::{Code, FIRST_SOLID, Input, complement, is_solid};
use crate::shape::{Entry, Frequent, Glyph};

/// The letters shown on each side.
const CONTEXT: usize = 6;
const MOST_LINES: usize = 100;
const MOST_COUNTED: usize = 2000;
const WIDTH: f32 = 400.0;

/// An occurrence with its surroundings, as read on its strand. Beyond the record there is nothing.
fn letters(entry: &Entry, copy: usize, input: &Input) -> Vec<Option<Code>> {
    let span = entry.copy(copy);
    let record = &input.record_at(span.start).span;
    let outer = |position: usize| record.contains(&position).then(|| input.text.at(position));
    let before = (1..=CONTEXT).rev().map(|it| outer(span.start.wrapping_sub(it)));
    let after = (span.end..span.end + CONTEXT).map(outer);
    let all = before.chain(input.codes(span.clone()).map(Some)).chain(after);
    if entry.is_reverse(copy) {
        all.rev().map(|it| it.map(complement)).collect()
    } else {
        all.collect()
    }
}

pub(crate) fn lines(entry: &Entry, input: &Input) -> Vec<Line> {
    let (length, gap) = (
        entry.length as usize,
        if let Glyph::Dyad(it) = &entry.glyph { it.gap as usize } else { 0 },
    );
    let (own, free) =
        (CONTEXT..CONTEXT + length, CONTEXT + (length - gap) / 2..CONTEXT + (length + gap) / 2);
    let line = |copy: usize| {
        let marked = letters(entry, copy, input).into_iter().enumerate().map(|(column, code)| {
            let mark = if own.contains(&column) && !free.contains(&column) {
                Mark::Same
            } else {
                Mark::Aside
            };
            (mark, code.map_or(' ', |it| visible(input.symbol(it))))
        });
        let place = format!("  {}", locate::position(input, entry.starts[copy] as usize));
        let strand = if entry.is_reverse(copy) { "reverse" } else { "forward" };
        Line::new(strand, marked.chain(place.chars().map(|it| (Mark::Aside, it))))
    };
    let hidden = entry.starts.len().saturating_sub(MOST_LINES);
    let more = (hidden > 0).then(|| Line::new(format!("and {}", counted(hidden, "other")), []));
    (0..entry.starts.len() - hidden).map(line).chain(more).collect()
}

/// Each column is as tall as its information, and shared among its letters (Schneider and Stephens 1990).
pub(crate) fn logo(entry: &Entry, input: &Input) -> Scene {
    const HEIGHT: f32 = 46.0;
    let stride = entry.starts.len().div_ceil(MOST_COUNTED);
    let rows: Vec<_> =
        (0..entry.starts.len()).step_by(stride).map(|it| letters(entry, it, input)).collect();
    let (kinds, step) = (
        input.symbols.len().max(FIRST_SOLID as usize + 2) - FIRST_SOLID as usize,
        WIDTH / rows[0].len() as f32,
    );
    let mut scene = Scene::new(WIDTH, HEIGHT + 2.0);
    for column in 0..rows[0].len() {
        let mut counts = vec![0.0f32; kinds];
        let codes = rows.iter().filter_map(|row| row[column]).filter(|&it| is_solid(it));
        codes.for_each(|code| counts[(code - FIRST_SOLID) as usize] += 1.0);
        let total: f32 = counts.iter().sum();
        let shares = counts
            .iter()
            .zip(FIRST_SOLID..)
            .filter(|it| *it.0 > 0.0)
            .map(|(count, code)| (count / total, code));
        let entropy: f32 = shares.clone().map(|(share, _)| -share * share.ln()).sum();
        let (height, left, mut foot) =
            (HEIGHT * (1.0 - entropy / (kinds as f32).ln()), step * column as f32, HEIGHT);
        for (share, code) in shares {
            let tile =
                Rect::between((left + 0.5, foot), (left + step - 0.5, foot - share * height));
            scene.add(
                Path::rect(tile)
                    .filled([Ink::Green, Ink::Blue, Ink::Purple, Ink::Orange][code as usize % 4]),
            );
            if tile.height() >= 7.0 {
                let size = tile.height().min(1.3 * step);
                scene.add(
                    Label::letter(input.symbol(code), tile.center(), size, Ink::Paper)
                        .in_font(Font::Bold),
                );
            }
            foot = tile.top;
        }
    }
    scene.add(Path::line([(0.0, HEIGHT), (WIDTH, HEIGHT)]).stroked(Ink::Feature, 1.0));
    scene
}

/// A real site stands out as one peak above the line of chance.
pub(crate) fn count_against_gap(dyad: &Frequent) -> Scene {
    const FOOT: f32 = 56.0;
    let (mut scene, step) =
        (Scene::new(WIDTH, FOOT + 16.0), (WIDTH - 40.0) / dyad.profile.len() as f32);
    let most = dyad.profile.iter().map(|it| it.1.max(it.0 as f32)).fold(1.0, f32::max);
    let point =
        |index: usize, count: f32| (40.0 + step * (index as f32 + 0.5), FOOT - 42.0 * count / most);
    scene.add_if_clear(Label::new("gap", (0.0, FOOT + 8.0), 11.0, Ink::Muted));
    scene.add(Label::new("count", (0.0, 20.0), 11.0, Ink::Muted));
    for (index, (&(count, _), gap)) in dyad.profile.iter().zip(dyad.first_gap..).enumerate() {
        let ((x, y), is_own) = (point(index, count as f32), gap == dyad.gap);
        let bar = Rect::between((x - 0.4 * step, y), (x + 0.4 * step, FOOT));
        scene.add(Path::rect(bar).filled(if is_own { Ink::Blue } else { Ink::Feature }));
        scene.add_if_clear(
            Label::new(gap, (x, FOOT + 8.0), 10.0, Ink::Muted).aligned(Align::Middle),
        );
        if is_own {
            scene.add(
                Label::new(grouped(count), (x, y - 7.0), 11.0, Ink::Blue).aligned(Align::Middle),
            );
        }
    }
    let chance = dyad.profile.iter().enumerate().map(|(index, it)| point(index, it.1));
    scene.add(Path::line(chance).stroked(Ink::Text, 1.0).dashed(true));
    scene
}
