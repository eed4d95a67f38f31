//! The whole input as a ring: genes outside, then the arrays, and pairs as chords across it.

use std::f32::consts::TAU;
use std::ops::Range;

use super::tracks::ruler::marks;
use super::{
    Align, Font, Ink, Label, Path, Point, Scale, Scene, Selection, Step, Subject, Target, Viewport,
};
use crate::job::Lane;
use crate::sequence::wording::{grouped, shortened};
use crate::shape::Entry;

const MOST_CHORDS: usize = 300;
const RING_HEIGHT: f32 = 20.0;
/// A copy of fewer pixels is the end of a line, not of a ribbon.
const NARROWEST_RIBBON: f32 = 3.0;

/// Positions run clockwise from the top.
#[derive(Clone, Copy)]
struct Dial {
    center: f32,
    /// From positions to angles.
    scale: Scale,
}

impl Dial {
    fn point(self, angle: f32, radius: f32) -> Point {
        (self.center + radius * angle.sin(), self.center - radius * angle.cos())
    }

    /// At least a pixel apart at this radius.
    fn angles(self, span: &Range<usize>, radius: f32) -> [f32; 2] {
        let [from, to] = [span.start, span.end].map(|it| self.scale.pixel(it as f64));
        [from, to.max(from + 1.2 / radius)]
    }

    fn arc(self, [from, to]: [f32; 2], radius: f32) -> impl Iterator<Item = Point> {
        let count = ((to - from).abs() * 25.0) as u16 + 1;
        (0..=count).map(move |it| {
            self.point(from + (to - from) * f32::from(it) / f32::from(count), radius)
        })
    }

    fn sector(self, span: &Range<usize>, radii: Range<f32>) -> Path {
        let [from, to] = self.angles(span, radii.end);
        Path::polygon(self.arc([from, to], radii.end).chain(self.arc([to, from], radii.start)))
    }

    /// The further apart its ends, the closer it comes to the center.
    fn chord(self, from: f32, to: f32, radius: f32) -> Step {
        let apart = (to - from).rem_euclid(TAU).min((from - to).rem_euclid(TAU));
        let depth = radius * (0.92 - 0.75 * (2.0 * apart / TAU).sqrt());
        Step::Curve(self.point(from, depth), self.point(to, depth), self.point(to, radius))
    }

    /// Whether a mark at this span is the first on its pixel of a ring.
    fn claims(self, is_taken: &mut [bool], span: &Range<usize>) -> bool {
        let [from, to] = self.angles(span, self.center).map(|it| (it * self.center) as usize);
        to > from + 3 || !std::mem::replace(&mut is_taken[from % is_taken.len()], true)
    }

    fn free_pixels(self) -> Vec<bool> {
        vec![false; (TAU * self.center) as usize + 1]
    }
}

pub(crate) fn draw(subject: &Subject, size: f32) -> Scene {
    let size = size.max(300.0);
    let scale = Scale { view: Viewport::whole(subject.input), from: 0.0, to: TAU };
    let (dial, mut scene) = (Dial { center: size / 2.0, scale }, Scene::new(size, size));
    let mut radius = dial.center - 48.0;
    draw_ruler(&mut scene, subject, dial, radius);
    if !subject.input.features.is_empty() {
        draw_features(&mut scene, subject, dial, radius - 2.0);
        radius -= RING_HEIGHT + 2.0;
    }
    let is_ring = |track: usize| {
        let first = subject.tracks[track].entries.first();
        first.is_some_and(|it| {
            it.is_array()
                || it.starts.len() < 2
                || subject.lanes.get(track) == Some(&Lane::Hairpins)
        })
    };
    // The order of the rings does not depend on which track is chosen.
    let of_lanes = Lane::ALL.map(|lane| subject.lanes.iter().position(|&it| it == lane));
    let order = of_lanes.into_iter().flatten().chain(subject.lanes.len()..subject.tracks.len());
    for track in order.clone().filter(|&track| is_ring(track)) {
        draw_ring(&mut scene, subject, track, dial, radius - 2.0);
        radius = (radius - RING_HEIGHT).max(2.0 * RING_HEIGHT);
    }
    let mut left_out = 0;
    for track in order.filter(|&track| !is_ring(track)) {
        let count = subject.tracks[track].entries.len();
        let selected = subject.selected_in(track).filter(|&it| it >= MOST_CHORDS);
        for entry in (0..count.min(MOST_CHORDS)).chain(selected) {
            draw_chords(&mut scene, subject, Selection { track, entry }, dial, radius - 4.0);
        }
        left_out += count.saturating_sub(MOST_CHORDS);
    }
    if left_out > 0 {
        let note = format!("{} shorter pairs not drawn", grouped(left_out));
        scene.add(Label::new(note, (size, size - 7.0), 11.0, Ink::Muted).aligned(Align::End));
    }
    scene
}

