//! On a ring, letter 1 follows the last, so turning the input only shifts the positions.

use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use refrain::{Alphabet, Format, Request, Search};

use crate::definitions::{ORIENTATIONS, complement, equal, reverse_complement};
use crate::words::{self, random_dna};
use crate::{Row, Word, by_every_method, row, searcher, seeded};

fn circular(search: Search) -> Request {
    Request::new(search).with("topology", "circular")
}

/// The starts from 0, the length and the gap of each maximal pair of a ring with an N in it.
fn pairs(ring: &[char], orientation: usize) -> Vec<(usize, usize, usize, i64)> {
    let (n, is_reversed) = (ring.len() as i64, [1, 2].contains(&orientation));
    let answers = |i: i64, j: i64| {
        let [a, b] = [i, j].map(|it| ring[it.rem_euclid(n) as usize]);
        equal(if orientation % 2 == 1 { complement(a) } else { a }, b)
    };
    let mut found = Vec::new();
    for (i, j, length) in
        (0..n).flat_map(|i| (i + 1..n).flat_map(move |j| (1..n).map(move |length| (i, j, length))))
    {
        let gaps = [j - i - length, n + i - j - length];
        let at = |k: i64| answers(i + k, if is_reversed { j + length - 1 - k } else { j + k });
        let can_grow = |k, gap| at(k) && (!is_reversed || gap >= 2);
        let is_apart = !is_reversed || gaps[0].min(gaps[1]) >= 0;
        if is_apart && (0..length).all(at) && !can_grow(length, gaps[0]) && !can_grow(-1, gaps[1]) {
            found.push((i as usize, j as usize, length as usize, gaps[0].min(gaps[1])));
        }
    }
    found
}

/// An N keeps a ring from being wholly periodic, where a start has no meaning.
fn ring(longest: usize) -> impl Strategy<Value = Word> {
    (words::dna(longest), any::<prop::sample::Index>()).prop_map(|(mut word, at)| {
        word.insert(at.index(word.len()), 'N');
        word
    })
}

/// The rows with their positions turned back, less the columns that depend on which copy is first.
fn turned_back(records: &[Word], request: &Request, turn: usize) -> Vec<Vec<Row>> {
    let mut records = records.to_vec();
    let (size, turn) = (records[0].len(), turn % records[0].len());
    records[0].rotate_left(turn);
    let reports = by_every_method(&searcher(&records, Alphabet::Dna), request);
    let normal = |report: &refrain::Report| {
        let mut rows: Vec<Row> = report
            .rows()
            .map(|mut row| {
                let places = report.columns().iter().filter(|it| it.starts_with("record")).count();
                for place in row.chunks_mut(3).take(places).filter(|place| place[0] == "r0") {
                    place[1..].iter_mut().for_each(|it| {
                        *it = ((it.parse::<usize>().unwrap() - 1 + turn) % size).to_string()
                    });
                }
                row[..3 * places].as_chunks_mut::<3>().0.sort();
                row
            })
            .collect();
        rows.sort();
        rows
    };
    reports.iter().map(normal).collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn pairs_are_those_of_the_definition(
        ring in ring(40),
        (orientation, min_length) in (0..4usize, 1..5usize),
        (min_gap, max_gap) in (option::weighted(0.3, -6..4i64), option::of(4..12i64)),
    ) {
        let written = |bound: Option<i64>| bound.map(|it| it.to_string()).unwrap_or_default();
        let request = circular(Search::Pairs).with("orientation", ORIENTATIONS[orientation]).with("min-length", min_length).with("min-gap", written(min_gap)).with("max-gap", written(max_gap));
        let mut wanted = pairs(&ring, orientation);
        wanted.retain(|it| it.2 >= min_length && (min_gap.unwrap_or(-99)..=max_gap.unwrap_or(99)).contains(&it.3));
        wanted.sort_by_key(|it| (std::cmp::Reverse(it.2), it.0, it.1));
        let end = |start: usize, length: usize| (start + length - 1) % ring.len() + 1;
        let expected: Vec<Row> = wanted.iter().map(|&(i, j, length, gap)| row!["r0", i + 1, end(i, length), "r0", j + 1, end(j, length), length, gap, ORIENTATIONS[orientation]]).collect();
        let searcher = searcher(std::slice::from_ref(&ring), Alphabet::Dna);
        crate::assert_rows(&searcher, &request, &expected);

        let mut vocabulary: Vec<(usize, String)> = wanted.iter().map(|it| (it.2, ring.iter().cycle().skip(it.0).take(it.2).collect())).collect();
        vocabulary.sort_by(|a, b| b.0.cmp(&a.0).then(a.1.cmp(&b.1)));
        vocabulary.dedup();
        let expected: Vec<Row> = vocabulary.iter().map(|it| row![it.0, it.1]).collect();
        crate::assert_rows(&searcher, &request.with("vocabulary", true), &expected);
    }

    #[test]
    fn turning_the_input_only_shifts_positions(
        (ring, other, turn) in (ring(70), ring(30), 1..70usize),
        request in select(vec![
            circular(Search::Pairs).with("min-length", 4).with("orientation", ORIENTATIONS.join(",")),
            circular(Search::Pairs).with("min-length", 3).with("right-maximal", true).with("max-gap", "len"),
            circular(Search::FixedGap).with("min-length", 1),
            circular(Search::FixedGap).with("min-length", 2).with("gap", 3),
            circular(Search::Tandem).with("min-copies", 2),
            circular(Search::Probes).with("all", true),
            circular(Search::Probes).with("metric", "edit").with("target-records", 2),
        ]),
    ) {
        prop_assume!(ring != other);
        let records = [ring, other];
        let expected = turned_back(&records, &request, 0).remove(0);
        prop_assert_eq!(turned_back(&records, &request, turn), vec![expected; 3]);
    }

    /// Of equal stretches the first is taken, and which that is depends on the origin.
    #[test]
    fn pairs_with_mismatches_keep_their_lengths_and_counts(
        (ring, other, turn) in (words::dna(70), words::dna(30), 1..70usize),
        orientation in select(ORIENTATIONS.to_vec()),
    ) {
        let request = circular(Search::Pairs).with("min-length", 9).with("mismatches", 2).with("orientation", orientation);
        let records = [ring, other];
        let sizes = |turn| -> Vec<Vec<Row>> {
            let of = |rows: Vec<Row>| {
                let mut sizes: Vec<Row> = rows.iter().map(|row| row![row[0], row[3], row[6], row[9]]).collect();
                sizes.sort();
                sizes
            };
            turned_back(&records, &request, turn).into_iter().map(of).collect()
        };
        prop_assert_eq!(sizes(turn), vec![sizes(0).remove(0); 3]);
    }
}

