//! Whatever the bytes, reading must end in an input that can be searched and written, or in a message.
#![no_main]

use refrain::{Alphabet, Format, Reader, Request, Search, Searcher};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let alphabets =
        [None, None, Some(Alphabet::Dna), Some(Alphabet::Protein), Some(Alphabet::Text)];
    let reader =
        Reader::new().letter_limit(10_000).alphabet(alphabets[bytes.len() % alphabets.len()]);
    match reader.file("", bytes).read() {
        Ok(input) => {
            let report = Searcher::new(input).run(&Request::new(Search::Common).with("limit", 2));
            report
                .expect("any input suits this search")
                .write(Format::Gff3, std::io::sink())
                .expect("a sink takes all");
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
