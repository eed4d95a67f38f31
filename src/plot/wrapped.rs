//! The letters in view, wrapped into lines, with the occurrences highlighted in place.

use std::ops::Range;

use super::{Align, Font, Ink, Label, Path, Rect, Scene, Selection, Subject, Target};
use crate::sequence::wording::{grouped, shortened};
use crate::sequence::{Alphabet, Input};
use crate::shape::Glyph;

const MOST_LINES: usize = 22;
/// Underlines tell overlapping occurrences apart, up to this many deep.
const UNDERLINES: usize = 3;
/// Up to this many letters are set large, for a class to read.
const FEW_LETTERS: usize = 400;

struct Layout {
    left: f32,
    cell: f32,
    lines: Vec<Range<usize>>,
}

impl Layout {
    fn new(subject: &Subject, width: f32) -> Self {
        let (input, letters) = (subject.input, subject.view.letters());
        let cell = if letters.len() <= FEW_LETTERS && width > 500.0 { 17.0 } else { 9.5 };
        let left = 14.0
            + 7.0 * grouped(input.text.len()).len() as f32
            + if input.records.len() > 1 { 80.0 } else { 0.0 };
        let fitting = (((width - left - 4.0) / cell) as usize).max(1);
        let per_line = if fitting >= 20 { fitting / 10 * 10 } else { fitting };
        let mut start = letters.start;
        let lines = std::iter::from_fn(|| {
            start += usize::from(!input.record_at(start).span.contains(&start));
            let longest =
                start..(start + per_line).min(letters.end).min(input.record_at(start).span.end);
            let line = start..line_end(input, longest.clone()).unwrap_or(longest.end);
            start = line.end;
            (!line.is_empty()).then_some(line)
        });
        Self { left, cell, lines: lines.take(MOST_LINES).collect() }
    }

    fn line_height(&self) -> f32 {
        1.8 * self.cell + 3.0 * UNDERLINES as f32 + 1.0
    }

    /// The boxes that a span takes, one on each line that it is on.
    fn boxes(&self, span: Range<usize>) -> impl Iterator<Item = Rect> {
        self.lines.iter().enumerate().filter_map(move |(index, line)| {
            let (start, end) = (span.start.max(line.start), span.end.min(line.end));
            let (x, top) = (
                |at: usize| self.left + (at - line.start) as f32 * self.cell,
                8.0 + index as f32 * self.line_height(),
            );
            (start < end).then(|| Rect::between((x(start), top), (x(end), top + 1.8 * self.cell)))
        })
    }

    fn shown(&self) -> Range<usize> {
        self.lines.first().map_or(0, |line| line.start)
            ..self.lines.last().map_or(0, |line| line.end)
    }
}

/// Text keeps its own line breaks.
fn line_end(input: &Input, mut longest: Range<usize>) -> Option<usize> {
    let is_text = input.alphabet == Alphabet::Text;
    longest
        .find(|&position| is_text && input.symbol(input.text.at(position)) == '\n')
        .map(|position| position + 1)
}

/// The letters that fit on one page of this view.
pub(crate) fn page(subject: &Subject, width: f32) -> Range<usize> {
    Layout::new(subject, width).shown()
}

