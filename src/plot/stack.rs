//! The copies of an array under their consensus, as lines of text with the differences marked.

use super::visible;
use crate::search::tandem::{self, Array, Column};
use crate::sequence::wording::{counted, grouped};
use crate::sequence::{Code, Input};
use crate::shape::{Entry, Glyph};

/// More would be slow to align and to lay out.
const MOST_LETTERS: usize = 8000;
const MOST_LINES: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Consensus,
    Same,
    Differs,
    /// A spacer, or a remark.
    Aside,
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Line {
    pub(crate) heading: String,
    pub(crate) pieces: Vec<(Mark, String)>,
}

impl Line {
    pub(super) fn new(
        heading: impl ToString,
        letters: impl IntoIterator<Item = (Mark, char)>,
    ) -> Self {
        let mut pieces: Vec<(Mark, String)> = Vec::new();
        for (mark, letter) in letters {
            match pieces.last_mut() {
                Some((last, text)) if *last == mark => text.push(letter),
                _ => pieces.push((mark, letter.into())),
            }
        }
        Self { heading: heading.to_string(), pieces }
    }

    fn more(hidden: usize, noun: &str) -> Option<Self> {
        let text = format!("and {} more", counted(hidden, noun));
        (hidden > 0).then(|| Self { heading: String::new(), pieces: vec![(Mark::Aside, text)] })
    }
}

/// Empty for an entry that is no array.
pub(crate) fn lines(entry: &Entry, input: &Input) -> Vec<Line> {
    match &entry.glyph {
        Glyph::Array(array) => of_tandem(entry, array, input),
        Glyph::Spaced { repeat, .. } => of_spaced(entry, repeat, input),
        _ => Vec::new(),
    }
}

fn ungapped(letters: &[Code], unit: &[Code]) -> Vec<Column> {
    let phases = (0..unit.len() as u32).cycle().zip(letters);
    phases.map(|(phase, &it)| Column { phase, is_inserted: false, letter: Some(it) }).collect()
}

fn of_spaced(entry: &Entry, repeat: &[Code], input: &Input) -> Vec<Line> {
    let aligned = |span| {
        let letters: Vec<Code> = input.codes(span).collect();
        if letters.len() == repeat.len() {
            ungapped(&letters, repeat)
        } else {
            tandem::alignment(&letters, repeat)
        }
    };
    let copies: Vec<Vec<Column>> = entry.runs().take(MOST_LINES).map(aligned).collect();
    let grid = Grid::new(repeat, &copies.concat(), input);
    let mut lines = vec![grid.title("repeat")];
    for (index, copy) in copies.iter().enumerate() {
        let span = entry.copy(index);
        let mut line = grid.line(span.start, copy);
        let spacer = entry.starts.get(index + 1).map(|&next| {
            let letters =
                input.codes(span.start..span.start + (next - entry.starts[index]) as usize);
            input.spelled(&letters.skip(span.len()).collect::<Vec<_>>())
        });
        line.pieces.extend(spacer.map(|spacer| (Mark::Aside, format!(" {spacer}"))));
        lines.push(line);
    }
    lines[0].pieces.push((Mark::Aside, " spacer".into()));
    lines.extend(Line::more(entry.starts.len() - copies.len(), "repeat"));
    lines
}

fn of_tandem(entry: &Entry, array: &Array, input: &Input) -> Vec<Line> {
    let mut unit = array.unit(&input.text);
    let letters: Vec<Code> = input.codes(array.span()).take(MOST_LETTERS).collect();
    unit.truncate(MOST_LETTERS);
    let columns = if array.errors == 0 {
        ungapped(&letters, &unit)
    } else {
        tandem::alignment(&letters, &unit)
    };
    let grid = Grid::new(&unit, &columns, input);
    let mut lines = vec![grid.title(if array.errors == 0 { "unit" } else { "consensus" })];
    let copies: Vec<&[Column]> =
        columns.chunk_by(|a, _| a.is_inserted || a.phase as usize + 1 < unit.len()).collect();
    let mut start = array.start as usize;
    for equal in copies.chunk_by(|a, b| a == b).take(MOST_LINES) {
        let mut line = grid.line(entry.split(0, start..start)[0].start, equal[0]);
        line.pieces.extend(
            (equal.len() > 1).then(|| (Mark::Aside, format!(" ×{}", grouped(equal.len())))),
        );
        lines.push(line);
        start += equal.len() * equal[0].iter().filter(|it| it.letter.is_some()).count();
    }
    lines.extend(Line::more(array.span().end - start, "letter"));
    lines
}

/// Gives each letter of the unit a column, and room before it for the most that any copy inserts.
struct Grid<'a> {
    input: &'a Input,
    unit: &'a [Code],
    room: Vec<usize>,
}

impl<'a> Grid<'a> {
    const BLANK: (Mark, char) = (Mark::Aside, ' ');

    fn new(unit: &'a [Code], columns: &[Column], input: &'a Input) -> Self {
        let mut room = vec![0; unit.len()];
        for run in
            columns.chunk_by(|a, b| a.is_inserted && b.is_inserted).filter(|it| it[0].is_inserted)
        {
            let room = &mut room[run[0].phase as usize];
            *room = run.len().max(*room);
        }
        Self { input, unit, room }
    }

    fn marked(&self, mark: Mark, code: Code) -> (Mark, char) {
        (mark, visible(self.input.symbol(code)))
    }

    fn title(&self, heading: &str) -> Line {
        let letters = self.unit.iter().zip(&self.room).flat_map(|(&code, &room)| {
            std::iter::repeat_n(Self::BLANK, room).chain([self.marked(Mark::Consensus, code)])
        });
        Line::new(heading, letters)
    }

    fn line(&self, start: usize, copy: &[Column]) -> Line {
        let mut letters = Vec::new();
        let mut slot: usize = self.room[..copy[0].phase as usize].iter().map(|room| room + 1).sum();
        for column in copy {
            let own = slot + self.room[column.phase as usize];
            letters.resize(
                letters.len().max(if column.is_inserted { slot } else { own }),
                Self::BLANK,
            );
            let mark = if column.is_match(self.unit) { Mark::Same } else { Mark::Differs };
            letters.push(column.letter.map_or((mark, '-'), |code| self.marked(mark, code)));
            if !column.is_inserted {
                slot = own + 1;
            }
        }
        Line::new(grouped(self.input.local(start)), letters)
    }
}
