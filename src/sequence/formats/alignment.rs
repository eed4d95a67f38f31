//! What the alignment formats share: rows that come in pieces, and gaps, which are no letters.

use std::collections::HashMap;

use crate::sequence::alphabet::Alphabet;
use crate::sequence::detect::is_dna;
use crate::sequence::draft::{Body, Draft, Role, as_one_word, role};
use crate::sequence::error::{Fault, ReadError};
use crate::sequence::wording::{counted, grouped, shortened};

pub(super) const GAP: u8 = b'-';
/// A letter that is there, but not known.
pub(super) const MISSING: u8 = b'?';
/// The same as in the first row.
pub(super) const MATCH: u8 = b'=';
/// A gap or a match: the formats disagree.
const DOT: u8 = b'.';

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dots {
    Gaps,
    /// Matches, unless the first row has some.
    MaybeMatches,
}

pub(super) struct Alignment {
    format: &'static str,
    pub(super) rows: Vec<Row>,
    by_name: HashMap<String, usize>,
}

pub(super) struct Row {
    name: String,
    pub(super) columns: Vec<u8>,
    /// The line of each piece, and the number of columns up to its end.
    pieces: Vec<(usize, usize)>,
}

/// What the alignments of one file had in place of letters.
#[derive(Default)]
pub(super) struct Marks {
    gaps: usize,
    dots: bool,
    matches: bool,
    missing: bool,
}

impl Alignment {
    pub(super) fn new(format: &'static str) -> Self {
        Self { format, rows: Vec::new(), by_name: HashMap::new() }
    }

    pub(super) fn broken(&self, line: usize, cause: &str) -> ReadError {
        Fault::Alignment { format: self.format, cause: cause.into() }.at(line)
    }

    /// Starts a row, and returns its index.
    pub(super) fn add_row(&mut self, name: &str, line: usize) -> usize {
        let name = as_one_word(name);
        self.rows.push(Row { name, columns: Vec::new(), pieces: vec![(line, 0)] });
        self.rows.len() - 1
    }

    /// The index of the row that a line under this name starts or continues.
    pub(super) fn row_named(&mut self, name: &str, line: usize) -> Result<usize, ReadError> {
        let key = as_one_word(name);
        let Some(&index) = self.by_name.get(&key) else {
            self.by_name.insert(key, self.rows.len());
            return Ok(self.add_row(name, line));
        };
        if self.rows[index].last_line() + 1 == line {
            return Err(self.broken(line, "this row has the name of the one above it"));
        }
        Ok(index)
    }

    pub(super) fn extend(&mut self, row: usize, line: usize, piece: &str) -> Result<(), ReadError> {
        for character in piece.chars() {
            let column = match (character, role(character)) {
                (_, Role::Space) => continue,
                ('~', _) | (_, Role::Dash) => GAP,
                ('A'..='Z' | 'a'..='z' | '*' | '?' | '=' | '.', _) => character as u8,
                _ => return Err(self.broken(line, &format!("{character:?} is no letter or gap"))),
            };
            self.rows[row].columns.push(column);
        }
        let Row { columns, pieces, .. } = &mut self.rows[row];
        pieces.pop_if(|last| last.0 == line);
        pieces.push((line, columns.len()));
        Ok(())
    }

    /// Refuses rows that are not all of one width, which is the first row's if none is stated.
    pub(super) fn check_width(&self, stated: Option<usize>) -> Result<(), ReadError> {
        let width = stated.or(self.rows.first().map(|row| row.columns.len())).unwrap_or(0);
        let Some(row) = self.rows.iter().find(|row| row.columns.len() != width) else {
            return Ok(());
        };
        let (name, found) = (shortened(&row.name, 40), counted(row.columns.len(), "column"));
        let cause = format!("the row {name} has {found}, not {}", grouped(width));
        Err(self.broken(row.last_line(), &cause))
    }

    /// The rows as records, without their gaps.
    pub(super) fn finish(
        self,
        stated_alphabet: Option<Alphabet>,
        dots: Dots,
        marks: &mut Marks,
    ) -> Result<Vec<Draft<'static>>, ReadError> {
        self.check_width(None)?;
        let Some(first) = self.rows.first() else { return Ok(Vec::new()) };
        if first.columns.contains(&MATCH) {
            return Err(self.broken(first.last_line(), "the first row has a match character"));
        }
        let dots_match = dots == Dots::MaybeMatches && !first.columns.contains(&DOT);
        let unknown = self.unknown_letter(stated_alphabet);
        let mut drafts = Vec::new();
        for row in &self.rows {
            let mut text = String::with_capacity(row.columns.len() + row.pieces.len());
            let mut start = 0;
            for &(_, end) in &row.pieces {
                for (&own, &above) in row.columns[start..end].iter().zip(&first.columns[start..]) {
                    let is_match = own == MATCH || own == DOT && dots_match;
                    let column = if is_match { above } else { own };
                    marks.matches |= is_match;
                    marks.dots |= column == DOT;
                    marks.missing |= column == MISSING;
                    match column {
                        GAP | DOT => marks.gaps += 1,
                        MISSING => text.push(unknown),
                        letter => text.push(letter.into()),
                    }
                }
                text.push('\n');
                start = end;
            }
            let body = Body::gathered(text, row.pieces.iter().map(|piece| piece.0).collect());
            drafts.push(Draft {
                name: row.name.clone(),
                body,
                stated_alphabet,
                ..Draft::default()
            });
        }
        Ok(drafts)
    }

    fn unknown_letter(&self, stated: Option<Alphabet>) -> char {
        let columns = self.rows.iter().flat_map(|row| &row.columns);
        let letters = columns.filter(|it| it.is_ascii_alphabetic()).map(|&it| char::from(it));
        let is_dna =
            stated.map_or_else(|| is_dna(&letters.collect::<String>()), |it| it == Alphabet::Dna);
        if is_dna { 'N' } else { 'X' }
    }
}

impl Row {
    fn last_line(&self) -> usize {
        self.pieces.last().map_or(0, |piece| piece.0)
    }
}

impl Marks {
    pub(super) fn note(&self, notes: &mut Vec<String>) {
        if self.gaps > 0 {
            let gaps = counted(self.gaps, "alignment gap");
            let dots = if self.dots { ", dots included" } else { "" };
            notes.push(format!("Dropped {gaps}{dots}; positions count letters only."));
        }
        if self.matches {
            notes.push("Match characters are read as the letters of the first row.".into());
        }
        if self.missing {
            notes.push("Missing and uncertain letters keep their place, and match nothing.".into());
        }
    }
}
