//! The same sequence gives the same result however it was saved, and bad input gets a clear refusal.

mod alignments;
mod alphabets;
mod archives;
mod damage;
mod features;
mod joined;
mod pir;
mod snapgene;
mod tables;

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use refrain::{Alphabet, Input, ReadError, Reader, Request, Search, Searcher};

const FASTA: &str = include_str!("../fixtures/plasmid.fa");
const FASTQ: &str = include_str!("../fixtures/plasmid.fastq");
const GENBANK: &str = include_str!("../fixtures/plasmid.gb");
const EMBL: &str = include_str!("../fixtures/plasmid.embl");
const PIR: &str = include_str!("../fixtures/plasmid.pir");
const ALIGNMENTS: [&str; 4] = [
    include_str!("../fixtures/aligned.aln"),
    include_str!("../fixtures/aligned.sto"),
    include_str!("../fixtures/aligned.nex"),
    include_str!("../fixtures/aligned.phy"),
];
const TABLE: &str = include_str!("../fixtures/genes.csv");
const GFF3: &str = include_str!("../fixtures/plasmid.gff3");
const BED: &str = include_str!("../fixtures/plasmid.bed");
const BARE: &str = include_str!("../fixtures/plasmid.txt");
const UNIPROT: &str = include_str!("../fixtures/protein.uniprot");

fn read(bytes: impl AsRef<[u8]>) -> Result<Input, ReadError> {
    Reader::new().file("", bytes.as_ref()).read()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read(bytes).unwrap_err().to_string()
}

fn notes(bytes: impl AsRef<[u8]>) -> String {
    read(bytes).unwrap().notes().join(" ")
}

/// The name and length of each record.
fn lengths(input: &Input) -> Vec<(&str, usize)> {
    input.records().iter().map(|record| (record.name(), record.length())).collect()
}

/// Each record as `name letters`. No search lists whole records, so they come from the serialized
/// input.
fn records(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let input = read(bytes).unwrap();
    let fields = serde_json::to_value(&input).unwrap();
    let symbol = |code: &serde_json::Value| {
        fields["symbols"][code.as_u64().unwrap() as usize].as_str().unwrap()
    };
    let text: String = fields["text"]["Narrow"].as_array().unwrap().iter().map(symbol).collect();
    let named = input.records().iter().zip(text.split('\0').skip(1));
    named.map(|(record, letters)| format!("{} {letters}", record.name())).collect()
}

