//! Unpacks gzip, and names the other containers, which cannot be read.

use std::borrow::Cow;
use std::io::ErrorKind;

use super::error::Fault;
use super::gzip;

const GZIP: &[u8] = b"\x1f\x8b";
pub(super) const SAVE_AS_TEXT: &str = "Save or export the sequence as plain text or FASTA.";
const UNPACK: &str = "Unpack it first: only gzip is unpacked here.";

/// First bytes, what they mark, and the way out.
const SIGNATURES: &[(&[u8], &str, &str)] = &[
    (
        b"PK\x03\x04",
        "a zip archive or a Word or Excel file",
        "Unpack it, or save it as plain text.",
    ),
    (b"\xd0\xcf\x11\xe0", "a Word or Excel file", SAVE_AS_TEXT),
    (b"{\\rtf", "a rich text (RTF) file", SAVE_AS_TEXT),
    (b"%PDF-", "a PDF file", SAVE_AS_TEXT),
    (b"ABIF\0", "a sequencer trace (AB1)", SAVE_AS_TEXT),
    (b"BAM\x01", "a BAM file", "Convert it with `samtools fasta`."),
    (b"\xfd7zXZ", "an xz file", UNPACK),
    (b"\x28\xb5\x2f\xfd", "a Zstandard file", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
];

/// The most bytes that a file of `letter_limit` letters is taken to need, with its qualities,
/// annotations or second bytes.
pub(super) fn byte_limit(letter_limit: usize) -> u64 {
    4 * letter_limit as u64 + (1 << 20)
}

/// The bytes of the file itself.
pub(super) fn unpack<'a>(
    bytes: &'a [u8],
    letter_limit: usize,
    notes: &mut Vec<String>,
) -> Result<Cow<'a, [u8]>, Fault> {
    let mut bytes = Cow::Borrowed(bytes);
    // Twice, because browsers sometimes compress a download that was compressed already.
    for _ in 0..2 {
        if bytes.starts_with(GZIP) {
            bytes = Cow::Owned(gunzip(&bytes, letter_limit, notes)?);
        }
    }
    if bytes.len() as u64 > byte_limit(letter_limit) {
        return Err(Fault::TooLarge { limit: letter_limit });
    }
    let (kind, remedy) = match SIGNATURES.iter().find(|it| bytes.starts_with(it.0)) {
        // A tar archive starts with a file's name, which may spell anything.
        _ if is_tar(&bytes) => ("a tar archive", "Unpack it first, and give the files in it."),
        Some(&(_, kind, remedy)) => (kind, remedy),
        None if is_bzip2(&bytes) => ("a bzip2 file", UNPACK),
        None => return Ok(bytes),
    };
    Err(Fault::Unsupported { kind, remedy })
}

/// Joins all members. Zeros may follow any of them, where a file was padded to whole blocks.
fn gunzip(mut rest: &[u8], letter_limit: usize, notes: &mut Vec<String>) -> Result<Vec<u8>, Fault> {
    let is_bgzip = rest.get(12..14) == Some(b"BC");
    let mut unpacked = Vec::new();
    let mut last_size = 0;
    while !rest.is_empty() {
        let room = byte_limit(letter_limit) + 1 - unpacked.len() as u64;
        last_size = match gzip::read_member(&mut rest, room, &mut unpacked) {
            Ok(size) if (size as u64) < room => size,
            Err(error) if error.kind() != ErrorKind::OutOfMemory => return Err(Fault::DamagedGzip),
            _ => return Err(Fault::TooLarge { limit: letter_limit }),
        };
        rest = &rest[rest.iter().take_while(|&&byte| byte == 0).count()..];
    }
    if is_bgzip && last_size > 0 {
        notes.push("This bgzip file lacks its closing block, so it may be cut short.".into());
    }
    Ok(unpacked)
}

/// The level is followed by the mark of a block, or of the end if the file is empty.
fn is_bzip2(bytes: &[u8]) -> bool {
    matches!(bytes, [b'B', b'Z', b'h', b'1'..=b'9', rest @ ..]
        if rest.starts_with(b"1AY&SY") || rest.starts_with(b"\x17rE8P\x90"))
}

/// The oldest kind of tar has no signature, but all kinds have the checksum of their header.
fn is_tar(bytes: &[u8]) -> bool {
    let Some(header) = bytes.get(..512) else { return false };
    let sum = |bytes: &[u8]| bytes.iter().map(|&byte| u32::from(byte)).sum::<u32>();
    let field = &header[148..156];
    let digits = field.iter().filter(|byte| byte.is_ascii_digit());
    let stated = digits.fold(0, |number, digit| 8 * number + u32::from(digit - b'0'));
    header.contains(&0) && stated == sum(header) - sum(field) + sum(&[b' '; 8])
}
