//! The rows of an alignment are records, without their gaps.

use refrain::{Alphabet, Reader};

use crate::{ALIGNMENTS, BARE, contents, lengths, notes, read, records, refusal, saved_again};

const ROWS: [&str; 3] = [
    "ant GCTAAAGACAATTACATAACGATTACAGGCTCAGTTCGAACATACACG",
    "bee GCTAAAGTCAATTTAACTTGATTACAGGCTCAGTTCGAACATTCACG",
    "cat CTAAAGACAATTACATAACGATTACAGGCACAGTTCGAACATAC",
];
const CLUSTAL: &str = ALIGNMENTS[0];

fn nexus(format: &str, matrix: &str) -> String {
    format!(
        "#nexus\nbegin characters;\ndimensions ntax=2 nchar=6;\nformat {format};\nmatrix\n{matrix};\nend;"
    )
}

#[test]
fn every_alignment_reads_the_same_however_it_was_saved() {
    for text in ALIGNMENTS {
        for (how, bytes) in saved_again(text) {
            assert_eq!(records(bytes), ROWS, "{how}:\n{text}");
        }
        assert_eq!(records(format!("My genes\n{text}")), ROWS);
        assert!(notes(text).contains("Dropped 11 alignment gaps"), "{text}");
    }
}

#[test]
fn clustal_may_come_from_any_aligner() {
    for header in [
        "CLUSTAL O(1.2.4) multiple sequence alignment",
        "MUSCLE (3.8) multiple sequence alignment",
        "CLUSTAL format alignment by MAFFT FFT-NS-i (v7.511)",
        "CLUSTAL FORMAT for T-COFFEE Version_11.00, CPU=0.00 sec, SCORE=99, Nseq=3, Len=50",
        "T-COFFEE, Version_11.00",
        "CLUSTAL",
    ] {
        assert_eq!(records(format!("{header}\n{}", CLUSTAL.split_once('\n').unwrap().1)), ROWS);
    }
}

#[test]
fn phylip_is_read_in_every_layout() {
    for (text, first_name) in [
        ("2 12\nHomo_sapiens ACGTACGTACGT\nRat ACGTTTGTACGA", "Homo_sapiens"),
        ("2 12\nHomo sapieACGTACGTACGT\nRat       ACGTTTGTACGA", "Homo_sapie"),
        ("2 12\nHomosapienACGTAC GTAC\nGT\nRat       ACGTTT GTAC\nGA", "Homosapien"),
        ("2 12\nHomo sapieACGTACGTAC\nRat       ACGTTTGTAC\nGT\nGA", "Homo_sapie"),
        ("2 12 I\nMan ACGTACGTAC\nRat ACGTTTGTAC\n\nMan GT\nRat GA", "Man"),
        ("2 12\n\nMan\nACGTACGTACGT\nRat\n....TT.....A", "Man"),
        ("2 12\n1\tACGTACGTACGT\nRat\tACGTTTGTACGA", "1"),
    ] {
        assert_eq!(records(text), [&format!("{first_name} ACGTACGTACGT"), "Rat ACGTTTGTACGA"]);
    }
}

#[test]
fn indented_letters_are_no_phylip_name() {
    let row =
        |name: &str, letters: &str| format!("{name} {letters}\n{:11}{letters} {letters}\n", "");
    let text =
        format!("2 30\n{}{}", row("Drosophila", "ACGTACGTAC"), row("Salmonella", "TTGCATTGCA"));
    assert_eq!(lengths(&read(text).unwrap()), [("Drosophila", 30), ("Salmonella", 30)]);
}

#[test]
fn nexus_follows_its_format_command() {
    let wrapped = nexus("datatype = rna gap=+ matchchar=:", "'it''s one' AC[x]G\nU+A\ntwo ::C:UA");
    assert_eq!(records(wrapped), ["it's_one ACGTA", "two ACCTTA"]);
    let respelled = nexus("interleave=yes", "'a b' ACG\nc ACG\na_b TAC\nc TTT");
    assert_eq!(records(respelled), ["a_b ACGTAC", "c ACGTTT"]);
    let uncertain = nexus("datatype=dna missing=0", "a A0?{AG}(C T)A b ACGTAC");
    assert_eq!(records(uncertain), ["a ANNNNA", "b ACGTAC"]);
    let peptides = read(nexus("datatype=protein", "a GATTAC\nb GATTAA")).unwrap();
    assert_eq!(peptides.alphabet(), Alphabet::Protein);
}

#[test]
fn a_missing_letter_keeps_its_place() {
    let input = read("2 12\na ACGTACGTACGT\nb ????????ACGT").unwrap();
    assert_eq!((input.alphabet(), lengths(&input)), (Alphabet::Dna, vec![("a", 12), ("b", 12)]));
}

#[test]
fn what_does_not_add_up_is_refused_at_its_line() {
    let [_, stockholm, whole_nexus, phylip] = ALIGNMENTS;
    for (text, line, cause) in [
        (CLUSTAL.replace("TTCACG", "TT"), 9, "the row bee has 46 columns, not 50"),
        (CLUSTAL.replace("bee", "ant"), 4, "the name of the one above"),
        (CLUSTAL.replace("TTCACG", "TTCAEG"), 9, "'E' is no DNA letter"),
        (stockholm.replace("//", ""), 13, "lacks its closing //"),
        (format!("{stockholm}>a\nACGT"), 14, "starts no new one"),
        (whole_nexus[..250].into(), 6, "may be cut short"),
        (whole_nexus.replace("NTAX=3", "NTAX=4"), 14, "3 rows, not 4"),
        (nexus("datatype=standard", "a 010101 b 011101"), 4, "not DNA or protein"),
        (nexus("transpose", "a ACGTAC b ACGTAC"), 4, "set to transpose"),
        (phylip.replace("3 50", "3 51"), 8, "3 rows of 51 columns"),
        (
            format!(
                "2 21\n{}",
                ["A", "C", "G", "T"].map(|it| format!("{it} {}\n", it.repeat(10))).concat()
            ),
            1,
            "interleaved or sequential",
        ),
    ] {
        let message = refusal(&text);
        assert!(
            message.starts_with(&format!("Line {line}: ")) && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn sam_and_msf_are_refused_by_name() {
    let sam_read = "r1\t0\tchr1\t7\t60\t8M\t*\t0\t0\tGATTACAG\tIIIIIIII\n";
    let msf = "PileUp\n\n  MSF: 8  Type: N  Check: 1 ..\n\n Name: a Len: 8\n//\na GATTACAG\n";
    for (text, name) in [
        ("@HD\tVN:1.6\n", "a SAM file"),
        (sam_read, "a SAM file"),
        (msf, "an MSF alignment"),
        ("!!AA_MULTIPLE_ALIGNMENT 1.0\n", "an MSF alignment"),
    ] {
        assert!(refusal(text).contains(name), "{text}");
        assert!(
            Reader::new().alphabet(Some(Alphabet::Text)).file("", text.as_bytes()).read().is_ok()
        );
    }
}

#[test]
fn prose_and_rulers_are_no_alignments() {
    for prose in [
        "Clustal is a program\nthat aligns",
        "MUSCLE grows\nwith  perseverance",
        "2 3\nis a score\nin football",
    ] {
        assert_eq!(contents(prose), ("sequence".into(), Alphabet::Text, prose.into()));
    }
    for ruler in ["1 50", "10   20"] {
        assert_eq!(contents(format!("{ruler}\n{BARE}")).2, BARE.replace('\n', ""));
    }
}
