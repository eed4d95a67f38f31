//! The lesson on block motifs: `prev` encodings and the center rule, then the two-tree method.

use super::draw::{Emphasis, Strip, canvas};
use super::two_trees::{self, Board};
use super::{Script, number};
use crate::index::Parameters;
use crate::job::motifs::Block;
use crate::job::{Report, RunError, Searcher};
use crate::plot::{Ink, Path, Scene, alignment};
use crate::search::motifs::{Center, Event};

const LETTERS_Y: f32 = 110.0;
/// The lines of the pseudocode before those of the two-tree method.
const OWN_LINES: usize = 2;

pub(super) fn tell(
    script: &mut Script,
    events: &[Event],
    searcher: &Searcher,
    report: &Report,
) -> Result<(), RunError> {
    let (options, context) = searcher.prepare::<Block>(report.request())?;
    let (query, gap) = (options.query(context)?, number(report, "gap"));
    tell_encoding(script, &query.parameters);
    if let [Event::Tree(by_flank), Event::TwinTrees { right, .. }, ..] = events {
        let titles = ["by the right flank alone", "by the center first, then the flank"];
        let board = Board {
            has_left_tree: false,
            ..Board::new([by_flank.clone(), right.clone()], titles, gap)
        };
        let moved: Vec<u32> = by_flank
            .leaves
            .iter()
            .zip(&right.leaves)
            .filter(|(before, after)| before != after)
            .map(|it| *it.1)
            .collect();
        let picture = board.draw(
            script,
            [Emphasis::default(), Emphasis { marked: &moved, ..Emphasis::default() }],
            &[],
        );
        let rule = match query.center {
            Center::Any => "Any two centers match, so the order and the tree stay as they are",
            Center::Rename => "Centers match if their own prev encodings are equal",
            Center::RenameAll => {
                "Centers match if their prev encodings are equal with every letter as a parameter"
            }
            Center::Groups(_) => {
                "Centers match if they are equal once each letter is replaced by its group"
            }
            Center::Mask(_) => "Centers match if they are equal under each = of the mask",
        };
        let effect = if query.center == Center::Any {
            String::new()
        } else {
            format!(
                " Those that do not now part at the root, which moves {} of the leaves.",
                moved.len()
            )
        };
        script.say(1, picture, format!("{rule}.{effect}"));
    }
    two_trees::tell(script, events, gap, OWN_LINES);
    tell_renamings(script);
    Ok(())
}

fn tell_encoding(script: &mut Script, parameters: &Parameters) {
    let (text, letters) = (&script.input.text, script.input.letter_count());
    let distances = |start: usize| -> Vec<Option<u32>> {
        parameters
            .prev(text.codes(start..letters + 1), u32::MAX)
            .all()
            .map(|code| code.checked_sub(parameters.zero()))
            .collect()
    };
    let whole = distances(1);
    if parameters.is_empty() {
        return script.say(
            0,
            encoding(script, &[("prev", 1, &whole)], None),
            "No letter of the string is a parameter, so its prev encoding is the string itself.",
        );
    }
    for (distance, position) in
        whole.iter().zip(1..).filter_map(|(distance, position)| Some(((*distance)?, position)))
    {
        let letter = script.word(position, 1);
        let sentence = match distance {
            0 => format!(
                "The parameter {letter} at {position} has not occurred before, so it is encoded \
                 as 0. Constants stay as they are."
            ),
            _ => format!(
                "The parameter {letter} at {position} last occurred {distance} back, so it is \
                 encoded as {distance}, whatever its name."
            ),
        };
        script.say(
            0,
            encoding(script, &[("prev", 1, &whole[..position])], Some((position, distance))),
            sentence,
        );
    }
    if let Some(start) =
        whole.iter().position(|distance| distance.is_some_and(|it| it > 0)).map(|index| index + 1)
    {
        let picture = encoding(
            script,
            &[("prev", 1, &whole), ("suffix", start, &distances(start))],
            Some((start, 0)),
        );
        script.say(
            0,
            picture,
            format!(
                "Each suffix has its own encoding: in the one from {start}, a distance that \
                 points out of it is 0. Equal encodings mean a p-match."
            ),
        );
    }
}

/// Each row has a title, a start and its distances. `current` is a position and its distance.
fn encoding(
    script: &Script,
    rows: &[(&str, usize, &[Option<u32>])],
    current: Option<(usize, u32)>,
) -> Scene {
    let (mut scene, strip) = (canvas(), Strip::new(script.input.letter_count()));
    if let Some((position, distance)) = current {
        [LETTERS_Y, LETTERS_Y + 50.0 * rows.len() as f32]
            .into_iter()
            .for_each(|y| strip.shade(&mut scene, position..position + 1, y, Ink::Highlight));
        let [from, to] =
            [position - distance as usize, position].map(|it| (strip.middle(it), LETTERS_Y - 32.0));
        if distance > 0 {
            scene.add(Path::arch(from, to, LETTERS_Y - 70.0).stroked(Ink::Purple, 2.0));
        }
    }
    strip.letters(&mut scene, script.input, 1, LETTERS_Y);
    for (&(title, start, distances), y) in rows.iter().zip([LETTERS_Y + 50.0, LETTERS_Y + 100.0]) {
        strip.title(&mut scene, title, y, Ink::Muted);
        for (distance, position) in distances.iter().zip(start..) {
            match *distance {
                Some(distance @ 0..10) => strip.letter(
                    &mut scene,
                    char::from(b'0' + distance as u8),
                    position,
                    y,
                    Ink::Purple,
                ),
                Some(distance) => strip.number(&mut scene, distance, position, y, Ink::Purple),
                None => strip.letter(&mut scene, script.letter(position), position, y, Ink::Text),
            }
        }
    }
    scene
}

fn tell_renamings(script: &mut Script) {
    let (Some(entry), Some(last)) = (script.results.get(script.first_result), script.steps.last())
    else {
        return;
    };
    let changes = alignment::renamings(entry, script.input, 0, 1);
    let [left, right] = [0, 2].map(|part| {
        match changes[part].iter().map(|(a, b)| format!("{a}→{b}")).collect::<Vec<_>>() {
            none if none.is_empty() => "nothing".into(),
            some => some.join(", "),
        }
    });
    let sentence = format!(
        "From the occurrence at {} to the one at {}, the left flank renames {left}, and the right \
         flank {right}.",
        entry.starts[0], entry.starts[1]
    );
    script.say(last.line, last.picture.clone(), sentence);
}