/// The name, alphabet and letters of an input with one record.
fn contents(bytes: impl AsRef<[u8]>) -> (String, Alphabet, String) {
    let searcher = Searcher::new(read(bytes).unwrap());
    let row = searcher.run(&Request::new(Search::Common)).unwrap().rows().next().unwrap();
    assert_eq!(searcher.input().records().len(), 1);
    (row[0].clone(), searcher.input().alphabet(), row[4].clone())
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn saved_again(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let (front, back) = text.as_bytes().split_at(text.len() / 2);
    let each_line =
        |change: &dyn Fn(&str) -> String| text.lines().map(change).collect::<String>().into_bytes();
    vec![
        ("as it is", text.into()),
        ("BOM", format!("\u{feff}{text}").into()),
        ("UTF-16LE", utf16(&format!("\u{feff}{text}"), u16::to_le_bytes)),
        ("UTF-16BE", utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(text, u16::to_le_bytes)),
        (
            "Windows-1252",
            format!("{text}\n")
                .bytes()
                .chain([0xa0])
                .map(|it| if it == b' ' { 0xa0 } else { it })
                .collect(),
        ),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("no last line break", text.trim_end().into()),
        ("gzip", gzip(text.as_bytes())),
        ("bgzip", [gzip(front), gzip(back), gzip(b"")].concat()),
        ("padded gzip", [gzip(front), vec![0; 3], gzip(back), vec![0; 512]].concat()),
        ("blank lines", each_line(&|line| format!("\n{line}\n\n"))),
        ("indented", each_line(&|line| format!("\t {line}  \n"))),
        ("no-break spaces", text.replace(' ', "\u{a0}").into()),
        ("colours", format!("\x1b[1;31m\x1b[K{text}\x1b[m").into()),
        ("Markdown", format!("```text\n{text}```\n").into()),
        ("comments", format!("; from the lab\n{text}# the end\n").into()),
    ]
}

#[test]
fn every_format_reads_the_same_however_it_was_saved() {
    for (text, name) in [
        (FASTA, "XY000001.2"),
        (FASTQ, "XY000001.2"),
        (GENBANK, "XY000001.2"),
        (EMBL, "XY000001.2"),
        (PIR, "XY000001.2"),
        (BARE, "sequence"),
    ] {
        for (how, bytes) in saved_again(text) {
            assert_eq!(
                contents(bytes),
                (name.into(), Alphabet::Dna, BARE.replace('\n', "")),
                "{how}:\n{text}"
            );
        }
    }
}

#[test]
fn what_is_dropped_or_guessed_is_said() {
    let letters = BARE.replace('\n', "");
    let numbered = &GENBANK[GENBANK.find("ORIGIN").unwrap()..];
    for (text, note) in [
        (BARE.to_lowercase().replace('t', "u"), "U is read and shown as T"),
        (numbered.into(), "Dropped the numbers"),
        (format!("5'-{letters}-3′"), "5′ and 3′ marks"),
        (FASTA.replace("GATT", "GA--TT"), "alignment dashes"),
        (format!("My constructs\n\n{FASTA}"), "above the first header: “My constructs”"),
        (format!("Downloaded today\n{GENBANK}"), "above the first header"),
        (format!(">nothing\n{FASTA}"), "1 empty record skipped: nothing"),
        (GENBANK.replace("circular", "linear").replace("21..60", "60..21"), "across the origin"),
        (GENBANK.replace(" bp", "0 bp"), "not of the stated length"),
    ] {
        assert_eq!(contents(&text).2, letters, "{text}");
        assert!(read(&text).unwrap().notes().join(" ").contains(note), "{note}");
    }
    assert_eq!(read(FASTA).unwrap().notes(), [] as [&str; 0]);
}

#[test]
fn a_record_without_its_first_line_is_not_taken_for_text_in_silence() {
    for record in [GENBANK, EMBL] {
        let input = read(record.split_once('\n').unwrap().1).unwrap();
        assert!(input.notes()[0].contains("lacks its first line"));
    }
}

#[test]
fn look_alikes_are_read_rightly_or_named() {
    assert!(notes(b">aligned\n....ACGU..\n").contains(
        "read as text, with one strand and no folding of case, for it holds '.' (line 2)"
    ));
    assert!(
        notes(format!("human cDNA\n{BARE}").as_bytes())
            .contains("Line 1 is read as DNA with ambiguity codes")
    );
    let phylip = read(format!(" 2 150\nHuman\n{BARE}Rat\n{BARE}")).unwrap();
    assert_eq!(lengths(&phylip), [("Human", 150), ("Rat", 150)]);
    assert_eq!(
        contents(format!(">DL;one\nand a cat\n{BARE}")),
        ("one".into(), Alphabet::Dna, BARE.replace('\n', ""))
    );

    let block = |bytes: &[u8]| {
        let mut encoder = flate2::GzBuilder::new()
            .extra(*b"BC\x02\0\0\0")
            .write(Vec::new(), Compression::default());
        encoder.write_all(bytes).unwrap();
        encoder.finish().unwrap()
    };
    assert!(notes(block(FASTA.as_bytes())).contains("may be cut short"));
    assert_eq!(notes([block(FASTA.as_bytes()), block(b"")].concat()), "");
}

#[test]
fn an_excerpt_has_its_range_in_its_name() {
    for (region, name) in [
        (" REGION: 1001..1150", "XY000001.2:1001-1150"),
        (" REGION: complement(1001..1150)", "XY000001.2:c1150-1001"),
        (" XY000002\n            REGION: 1001..1150", "XY000001.2:1001-1150"),
        (" REGION: join(901..1000,1..50)", "XY000001.2:join(901..1000,1..50)"),
    ] {
        let excerpt = GENBANK.replace("XY000001\n", &format!("XY000001{region}\n"));
        for (how, bytes) in saved_again(&excerpt) {
            assert_eq!(contents(bytes).0, name, "{how}");
        }
        assert!(notes(excerpt).contains("positions from 1 within the excerpt"));
    }
    let excerpt = EMBL.replace("AC   XY000001;", "AC   XY000001; REGION: 11..160");
    assert_eq!(contents(excerpt).0, "XY000001.2:11-160");
}

#[test]
fn duplicate_names_are_made_distinct() {
    let input = Reader::new().file("", b">a\nAC\n>a\nGT\n").file("", b">a_2\nAA\n").read().unwrap();
    assert_eq!(input.records().iter().map(|it| it.name()).collect::<Vec<_>>(), ["a", "a_3", "a_2"]);
    assert_eq!(input.notes(), ["1 duplicate name made distinct: a_3."]);
}

#[test]
fn letters_above_the_first_header_are_kept() {
    let input = read(format!("{BARE}{FASTA}")).unwrap();
    assert_eq!(
        input.records().iter().map(|it| it.name()).collect::<Vec<_>>(),
        ["sequence", "XY000001.2"]
    );
}

#[test]
fn refusals_give_the_cause_the_line_and_the_way_out() {
    let cut = gzip(FASTA.as_bytes());
    let without_letters = format!(
        "{}CONTIG      join(XY1.1:1..9)\n//\n",
        &GENBANK[..GENBANK.find("ORIGIN").unwrap()]
    );
    assert!(refusal(" \n").contains("no letters"));
    assert!(refusal(">alone\n").contains("no letters"));
    assert!(refusal(b"PK\x03\x04\x14\0").contains("Word"));
    assert!(refusal(b"\x89PNG\r\n\x1a\n\0\0").contains("binary"));
    assert!(refusal(&cut[..cut.len() - 9]).contains("gzip data is cut short"));
    assert!(
        refusal(without_letters)
            .starts_with("Line 1: The GenBank record XY000001.2 holds no sequence")
    );
    assert!(refusal(format!("{GENBANK}{FASTA}")).contains("starts no new one"));
    assert!(
        refusal("@a\nACGT\n+\nIIII\n@b\nACGT\n+\nII\n")
            .starts_with("Line 5: This FASTQ record is broken")
    );
    assert!(
        refusal(format!("{FASTA}AC!GT"))
            .starts_with("Line 5: '!' is no DNA letter. Remove it, or set the alphabet to text")
    );
}

#[test]
fn the_limit_holds_for_letters_and_for_gzip_that_expands() {
    let within = |bytes: &[u8]| {
        Reader::new()
            .letter_limit(1000)
            .file("", bytes)
            .read()
            .map(drop)
            .map_err(|it| it.to_string())
    };
    assert_eq!(within(&[b'A'; 1000]), Ok(()));
    assert!(within(&[b'A'; 1001]).unwrap_err().contains("limit of 1,000 letters"));
    assert!(within(&gzip(&vec![b'\n'; 3 << 20])).unwrap_err().contains("limit of 1,000 letters"));
}
