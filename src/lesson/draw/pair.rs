//! Two copies under the string, with the letters that stop them.

use super::{Strip, canvas};
use crate::lesson::Script;
use crate::plot::{Ink, Path, Scene};
use crate::shape::Entry;

const LETTERS_Y: f32 = 110.0;

/// Without a pair, only the string.
pub(crate) fn pair(script: &Script, pair: Option<&Entry>, shows_left_letters: bool) -> Scene {
    let (mut scene, strip) = (canvas(), Strip::new(script.length()));
    let copies = pair
        .iter()
        .flat_map(|it| [(it.copy(0), Ink::Orange, 156.0), (it.copy(1), Ink::Blue, 196.0)]);
    for (copy, ink, y) in copies.clone() {
        strip.shade(&mut scene, copy.clone(), LETTERS_Y, ink);
        let stops = [copy.start - 1, copy.end].into_iter().skip(usize::from(!shows_left_letters));
        for stop in stops.filter(|it| (1..=strip.count).contains(it)) {
            scene.add(Path::rect(strip.spot(stop, y)).stroked(Ink::Purple, 2.0));
            strip.letter(&mut scene, script.letter(stop), stop, y, Ink::Purple);
        }
        strip.shade(&mut scene, copy.clone(), y, ink);
        copy.for_each(|it| strip.letter(&mut scene, script.letter(it), it, y, Ink::Text));
    }
    if let Some(gap) = pair
        .map(|it| it.copy(0).end..it.copy(1).start)
        .filter(|it| shows_left_letters && !it.is_empty())
    {
        strip.bridge(&mut scene, gap.clone(), 232.0, Ink::Muted, &format!("gap {}", gap.len()));
    }
    strip.letters(&mut scene, script.input, 1, LETTERS_Y);
    scene
}
