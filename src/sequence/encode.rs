//! The characters of each record to letter codes, with a count of what is dropped on the way.

use std::ops::Range;

use super::alphabet::{Alphabet, BOUNDARY, Code, FIRST_SOLID};
use super::detect::Verdict;
use super::draft::{Draft, Lines, Role, is_comment, role, without_end_marks};
use super::error::{Fault, ReadError};
use super::text::Text;
use super::wording::counted;

pub(super) struct Encoder {
    alphabet: Alphabet,
    allows_masks: bool,
    pub(super) symbols: Vec<char>,
    pub(super) text: Text,
    /// The code of each ASCII letter, and 0 for every other byte.
    byte_codes: [u8; 256],
    dropped: Dropped,
}

#[derive(Default)]
struct Dropped {
    comments: usize,
    end_marks: bool,
    digits: bool,
    dashes: usize,
    final_stops: usize,
    uracil: bool,
    masks: bool,
    /// The line.
    doubtful_title: Option<usize>,
}

impl Encoder {
    pub(super) fn new<'a>(
        Verdict { alphabet, allows_masks }: Verdict,
        drafts: impl Iterator<Item = &'a Draft<'a>> + Clone,
    ) -> Self {
        let mut symbols = alphabet.symbols();
        if alphabet == Alphabet::Text {
            symbols.extend(distinct_characters(drafts.clone().map(|draft| &*draft.body.text)));
        }
        let byte_codes = std::array::from_fn(|byte| {
            let letter = alphabet.fold(char::from(byte as u8));
            let code = symbols.iter().position(|&symbol| symbol == letter);
            code.filter(|_| byte < 128).unwrap_or(0) as u8
        });
        let text = Text::opened(drafts.map(|draft| draft.body.text.len() + 1).sum());
        Self { alphabet, allows_masks, symbols, text, byte_codes, dropped: Dropped::default() }
    }

    /// Appends a record, unless it is empty, and returns where its letters are.
    pub(super) fn add(&mut self, draft: &Draft) -> Result<Range<usize>, ReadError> {
        let start = self.text.len();
        if self.alphabet == Alphabet::Text {
            self.add_as_typed(draft);
        } else {
            for (number, line) in draft.body.lines() {
                let before = self.text.len();
                self.add_residues(line).map_err(|fault| fault.at(number))?;
                // With no header to end it, a title whose letters are all IUPAC codes passes for DNA.
                let is_first = draft.is_bare && before == start && self.alphabet == Alphabet::Dna;
                if is_first
                    && self
                        .text
                        .codes(before..self.text.len())
                        .any(|code| (2..FIRST_SOLID).contains(&code))
                {
                    self.dropped.doubtful_title = Some(number);
                }
            }
            if self.symbols[self.text.at(self.text.len() - 1) as usize] == '*' {
                self.text.pop();
                self.dropped.final_stops += 1;
            }
        }
        let end = self.text.len();
        if end > start {
            self.text.push(BOUNDARY);
        }
        Ok(start..end)
    }

    fn add_as_typed(&mut self, draft: &Draft) {
        let solid = &self.symbols[FIRST_SOLID as usize..];
        let typed = draft.body.text.trim_end_matches('\n').chars();
        for character in typed.filter(|&character| draft.is_bare || character != '\n') {
            self.text.push(match character {
                '\0'..='\x7f' => self.byte_codes[character as usize].into(),
                _ => FIRST_SOLID + solid.partition_point(|&symbol| symbol < character) as Code,
            });
        }
    }

    fn add_residues(&mut self, line: &str) -> Result<(), Fault> {
        if is_comment(line) {
            self.dropped.comments += 1;
            return Ok(());
        }
        self.dropped.uracil |= self.alphabet == Alphabet::Dna
            && memchr::memchr2(b'U', b'u', line.as_bytes()).is_some();
        if self.add_if_all_letters(line) {
            return Ok(());
        }
        let unmarked = without_end_marks(line);
        self.dropped.end_marks |= unmarked != line;
        for character in unmarked.chars() {
            match (self.byte_codes.get(character as usize), role(character)) {
                (Some(&code), _) if code != 0 => self.text.push(code.into()),
                (_, Role::Space) => {}
                (_, Role::Digit) => self.dropped.digits = true,
                (_, Role::Dash) => self.dropped.dashes += 1,
                _ if matches!(character, 'X' | 'x') => self.add_mask()?,
                _ => return Err(Fault::Stray { character, alphabet: self.alphabet.title() }),
            }
        }
        Ok(())
    }

    /// Only DNA has no code of its own for X.
    fn add_mask(&mut self) -> Result<(), Fault> {
        if !self.allows_masks {
            return Err(Fault::DoubtfulMask);
        }
        self.dropped.masks = true;
        self.text.push(self.byte_codes[usize::from(b'N')].into());
        Ok(())
    }

    /// The short way for nearly every line of a genome.
    fn add_if_all_letters(&mut self, line: &str) -> bool {
        let Text::Narrow(codes) = &mut self.text else { return false };
        let start = codes.len();
        codes.extend(line.bytes().map(|byte| self.byte_codes[usize::from(byte)]));
        let all_letters = memchr::memchr(0, &codes[start..]).is_none();
        if !all_letters {
            codes.truncate(start);
        }
        all_letters
    }

    pub(super) fn notes(&self) -> impl Iterator<Item = String> {
        let Dropped {
            comments,
            end_marks,
            digits,
            dashes,
            final_stops,
            uracil,
            masks,
            doubtful_title,
        } = self.dropped;
        [
            (comments > 0, format!("Skipped {}.", counted(comments, "comment line"))),
            (end_marks, "Dropped the 5′ and 3′ marks; letters are read left to right.".into()),
            (digits, "Dropped the numbers among the letters.".into()),
            (
                dashes > 0,
                format!(
                    "Dropped {}; positions count letters only.",
                    counted(dashes, "alignment dash")
                ),
            ),
            (
                final_stops > 0,
                format!("Dropped the final * of {}.", counted(final_stops, "protein")),
            ),
            (uracil, "U is read and shown as T.".into()),
            (masks, "X is taken for a mask: it is shown as N, and matches nothing.".into()),
            (
                doubtful_title.is_some(),
                format!(
                    "Line {} is read as DNA with ambiguity codes. If it is a title, start it with \
                     >.",
                    doubtful_title.unwrap_or(0)
                ),
            ),
        ]
        .into_iter()
        .filter_map(|(applies, note)| applies.then_some(note))
    }

    /// Line numbers belong to the GenBank and EMBL formats, and need no note.
    pub(super) fn add_numbered(&mut self, draft: &Draft) -> Result<Range<usize>, ReadError> {
        let digits = self.dropped.digits;
        let added = if self.alphabet == Alphabet::Text {
            let letters: String =
                draft.body.text.chars().filter(|&it| role(it) == Role::Letter).collect();
            self.add(&Draft { body: Lines::new(&letters).into(), ..Draft::default() })
        } else {
            self.add(draft)
        };
        self.dropped.digits = digits;
        added
    }
}

/// In ascending order, so that ASCII letters have codes that fit a byte.
fn distinct_characters<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<char> {
    let mut is_seen = vec![false; 128];
    for character in texts.flat_map(str::chars) {
        is_seen.resize(is_seen.len().max(character as usize + 1), false);
        is_seen[character as usize] = true;
    }
    (0..).zip(is_seen).filter(|it| it.1).filter_map(|it| char::from_u32(it.0)).collect()
}
