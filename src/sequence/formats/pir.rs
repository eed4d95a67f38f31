//! PIR (NBRF): FASTA with a type before the name, a line of description, and a final `*`.
//!
//! ```text
//! >DL;name
//! a description
//! ACGTACGT*
//! ```
//!
//! A FASTA header such as `>F1;size=2` starts the same way, so the lines below it decide.

use crate::sequence::alphabet::Alphabet;
use crate::sequence::detect::{is_dna, is_laid_out_as_sequence};
use crate::sequence::draft::{Draft, Lines, Role, is_residue, role, without_end_marks};

const PROTEIN_TYPES: [&str; 2] = ["P1", "F1"];
const NUCLEOTIDE_TYPES: [&str; 7] = ["DL", "DC", "RL", "RC", "D1", "N1", "N3"];
const UNKNOWN_TYPE: &str = "XX";

/// The record, if it is PIR. Where a line could be letters or description, `doubt` says which
/// it was taken for.
pub(super) fn parse<'a>(
    header: &str,
    mut body: Lines<'a>,
    doubt: &mut Option<String>,
) -> Option<Draft<'a>> {
    let (kind, name) = header.split_once(';')?;
    let is_nucleotide = NUCLEOTIDE_TYPES.contains(&kind);
    let is_typed = is_nucleotide || PROTEIN_TYPES.contains(&kind) || kind == UNKNOWN_TYPE;
    // Read clusterers annotate a name with `;key=value`.
    if !is_typed || name.split_whitespace().next()?.contains('=') {
        return None;
    }
    let unclosed = without_final_star(body.text);
    let is_closed = unclosed.is_some();
    let has_blank_description = { body }.next()?.1.trim().is_empty();
    body.text = unclosed.unwrap_or(body.text);

    let mut below = body;
    let (number, first) = below.next_significant()?;
    let could_be_letters = could_be_letters(first);
    // No writer of FASTA makes the first line of letters shorter than the second.
    let is_short = { below }.next_significant().is_some_and(|it| width(first) < width(it.1));
    let is_description = !could_be_letters || is_short && (is_closed || !is_dna(first));
    if could_be_letters && (is_description || is_closed && !has_blank_description) {
        doubt.get_or_insert_with(|| {
            let (reading, remedy) = if is_description {
                ("the description of a PIR record", "letters, take the ; out of the header")
            } else {
                ("letters", "the description of a PIR record, remove it")
            };
            format!("Line {number} is read as {reading}. If it is {remedy}.")
        });
    }
    let mut draft = if is_description {
        Draft::headed(&format!("{name} {first}"), below)
    } else if is_closed && (is_nucleotide || has_blank_description) {
        Draft::headed(name, body)
    } else {
        return None;
    };
    draft.is_circular = matches!(kind, "DC" | "RC");
    draft.stated_alphabet = match kind {
        _ if is_nucleotide => Some(Alphabet::Dna),
        // Some programs write `P1` above everything.
        _ if kind == UNKNOWN_TYPE || is_dna(&draft.body.text) => None,
        _ => Some(Alphabet::Protein),
    };
    Some(draft)
}

/// The text before the `*` that closes it, if only comments follow that.
fn without_final_star(text: &str) -> Option<&str> {
    let (letters, after) = text.rsplit_once('*')?;
    Lines::new(after).next_significant().is_none().then_some(letters)
}

fn could_be_letters(line: &str) -> bool {
    let line = without_end_marks(line);
    let has = |test: fn(&u8) -> bool| line.as_bytes().iter().any(test);
    let is_in_one_case = !has(u8::is_ascii_uppercase) || !has(u8::is_ascii_lowercase);
    is_dna(&line) && width(&line) >= 20
        || line.chars().all(|it| is_residue(it) || role(it) != Role::Letter)
            && is_laid_out_as_sequence(&line)
            && (is_in_one_case || width(&line) >= 40 || is_dna(&line))
}

fn width(line: &str) -> usize {
    line.chars().filter(|&it| is_residue(it)).count()
}
