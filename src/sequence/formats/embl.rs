//! EMBL and UniProt text: from `ID` to `//`, with a two-letter code on every line.

use super::feature_table;
use super::flat_file::{self, Grammar, header_words, keyword, rest_of, stated_length, value_of};
use crate::sequence::alphabet::Alphabet;
use crate::sequence::draft::{Draft, Lines};
use crate::sequence::error::ReadError;

pub(super) fn is_header(line: &str) -> bool {
    line.trim_start().starts_with("ID")
        && keyword(line).0 == "ID"
        && stated_length(&header_words(line)).is_some()
}

pub(super) fn format_name(header: &str) -> &'static str {
    if stated_length(&header_words(header)).is_some_and(|it| it.1) { "UniProt" } else { "EMBL" }
}

pub(super) fn parse(lines: Lines<'_>) -> Result<Vec<Draft<'_>>, ReadError> {
    let format = format_name({ lines }.next().unwrap_or_default().1);
    flat_file::parse(lines, &Grammar { format, is_header, sequence_keyword: "SQ", describe })
}

fn describe(mut lines: Lines<'_>) -> Draft<'_> {
    let words = header_words(lines.next().unwrap_or_default().1);
    let mut draft = flat_file::draft_from_header(&words);
    if let [_, accession, "SV", version, ..] = words[..] {
        if version.parse::<u32>().is_ok() {
            draft.name = format!("{accession}.{version}");
        }
    } else if draft.stated_alphabet == Some(Alphabet::Dna)
        && let Some(version) = value_of(lines, "SV")
    {
        draft.name = version.into();
    } else if let Some(accession) = value_of(lines, "AC") {
        draft.name = accession.into();
    }
    flat_file::name_excerpt(&mut draft, rest_of(lines, "AC").unwrap_or_default());
    draft.description = rest_of(lines, "DE").unwrap_or_default().into();
    draft.features =
        feature_table::parse(lines.filter_map(|it| it.1.trim_start().strip_prefix("FT")));
    draft
}