fn rows(records: &[Word], request: &Request) -> Vec<String> {
    searcher(records, Alphabet::Dna).run(request).unwrap().rows().map(|row| row.join(" ")).collect()
}

#[test]
fn a_wholly_periodic_ring_is_one_run_and_two_equal_rings_are_one_pair() {
    let periodic = [Word::from_iter("CAG".repeat(20).chars())];
    for identity in [100, 80] {
        assert_eq!(
            rows(&periodic, &circular(Search::Tandem).with("min-identity", identity)),
            ["r0 1 60 60 3 20 100.0 CAG AGC"]
        );
    }
    let ring = random_dna(300, 1);
    let twins = [ring.clone(), [&ring[100..], &ring[..100]].concat()];
    for mismatches in ["", "2"] {
        let found = rows(
            &twins,
            &circular(Search::Pairs).with("min-length", 30).with("mismatches", mismatches),
        );
        assert!(
            found.len() == 1 && found[0].starts_with("r0 1 300 r1 201 200 300  direct"),
            "{found:?}"
        );
    }
}

#[test]
fn arrays_are_found_across_the_origin() {
    let repeat = random_dna(30, 1);
    let crispr: Word =
        (0..5).flat_map(|it| [repeat.clone(), random_dna(35, 10 + it)].concat()).collect();
    let worn = words::mutated(&random_dna(24, 2).repeat(12), 16, 3);
    for (array, request) in [
        (crispr, circular(Search::Crispr)),
        (worn, circular(Search::Tandem).with("min-identity", 80).with("min-length", 30)),
    ] {
        let ring = [[array, random_dna(1000, 4)].concat()];
        let expected = turned_back(&ring, &request, 1100).remove(0);
        assert_eq!(expected.len(), 1);
        assert_eq!(turned_back(&ring, &request, 140)[0], expected);
    }
}

#[test]
fn every_export_takes_a_stretch_across_the_origin() {
    let copy: Word = "GATTACAGGCTC".chars().collect();
    let ring =
        [[&copy[4..], &['N'; 10], &reverse_complement(&copy), &['N'; 6], &copy[..4]].concat()];
    let request = circular(Search::Pairs).with("orientation", "inverted").with("min-length", 10);
    let report = searcher(&ring, Alphabet::Dna).run(&request).unwrap();
    let written = |format| {
        let mut bytes = Vec::new();
        report.write(format, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap().replace('\t', " ")
    };
    assert!(written(Format::Tsv).ends_with("r0 19 30 r0 37 8 12 6 inverted\n"));
    assert_eq!(
        written(Format::Bed),
        "r0 18 30 pair1.1 0 +\nr0 36 40 pair1.2 0 -\nr0 0 8 pair1.2 0 -\n"
    );
    assert_eq!(
        written(Format::Bedpe),
        "r0 18 26 r0 0 8 pair1 12 + -\nr0 26 30 r0 36 40 pair1 12 + -\n"
    );
    assert!(written(Format::Fasta).ends_with(">pair1.2 r0:37-8(-)\nGAGCCTGTAATC\n"));
    let gff3 = written(Format::Gff3);
    assert!(
        gff3.contains("region 1 40 . + . ID=ring1;Is_circular=true")
            && gff3.contains("inverted_repeat 37 48 . -")
    );
}

#[test]
fn a_circular_record_that_is_cut_open_is_named() {
    let input =
        refrain::Reader::new().file("", include_bytes!("../fixtures/plasmid.gb")).read().unwrap();
    let searcher = refrain::Searcher::new(input);
    let notes = |search, topology| {
        searcher.run(&Request::new(search).with("topology", topology)).unwrap().notes().join(" ")
    };
    assert!(notes(Search::Pairs, "").contains("1 circular record searched as linear: XY000001.2"));
    assert!(!notes(Search::Pairs, "declared").contains("linear"));
    assert!(notes(Search::DontCare, "declared").contains("ignores the topology"));
}
