//! Whatever the bytes, reading must end in an input that can be searched and written, or in a message.
#![no_main]

use refrain::{Alphabet, Format, Reader, Request, Search, Searcher};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let alphabets =
        [None, None, Some(Alphabet::Dna), Some(Alphabet::Protein), Some(Alphabet::Text)];
    let reader =
        Reader::new().letter_limit(10_000).alphabet(alphabets[bytes.len() % alphabets.len()]);
    // After a form feed comes a second file, which may hold the first one's features.
    let files = bytes.splitn(2, |&byte| byte == 0x0c);
    match files.fold(reader, |reader, file| reader.file("", file)).read() {
        Ok(input) => {
            let report = Searcher::new(input)
                .run(&Request::new(Search::Common).with("limit", 2).with("annotate", true));
            report
                .expect("any input suits this search")
                .write(Format::Tsv, std::io::sink())
                .expect("a sink takes all");
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
