//! The parts that the lessons' pictures are made of.

mod heap;
mod strip;
mod tree;

pub(super) use self::heap::HeapPicture;
pub(super) use self::strip::Strip;
pub(super) use self::tree::{Emphasis, TreePicture};
use super::Step;
use crate::plot::tracks::results::Results;
use crate::plot::{Font, Ink, Label, Point, Scene, Viewport, tracks};
use crate::sequence::Input;
use crate::shape::Entry;

pub(super) const WIDTH: f32 = 900.0;
pub(super) const HEIGHT: f32 = 330.0;

pub(super) fn canvas() -> Scene {
    Scene::new(WIDTH, HEIGHT)
}

pub(super) fn caption(text: impl ToString, at: Point, ink: Ink) -> Label {
    Label::new(text, at, 13.0, ink).in_font(Font::Bold)
}

/// The track plot of the first record, or of the one that holds the results. The newest stands out.
pub(crate) fn results_plot(input: &Input, entries: &[Entry], width: f32, height: f32) -> Scene {
    let record = entries
        .first()
        .map_or(&input.records[0], |entry| input.record_at(entry.starts[0] as usize));
    let margin = (width - 46.0 * record.length() as f32).max(0.0) / 2.0;
    let scale = crate::plot::Scale {
        from: margin,
        to: width - margin,
        ..tracks::scale(Viewport::of(record.span.clone()), width)
    };
    let mut scene = Scene::new(width, height);
    Results {
        input,
        entries,
        track: 0,
        selected: entries.len().checked_sub(1),
        scale,
        band: 0.0..height,
        is_compact: false,
    }
    .draw(&mut scene);
    scene
}

/// A step's picture with its sentence below, to stand alone.
pub(crate) fn slide(step: &Step) -> Scene {
    const SIZE: f32 = 17.0;
    let mut scene = step.picture.clone();
    let room = ((scene.width - 40.0) / (0.56 * SIZE)) as usize;
    let mut lines: Vec<String> = Vec::new();
    for word in step.sentence.split(' ') {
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
