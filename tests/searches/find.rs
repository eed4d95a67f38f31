//! `find` against every way of filling a pattern, on every stretch.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use refrain::{Alphabet, Format, Request, Search};

use crate::words::random_dna;
use crate::{Row, Word, name, row, searcher, seeded};

/// As it is typed, and the letters that fit it. With none, anything fits.
type Kind = (&'static str, &'static str);
/// With its least and greatest count.
type Element = (Kind, usize, usize);

const DNA: [Kind; 8] = [
    ("A", "A"),
    ("c", "C"),
    ("G", "G"),
    ("U", "T"),
    ("R", "AG"),
    ("B", "CGT"),
    ("[AY]", "ACT"),
    ("N", ""),
];
const PROTEIN: [Kind; 5] = [("C", "C"), ("P", "P"), ("[CL]", "CL"), ("{P}", "CL"), ("x", "")];

fn fewest(elements: &[Element], letters: &[char]) -> Option<usize> {
    let Some((&((_, fitting), least, most), rest)) = elements.split_first() else {
        return letters.is_empty().then_some(0);
    };
    let misses = |own: &[char]| {
        own.iter().filter(|&&it| !fitting.is_empty() && !fitting.contains(it)).count()
    };
    (least..=most.min(letters.len()))
        .filter_map(|count| Some(misses(&letters[..count]) + fewest(rest, &letters[count..])?))
        .min()
}

fn turned(letters: &[char]) -> Word {
    letters
        .iter()
        .rev()
        .map(|&it| "TGCANY".as_bytes()["ACGTNR".find(it).unwrap()] as char)
        .collect()
}

fn pattern(kinds: &'static [Kind]) -> impl Strategy<Value = Vec<Element>> {
    let counts = prop_oneof![3 => Just((1, 0)), 1 => (0..3usize, 0..4usize)];
    let element =
        (select(kinds), counts).prop_map(|(kind, (least, more))| (kind, least, least + more));
    vec(element, 1..5).prop_filter("it must take a letter", |all| all.iter().any(|it| it.1 > 0))
}

fn typed(elements: &[Element], anchors: [bool; 2]) -> String {
    let parts: Vec<_> =
        elements.iter().map(|((kind, _), least, most)| format!("{kind}({least},{most})")).collect();
    format!(
        "{}{}{}",
        if anchors[0] { "<" } else { "" },
        parts.join("-"),
        if anchors[1] { ">" } else { "" }
    )
    .replace("(1,1)", "")
}

struct Case {
    patterns: Vec<Vec<Element>>,
    anchors: [bool; 2],
    mismatches: usize,
    has_both_strands: bool,
    is_ring: bool,
}

impl Case {
    fn rows(&self, records: &[Word]) -> Vec<Row> {
        let mut rows = Vec::new();
        for (record, word) in records.iter().enumerate() {
            let size = word.len();
            let spans =
                (0..size).flat_map(|start| (1..=size.min(20)).map(move |length| (start, length)));
            for (start, length) in
                spans.filter(|(start, length)| self.is_ring || start + length <= size)
            {
                let letters: Word = word.iter().cycle().skip(start).take(length).copied().collect();
                let mut readings =
                    vec![("+", letters.clone(), [start == 0, start + length == size])];
                readings.extend(
                    self.has_both_strands
                        .then(|| ("-", turned(&letters), [start + length == size, start == 0])),
                );
                readings.retain(|it| (0..2).all(|end| it.2[end] || !self.anchors[end]));
                for pattern in &self.patterns {
                    let best = readings
                        .iter()
                        .filter_map(|it| Some((fewest(pattern, &it.1)?, it.0, &it.1)))
                        .min();
                    rows.extend(best.filter(|it| it.0 <= self.mismatches).map(
                        |(count, strand, letters)| {
                            let end = (start + length - 1) % size + 1;
                            row![
                                typed(pattern, self.anchors),
                                name(record),
                                start + 1,
                                end,
                                strand,
                                count,
                                String::from_iter(letters)
                            ]
                        },
                    ));
                }
            }
        }
        rows
    }

