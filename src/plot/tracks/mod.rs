//! The track plot: ruler, features, results and letters along one axis.

mod arrays;
mod bands;
mod density;
mod features;
mod glyphs;
mod lanes;
mod links;
mod occurrences;
mod pinheads;
mod profile;
pub(crate) mod results;
pub(super) mod ruler;

use self::bands::Band;
pub(crate) use self::density::overview;
use self::results::Results;
use super::{Font, Ink, Label, Path, Rect, Scale, Scene, Subject, Viewport};
use crate::job::Lane;
use crate::sequence::wording::shortened;

/// A drag that starts above this line is on the ruler.
pub(crate) const RULER_HEIGHT: f32 = 26.0;
const NAMES_HEIGHT: f32 = 18.0;

pub(crate) fn scale(view: Viewport, width: f32) -> Scale {
    Scale { view, from: 0.0, to: width.max(1.0) }
}

/// The room at the left for the names of an overview's tracks.
pub(crate) fn gutter(subject: &Subject, width: f32) -> f32 {
    if subject.lanes.is_empty() || width < 600.0 { 0.0 } else { 104.0 }
}

/// Fills `height`, unless the tracks need more.
pub(crate) fn draw(subject: &Subject, width: f32, height: f32) -> Scene {
    if let Some(scene) = occurrences::draw_records(subject, width, height) {
        return scene;
    }
    let (input, gutter) = (subject.input, gutter(subject, width));
    let scale = scale(subject.view, width - gutter);
    let features_top = RULER_HEIGHT + if input.records.len() > 1 { NAMES_HEIGHT } else { 0.0 };
    let feature_lanes = if subject.lanes.is_empty() { 3 } else { 2 };
    let top = features_top
        + if input.features.is_empty() { 0.0 } else { features::height(feature_lanes) };
    let bands = bands::of(subject, top..height, gutter > 0.0);
    let mut scene = Scene::new(scale.to, bands.last().map_or(height, |band| band.rows.end));

    ruler::draw(&mut scene, input, scale);
    if let Some((left, right)) = subject.mark.as_ref().map(|mark| scale.ends(mark)) {
        let band = Rect::between((left, RULER_HEIGHT), (right.max(left + 2.0), scene.height));
        scene.add(Path::rect(band).filled(Ink::Highlight).opacity(0.5));
    }
    features::draw(&mut scene, input, scale, features_top, feature_lanes);
    bands.iter().for_each(|band| draw_band(&mut scene, subject, band, scale));
    if gutter == 0.0 {
        return scene;
    }
    let mut scene = scene.with_margins([gutter, 0.0, 0.0, 0.0]);
    if !input.features.is_empty() {
        scene.add(Label::new("Features", (0.0, features_top + 15.0), 12.0, Ink::Muted));
    }
    for Band { track, rows, .. } in &bands {
        let Some(lane) = subject.lanes.get(*track) else { continue };
        let ink = if *track == 0 { Ink::Text } else { Ink::Muted };
        scene.add(Label::new(lane.title(), (0.0, rows.start.midpoint(rows.end)), 12.0, ink));
    }
    scene
}

fn draw_band(scene: &mut Scene, subject: &Subject, band: &Band, scale: Scale) {
    let (index, mut rows) = (band.track, band.rows.clone());
    let (track, is_lane) = (subject.tracks.get(index), index < subject.lanes.len());
    if is_lane || band.title.is_some() {
        let line = Path::line([(0.0, rows.start), (scale.to, rows.start)]);
        scene.add(line.stroked(if is_lane { Ink::Grid } else { Ink::Feature }, 1.0));
    }
    if let Some(title) = &band.title {
        let title = shortened(title, (scale.to / 8.0) as usize);
        scene.add(Label::new(title, (2.0, rows.start + 12.0), 12.0, Ink::Text).in_font(Font::Bold));
        rows.start += bands::TITLE_HEIGHT;
    }
    if let Some(profile) = track.and_then(|it| it.profile.as_ref()) {
        let split = rows.end - 0.4 * (rows.end - rows.start);
        profile::draw(scene, profile, scale, rows.start..split);
        rows.start = split;
    }
    let entries = track.map_or(&[][..], |track| &track.entries);
    let (input, selected) = (subject.input, subject.selected_in(index));
    let results =
        Results { input, entries, track: index, selected, scale, band: rows, is_compact: is_lane };
    let are_specks = entries.first().is_some_and(|it| it.length as f32 * scale.per_letter() < 8.0);
    if subject.lanes.get(index) == Some(&Lane::Hairpins) && are_specks {
        pinheads::draw(scene, &results);
    } else {
        results.draw(scene);
    }
}
