//! PHYLIP: the numbers of rows and columns, then the rows.
//!
//! Nothing says whether rows come whole or interleaved, nor whether a name is a word or the first
//! ten characters. Every way is tried, and the two numbers show which is right.

use super::alignment::{Alignment, Dots, Marks};
use super::flat_file::{indent, keyword};
use crate::sequence::detect::is_dna;
use crate::sequence::draft::{Draft, Lines, is_comment, is_residue};
use crate::sequence::error::{Fault, ReadError};
use crate::sequence::wording::counted;

const FORMAT: &str = "PHYLIP";
const STRICT_NAME_LENGTH: usize = 10;

#[derive(Clone, Copy)]
struct Header {
    rows: usize,
    width: usize,
    /// Some programs say so, with an `I` or an `S`.
    is_interleaved: Option<bool>,
}

type SplitName = fn(&str) -> (&str, &str);

/// Whether the two numbers come next, above something that is neither prose nor a bare sequence.
pub(super) fn starts(mut lines: Lines) -> bool {
    let Some(header) = lines.next().and_then(|(_, line)| header(line)) else { return false };
    let rows = take_rows(&mut lines);
    let mut top = rows;
    let Some((_, first)) = top.next_significant() else { return false };
    let is_sequence = |text: &str| {
        let letters: String = text.split_whitespace().collect();
        letters.len() >= header.width.min(10)
            && letters.chars().all(|it| is_residue(it) || ".?".contains(it))
            && (is_dna(&letters) || !letters.contains(char::is_lowercase))
    };
    let has_letters = is_sequence(keyword(first).1)
        || is_sequence(strict_name(first).1)
        || top.next_significant().is_some_and(|(_, line)| is_sequence(line));
    let name = keyword(first).0;
    let has_name = name.contains(char::is_alphabetic) && !(name.len() >= 10 && is_dna(name));
    has_letters && has_name
        || (has_letters || header.width >= 20)
            && readings(rows, header).any(|reading| reading.is_ok())
}

pub(super) fn parse(mut lines: Lines, marks: &mut Marks) -> Result<Vec<Draft<'static>>, ReadError> {
    let mut drafts = Vec::new();
    while let Some((number, line)) = lines.next() {
        let header = header(line).ok_or_else(|| Fault::BetweenRecords(FORMAT).at(number))?;
        let alignment = read_any_way(take_rows(&mut lines), header, number)?;
        drafts.append(&mut alignment.finish(None, Dots::MaybeMatches, marks)?);
    }
    Ok(drafts)
}

fn header(line: &str) -> Option<Header> {
    let mut words = line.split_whitespace();
    let mut number = || words.next()?.parse().ok().filter(|&number| number > 0);
    let mut header = Header { rows: number()?, width: number()?, is_interleaved: None };
    for option in words {
        match option {
            "I" | "i" => header.is_interleaved = Some(true),
            "S" | "s" => header.is_interleaved = Some(false),
            _ => return None,
        }
    }
    Some(header)
}

/// Takes all before the next header, which may share its line with the last letters.
fn take_rows<'a>(lines: &mut Lines<'a>) -> Lines<'a> {
    let mut length = 0;
    for line in lines.text.split_inclusive('\n') {
        let letters = line.trim_end_matches(|it: char| it.is_ascii_digit() || it.is_whitespace());
        if header(line).is_some() {
            break;
        }
        if !is_comment(line) && header(&line[letters.len()..]).is_some() {
            length += letters.len();
            break;
        }
        length += line.len();
    }
    lines.take_bytes(length)
}

fn readings(lines: Lines, header: Header) -> impl Iterator<Item = Result<Alignment, usize>> {
    let ways: [(bool, SplitName); 4] =
        [(true, keyword), (true, strict_name), (false, keyword), (false, strict_name)];
    ways.into_iter()
        .filter(move |way| header.is_interleaved.is_none_or(|stated| stated == way.0))
        .map(move |(is_interleaved, split_name)| read(lines, header, is_interleaved, split_name))
}

/// The one reading that fits the header on line `number`.
fn read_any_way(lines: Lines, header: Header, number: usize) -> Result<Alignment, ReadError> {
    let mut found: Option<Alignment> = None;
    let mut furthest = number;
    for reading in readings(lines, header) {
        match (reading, &found) {
            (Err(line), _) => furthest = furthest.max(line),
            (Ok(alignment), None) => found = Some(alignment),
            (Ok(other), Some(first)) => {
                if first.rows.iter().zip(&other.rows).any(|(a, b)| a.columns != b.columns) {
                    let cause = "its rows may be interleaved or sequential, and no I or S after \
                                 the two numbers says which";
                    return Err(first.broken(number, cause));
                }
            }
        }
    }
    found.ok_or_else(|| {
        let (rows, columns) = (counted(header.rows, "row"), counted(header.width, "column"));
        let cause = format!("it does not hold the {rows} of {columns} that line {number} states");
        Fault::Alignment { format: FORMAT, cause }.at(furthest)
    })
}

/// The alignment, or the line at which this way of reading it fails.
fn read(
    mut lines: Lines,
    Header { rows, width, .. }: Header,
    is_interleaved: bool,
    split_name: SplitName,
) -> Result<Alignment, usize> {
    let mut alignment = Alignment::new(FORMAT);
    let mut names = Vec::new();
    let margin = { lines }.next_significant().map_or(0, |(_, line)| indent(line));
    let (mut lines_read, mut last) = (0, 0);
    while let Some((number, line)) = lines.next_significant() {
        let is_unfinished = alignment.rows.last().is_some_and(|row| row.columns.len() < width);
        let index = match is_interleaved {
            true => lines_read % rows,
            false => names.len() - usize::from(is_unfinished),
        };
        let (name, mut piece) = split_name(line);
        if index == names.len() {
            // Letters that are set in below the letters above them are no name.
            if indent(line) >= margin + STRICT_NAME_LENGTH {
                return Err(number);
            }
            names.push(name);
            alignment.add_row(name, number);
        } else if !is_interleaved || piece.is_empty() || name != names[index] {
            // Only some programs repeat the names in every block.
            piece = line;
        }
        alignment.extend(index, number, piece).map_err(|_| number)?;
        if index >= rows || alignment.rows[index].columns.len() > width {
            return Err(number);
        }
        (lines_read, last) = (lines_read + 1, number);
    }
    if names.len() < rows || alignment.check_width(Some(width)).is_err() {
        return Err(last);
    }
    Ok(alignment)
}

fn strict_name(line: &str) -> (&str, &str) {
    let line = line.trim_start();
    line.split_at(line.char_indices().nth(STRICT_NAME_LENGTH).map_or(line.len(), |it| it.0))
}
