//! DNA, protein and text are told apart.

use refrain::{Alphabet, Reader};

use crate::{BARE, FASTA, GENBANK, UNIPROT, contents, lengths, notes, read, refusal};

fn alphabet_of(text: &str) -> Alphabet {
    read(text).unwrap().alphabet()
}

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
#[test]
fn a_mask_keeps_its_place_in_dna() {
    let masked = format!(">m\nGATTACA{}GATTACA\n", "Xx".repeat(20));
    let input = read(&masked).unwrap();
    assert_eq!((input.alphabet(), lengths(&input)), (Alphabet::Dna, vec![("m", 54)]));
    assert_eq!(contents(&masked).2, "GATTACA");
    assert!(notes(&masked).contains("X is taken for a mask"));
}

#[test]
fn a_short_input_has_masks_only_if_it_is_known_to_be_dna() {
    assert_eq!(alphabet_of(&"AX".repeat(20)), Alphabet::Text);
    assert_eq!(alphabet_of(&format!("{}A", "AX".repeat(20))), Alphabet::Dna);
    assert!(refusal("GATTACAGATTACAX").starts_with("Line 1: 'X' is no DNA letter"));
    let asked = Reader::new().alphabet(Some(Alphabet::Dna)).file("", b"AXXT").read().unwrap();
    assert_eq!(lengths(&asked), [("sequence", 4)]);
    assert_eq!(lengths(&read("LOCUS s 4 bp\nORIGIN\n1 axxt\n//").unwrap()), [("s", 4)]);
}

#[test]
fn a_degenerate_primer_is_dna() {
    for (text, alphabet) in [
        ("5'-GTGYCAGCMGCCGCGGTAA-3'", Alphabet::Dna),
        ("ACGTACGTRYKM", Alphabet::Dna),
        ("ACGTACGTRYK", Alphabet::Text),
        ("ACGTACGNRYKM", Alphabet::Text),
        ("ACGTACGTRYKE", Alphabet::Text),
    ] {
        assert_eq!(alphabet_of(text), alphabet, "{text}");
    }
}

#[test]
fn targets_and_background_are_judged_apart() {
    let both = |targets: &str, background: &str, alphabet| {
        let reader = Reader::new().alphabet(alphabet).file("", targets.as_bytes());
        let input = reader.background("", background.as_bytes()).read();
        input.map(|it| it.alphabet()).map_err(|it| it.to_string())
    };
    for (targets, background, alphabets) in [
        (FASTA, UNIPROT, "DNA, but the background as protein"),
        ("banana", &BARE.repeat(9), "text, but the background as DNA"),
        ("GATTACA", "a long line of prose", "DNA, but the background as text"),
    ] {
        let message = both(targets, background, None).unwrap_err();
        assert!(message.contains(alphabets) && message.contains("set the alphabet"), "{message}");
    }
    assert_eq!(both("WHDEF", UNIPROT, Some(Alphabet::Protein)), Ok(Alphabet::Protein));
    assert_eq!(both(FASTA, ">empty\n", None), Ok(Alphabet::Dna));
    assert_eq!(both(FASTA, &format!("{}{BARE}", "X".repeat(99)), None), Ok(Alphabet::Dna));
}

#[test]
fn a_stated_alphabet_is_not_outvoted() {
    let mixed = Reader::new().file("", GENBANK.as_bytes()).file("", UNIPROT.as_bytes()).read();
    assert!(mixed.unwrap_err().to_string().contains("XY000001.2 is DNA, but the input as a whole"));
}
