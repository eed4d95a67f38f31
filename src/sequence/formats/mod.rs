//! Recognises a file's format by its content, and splits it into records.

mod alignment;
mod clustal;
mod embl;
mod fasta;
mod fastq;
mod feature_table;
mod flat_file;
mod genbank;
mod nexus;
mod nexus_words;
mod phylip;
mod pir;
mod snapgene;
mod stockholm;
mod table;
mod table_layout;
mod table_rows;
mod unsupported;

use std::borrow::Cow;

use self::alignment::Marks;
pub(super) use self::feature_table::clipped;
use super::alphabet::Alphabet;
use super::decode::decode;
use super::detect::detect;
use super::draft::{Draft, Lines, is_comment};
use super::error::{Fault, ReadError};
use super::wording::{counted, shortened};

/// Text above the first header that has this many DNA or protein letters is a record that lost
/// its header, and no title.
const SHORTEST_HEADLESS_RECORD: usize = 20;
/// How many lines of title and comments an alignment is sought under.
const LONGEST_PREFACE: usize = 100;

/// The name of the format, and the records.
type Parsed<'a> = (&'static str, Vec<Draft<'a>>);

struct AlignmentFormat {
    name: &'static str,
    starts: fn(Lines) -> bool,
    parse: fn(Lines, &mut Marks) -> Result<Vec<Draft<'static>>, ReadError>,
}

const ALIGNMENTS: [AlignmentFormat; 4] = [
    AlignmentFormat { name: "Clustal", starts: clustal::starts, parse: clustal::parse },
    AlignmentFormat { name: "Stockholm", starts: stockholm::starts, parse: stockholm::parse },
    AlignmentFormat { name: "NEXUS", starts: nexus::starts, parse: nexus::parse },
    AlignmentFormat { name: "PHYLIP", starts: phylip::starts, parse: phylip::parse },
];

/// What an unpacked file holds.
pub(super) enum Content<'a> {
    Text(Cow<'a, str>),
    SnapGene(Cow<'a, [u8]>),
}

impl<'a> Content<'a> {
    pub(super) fn new(bytes: Cow<'a, [u8]>, notes: &mut Vec<String>) -> Result<Self, Fault> {
        Ok(if snapgene::starts(&bytes) {
            Self::SnapGene(bytes)
        } else {
            Self::Text(decode(bytes, notes)?)
        })
    }

    pub(super) fn size(&self) -> u64 {
        match self {
            Self::Text(text) => text.len() as u64,
            Self::SnapGene(bytes) => bytes.len() as u64,
        }
    }

    /// Empty for a binary format.
    pub(super) fn text(&self) -> &str {
        if let Self::Text(text) = self { text } else { "" }
    }

    /// `wants_text` is the way out for text that merely looks like an alignment or a table.
    pub(super) fn parse(
        &self,
        wants_text: bool,
        notes: &mut Vec<String>,
    ) -> Result<Parsed<'_>, ReadError> {
        match self {
            Self::Text(text) => parse_text(text, wants_text, notes),
            Self::SnapGene(bytes) => Ok(("SnapGene", snapgene::parse(bytes)?)),
        }
    }
}

/// The records in the FASTA section of a GFF3 file.
pub(super) fn parse_fasta<'a>(lines: Lines<'a>, notes: &mut Vec<String>) -> Vec<Draft<'a>> {
    fasta::parse(lines, notes)
}

/// Whether each row holds a sequence of at least this length, as in SAM.
pub(super) fn is_table_of_sequences(text: &str, shortest: usize) -> bool {
    let lines = Lines::new(text);
    let is_long = |rows: Vec<Draft>| rows.iter().all(|row| row.body.text.len() >= shortest);
    unsupported::recognise({ lines }.next_significant().unwrap_or_default().1).is_some()
        || table::parse(lines, &mut Vec::new()).ok().flatten().is_some_and(is_long)
}

