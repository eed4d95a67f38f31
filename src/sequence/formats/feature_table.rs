//! The feature table of GenBank, EMBL and UniProt records.
//!
//! ```text
//! gene      complement(join(10..20,
//!           30..40))
//!           /gene="ycf2"
//! ```

use std::collections::HashSet;
use std::ops::Range;

use super::flat_file::{indent, keyword};
use crate::sequence::draft::TO_THE_END;
use crate::sequence::feature::{Feature, Splicing};

/// The qualifiers that can name a feature, best first.
const NAMING: [&str; 7] =
    ["gene", "label", "standard_name", "product", "locus_tag", "rpt_family", "note"];
/// These cover a whole record, and would hide the rest.
const WHOLE_RECORD: [&str; 2] = ["source", "CHAIN"];
/// How many features back a gene looks for the one that took its place.
const FARTHEST_TWIN: usize = 100;

/// One feature for each stretch. Of those that cover the same stretch under one name, as a gene
/// and its coding sequence do, the first stands for all, and is a gene if any of them is.
pub(super) fn parse<'a>(lines: impl Iterator<Item = &'a str>) -> Vec<Feature> {
    let mut lines = lines.filter(|line| !line.trim().is_empty()).peekable();
    let key_indent = lines.peek().map_or(0, |line| indent(line));
    let mut features: Vec<Feature> = Vec::new();
    let mut seen = HashSet::new();
    while let Some(first) = lines.next() {
        let below: Vec<&str> =
            std::iter::from_fn(|| lines.next_if(|line| indent(line) > key_indent + 2))
                .map(str::trim)
                .collect();
        let (kind, location) = keyword(first);
        if WHOLE_RECORD.contains(&kind) {
            continue;
        }
        let (stretches, name) = older_uniprot_feature(location).unwrap_or_else(|| {
            let continued = below.iter().copied().take_while(|line| !line.starts_with('/'));
            (stretches(&[location].into_iter().chain(continued).collect::<String>()), name(&below))
        });
        let (kind, name) = (clipped(kind), clipped(name));
        let is_spliced = stretches.len() > 1 && (kind == "CDS" || kind.ends_with("RNA"));
        let first = features.len();
        for (span, is_reverse) in stretches {
            let splicing = if is_spliced { Splicing::Exon } else { Splicing::None };
            let mut feature =
                Feature { kind: kind.into(), name: name.into(), span, is_reverse, splicing };
            if seen.insert((feature.span.clone(), name)) {
                let is_descending = is_reverse && !location.starts_with("complement");
                let previous = features[first..].last().filter(|_| is_spliced);
                if previous.is_some_and(|it| feature.follows(it, is_descending)) {
                    feature.splicing = Splicing::NextExon;
                }
                features.push(feature);
            } else if feature.is_gene() {
                let mut nearby = features.iter_mut().rev().take(FARTHEST_TWIN);
                if let Some(twin) = nearby.find(|it| it.span == feature.span && it.name == name) {
                    *twin = feature;
                }
            }
        }
    }
    features
}

/// Each stretch holds a copy of its labels, so a long one would cost its length many times over.
pub(in crate::sequence) fn clipped(label: &str) -> &str {
    &label[..label.floor_char_boundary(200)]
}

/// Positions from 0, and whether they are read on the reverse strand.
type Stretch = (Range<usize>, bool);

fn name<'a>(qualifiers: &[&'a str]) -> &'a str {
    let value = |wanted: &&str| {
        qualifiers
            .iter()
            .find_map(|line| line.strip_prefix('/')?.strip_prefix(wanted)?.strip_prefix('='))
    };
    NAMING.iter().find_map(value).unwrap_or_default().trim_matches('"')
}

/// Until 2019, UniProt wrote `REPEAT  10  20  HEAT 1.`
fn older_uniprot_feature(location: &str) -> Option<(Vec<Stretch>, &str)> {
    let (first, rest) = keyword(location);
    let (last, name) = keyword(rest);
    Some((
        vec![(bounds(first, last).filter(|span| !span.is_empty())?, false)],
        name.trim_end_matches('.'),
    ))
}

/// Stretches that lie in other records, and sites between two letters, are left out.
fn stretches(location: &str) -> Vec<Stretch> {
    let all_reverse = location.starts_with("complement(")
        && location.matches("complement").count() == 1
        && location.ends_with(')');
    let stretch = |part: &str| {
        let bare = part.rsplit('(').next().unwrap_or(part).trim_end_matches(')');
        let (first, last) = bare.split_once("..").unwrap_or((bare, bare));
        let is_reverse = all_reverse || part.contains("complement(");
        spans(first, last).map(move |span| (span, is_reverse))
    };
    location.split(',').flat_map(stretch).collect()
}

/// The positions from `first` to `last`: two stretches if the way leads across the origin.
pub(super) fn spans(first: &str, last: &str) -> impl Iterator<Item = Range<usize>> + use<> {
    let spans = match bounds(first, last) {
        Some(span) if span.is_empty() => [span.start..TO_THE_END, 0..span.end],
        span => [span.unwrap_or_default(), 0..0],
    };
    spans.into_iter().filter(|span| !span.is_empty())
}

fn bounds(first: &str, last: &str) -> Option<Range<usize>> {
    let number = |text: &str| text.trim().trim_start_matches(['<', '>', '?']).parse::<usize>().ok();
    Some(number(first)?.checked_sub(1)?..number(last)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn locations_give_their_stretches_and_strands() {
        assert_eq!(stretches("<1..>9"), [(0..9, false)]);
        assert_eq!(stretches("complement(join(1..2,5))"), [(0..2, true), (4..5, true)]);
        assert_eq!(
            stretches("join(complement(1..2),X1.1:3..4,7^8,5..6)"),
            [(0..2, true), (4..6, false)]
        );
    }

    #[test]
    fn a_feature_across_the_origin_has_two_stretches() {
        for (location, is_reverse) in [("7..2", false), ("complement(7..2)", true)] {
            let record =
                format!("LOCUS p 8 bp circular\nFEATURES\n  gene {location}\nORIGIN\nacgtacgt");
            let input = crate::Reader::new().file("", record.as_bytes()).read().unwrap();
            let found: Vec<_> =
                input.features.into_iter().map(|it| (it.span, it.is_reverse)).collect();
            assert_eq!(found, [(7..9, is_reverse), (1..3, is_reverse)]);
        }
        assert_eq!(
            stretches("join(1..2,4..3)"),
            [(0..2, false), (3..TO_THE_END, false), (0..3, false)]
        );
    }

    #[test]
    fn a_gene_stands_for_its_coding_sequence() {
        let table = " gene  1..9\n       /gene=\"a\"\n CDS   join(1..9,\n       12..15)\n       \
                     /note=\"x\"\n       /gene=\"a\"";
        let found: Vec<_> =
            parse(table.lines()).into_iter().map(|it| (it.kind, it.name, it.span)).collect();
        assert_eq!(found, [("gene".into(), "a".into(), 0..9), ("CDS".into(), "a".into(), 11..15)]);
    }
}
