//! DNA, protein and text are told apart.

use refrain::Alphabet;

use crate::{UNIPROT, contents};

#[test]
fn proteins_are_told_from_prose() {
    let protein = "MKWHDEFGYPQRSTAAGCWHDEFGYPQRSTLLNVIKEMCAGGSTW";
    assert_eq!(contents(UNIPROT), ("X0X001".into(), Alphabet::Protein, protein.into()));
    for text in [
        format!("{protein}*\n"),
        format!(">p\n{}", protein.to_lowercase()),
        UNIPROT.lines().nth(6).unwrap().into(),
    ] {
        assert_eq!(contents(text).2, protein);
    }
    for prose in [
        "the quick brown fox jumps over the lazy dog again and again",
        "banana",
        "été\n\n  5' #1",
        "a\nb\n> quoted, words\n+ more",
    ] {
        assert_eq!(
            contents(format!("{prose}\r\n\r\n")),
            ("sequence".into(), Alphabet::Text, prose.into())
        );
    }
    assert_eq!(contents(">poem\nla la\nland\n").2, "la laland");
}
