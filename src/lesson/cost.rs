//! Why a method is fast: its operations, counted in real runs, against those of the naive method.

use super::{Exercise, Recorder, Topic, naive, number};
use crate::job::RunError;
use crate::plot::{Align, Font, Ink, Label, Path, Rect, Scene};
use crate::sequence::wording::grouped;

const LENGTHS: [usize; 5] = [16, 32, 64, 128, 256];
const AREA: Rect = Rect { left: 52.0, top: 34.0, right: 330.0, bottom: 206.0 };
/// The axis ends at ten to this power.
const POWERS: u8 = 8;

/// The same word on every platform, over two constants and two letters that can be parameters.
fn random_word(length: usize, mut state: u32) -> String {
    let mut letter = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        ['a', 'b', 'x', 'y'][state as usize >> 30]
    };
    (0..length).map(|_| letter()).collect()
}

/// Our operations and the naive method's, with the topic's default options.
pub(super) fn counts(topic: Topic, length: usize, is_random: bool) -> Result<[u64; 2], RunError> {
    let [word, background] =
        [1, 2].map(|seed| if is_random { random_word(length, seed) } else { "a".repeat(length) });
    let exercise = Exercise::with_fields(
        topic,
        &[("string", &word), ("target", ""), ("background", &background)],
    );
    let (searcher, request) = exercise.prepare_at_any_length()?;
    let mut counter = Recorder::default();
    let report = searcher.observed(&request, &mut counter)?;
    let option = number(&report, if topic == Topic::Probes { "errors" } else { "gap" });
    Ok([
        counter.operations,
        naive::comparisons(topic, word.as_bytes(), background.as_bytes(), option),
    ])
}

pub(super) fn charts(topic: Topic) -> Result<[Scene; 2], RunError> {
    Ok([chart(topic, true)?, chart(topic, false)?])
}

fn chart(topic: Topic, is_random: bool) -> Result<Scene, RunError> {
    let counts: Vec<[u64; 2]> =
        LENGTHS.iter().map(|&length| counts(topic, length, is_random)).collect::<Result<_, _>>()?;
    let x = |index: usize| AREA.left + AREA.width() * index as f32 / (LENGTHS.len() - 1) as f32;
    let y = |count: u64| {
        AREA.bottom - AREA.height() * (count.max(1) as f32).log10() / f32::from(POWERS)
    };
    let mut scene = Scene::new(430.0, 244.0);
    let title = if is_random {
        "Operations on a random word"
    } else {
        "Operations on the worst case, aaa…a"
    };
    scene.add(Label::new(title, (4.0, 12.0), 13.0, Ink::Text).in_font(Font::Bold));
    for (power, name) in (0..=POWERS).step_by(2).zip(["1", "100", "10⁴", "10⁶", "10⁸"]) {
        let y = y(10u64.pow(power.into()));
        scene.add(Path::line([(AREA.left, y), (AREA.right, y)]).stroked(Ink::Grid, 1.0));
        scene.add(Label::new(name, (AREA.left - 8.0, y), 12.0, Ink::Muted).aligned(Align::End));
    }
    for (index, length) in LENGTHS.iter().enumerate() {
        scene.add(
            Label::new(length, (x(index), AREA.bottom + 12.0), 12.0, Ink::Muted)
                .aligned(Align::Middle),
        );
    }
    scene.add(
        Label::new(
            "length of the word; both axes are logarithmic",
            (AREA.center().0, 235.0),
            11.0,
            Ink::Muted,
        )
        .aligned(Align::Middle),
    );
    let last = counts[LENGTHS.len() - 1];
    for (method, (name, ink)) in
        [("this method", Ink::Blue), ("naive", Ink::Orange)].into_iter().enumerate()
    {
        let points =
            || counts.iter().enumerate().map(|(index, count)| (x(index), y(count[method])));
        scene.add(Path::line(points()).stroked(ink, 2.2).dashed(method == 1));
        points().for_each(|point| scene.add(Path::rect(Rect::around(point, 5.0, 5.0)).filled(ink)));
        // The two labels are pushed apart where the lines end close together.
        let (own, other) = (y(last[method]), y(last[1 - method]));
        let middle = own
            + ((30.0 - (own - other).abs()).max(0.0) / 2.0)
                .copysign(own - other + 0.01 - 0.02 * method as f32);
        scene
            .add(Label::new(name, (AREA.right + 8.0, middle - 7.0), 12.0, ink).in_font(Font::Bold));
        scene.add(Label::new(grouped(last[method]), (AREA.right + 8.0, middle + 7.0), 12.0, ink));
    }
    Ok(scene)
}
