//! The lesson on characteristic strings: diagonals, the array of lengths, and matching statistics.

use std::ops::Range;

use super::draw::{Strip, canvas};
use super::{Script, number};
use crate::job::{Report, Track};
use crate::plot::{Ink, Path, Rect, Scene};
use crate::search::Substring;
use crate::search::probes::Event;
use crate::sequence::wording::counted;
use crate::shape::{Entry, Glyph};

const LETTERS_Y: f32 = 36.0;
const FACING_Y: f32 = 82.0;
const BARS: Range<f32> = 168.0..272.0;
const REACH_Y: f32 = 286.0;
const SHARED_Y: f32 = 310.0;

/// Rows of the reference are counted from 0, and cells of the strip from 1.
struct Board {
    strip: Strip,
    reference: usize,
    background: Range<usize>,
    errors: usize,
    reach: Vec<u32>,
    shared: Vec<u32>,
}

pub(super) fn tell(script: &mut Script, events: &[Event], report: &Report) {
    let (Some(profile), Some(background)) =
        (Track::new(report).sheet.profile, script.input.records.last())
    else {
        return;
    };
    let rows = profile.reference.len();
    let (reference, background, errors) =
        (profile.reference.start, background.span.clone(), number(report, "errors"));
    let mut board = Board {
        strip: Strip::new(rows),
        reference,
        background,
        errors,
        reach: vec![0; rows],
        shared: Vec::new(),
    };
    let start = format!(
        "A probe must lie in the shortest target, the reference. The reach of a start will be the \
         longest string from it within {} of the background.",
        counted(errors, "error")
    );
    script.say(0, board.draw(script, &[], &[]), start);
    for events in events.chunk_by(|_, next| matches!(next, Event::Stretch { .. })) {
        match &events[0] {
            Event::Diagonal { offset } => board.tell_diagonal(script, *offset, &events[1..]),
            Event::Frontiers { start, furthest, reach } => {
                board.tell_frontiers(script, *start, furthest, reach)
            }
            Event::Statistics { record, lengths, shared } => {
                board.tell_statistics(script, record, lengths, shared)
            }
            Event::Selected { fitting, listed } => {
                board.shared.clone_from(&profile.shared);
                board.tell_selection(script, fitting, *listed);
            }
            _ => {}
        }
    }
}

impl Board {
    /// `shades` are cells behind the reference, and `changed` the rows whose bars stand out.
    fn draw(&self, script: &Script, shades: &[Range<usize>], changed: &[usize]) -> Scene {
        let (mut scene, strip) = (canvas(), self.strip);
        shades
            .iter()
            .for_each(|span| strip.shade(&mut scene, span.clone(), LETTERS_Y, Ink::Highlight));
        strip.title(&mut scene, "reference", LETTERS_Y, Ink::Muted);
        strip.letters(&mut scene, script.input, self.reference, LETTERS_Y);
        let tallest = self.reach.iter().chain(&self.shared).copied().fold(8, u32::max) as f32;
        let bar = |cell: usize, length: u32, inset: f32| {
            let area = strip.area(cell..cell + 1, 0.0, 0.0);
            Path::rect(Rect::between(
                (area.left + inset, BARS.end),
                (area.right - inset, BARS.end - (BARS.end - BARS.start) * length as f32 / tallest),
            ))
        };
        strip.title(&mut scene, "reach", REACH_Y, Ink::Orange);
        for (row, &reach) in self.reach.iter().enumerate() {
            if let Some(&shared) = self.shared.get(row) {
                scene.add(bar(row + 1, shared, 0.0).filled(Ink::Blue).opacity(0.22));
                strip.number(&mut scene, shared, row + 1, SHARED_Y, Ink::Blue);
            }
            let is_changed = changed.contains(&row);
            if is_changed {
                scene.add(
                    Path::rect(strip.area(row + 1..row + 2, REACH_Y, 18.0)).filled(Ink::Highlight),
                );
            }
            scene.add(
                bar(row + 1, reach, strip.cell / 5.0).filled(Ink::Orange).opacity(if is_changed {
                    1.0
                } else {
                    0.45
                }),
            );
            strip.number(&mut scene, reach, row + 1, REACH_Y, Ink::Text);
        }
        if !self.shared.is_empty() {
            strip.title(&mut scene, "shared", SHARED_Y, Ink::Blue);
        }
        scene
    }

