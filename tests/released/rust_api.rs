//! Every public item of release 3fcf8b3, with its type and its traits. A break fails to compile.

use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};

use refrain::{
    Alphabet, Format, Input, Progress, ReadError, Reader, Record, Report, Request, RunError,
    Search, Searcher,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

fn is_plain<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
fn is_stored<T: Clone + Serialize + DeserializeOwned>() {}
fn is_compared<T: Eq>() {}
fn is_copied<T: Copy + PartialEq>() {}
fn is_error<T: Error + 'static>() {}
fn is_key<T: Hash>() {}

#[test]
fn a_program_that_uses_every_item_runs() -> Result<(), Box<dyn Error>> {
    macro_rules! each {
        ($check:ident: $($item:ty),*) => { $($check::<$item>();)* };
    }
    each!(is_plain: Alphabet, Format, Input, Progress, ReadError, Reader, Record, Report);
    each!(is_plain: Request, RunError, Search, Searcher);
    each!(is_stored: Alphabet, Format, Input, Record, Request, RunError, Search);
    each!(is_compared: Alphabet, Format, Request, RunError, Search);
    each!(is_copied: Alphabet, Format, Progress, Search);
    each!(is_error: ReadError, RunError);
    each!(is_key: Search);

    let reader: Reader = Reader::default().alphabet(Some(Alphabet::Text)).letter_limit(99usize);
    let input: Input = reader.clone().file("t", b">t\nmaximal").background("b", b">b\nx").read()?;
    let refusal: ReadError = Reader::new().read().unwrap_err();
    assert!(refusal.to_string().contains("no letters"));
    let records: &[Record] = input.records();
    let facts: (&str, usize, &[String]) = (records[0].name(), records[0].length(), input.notes());
    assert_eq!((facts, input.alphabet()), (("t", 7, &[][..]), Alphabet::Text));

    let request: Request = Request::new(Search::Pairs).with("min-length", 2);
    assert_eq!((request.search(), request.get("min-length")), (Search::Pairs, Some("2")));
    let wrong: RunError = request.clone().with("limit", "x").validate().unwrap_err();
    assert_eq!(wrong.option(), Some("limit"));

    let searcher = Searcher::new(input);
    let mut heard: Vec<(&'static str, f64)> = Vec::new();
    searcher.run_with_progress(&request, |it: Progress| heard.push((it.activity, it.share)))?;
    assert!(!heard.is_empty() && searcher.input().records().len() == 2);

    let report: Report = searcher.run(&request)?.clone();
    let (columns, rows): (&'static [&'static str], Vec<Vec<String>>) =
        (report.columns(), report.rows().collect());
    assert_eq!((columns[6], &rows[0][6][..]), ("length", "2"));
    let facts: (usize, bool, Vec<String>) = (report.row_count(), report.is_cut(), report.notes());
    assert_eq!(facts, (1, false, Vec::new()));
    let written: io::Result<()> = report.write(Format::Bedpe, io::sink());
    assert!(written.is_ok() && Format::Bedpe.suits(report.request()));
    Ok(())
}

#[test]
fn variants_keep_their_names_and_numbers() {
    use {Alphabet::*, Format::*, Search::*};
    let searches = [Pairs, FixedGap, QuasiSquares, DontCare, Block, Probes, Common];
    let names = ["pairs", "fixed-gap", "quasi-squares", "dont-care", "block", "probes", "common"];
    assert_eq!(searches.map(Search::name), names);
    assert_eq!(names.map(Search::from_name), searches.map(Some));
    assert_eq!(searches.map(|it| it as u8), [0, 1, 2, 3, 4, 5, 6]);
    let formats = [Tsv, Json, Bed, Bedpe, Gff3, Fasta];
    assert_eq!(formats.map(Format::name), ["tsv", "json", "bed", "bedpe", "gff3", "fasta"]);
    assert_eq!(formats.map(|it| it as u8), [0, 1, 2, 3, 4, 5]);
    assert_eq!([Dna, Protein, Text].map(Alphabet::name), ["dna", "protein", "text"]);
}

#[test]
fn a_serialized_request_and_input_open_whole() {
    let request: Request =
        serde_json::from_str(r#"{"search":"FixedGap","options":{"gap":"2"}}"#).unwrap();
    assert_eq!(request, Request::new(Search::FixedGap).with("gap", 2));
    let input: Input = serde_json::from_str(include_str!("3fcf8b3-input.json")).unwrap();
    let pairs = Request::new(Search::Pairs).with("min-length", 15);
    let row = Searcher::new(input).run(&pairs).unwrap().rows().next().unwrap();
    assert_eq!(row.join(" "), "XY000001.2 21 39 XY000001.2 72 90 19 32 direct");
}