pub(crate) fn draw(subject: &Subject, width: f32) -> Scene {
    let (input, layout) = (subject.input, Layout::new(subject, width));
    let shown = layout.shown();
    let mut scene = Scene::new(width, 34.0 + layout.lines.len() as f32 * layout.line_height());
    let is_crowded = draw_occurrences(&mut scene, subject, &layout);
    for marked in subject.mark.iter().flat_map(|mark| layout.boxes(mark.clone())) {
        scene.add(Path::rect(marked).filled(Ink::Highlight));
    }
    for (line, area) in layout.lines.iter().zip(layout.boxes(shown.clone())) {
        let (middle, record) = (area.center().1, input.record_at(line.start));
        let number = Label::new(
            grouped(input.local(line.start)),
            (layout.left - 10.0, middle),
            11.0,
            Ink::Muted,
        );
        scene.add(number.aligned(Align::End).in_font(Font::Mono));
        if input.records.len() > 1 && (line.start == record.span.start || line.start == shown.start)
        {
            scene.add(
                Label::new(shortened(&record.name, 10), (0.0, middle), 11.0, Ink::Text)
                    .in_font(Font::Bold),
            );
        }
        // Prose reads best with its spaces blank.
        let letters = input.text.codes(line.clone()).map(|code| input.symbol(code));
        for (letter, index) in letters.zip(0u16..).filter(|it| it.0 != ' ') {
            let x = layout.left + (f32::from(index) + 0.5) * layout.cell;
            scene.add(Label::letter(letter, (x, middle), 1.5 * layout.cell, Ink::Text));
        }
    }
    let notes = [
        (shown.end < subject.view.letters().end)
            .then(|| format!("The first {} letters in view.", grouped(shown.len()))),
        is_crowded.then(|| "Shorter overlaps are shaded, not underlined.".into()),
    ];
    let caption = notes.into_iter().flatten().collect::<Vec<String>>().join(" ");
    scene.add(Label::new(caption, (0.0, scene.height - 12.0), 11.0, Ink::Muted));
    scene
}

/// Returns whether some occurrences found no room for an underline.
fn draw_occurrences(scene: &mut Scene, subject: &Subject, layout: &Layout) -> bool {
    let shown = layout.shown();
    let clipped = |run: Range<usize>| {
        run.start.clamp(shown.start, shown.end) - shown.start
            ..run.end.clamp(shown.start, shown.end) - shown.start
    };
    let mut shade: Vec<Option<Ink>> = vec![None; shown.len()];
    let mut underlined = vec![vec![false; shown.len()]; UNDERLINES];
    let mut is_crowded = false;
    for (index, entry) in subject.entries().iter().enumerate() {
        let target = Target::Entry(Selection { track: 0, entry: index });
        for run in entry.pieces().filter(|run| !clipped(run.clone()).is_empty()) {
            let offsets = clipped(run.clone());
            shade[offsets.clone()].iter_mut().for_each(|ink| *ink = ink.or(Some(entry.ink())));
            let Some(depth) =
                underlined.iter().position(|taken| !taken[offsets.clone()].contains(&true))
            else {
                is_crowded = true;
                continue;
            };
            underlined[depth][offsets].fill(true);
            for area in layout.boxes(run) {
                let y = area.bottom + 2.0 + 3.0 * depth as f32;
                let underline = Path::line([(area.left + 1.5, y), (area.right - 1.5, y)])
                    .stroked(entry.ink(), 2.0);
                scene.add_pointable(underline.dashed(entry.orientation().is_reversed()), target);
                if depth == 0 {
                    scene.add_hotspot(area, target);
                }
            }
        }
    }
    let mut start = shown.start;
    for run in shade.chunk_by(|a, b| a == b) {
        start += run.len();
        let shaded = run[0]
            .into_iter()
            .flat_map(|ink| layout.boxes(start - run.len()..start).map(move |area| (area, ink)));
        shaded.for_each(|(area, ink)| scene.add(Path::rect(area).filled(ink).opacity(0.14)));
    }
    if let Some(entry) = subject.selected_in(0).map(|index| &subject.entries()[index]) {
        entry
            .pieces()
            .flat_map(|run| layout.boxes(run))
            .for_each(|area| scene.add(Path::rect(area).stroked(Ink::Text, 1.5)));
        if let Glyph::Motifs { gap, splits } = &entry.glyph {
            let blocks = entry
                .starts
                .iter()
                .map(|start| (start + splits[0].1) as usize..(start + splits[0].1 + gap) as usize);
            blocks
                .flat_map(|block| layout.boxes(block))
                .for_each(|area| scene.add(Path::rect(area).filled(Ink::Highlight)));
        }
    }
    is_crowded
}
