//! The run of the probe search. Diagonals that change nothing are folded into one step.

use std::ops::Range;

use super::board::{Board, FACING_Y, LETTERS_Y, cells};
use crate::lesson::draw::Strip;
use crate::lesson::{Script, Spot};
use crate::plot::Ink;
use crate::search::Substring;
use crate::search::probes::Event;
use crate::sequence::wording::counted;
use crate::shape::{Entry, Glyph, Profile};

pub(super) fn tell(script: &mut Script, mut board: Board, events: &[Event], profile: &Profile) {
    script.run(0, board.draw(script, [], &[]), "Every reach starts at 0. It will be the longest match from its start that any part of the background allows.");
    let (mut idle, mut has_reached_end) = (Vec::new(), false);
    for events in events.chunk_by(|_, next| matches!(next, Event::Stretch { .. })) {
        match &events[0] {
            Event::Diagonal { offset } if board.facing(*offset).next().is_none() => continue,
            Event::Diagonal { offset } if !is_news(&board, &events[1..]) => {
                idle.push(*offset);
                continue;
            }
            _ => tell_idle(script, &board, &std::mem::take(&mut idle)),
        }
        match &events[0] {
            Event::Diagonal { offset } => tell_diagonal(script, &mut board, *offset, &events[1..]),
            Event::Frontiers { reach, .. } if has_reached_end => _ = board.adopt(reach),
            Event::Frontiers { start, furthest, reach } => {
                has_reached_end = start + reach[*start] as usize == reach.len();
                tell_frontiers(script, &mut board, *start, furthest, reach);
            }
            Event::Statistics { record, lengths, shared } => {
                tell_statistics(script, &mut board, record, lengths, shared)
            }
            Event::Selected { fitting, listed } => {
                board.shared.clone_from(&profile.shared);
                tell_selection(script, &board, fitting, *listed);
            }
            Event::Stretch { .. } => {}
        }
    }
}

fn is_news(board: &Board, stretches: &[Event]) -> bool {
    stretches.iter().any(|it| matches!(it, Event::Stretch { reach, .. } if *reach != board.reach))
}

fn tell_idle(script: &mut Script, board: &Board, diagonals: &[isize]) {
    let Some(&first) = diagonals.first() else { return };
    let mut picture = board.draw(script, [], &[]);
    board.draw_diagonal(&mut picture, script, first, &[]);
    let more = if diagonals.len() > 1 {
        format!(", nor on {} after it", counted(diagonals.len() - 1, "diagonal"))
    } else {
        String::new()
    };
    script.run(2, picture, format!("No match on this diagonal beats a reach that is known{more}."));
}

/// One step for the diagonal, which tells of its longest new match.
fn tell_diagonal(script: &mut Script, board: &mut Board, diagonal: isize, stretches: &[Event]) {
    let (before, mut gains) = (board.clone(), Vec::new());
    let mut telling = None;
    for stretch in stretches {
        let Event::Stretch { end, mismatches, reach, .. } = stretch else { continue };
        let changed = board.adopt(reach);
        if let Some(&first) = changed.first()
            && telling.as_ref().is_none_or(|&(row, told, _)| end - first > told - row)
        {
            telling = Some((first, *end, mismatches));
        }
        gains.extend(changed);
    }
    let Some((first, end, kept)) = telling else { return };
    let mut picture = board.draw(script, [cells(first, end - first)], &gains);
    board.draw_diagonal(&mut picture, script, diagonal, kept);
    let errors = board.scan.errors as usize;
    let cause = if kept.len() > errors {
        format!("the mismatch at {} is one too many", end + 1)
    } else {
        format!(
            "the match runs to the end of the diagonal, with {}",
            counted(kept.iter().filter(|&&it| it >= first).count(), "mismatch")
        )
    };
    let more = if gains.len() > 1 {
        format!(" The same pass lengthens that of {}.", counted(gains.len() - 1, "other start"))
    } else {
        String::new()
    };
    script.run(3, picture, format!("The background moves on to its next diagonal. From start {}, {cause}. So its reach grows to {}.{more}", first + 1, end - first));
    script.ask(|script| {
        let mut picture = before.draw(script, [cells(first, 1)], &[]);
        before.draw_diagonal(&mut picture, script, diagonal, &[]);
        let mismatches = before.mismatches(script, diagonal);
        let objection = |row: usize| {
            let count = mismatches.iter().filter(|it| (first..=row).contains(it)).count();
            match count > errors {
                _ if row + 1 == end => None,
                true => Some(format!("Up to {} there are already {}, and k is {errors}.", row + 1, counted(count, "mismatch"))),
                false => Some(format!("It can go on: up to {} it has {}, and k is {errors}.", row + 1, counted(count, "mismatch"))),
            }
        };
        let rows = before.facing(diagonal).map(|it| it.0).filter(|&row| row >= first);
        let spots = rows.map(|row| Spot::answer(board.strip.spot(row + 1, FACING_Y), format!("Letter {}", row + 1), objection(row))).collect();
        (picture, format!("How far does the match from start {} get on this diagonal? Click the background's last letter in it.", first + 1), spots)
    });
}

