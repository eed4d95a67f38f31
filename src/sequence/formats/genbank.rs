//! GenBank and GenPept: from `LOCUS` to `//`.

use super::feature_table;
use super::flat_file::{self, Grammar, header_words, indent, keyword, rest_of, value_of};
use crate::sequence::draft::{Draft, Lines};
use crate::sequence::error::ReadError;

pub(super) fn is_header(line: &str) -> bool {
    line.trim_start().starts_with("LOCUS") && keyword(line).0 == "LOCUS" && {
        let words = header_words(line);
        // Editors write all sorts of LOCUS lines, but prose has no wide gap and no unit.
        words.iter().any(|word| word.ends_with("bp") || *word == "aa") || line.contains("LOCUS  ")
    }
}

pub(super) fn parse(lines: Lines<'_>) -> Result<Vec<Draft<'_>>, ReadError> {
    flat_file::parse(
        lines,
        &Grammar { format: "GenBank", is_header, sequence_keyword: "ORIGIN", describe },
    )
}

fn describe(mut lines: Lines<'_>) -> Draft<'_> {
    let header = lines.next().unwrap_or_default().1;
    let mut draft = flat_file::draft_from_header(&header_words(header));
    let top = lines.take_until(|line| keyword(line).0 == "FEATURES");
    // Plasmid editors fill the accession with a placeholder.
    let is_accession = |word: &&str| word.contains(|it: char| it.is_ascii_digit());
    let accession = |keyword| value_of(top, keyword).filter(is_accession);
    if let Some(accession) = accession("VERSION").or(accession("ACCESSION")) {
        draft.name = accession.into();
    }
    flat_file::name_excerpt(&mut draft, accessions(top));
    draft.description = rest_of(top, "DEFINITION").unwrap_or_default().into();
    let table = lines.skip(1).map(|it| it.1).filter(|line| !line.trim().is_empty());
    draft.features = feature_table::parse(table.take_while(|line| indent(line) > indent(header)));
    draft
}

/// The `ACCESSION` line, and the indented ones that continue it.
fn accessions(mut lines: Lines<'_>) -> &str {
    lines.take_until(|line| keyword(line).0 == "ACCESSION");
    let mut margin = None;
    let is_next_keyword = |line: &str| {
        !line.trim().is_empty()
            && indent(line) <= *margin.get_or_insert(indent(line))
            && keyword(line).0 != "ACCESSION"
    };
    lines.take_until(is_next_keyword).text
}
