//! The ruler, and the boundaries and names of the records.

use super::{NAMES_HEIGHT, RULER_HEIGHT};
use crate::plot::scale::rounded;
use crate::plot::{Align, Font, Ink, Label, Path, Rect, Scale, Scene, Step, ticks};
use crate::sequence::wording::{counted, shortened};
use crate::sequence::{Alphabet, Input, Record};

/// Records narrower than this are not told apart.
const NARROWEST_RECORD: f32 = 3.0;

fn records_in_view(input: &Input, scale: Scale) -> &[Record] {
    let letters = scale.view.touched();
    &input.records[input.record_index(letters.start)..=input.record_index(letters.end - 1)]
}

/// Round positions at least `spacing` pixels apart, counted within each record, with their names.
pub(in crate::plot) fn marks(input: &Input, scale: Scale, spacing: f32) -> Vec<(f32, String)> {
    let (letters, least_step) = (scale.view.touched(), f64::from(spacing / scale.per_letter()));
    let of_record = |record: &Record| {
        let (first, end) = (letters.start.max(record.span.start), letters.end.min(record.span.end));
        let before = record.span.start - 1;
        let (numbers, step) = ticks(first - before..end.max(first) - before, least_step);
        numbers.map(move |number| {
            (
                scale.middle_of(before + number),
                rounded(number, step, input.alphabet == Alphabet::Dna),
            )
        })
    };
    records_in_view(input, scale)
        .iter()
        .filter(|record| record.length() as f64 >= least_step)
        .flat_map(of_record)
        .collect()
}

pub(super) fn draw(scene: &mut Scene, input: &Input, scale: Scale) {
    scene.add(
        Path::rect(Rect::between((0.0, 0.0), (scene.width, RULER_HEIGHT - 4.0)))
            .filled(Ink::Grid)
            .opacity(0.55),
    );
    if input.records.len() > 1 {
        draw_records(scene, input, scale);
    }
    let (mut grid, mut notches) =
        (Path::default().stroked(Ink::Grid, 1.0), Path::default().stroked(Ink::Muted, 1.0));
    for (x, text) in marks(
        input,
        scale,
        if scale.per_letter() > 20.0 || scene.width < 500.0 { 60.0 } else { 95.0 },
    ) {
        let x = x.floor() + 0.5;
        grid.steps.extend([Step::Move((x, RULER_HEIGHT)), Step::Line((x, scene.height))]);
        notches
            .steps
            .extend([Step::Move((x, RULER_HEIGHT - 8.0)), Step::Line((x, RULER_HEIGHT - 2.0))]);
        scene.add_if_clear(Label::new(text, (x, 10.0), 11.0, Ink::Muted).aligned(Align::Middle));
    }
    scene.add(grid);
    scene.add(notches);
}

fn draw_records(scene: &mut Scene, input: &Input, scale: Scale) {
    let (records, middle) =
        (records_in_view(input, scale), RULER_HEIGHT + NAMES_HEIGHT / 2.0 - 1.0);
    let mut boundaries = Path::default().stroked(Ink::Muted, 1.0).opacity(0.6);
    let (mut narrow, mut named) = (0, 0);
    for record in records {
        let (left, right) = scale.ends(&record.span);
        if record.length() as f32 * scale.per_letter() < NARROWEST_RECORD {
            narrow += 1;
            continue;
        }
        for edge in [record.span.start as f64 - 0.5, record.span.end as f64 + 0.5]
            .map(|edge| scale.pixel(edge))
        {
            if edge > 1.0 && edge < scene.width - 1.0 {
                boundaries.steps.extend([
                    Step::Move((edge, RULER_HEIGHT - 9.0)),
                    Step::Line((edge, scene.height)),
                ]);
            }
        }
        let left = left.max(0.0) + 3.0;
        let room = ((right.min(scene.width) - left) / 7.5) as usize;
        if room > record.name.chars().count().min(5) {
            scene.add(
                Label::new(shortened(&record.name, room - 1), (left, middle), 11.0, Ink::Text)
                    .in_font(Font::Bold),
            );
            named += 1;
        }
    }
    scene.add(boundaries);
    if named == 0 {
        let what = if narrow > 0 { "see them apart" } else { "read their names" };
        let note = format!("{}: zoom in to {what}", counted(records.len(), "record"));
        scene.add(Label::new(note, (3.0, middle), 11.0, Ink::Muted));
    }
}
