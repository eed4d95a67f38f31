//! Features from a file beside the sequences.

use refrain::{Alphabet, Input, ReadError, Reader, Request, Search, Searcher};

use crate::{BED, FASTA, GENBANK, GFF3, lengths, read, refusal, saved_again};

fn beside(features: impl AsRef<[u8]>) -> Result<Input, ReadError> {
    Reader::new().file("p.fa", FASTA.as_bytes()).features("f", features.as_ref()).read()
}

fn together(files: &[&[u8]]) -> Input {
    files.iter().fold(Reader::new(), |reader, bytes| reader.file("", bytes)).read().unwrap()
}

fn tabbed(lines: &str) -> String {
    lines.replace('|', "\t")
}

/// Where the copies at 21-39 and 72-90 lie.
fn wheres(input: Input) -> String {
    let request = Request::new(Search::Pairs).with("min-length", 19).with("annotate", true);
    let report = Searcher::new(input).run(&request).unwrap();
    report.rows().find(|row| row[1] == "21").unwrap()[9..11].join(" / ")
}

/// Each as `kind name first-last`, counted along all records.
fn drawn(input: &Input) -> Vec<String> {
    let fields = serde_json::to_value(input).unwrap();
    let written = |it: &serde_json::Value| {
        let last = it["span"]["end"].as_u64().unwrap() - 1;
        format!("{} {} {}-{last}", it["kind"], it["name"], it["span"]["start"]).replace('"', "")
    };
    fields["features"].as_array().unwrap().iter().map(written).collect()
}

#[test]
fn features_read_the_same_however_they_were_saved_and_given() {
    for (text, name) in [(GFF3, "demé;A"), (BED, "demA")] {
        let expected = format!("{name} (exon) / {name} (intron)");
        for (how, bytes) in saved_again(text) {
            assert_eq!(wheres(beside(&bytes).unwrap()), expected, "{how}");
            assert_eq!(wheres(together(&[&bytes, FASTA.as_bytes()])), expected, "{how}");
        }
        assert_eq!(wheres(beside(text.replace('\t', " ")).unwrap()), expected);
    }
}

#[test]
fn gff3_is_drawn_like_genbank_and_across_the_origin() {
    let expected = [
        "exon demé;A 11-45",
        "gene demé;A 11-98",
        "exon demé;A 93-98",
        "pseudogene round 145-150",
        "pseudogene round 1-5",
    ];
    assert_eq!(drawn(&beside(GFF3).unwrap()), expected);
    let linear = beside(GFF3.replace("Is_circular=true", "")).unwrap();
    assert_eq!(drawn(&linear), expected[..4]);
    assert!(linear.notes()[0].contains("1 GFF3 feature past a record's end"));
}

#[test]
fn a_gene_needs_no_line_of_its_own() {
    for [kind, attributes] in [
        ["exon", "gene_id \"g1\"; transcript_id \"t1\"; gene_name \"x\";"],
        ["CDS", "Parent=x"],
        ["CDS", "ID=x"],
    ] {
        let line = |place| format!("XY000001|.|{kind}|{place}|.|+|.|{attributes}\n");
        let input = beside(tabbed(&(line("11|45") + &line("93|98")))).unwrap();
        assert_eq!(wheres(input), "x (exon) / x (intron)", "{attributes}");
    }
    let circle =
        "XY000001|.|mRNA|1|99|.|+|.|ID=a;Parent=b\nXY000001|.|exon|1|9|.|+|.|ID=b;Parent=a";
    assert!(beside(tabbed(circle)).is_ok());
}

#[test]
fn a_fasta_section_is_searched_unless_its_records_are_there_already() {
    let both = format!("{GFF3}##FASTA\n{FASTA}");
    let twice = together(&[both.as_bytes(), FASTA.as_bytes()]);
    for input in [read(&both).unwrap(), beside(&both).unwrap(), twice] {
        assert_eq!((lengths(&input), input.notes()), (vec![("XY000001.2", 150)], &[][..]));
        assert_eq!(wheres(input), "demé;A (exon) / demé;A (intron)");
    }
    let two = together(&[both.as_bytes(), both.replace("round", "other").as_bytes()]);
    assert_eq!(drawn(&two)[9], "pseudogene other 152-156");
}

#[test]
fn bed_lines_count_beside_genes_and_need_no_name() {
    let input = together(&[GENBANK.as_bytes(), b"chrom\tstart\tend\nXY000001.2\t38\t72\n"]);
    assert_eq!(wheres(input), "demA, XY000001.2:39-72 / XY000001.2:39-72");
}

#[test]
fn names_match_with_or_without_a_version() {
    for (record, named, matches) in [
        ("a.1", "a", true),
        ("a", "a.1", true),
        ("gi|7|ref|a.1|", "a.1", true),
        ("a.1", "a.2", false),
        ("a1", "a", false),
    ] {
        let (fasta, bed) = (format!(">{record}\nACGT"), format!("{named}\t0\t2"));
        let input = Reader::new().file("", fasta.as_bytes()).features("", bed.as_bytes()).read();
        assert_eq!(input.is_ok(), matches, "{record} {named}");
    }
    let some = beside(format!("{BED}chr2\t1\t5\nchr2\t7\t9\n")).unwrap();
    assert_eq!(some.notes(), ["Skipped 2 BED features on records that the input lacks: chr2."]);
}

#[test]
fn bad_features_are_refused_with_their_cause_and_line() {
    for (text, expected) in [
        ("chr1|1|5", "f: The features lie on chr1, but the input holds XY000001.2."),
        (">a\nACGT", "f, line 1: This is no line of GFF3, GTF or BED."),
        ("a|1|5\na|1", "line 2: This BED line cannot be read: it needs a record's name"),
        ("a|1|5\na|-1|5", "line 2: This BED line cannot be read: “-1” should be a whole number"),
        ("a|9|5", "its end, 5, is before its start, 9"),
        ("a|0|9|x|0|+|0|9|0|2|3|0,5", "a size and a start for each of its 2 blocks"),
        ("a|0|9|x|0|+|0|9|0|2|3,5|0,5", "a block runs past its end"),
        ("##gff-version 3\na|.|gene|1|5", "line 2: This GFF3 line cannot be read: it has 5 of"),
        ("a|.|gene|0|5|.|+|.|ID=x", "positions count from 1"),
    ] {
        let message = beside(tabbed(text)).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
    assert!(refusal(GFF3).starts_with("This GFF3 file holds features, but no letters"));
    assert!(refusal(BED).starts_with("This BED file holds features, but no letters"));
}

#[test]
fn tables_and_texts_that_look_like_bed_stay_what_they_are() {
    let table = tabbed("a|0|16|ACGTACGTACGTACGT\nb|4|20|TTGTACGTACGTACGA\n");
    assert_eq!(lengths(&read(&table).unwrap()), [("a", 16), ("b", 16)]);
    assert_eq!(together(&[table.as_bytes(), FASTA.as_bytes()]).records().len(), 3);
    assert_eq!(read("1 2 3 1 2 3").unwrap().alphabet(), Alphabet::Text);
    assert_eq!(read("route 6 66 and route 6 66").unwrap().alphabet(), Alphabet::Text);
    assert!(Reader::new().alphabet(Some(Alphabet::Text)).file("", BED.as_bytes()).read().is_ok());
    let motifs = together(&[FASTA.as_bytes(), b"XY000001\t20\t30\tCAG\nXY000001\t80\t85\tAT\n"]);
    assert_eq!(wheres(motifs), "CAG / AT");
}
