//! Whether some text is a table of sequences, and which of its columns hold letters and names.
//!
//! Nothing marks a table, so its first rows are weighed against what else has delimiters: prose,
//! and a bare sequence in blocks or with numbered lines.

use super::table_rows::{Row, Rows};
use crate::sequence::detect::{is_dna, is_laid_out_as_sequence};
use crate::sequence::draft::{is_comment, is_residue, without_end_marks};

const SAMPLE_ROWS: usize = 50;
const MOST_TITLE_ROWS: usize = 5;
const SEQUENCE_TITLES: [&str; 7] =
    ["sequence", "sequences", "seq", "dna", "rna", "oligo", "peptide"];
const NAME_TITLES: [&str; 5] = ["name", "id", "accession", "entry", "header"];

pub(super) struct Layout {
    /// The line of the first row that is a record.
    pub(super) first_line: usize,
    pub(super) width: usize,
    pub(super) sequence: usize,
    /// A second column with as good a claim to hold the letters.
    pub(super) rival: Option<usize>,
    pub(super) name: Option<usize>,
    pub(super) is_dna: bool,
}

pub(super) fn find(rows: Rows) -> Option<Layout> {
    let delimiter = rows.delimiter;
    let (remarks, sample): (Vec<Row>, Vec<Row>) = rows.take(SAMPLE_ROWS).partition(is_remark);
    let top = sample.first()?.line;
    // Many programs start the row of titles with `#`.
    let marked = remarks.iter().rfind(|row| row.line < top).map(|row| (row, &sample[..]));
    let unmarked =
        (1..sample.len()).take(MOST_TITLE_ROWS).map(|it| (&sample[it - 1], &sample[it..]));
    if delimiter != ' '
        && let Some(layout) = unmarked.chain(marked).find_map(|it| by_titles(it.0, it.1))
    {
        return Some(layout);
    }
    let has_sequence = |row: &Row| row.cells.iter().any(|cell| is_sequence(cell));
    let start = sample.iter().take(MOST_TITLE_ROWS + 1).position(has_sequence)?;
    let (above, data) = sample.split_at(start);
    if data[0].width == 1 || above.len() > data.len() {
        return None;
    }
    by_content(above.last().filter(|row| row.width == data[0].width), data, delimiter)
}

/// A name such as `#1` starts like a comment too, but has a sequence beside it.
pub(super) fn is_remark(row: &Row) -> bool {
    is_comment(row.cell(0)) && !row.cells[1..].iter().any(|cell| is_sequence(cell))
}

/// Whether a cell has nothing but letters, perhaps in blocks or between end marks.
pub(super) fn is_letters(cell: &str) -> bool {
    without_end_marks(cell).chars().all(|it| is_residue(it) || it.is_whitespace())
}

/// The layout, if a title says which column holds the sequences.
fn by_titles(titles: &Row, data: &[Row]) -> Option<Layout> {
    let is_record =
        titles.cells.iter().any(|title| letter_count(title) >= 12 && is_sequence(title));
    if titles.cells.len() < 2 || is_record {
        return None;
    }
    let is_one_word = |cell: &str| is_letters(cell) && is_in_one_case(cell) && !cell.contains(' ');
    let claim = |column: usize| {
        let title = titles.cell(column);
        let is_titled = has_word(title, &SEQUENCE_TITLES) && !has_word(title, &NAME_TITLES);
        let is_exact = title.eq_ignore_ascii_case("sequence");
        // A title such as `DNA` or `oligo` may as well stand above names.
        (is_titled
            && (mostly(data, column, is_sequence) || is_exact && mostly(data, column, is_one_word)))
        .then_some(is_exact)
    };
    let claims: Vec<Option<bool>> = (0..titles.cells.len()).map(claim).collect();
    let best = claims.iter().copied().max()??;
    let columns: Vec<usize> = (0..claims.len()).filter(|&it| claims[it] == Some(best)).collect();
    layout(Some(titles), data, &columns)
}

/// The layout, if the cells themselves show it.
fn by_content(titles: Option<&Row>, data: &[Row], delimiter: char) -> Option<Layout> {
    let first = data.first()?;
    let total = |column| data.iter().map(|row| letter_count(row.cell(column))).sum::<usize>();
    let mut columns: Vec<usize> =
        (0..first.cells.len()).filter(|&it| mostly(data, it, is_sequence)).collect();
    let longest = columns.iter().map(|&it| total(it)).max().filter(|&it| it >= 8)?;
    // Names such as GATA, and barcodes, are much shorter than what they stand for.
    columns.retain(|&it| 4 * total(it) > longest);
    let layout = layout(titles, data, &columns)?;
    let has_names = data.iter().any(|row| has_name(row, &columns));
    let is_table = if delimiter == ' ' {
        let is_named = |row: &Row| matches!(row.cells[..], [name, letters] if letters.len() >= 12 && name.len() < letters.len());
        has_names && data.len() > 1 && data.iter().all(is_named)
    } else if has_names {
        // One short line with a comma is more likely a sentence.
        let has_spaces = first.cells.iter().any(|cell| cell.contains(' '));
        data.len() > 1 || delimiter == '\t' || longest >= 40 || !has_spaces
    } else {
        let is_number = |cell: &str| without_end_marks(cell).contains(char::is_numeric);
        let names_rows =
            |name| mostly(data, name, is_number) && !numbers_lines(data, name, layout.sequence);
        layout.rival.is_none() && layout.name.is_some_and(names_rows)
    };
    let full_rows = data.iter().filter(|row| row.width > 1).count();
    (is_table && 2 * full_rows > data.len()).then_some(layout)
}

