//! Which rows survive the row limit.

use refrain::{Alphabet, Request, Search};

use crate::{Row, Word, by_every_method, searcher, words};

#[test]
fn equal_rows_are_kept_from_all_along_the_input_by_every_method() {
    let square = |seed| [words::random_dna(15, seed).repeat(2), vec!['N']].concat();
    let squares: Word = (0..2000).flat_map(square).collect();
    let searcher = searcher(&[squares.clone(), squares.clone()], Alphabet::Dna);
    for request in [
        Request::new(Search::FixedGap).with("min-length", 15),
        Request::new(Search::Pairs).with("min-length", 15).with("max-gap", 0),
        Request::new(Search::Common),
    ] {
        let [paper, fast, auto] = by_every_method(&searcher, &request.clone().with("limit", 100))
            .map(|report| report.rows().collect::<Vec<Row>>());
        assert!(paper == fast && paper == auto, "{request:?}");
        let mut in_fifth = [0; 5];
        for row in &paper {
            in_fifth[5 * row[1].parse::<usize>().unwrap() / squares.len()] += 1;
        }
        assert!(in_fifth.iter().all(|count| (10..=30).contains(count)), "{in_fifth:?} {request:?}");
    }
}

#[test]
fn a_cut_amid_too_many_ties_says_that_it_is_no_fair_sample() {
    let request = Request::new(Search::Pairs).with("min-length", 30).with("limit", 10);
    for (reads, is_fair) in [(1400, true), (1500, false)] {
        let searcher = searcher(&vec![words::random_dna(30, 1); reads], Alphabet::Dna);
        let notes = searcher.run(&request).unwrap().notes().join(" ");
        assert!(notes.contains("cut at 10 rows"));
        assert_eq!(notes.contains("no fair sample"), !is_fair, "{notes}");
    }
}