fn draw_ruler(scene: &mut Scene, subject: &Subject, dial: Dial, radius: f32) {
    let records = &subject.input.records;
    for record in records.iter().take(1000) {
        let ends @ [start, _] = dial.angles(&record.span, radius);
        scene.add(Path::line(dial.arc(ends, radius)).stroked(Ink::Muted, 1.0));
        scene.add(
            Path::line([radius - 6.0, radius + 9.0].map(|it| dial.point(start, it)))
                .stroked(Ink::Text, 1.2),
        );
        if records.len() > 1 {
            let at = dial.point(start, radius + 24.0);
            scene.add_if_clear(
                Label::new(shortened(&record.name, 12), at, 11.0, Ink::Text)
                    .aligned(Align::Middle)
                    .in_font(Font::Bold),
            );
        }
    }
    for (angle, text) in marks(subject.input, dial.scale, 80.0 / radius) {
        scene.add(
            Path::line([radius, radius + 4.0].map(|it| dial.point(angle, it)))
                .stroked(Ink::Muted, 1.0),
        );
        let at = dial.point(angle, radius + 12.0 + 14.0 * angle.sin().abs());
        scene.add_if_clear(Label::new(text, at, 11.0, Ink::Muted).aligned(Align::Middle));
    }
}

/// The forward strand is outside. The genes that are long enough are named.
fn draw_features(scene: &mut Scene, subject: &Subject, dial: Dial, radius: f32) {
    let features = &subject.input.features;
    let has_genes = features.iter().any(|it| it.is_gene());
    let (mut is_taken, mut labels) = ([dial.free_pixels(), dial.free_pixels()], Vec::new());
    for (index, feature) in features.iter().enumerate().filter(|it| it.1.is_gene() || !has_genes) {
        if !dial.claims(&mut is_taken[usize::from(feature.is_reverse)], &feature.span) {
            continue;
        }
        let outer = radius - if feature.is_reverse { RING_HEIGHT / 2.0 } else { 0.0 };
        let sector = dial.sector(&feature.span, outer - RING_HEIGHT / 2.0 + 1.0..outer);
        scene.add_pointable(sector.filled(Ink::Feature), Target::Feature(index));
        let [from, to] = dial.angles(&feature.span, radius);
        if (to - from) * radius > 16.0 {
            let middle = from.midpoint(to);
            let at = dial.point(middle, radius + 12.0 + 14.0 * middle.sin().abs());
            labels.push(
                Label::new(shortened(feature.title(), 10), at, 10.0, Ink::Text)
                    .aligned(Align::Middle),
            );
        }
    }
    labels.into_iter().for_each(|label| _ = scene.add_if_clear(label));
}

fn draw_ring(scene: &mut Scene, subject: &Subject, track: usize, dial: Dial, radius: f32) {
    let (entries, mut is_taken) = (&subject.tracks[track].entries, dial.free_pixels());
    let base = radius - RING_HEIGHT + 3.0;
    scene.add(Path::line(dial.arc([0.0, TAU], base)).stroked(Ink::Grid, 1.0));
    let span = |entry: &Entry| if entry.is_array() { entry.extent() } else { entry.run(0) };
    let longest = entries.iter().map(|it| span(it).len()).max().unwrap_or(1) as f32;
    for (index, entry) in entries.iter().enumerate() {
        let is_selected = subject.selected_in(track) == Some(index);
        let top = base + (radius - base) * (span(entry).len() as f32 / longest).sqrt().max(0.35);
        for piece in entry.split(0, span(entry)).iter().filter(|it| !it.is_empty()) {
            if dial.claims(&mut is_taken, piece) || is_selected {
                let mark = dial.sector(piece, base..top).filled(subject.ink(track, entry));
                let mark = if is_selected { mark.stroked(Ink::Text, 2.5) } else { mark };
                scene.add_pointable(mark, Target::Entry(Selection { track, entry: index }));
            }
        }
    }
}

fn draw_chords(
    scene: &mut Scene,
    subject: &Subject,
    selection: Selection,
    dial: Dial,
    radius: f32,
) {
    let entry = &subject.tracks[selection.track].entries[selection.entry];
    let (is_selected, target) = (subject.selected == Some(selection), Target::Entry(selection));
    for (a, b) in entry.links().take(20) {
        let ([a_from, a_to], [b_from, b_to]) = (dial.angles(&a, radius), dial.angles(&b, radius));
        if (a_to - a_from) * radius < NARROWEST_RIBBON {
            let line = Path::new([
                Step::Move(dial.point(a_from, radius)),
                dial.chord(a_from, b_to, radius),
            ]);
            scene.add_pointable(
                line.stroked(entry.ink(), if is_selected { 3.0 } else { 1.0 }).opacity(0.85),
                target,
            );
            continue;
        }
        let mut ribbon = Path::line(dial.arc([a_from, a_to], radius));
        ribbon.steps.push(dial.chord(a_to, b_from, radius));
        ribbon.steps.extend(dial.arc([b_from, b_to], radius).map(Step::Line));
        ribbon.steps.extend([dial.chord(b_to, a_from, radius), Step::Close]);
        scene.add_pointable(
            ribbon.filled(entry.ink()).opacity(if is_selected { 0.5 } else { 0.22 }),
            target,
        );
        for ends in [[a_from, a_to], [b_from, b_to]] {
            scene.add_pointable(
                Path::line(dial.arc(ends, radius)).stroked(entry.ink(), 5.0),
                target,
            );
        }
    }
}