/// Whether a row has more than numbers, end marks and blocks of letters, of which the last may be
/// short.
fn has_name(row: &Row, sequences: &[usize]) -> bool {
    row.cells.iter().enumerate().any(|(column, cell)| {
        let is_last_block =
            || is_letters(cell) && (is_dna(cell) || sequences.len() > 1 && is_in_one_case(cell));
        let is_block =
            sequences.binary_search(&column).is_ok() || column > sequences[0] && is_last_block();
        !is_block && cell.contains(char::is_alphabetic)
    })
}

fn layout(titles: Option<&Row>, data: &[Row], sequences: &[usize]) -> Option<Layout> {
    let (first, &sequence) = (data.first()?, sequences.first()?);
    let width = first.width.max(titles.map_or(0, |row| row.width));
    let others =
        (0..width).filter(|it| sequences.binary_search(it).is_err() && mostly(data, *it, |_| true));
    let name = others.min_by_key(|&column| {
        let is_titled = titles.is_some_and(|row| has_word(row.cell(column), &NAME_TITLES));
        (!is_titled, !mostly(data, column, |cell| cell.contains(char::is_alphabetic)))
    });
    let rival = sequences.get(1).copied();
    let is_dna = mostly(data, sequence, is_dna);
    Some(Layout { first_line: first.line, width, sequence, rival, name, is_dna })
}

/// Whether a column of numbers counts the letters or the lines of one sequence, and names nothing.
fn numbers_lines(data: &[Row], numbers: usize, sequence: usize) -> bool {
    let number = |row: &Row| row.cell(numbers).replace([',', '.'], "").parse::<usize>().ok();
    let letters = |row: &Row| letter_count(row.cell(sequence));
    let counts_letters = |pair: &&[Row]| {
        let step = number(&pair[0]).zip(number(&pair[1])).map(|(a, b)| a.abs_diff(b));
        pair.iter().any(|row| step == Some(letters(row)))
    };
    let [full @ .., last] = data else { return true };
    let line_length = letters(&data[0]);
    let is_wrapped = full.len() > 1
        && [50, 60, 70, 80].contains(&line_length)
        && full.iter().all(|row| letters(row) == line_length)
        && letters(last) <= line_length;
    is_wrapped || 2 * data.windows(2).filter(counts_letters).count() >= full.len()
}

/// Whether a column has filled cells, of which more than half pass the test.
fn mostly(data: &[Row], column: usize, test: fn(&str) -> bool) -> bool {
    let cells = data.iter().map(|row| row.cell(column)).filter(|cell| !is_vacant(cell));
    cells.map(|cell| if test(cell) { 1 } else { -1 }).sum::<i32>() > 0
}

/// Empty, or what R and spreadsheets write where there is no value.
pub(super) fn is_vacant(cell: &str) -> bool {
    ["", "NA", "N/A", "n/a", "#N/A"].contains(&cell)
}

/// DNA, or else too long to be a word.
fn is_sequence(cell: &str) -> bool {
    let letters = letter_count(cell);
    if letters < 4 || !is_letters(cell) || !is_laid_out_as_sequence(cell) {
        return letters >= 20 && is_dna(cell);
    }
    let is_unbroken = cell.split_whitespace().next().is_some_and(|block| block.len() >= 10);
    let longest_word = if cell.contains(char::is_lowercase) { 29 } else { 14 };
    is_dna(cell) || is_unbroken && is_in_one_case(cell) && letters > longest_word
}

fn is_in_one_case(cell: &str) -> bool {
    !cell.contains(char::is_lowercase) || !cell.contains(char::is_uppercase)
}

fn letter_count(cell: &str) -> usize {
    cell.bytes().filter(u8::is_ascii_alphabetic).count()
}

fn has_word(title: &str, words: &[&str]) -> bool {
    let mut parts = title.split(|it: char| !it.is_ascii_alphabetic());
    parts.any(|part| words.iter().any(|word| part.eq_ignore_ascii_case(word)))
}