    fn check(&self, records: &[Word], alphabet: Alphabet) {
        let patterns: Vec<_> = self.patterns.iter().map(|it| typed(it, self.anchors)).collect();
        let request = Request::new(Search::Find)
            .with("pattern", patterns.join("; "))
            .with("mismatches", self.mismatches)
            .with("strand", if self.has_both_strands { "both" } else { "forward" })
            .with("topology", if self.is_ring { "circular" } else { "linear" });
        let (searcher, expected) = (searcher(records, alphabet), self.rows(records));
        assert_eq!(searcher.run(&request).unwrap().rows().collect::<Vec<_>>(), expected);
        let cut = searcher.run(&request.with("limit", 3)).unwrap();
        assert!(
            cut.rows().eq(expected.iter().take(3).cloned()) && cut.is_cut() == (expected.len() > 3)
        );
    }
}

fn records(letters: &'static str) -> impl Strategy<Value = Vec<Word>> {
    vec(vec(select(letters.chars().collect::<Word>()), 1..90), 1..3)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn dna_patterns(
        records in records("AACCGGTTNR"), patterns in vec(pattern(&DNA), 1..3), mismatches in 0..3usize,
        has_both_strands: bool, is_ring: bool, anchor in 0..8u8,
    ) {
        Case { patterns, anchors: [anchor == 0, anchor == 1], mismatches, has_both_strands, is_ring }.check(&records, Alphabet::Dna);
    }

    #[test]
    fn prosite_patterns(records in records("CCPPLLX"), patterns in vec(pattern(&PROTEIN), 1..3), mismatches in 0..2usize, anchors: [bool; 2]) {
        Case { patterns, anchors, mismatches, has_both_strands: false, is_ring: false }.check(&records, Alphabet::Protein);
    }

    #[test]
    fn anything_typed_is_read_or_refused(pattern in r"[ACNx\[\]{}()<>,;. 0-9é-]{0,12}", alphabet in select(vec![Alphabet::Dna, Alphabet::Protein, Alphabet::Text])) {
        let result = searcher(&[random_dna(30, 1)], alphabet).run(&Request::new(Search::Find).with("pattern", pattern));
        prop_assert!(result.err().is_none_or(|error| error.option() == Some("pattern")));
    }
}

#[test]
fn an_occurrence_may_cross_from_one_window_of_starts_to_the_next() {
    let (site, request) =
        ("GAATCCTTTTAGC", Request::new(Search::Find).with("pattern", "GAATCCN{2,6}AGC"));
    for before in 32_750..32_772 {
        let word = format!("{}{site}A", "A".repeat(before)).chars().collect();
        let report = searcher(&[word], Alphabet::Dna).run(&request).unwrap();
        assert_eq!(
            report.rows().map(|row| row[2].clone()).collect::<Vec<_>>(),
            [(before + 1).to_string()]
        );
    }
}

#[test]
fn a_wrong_pattern_is_marked_and_a_long_one_refused() {
    let searcher = searcher(&[random_dna(30, 1)], Alphabet::Dna);
    for (pattern, words) in [
        ("ACJT", "AC▸JT"),
        ("AN{5,2}T", "AN{5,▸2}T"),
        ("A[CG", "A[CG▸."),
        ("AN{0,99999999999}T", "up to 1,000"),
        ("N{0,3}", "no letters"),
    ] {
        let error = searcher.run(&Request::new(Search::Find).with("pattern", pattern)).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn records_are_counted_by_their_best_occurrence() {
    let records =
        ["AAGGATCCAA", "GGATCAGGATCC", "TTGGTTCCTT", "AAAAAAAA"].map(|it| it.chars().collect());
    let request = Request::new(Search::Find).with("pattern", "GGATCC").with("mismatches", 1);
    let notes = searcher(&records, Alphabet::Dna).run(&request).unwrap().notes();
    assert_eq!(
        notes,
        ["Of 4 records, GGATCC is in 2 with 0 mismatches, 1 with 1 mismatch, and not in 1."]
    );
}

#[test]
fn a_strand_is_written_as_a_bare_sign() {
    let request = Request::new(Search::Find).with("pattern", "GGA");
    let report = searcher(&["GGATCC".chars().collect()], Alphabet::Dna).run(&request).unwrap();
    let mut table = Vec::new();
    report.write(Format::Tsv, &mut table).unwrap();
    assert!(table.ends_with(b"\nGGA\tr0\t1\t3\t+\t0\tGGA\nGGA\tr0\t4\t6\t-\t0\tGGA\n"));
}
