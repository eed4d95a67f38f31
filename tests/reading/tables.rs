//! Each row of a table is a record, and what merely has delimiters is no table.

use refrain::{Alphabet, Reader};

use crate::{BARE, FASTA, TABLE, contents, lengths, notes, read, records, refusal, saved_again};

const ONE: &str = "GCTAAAGACAATTACATAACGATTACAGGC";
const TWO: &str = "GCTAAAGTCAATTTAACTTGATTACAGG";

/// The text with `<1>` and `<2>` spelled out.
fn filled(text: &str) -> String {
    text.replace("<1>", ONE).replace("<2>", TWO)
}

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let rows = ["ant <1>", "bee <2>", "cat CTAAAGACAATTACATAACGATTACAGGCACAG"].map(filled);
    for delimiter in [",", ";", "\t"] {
        for (how, bytes) in saved_again(&TABLE.replace(',', delimiter)) {
            assert_eq!(records(bytes), rows, "{how}, with {delimiter:?}");
        }
    }
    assert!(notes(TABLE).contains("sequence in column 3 of each row and its name in column 2"));
}

#[test]
fn columns_are_found_with_or_without_titles() {
    for (text, names) in [
        ("A1\t<1>\nA2\t<2>", ["A1", "A2"]),
        ("A1  <1>\nA2  <2>", ["A1", "A2"]),
        ("<1>,A1\n<2>,A2", ["A1", "A2"]),
        ("a\t<1>\nc\t<2>", ["a", "c"]),
        ("GATA;<1>\nCAT;<2>", ["GATA", "CAT"]),
        ("1\t<1>\n2\t<2>", ["1", "2"]),
        ("#1,<1>\n#2,<2>", ["#1", "#2"]),
        ("7;my gene;<1>;0,5\n8;its twin;<2>;1,5", ["my_gene", "its_twin"]),
        ("\"a, \"\"b\"\"\",\"<1>\",\"two\nlines\"\n\"c\",\"<2>\",\"\"", ["a,_\"b\"", "c"]),
        ("My genes\n\nGen;Sequenz\na;<1>\n;\nb;<2>", ["a", "b"]),
        ("#well\tid\tseq\nA1\tx\t<1>\nA2\ty\t<2>", ["x", "y"]),
        ("Oligo,Sequence (5'-3')\nf,5'-<1>-3'\nr,5'-<2>-3'", ["f", "r"]),
        ("id,primer,sequence\na,<2>,<1>\nb,<1>,<2>", ["a", "b"]),
        ("id,seq\na,<1>\nid,seq\nb,<2>\nc,NA\nd,", ["a", "b"]),
    ] {
        let expected = [format!("{} {ONE}", names[0]), format!("{} {TWO}", names[1])];
        assert_eq!(records(filled(text)), expected, "{text}");
    }
    assert_eq!(records(filled("A1\t<1>")), [filled("A1 <1>")]);
    let with_fasta = read(filled("A1\t<1>\n") + FASTA).unwrap();
    assert_eq!(lengths(&with_fasta), [("A1", 30), ("XY000001.2", 150)]);
}

#[test]
fn a_table_may_hold_proteins() {
    let input = read("p1,MKWHDEFGYPQRSTAAGCWHDEF\np2,GYPQRSTLLNVIKEMCAGGSTW*").unwrap();
    assert_eq!(
        (input.alphabet(), lengths(&input)),
        (Alphabet::Protein, vec![("p1", 23), ("p2", 22)])
    );
    assert_eq!(records("name,sequence\np1,MKWH\np2,GYPQ"), ["p1 MKWH", "p2 GYPQ"]);
}

#[test]
fn a_doubtful_row_is_refused_at_its_line() {
    for (text, start) in [
        ("a,<1>,<2>\nb,<2>,<1>", "Line 1: This table cannot be read: columns 2 and 3 both"),
        ("a,<1>\nb,<2>\nc,pending", "Line 3: This table cannot be read: “pending” is no DNA"),
        ("a,<1>\nb,<2>\n<1>", "Line 3: This table cannot be read: this row has 1 cell, not 2"),
        ("a,<1>\nb,<2>c,<1>\nd,<2>", "Line 2: This table cannot be read: this row has 3 cells"),
    ] {
        assert!(refusal(filled(text)).starts_with(start), "{text}");
    }
}

#[test]
fn prose_with_commas_stays_text() {
    for prose in [
        "Hello, world\nGoodbye, everybody",
        "First, sequence the genome, then\nrest, relax, repeat",
        "The film is called, GATTACAGATTACA",
        "name,city\nSMITH,WASHINGTON\nJONES,PHILADELPHIA",
        "one;internationalization\ntwo;incomprehensibilities",
    ] {
        assert_eq!(contents(prose), ("sequence".into(), Alphabet::Text, prose.into()));
    }
    let typed = Reader::new().alphabet(Some(Alphabet::Text)).file("", TABLE.as_bytes()).read();
    assert_eq!(lengths(&typed.unwrap()), [("sequence", TABLE.len() - 1)]);
}

#[test]
fn a_sequence_in_blocks_or_with_numbers_stays_one() {
    let shapes: [fn(usize, &str) -> String; 7] = [
        |index, line| format!("{}\t{line}\n", 50 * index + 1),
        |index, line| format!("{line}\t{}\n", 50 * index + 50),
        |index, line| format!("{} {line}\n", 50 * index + 1),
        |index, line| format!("{}\t{line}\n", index + 1),
        |index, line| format!("{index}\t{}\t{}\n", &line[..25], &line[25..]),
        |_, line| format!("{}\t{}\n", &line[..47], &line[47..]),
        |_, line| format!("5'\t{line}\t3'\n"),
    ];
    for shape in shapes {
        let text: String =
            BARE.lines().enumerate().map(|(index, line)| shape(index, line)).collect();
        assert_eq!(records(&text), [format!("sequence {}", BARE.replace('\n', ""))], "{text}");
    }
}
