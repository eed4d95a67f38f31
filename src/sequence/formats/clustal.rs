//! Clustal, as MUSCLE, MAFFT and T-Coffee write it too: blocks of rows, each under its name.
//!
//! ```text
//! CLUSTAL W (1.83) multiple sequence alignment
//!
//! one   ACGT-A 5
//! two   ACCTTA 6
//!       ** * *
//! ```

use super::alignment::{Alignment, Dots, Marks};
use super::flat_file::keyword;
use crate::sequence::detect::is_dna;
use crate::sequence::draft::{Draft, Lines, is_comment};
use crate::sequence::error::ReadError;

const FORMAT: &str = "Clustal";
const PROGRAMS: [&str; 8] =
    ["CLUSTAL", "MUSCLE", "MAFFT", "T-COFFEE", "PROBCONS", "MSAPROBS", "Kalign", "Biopython"];

/// Whether a header comes next, with a row below it: prose may start with a program's name too.
pub(super) fn starts(mut lines: Lines) -> bool {
    let header = lines.next().unwrap_or_default().1.trim();
    let is_row = |(_, line): (usize, &str)| {
        let rest = keyword(line).1;
        let letters = keyword(rest).0;
        let gap = &line.trim()[keyword(line).0.len()..line.trim().len() - rest.len()];
        gap.len() > 1
            || gap == "\t"
            || letters.len() >= 30
            || is_dna(letters) && letters.len() >= 10
    };
    let is_from_aligner = header.starts_with("CLUSTAL")
        || header.ends_with("multiple sequence alignment")
        || header_within(header) == Some(0);
    is_from_aligner && lines.next_significant().is_some_and(is_row)
}

pub(super) fn parse(mut lines: Lines, marks: &mut Marks) -> Result<Vec<Draft<'static>>, ReadError> {
    let mut drafts = Vec::new();
    lines.next();
    let mut alignment = Alignment::new(FORMAT);
    for (number, line) in lines.filter(|(_, line)| !is_comment(line)) {
        let next_header = header_within(line);
        let row = &line[..next_header.unwrap_or(line.len())];
        if !row.chars().all(|it| it.is_whitespace() || "*:.".contains(it)) {
            let (name, piece) = keyword(row);
            let index = alignment.row_named(name, number)?;
            alignment.extend(
                index,
                number,
                piece.trim_end_matches(|it: char| it.is_ascii_digit()),
            )?;
        }
        if next_header.is_some() {
            let finished = std::mem::replace(&mut alignment, Alignment::new(FORMAT));
            drafts.append(&mut finished.finish(None, Dots::Gaps, marks)?);
        }
    }
    drafts.append(&mut alignment.finish(None, Dots::Gaps, marks)?);
    Ok(drafts)
}

/// Where the header of a further alignment starts, perhaps on the last line of this one.
fn header_within(line: &str) -> Option<usize> {
    let is_header = line.trim() == "CLUSTAL"
        || ["alignment", "CLUSTAL ", "Version_"].iter().any(|word| line.contains(word));
    is_header.then(|| PROGRAMS.iter().find_map(|program| line.find(program)))?
}
