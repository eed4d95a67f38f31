//! Bytes to text: gzip, character encodings and line endings, all recognised by content.

use std::borrow::Cow;
use std::io::Read;

use flate2::read::MultiGzDecoder;

use super::error::Fault;

const GZIP: &[u8] = b"\x1f\x8b";
/// The empty data, checksum and length of the block that closes a bgzip file.
const BGZIP_END: &[u8] = b"\x03\0\0\0\0\0\0\0\0\0";
const SAVE_AS_TEXT: &str = "Save or export the sequence as plain text or FASTA.";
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
    (b"\t\0\0\0\x0eSnapGene", "a SnapGene file", "Export it as GenBank or FASTA."),
    (b"BAM\x01", "a BAM file", "Convert it with `samtools fasta`."),
    (b"BZh91AY&SY", "a bzip2 file", UNPACK),
    (b"\xfd7zXZ", "an xz file", UNPACK),
    (b"\x28\xb5\x2f\xfd", "a Zstandard file", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
];

/// Windows-1252 from 0x80 to 0x9F; the rest of it equals Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The most bytes that a file of `letter_limit` letters is taken to need, with its qualities,
/// annotations or second bytes.
pub(super) fn byte_limit(letter_limit: usize) -> u64 {
    4 * letter_limit as u64 + (1 << 20)
}

/// The text in `bytes`, with `\n` as its only line ending.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    letter_limit: usize,
    notes: &mut Vec<String>,
) -> Result<Cow<'a, str>, Fault> {
    let mut bytes = Cow::Borrowed(bytes);
    if bytes.starts_with(GZIP) && bytes.get(12..14) == Some(b"BC") && !bytes.ends_with(BGZIP_END) {
        notes.push("This bgzip file lacks its closing block, so it may be cut short.".into());
    }
    // Twice, because browsers sometimes compress a download that was compressed already.
    for _ in 0..2 {
        if bytes.starts_with(GZIP) {
            bytes = Cow::Owned(gunzip(&bytes, letter_limit)?);
        }
    }
    if bytes.len() as u64 > byte_limit(letter_limit) {
        return Err(Fault::TooLarge { limit: letter_limit });
    }
    if let Some(&(_, kind, remedy)) = SIGNATURES.iter().find(|it| bytes.starts_with(it.0)) {
        return Err(Fault::Unsupported { kind, remedy });
    }
    let text = to_unicode(bytes, notes)?;
    if is_binary(&text) {
        return Err(Fault::Unsupported { kind: "a binary file", remedy: SAVE_AS_TEXT });
    }
    Ok(with_plain_lines(text))
}

fn gunzip(bytes: &[u8], letter_limit: usize) -> Result<Vec<u8>, Fault> {
    let mut unpacked = Vec::new();
    let mut decoder = MultiGzDecoder::new(bytes).take(byte_limit(letter_limit) + 1);
    match decoder.read_to_end(&mut unpacked) {
        Ok(_) if decoder.limit() > 0 => Ok(unpacked),
        Err(error) if error.kind() != std::io::ErrorKind::OutOfMemory => Err(Fault::DamagedGzip),
        _ => Err(Fault::TooLarge { limit: letter_limit }),
    }
}

fn to_unicode<'a>(bytes: Cow<'a, [u8]>, notes: &mut Vec<String>) -> Result<Cow<'a, str>, Fault> {
    match *bytes {
        [0xff, 0xfe, 0, 0, ..] => return utf32(&bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => return utf32(&bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] => return utf16(&bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => return utf16(&bytes, u16::from_be_bytes),
        _ => {}
    }
    if let Some(unit) = unmarked_utf16(&bytes) {
        notes.push("The file has no byte-order mark; it was read as UTF-16.".into());
        return utf16(&bytes, unit);
    }
    let bytes = match bytes {
        Cow::Borrowed(bytes) => match std::str::from_utf8(bytes) {
            Ok(text) => return Ok(text.into()),
            Err(_) => Cow::Borrowed(bytes),
        },
        Cow::Owned(bytes) => match String::from_utf8(bytes) {
            Ok(text) => return Ok(text.into()),
            Err(error) => Cow::Owned(error.into_bytes()),
        },
    };
    if bytes.starts_with("\u{feff}".as_bytes()) {
        return Err(Fault::DamagedText("UTF-8"));
    }
    notes.push("The file is not UTF-8; it was read as Windows-1252.".into());
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    Ok(bytes.iter().map(character).collect())
}

/// UTF-16 shows without its mark, as a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let (units, _) = bytes[..bytes.len().min(512)].as_chunks::<2>();
    let zeros = |side: usize| units.iter().filter(|unit| unit[side] == 0).count();
    match (zeros(0), zeros(1)) {
        (0, odd) if 2 * odd > units.len() => Some(u16::from_le_bytes),
        (even, 0) if 2 * even > units.len() => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, Fault> {
    let (units, rest) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(units.iter().copied().map(unit)).collect();
    text.ok().filter(|_| rest.is_empty()).map(Cow::Owned).ok_or(Fault::DamagedText("UTF-16"))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<Cow<'static, str>, Fault> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = units.iter().copied().map(unit).map(char::from_u32).collect();
    text.filter(|_| rest.is_empty()).map(Cow::Owned).ok_or(Fault::DamagedText("UTF-32"))
}

fn is_binary(text: &str) -> bool {
    let sample = &text.as_bytes()[..text.len().min(4096)];
    let controls = sample.iter().filter(|&&byte| matches!(byte, 2..=8 | 0x0e..=0x19)).count();
    memchr::memchr(0, text.as_bytes()).is_some() || controls * 20 > sample.len()
}

/// Drops byte-order marks (joined files have them inside, too) and the end-of-file mark of DOS,
/// and turns every kind of line ending into `\n`.
fn with_plain_lines(mut text: Cow<'_, str>) -> Cow<'_, str> {
    const ASCII: [(&str, &str); 3] = [("\r\r\n", "\n"), ("\r\n", "\n"), ("\r", "\n")];
    const UNICODE: [(&str, &str); 4] =
        [("\u{feff}", ""), ("\u{85}", "\n"), ("\u{2028}", "\n"), ("\u{2029}", "\n")];
    let unicode = if text.is_ascii() { &[][..] } else { &UNICODE };
    for (from, to) in ASCII.iter().chain(unicode) {
        if memchr::memmem::find(text.as_bytes(), from.as_bytes()).is_some() {
            text = text.replace(from, to).into();
        }
    }
    if text.ends_with('\u{1a}') {
        text.to_mut().pop();
    }
    text
}
