//! The results so far, under the string. The newest is drawn in full, and the others as lines.

use std::ops::Range;

use super::Strip;
use crate::plot::{Ink, Path, Scene, visible};
use crate::sequence::Input;
use crate::shape::{Entry, Glyph};

/// The solid parts of each copy of one result, in cells, with their names.
type Copies = Vec<Vec<(Range<usize>, &'static str)>>;

/// An entry of motifs is one result for each place of the center.
fn results(input: &Input, entry: &Entry) -> Vec<Copies> {
    let (length, starts) =
        (entry.length as usize, entry.starts.iter().map(|&it| input.local(it as usize)));
    let whole = |name| vec![starts.clone().map(|it| vec![(it..it + length, name)]).collect()];
    match &entry.glyph {
        Glyph::Motifs { gap, splits } => {
            let flanks = |left: usize, it: usize| {
                vec![(it..it + left, "L"), (it + left + *gap as usize..it + length, "R")]
            };
            splits
                .iter()
                .rev()
                .map(|split| starts.clone().map(|it| flanks(split.1 as usize, it)).collect())
                .collect()
        }
        Glyph::Family { .. } => whole("u"),
        Glyph::Probe(_) => whole("probe"),
        _ => whole("copy"),
    }
}

pub(crate) fn found(input: &Input, entries: &[Entry], width: f32, height: f32) -> Scene {
    let record =
        entries.first().map_or(&input.records[0], |it| input.record_at(it.starts[0] as usize));
    let (mut scene, strip) = (Scene::new(width, height), Strip::within(record.length(), width));
    for (code, cell) in input.text.codes(record.span.clone()).zip(1..) {
        strip.letter(&mut scene, visible(input.symbol(code)), cell, 13.0, Ink::Text);
    }
    let mut newest_first =
        entries.iter().rev().flat_map(|entry| results(input, entry).into_iter().rev());
    if let Some(copies) = newest_first.next() {
        draw_newest(&mut scene, strip, &copies);
    }
    for (copies, row) in newest_first.zip(0..((height - 68.0).max(0.0) / 8.0) as u8) {
        let y = 72.0 + 8.0 * f32::from(row);
        let ends = [copies[0][0].0.start, copies[copies.len() - 1][0].0.start];
        scene.add(Path::line(ends.map(|it| (strip.edge(it) + 1.0, y))).stroked(Ink::Feature, 1.0));
        for (span, _) in copies.into_iter().flatten() {
            scene.add(Path::rect(strip.area(span, y, 5.0)).filled(Ink::Blue).opacity(0.45));
        }
    }
    scene
}

fn draw_newest(scene: &mut Scene, strip: Strip, copies: &Copies) {
    let extent = |parts: &[(Range<usize>, &str)]| parts[0].0.start..parts[parts.len() - 1].0.end;
    let mut free_from = [0; 2];
    for parts in copies {
        let Some(row) = free_from.iter().position(|&it| it <= extent(parts).start) else {
            continue;
        };
        let y = 36.0 + 18.0 * row as f32;
        free_from[row] = extent(parts).end;
        parts.iter().for_each(|(span, name)| strip.bar(scene, span.clone(), y, Ink::Blue, name));
        if let [left, right] = &parts[..] {
            strip.bridge(scene, left.0.end..right.0.start, y, Ink::Blue, "");
        }
    }
    if let [first, second] = &copies[..]
        && let between = (extent(first).end..extent(second).start)
        && first.len() == 1
        && !between.is_empty()
    {
        strip.bridge(scene, between.clone(), 36.0, Ink::Muted, &format!("gap {}", between.len()));
    }
}
