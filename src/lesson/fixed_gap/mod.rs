//! The lesson on repeats with a fixed gap: factors, the cases at a border, extensions and copies.

mod board;
mod run;

use self::board::{Board, LETTERS_Y};
use super::draw::{self, Strip, canvas, caption};
use super::script::quoted;
use super::{Chapter, Script, Spot};
use crate::plot::{Align, Ink, Label, Path, Scene};
use crate::search::fixed_gap::{Event, Factor, Family};
use crate::sequence::wording::counted;
use crate::shape::Glyph;

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let Some(Event::Factors(factors)) = events.first() else { return };
    // The first factor is the boundary before the string, and so may the last be.
    let factors = &factors[1..factors.partition_point(|it| it.start as usize <= script.length())];
    let board = Board { strip: Strip::new(script.length()), factors, gap: script.option("gap") };
    let example = tell_problem(script, &Board { factors: &[], ..board });

    script.chapter = Chapter::Idea;
    tell_anchor(script, &Board { factors: &[], ..board }, example);
    tell_factors(script, &board);
    script.say(cases(), "Any other repeat holds a closing letter or is stopped by one. Take the last such, in yellow, with the border after it. The left root touches that border (a), or the right root runs up to the letter or over it (b), or the border lies in the gap. Then the right root either reaches r letters past it (c), or ends sooner (d). In the first three cases, one fixed anchor is sure to touch a root.");
    script.say(halving(), "In case (d) the right root lies somewhere in the r letters after the border, and no one anchor will do. So try the middle. A root that does not touch it lies in one half, where the same is tried again. Each round costs O(r), and there are log r rounds (Theorem 1).");

    run::tell(script, &board, events);

    script.chapter = Chapter::Cost;
    tell_cost(script, &board);
}

/// Returns the family that it shows.
fn tell_problem(script: &mut Script, board: &Board) -> Option<Family> {
    let (example, mut picture, gap) = (script.example(), board.draw(script, &[]), board.gap);
    let family = example.as_ref().map(|it| {
        let count = if let Glyph::Family { count } = it.glyph { count } else { 1 };
        Family { start: it.starts[0], length: it.length, count }
    });
    family.into_iter().for_each(|it| board.draw_family(&mut picture, it));
    let shown = example.map_or("This string has none".into(), |it| {
        format!("The longest roots here are {}", quoted(script.input, &it))
    });
    script.say(picture, format!("We want every u v u in which the gap v has exactly r = {gap} letters. Each u is called a root, and its length p may be anything. Repeats with one p that start at consecutive positions are reported together, as one family. {shown}."));
    let whole = 1..script.length() + 1;
    let is_read =
        |row: usize, column: usize| row + gap < column && 2 * (column - row) - gap < whole.end;
    let (grid, cells) = draw::grid(script, whole.clone(), whole.clone(), is_read);
    script.say(grid, format!("For each p, the obvious method compares every letter with the one p + r further on. Those cells are one diagonal, and a run of p or more equal letters on it is a family. That is {} here, and about 3n²/8 for n letters.", counted(cells, "cell")));
    family
}

/// Lemmas 2 to 4, for a partner of the student's choice.
fn tell_anchor(script: &mut Script, board: &Board, example: Option<Family>) {
    let (anchor, first) =
        example.map_or((script.length(), 1), |Family { start, length, count }| {
            let inside = (start + (length + count - 1) / 2) as usize;
            (inside + length as usize + board.gap, inside)
        });
    let spot = |partner: usize| {
        let extension = board.extension(script, anchor, partner)?;
        let mut picture = board.draw(script, &[]);
        board.draw_extension(&mut picture, extension);
        let verdict = if extension.family().is_some() { "a family" } else { "no family" };
        let sentence = format!("For p = {}, {}: {verdict}.", extension.length, extension.sum());
        Some(Spot::showing(
            board.strip.spot(partner, LETTERS_Y),
            format!("Partner before {partner}"),
            picture,
            sentence,
        ))
    };
    let spots = (1..anchor).map_while(spot).collect();
    script.offer("Say the right root touches a known place, the anchor. Its partner in the left root is p + r letters before it. Compare backward and forward from the two: there is a repeat just if the matches add up to p (Lemmas 2 to 4). One pass gives them for every p, as each match reuses those before it (Main and Lorentz 1984). Click a letter to move the partner.", spots, first - 1);
}

