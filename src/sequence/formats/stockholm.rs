//! Stockholm: rows under their names among `#` lines of markup, up to `//`.

use super::alignment::{Alignment, Dots, Marks};
use super::flat_file::keyword;
use crate::sequence::draft::{Draft, Lines, is_comment};
use crate::sequence::error::{Fault, ReadError};

const FORMAT: &str = "Stockholm";

pub(super) fn starts(mut lines: Lines) -> bool {
    let header = lines.next().unwrap_or_default().1.trim_start().strip_prefix('#');
    header.is_some_and(|it| keyword(it).0 == "STOCKHOLM")
}

pub(super) fn parse(lines: Lines, marks: &mut Marks) -> Result<Vec<Draft<'static>>, ReadError> {
    let mut drafts = Vec::new();
    let mut open = None;
    let mut last = 0;
    for (number, line) in lines {
        last = number;
        let mut line = line.trim();
        if let Some(joined) = line.strip_prefix("//") {
            if let Some(alignment) = open.take() {
                drafts.append(&mut Alignment::finish(alignment, None, Dots::Gaps, marks)?);
            }
            line = joined;
        }
        if starts(Lines::new(line)) {
            if let Some(unclosed) = open.replace(Alignment::new(FORMAT)) {
                return Err(unclosed.broken(number, "the one above lacks its closing //"));
            }
        } else if !line.is_empty() && !is_comment(line) {
            let alignment =
                open.as_mut().ok_or_else(|| Fault::BetweenRecords(FORMAT).at(number))?;
            let (name, piece) = keyword(line);
            let index = alignment.row_named(name, number)?;
            alignment.extend(index, number, &piece.replace('_', "-"))?;
        }
    }
    match open {
        Some(unclosed) => {
            Err(unclosed.broken(last, "it lacks its closing //, so it may be cut short"))
        }
        None => Ok(drafts),
    }
}