    /// The rows that face a letter of the background on a diagonal, each with that letter's position.
    fn facing(&self, diagonal: isize) -> impl Iterator<Item = (usize, usize)> {
        // The scan sees the background behind a boundary of its own, so its first letter is column 1.
        let position = move |row: usize| {
            (self.background.start - 1 + row)
                .checked_add_signed(diagonal)
                .filter(|it| self.background.contains(it))
        };
        (0..self.strip.count).filter_map(move |row| Some((row, position(row)?)))
    }

    fn adopt(&mut self, reach: &[u32]) -> Vec<usize> {
        let changed = (0..reach.len()).filter(|&row| reach[row] != self.reach[row]).collect();
        self.reach = reach.to_vec();
        changed
    }

    fn draw_diagonal(&self, scene: &mut Scene, script: &Script, diagonal: isize, kept: &[usize]) {
        self.strip.title(scene, "background", FACING_Y, Ink::Muted);
        for (row, position) in self.facing(diagonal) {
            let is_match =
                script.input.text.at(position) == script.input.text.at(self.reference + row);
            let between = LETTERS_Y.midpoint(FACING_Y);
            if kept.contains(&row) {
                scene.add(
                    Path::rect(self.strip.area(row + 1..row + 2, between, 18.0))
                        .stroked(Ink::Purple, 2.0),
                );
            }
            self.strip.number(
                scene,
                if is_match { '|' } else { '×' },
                row + 1,
                between,
                if is_match { Ink::Muted } else { Ink::Purple },
            );
            self.strip.letter(scene, script.letter(position), row + 1, FACING_Y, Ink::Text);
        }
    }

    fn tell_diagonal(&mut self, script: &mut Script, diagonal: isize, stretches: &[Event]) {
        let Some((first_row, first_column)) = self.facing(diagonal).next() else { return };
        let column = first_column + 1 - self.background.start;
        let mut has_news = false;
        for stretch in stretches {
            let Event::Stretch { starts, end, mismatches, reach } = stretch else { continue };
            let changed = self.adopt(reach);
            let (Some(&first), Some(&last)) = (changed.first(), changed.last()) else { continue };
            let mut picture =
                self.draw(script, std::slice::from_ref(&(starts.start + 1..end + 1)), &changed);
            self.draw_diagonal(&mut picture, script, diagonal, mismatches);
            let cause = if mismatches.len() > self.errors {
                format!(
                    "For a match that starts at {}, the mismatch at {} is one too many",
                    starts.start + 1,
                    end + 1
                )
            } else {
                format!(
                    "The diagonal ends after {end}, with {} since {}",
                    counted(mismatches.len(), "mismatch"),
                    starts.start + 1
                )
            };
            let more = if first < last {
                format!(", and that of the starts up to {} grows too", last + 1)
            } else {
                String::new()
            };
            script.say(
                3,
                picture,
                format!(
                    "{cause}. So the reach of start {} grows to {}{more}.",
                    first + 1,
                    reach[first]
                ),
            );
            has_news = true;
        }
        if !has_news {
            let mut picture = self.draw(script, &[], &[]);
            self.draw_diagonal(&mut picture, script, diagonal, &[]);
            script.say(
                2,
                picture,
                format!(
                    "With letter {} of the reference over letter {column} of the background, no \
                     match beats a reach known so far.",
                    first_row + 1
                ),
            );
        }
    }

