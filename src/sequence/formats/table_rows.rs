//! The rows and cells of a table, as spreadsheets write them.

use crate::sequence::draft::Lines;

/// Keeps the memory for a row small, however many delimiters a line of text has.
const MOST_CELLS: usize = 4096;

pub(super) struct Row<'a> {
    pub(super) line: usize,
    /// Trimmed and unquoted, without the empty ones at the end.
    pub(super) cells: Vec<&'a str>,
    /// The number of cells, the empty ones included.
    pub(super) width: usize,
}

impl<'a> Row<'a> {
    pub(super) fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or_default()
    }
}

/// The rows that hold something. A space as the delimiter stands for any run of white space.
#[derive(Clone)]
pub(super) struct Rows<'a> {
    pub(super) lines: Lines<'a>,
    pub(super) delimiter: char,
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        while !self.lines.text.is_empty() {
            let line = self.lines.number();
            let mut rest = self.lines.text;
            let mut cells = Vec::new();
            loop {
                let (cell, is_last) = take_cell(&mut rest, self.delimiter);
                if cells.len() < MOST_CELLS {
                    cells.push(cell);
                }
                if is_last {
                    break;
                }
            }
            self.lines.take_bytes(self.lines.text.len() - rest.len());
            let width = cells.len();
            while cells.pop_if(|cell| cell.is_empty()).is_some() {}
            if !cells.is_empty() {
                return Some(Row { line, cells, width });
            }
        }
        None
    }
}

/// The next cell, and whether it ends its row.
fn take_cell<'a>(rest: &mut &'a str, delimiter: char) -> (&'a str, bool) {
    let is_end = |it: char| it == '\n' || it == delimiter || delimiter == ' ' && it.is_whitespace();
    let is_padding =
        |it: char| it.is_whitespace() && it != '\n' && (it != '\t' || delimiter != '\t');
    let up_to_end = |text: &'a str| text.split_at(text.find(is_end).unwrap_or(text.len()));
    let text = rest.trim_start_matches(is_padding);
    let in_quotes = quoted(text).and_then(|(cell, after)| {
        let (outside, after) = up_to_end(after);
        outside.trim().is_empty().then_some((cell, after))
    });
    let (cell, after) = in_quotes.unwrap_or_else(|| up_to_end(text));
    let mut after = after.chars();
    let is_last = after.next().is_none_or(|end| end == '\n');
    *rest = after.as_str();
    (cell.trim(), is_last)
}

/// What stands between quotes, in which a doubled quote stands for one, and what follows them.
fn quoted(text: &str) -> Option<(&str, &str)> {
    let mut length = 0;
    while text[length..].starts_with('"') {
        length += text[length + 1..].find('"')? + 2;
    }
    (length > 0).then(|| (&text[1..length - 1], &text[length..]))
}
