use std::collections::BTreeSet;

use proptest::option;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use refrain::{Alphabet, Request, Search};

use crate::definitions::{self, ORIENTATIONS, Pair};
use crate::{Row, Word, assert_cut, assert_rows, row, searcher, seeded, words};

/// A constant, and a slope in tenths.
type Bound = Option<(i64, i64)>;

#[derive(Clone, Debug)]
struct Options {
    min_length: usize,
    max_length: Option<usize>,
    min_gap: Bound,
    max_gap: Bound,
    orientations: Vec<usize>,
    is_right_maximal: bool,
}

fn options() -> impl Strategy<Value = Options> {
    let bound = || option::of((-8..14i64, select(vec![0, 0, 0, 1, 5, -5, -12, 20])));
    let orientations = prop_oneof![Just(vec![0]), subsequence(vec![0, 1, 2, 3], 1..=4)];
    (
        select(vec![1, 1, 2, 3, 4, 6, 14]),
        option::weighted(0.2, 0..5usize),
        bound(),
        bound(),
        orientations,
        any::<bool>(),
    )
        .prop_map(|(min_length, more, min_gap, max_gap, orientations, is_right_maximal)| Options {
            min_length,
            max_length: more.map(|more| min_length + more),
            min_gap,
            max_gap,
            is_right_maximal: is_right_maximal && orientations == [0],
            orientations,
        })
        .prop_filter("the bounds cross", |it| it.request().validate().is_ok())
}

impl Options {
    fn request(&self) -> Request {
        let spell = |bound: Bound| {
            bound.map_or(String::new(), |(a, b)| format!("{a}{:+.1}*len", b as f64 / 10.0))
        };
        Request::new(Search::Pairs)
            .with("min-length", self.min_length)
            .with("max-length", self.max_length.map_or(String::new(), |it| it.to_string()))
            .with("min-gap", spell(self.min_gap))
            .with("max-gap", spell(self.max_gap))
            .with(
                "orientation",
                self.orientations.iter().map(|&it| ORIENTATIONS[it]).collect::<Vec<_>>().join(","),
            )
            .with("right-maximal", self.is_right_maximal)
    }

    fn pairs(&self, records: &[Word]) -> Vec<Pair> {
        let is_wanted = |pair: &Pair| {
            let tenths = |(a, b): (i64, i64)| 10 * a + b * pair.length.0 as i64;
            (self.min_length..=self.max_length.unwrap_or(usize::MAX)).contains(&pair.length.0)
                && self
                    .min_gap
                    .is_none_or(|min| pair.gap().is_some_and(|gap| 10 * gap >= tenths(min)))
                && self
                    .max_gap
                    .is_none_or(|max| pair.gap().is_some_and(|gap| 10 * gap <= tenths(max)))
        };
        let all = self
            .orientations
            .iter()
            .flat_map(|&it| definitions::pairs(records, it, self.is_right_maximal));
        all.filter(is_wanted).collect::<BTreeSet<_>>().into_iter().collect()
    }

