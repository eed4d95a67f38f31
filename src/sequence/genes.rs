//! An index of the features that positions are named by, with their exons and introns.

use std::ops::Range;

use super::feature::{BED_LINE, Feature, Splicing};
use super::input::Input;
use crate::sorting::SortCompactly;

/// These are named by a remark on the letters, and are no landmarks.
const VARIATIONS: [&str; 6] =
    ["variation", "misc_difference", "VARIANT", "VAR_SEQ", "CONFLICT", "MUTAGEN"];
/// A shorter gap in a coding sequence is a frameshift.
const SHORTEST_INTRON: usize = 3;
/// An exon's gene is sought among this many, so that a pile of genes takes no quadratic time.
const MOST_OWNERS: usize = 200;

/// Sorted by start, and read as a binary tree whose root is the middle one.
#[derive(Clone, Debug)]
pub(super) struct Genes(Vec<Gene>);

/// One unbroken stretch of a gene, or of what stands in for one in a record that has none.
#[derive(Clone, Debug, Default)]
pub(super) struct Gene {
    span: Range<usize>,
    feature: usize,
    /// The greatest end in its subtree.
    reach: usize,
    /// Of this gene and all before it, the one that ends last.
    furthest: usize,
    /// Ascending and apart, as are the introns.
    exons: Vec<Range<usize>>,
    /// Those that the file lists. The gaps between exons are introns too.
    introns: Vec<Range<usize>>,
    has_listed_parts: bool,
}

impl Gene {
    pub(super) fn name<'a>(&self, input: &'a Input) -> &'a str {
        let feature = &input.features[self.feature];
        if feature.name.is_empty() { &feature.kind } else { &feature.name }
    }

    /// What follows the gene's name, for a span that lies wholly in one exon or intron.
    pub(super) fn part_holding(&self, span: &Range<usize>) -> &'static str {
        let next = |parts: &[Range<usize>]| parts.partition_point(|it| it.end <= span.start);
        let is_in =
            |parts: &[Range<usize>]| parts.get(next(parts)).is_some_and(|it| holds(it, span));
        let exon = next(&self.exons);
        let is_in_gap = exon > 0 && self.exons.get(exon).is_some_and(|it| span.end <= it.start);
        if is_in(&self.exons) && (self.exons.len() > 1 || self.has_listed_parts) {
            " (exon)"
        } else if is_in_gap || is_in(&self.introns) {
            " (intron)"
        } else {
            ""
        }
    }

    /// Parts must come in the order of their starts.
    fn add(&mut self, part: &Feature) {
        self.has_listed_parts |= part.is_listed_part();
        let parts = if part.kind == "intron" { &mut self.introns } else { &mut self.exons };
        match parts.last_mut() {
            Some(last) if part.span.start < last.end + SHORTEST_INTRON => {
                last.end = last.end.max(part.span.end);
            }
            _ => parts.push(part.span.clone()),
        }
    }
}

impl Genes {
    pub(super) fn new(input: &Input) -> Self {
        let unsorted = landmarks(input);
        let order = ascending(&mut unsorted.iter().map(|gene| gene.span.start));
        let mut genes: Vec<Gene> = order.map(|index| unsorted[index].clone()).collect();
        let mut furthest = 0;
        for index in 0..genes.len() {
            if genes[index].span.end > genes[furthest].span.end {
                furthest = index;
            }
            genes[index].furthest = furthest;
        }
        set_reach(&mut genes);
        let mut genes = Self(genes);
        for index in ascending(&mut input.features.iter().map(|feature| feature.span.start)) {
            let part = &input.features[index];
            if part.splicing != Splicing::None || part.is_listed_part() {
                genes.add_part(part, &input.features);
            }
        }
        genes
    }

