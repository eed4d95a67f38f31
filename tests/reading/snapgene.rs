//! A SnapGene file gives its letters, its name and its topology.

use refrain::Alphabet;

use crate::{BARE, contents, gzip, notes, records, refusal};

fn packet(kind: u8, data: &[u8]) -> Vec<u8> {
    [&[kind][..], &(data.len() as u32).to_be_bytes(), data].concat()
}

fn opening() -> Vec<u8> {
    packet(9, b"SnapGene\0\x01\0\x0f\0\x13")
}

pub(crate) fn plasmid() -> Vec<u8> {
    let letters = BARE.replace('\n', "").to_lowercase();
    [
        opening(),
        packet(0, &[b"\x1f", letters.as_bytes()].concat()),
        packet(3, b"\x01\0\xff"),
        packet(6, b"<Notes><CustomMapLabel>pDemo 1</CustomMapLabel></Notes>"),
        packet(
            10,
            br#"<Features><Feature name="ori"><Segment range="140-9"/></Feature></Features>"#,
        ),
    ]
    .concat()
}

#[test]
fn a_plasmid_is_read() {
    for bytes in [plasmid(), gzip(&plasmid()), [plasmid(), vec![0; 9]].concat()] {
        assert_eq!(contents(&bytes), ("pDemo_1".into(), Alphabet::Dna, BARE.replace('\n', "")));
        let searcher = refrain::Searcher::new(crate::read(bytes).unwrap());
        let notes = searcher.run(&refrain::Request::new(refrain::Search::Pairs)).unwrap().notes();
        assert!(
            notes[0].starts_with("1 circular record searched as linear: pDemo_1."),
            "{notes:?}"
        );
    }
    let linear = [opening(), packet(0, b"\x02GATTACA")].concat();
    assert_eq!(records(&linear), ["sequence GATTACA"]);
    assert_eq!(notes(&linear), "");
    assert_eq!(records([plasmid(), linear].concat()).len(), 2);
}

#[test]
fn a_file_that_is_cut_or_holds_no_dna_is_refused() {
    assert!(refusal(&plasmid()[..100]).contains("SnapGene file is cut short"));
    assert!(refusal([opening(), packet(21, b"\0MKWH")].concat()).contains("holds no DNA"));
}
