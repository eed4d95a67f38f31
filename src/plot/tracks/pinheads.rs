//! Hairpins that are too small to see, each as a stem with a loop on top.

use super::results::Results;
use crate::bounds::Bounded;
use crate::plot::{Ink, Path, Rect, Scene, Selection, Step, Target};

pub(super) fn draw(scene: &mut Scene, results: &Results) {
    let Results { entries, track, selected, scale, band, .. } = results;
    let foot = band.end - 3.0;
    let head = (foot - 26.0).max(band.start + 8.0);
    let mut is_taken = vec![false; scale.to as usize + 1];
    let mut pins = Path::default().stroked(Ink::Purple, 1.2);
    for (index, entry) in entries.iter().enumerate().filter(|it| it.1.is_in(scale.view)) {
        let x = scale.pixel(entry.split(0, entry.copy(0))[0].end as f64).bounded(0.0, scale.to);
        let bounds = Rect::between((x - 4.0, head - 5.0), (x + 4.0, foot));
        if *selected == Some(index) {
            scene.add(
                Path::rect(Rect::around(bounds.center(), 12.0, bounds.height() + 3.0))
                    .stroked(Ink::Text, 1.2),
            );
        }
        if !std::mem::replace(&mut is_taken[x as usize], true) {
            let neck = (x, head + 3.0);
            let ring = Step::Curve((x - 10.0, head - 6.0), (x + 10.0, head - 6.0), neck);
            pins.steps.extend([Step::Move((x, foot)), Step::Line(neck), ring]);
            scene.add_hotspot(bounds, Target::Entry(Selection { track: *track, entry: index }));
        }
    }
    scene.add(pins);
}
