use std::cmp::Reverse;

use proptest::option;
use proptest::prelude::*;
use refrain::{Alphabet, Request, Search};

use crate::definitions::{ORIENTATIONS, complement, equal};
use crate::{Row, Word, by_every_method, name, row, searcher, seeded, words};

/// A record and a position in it.
type Place = (usize, usize);

/// Every diagonal, as the letters that face each other, in the order of the first copy.
fn diagonals(records: &[Word], is_reversed: bool) -> Vec<Vec<(Place, Place)>> {
    let mut all = Vec::new();
    for (a, b) in (0..records.len()).flat_map(|a| (a..records.len()).map(move |b| (a, b))) {
        let (n, m) = (records[a].len() as isize, records[b].len() as isize);
        for shift in -n..n + m {
            let facing = (0..n).map(|i| (i, if is_reversed { shift - i } else { shift + i }));
            let inside = facing.filter(|&(i, j)| (0..m).contains(&j) && (a < b || i < j));
            all.push(inside.map(|(i, j)| ((a, i as usize), (b, j as usize))).collect());
        }
    }
    all
}

/// Each cluster's best stretch: where its copies start, its length and its mismatches.
fn near_pairs(
    records: &[Word],
    orientation: usize,
    window: usize,
    most: usize,
) -> Vec<(Place, Place, usize, usize)> {
    let mut rows = Vec::new();
    for diagonal in diagonals(records, [1, 2].contains(&orientation)) {
        let differs = |&((a, i), (b, j)): &(Place, Place)| {
            let letter = records[a][i];
            !equal(if orientation % 2 == 1 { complement(letter) } else { letter }, records[b][j])
        };
        let count =
            |start: usize, end: usize| diagonal[start..end].iter().filter(|it| differs(it)).count();
        let windows: Vec<usize> = (window..=diagonal.len())
            .map(|end| end - window)
            .filter(|&it| count(it, it + window) <= most)
            .collect();
        for cluster in windows.chunk_by(|a, b| b - a < window) {
            let (from, to) = (cluster[0], cluster[cluster.len() - 1] + window);
            let stretches =
                (from..to).flat_map(|start| (start + window..=to).map(move |end| (start, end)));
            let (start, end) = stretches
                .min_by_key(|&(start, end)| {
                    (3 * count(start, end) as isize - (end - start) as isize, end - start, start)
                })
                .unwrap();
            let second = diagonal[start].1.min(diagonal[end - 1].1);
            rows.push((diagonal[start].0, second, end - start, count(start, end)));
        }
    }
    rows.sort_by_key(|&(first, second, length, _)| (Reverse(length), first, second));
    rows
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn pairs_with_mismatches_are_those_of_the_definition(
        records in words::dna_records(90),
        (most, more, orientation) in (0..4usize, 2..12usize, 0..4usize),
        (min_gap, max_gap, max_length) in (option::weighted(0.2, -9..9i64), option::of((-5..30i64, 0..2i64)), option::weighted(0.2, 20..40usize)),
    ) {
        let window = 3 * most + more;
        let written = |it: Option<String>| it.unwrap_or_default();
        let request = Request::new(Search::Pairs)
            .with("mismatches", most)
            .with("min-length", window)
            .with("orientation", ORIENTATIONS[orientation])
            .with("max-length", written(max_length.map(|it| it.to_string())))
            .with("min-gap", written(min_gap.map(|it| it.to_string())))
            .with("max-gap", written(max_gap.map(|(constant, slope)| format!("{constant}+{slope}*len"))));
        prop_assume!(request.validate().is_ok());
        let expected: Vec<Row> = near_pairs(&records, orientation, window, most).into_iter().filter(|&((a, i), (b, j), length, _)| {
            let gap = (a == b).then(|| j as i64 - (i + length) as i64);
            max_length.is_none_or(|max| length <= max)
                && min_gap.is_none_or(|min| gap.is_some_and(|gap| gap >= min))
                && max_gap.is_none_or(|(constant, slope)| gap.is_some_and(|gap| gap <= constant + slope * length as i64))
        }).map(|((a, i), (b, j), length, count)| row![name(a), i + 1, name(b), j + 1, length, count]).collect();
        for report in by_every_method(&searcher(&records, Alphabet::Dna), &request) {
            let rows: Vec<Row> = report.rows().map(|row| [0, 1, 3, 4, 6, 9].map(|it| row[it].clone()).into()).collect();
            prop_assert_eq!(&rows, &expected, "{:?}", report.request());
        }
    }

    #[test]
    fn text_of_many_kinds_has_them_too(word in words::word("ab", "c", 60), is_mirror: bool) {
        let (records, orientation) = ([word, words::many_kinds()], if is_mirror { 2 } else { 0 });
        let request = Request::new(Search::Pairs).with("mismatches", 2).with("min-length", 9).with("orientation", ORIENTATIONS[orientation]);
        let expected: Vec<Row> = near_pairs(&records, orientation, 9, 2).into_iter().map(|((_, i), (_, j), length, _)| row![i + 1, j + 1, length]).collect();
        for report in by_every_method(&searcher(&records, Alphabet::Text), &request) {
            prop_assert_eq!(&report.rows().map(|row| row![row[1], row[4], row[6]]).collect::<Vec<_>>(), &expected);
        }
    }
}

