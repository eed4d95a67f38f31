//! The lesson on characteristic strings: diagonals, the array of lengths, and matching statistics.

mod board;
mod run;

use self::board::{Board, FACING_Y, LETTERS_Y, cells};
use super::draw::{self, Strip, canvas};
use super::{Chapter, Script, Spot};
use crate::index::Method;
use crate::job::Track;
use crate::plot::Ink;
use crate::search::probes::{Costs, Event, Hit, Metric, Readings, Scan};
use crate::sequence::wording::counted;
use crate::shape::Profile;

pub(super) fn tell(script: &mut Script, events: &[Event]) {
    let (Some(profile), Some(background)) =
        (Track::new(&script.report).sheet.profile, script.input.records.last())
    else {
        return;
    };
    let is_edit = script.report.request().get("metric") == Some("edit");
    // Only to look up the alignments that are drawn.
    let scan = Scan {
        reference: script.input.codes(profile.reference.clone()).collect(),
        errors: script.option("errors") as u32,
        metric: if is_edit { Metric::Edit } else { Metric::Hamming(Costs::UNIT) },
        readings: Readings::default(),
        has_both_strands: false,
        min_length: 1,
        method: Method::Paper,
    };
    let rows = profile.reference.len();
    let (strip, reference, background) =
        (Strip::new(rows), profile.reference.start, background.span.clone());
    let board = Board {
        strip,
        scan: &scan,
        reference,
        background,
        measure: "reach",
        reach: vec![0; rows],
        shared: Vec::new(),
    };

    tell_problem(script, is_edit);
    let (grid, count) =
        draw::grid(script, profile.reference.clone(), board.background.clone(), |_, _| true);
    script.say(grid.clone(), "A probe must lie in the shortest target, the reference, here down the side. The obvious method takes each of its starts with each start of the background, and compares on until there are too many errors. With mismatches alone, that follows a diagonal: the cells of one shift. Where the two are alike, it reads each cell again and again.");

    script.chapter = Chapter::Idea;
    tell_reach(script, &Board { reach: profile.reach.clone(), ..board.clone() }, &profile);
    tell_one_pass(script, &board, is_edit);

    run::tell(script, board, events, &profile);

    script.chapter = Chapter::Cost;
    let scan = if is_edit {
        "Each start moves k + 1 frontiers on each diagonal, and a later start gets at least as far, so each slide resumes where the last one stopped. So the scan costs k + 1 steps for each"
    } else {
        "Each diagonal is read once, and each mismatch is kept once and dropped once, whatever k is. So the scan costs a step or two for each"
    };
    let bound = if is_edit { "O(k · l · n) (Section 5)" } else { "O(l · n) (Theorem 14)" };
    script.say(grid, format!("{scan} cell, here {count}. For a reference of l letters and a background of n, that is {bound}. The matching statistics take linear time (Theorem 10)."));
}

fn tell_problem(script: &mut Script, is_edit: bool) {
    let (example, mut scene, records) = (script.example(), canvas(), &script.input.records);
    let strip = Strip::new(records.iter().map(|it| it.length()).max().unwrap_or(1));
    for (index, (record, y)) in records.iter().zip([70.0, 160.0, 250.0]).enumerate() {
        let (strip, is_target) = (strip.cut_to(record.length()), index + 1 < records.len());
        for probe in example.iter().filter(|_| is_target).map(|it| it.copy(0)) {
            let is_here = |at: usize| {
                script.input.text.extension(at, probe.start, probe.len()) == probe.len()
            };
            let offset = record.span.clone().position(is_here);
            offset
                .into_iter()
                .for_each(|it| strip.shade(&mut scene, cells(it, probe.len()), y, Ink::Highlight));
        }
        strip.title(&mut scene, if is_target { "target" } else { "background" }, y, Ink::Muted);
        strip.letters(&mut scene, script.input, record.span.start, y);
    }
    let shown = example.map_or("These words have none".into(), |it| {
        format!("Here one is {}", script.word(it.copy(0).start, it.length as usize))
    });
    let error = if is_edit {
        "a letter that is replaced, left out or put in (edit distance)"
    } else {
        "a mismatch, a letter that is replaced (Hamming distance)"
    };
    script.say(scene, format!("A probe occurs exactly in every target, the words to detect. It is specific: more than k = {} errors from every part of the background, the word not to detect. An error is {error}. We want the shortest probes. {shown}.", script.option("errors")));
}

