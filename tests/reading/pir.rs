//! PIR is told from FASTA whose names look like it.

use refrain::Alphabet;

use crate::{BARE, contents, notes};

const PROTEIN: &str = "MKWHDEFGYPQRSTAAGCWHDEFGYPQRSTLLNVIKEMCAGGSTW";

#[test]
fn every_type_is_known_and_the_star_is_no_letter() {
    for kind in ["DL", "DC", "RL", "RC", "D1", "N1", "N3", "XX", "P1"] {
        for description in ["a made-up plasmid", "", "Plasmid", "CAT", "150 bases"] {
            let text = format!(">{kind};one\n{description}\n{BARE}*\n");
            assert_eq!(
                contents(&text),
                ("one".into(), Alphabet::Dna, BARE.replace('\n', "")),
                "{text}"
            );
        }
    }
    let peptide = contents(">F1;two\nLysozyme\nMKWH*");
    assert_eq!(peptide, ("two".into(), Alphabet::Protein, "MKWH".into()));
}

#[test]
fn fasta_keeps_its_name_and_its_first_line() {
    for name in ["F1;size=2", "P1;sample", "DL;7", "XX;"] {
        let text = format!(">{name}\n{BARE}");
        assert_eq!(contents(&text), (name.into(), Alphabet::Dna, BARE.replace('\n', "")));
        assert_eq!(notes(text), "");
        let text = format!(">{name}\n{PROTEIN}\n{PROTEIN}\n");
        assert_eq!(contents(text), (name.into(), Alphabet::Protein, PROTEIN.repeat(2)));
    }
}

#[test]
fn a_line_that_could_be_either_gets_a_note() {
    let text = format!(">P1;a\nLYSOZYME\n{PROTEIN}*");
    assert_eq!(contents(&text).2, PROTEIN);
    assert!(notes(text).contains("Line 2 is read as the description"));
    let text = format!(">P1;a\n{PROTEIN}\nMK*");
    assert_eq!(contents(&text).2, format!("{PROTEIN}MK"));
    assert!(notes(text).contains("Line 2 is read as letters"));
}
