//! The parts that the lessons' pictures are made of.

mod found;
mod grid;
mod heap;
mod pair;
mod strip;
mod tree;

pub(super) use self::found::found;
pub(super) use self::grid::grid;
pub(super) use self::heap::HeapPicture;
pub(super) use self::pair::pair;
pub(super) use self::strip::Strip;
pub(super) use self::tree::{Emphasis, Layout, TreePicture};
use crate::plot::{Align, Font, Ink, Label, Path, Point, Rect, Scene};

pub(super) const WIDTH: f32 = 900.0;
pub(super) const HEIGHT: f32 = 330.0;

pub(super) fn canvas() -> Scene {
    Scene::new(WIDTH, HEIGHT)
}

pub(super) fn caption(text: impl ToString, at: Point, ink: Ink) -> Label {
    Label::new(text, at, 13.0, ink).in_font(Font::Bold)
}

/// Open at the top.
pub(super) fn bracket(scene: &mut Scene, Rect { left, top, right, bottom }: Rect, ink: Ink) {
    let corners =
        [(left + 1.0, top), (left + 1.0, bottom), (right - 1.0, bottom), (right - 1.0, top)];
    scene.add(Path::line(corners).stroked(ink, 1.4));
}

/// A bar that stands on the bottom of `area`, as tall as its share of `most`, with its number above.
pub(super) fn column(scene: &mut Scene, area: Rect, (value, most): (usize, usize), ink: Ink) {
    let top = area.bottom - area.height() * value as f32 / most.max(1) as f32;
    scene.add(Path::rect(Rect { top: top - 1.0, ..area }).filled(ink).opacity(0.7));
    let size = (0.9 * area.width()).min(13.0);
    scene.add(Label::new(value, (area.center().0, top - 9.0), size, ink).aligned(Align::Middle));
}

/// A step's picture with its sentence below, to stand alone.
pub(crate) fn slide(picture: &Scene, sentence: &str) -> Scene {
    const SIZE: f32 = 17.0;
    let mut scene = picture.clone();
    let room = ((scene.width - 40.0) / (0.56 * SIZE)) as usize;
    let mut lines: Vec<String> = Vec::new();
    for word in sentence.split(' ') {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < room) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    for line in lines {
        scene.height += 1.4 * SIZE;
        scene.add(Label::new(line, (20.0, scene.height), SIZE, Ink::Text));
    }
    scene.height += 1.4 * SIZE;
    scene
}