    fn rows(&self, records: &[Word]) -> Vec<Row> {
        self.pairs(records).iter().map(Pair::row).collect()
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn pairs_are_those_of_the_definition(
        records in words::dna_records(60),
        options in options(),
        limit in 1..12usize,
    ) {
        let (searcher, expected) = (searcher(&records, Alphabet::Dna), options.rows(&records));
        assert_rows(&searcher, &options.request(), &expected);
        assert_cut(&searcher, &options.request(), &expected, limit);
    }

    #[test]
    fn text_of_many_kinds_of_letter_gives_the_same(
        word in words::word("龠龡a", "b", 40),
        options in options(),
    ) {
        let options = Options {
            orientations: if options.is_right_maximal { vec![0] } else { vec![0, 2] },
            ..options
        };
        let records = [word, words::many_kinds()];
        assert_rows(
            &searcher(&records, Alphabet::Text),
            &options.request(),
            &options.rows(&records),
        );
    }

    #[test]
    fn the_vocabulary_is_the_distinct_first_copies(
        records in words::dna_records(40),
        options in options(),
    ) {
        let spell = |Pair { length, first: (record, start), .. }| {
            (length, String::from_iter(&records[record][start..start + length.0]))
        };
        let words: BTreeSet<_> = options.pairs(&records).into_iter().map(spell).collect();
        let expected: Vec<Row> =
            words.into_iter().map(|(length, word)| row![length.0, word]).collect();
        let (searcher, request) =
            (searcher(&records, Alphabet::Dna), options.request().with("vocabulary", true));
        assert_rows(&searcher, &request, &expected);
        assert_cut(&searcher, &request, &expected, 3);
    }
}

#[test]
fn classroom_words_get_their_repeats_by_default() {
    let of = |word: &str, alphabet, orientation, expected: Row| {
        let request = Request::new(Search::Pairs).with("orientation", orientation);
        let report = searcher(&[word.chars().collect()], alphabet).run(&request).unwrap();
        assert_eq!(report.rows().next(), Some(expected));
    };
    of("maximal", Alphabet::Text, "direct", row!["r0", 1, 2, "r0", 5, 6, 2, 2, "direct"]);
    of("level", Alphabet::Text, "mirror", row!["r0", 1, 2, "r0", 4, 5, 2, 1, "mirror"]);
    of("GAATTC", Alphabet::Dna, "inverted", row!["r0", 1, 3, "r0", 4, 6, 3, 0, "inverted"]);
}

#[test]
fn long_arms_that_meet_are_found_whole() {
    let records = [words::fibonacci(['A', 'T'], 400), "AT".repeat(120).chars().collect()];
    let options = Options {
        min_length: 50,
        max_length: None,
        min_gap: None,
        max_gap: Some((1, 0)),
        orientations: vec![1, 2],
        is_right_maximal: false,
    };
    assert_rows(&searcher(&records, Alphabet::Dna), &options.request(), &options.rows(&records));
}

#[test]
fn a_tree_as_deep_as_the_input_needs_no_deep_stack() {
    let search = || {
        let searcher = searcher(&[vec!['a'; 200_000]], Alphabet::Text);
        let request = Request::new(Search::Pairs).with("min-length", 1).with("limit", 200_000);
        [request.clone(), request.with("max-gap", 0)]
            .map(|request| searcher.run(&request).unwrap().row_count())
    };
    let on_small_stack = std::thread::Builder::new().stack_size(128 << 10).spawn(search).unwrap();
    assert_eq!(on_small_stack.join().unwrap(), [199_999, 100_000]);
}

#[test]
fn sequences_stop_at_50_million_letters() {
    let request = Request::new(Search::Pairs).with("vocabulary", true);
    let report = searcher(&[vec!['a'; 20_001]], Alphabet::Text).run(&request).unwrap();
    // 20,000 + 19,999 + … stays within the limit for this many terms.
    assert_eq!((report.row_count(), report.is_cut()), (2679, true));
}

#[test]
fn a_list_that_is_refilled_for_every_length_is_still_the_longest() {
    // Each run is sorted before the longer ones, so the shortest pairs are met first.
    let searcher =
        searcher(&[format!("{}A", "C".repeat(700)).repeat(60).chars().collect()], Alphabet::Dna);
    let request = Request::new(Search::Pairs)
        .with("right-maximal", true)
        .with("max-length", 699)
        .with("limit", 8000);
    let lengths = |min_length: usize| {
        let report = searcher.run(&request.clone().with("min-length", min_length)).unwrap();
        (report.rows().map(|row| row[6].clone()).collect::<Vec<_>>(), report.is_cut())
    };
    let expected = lengths(690);
    assert!(expected.1 && expected.0[0] == "699");
    assert_eq!(lengths(1), expected);
}
