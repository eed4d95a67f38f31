//! SnapGene `.dna`: packets, each a type in one byte, a length in four, and the data.
//!
//! One packet holds the topology and the letters. The notes and the features are XML, of which
//! only a few fixed tags are needed.

use super::feature_table::{clipped, spans};
use crate::sequence::alphabet::Alphabet;
use crate::sequence::draft::{Body, Draft, as_one_word};
use crate::sequence::error::Fault;
use crate::sequence::feature::Feature;

const SIGNATURE: &[u8] = b"\t\0\0\0\x0eSnapGene";
const LETTERS: u8 = 0;
const NOTES: u8 = 6;
const OPENING: u8 = 9;
const FEATURES: u8 = 10;
const CIRCULAR_FLAG: u8 = 1;

pub(super) fn starts(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// One record, or several if files were joined.
pub(super) fn parse(mut bytes: &[u8]) -> Result<Vec<Draft<'_>>, Fault> {
    let mut drafts = Vec::new();
    while !bytes.iter().all(|&byte| byte == 0) {
        let (kind, data) = take_packet(&mut bytes).ok_or(Fault::DamagedSnapGene)?;
        match (kind, drafts.last_mut()) {
            (OPENING, _) => {
                drafts.push(Draft { stated_alphabet: Some(Alphabet::Dna), ..Draft::default() })
            }
            (LETTERS, Some(draft)) => add_letters(draft, data).ok_or(Fault::DamagedSnapGene)?,
            (NOTES, Some(draft)) => add_notes(draft, &String::from_utf8_lossy(data)),
            (FEATURES, Some(draft)) => draft.features = features(&String::from_utf8_lossy(data)),
            _ => {}
        }
    }
    if drafts.iter().any(|draft| draft.body.text.is_empty()) {
        let kind = "a SnapGene file that holds no DNA";
        return Err(Fault::Unsupported { kind, remedy: "Export it as GenBank or FASTA." });
    }
    Ok(drafts)
}

fn take_packet<'a>(bytes: &mut &'a [u8]) -> Option<(u8, &'a [u8])> {
    let (&kind, rest) = bytes.split_first()?;
    let (&length, rest) = rest.split_first_chunk()?;
    let (data, rest) = rest.split_at_checked(u32::from_be_bytes(length) as usize)?;
    *bytes = rest;
    Some((kind, data))
}

fn add_letters<'a>(draft: &mut Draft<'a>, data: &'a [u8]) -> Option<()> {
    let (flags, letters) = data.split_first()?;
    let is_sound = draft.body.text.is_empty() && letters.iter().all(u8::is_ascii_alphabetic);
    draft.is_circular = flags & CIRCULAR_FLAG != 0;
    draft.body = Body::on_line(std::str::from_utf8(letters).ok()?, 1);
    is_sound.then_some(())
}

fn add_notes(draft: &mut Draft, xml: &str) {
    let field = |tag| Some(plain(between(xml, tag, "</")?)).filter(|text| !text.is_empty());
    let name = field("<CustomMapLabel>").or_else(|| field("<AccessionNumber>"));
    draft.name = as_one_word(&name.unwrap_or_default());
    draft.description = field("<Description>").unwrap_or_default();
}

fn features(xml: &str) -> Vec<Feature> {
    let mut features = Vec::new();
    for element in xml.split("<Feature ").skip(1) {
        let label = |name| plain(clipped(attribute(element, name).unwrap_or_default()));
        let (kind, name) = (label("type"), label("name"));
        let is_reverse = attribute(element, "directionality") == Some("2");
        for segment in element.split("<Segment ").skip(1).filter(|_| kind != "source") {
            let range =
                attribute(segment, "range").filter(|_| attribute(segment, "type") != Some("gap"));
            let Some((first, last)) = range.and_then(|it| it.split_once('-')) else { continue };
            features.extend(spans(first, last).map(|span| Feature {
                kind: kind.clone(),
                name: name.clone(),
                span,
                is_reverse,
                ..Feature::default()
            }));
        }
    }
    features
}

/// An attribute of the tag that the text is inside of.
fn attribute<'a>(mut text: &'a str, wanted: &str) -> Option<&'a str> {
    loop {
        let (name, rest) = text.split_once('=').filter(|it| !it.0.contains('>'))?;
        let quote = rest.chars().next().filter(|it| matches!(it, '"' | '\''))?;
        let value;
        (value, text) = rest[1..].split_once(quote)?;
        if name.trim() == wanted {
            return Some(value);
        }
    }
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.split_once(start)?.1.split_once(end)?.0)
}

/// The text without XML's escapes, and without the HTML that SnapGene wraps a description in.
fn plain(xml: &str) -> String {
    const ESCAPES: [(&str, &str); 5] =
        [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&apos;", "'"), ("&amp;", "&")];
    let text = ESCAPES.iter().fold(xml.to_owned(), |text, (from, to)| text.replace(from, to));
    if !text.starts_with("<html") {
        return text;
    }
    text.split('<').map(|piece| piece.split_once('>').map_or(piece, |it| it.1)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sequence::draft::TO_THE_END;

    #[test]
    fn features_have_their_names_strands_and_segments() {
        let xml = r#"<Features nextValidID="2">
            <Feature recentID="0" name="a&amp;b>c" directionality="2" type="CDS">
              <Segment range="2-4" type="standard"/><Segment range="5-6" type="gap"/>
              <Segment name="tail" range="7-9"/><Q name="note"><V text="x"/></Q></Feature>
            <Feature type="rep_origin"><Segment name="no" range="20-1"/></Feature></Features>"#;
        let feature = |kind: &str, name: &str, span, is_reverse| Feature {
            kind: kind.into(),
            name: name.into(),
            span,
            is_reverse,
            ..Feature::default()
        };
        let expected = [
            feature("CDS", "a&b>c", 1..4, true),
            feature("CDS", "a&b>c", 6..9, true),
            feature("rep_origin", "", 19..TO_THE_END, false),
            feature("rep_origin", "", 0..1, false),
        ];
        assert_eq!(features(xml), expected);
    }
}
