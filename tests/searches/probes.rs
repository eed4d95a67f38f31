use std::cmp::Reverse;
use std::convert::identity;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::Config;
use refrain::{Alphabet, Request, Search};

use crate::definitions::{self, is_in_all, strands};
use crate::{Row, Word, assert_cut, assert_rows, by_every_method, row, searcher, seeded, words};

#[derive(Clone, Debug)]
struct Options {
    errors: usize,
    /// `edit`, or the costs for Hamming distance.
    measure: &'static str,
    both: bool,
    min_length: usize,
    all: bool,
}

fn options() -> impl Strategy<Value = Options> {
    let measure = select(vec!["edit", "edit", "", "", "CT=1,*=2", "AT=0,TA=3"]);
    (
        select(vec![0, 1, 1, 2, 3, 9, 40]),
        measure,
        any::<bool>(),
        select(vec![1, 1, 5, 12]),
        any::<bool>(),
    )
        .prop_map(|(errors, measure, both, min_length, all)| Options {
            errors,
            measure,
            both,
            min_length,
            all,
        })
}

impl Options {
    fn request(&self, targets: usize) -> Request {
        let request = Request::new(Search::Probes)
            .with("errors", self.errors)
            .with("strand", if self.both { "both" } else { "forward" })
            .with("min-length", self.min_length)
            .with("all", self.all)
            .with("target-records", format!("1-{targets}"));
        request.with(if self.measure == "edit" { "metric" } else { "costs" }, self.measure)
    }

    fn distance(&self, probe: &[char], strand: &[char]) -> usize {
        let cost = |a, b| match (self.measure, a, b) {
            ("CT=1,*=2", 'C', 'T') => 1,
            ("CT=1,*=2", ..) => 2,
            ("AT=0,TA=3", 'A', 'T') => 0,
            ("AT=0,TA=3", 'T', 'A') => 3,
            _ => 1,
        };
        if self.measure == "edit" {
            definitions::edit(probe, strand)
        } else {
            definitions::hamming(probe, strand, cost)
        }
    }

    fn check(&self, targets: &[Word], background: &[Word], alphabet: Alphabet) {
        let all_strands: Vec<Word> =
            background.iter().flat_map(|record| strands(record, self.both)).collect();
        let is_close = |probe: &[char]| {
            all_strands.iter().any(|strand| self.distance(probe, strand) <= self.errors)
        };
        let expected = definitions::substrings(targets, self.all, identity, |rest| {
            // A string that is far from the background stays so when it grows.
            let lengths: Vec<usize> = (self.min_length..=rest.len()).collect();
            let shortest =
                lengths.get(lengths.partition_point(|&length| is_close(&rest[..length])));
            shortest.copied().filter(|&length| is_in_all(&rest[..length], targets, self.both))
        });
        let searcher = searcher(&[targets, background].concat(), alphabet);
        assert_rows(&searcher, &self.request(targets.len()), &expected);
        assert_cut(&searcher, &self.request(targets.len()), &expected, 2);
    }
}

/// The word after a few replacements, deletions and insertions.
pub(crate) fn mutated(word: &Word, changes: &[(Index, u8)]) -> Word {
    let mut word = word.clone();
    for (index, how) in changes {
        let at = index.index(word.len());
        match how % 4 {
            0 => word[at] = 'G',
            1 => word[at] = 'N',
            2 if word.len() > 1 => drop(word.remove(at)),
            _ => word.insert(at, 'C'),
        }
    }
    word
}

pub(crate) fn changes(most: usize) -> impl Strategy<Value = Vec<(Index, u8)>> {
    vec(any::<(Index, u8)>(), 0..=most)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn probes_are_those_of_the_definition(
        word in words::dna(40),
        target_changes in vec(changes(2), 1..3),
        relatives in vec(changes(8), 0..2),
        strangers in vec(prop_oneof![words::dna(40), words::dna(4)], 1..4),
        options in options(),
    ) {
        let variants = |all: &[Vec<_>]| {
            all.iter().map(|changes| mutated(&word, changes)).collect::<Vec<Word>>()
        };
        options.check(
            &variants(&target_changes),
            &[variants(&relatives), strangers].concat(),
            Alphabet::Dna,
        );
    }

    #[test]
    fn common_strings_are_those_of_the_definition(
        records in words::dna_records(50),
        both: bool,
        all: bool,
    ) {
        let request = Request::new(Search::Common)
            .with("strand", if both { "both" } else { "forward" })
            .with("all", all);
        let longest = |rest: &[char]| {
            (1..=rest.len()).take_while(|&length| is_in_all(&rest[..length], &records, both)).last()
        };
        assert_rows(
            &searcher(&records, Alphabet::Dna),
            &request,
            &definitions::substrings(&records, all, Reverse, longest),
        );
    }
}

