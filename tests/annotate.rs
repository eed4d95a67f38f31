//! `--annotate` adds the same columns to every search, and changes nothing else.

use refrain::{Format, Reader, Report, Request, Search, Searcher};

const GENBANK: &str = include_str!("fixtures/plasmid.gb");

fn searcher(text: &str) -> Searcher {
    Searcher::new(Reader::new().file("", text.as_bytes()).read().unwrap())
}

fn annotated(text: &str, request: Request) -> Report {
    searcher(text).run(&request.with("annotate", true)).unwrap()
}

fn written(report: &Report, format: Format) -> String {
    let mut bytes = Vec::new();
    report.write(format, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn every_search_with_positions_gains_its_columns_at_the_end() {
    let two = searcher(&GENBANK.repeat(2));
    for (request, added) in [
        (Request::new(Search::Pairs), "where1 where2 sequence"),
        (Request::new(Search::Pairs).with("vocabulary", true), ""),
        (Request::new(Search::Duplications), "where1 where2 sequence"),
        (Request::new(Search::QuasiSquares).with("min-length", 2), "where1 where2 sequence"),
        (Request::new(Search::FixedGap).with("min-length", 2), "where sequence"),
        (Request::new(Search::DontCare).with("gap", 2), "where sequence"),
        (Request::new(Search::Tandem), "where sequence"),
        (Request::new(Search::Crispr), "where sequence"),
        (Request::new(Search::Common), "where"),
    ] {
        let plain = two.run(&request).unwrap();
        let report = two.run(&request.with("annotate", true)).unwrap();
        let (own, rest) = report.columns().split_at(plain.columns().len());
        assert_eq!((own, &rest.join(" ")[..]), (plain.columns(), added));
        assert_eq!(report.rows().count(), plain.row_count());
        for (row, before) in report.rows().zip(plain.rows()) {
            assert!(row.starts_with(&before) && row.len() == report.columns().len());
            assert!(row[own.len()..].iter().all(|cell| !cell.is_empty()), "{row:?}");
        }
        assert_eq!(written(&report, Format::Bed), written(&plain, Format::Bed));
        assert!(!written(&plain, Format::Json).contains("annotate"));
    }
}

#[test]
fn tsv_and_json_hold_the_genes_and_the_first_copy() {
    let request = Request::new(Search::Pairs).with("min-length", 15);
    let report = annotated(&GENBANK.replace("demA", "=A1"), request);
    let tsv = written(&report, Format::Tsv);
    assert!(tsv.ends_with("\t'=A1\tbetween =A1 and =A1\tGATTACAGGCTCAGTTCGA\n"), "{tsv}");
    assert!(written(&report, Format::Json).contains(r#""where1":"=A1","where2":"between"#));
}

#[test]
fn letters_run_across_the_origin_and_where_is_empty_without_features() {
    let request = Request::new(Search::Tandem).with("topology", "circular");
    let report = annotated(">ring\nGCAGCAGCAGTTGACTCATTACCAGCAGCA", request);
    let row = report.rows().next().unwrap();
    assert_eq!([&row[1], &row[2], &row[9], &row[10]], ["23", "10", "", &"CAG".repeat(6)]);
    assert!(report.notes().join(" ").contains("no features"));
}

#[test]
fn the_list_is_cut_at_fifty_million_letters() {
    let report = annotated(&"A".repeat(12_000), Request::new(Search::Pairs).with("min-length", 1));
    let letters = |rows: usize| (1..=rows).map(|row| 12_000 - row).sum::<usize>();
    let rows = report.row_count();
    assert!(report.is_cut() && letters(rows) <= 50_000_000 && letters(rows + 1) > 50_000_000);
    assert!(report.notes().join(" ").contains("50 million letters"));
    assert_eq!(written(&report, Format::Bedpe).lines().count(), rows);
}
