//! The run of the fixed-gap search. Borders that give nothing are folded into one step.

use std::ops::Range;

use super::board::{Board, Extension, LETTERS_Y};
use crate::lesson::{Script, Spot};
use crate::plot::Ink;
use crate::search::fixed_gap::{Case, Event, Factor, Family};
use crate::sequence::wording::counted;
use crate::shape::Entry;

struct Anchor<'a> {
    case: Case,
    /// The closing letter before the border.
    cut: usize,
    position: usize,
    window: Range<usize>,
    found: &'a [Event],
}

pub(super) fn tell(script: &mut Script, board: &Board, events: &[Event]) {
    script.run(
        0,
        board.draw(script, &[]),
        format!(
            "The string is cut into {}. The borders are visited from left to right.",
            counted(board.factors.len(), "factor")
        ),
    );
    let groups =
        events.chunk_by(|_, next| !matches!(next, Event::Anchor { .. } | Event::Copy { .. }));
    let anchors = groups.clone().filter_map(|events| match events {
        [Event::Anchor { case, cut: cut @ 1.., anchor, window }, found @ ..] => Some(Anchor {
            case: *case,
            cut: *cut,
            position: *anchor,
            window: window.clone(),
            found,
        }),
        _ => None,
    });
    let anchors: Vec<Anchor> = anchors.collect();
    let borders: Vec<&[Anchor]> = anchors.chunk_by(|a, b| a.cut == b.cut).collect();
    let is_idle = |border: &[Anchor]| border.iter().all(|it| it.found.is_empty());
    for group in borders.chunk_by(|a, b| is_idle(a) && is_idle(b)) {
        if is_idle(group[0]) {
            tell_idle(script, board, group);
        } else {
            tell_border(script, board, group[0]);
        }
    }
    for events in groups {
        if let [Event::Copy { factor, from }, Event::Family(family)] = *events {
            tell_copy(script, board, factor, from, family);
        }
    }
    script.run(7, board.draw(script, &[]), format!("Every family either meets a closing letter or lies inside a copy, so all are found: {} with gap {}.", script.tally(), board.gap));
}

fn place(board: &Board, cut: usize) -> String {
    if cut >= board.strip.count {
        "the end of the string".into()
    } else {
        format!("the border after {cut}")
    }
}

fn tell_idle(script: &mut Script, board: &Board, borders: &[&[Anchor]]) {
    let mut picture = board.draw(script, &[]);
    let anchors = || borders.iter().copied().flatten();
    for anchor in anchors() {
        board.draw_pin(&mut picture, anchor.position, letter(anchor.case), Ink::Orange);
    }
    let [first, last] = [0, borders.len() - 1].map(|it| place(board, borders[it][0].cut));
    let places =
        if first == last { format!("At {first}") } else { format!("From {first} to {last}") };
    script.run(
        1,
        picture,
        format!("{places}, no anchor gives a new family ({} tried).", anchors().count()),
    );
}

fn letter(case: Case) -> &'static str {
    match case {
        Case::LeftRoot => "a",
        Case::RightRoot => "b",
        Case::PastTheGap => "c",
        Case::QuasiSquare => "d",
    }
}

