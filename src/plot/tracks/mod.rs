//! The track plot: ruler, features, results and letters along one axis.

mod arrays;
mod density;
mod features;
mod glyphs;
mod lanes;
mod links;
mod profile;
pub(crate) mod results;
pub(super) mod ruler;

pub(crate) use self::density::overview;
use self::results::Results;
use super::{Font, Ink, Label, Path, Rect, Scale, Scene, Subject, Viewport};
use crate::sequence::wording::shortened;

/// A drag that starts above this line is on the ruler.
pub(crate) const RULER_HEIGHT: f32 = 26.0;
const NAMES_HEIGHT: f32 = 18.0;
const TITLE_HEIGHT: f32 = 22.0;

pub(crate) fn scale(view: Viewport, width: f32) -> Scale {
    Scale { view, from: 0.0, to: width.max(1.0) }
}

pub(crate) fn draw(subject: &Subject, width: f32) -> Scene {
    let (input, scale) = (subject.input, scale(subject.view, width));
    let features_top = RULER_HEIGHT + if input.records.len() > 1 { NAMES_HEIGHT } else { 0.0 };
    let mut top = features_top + if input.features.is_empty() { 0.0 } else { features::HEIGHT };
    let is_compared = subject.tracks.len() > 1;
    let (title_height, track_height) =
        if is_compared { (TITLE_HEIGHT, 200.0) } else { (0.0, 250.0) };
    let mut scene =
        Scene::new(width, top + subject.tracks.len().max(1) as f32 * (title_height + track_height));

    ruler::draw(&mut scene, input, scale);
    if let Some((left, right)) = subject.mark.as_ref().map(|mark| scale.ends(mark)) {
        let band = Rect::between((left, RULER_HEIGHT), (right.max(left + 2.0), scene.height));
        scene.add(Path::rect(band).filled(Ink::Highlight).opacity(0.5));
    }
    features::draw(&mut scene, input, scale, features_top);
    for index in 0..subject.tracks.len().max(1) {
        let track = subject.tracks.get(index);
        if let Some(track) = track.filter(|_| is_compared) {
            let title =
                format!("{}: {}", if index == 0 { "Current" } else { "Pinned" }, track.title());
            scene.add(Path::line([(0.0, top), (width, top)]).stroked(Ink::Feature, 1.0));
            let title = shortened(&title, (width / 8.0) as usize);
            scene.add(Label::new(title, (2.0, top + 12.0), 12.0, Ink::Text).in_font(Font::Bold));
        }
        let mut band = top + title_height..top + title_height + track_height;
        top = band.end;
        if let Some(profile) = track.and_then(|it| it.profile.as_ref()) {
            let split = band.end - 100.0;
            profile::draw(&mut scene, profile, scale, band.start..split);
            band.start = split;
        }
        let entries = track.map_or(&[][..], |track| &track.entries);
        Results { input, entries, track: index, selected: subject.selected_in(index), scale, band }
            .draw(&mut scene);
    }
    scene
}
