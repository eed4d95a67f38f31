//! Holds every search to a brute force written from its definition, through the public API.

mod crispr;
mod cuts;
mod definitions;
mod designs;
mod duplications;
mod dyads;
mod find;
mod fixed_gap;
mod mismatches;
mod motifs;
mod overview;
mod pairs;
mod probes;
mod rings;
mod tandem;
mod words;

use proptest::test_runner::{Config, RngSeed};
use refrain::{Alphabet, Reader, Report, Request, Searcher};

/// A record's letters.
type Word = Vec<char>;
type Row = Vec<String>;

/// The same cases on every run. `PROPTEST_CASES` asks for more.
fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1999), failure_persistence: None, ..Config::default() }
}

macro_rules! row {
    ($($cell:expr),*) => { vec![$($cell.to_string()),*] };
}
use row;

fn name(record: usize) -> String {
    format!("r{record}")
}

fn searcher(records: &[Word], alphabet: Alphabet) -> Searcher {
    let entry =
        |(index, word): (usize, &Word)| format!(">{}\n{}\n", name(index), String::from_iter(word));
    let fasta: String = records.iter().enumerate().map(entry).collect();
    Searcher::new(Reader::new().alphabet(Some(alphabet)).file("", fasta.as_bytes()).read().unwrap())
}

/// The reports of the paper's method, of the fast path, and of the choice between them.
fn by_every_method(searcher: &Searcher, request: &Request) -> [Report; 3] {
    ["paper", "fast", "auto"]
        .map(|method| searcher.run(&request.clone().with("method", method)).unwrap())
}

#[track_caller]
fn assert_rows(searcher: &Searcher, request: &Request, expected: &[Row]) {
    for report in by_every_method(searcher, request) {
        assert_eq!(report.rows().collect::<Vec<_>>(), expected, "{:?}", report.request());
        assert!(!report.is_cut());
    }
}

/// A cut list holds true rows, and as many of each length as the start of the full list does,
/// and the same rows by every method.
#[track_caller]
fn assert_cut(searcher: &Searcher, request: &Request, expected: &[Row], limit: usize) {
    let reports = by_every_method(searcher, &request.clone().with("limit", limit));
    for report in &reports {
        assert!(report.rows().eq(reports[0].rows()), "{:?}", report.request());
        let length = report.columns().iter().position(|&column| column == "length").unwrap();
        let rows: Vec<Row> = report.rows().collect();
        assert_eq!(report.is_cut(), expected.len() > limit);
        assert!(
            rows.iter()
                .map(|row| &row[length])
                .eq(expected.iter().take(limit).map(|row| &row[length]))
        );
        let mut remaining = expected.iter();
        assert!(rows.iter().all(|row| remaining.any(|other| other == row)), "{rows:?}");
    }
}