/// Lemma 7, for a start of the student's choice.
fn tell_reach(script: &mut Script, board: &Board, profile: &Profile) {
    let spot = |(row, &reach): (usize, &u32)| {
        let (reach, mut picture) =
            (reach as usize, board.draw(script, [cells(row, reach as usize)], &[row]));
        board.strip.title(&mut picture, "background", FACING_Y, Ink::Muted);
        board
            .closest(script, row, reach)
            .iter()
            .for_each(|hit| board.draw_hit(&mut picture, script, row, hit, FACING_Y));
        let sentence = if row + reach < board.strip.count {
            format!(
                "Start {} has reach {reach}, so {} is specific.",
                row + 1,
                script.quote(board.reference + row, reach + 1)
            )
        } else {
            format!(
                "Start {} has reach {reach}, right to the end, so nothing from there is specific.",
                row + 1
            )
        };
        Spot::showing(
            board.strip.spot(row + 1, LETTERS_Y),
            format!("Start {}", row + 1),
            picture,
            sentence,
        )
    };
    let spots = profile.reach.iter().enumerate().map(spot).collect();
    let first = script.example().map_or(0, |it| it.starts[0] as usize - board.reference);
    script.offer("The reach of a start is the longest string from it that is within k errors of the background. One letter more is specific, and so is anything longer (Lemma 7). So one number for each start says all. Click a start.", spots, first);
}

/// How one diagonal serves all starts, for a start of the student's choice.
fn tell_one_pass(script: &mut Script, board: &Board, is_edit: bool) {
    let diagonals = 2 - board.strip.count as isize..board.background.len() as isize + 1;
    let (errors, matches) = (board.scan.errors as usize, |&it: &isize| {
        board.facing(it).count() - board.mismatches(script, it).len()
    });
    let telling = |it: &isize| (board.mismatches(script, *it).len() > errors + 1, matches(it));
    let diagonal = diagonals.max_by_key(telling).unwrap_or(1);
    let (rows, mismatches): (Vec<usize>, _) =
        (board.facing(diagonal).map(|it| it.0).collect(), board.mismatches(script, diagonal));
    let ahead = |row: usize| &mismatches[mismatches.partition_point(|&it| it < row)..];
    let end = |row: usize| ahead(row).get(errors).copied().unwrap_or(rows[rows.len() - 1] + 1);
    let mut here = Board { measure: "match here", ..board.clone() };
    rows.iter().for_each(|&row| here.reach[row] = (end(row) - row) as u32);
    let spot = |&row: &usize| {
        let alike: Vec<usize> = rows.iter().copied().filter(|&it| end(it) == end(row)).collect();
        let mut picture = here.draw(script, [cells(row, end(row) - row)], &alike);
        here.draw_diagonal(
            &mut picture,
            script,
            diagonal,
            &ahead(row)[..ahead(row).len().min(errors + 1)],
        );
        let sentence = format!(
            "From start {} the match on this diagonal has {}.",
            row + 1,
            counted(end(row) - row, "letter")
        );
        Spot::showing(
            board.strip.spot(row + 1, LETTERS_Y),
            format!("Start {}", row + 1),
            picture,
            sentence,
        )
    };
    let spots = rows.iter().map(spot).collect();
    script.offer("On one diagonal, the match from a start ends at the (k + 1)-th mismatch ahead. So all starts between two mismatches end at the same place, and the next ones end one mismatch later. One pass that keeps the last k + 1 mismatches serves every start (Algorithm 2). The reach is the best over all diagonals. Click a start.", spots, 0);
    if is_edit {
        let longest = (0..board.strip.count).flat_map(|row| {
            (1..=board.strip.count - row).take(12).map(move |length| (row, length))
        });
        let hits = longest
            .filter_map(|(row, length)| Some((row, length, board.closest(script, row, length)?)));
        let has_gap = |hit: &Hit| hit.columns.iter().any(|it| it.0.is_none() || it.1.is_none());
        let shown = hits
            .filter(|it| it.2.distance as usize <= errors)
            .max_by_key(|it| (has_gap(&it.2), it.1));
        let mut picture = board.draw(script, shown.iter().map(|it| cells(it.0, it.1)), &[]);
        board.strip.title(&mut picture, "background", FACING_Y, Ink::Muted);
        shown
            .iter()
            .for_each(|(row, _, hit)| board.draw_hit(&mut picture, script, *row, hit, FACING_Y));
        script.say(picture, "That was for mismatches alone. By edit distance, an error may also step to the next diagonal. We draw a dash where the background lacks a letter, and a wedge where it has one more. For each number of errors we keep a frontier: how far a match gets on each diagonal. One more error steps on from there, and slides along equal letters.");
    }
}
