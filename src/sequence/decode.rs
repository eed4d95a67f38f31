//! Bytes to text: character encodings and line endings, recognised by content.

use std::borrow::Cow;

use super::error::Fault;
use super::unpack::SAVE_AS_TEXT;

/// Windows-1252 from 0x80 to 0x9F; the rest of it equals Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text in `bytes`, with `\n` as its only line ending.
pub(super) fn decode<'a>(
    bytes: Cow<'a, [u8]>,
    notes: &mut Vec<String>,
) -> Result<Cow<'a, str>, Fault> {
    let text = to_unicode(bytes, notes)?;
    if is_binary(&text) {
        return Err(Fault::Unsupported { kind: "a binary file", remedy: SAVE_AS_TEXT });
    }
    Ok(with_plain_lines(without_colours(text, notes)))
}

/// Drops the colours of output that was saved from a terminal, such as `ESC[1;31m`.
fn without_colours<'a>(text: Cow<'a, str>, notes: &mut Vec<String>) -> Cow<'a, str> {
    const ESCAPE: u8 = 0x1b;
    let Some(first) = memchr::memchr(ESCAPE, text.as_bytes()) else { return text };
    let mut kept = text[..first].to_owned();
    for piece in text[first + 1..].split(char::from(ESCAPE)) {
        let is_parameter = |it: char| it.is_ascii_digit() || it == ';';
        let code = piece.strip_prefix('[').map(|it| it.trim_start_matches(is_parameter));
        match code.and_then(|it| it.strip_prefix(['m', 'K'])) {
            Some(rest) => kept.push_str(rest),
            None => kept.extend([char::from(ESCAPE)].into_iter().chain(piece.chars())),
        }
    }
    if kept.len() < text.len() {
        notes.push("Dropped the colour codes of a terminal.".into());
    }
    kept.into()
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
