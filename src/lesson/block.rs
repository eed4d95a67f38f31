//! The lesson on block motifs: `prev` encodings and the center rule, then the two-tree method.

use super::draw::{Emphasis, Strip, canvas};
use super::script::set;
use super::two_trees::{self, Board, Citations, Matching, joined};
use super::{Chapter, Script, Spot};
use crate::job::motifs::Block;
use crate::job::{RunError, Searcher};
use crate::plot::{Ink, Path, alignment, visible};
use crate::search::motifs::{Center, Event, Query};

const LETTERS_Y: f32 = 120.0;

pub(super) fn tell(
    script: &mut Script,
    events: &[Event],
    searcher: &Searcher,
) -> Result<(), RunError> {
    let (options, context) = searcher.prepare::<Block>(script.report.request())?;
    let query = options.query(context)?;
    let matching =
        Matching { parameters: query.parameters.clone(), centers: centers(script, &query) };
    let board = Board::new(two_trees::trees(events), query.gap, &matching);
    two_trees::tell_problem(
        script,
        &board,
        "A motif is a left flank, a center of k letters, and a right flank. Two flanks need not be equal, only p-match: a one-to-one renaming of some letters, the parameters, turns one into the other. Two centers match by the rule that you choose, such as: always, or if they p-match too. We want the longest motifs that occur twice.",
    );

    script.chapter = Chapter::Idea;
    tell_encoding(script, &matching);
    two_trees::tell_twins(script, &board);
    let rule = match query.center {
        _ if matching.centers.is_empty() => {
            "Here any two centers match, so the right tree is that of the flanks alone."
        }
        Center::Groups(_) => {
            "Here two centers match if they are equal once each letter is replaced by one of its group."
        }
        Center::Mask(_) => "Here two centers match if they are equal under each = of the mask.",
        Center::RenameAll => {
            "Here two centers match if their prev encodings are equal with every letter as a parameter."
        }
        _ => {
            "Here two centers match if they p-match, that is, if their own prev encodings are equal."
        }
    };
    let effect = if matching.centers.is_empty() {
        ""
    } else {
        " The right tree sorts by that first, as the brackets show, and then by the flank. Centers that do not match part at its top, at depth 0, so they can give no motif (Lemma 25)."
    };
    script.say(board.draw(script, [Emphasis::default(); 2], &[]), format!("The trees hold the flanks in their prev encodings, the left flanks as read leftward. {rule}{effect}"));
    two_trees::tell_method(
        script,
        &board,
        events,
        Citations { neighbours: "Lemma 29", time: "Theorems 30, 34 and 38" },
        renamings,
    );
    Ok(())
}

/// What the rule sees of the center at each position.
fn centers(script: &Script, Query { gap, parameters, center, .. }: &Query) -> Vec<String> {
    if *gap == 0 || *center == Center::Any {
        return Vec::new();
    }
    let encoded = |parameters, start: usize| {
        joined(&Matching { parameters, centers: Vec::new() }.encoded(script, start..start + gap))
    };
    let seen = |start: usize| match center {
        _ if start == 0 => String::new(),
        Center::Groups(group_of) => script
            .input
            .text
            .codes(start..start + gap)
            .map(|it| visible(script.input.symbol(group_of[it as usize])))
            .collect(),
        Center::Mask(solid) => (0..*gap)
            .map(|it| {
                if solid.iter().any(|part| part.contains(&it)) {
                    script.letter(start + it)
                } else {
                    '*'
                }
            })
            .collect(),
        Center::RenameAll => encoded(parameters.all(), start),
        Center::Rename | Center::Any => encoded(parameters.clone(), start),
    };
    (0..(script.length() + 1).saturating_sub(*gap)).map(seen).collect()
}

/// The encoding of a suffix of the student's choice, under that of the whole string.
fn tell_encoding(script: &mut Script, matching: &Matching) {
    let (strip, end) = (Strip::new(script.length()), script.length() + 1);
    let whole = matching.encoded(script, 1..end);
    let is_parameter = |position: usize| whole[position - 1] != script.letters(position, 1);
    let changed = |start: usize| -> Vec<usize> {
        let own = matching.encoded(script, start..end);
        (start..end).filter(|&it| own[it - start] != whole[it - 1]).collect()
    };
    let spot = |start: usize| {
        let (mut scene, changed) = (canvas(), changed(start));
        strip.shade(&mut scene, start..end, LETTERS_Y, Ink::Blue);
        strip.letters(&mut scene, script.input, 1, LETTERS_Y);
        for position in (1..end).filter(|&it| is_parameter(it)) {
            let back = whole[position - 1].parse().ok().filter(|&it: &usize| it > 0);
            let ends = back.map(|back| {
                [position - back, position].map(|it| (strip.middle(it), LETTERS_Y - 32.0))
            });
            let arch = ends.map(|[from, to]| {
                Path::arch(from, to, (from.1 - 16.0 - 0.2 * (to.0 - from.0)).max(8.0))
            });
            arch.into_iter().for_each(|it| {
                scene.add(it.stroked(Ink::Purple, 1.6).dashed(changed.contains(&position)))
            });
        }
        changed
            .iter()
            .for_each(|&it| strip.shade(&mut scene, it..it + 1, LETTERS_Y + 100.0, Ink::Highlight));
        for (title, from, y) in
            [("whole", 1, LETTERS_Y + 50.0), ("suffix", start, LETTERS_Y + 100.0)]
        {
            strip.title(&mut scene, title, y, Ink::Muted);
            for (symbol, position) in matching.encoded(script, from..end).into_iter().zip(from..) {
                let ink = if is_parameter(position) { Ink::Purple } else { Ink::Text };
                match symbol.parse::<char>() {
                    Ok(letter) => strip.letter(&mut scene, letter, position, y, ink),
                    Err(_) => strip.number(&mut scene, symbol, position, y, ink),
                }
            }
        }
        let sentence = match &changed[..] {
            [] => format!("In the suffix from {start}, no distance points out of it."),
            places => format!(
                "In the suffix from {start}, a distance that points out of it becomes 0, at the positions {}.",
                set(&places.iter().map(|&it| it as u32).collect::<Vec<_>>())
            ),
        };
        Spot::showing(strip.spot(start, LETTERS_Y), format!("Suffix {start}"), scene, sentence)
    };
    let (spots, most) = (
        (1..end).map(spot).collect(),
        (1..end).rev().max_by_key(|&it| changed(it).len()).unwrap_or(1),
    );
    script.offer("Names do not matter, only where a name comes again. So prev writes each parameter as the distance back to its last occurrence, or 0 at its first, and leaves other letters alone. Two strings p-match just if their encodings are equal. Click a letter.", spots, most - 1);
}

fn renamings(script: &Script) -> String {
    let Some(entry) = script.results.first() else { return String::new() };
    let changes = alignment::renamings(entry, script.input, 0, 1);
    let written = |changes: Option<&Vec<(char, char)>>| {
        let arrows = changes.into_iter().flatten().map(|(a, b)| format!("{a}→{b}"));
        arrows.reduce(|a, b| format!("{a}, {b}")).unwrap_or("nothing".into())
    };
    format!(
        " The left flank renames {}, and the right flank {}.",
        written(changes.first()),
        written(changes.last())
    )
}
