//! Whatever is typed as a pattern, `find` must end in rows or in a message.
#![no_main]

use refrain::{Alphabet, Format, Reader, Request, Search, Searcher};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(pattern) = std::str::from_utf8(bytes) else { return };
    for alphabet in [Alphabet::Dna, Alphabet::Protein, Alphabet::Text] {
        let reader =
            Reader::new().alphabet(Some(alphabet)).file("", b">a\nGAATTCNACGTTGACA\n>b\nA\n");
        let searcher = Searcher::new(reader.read().expect("these letters suit every alphabet"));
        let request =
            Request::new(Search::Find).with("pattern", pattern).with("mismatches", bytes.len() % 3);
        match searcher.run(&request) {
            Ok(report) => report.write(Format::Gff3, std::io::sink()).expect("a sink takes all"),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
});