proptest! {
    #![proptest_config(Config { cases: 12, ..seeded() })]

    #[test]
    fn matches_longer_than_a_byte_counts_are_exact(
        target in vec(select(vec!['A', 'C', 'G', 'T']), 330),
        changes in vec(any::<(Index, u8)>(), 2..4),
        measure in select(vec!["edit", ""]),
    ) {
        let ends = [&target[..5], &['N'; 2], &target[7..310], &['N'; 20]].concat();
        let options =
            Options { errors: changes.len(), measure, both: false, min_length: 1, all: true };
        options.check(std::slice::from_ref(&target), &[mutated(&ends, &changes)], Alphabet::Dna);
    }

    #[test]
    fn the_methods_agree_across_many_blocks_of_diagonals(
        target in prop_oneof![words::dna(1500), vec(select(vec!['A', 'C', 'G', 'T']), 600..1500)],
        noise in vec(vec(select(vec!['A', 'C', 'G', 'T']), 1..3000), 3),
        changes in changes(30),
        options in options(),
    ) {
        let relative = [&noise[0][..], &mutated(&target, &changes), &noise[1]].concat();
        let searcher = searcher(&[target, relative, noise[2].clone()], Alphabet::Dna);
        let [paper, fast, auto] =
            by_every_method(&searcher, &Options { all: true, ..options }.request(1));
        for other in [fast, auto] {
prop_assert_eq!(paper.rows().collect::<Vec<_>>(), other.rows().collect::<Vec<_>>());
}
    }

    #[test]
    fn letters_that_collide_in_a_byte_stay_apart(options in options(), shift in 250..262usize) {
        let kinds = words::many_kinds();
        let options = Options {
            both: false,
            measure: if options.measure == "edit" { "edit" } else { "" },
            ..options
        };
        options.check(
            &[kinds[..20].to_vec()],
            &[kinds[shift..].to_vec(), kinds[10..].to_vec()],
            Alphabet::Text,
        );
    }
}

fn run(records: &[&str], request: &Request) -> Result<(Vec<Row>, String), String> {
    let records: Vec<Word> = records.iter().map(|it| it.chars().collect()).collect();
    let report =
        searcher(&records, Alphabet::Dna).run(request).map_err(|error| error.to_string())?;
    Ok((report.rows().collect(), report.notes().join(" ")))
}

fn forward(errors: usize) -> Request {
    Request::new(Search::Probes).with("strand", "forward").with("errors", errors)
}

#[test]
fn the_papers_example_comes_out() {
    let rows = |request| run(&["GTTAGGATTA", "GTTAGATTA"], &request).unwrap().0;
    assert_eq!(rows(forward(0)), [row!["r0", 5, 6, 2, "GG"]]);
    assert_eq!(rows(forward(1)), [row!["r0", 4, 7, 4, "AGGA"]]);
    assert_eq!(rows(forward(1).with("metric", "edit")), [] as [Row; 0]);
}

#[test]
fn the_notes_say_what_decided_the_answer() {
    let notes = |records: &[&str], request| run(records, &request).unwrap().1;
    assert!(notes(&["ACGTAC", "TTTTTT", "ACGTAC"], forward(1)).contains("record r2 is too close"));
    assert!(
        notes(&["AAAAC", "CGGGG", "TT"], forward(1).with("target-records", "1-2"))
            .contains("share too little")
    );
    assert!(
        notes(&["ACGTAC", "AC"], forward(2))
            .contains("shorter than a probe never counts against it. That is so here for r1")
    );
    assert!(notes(&["ACGTAC", "TNNTTRTT"], forward(0)).contains("3 ambiguous letters"));
}

#[test]
fn an_empty_set_or_a_record_in_both_is_named() {
    let refusal = |request| run(&["ACGT", "TTTT"], &request).unwrap_err();
    assert!(refusal(forward(0).with("target-records", "none")).contains("targets is empty"));
    assert!(refusal(forward(0).with("target-records", "1-2")).contains("background is empty"));
    assert!(
        refusal(forward(0).with("target-records", "2").with("background-records", "1-2"))
            .contains("r1 is both")
    );
}

#[test]
fn a_long_target_in_the_background_is_traced_to_its_place() {
    let target = words::random_dna(5000, 1);
    let mut near = crate::definitions::reverse_complement(&target);
    near[1000] = 'N';
    let records =
        [target.clone(), target[..2000].to_vec(), [words::random_dna(50, 2), near].concat()];
    for metric in ["hamming", "edit"] {
        let request = Request::new(Search::Probes).with("metric", metric);
        let notes = searcher(&records, Alphabet::Dna).run(&request).unwrap().notes().join(" ");
        let exact = searcher(&records, Alphabet::Dna).run(&request.with("errors", 0)).unwrap();
        assert!(exact.row_count() > 0);
        assert!(notes.contains("(5,000 letters) is in r2 at 51 with 1 error"), "{notes}");
    }
}