fn tell_frontiers(
    script: &mut Script,
    board: &mut Board,
    start: usize,
    furthest: &[(usize, isize)],
    reach: &[u32],
) {
    let (before, length) = (board.clone(), reach[start] as usize);
    let changed = board.adopt(reach);
    let mut picture = board.draw(script, [cells(start, length)], &changed);
    let shown = furthest.iter().enumerate().skip(furthest.len().saturating_sub(3));
    let mut lengths = Vec::new();
    for ((errors, &(end, _)), y) in shown.zip([80.0, 118.0, 156.0]) {
        board.strip.title(&mut picture, &counted(errors, "error"), y, Ink::Muted);
        board
            .closest(script, start, end - start)
            .iter()
            .for_each(|hit| board.draw_hit(&mut picture, script, start, hit, y));
        lengths.push(format!(
            "{} with {}",
            counted(end - start, "letter"),
            counted(errors, "error")
        ));
    }
    let rest = if start + length == reach.len() && length > 1 {
        " That is to the end, as it will be from all later starts."
    } else {
        ""
    };
    script.run(
        4,
        picture,
        format!(
            "From start {}, the furthest frontiers cover {}. So its reach is {length}.{rest}",
            start + 1,
            lengths.join(", and ")
        ),
    );
    script.ask(|script| {
        let mut picture = before.draw(script, [cells(start, 1)], &[]);
        let whole = Strip::new(board.background.len());
        whole.title(&mut picture, "background", 120.0, Ink::Muted);
        whole.letters(&mut picture, script.input, board.background.start, 120.0);
        let objection = |row: usize| {
            let (count, errors) = (row + 1 - start, board.scan.errors);
            let distance = board.closest(script, start, count).map_or(count, |hit| hit.distance as usize);
            let facts = format!("{} is {} from the background, and k is {errors}", script.quote(board.reference + start, count), counted(distance, "error"));
            (count != length).then(|| if count < length { format!("It can go on: {facts}.") } else { format!("Too far: {facts}.") })
        };
        let spots = (start..reach.len()).map(|row| Spot::answer(board.strip.spot(row + 1, LETTERS_Y), format!("Letter {}", row + 1), objection(row)));
        (picture, format!("How far does start {} reach? Click the last letter of the reference that it gets to.", start + 1), spots.collect())
    });
}

fn tell_statistics(
    script: &mut Script,
    board: &mut Board,
    record: &Range<usize>,
    lengths: &[u32],
    shared: &[u32],
) {
    board.shared = shared.to_vec();
    let Some((row, longest)) =
        lengths.iter().map(|&it| it as usize).enumerate().rev().max_by_key(|it| it.1)
    else {
        return;
    };
    let (mut picture, other) =
        (board.draw(script, [cells(row, longest)], &[]), Strip::new(record.len()));
    let found = record
        .clone()
        .position(|it| script.input.text.extension(it, board.reference + row, longest) == longest);
    found.into_iter().for_each(|offset| {
        other.shade(&mut picture, cells(offset, longest), 112.0, Ink::Highlight)
    });
    other.title(&mut picture, "target", 112.0, Ink::Muted);
    other.letters(&mut picture, script.input, record.start, 112.0);
    script.run(5, picture, format!("A probe must be in the other target too. The matching statistic of a start, in blue, is the longest string from it that the other target holds. One walk through a suffix tree of the reference gives them all (Algorithm 1). At start {} it is {}.", row + 1, counted(longest, "letter")));
}

fn tell_selection(script: &mut Script, board: &Board, fitting: &[Substring], listed: usize) {
    let row = |probe: &Substring| probe.start as usize - board.reference;
    let rows = |probes: &[Substring]| probes.iter().map(row).collect::<Vec<_>>();
    script.run(6, board.draw(script, [], &rows(fitting)), format!("One letter beyond its reach, a string is specific. It survives if all targets still share it: where the blue bar is higher than the orange. That is so at {}.", counted(fitting.len(), "start")));
    let shortest = &fitting[..listed];
    script.report(shortest.iter().map(|&probe| Entry::single(probe, Glyph::Probe(None))));
    let sentence =
        shortest.first().map_or("No start survives, so there is no probe.".into(), |probe| {
            let others = if listed > 1 {
                format!(", with {} as short", counted(listed - 1, "other"))
            } else {
                String::new()
            };
            format!(
                "The shortest survivor is {}{others}.",
                script.quote(probe.start as usize, probe.length as usize)
            )
        });
    let spans = shortest.iter().map(|probe| cells(row(probe), probe.length as usize));
    script.run(7, board.draw(script, spans, &rows(shortest)), sentence);
}