fn tell_factors(script: &mut Script, board: &Board) {
    let spot = |(&factor, number): (&Factor, usize)| {
        let (start, source, copied) =
            (factor.start as usize, factor.source as usize, factor.copied as usize);
        let mut picture = board.draw(
            script,
            &[(board.span(factor), Ink::Highlight), (source..source + copied, Ink::Blue)],
        );
        board.draw_source(&mut picture, factor);
        let sentence = match copied {
            0 => format!(
                "Factor {number} copies nothing: {} is the first of its kind.",
                script.quote(start, 1)
            ),
            _ => format!("Factor {number} copies {}.", script.quote(source, copied)),
        };
        Spot::showing(
            board.strip.area(board.span(factor), LETTERS_Y, 28.0),
            format!("Factor {number}"),
            picture,
            sentence,
        )
    };
    let spots = board.factors.iter().zip(1..).map(spot).collect();
    let longest = (0..board.factors.len()).max_by_key(|&it| board.factors[it].copied).unwrap_or(0);
    script.offer("Where to put anchors? Cut the string into factors: each is the longest piece that also starts earlier, and one closing letter, underlined (Definition 1). A repeat inside the copied part occurred before, so it is copied and not sought. Click a factor.", spots, longest);
}

/// A sketch with r = 6, and the border before cell 15.
fn sketch() -> (Scene, Strip) {
    let (mut scene, strip) = (canvas(), Strip::new(30));
    scene.add(Path::rect(strip.area(14..15, 176.0, 280.0)).filled(Ink::Highlight));
    for (cell, name) in [(15, "border"), (21, "r letters on")] {
        let x = strip.edge(cell);
        scene.add(Path::line([(x, 36.0), (x, 316.0)]).stroked(Ink::Muted, 1.3).dashed(cell > 15));
        scene.add(caption(name, (x, 22.0), Ink::Muted).aligned(Align::Middle));
    }
    (scene, strip)
}

fn tick(scene: &mut Scene, x: f32, y: f32) {
    scene.add(Path::line([(x, y - 16.0), (x, y + 16.0)]).stroked(Ink::Orange, 4.0));
}

fn cases() -> Scene {
    let (mut scene, strip) = sketch();
    let rows = [
        ("(a)", 13, 4, Some(15)),
        ("(b)", 2, 4, Some(14)),
        ("(c)", 9, 4, Some(21)),
        ("(d)", 8, 3, None),
    ];
    for ((title, start, length, anchor), y) in rows.into_iter().zip([76.0, 144.0, 212.0, 280.0]) {
        let right = start + length + 6;
        scene.add(caption(title, (40.0, y), Ink::Text));
        strip.bridge(&mut scene, start + length..right, y, Ink::Muted, "");
        [start, right]
            .into_iter()
            .for_each(|it| strip.bar(&mut scene, it..it + length, y, Ink::Blue, "u"));
        anchor.into_iter().for_each(|it| tick(&mut scene, strip.edge(it), y));
        let (text, x) = anchor.map_or(("anchor?", strip.edge(18)), |it| ("anchor", strip.edge(it)));
        scene.add_backed_if_clear(
            Label::new(text, (x - 4.0, y - 22.0), 12.0, Ink::Orange).aligned(Align::End),
        );
    }
    scene
}

fn halving() -> Scene {
    let (mut scene, strip) = (canvas(), Strip::new(16));
    strip.bar(&mut scene, 1..17, 50.0, Ink::Green, "the r letters after the border");
    strip.bar(&mut scene, 10..12, 290.0, Ink::Blue, "right u");
    for (round, y) in [120.0, 175.0, 230.0].into_iter().enumerate() {
        strip.title(&mut scene, &format!("round {}", round + 1), y, Ink::Muted);
        for start in (1..17).step_by(16 >> round) {
            let end = start + (16 >> round);
            scene.add(Path::rect(strip.area(start..end, y, 12.0)).filled(Ink::Green).opacity(0.3));
            tick(&mut scene, strip.edge(start.midpoint(end)), y);
        }
    }
    let x = strip.edge(11);
    scene.add(Path::line([(x, 246.0), (x, 282.0)]).stroked(Ink::Orange, 2.0).dashed(true));
    scene
}

fn tell_cost(script: &mut Script, board: &Board) {
    let (mut picture, count) = (board.draw(script, &[]), board.factors.len());
    for index in 0..count {
        let around = board.span(board.factors[index.saturating_sub(1)]).start
            ..board.span(board.factors[(index + 1).min(count - 1)]).end;
        let y = 134.0 + 30.0 * (index % 3) as f32;
        picture.add(Path::rect(board.strip.area(around, y, 14.0)).filled(Ink::Green).opacity(0.5));
        tick(&mut picture, board.strip.edge(board.span(board.factors[index]).end), y);
    }
    picture.add(caption("what the anchors of each border look at", (88.0, 240.0), Ink::Green));
    script.say(picture, "A root that occurred before cannot hold a whole factor, which did not. So the anchors of a border need look no further than the factors around it, and each letter is looked at from three borders at most: O(n). Halving adds a factor of log r, and each of the z families found or copied costs one step: O(n log r + z) (Theorem 2).");
}
