//! FASTA: a `>` header, then letters up to the next one.

use super::pir;
use crate::sequence::alphabet::Alphabet;
use crate::sequence::detect::{detect, is_dna};
use crate::sequence::draft::{Draft, Lines, is_comment};

pub(super) fn is_header(line: &str) -> bool {
    line.trim_start().starts_with('>')
}

/// Files joined without a final line break have a header at the end of a line of letters. In
/// text, a `>` in that place is a letter.
pub(super) fn parse<'a>(lines: Lines<'a>, notes: &mut Vec<String>) -> Vec<Draft<'a>> {
    let mut split = records(lines, true);
    if split.first_join.is_some() && detect(&split.drafts) == Alphabet::Text {
        split = records(lines, false);
    }
    notes.extend(split.first_join.map(join_note));
    notes.extend(split.doubt);
    split.drafts
}

pub(super) fn join_note(line: usize) -> String {
    format!(
        "The > within line {line} is read as a header, as in files joined without a line break."
    )
}

/// Whether what starts with a `>` in the middle of a line has a name, and letters below it.
pub(super) fn is_joined_header(text: &str) -> bool {
    let mut lines = Lines::new(text);
    let header = lines.next().unwrap_or_default().1;
    let is_letters = header.len() > 10 && is_dna(header);
    !is_letters && lines.next_filled().is_some_and(|(_, line)| !is_header(line))
}

#[derive(Default)]
struct Records<'a> {
    drafts: Vec<Draft<'a>>,
    /// The first line that holds both letters and a header.
    first_join: Option<usize>,
    doubt: Option<String>,
}

fn records(mut lines: Lines<'_>, may_be_joined: bool) -> Records<'_> {
    let mut found = Records::default();
    while let Some((_, header)) = lines.next() {
        let header = header.trim_start().trim_start_matches('>');
        let body = lines.take_bytes(body_length(lines.text, may_be_joined));
        if !lines.text.is_empty() && !last_line(body.text).trim().is_empty() {
            found.first_join.get_or_insert(lines.number());
        }
        let pir = pir::parse(header, body, &mut found.doubt);
        found.drafts.push(pir.unwrap_or_else(|| Draft::headed(header, body)));
    }
    found
}

/// The number of bytes before the next header.
fn body_length(text: &str, may_be_joined: bool) -> usize {
    let mut from = 0;
    while let Some(offset) = memchr::memchr(b'>', &text.as_bytes()[from..]) {
        let mark = from + offset;
        let before = last_line(&text[..mark]);
        if before.trim().is_empty() {
            return mark - before.len();
        }
        if may_be_joined && !is_comment(before) && is_joined_header(&text[mark..]) {
            return mark;
        }
        from = text[mark..].find('\n').map_or(text.len(), |end| mark + end);
    }
    text.len()
}

fn last_line(text: &str) -> &str {
    text.rsplit('\n').next().unwrap_or(text)
}
