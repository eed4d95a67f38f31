//! NEXUS: blocks of commands, of which the `MATRIX` of a `DATA` or `CHARACTERS` block holds rows.
//!
//! ```text
//! #NEXUS
//! BEGIN DATA;
//!   DIMENSIONS NTAX=2 NCHAR=6;
//!   FORMAT DATATYPE=DNA GAP=- MATCHCHAR=.;
//!   MATRIX
//!     one        ACGT-A
//!     'the next' ..C.T{AG};
//! END;
//! ```

use super::alignment::{Alignment, Dots, GAP, MATCH, MISSING, Marks};
use super::nexus_words::{Word, Words};
use crate::sequence::alphabet::Alphabet;
use crate::sequence::draft::{Draft, Lines};
use crate::sequence::error::{Fault, ReadError};
use crate::sequence::wording::{counted, grouped, shortened};

const FORMAT: &str = "NEXUS";

/// What the commands of a block say about its matrix.
#[derive(Default)]
struct Layout {
    rows: Option<usize>,
    width: Option<usize>,
    alphabet: Option<Alphabet>,
    is_interleaved: bool,
    /// The file's own characters for a gap, a missing letter and a match.
    symbols: [Option<char>; 3],
}

pub(super) fn starts(lines: Lines) -> bool {
    let line = { lines }.next().unwrap_or_default().1.trim_start();
    line.get(..6).is_some_and(|it| it.eq_ignore_ascii_case("#NEXUS"))
}

pub(super) fn parse(lines: Lines, marks: &mut Marks) -> Result<Vec<Draft<'static>>, ReadError> {
    let mut drafts = Vec::new();
    let mut layout = None;
    let mut command = Vec::new();
    for word in Words(lines) {
        if word.text != ";" {
            command.push(word);
            continue;
        }
        match (&command[..], &mut layout) {
            ([name, block], _) if name.is("begin") => {
                layout = (block.is("data") || block.is("characters")).then(Layout::default);
            }
            ([name, settings @ ..], Some(layout)) if name.is("dimensions") || name.is("format") => {
                layout.set(settings)?;
            }
            ([name, words @ ..], Some(layout)) if name.is("matrix") => {
                let alignment = layout.matrix(words, word.line)?;
                drafts.append(&mut alignment.finish(layout.alphabet, Dots::MaybeMatches, marks)?);
            }
            _ => {}
        }
        command.clear();
    }
    match command.first() {
        Some(word) if !word.is("end") || command.len() > 1 => {
            Err(broken(word.line, "no ; closes what starts here, so it may be cut short".into()))
        }
        _ if drafts.is_empty() => {
            Err(broken(lines.number(), "it has no DATA or CHARACTERS block with a MATRIX".into()))
        }
        _ => Ok(drafts),
    }
}

fn broken(line: usize, cause: String) -> ReadError {
    Fault::Alignment { format: FORMAT, cause }.at(line)
}

impl Layout {
    fn set(&mut self, mut settings: &[Word]) -> Result<(), ReadError> {
        while let [key, rest @ ..] = settings {
            let value;
            (value, settings) = match rest {
                [equals, value, rest @ ..] if equals.text == "=" => (value.unquoted(), rest),
                _ => (String::new(), rest),
            };
            let is = |word: &str| value.eq_ignore_ascii_case(word);
            let symbol = value.chars().next();
            match &*key.text.to_ascii_lowercase() {
                "ntax" => self.rows = value.parse().ok(),
                "nchar" => self.width = value.parse().ok(),
                "interleave" | "interleaved" => self.is_interleaved = !is("no"),
                "gap" => self.symbols[0] = symbol,
                "missing" => self.symbols[1] = symbol,
                "matchchar" => self.symbols[2] = symbol,
                "datatype" if is("protein") => self.alphabet = Some(Alphabet::Protein),
                "datatype" if is("dna") || is("rna") || is("nucleotide") => {
                    self.alphabet = Some(Alphabet::Dna);
                }
                "datatype" => {
                    let cause =
                        format!("its data are {}, not DNA or protein", shortened(&value, 20));
                    return Err(broken(key.line, cause));
                }
                "transpose" | "nolabels" if !is("no") => {
                    return Err(broken(key.line, format!("its matrix is set to {}", key.text)));
                }
                "labels" if is("no") => {
                    return Err(broken(key.line, "its rows have no names".into()));
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// An interleaved row goes on to the end of its line, any other until it is full.
    fn matrix(&self, words: &[Word], last_line: usize) -> Result<Alignment, ReadError> {
        let mut alignment = Alignment::new(FORMAT);
        let full_width = self.width.filter(|_| !self.is_interleaved);
        let mut words = words.iter().peekable();
        while let Some(name) = words.next() {
            let index = match full_width {
                Some(_) => alignment.add_row(&name.unquoted(), name.line),
                None => alignment.row_named(&name.unquoted(), name.line)?,
            };
            let mut is_in_set = false;
            while let Some(word) = words.next_if(|word| match full_width {
                Some(width) => alignment.rows[index].columns.len() < width,
                None => word.line == name.line,
            }) {
                alignment.extend(index, word.line, &self.columns(word.text, &mut is_in_set))?;
            }
        }
        alignment.check_width(self.width)?;
        if let Some(stated) = self.rows.filter(|&stated| stated != alignment.rows.len()) {
            let found = counted(alignment.rows.len(), "row");
            return Err(broken(last_line, format!("it has {found}, not {}", grouped(stated))));
        }
        Ok(alignment)
    }

    /// A word in the usual symbols. A set of letters, `{AG}` or `(A G)`, is one uncertain letter.
    fn columns(&self, word: &str, is_in_set: &mut bool) -> String {
        let column = |character| {
            let was_in_set = *is_in_set;
            *is_in_set =
                matches!(character, '{' | '(') || was_in_set && !matches!(character, '}' | ')');
            match self.symbols.iter().position(|&symbol| symbol == Some(character)) {
                _ if *is_in_set => None,
                _ if was_in_set => Some(MISSING.into()),
                Some(kind) => Some([GAP, MISSING, MATCH][kind].into()),
                None => Some(character),
            }
        };
        word.chars().filter_map(column).collect()
    }
}