fn parse_text<'a>(
    text: &'a str,
    wants_text: bool,
    notes: &mut Vec<String>,
) -> Result<Parsed<'a>, ReadError> {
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
    match as_alignment(text, preamble, notes) {
        Ok(Some(parsed)) => return Ok(parsed),
        Err(error) if !wants_text => return Err(error),
        _ => {}
    }
    let table = if wants_text { None } else { table::parse(preamble, notes)? };
    if table.is_none()
        && let Some(mark) = joined_fasta_header(text, preamble)
    {
        rest = Lines::new(text);
        preamble = rest.take_bytes(mark);
        notes.push(fasta::join_note(rest.number()));
    }
    let Some((_, header)) = { rest }.next() else {
        if let Some(drafts) = table {
            return Ok(("table", drafts));
        }
        if has_sequence_keyword(text) && !is_sequence(preamble) {
            notes.push(
                "This looks like a GenBank or EMBL record that lacks its first line, and so it is \
                 taken for text. Copy the record from its LOCUS or ID line on."
                    .into(),
            );
        }
        return Ok(("plain", vec![bare(preamble)]));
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
    if let Some(mut rows) = table {
        rows.append(&mut drafts);
        return Ok((format, rows));
    }
    if format == "FASTA"
        && title_lines(preamble).count() > 1
        && !is_headless_record(preamble)
        && detect(&drafts) == Alphabet::Text
    {
        // Prose that quotes something with `>`.
        return Ok(("plain", vec![bare(Lines::new(text))]));
    }
    keep_or_skip(preamble, &mut drafts, notes);
    Ok((format, drafts))
}

/// Reads an alignment that starts within the preamble, or names a format that is not read.
fn as_alignment<'a>(
    text: &'a str,
    preamble: Lines,
    notes: &mut Vec<String>,
) -> Result<Option<Parsed<'a>>, ReadError> {
    let mut rest = Lines::new(text);
    for (number, line) in preamble.take(LONGEST_PREFACE) {
        if let Some(fault) = unsupported::recognise(line) {
            return Err(fault.at(number));
        }
        if let Some(format) = ALIGNMENTS.iter().find(|format| (format.starts)(rest)) {
            let mut marks = Marks::default();
            let mut drafts = (format.parse)(rest, &mut marks)?;
            keep_or_skip(Lines::new(&text[..text.len() - rest.text.len()]), &mut drafts, notes);
            marks.note(notes);
            return Ok(Some((format.name, drafts)));
        }
        rest.next();
    }
    Ok(None)
}

/// Where a FASTA file starts that was joined to a bare sequence without a line break.
fn joined_fasta_header(text: &str, preamble: Lines) -> Option<usize> {
    let mark = preamble.text.find('>')?;
    let (letters, fasta) = text.split_at(mark);
    let is_in_comment = letters.rsplit('\n').next().is_some_and(is_comment);
    (!is_in_comment && fasta::is_joined_header(fasta) && is_headless_record(Lines::new(letters)))
        .then_some(mark)
}

/// What stands above the first header is a record of its own, or a title.
fn keep_or_skip<'a>(preamble: Lines<'a>, drafts: &mut Vec<Draft<'a>>, notes: &mut Vec<String>) {
    let mut filled = preamble.map(|it| it.1.trim()).filter(|it| !it.is_empty());
    if is_headless_record(preamble) {
        notes.push("The letters above the first header were read as a record of their own.".into());
        drafts.insert(0, bare(preamble));
    } else if let Some(first) = filled.next() {
        let lines = counted(1 + filled.count(), "line");
        notes.push(format!("Skipped {lines} above the first header: “{}”.", shortened(first, 40)));
    }
}

fn bare(lines: Lines<'_>) -> Draft<'_> {
    Draft { body: lines.into(), is_bare: true, ..Draft::default() }
}

fn is_sequence(lines: Lines) -> bool {
    detect(&[bare(lines)]) != Alphabet::Text
}

fn is_headless_record(preamble: Lines) -> bool {
    title_lines(preamble).map(str::len).sum::<usize>() >= SHORTEST_HEADLESS_RECORD
        && is_sequence(preamble)
}

fn title_lines(preamble: Lines<'_>) -> impl Iterator<Item = &str> {
    preamble.map(|it| it.1.trim()).filter(|line| !line.is_empty() && !is_comment(line))
}

fn has_sequence_keyword(text: &str) -> bool {
    Lines::new(text)
        .any(|(_, line)| line.trim() == "ORIGIN" || line.trim_start().starts_with("SQ   "))
}
