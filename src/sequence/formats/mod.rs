//! Recognises a file's format by its content, and splits it into records.

mod embl;
mod fasta;
mod fastq;
mod feature_table;
mod flat_file;
mod genbank;
mod pir;

use super::alphabet::Alphabet;
use super::detect::detect;
use super::draft::{Draft, Lines, is_comment};
use super::error::{Fault, ReadError};
use super::wording::{counted, shortened};

/// Text above the first header that has this many DNA or protein letters is a record that lost
/// its header, and no title.
const SHORTEST_HEADLESS_RECORD: usize = 20;

/// The name of the format, and the records.
pub(super) fn parse<'a>(
    text: &'a str,
    notes: &mut Vec<String>,
) -> Result<(&'static str, Vec<Draft<'a>>), ReadError> {
    let bare = |body| Draft { body, is_bare: true, ..Draft::default() };
    let as_plain_text = || Ok(("plain", vec![bare(Lines::new(text))]));
    if text.trim().is_empty() {
        return Ok(("plain", Vec::new()));
    }
    let may_be_fastq = fastq::has_separator(text);
    let mut rest = Lines::new(text);
    let mut preamble = rest.take_until(|line| {
        fasta::is_header(line)
            || genbank::is_header(line)
            || embl::is_header(line)
            || may_be_fastq && fastq::is_header(line)
    });
    if let Some(mark) = preamble.text.find('>')
        && mark >= SHORTEST_HEADLESS_RECORD
        && fasta::is_joined_header(&text[mark..])
        && detect(&[bare(Lines::new(&text[..mark]))]) != Alphabet::Text
        && !text[..mark].rsplit('\n').next().is_some_and(is_comment)
    {
        rest = Lines::new(text);
        preamble = rest.take_bytes(mark);
        notes.push(fasta::join_note(rest.number()));
    }
    let Some((_, header)) = { rest }.next() else {
        if is_phylip(text) && detect(&[bare(preamble)]) != Alphabet::Text {
            return Err(Fault::Unsupported {
                kind: "a PHYLIP alignment",
                remedy: "Export it as FASTA.",
            }
            .into());
        }
        if has_sequence_keyword(text) && detect(&[bare(preamble)]) == Alphabet::Text {
            notes.push(
                "This looks like a GenBank or EMBL record that lacks its first line, and so it is \
                 taken for text. Copy the record from its LOCUS or ID line on."
                    .into(),
            );
        }
        return as_plain_text();
    };
    let (format, mut drafts) = if fasta::is_header(header) {
        ("FASTA", fasta::parse(rest, notes))
    } else if genbank::is_header(header) {
        ("GenBank", genbank::parse(rest)?)
    } else if embl::is_header(header) {
        (embl::format_name(header), embl::parse(rest)?)
    } else {
        ("FASTQ", fastq::parse(rest)?)
    };

    let above: Vec<&str> = preamble.map(|it| it.1.trim()).filter(|it| !it.is_empty()).collect();
    let title_lines = above.iter().filter(|line| !is_comment(line));
    let title_length: usize = title_lines.clone().map(|line| line.len()).sum();
    if title_length >= SHORTEST_HEADLESS_RECORD && detect(&[bare(preamble)]) != Alphabet::Text {
        notes.push("The letters above the first header were read as a record of their own.".into());
        drafts.insert(0, bare(preamble));
    } else if format == "FASTA" && title_lines.count() > 1 && detect(&drafts) == Alphabet::Text {
        // Prose that quotes something with `>`.
        return as_plain_text();
    } else if let Some(first) = above.first() {
        let lines = counted(above.len(), "line");
        notes.push(format!("Skipped {lines} above the first header: “{}”.", shortened(first, 40)));
    }
    Ok((format, drafts))
}

fn has_sequence_keyword(text: &str) -> bool {
    Lines::new(text)
        .any(|(_, line)| line.trim() == "ORIGIN" || line.trim_start().starts_with("SQ   "))
}

/// It starts with two numbers alone, and its names would pass for letters.
fn is_phylip(text: &str) -> bool {
    let words: Vec<&str> =
        Lines::new(text).next_filled().unwrap_or_default().1.split_whitespace().take(3).collect();
    matches!(words[..], [count, length] if count.parse::<u32>().is_ok_and(|it| it > 1) && length.parse::<u32>().is_ok())
}