    fn tell_frontiers(
        &mut self,
        script: &mut Script,
        start: usize,
        furthest: &[(usize, isize)],
        reach: &[u32],
    ) {
        let changed = self.adopt(reach);
        let mut picture = self.draw(
            script,
            std::slice::from_ref(&(start + 1..start + 1 + reach[start] as usize)),
            &changed,
        );
        let hidden = furthest.len().saturating_sub(3);
        for ((errors, &(end, diagonal)), y) in
            furthest.iter().enumerate().skip(hidden).zip([74.0, 106.0, 138.0])
        {
            self.strip.title(&mut picture, &counted(errors, "error"), y, Ink::Muted);
            self.strip.shade(&mut picture, start + 1..end + 1, y, Ink::Purple);
            self.facing(diagonal).for_each(|(row, position)| {
                self.strip.letter(&mut picture, script.letter(position), row + 1, y, Ink::Text)
            });
        }
        let lengths: Vec<String> = furthest
            .iter()
            .enumerate()
            .skip(hidden)
            .map(|(errors, it)| format!("{} with {errors}", it.0 - start))
            .collect();
        script.say(
            4,
            picture,
            format!(
                "From start {}, an error may also change the diagonal. The best frontiers cover \
                 {} errors; each row shows the diagonal that it ends on.",
                start + 1,
                lengths.join(", ")
            ),
        );
    }

    fn tell_statistics(
        &mut self,
        script: &mut Script,
        record: &Range<usize>,
        lengths: &[u32],
        shared: &[u32],
    ) {
        self.shared = shared.to_vec();
        let Some((row, &longest)) = lengths.iter().enumerate().rev().max_by_key(|it| it.1) else {
            return;
        };
        let mut picture =
            self.draw(script, std::slice::from_ref(&(row + 1..row + 1 + longest as usize)), &[]);
        let other = Strip::new(record.len());
        other.title(&mut picture, "target", 112.0, Ink::Muted);
        let found = record.clone().position(|it| {
            it != self.reference + row
                && script.input.text.extension(it, self.reference + row, longest as usize)
                    == longest as usize
        });
        found.into_iter().for_each(|offset| {
            other.shade(
                &mut picture,
                offset + 1..offset + 1 + longest as usize,
                112.0,
                Ink::Highlight,
            )
        });
        other.letters(&mut picture, script.input, record.start, 112.0);
        script.say(
            5,
            picture,
            format!(
                "Matching statistics give each start the longest string that the other target \
                 holds too. At {} that is {}.",
                row + 1,
                counted(longest as usize, "letter")
            ),
        );
    }

    fn tell_selection(&self, script: &mut Script, fitting: &[Substring], listed: usize) {
        let row = |probe: &Substring| probe.start as usize - self.reference;
        let rows = |probes: &[Substring]| probes.iter().map(row).collect::<Vec<_>>();
        let sentence = format!(
            "One letter beyond its reach, a string is specific. At {} that is still within the \
             length that all targets share.",
            counted(fitting.len(), "start")
        );
        script.say(6, self.draw(script, &[], &rows(fitting)), sentence);
        let shortest = &fitting[..listed];
        script
            .results
            .extend(shortest.iter().map(|&probe| Entry::single(probe, Glyph::Probe(None))));
        let cells: Vec<_> = shortest
            .iter()
            .map(|probe| row(probe) + 1..row(probe) + 1 + probe.length as usize)
            .collect();
        let sentence =
            shortest.first().map_or("No start survives, so there is no probe.".into(), |probe| {
                let others = if listed > 1 {
                    format!(", with {} as short", counted(listed - 1, "other"))
                } else {
                    String::new()
                };
                format!(
                    "The shortest survivor is {} at {}{others}.",
                    script.word(probe.start as usize, probe.length as usize),
                    row(probe) + 1
                )
            });
        script.say(7, self.draw(script, &cells, &rows(shortest)), sentence);
    }
}
