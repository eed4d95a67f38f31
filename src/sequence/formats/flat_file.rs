//! What GenBank, EMBL and UniProt share: keyword lines, then the letters, then `//`.

use crate::sequence::alphabet::Alphabet;
use crate::sequence::draft::{Draft, Lines, is_comment};
use crate::sequence::error::{Fault, ReadError};

/// How one of the formats spells its records.
pub(super) struct Grammar {
    pub(super) format: &'static str,
    pub(super) is_header: fn(&str) -> bool,
    /// The keyword of the line above the letters.
    pub(super) sequence_keyword: &'static str,
    /// Reads everything above that line.
    pub(super) describe: for<'a> fn(Lines<'a>) -> Draft<'a>,
}

pub(super) fn parse<'a>(
    mut lines: Lines<'a>,
    grammar: &Grammar,
) -> Result<Vec<Draft<'a>>, ReadError> {
    let mut drafts = Vec::new();
    loop {
        lines.take_until(|line| !line.trim().is_empty() && !is_comment(line));
        let Some((number, header)) = { lines }.next() else { return Ok(drafts) };
        if !(grammar.is_header)(header) {
            return Err(Fault::BetweenRecords(grammar.format).at(number));
        }
        // A record whose `//` is missing ends at the next header.
        let mut headers = 0;
        let mut record = lines.take_until(|line| {
            headers += usize::from((grammar.is_header)(line));
            headers > 1
                || after_end(line).is_some_and(|it| {
                    it.is_empty()
                        || (grammar.is_header)(it)
                        || is_comment(it)
                        || it.starts_with('>')
                })
        });
        let before = lines;
        if let Some(joined) = { lines }.next().and_then(|(_, line)| after_end(line)) {
            lines.next();
            lines.resume(before, joined.len());
        }
        let margin = indent(header);
        let mut draft = (grammar.describe)(record.take_until(|line| {
            keyword(line).0 == grammar.sequence_keyword && indent(line) <= margin + 4
        }));
        record.next();
        if !record.text.contains(char::is_alphabetic) {
            return Err(Fault::NoSequence { format: grammar.format, name: draft.name }.at(number));
        }
        draft.body = record.into();
        drafts.push(draft);
    }
}

/// What follows a `//` on its line: the next record, if files were joined without a line break.
fn after_end(line: &str) -> Option<&str> {
    line.trim_start().strip_prefix("//").map(str::trim_start)
}

/// A line's first word, and the rest.
pub(super) fn keyword(line: &str) -> (&str, &str) {
    let line = line.trim();
    let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    (word, rest.trim_start())
}

/// The first word after the first line that starts with `wanted`.
pub(super) fn value_of<'a>(lines: Lines<'a>, wanted: &str) -> Option<&'a str> {
    let rest = rest_of(lines, wanted)?;
    Some(keyword(rest).0.trim_end_matches(';')).filter(|word| !word.is_empty() && *word != ".")
}

/// The rest of the first line that starts with `wanted`.
pub(super) fn rest_of<'a>(lines: Lines<'a>, wanted: &str) -> Option<&'a str> {
    lines.map(|it| keyword(it.1)).find(|it| it.0 == wanted).map(|it| it.1)
}

pub(super) fn indent(line: &str) -> usize {
    let blanks = line.chars().take_while(|it| it.is_whitespace());
    blanks.map(|it| if it == '\t' { 4 } else { 1 }).sum()
}

/// The words of a header line, without their punctuation.
pub(super) fn header_words(line: &str) -> Vec<&str> {
    line.split_whitespace().map(|word| word.trim_end_matches([';', '.'])).collect()
}

/// The length that a header states before `bp` or `aa`, and whether it is `aa`.
pub(super) fn stated_length(words: &[&str]) -> Option<(usize, bool)> {
    words.windows(2).find_map(|pair| {
        let is_protein = pair[1].eq_ignore_ascii_case("aa");
        let length = pair[0].parse().ok()?;
        (is_protein || pair[1].eq_ignore_ascii_case("bp")).then_some((length, is_protein))
    })
}

/// A draft with all that a header line says.
pub(super) fn draft_from_header<'a>(words: &[&str]) -> Draft<'a> {
    let stated = stated_length(words);
    let is_protein = stated.is_some_and(|it| it.1);
    Draft {
        name: words.get(1).copied().unwrap_or_default().into(),
        is_circular: words.iter().skip(2).any(|word| word.eq_ignore_ascii_case("circular")),
        stated_alphabet: Some(if is_protein { Alphabet::Protein } else { Alphabet::Dna }),
        is_numbered: true,
        stated_length: stated.map(|it| it.0),
        ..Draft::default()
    }
}

/// Adds the `REGION:` among the accessions to the name, as NCBI does in FASTA: `:11-20`, or
/// `:c20-11` for the reverse strand. Under the bare accession, every position would be wrong.
pub(super) fn name_excerpt(draft: &mut Draft, accessions: &str) {
    let Some((_, region)) = accessions.split_once("REGION:") else { return };
    let region: String = region.chars().filter(|&it| !it.is_whitespace() && it != ';').collect();
    let reversed = region.strip_prefix("complement(").and_then(|it| it.strip_suffix(')'));
    let range = match reversed.unwrap_or(&region).split_once("..") {
        Some((first, last)) if !last.contains(',') && reversed.is_some() => {
            format!("c{last}-{first}")
        }
        Some((first, last)) if !last.contains(',') => format!("{first}-{last}"),
        _ => region,
    };
    draft.name = format!("{}:{range}", draft.name);
    draft.is_excerpt = true;
}
