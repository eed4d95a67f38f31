//! Text formats that are not read, but would pass for text or letters if they were not named.

use crate::sequence::error::Fault;

/// The refusal, if this line belongs to such a format.
pub(super) fn recognise(line: &str) -> Option<Fault> {
    let line = line.trim();
    let (kind, remedy) = if is_sam_header(line) || is_sam_read(line) {
        ("a SAM file", "Convert it with `samtools fasta`.")
    } else if is_msf_header(line) {
        ("an MSF alignment", "Export it as FASTA or Clustal.")
    } else {
        return None;
    };
    Some(Fault::Unsupported { kind, remedy })
}

/// As in `@SQ  SN:chr1`.
fn is_sam_header(line: &str) -> bool {
    let mut words = line.split_whitespace();
    line.starts_with('@')
        && matches!(words.next(), Some("@HD" | "@SQ" | "@RG" | "@PG"))
        && words.next().is_some_and(|tag| tag.find(':') == Some(2))
}

/// Eleven fields or more, with numbers for the flags, positions and lengths around a CIGAR string.
fn is_sam_read(line: &str) -> bool {
    let fields: Vec<&str> = line.split('\t').take(11).collect();
    fields.len() == 11
        && [1, 3, 4, 7, 8].iter().all(|&index| fields[index].parse::<i64>().is_ok())
        && fields[5].ends_with(|it| "*MIDNSHP=X".contains(it))
}

fn is_msf_header(line: &str) -> bool {
    line.starts_with("!!") && line.contains("_MULTIPLE_ALIGNMENT")
        || line.ends_with("..") && line.contains("MSF:")
}
