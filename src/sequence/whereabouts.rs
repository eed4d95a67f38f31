//! Where a stretch lies, in words: `trnK (intron), matK` or `between accD and psaI`.

use std::collections::HashSet;
use std::ops::Range;

use super::genes::Genes;
use super::input::Input;
use super::rings;

impl Input {
    /// The genes that a span lies in or covers, or else its neighbours. Empty if its record has no
    /// features. The span may run [across the origin](rings).
    pub(crate) fn whereabouts(&self, span: Range<usize>) -> String {
        let genes = self.genes.get_or_init(|| Genes::new(self));
        let record = self.record_at(span.start);
        let [head, tail] = rings::pieces(&record.span, span.clone());
        let mut seen = HashSet::new();
        let mut words = String::new();
        for piece in [&head, &tail].into_iter().filter(|piece| !piece.is_empty()) {
            for gene in genes.overlapping(piece) {
                let name = gene.name(self);
                if seen.insert(name.to_owned()) {
                    words.extend([if words.is_empty() { "" } else { ", " }, name]);
                    words.push_str(gene.part_holding(&span));
                }
            }
        }
        if !words.is_empty() {
            return words;
        }
        let Range { start, end } = record.span;
        let mut before = genes.last_in(start..head.start);
        let mut after = genes.first_in(if tail.is_empty() { head.end } else { tail.end }..end);
        if record.is_circular {
            before = before.or(genes.last_in(start..end));
            after = after.or(genes.first_in(start..end));
        }
        match [before, after].map(|gene| gene.map(|it| it.name(self))) {
            [Some(before), Some(after)] => format!("between {before} and {after}"),
            [Some(before), None] => format!("after {before}"),
            [None, Some(after)] => format!("before {after}"),
            [None, None] => words,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Input, Reader};

    fn record(topology: &str, features: &[(&str, &str)]) -> String {
        let table: String =
            features.iter().map(|(place, name)| format!("  {place}\n        /{name}\n")).collect();
        format!("LOCUS p 200 bp {topology}\nFEATURES\n{table}ORIGIN\n{}\n//\n", "acgt".repeat(50))
    }

    fn read(text: &str) -> Input {
        Reader::new().file("", text.as_bytes()).read().unwrap()
    }

    /// The first record starts at position 1, so its positions are those of its file.
    fn check(input: &Input, expected: &[(usize, usize, &str)]) {
        for &(first, last, words) in expected {
            assert_eq!(input.whereabouts(first..last + 1), words, "{first}-{last}");
        }
    }

    const NESTED: [(&str, &str); 5] = [
        ("gene 11..100", "gene=outer"),
        ("tRNA join(11..20,91..100)", "gene=outer"),
        ("gene 41..60", "gene=inner"),
        ("CDS 131..160", "gene=last"),
        ("gene 131..160", "gene=last"),
    ];

    #[test]
    fn a_stretch_is_named_by_its_genes_or_its_neighbours() {
        let expected = [
            (1, 10, "before outer"),
            (10, 11, "outer"),
            (11, 20, "outer (exon)"),
            (20, 21, "outer"),
            (21, 90, "outer (intron), inner"),
            (101, 130, "between outer and last"),
            (140, 150, "last"),
            (1, 200, "outer, inner, last"),
            (161, 200, "after last"),
        ];
        check(&read(&record("linear", &NESTED)), &expected);
    }

    #[test]
    fn a_ring_has_no_ends_and_records_keep_their_genes_to_themselves() {
        let text = record("circular", &NESTED) + &record("circular", &[]) + &record("", &NESTED);
        let expected = [
            (1, 10, "between last and outer"),
            (170, 180, "between last and outer"),
            (190, 205, "between last and outer"),
            (150, 215, "last, outer"),
            (95, 215, "outer, last"),
            (250, 260, ""),
            (403, 405, "before outer"),
        ];
        check(&read(&text), &expected);
    }

    #[test]
    fn a_gene_spliced_from_afar_does_not_cover_what_lies_between() {
        let gene = ("gene complement(join(151..190,11..20))", "gene=far");
        let coding = ("CDS complement(join(151..160,181..190,11..20))", "gene=far");
        let expected =
            [(50, 60, "between far and far"), (165, 170, "far (intron)"), (1, 200, "far")];
        check(&read(&record("linear", &[gene, coding])), &expected);
        check(&read(&record("linear", &[coding])), &expected);
    }

    #[test]
    fn exons_need_not_share_their_genes_name_and_a_frameshift_is_no_intron() {
        let features = [
            ("gene 1..100", "locus_tag=T1"),
            ("CDS join(11..30,61..90)", "product=kinase"),
            ("gene 121..180", "gene=slips"),
            ("CDS join(121..150,152..180)", "gene=slips"),
        ];
        let expected =
            [(2, 5, "T1"), (12, 15, "T1 (exon)"), (40, 50, "T1 (intron)"), (130, 140, "slips")];
        check(&read(&record("linear", &features)), &expected);
    }

    #[test]
    fn other_named_features_stand_in_where_there_are_no_genes() {
        let features = [
            ("rep_origin 11..30", "label=ori"),
            ("variation 35", "note=polymorphic"),
            ("CDS join(complement(81..90),complement(51..60))", "product=unknown"),
            ("CDS join(121..130,151..160)", "product=unknown"),
        ];
        let expected = [
            (31, 40, "between ori and unknown"),
            (65, 70, "unknown (intron)"),
            (100, 110, "between unknown and unknown"),
            (20, 160, "ori, unknown"),
        ];
        check(&read(&record("linear", &features)), &expected);
    }

    #[test]
    fn the_index_finds_what_a_scan_finds() {
        let spans: Vec<_> = (0..60).map(|it| (1 + 3 * it, 1 + 3 * it + it * it % 19)).collect();
        let line =
            |&(first, last): &(usize, usize)| format!("p\t{}\t{last}\tg{first}\n", first - 1);
        let (letters, bed) = (record("", &[]), spans.iter().rev().map(line).collect::<String>());
        let reader = Reader::new().file("", letters.as_bytes()).features("", bed.as_bytes());
        let input = reader.read().unwrap();
        for (first, last) in (1..170).flat_map(|it| [(it, it + 2), (it, it + 30)]) {
            let met = spans.iter().filter(|it| it.0 <= last && first <= it.1);
            let names: Vec<_> = met.map(|it| format!("g{}", it.0)).collect();
            check(&input, &[(first, last, &names.join(", "))]);
        }
    }
}
