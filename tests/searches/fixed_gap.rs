use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use refrain::{Alphabet, Request, Search};

use crate::{assert_cut, assert_rows, definitions, row, searcher, seeded, words};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn families_are_those_of_the_definition(
        records in words::dna_records(150),
        gap in prop_oneof![0..4usize, 0..40usize],
        min_length in select(vec![1, 1, 1, 2, 3, 5, 15]),
        limit in 1..12usize,
    ) {
        let request =
            Request::new(Search::FixedGap).with("gap", gap).with("min-length", min_length);
        let (searcher, expected) = (
            searcher(&records, Alphabet::Dna),
            definitions::fixed_gap(&records, gap, None, min_length),
        );
        assert_rows(&searcher, &request, &expected);
        assert_cut(&searcher, &request, &expected, limit);
    }

    #[test]
    fn a_gap_word_splits_the_families(
        records in words::dna_records(120),
        word in vec(select(vec!['A', 'A', 'T']), 1..4),
        min_length in 1..4usize,
    ) {
        let request = Request::new(Search::FixedGap)
            .with("word", String::from_iter(&word))
            .with("min-length", min_length);
        let (searcher, expected) = (
            searcher(&records, Alphabet::Dna),
            definitions::fixed_gap(&records, word.len(), Some(&word), min_length),
        );
        assert_rows(&searcher, &request, &expected);
        assert_cut(&searcher, &request, &expected, 2);
    }

    #[test]
    fn quasi_squares_are_those_of_the_definition(
        first in words::dna(90),
        second in prop::option::of(words::dna(90)),
        min_length in 1..4usize,
    ) {
        let second: Vec<char> =
            second.as_ref().unwrap_or(&first).iter().copied().cycle().take(first.len()).collect();
        let request = Request::new(Search::QuasiSquares).with("min-length", min_length);
        let expected = definitions::quasi_squares(&first, &second, min_length);
        let searcher = searcher(&[first, second], Alphabet::Dna);
        assert_rows(&searcher, &request, &expected);
        assert_cut(&searcher, &request, &expected, 3);
    }
}

#[test]
fn six_equal_letters_are_three_families() {
    let expected =
        [row!["r0", 1, 6, 3, 0, 1], row!["r0", 1, 6, 2, 0, 3], row!["r0", 1, 6, 1, 0, 5]];
    assert_rows(
        &searcher(&[vec!['a'; 6]], Alphabet::Text),
        &Request::new(Search::FixedGap),
        &expected,
    );
}

#[test]
fn a_gap_word_with_an_ambiguous_letter_is_refused() {
    let request = Request::new(Search::FixedGap).with("word", "AN");
    let error = searcher(&["AANA".chars().collect()], Alphabet::Dna).run(&request).unwrap_err();
    assert_eq!(error.option(), Some("word"));
}

#[test]
fn a_gap_word_that_a_text_lacks_finds_nothing() {
    assert_rows(
        &searcher(&[vec!['a'; 6]], Alphabet::Text),
        &Request::new(Search::FixedGap).with("word", "b"),
        &[],
    );
}

#[test]
fn a_record_that_starts_with_a_copy_of_another_keeps_its_first_family() {
    let records = ["baac", "aac"].map(|word| word.chars().collect());
    let expected = [row!["r0", 2, 3, 1, 0, 1], row!["r1", 1, 2, 1, 0, 1]];
    assert_rows(&searcher(&records, Alphabet::Text), &Request::new(Search::FixedGap), &expected);
}
