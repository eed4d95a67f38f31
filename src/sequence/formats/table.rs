//! Names and sequences from a spreadsheet: one record in each row.

use super::table_layout::{self, Layout, is_letters, is_remark, is_vacant};
use super::table_rows::{Row, Rows};
use crate::sequence::draft::{Body, Draft, Lines, as_one_word};
use crate::sequence::error::{Fault, ReadError};
use crate::sequence::wording::{counted, shortened};

/// A space comes last: it is what a tab turns into in a mail or on a web page.
const DELIMITERS: [char; 4] = ['\t', ';', ',', ' '];

/// The records, if the text is a table of sequences.
pub(super) fn parse<'a>(
    lines: Lines<'a>,
    notes: &mut Vec<String>,
) -> Result<Option<Vec<Draft<'a>>>, ReadError> {
    let present = DELIMITERS.into_iter().filter(|&it| lines.text.contains(it));
    let mut readings = present.map(|delimiter| Rows { lines, delimiter });
    let found = readings.find_map(|rows| Some((rows.clone(), table_layout::find(rows)?)));
    let Some((rows, layout)) = found else { return Ok(None) };
    if let Some(rival) = layout.rival {
        let cause = format!(
            "columns {} and {} both hold sequences. Keep one, or title it “sequence”",
            layout.sequence + 1,
            rival + 1
        );
        return Err(Fault::Table(cause).at(layout.first_line));
    }
    let mut drafts = Vec::new();
    let mut skipped = 0;
    let mut titles = Vec::new();
    for row in rows {
        if row.line < layout.first_line {
            skipped += 1;
            titles = row.cells;
        } else if row.cells == titles || is_remark(&row) {
            skipped += 1;
        } else {
            drafts.push(record(&row, &layout)?);
        }
    }
    notes.push(note(&layout, skipped));
    Ok(Some(drafts))
}

fn record<'a>(row: &Row<'a>, layout: &Layout) -> Result<Draft<'a>, ReadError> {
    let broken = |cause: String| Err(Fault::Table(cause).at(row.line));
    if row.cells.len() > layout.width || row.width == 1 {
        return broken(format!(
            "this row has {}, not {}. Give each record one line, with quotes around a cell that \
             holds the delimiter",
            counted(row.width, "cell"),
            layout.width
        ));
    }
    let letters = Some(row.cell(layout.sequence)).filter(|it| !is_vacant(it)).unwrap_or("");
    let is_foreign = |it: char| layout.is_dna && "EFIJLOPQZ".contains(it.to_ascii_uppercase());
    if !is_letters(letters) || letters.contains(is_foreign) {
        let kind = if layout.is_dna { "DNA" } else { "sequence" };
        return broken(format!(
            "“{}” is no {kind}. Mend or remove the row",
            shortened(letters, 40)
        ));
    }
    let name = layout.name.map_or("", |column| row.cell(column));
    let others = row.cells.iter().enumerate().filter(|&(column, cell)| {
        column != layout.sequence && Some(column) != layout.name && !cell.is_empty()
    });
    Ok(Draft {
        name: as_one_word(&name.replace("\"\"", "\"")),
        description: others.map(|it| *it.1).collect::<Vec<_>>().join(", "),
        body: Body::on_line(letters, row.line),
        ..Draft::default()
    })
}

fn note(layout: &Layout, skipped: usize) -> String {
    let mut note =
        format!("Read a table, with a sequence in column {} of each row", layout.sequence + 1);
    if let Some(name) = layout.name {
        note += &format!(" and its name in column {}", name + 1);
    }
    if skipped > 0 {
        note += &format!("; skipped {} of titles or comments", counted(skipped, "row"));
    }
    note + "."
}
