//! No input makes the reader panic.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use refrain::{Alphabet, Format, Reader, Request, Search, Searcher};

use crate::{ALIGNMENTS, BED, EMBL, FASTA, FASTQ, GENBANK, GFF3, PIR, TABLE, UNIPROT};

/// Whatever is read can be searched and written, and whatever is refused has a message.
fn survives(bytes: &[u8], alphabet: Option<Alphabet>) -> bool {
    match Reader::new().alphabet(alphabet).file("", bytes).read() {
        Ok(input) => {
            let report =
                Searcher::new(input).run(&Request::new(Search::Pairs).with("limit", 5)).unwrap();
            [Format::Json, Format::Gff3, Format::Fasta]
                .iter()
                .all(|&format| report.write(format, std::io::sink()).is_ok())
        }
        Err(error) => !error.to_string().is_empty(),
    }
}

fn files() -> Vec<Vec<u8>> {
    let texts = [FASTA, FASTQ, GENBANK, EMBL, UNIPROT, PIR, TABLE].into_iter().chain(ALIGNMENTS);
    // Twice over and with no line break between, to reach the code that parts joined files.
    let texts = texts.flat_map(|text| [text.into(), text.trim_end().repeat(2).into()]);
    texts.chain([crate::snapgene::plasmid()]).collect()
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(5), failure_persistence: None, cases: 6000, ..Config::default() })]

    #[test]
    fn arbitrary_bytes_never_panic(bytes: Vec<u8>, text: String) {
        prop_assert!(survives(&bytes, None) && survives(text.as_bytes(), None));
    }

    #[test]
    fn damaged_features_never_panic(
        file in select(vec![GFF3, BED]),
        damage in prop::collection::vec((any::<Index>(), 0..6usize, "[\n\t >%,;=#0-9é-]{0,3}|18446744073709551615"), 1..4),
    ) {
        let mut bytes = file.as_bytes().to_vec();
        for (index, removed, inserted) in damage {
            let start = index.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed), inserted.bytes());
        }
        if let Ok(input) = Reader::new().file("", GENBANK.as_bytes()).features("", &bytes).read() {
            let request = Request::new(Search::Pairs).with("min-length", 5).with("annotate", true);
            prop_assert!(Searcher::new(input).run(&request).unwrap().rows().count() > 0);
        }
    }

    #[test]
    fn damaged_files_never_panic(
        file in select(files()),
        damage in prop::collection::vec((any::<Index>(), 0..30usize, "[\n\t />@+.,;=#?\"{}\\[\\]()'0-9é\u{a0}*A-]{0,4}"), 1..6),
        alphabet in select(vec![None, None, Some(Alphabet::Dna), Some(Alphabet::Protein), Some(Alphabet::Text)]),
    ) {
        let mut bytes = file;
        for (index, removed, inserted) in damage {
            let start = index.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed), inserted.bytes());
        }
        prop_assert!(survives(&bytes, alphabet));
    }
}
