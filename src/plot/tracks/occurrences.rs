//! The occurrences of motifs: a lane for each motif along the axis, or a line for each short record.

use std::ops::Range;

use super::glyphs::pointed_bar;
use super::results::Results;
use crate::bounds::Bounded;
use crate::plot::{
    Align, Ink, Label, Path, Rect, Scale, Scene, Selection, Subject, Target, Viewport,
};
use crate::sequence::wording::shortened;
use crate::shape::{Entry, Glyph};

const MOST_LINES: usize = 60;
const NAME_WIDTH: f32 = 130.0;

/// Each entry to draw, with its lane. Dyads overlap so much that only the chosen one is drawn.
fn in_lanes(
    entries: &[Entry],
    selected: Option<usize>,
) -> impl Iterator<Item = (usize, &Entry, usize)> {
    entries.iter().enumerate().filter_map(move |(index, entry)| match entry.glyph {
        Glyph::Site { pattern, .. } => Some((index, entry, pattern.into())),
        _ => (index == selected.unwrap_or(0)).then_some((index, entry, 0)),
    })
}

/// A mark that points along its strand, and is paler with mismatches.
fn mark(
    scene: &mut Scene,
    entry: &Entry,
    copy: usize,
    bar: Rect,
    selection: Selection,
    is_selected: bool,
) {
    let bar = Rect { right: bar.right.max(bar.left + 2.0), ..bar };
    let is_inexact = matches!(entry.glyph, Glyph::Site { mismatches: 1.., .. });
    scene.add(
        pointed_bar(bar, entry.is_reverse(copy)).filled(entry.ink()).opacity(if is_inexact {
            0.5
        } else {
            0.95
        }),
    );
    scene.add_hotspot(bar, Target::Entry(selection));
    if is_selected && entry.starts.len() == 1 {
        scene.add(
            Path::rect(Rect::around(bar.center(), bar.width() + 4.0, bar.height() + 4.0))
                .stroked(Ink::Text, 1.2),
        );
    }
}

/// The forward strand is above each lane's line, and the reverse one below.
pub(super) fn draw_lanes(scene: &mut Scene, results: &Results, rows: Range<f32>) {
    let Results { input, entries, track, selected, scale, .. } = *results;
    let count = in_lanes(entries, selected).map(|it| it.2 + 1).max().unwrap_or(1);
    let (height, pixels) =
        (((rows.end - rows.start) / count as f32).min(70.0), scale.to as usize + 1);
    let (mut is_named, mut is_taken) = (vec![false; count], vec![false; 2 * count * pixels]);
    for (index, entry, lane) in in_lanes(entries, selected) {
        let top = rows.end - (count - lane) as f32 * height;
        let (middle, reach) = (top + 0.62 * height, (0.3 * height).min(16.0));
        if !std::mem::replace(&mut is_named[lane], true) {
            let name = crate::shape::Column::Pattern.text(entry, input);
            scene.add(
                Path::line([(scale.from, middle), (scale.to, middle)]).stroked(Ink::Feature, 1.0),
            );
            scene.add_if_clear(Label::new(name, (2.0, top + 7.0), 11.0, entry.ink()));
        }
        for copy in 0..entry.starts.len() {
            let side = usize::from(entry.is_reverse(copy));
            for piece in entry
                .split(copy, entry.copy(copy))
                .iter()
                .filter(|it| !it.is_empty() && scale.view.shows(it))
            {
                let (left, right) = scale.ends(piece);
                let slot = (2 * lane + side) * pixels + left.bounded(0.0, scale.to) as usize;
                let is_selected = selected == Some(index);
                if !std::mem::replace(&mut is_taken[slot], true)
                    || is_selected && entry.starts.len() == 1
                {
                    let bar =
                        Rect::between((left, middle), (right, middle + [-reach, reach][side]));
                    mark(scene, entry, copy, bar, Selection { track, entry: index }, is_selected);
                }
            }
        }
    }
}

/// For one result on several short records, while all of them are in view.
pub(super) fn draw_records(subject: &Subject, width: f32, height: f32) -> Option<Scene> {
    let (input, entries, selected) = (subject.input, subject.entries(), subject.selected_in(0));
    let longest = input.records.iter().map(|record| record.length()).max()?;
    let suits = (3..=MOST_LINES).contains(&input.records.len())
        && longest <= 5000
        && entries.len() <= 5000
        && width > 2.0 * NAME_WIDTH;
    if !suits
        || subject.tracks.len() > 1
        || subject.view != Viewport::whole(input)
        || !entries.first()?.is_occurrence()
    {
        return None;
    }
    let line = (height / input.records.len() as f32).bounded(13.0, 30.0);
    let mut scene = Scene::new(width, line * input.records.len() as f32 + 4.0);
    let place = |span: &Range<usize>| {
        let (index, start) =
            (input.record_index(span.start), input.record_at(span.start).span.start);
        let scale =
            Scale { view: Viewport::of(start..start + longest), from: NAME_WIDTH, to: width - 2.0 };
        let ((left, right), middle) = (scale.ends(span), 2.0 + line * (index as f32 + 0.5));
        Rect::between((left, middle - 4.5), (right, middle + 4.5))
    };
    for record in &input.records {
        let whole = place(&record.span);
        let y = whole.center().1;
        scene.add(Path::line([(whole.left, y), (whole.right, y)]).stroked(Ink::Feature, 1.5));
        scene.add(
            Label::new(shortened(&record.name, 17), (NAME_WIDTH - 6.0, y), 11.0, Ink::Text)
                .aligned(Align::End),
        );
    }
    for (index, entry, _) in in_lanes(entries, selected) {
        for copy in 0..entry.starts.len() {
            for piece in entry.split(copy, entry.copy(copy)).iter().filter(|it| !it.is_empty()) {
                mark(
                    &mut scene,
                    entry,
                    copy,
                    place(piece),
                    Selection { track: 0, entry: index },
                    selected == Some(index),
                );
            }
        }
    }
    Some(scene)
}