#[test]
fn a_long_repeat_with_scattered_changes_is_one_row_with_its_evalue() {
    let copy = words::random_dna(200, 1);
    let mut other = copy.clone();
    other.iter_mut().skip(20).step_by(25).for_each(|letter| *letter = complement(*letter));
    let records = [[&copy[..], &['N'], &other].concat()];
    let request = Request::new(Search::Pairs).with("mismatches", 2).with("min-length", 30);
    let rows: Vec<Row> = searcher(&records, Alphabet::Dna).run(&request).unwrap().rows().collect();
    let [row] = &rows[..] else { panic!("{rows:?}") };
    assert_eq!(row[6..11], row![200, 1, "direct", 8, "96.0"]);

    let share = |letter| records[0].iter().filter(|&&it| it == letter).count() as f64 / 400.0;
    let p: f64 = "ACGT".chars().map(|letter| share(letter).powi(2)).sum();
    let ways: f64 = (0..8).map(|it| f64::from(200 - it) / f64::from(it + 1)).product();
    let evalue = 401.0 * 401.0 / 2.0 * ways * p.powi(192) * (1.0 - p).powi(10);
    assert_eq!(row[11], format!("{evalue:.2e}"));
}

#[test]
fn a_run_of_one_letter_is_not_quadratic_work() {
    let record = [words::random_dna(50, 1), vec!['A'; 60_000]].concat();
    let request = Request::new(Search::Pairs)
        .with("mismatches", 3)
        .with("min-length", 30)
        .with("limit", 5)
        .with("orientation", "direct,mirror");
    for report in by_every_method(&searcher(&[record], Alphabet::Dna), &request) {
        assert!(
            report.is_cut() && report.rows().all(|row| row[6].parse::<usize>().unwrap() > 59_990)
        );
    }
}

#[test]
fn a_setting_too_loose_is_refused_with_one_that_would_do() {
    let searcher = searcher(&[words::random_dna(2_000_000, 1)], Alphabet::Dna);
    let request = Request::new(Search::Pairs).with("mismatches", 3);
    let refusal = searcher.run(&request.clone().with("min-length", 10)).unwrap_err().to_string();
    let enough = refusal.strip_suffix(" would do.").unwrap().rsplit(' ').next().unwrap();
    assert!((15..=30).contains(&enough.parse().unwrap()), "{refusal}");
    assert!(request.clone().with("min-length", 9).validate().is_err());
    assert!(request.with("vocabulary", true).validate().is_err());
}
