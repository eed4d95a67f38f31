//! Over the reference of a probe search: the shortest specific length at each start, against the
//! length that all targets share. Probes exist where the first fits under the second.

use std::ops::Range;

use crate::plot::{Align, Ink, Label, Path, Rect, Scale, Scene, Step, ticks};
use crate::sequence::wording::grouped;
use crate::shape::Profile;

pub(super) fn draw(scene: &mut Scene, profile: &Profile, scale: Scale, band: Range<f32>) {
    let Profile { reference, shared, reach } = profile;
    let specific = |start: usize| {
        reach
            .get(start)
            .map(|reach| reach + 1)
            .filter(|&it| it <= shared[start] || start + it as usize <= shared.len())
    };
    let letters = scale.view.touched();
    let [first, end] =
        [letters.start, letters.end].map(|it| it.clamp(reference.start, reference.end));
    let ceiling = ceiling(profile, first - reference.start..end - reference.start);
    let (top, bottom) = (band.start + 24.0, band.end - 4.0);
    let y = |length: u32| bottom - (bottom - top) * (length as f32 / ceiling as f32).min(1.0);

    let per_bin = (1.5 / scale.per_letter()).ceil().max(1.0) as usize;
    let mut area = Path::default().filled(Ink::Blue).opacity(0.16);
    let mut fitting = Path::default().filled(Ink::Green).opacity(0.3);
    let mut line = Path::default().stroked(Ink::Orange, 1.6);
    let mut is_joined = false;
    // Bins start at fixed positions, so that the picture does not shimmer while it is dragged.
    for bin in ((first - reference.start) / per_bin * per_bin..end - reference.start)
        .step_by(per_bin)
        .filter(|_| first < end)
    {
        let starts = bin..shared.len().min(bin + per_bin);
        let (left, right) =
            scale.ends(&(reference.start + starts.start..reference.start + starts.end));
        let column = |length| Step::Rect(Rect::between((left, y(length)), (right, bottom)));
        area.steps.push(column(shared[starts.clone()].iter().copied().max().unwrap_or(0)));
        fitting.steps.extend(
            starts
                .clone()
                .filter_map(|it| specific(it).filter(|&length| length <= shared[it]))
                .min()
                .map(column),
        );
        let shortest = starts.filter_map(specific).min().map(y);
        if let Some(y) = shortest {
            line.steps.extend([
                if is_joined { Step::Line((left, y)) } else { Step::Move((left, y)) },
                Step::Line((right, y)),
            ]);
        }
        is_joined = shortest.is_some();
    }
    [area, fitting, line].into_iter().for_each(|path| scene.add(path));
    for length in ticks(1..ceiling as usize + 1, f64::from(ceiling) / 4.0).0 {
        let y = y(length as u32);
        scene.add(Path::line([(0.0, y), (scene.width, y)]).stroked(Ink::Feature, 1.0).opacity(0.5));
        scene.add(Label::new(grouped(length), (2.0, y + 7.0), 10.0, Ink::Muted));
    }
    draw_legend(scene, !reach.is_empty(), ceiling, band.start + 11.0);
}

/// A single target shares all of itself, so the axis follows the specific lengths in view if there
/// are any. It moves in doublings, and so holds still during most of a drag.
fn ceiling(Profile { shared, reach, .. }: &Profile, starts: Range<usize>) -> u32 {
    let lengths = if reach.is_empty() { shared } else { reach };
    let sample = lengths[starts.clone()].iter().step_by(starts.len() / 2000 + 1);
    let (sum, count, most) = sample
        .fold((0, 0, 0), |(sum, count, most), &it| (sum + u64::from(it), count + 1, it.max(most)));
    let needed =
        if reach.is_empty() { most } else { (most + 1).min((3 * sum / count.max(1)) as u32) };
    10 * needed.div_ceil(10).next_power_of_two()
}

fn draw_legend(scene: &mut Scene, has_background: bool, ceiling: u32, y: f32) {
    let entries = [
        (if has_background { "▇ shared by the targets" } else { "▇ shared by all" }, Ink::Blue),
        ("━ shortest specific", Ink::Orange),
        ("▇ both", Ink::Green),
    ];
    let mut x = 2.0;
    for (text, ink) in entries.into_iter().take(if has_background { 3 } else { 1 }) {
        let label = Label::new(text, (x, y), 11.0, ink);
        x = label.bounds().right + 10.0;
        scene.add_if_clear(label);
    }
    let note = format!("length at each start, drawn up to {}", grouped(ceiling));
    scene.add_if_clear(
        Label::new(note, (scene.width - 2.0, y), 11.0, Ink::Muted).aligned(Align::End),
    );
}
