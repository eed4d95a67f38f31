//! GFF3 and GTF: nine columns, of which the last ties exons and transcripts to their genes.

use std::collections::{HashMap, HashSet};

use super::columns::{bounds, cells, number};
use super::{FeatureFile, LONGEST_FIRST_LINE, significant};
use crate::sequence::draft::Lines;
use crate::sequence::error::{Fault, ReadError};
use crate::sequence::feature::{Feature, Splicing};
use crate::sequence::formats::clipped;

/// The attributes that can name a feature, best first.
const NAMING: [&str; 9] =
    ["Name", "gene_name", "gene", "name", "locus_tag", "product", "gene_id", "ID", "Note"];
/// Those that name the gene of an exon.
const NAMING_A_GENE: [&str; 4] = ["gene_name", "gene", "gene_id", "Parent"];
/// Parents that go on for longer than this go round in a circle.
const MOST_ANCESTORS: usize = 8;

struct Row {
    record: String,
    feature: Feature,
    /// With the record's name in front, since joined files repeat IDs. Empty if there is none.
    id: String,
    parent: String,
    /// For a gene that has no line of its own.
    gene_name: String,
}

pub(super) fn starts(text: &str) -> bool {
    let is_row = |line: &str| {
        matches!(cells(line)[..], [record, _, _, start, end, _, "+" | "-" | "." | "?", _, ..]
            if !record.starts_with(['>', '@']) && number(start).is_ok() && number(end).is_ok())
    };
    let first = significant(Lines::new(text)).next().unwrap_or_default().1;
    text.trim_start().starts_with("##gff-version")
        || first.len() < LONGEST_FIRST_LINE && is_row(first)
}

pub(super) fn parse(text: &str) -> Result<FeatureFile<'_>, ReadError> {
    let mut sequences = Lines::new(text);
    let table = sequences.take_until(|line| line.trim_start().starts_with('>'));
    let mut file = FeatureFile { format: "GFF3", sequences, ..FeatureFile::default() };
    let mut rows = Vec::new();
    for (number, line) in significant(table) {
        let row = row(&cells(line), &mut file);
        rows.push(
            row.map_err(|cause| Fault::FeatureLine { format: file.format, cause }.at(number))?,
        );
    }
    name_by_genes(&mut rows);
    // As in GenBank, one feature stands for all that cover the same stretch under one name.
    let (mut seen, mut is_kept) = (HashSet::new(), vec![false; rows.len()]);
    for is_gene in [true, false] {
        for (Row { record, feature, .. }, is_kept) in rows.iter().zip(&mut is_kept) {
            if feature.is_gene() == is_gene {
                *is_kept = seen.insert(format!("{record}\t{:?}{}", feature.span, feature.name));
            }
        }
    }
    let kept = rows.into_iter().zip(is_kept).filter(|it| it.1);
    file.features = kept.map(|(row, _)| (row.record, row.feature)).collect();
    Ok(file)
}

fn row(cells: &[&str], file: &mut FeatureFile) -> Result<Row, String> {
    let &[record, _, kind, start, end, _, strand, _, ref rest @ ..] = cells else {
        return Err(format!("it has {} of the nine columns", cells.len()));
    };
    let (start, end) = bounds(start, end)?;
    let span = start.checked_sub(1).ok_or("its start is 0, but positions count from 1")?..end;
    let attributes = rest.join(" ");
    let attributes: Vec<(&str, &str)> =
        attributes.split(';').filter_map(|it| it.trim().split_once(['=', ' '])).collect();
    let first_of = |keys: &[&str]| {
        let value = |key: &&str| {
            let value = attributes.iter().find(|it| it.0 == *key)?.1.trim_matches([' ', '"']);
            value.split(',').next().filter(|_| *key == "Parent").or(Some(value))
        };
        keys.iter().filter_map(value).find(|it| !it.is_empty()).unwrap_or_default()
    };
    let record = decoded(record);
    if first_of(&["Is_circular"]) == "true" {
        file.rings.push(record.clone());
    }
    let (id, parent) = match (first_of(&["ID"]), first_of(&["Parent"]), first_of(&["gene_id"])) {
        ("", "", gene) if !gene.is_empty() => {
            file.format = "GTF";
            if kind == "gene" { (gene, "") } else { ("", gene) }
        }
        (id, parent, _) => (id, parent),
    };
    let key = |id: &str| if id.is_empty() { String::new() } else { format!("{record}\t{id}") };
    let (kind, name) = (decoded(kind), decoded(first_of(&NAMING)));
    Ok(Row {
        feature: Feature { kind, name, span, is_reverse: strand == "-", ..Feature::default() },
        id: key(id),
        parent: key(parent),
        gene_name: decoded(first_of(&NAMING_A_GENE)),
        record,
    })
}

/// Gives the parts of each gene its name. A transcript with exons but no gene is taken for one, and
/// a gene that only its parts mention gets their extent.
fn name_by_genes(rows: &mut Vec<Row>) {
    let listed = rows.len();
    let mut by_id: HashMap<String, usize> = HashMap::new();
    for (index, row) in rows.iter().enumerate().filter(|it| !it.1.id.is_empty()) {
        by_id.entry(row.id.clone()).or_insert(index);
    }
    for index in 0..listed {
        let mut top = index;
        for _ in 0..MOST_ANCESTORS {
            let Row { record, feature, parent, gene_name, .. } = &rows[top];
            if feature.is_gene() || parent.is_empty() {
                break;
            }
            top = *by_id.entry(parent.clone()).or_insert(rows.len());
            if top == rows.len() {
                let gene =
                    Feature { kind: "gene".into(), name: gene_name.clone(), ..feature.clone() };
                let [id, parent, gene_name] = Default::default();
                rows.push(Row { record: record.clone(), feature: gene, id, parent, gene_name });
            }
        }
        if top == index {
            join_to_previous(&mut rows[..=index]);
            continue;
        }
        let name = rows[top].feature.name.clone();
        let part = &mut rows[index].feature;
        let is_exon = part.kind == "exon" || part.kind == "CDS" || part.kind.ends_with("UTR");
        part.name = name;
        part.splicing = if is_exon { Splicing::Exon } else { Splicing::None };
        let (span, gene) = (part.span.clone(), &mut rows[top].feature);
        if top >= listed {
            gene.span = gene.span.start.min(span.start)..gene.span.end.max(span.end);
        } else if is_exon && !gene.is_gene() {
            gene.kind = "gene".into();
        }
    }
}

/// A coding sequence with no parent is spliced if its ID is on several lines.
fn join_to_previous(rows: &mut [Row]) {
    if let [.., previous, row] = rows
        && row.feature.kind == "CDS"
        && !row.id.is_empty()
        && row.id == previous.id
        && row.feature.follows(&previous.feature, row.feature.is_reverse)
    {
        row.feature.splicing = Splicing::NextExon;
        if previous.feature.splicing == Splicing::None {
            previous.feature.splicing = Splicing::Exon;
        }
    }
}

/// With each `%2C` and the like as its character. Any other `%` stays.
fn decoded(text: &str) -> String {
    let mut pieces = clipped(text).split('%');
    let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        let digit = |index| char::from(*piece.as_bytes().get(index)?).to_digit(16);
        let (byte, rest) = match digit(0).zip(digit(1)) {
            Some((high, low)) => ((16 * high + low) as u8, &piece[2..]),
            None => (b'%', piece),
        };
        bytes.push(if byte.is_ascii_control() { b' ' } else { byte });
        bytes.extend_from_slice(rest.as_bytes());
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