fn tell_border(script: &mut Script, board: &Board, anchors: &[Anchor]) {
    let halves = || anchors.iter().filter(|it| it.case == Case::QuasiSquare);
    let (cut, whole) =
        (anchors[0].cut, halves().next().map(|it| it.window.clone()).unwrap_or_default());
    let blank = |script: &Script| {
        board.draw(script, &[(cut..(cut + 1).min(board.strip.count + 1), Ink::Highlight)])
    };
    let mut has_told_words = false;
    for anchor in anchors.iter().filter(|it| !it.found.is_empty()) {
        let (line, idea) = match anchor.case {
            Case::LeftRoot => (2, "is on the border, for a left root that touches it".into()),
            Case::RightRoot => (
                3,
                "is just before its closing letter, for a right root that runs up to that".into(),
            ),
            Case::PastTheGap => (
                4,
                format!(
                    "is {} on, for a right root that gets so far",
                    counted(board.gap, "letter")
                ),
            ),
            Case::QuasiSquare => (5, "is in the middle of the green stretch".into()),
        };
        if anchor.case == Case::QuasiSquare && !std::mem::replace(&mut has_told_words, true) {
            let mut picture = blank(script);
            board.draw_window(&mut picture, whole.clone());
            board.draw_words(&mut picture, script, whole.clone(), None);
            script.run(5, picture, format!("Case (d) at {}. The right root lies in the green letters; moved r to the left and padded with #, they are w″. The left root lies in w′, at most twice as long. A repeat is then a quasi-square: a string of w′ that comes again in w″ right where it ended (Lemma 5). Both words are shorter than 2r, and halving them takes {}.", place(board, cut), counted(halves().count(), "anchor")));
        }
        for (index, events) in anchor.found.chunks(2).enumerate() {
            let [Event::Extensions { partner, backward, forward, length }, Event::Family(family)] =
                *events
            else {
                continue;
            };
            let extension =
                Extension { anchor: anchor.position, partner, backward, forward, length };
            script.report([Entry::of_family(&family, board.gap)]);
            let mut picture = blank(script);
            board.draw_extension(&mut picture, extension);
            if anchor.case == Case::QuasiSquare {
                board.draw_window(&mut picture, anchor.window.clone());
                board.draw_words(&mut picture, script, whole.clone(), Some(family));
            }
            let roots =
                [0, length + board.gap].map(|it| script.quote(family.start as usize + it, length));
            script.run(line, picture, format!(
                "Case ({}) at {}: the anchor {idea}. For p = {length} the partner is {} away, and {}. That is a family with {}; its first roots are {} and {}.",
                letter(anchor.case), place(board, cut), length + board.gap, extension.sum(), counted(family.count as usize, "start"), roots[0], roots[1],
            ));
            if index == 0 {
                script.ask(|script| {
                    let mut picture = blank(script);
                    board.draw_pin(&mut picture, anchor.position, "anchor", Ink::Orange);
                    let side = if partner < anchor.position { "left" } else { "right" };
                    let prompt = format!("The gap is {}. Which partner to the {side} of this anchor gives a family? Click the letter just after it.", board.gap);
                    (picture, prompt, partners(script, board, extension))
                });
            }
        }
    }
}

/// On the side where the right one is.
fn partners(script: &Script, board: &Board, right: Extension) -> Vec<Spot> {
    let side = if right.partner < right.anchor {
        1..right.anchor
    } else {
        right.anchor + 1..board.strip.count + 1
    };
    let objection = |partner: usize| match board.extension(script, right.anchor, partner) {
        Some(extension) if extension.family().is_some() => None,
        Some(extension) => {
            Some(format!("That is p = {}, and {}.", extension.length, extension.sum()))
        }
        None => Some(format!(
            "That is only {} from the anchor, and the gap alone takes {}.",
            right.anchor.abs_diff(partner),
            board.gap
        )),
    };
    side.map(|it| {
        Spot::answer(board.strip.spot(it, LETTERS_Y), format!("Partner before {it}"), objection(it))
    })
    .collect()
}

fn tell_copy(script: &mut Script, board: &Board, factor: Factor, from: u32, family: Family) {
    script.report([Entry::of_family(&family, board.gap)]);
    let (from, to, extent) =
        (from as usize, family.start as usize, family.end(board.gap) - family.start as usize);
    let source = (from..from + extent, Ink::Blue);
    let mut picture = board.draw(script, &[(to..to + extent, Ink::Highlight), source.clone()]);
    board.draw_source(&mut picture, factor);
    board.draw_family(&mut picture, family);
    let copied =
        format!("The factor at {} copies the letters from {} on", factor.start, factor.source);
    script.run(
        6,
        picture,
        format!(
            "{copied}. So the family that covers {} is also {}. No letter is compared.",
            script.quote(from, extent),
            script.quote(to, extent)
        ),
    );
    script.ask(|script| {
        let mut picture = board.draw(script, &[source]);
        board.draw_source(&mut picture, factor);
        let objection = |start: usize| {
            (start != to).then(|| format!("That is {} into the factor, but the blue family starts {} into its source.", start - factor.start as usize, to - factor.start as usize))
        };
        let spots = board.span(factor).map(|it| Spot::answer(board.strip.spot(it, LETTERS_Y), format!("Letter {it}"), objection(it)));
        (picture, format!("{copied}, and a known family starts at {from}. Where does its copy start? Click that letter."), spots.collect())
    });
}
