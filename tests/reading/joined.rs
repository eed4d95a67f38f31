//! Files that were joined without a final line break keep their records apart.

use crate::{
    ALIGNMENTS, BARE, EMBL, FASTA, FASTQ, GENBANK, PIR, UNIPROT, contents, lengths, notes, read,
    refusal,
};

#[test]
fn the_line_break_between_files_makes_no_difference() {
    let protein = ">p one\nMKWHDEFGYPQRSTAAGCWHDEFGYPQRST\n";
    let files = [FASTA, FASTQ, GENBANK, EMBL, UNIPROT, PIR, protein].into_iter().chain(ALIGNMENTS);
    let twice = files.map(|file| (file, file));
    for (first, second) in twice.chain([(BARE, FASTA)]) {
        let apart = read(format!("{first}{second}{second}")).unwrap();
        let joined = read([first, second, second].map(str::trim_end).concat()).unwrap();
        assert_eq!(lengths(&joined), lengths(&apart), "{first}");
        assert_eq!((joined.alphabet(), joined.records().len() % 3), (apart.alphabet(), 0));
    }
}

#[test]
fn a_shared_line_is_counted_once() {
    let joined = format!("{}{FASTA}", FASTA.trim_end());
    assert!(notes(&joined).contains("The > within line 4 is read as a header"));
    assert!(refusal(format!("{joined}!")).starts_with("Line 8: '!'"));
    assert!(refusal(format!("{}{FASTA}", GENBANK.trim_end())).starts_with("Line 16: This line"));
}

#[test]
fn other_marks_within_a_line_start_no_record() {
    assert_eq!(contents(">sums\none>two\nthree\n").2, "one>twothree");
    assert_eq!(contents(format!(">a\n; 5>3\n{BARE}")).2, BARE.replace('\n', ""));
    assert!(refusal(format!(">a\nAC>{BARE}")).starts_with("Line 2: '>' is no DNA letter"));
    assert!(refusal("@a\nAC\n+\nII@I\n@b\nAC\n+\nII\n").contains("one quality for each letter"));
}