    /// A part belongs to the genes of its name that hold it. Failing that it belongs to the
    /// innermost on its strand: a gene may go by its locus tag, and its exons by their product.
    fn add_part(&mut self, part: &Feature, features: &[Feature]) {
        let (mut innermost, mut has_namesake) = (None, false);
        for index in self.indices(&part.span, MOST_OWNERS) {
            let gene = &mut self.0[index];
            let feature = &features[gene.feature];
            if holds(&gene.span, &part.span) && feature.name == part.name {
                gene.add(part);
                has_namesake = true;
            } else if holds(&gene.span, &part.span)
                && feature.is_gene()
                && feature.is_reverse == part.is_reverse
            {
                innermost = Some(index);
            }
        }
        if let Some(index) = innermost.filter(|_| !has_namesake) {
            self.0[index].add(part);
        }
    }

    /// In the order of their starts.
    pub(super) fn overlapping(&self, span: &Range<usize>) -> impl Iterator<Item = &Gene> {
        self.indices(span, usize::MAX).into_iter().map(|index| &self.0[index])
    }

    fn indices(&self, span: &Range<usize>, most: usize) -> Vec<usize> {
        let mut found = Vec::new();
        self.gather(0..self.0.len(), span, most, &mut found);
        found
    }

    fn gather(&self, tree: Range<usize>, span: &Range<usize>, most: usize, found: &mut Vec<usize>) {
        let root = tree.start + tree.len() / 2;
        if tree.is_empty() || self.0[root].reach <= span.start || found.len() >= most {
            return;
        }
        self.gather(tree.start..root, span, most, found);
        if self.0[root].span.start < span.end {
            found.extend((span.start < self.0[root].span.end).then_some(root));
            self.gather(root + 1..tree.end, span, most, found);
        }
    }

    /// The first gene to start in a part of a record.
    pub(super) fn first_in(&self, part: Range<usize>) -> Option<&Gene> {
        self.0.get(self.count_before(part.start)).filter(|gene| gene.span.start < part.end)
    }

    /// Of the genes that start in the front part of a record, the last to end.
    pub(super) fn last_in(&self, front: Range<usize>) -> Option<&Gene> {
        let last = self.0[..self.count_before(front.end)].last()?;
        (last.span.start >= front.start).then(|| &self.0[last.furthest])
    }

    fn count_before(&self, position: usize) -> usize {
        self.0.partition_point(|gene| gene.span.start < position)
    }
}

/// Genes and BED lines, and in a record without genes all else that has a name.
fn landmarks(input: &Input) -> Vec<Gene> {
    let record = |feature: &Feature| input.record_index(feature.span.start);
    let mut has_genes = vec![false; input.records.len()];
    input.features.iter().filter(|it| it.is_gene()).for_each(|it| has_genes[record(it)] = true);
    let mut genes: Vec<Gene> = Vec::new();
    for (index, feature) in input.features.iter().enumerate() {
        let Feature { kind, name, span, .. } = feature;
        let stands_in =
            !has_genes[record(feature)] && !name.is_empty() && !VARIATIONS.contains(&kind.as_str());
        if !(stands_in || feature.is_gene() || kind == BED_LINE) {
            continue;
        }
        let is_continued = |gene: &&mut Gene| {
            let first = &input.features[gene.feature];
            feature.splicing == Splicing::NextExon
                && (&first.name, record(first)) == (name, record(feature))
        };
        match genes.last_mut().filter(is_continued) {
            Some(gene) => gene.span = gene.span.start.min(span.start)..gene.span.end.max(span.end),
            None => genes.push(Gene { span: span.clone(), feature: index, ..Gene::default() }),
        }
    }
    genes
}

/// The indices of positions, in the positions' order.
fn ascending(positions: &mut dyn Iterator<Item = usize>) -> impl Iterator<Item = usize> + use<> {
    let mut keys: Vec<(usize, usize)> = positions.zip(0..).collect();
    keys.sort_compactly(Ord::cmp);
    keys.into_iter().map(|key| key.1)
}

fn set_reach(tree: &mut [Gene]) -> usize {
    let (left, rest) = tree.split_at_mut(tree.len() / 2);
    let Some((root, right)) = rest.split_first_mut() else { return 0 };
    root.reach = root.span.end.max(set_reach(left)).max(set_reach(right));
    root.reach
}

fn holds(outer: &Range<usize>, inner: &Range<usize>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}
