use proptest::prelude::*;
use refrain::{Alphabet, Format, Report, Request, Search};

use crate::definitions::{equal, reverse_complement};
use crate::words::{self, mutated, random_dna};
use crate::{Row, Word, searcher, seeded};

/// From a start to an end, round the origin if need be.
fn letters(record: &[char], start: usize, end: usize) -> Word {
    let length = (end + record.len() - start) % record.len() + 1;
    record.iter().copied().cycle().skip(start - 1).take(length).collect()
}

/// Replays a CIGAR on the letters, and returns its matches and columns.
#[track_caller]
fn replay(cigar: &str, first: &[char], second: &[char]) -> (usize, usize) {
    let (mut first, mut second, mut matches, mut columns) = (first.iter(), second.iter(), 0, 0);
    for run in cigar.split_inclusive(['=', 'X', 'I', 'D']) {
        let (count, op) = run.split_at(run.len() - 1);
        for _ in 0..count.parse().unwrap() {
            let a = (op != "I").then(|| *first.next().unwrap());
            let b = (op != "D").then(|| *second.next().unwrap());
            assert_eq!(a.zip(b).is_some_and(|(a, b)| equal(a, b)), op == "=", "{cigar}");
            (matches, columns) = (matches + usize::from(op == "="), columns + 1);
        }
    }
    assert_eq!((first.len(), second.len()), (0, 0));
    (matches, columns)
}

/// Holds every row and every line of PAF to the letters.
#[track_caller]
fn checked(records: &[Word], request: &Request) -> Vec<Row> {
    let report: Report = searcher(records, Alphabet::Dna).run(request).unwrap();
    let number = |cell: &str| cell.trim_start_matches('r').parse::<usize>().unwrap();
    let on_strand =
        |word: Word, is_inverted| if is_inverted { reverse_complement(&word) } else { word };
    let setting = |name| number(report.request().get(name).unwrap());
    for row in report.rows() {
        let [first, second] = [0, 3].map(|it| {
            letters(&records[number(&row[it])], number(&row[it + 1]), number(&row[it + 2]))
        });
        let (matches, columns) = replay(&row[9], &first, &on_strand(second, row[8] == "inverted"));
        assert!(columns == number(&row[6]) && columns >= setting("min-length"));
        assert!(100 * matches >= setting("min-identity") * columns);
        assert!(
            (row[7].parse::<f64>().unwrap() - 100.0 * matches as f64 / columns as f64).abs()
                < 0.0501
        );
        assert!((&row[0], number(&row[1])) < (&row[3], number(&row[4])), "{row:?}");
    }
    let mut paf = Vec::new();
    report.write(Format::Paf, &mut paf).unwrap();
    for line in String::from_utf8(paf).unwrap().lines() {
        let cells: Vec<&str> = line.split('\t').collect();
        let [query, target] = [0, 5].map(|it| {
            records[number(cells[it])][number(cells[it + 2])..number(cells[it + 3])].to_vec()
        });
        let found = replay(&cells[13][5..], &target, &on_strand(query, cells[4] == "-"));
        assert_eq!(found, (number(cells[9]), number(cells[10])));
    }
    report.rows().collect()
}

fn starts_and_ends(row: &Row) -> [usize; 4] {
    [1, 2, 4, 5].map(|column| row[column].parse().unwrap())
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_cigar_is_true(
        parts in prop::collection::vec((words::dna(150), 5..40usize), 1..4),
        (identity, seed, is_circular) in (70..100usize, any::<u64>(), any::<bool>()),
    ) {
        let records: Vec<Word> = parts.iter().map(|(word, spacing)| [&word[..], &mutated(&parts[0].0, *spacing, seed)].concat()).collect();
        let request = Request::new(Search::Duplications).with("min-length", 20).with("min-identity", identity).with("topology", if is_circular { "circular" } else { "linear" });
        checked(&records, &request);
    }

    #[test]
    fn a_planted_copy_is_one_row(length in 300..3000usize, seed: u64, is_inverted: bool, turn in 0..8000usize) {
        let copy = random_dna(length, seed);
        let other = mutated(&if is_inverted { reverse_complement(&copy) } else { copy.clone() }, 20, !seed);
        let mut record = [random_dna(500, 1), copy, random_dna(700, 2), other.clone(), random_dna(500, 3)].concat();
        let request = Request::new(Search::Duplications);
        let rows = checked(&[record.clone()], &request);
        prop_assert_eq!(rows.len(), 1);
        let planted = [501, 500 + length, 1201 + length, 1200 + length + other.len()];
        prop_assert!(starts_and_ends(&rows[0]).iter().zip(planted).all(|(found, planted)| found.abs_diff(planted) < 60));

        let turn = turn % record.len();
        record.rotate_left(turn);
        let turned = checked(&[record], &request.with("topology", "circular"));
        prop_assert!(turned.len() == 1 && turned[0][6].parse::<usize>().unwrap().abs_diff(rows[0][6].parse().unwrap()) < 60);
    }
}

#[test]
fn a_tandem_array_is_one_row_at_its_period() {
    for (period, copies, spacing) in [(5, 400, 250), (171, 60, 25), (900, 4, 40)] {
        let array = mutated(&random_dna(period, 4).repeat(copies), spacing, 1);
        let rows = checked(
            &[[random_dna(300, 2), array.clone(), random_dna(300, 3)].concat()],
            &Request::new(Search::Duplications),
        );
        assert_eq!(rows.len(), 1, "{period}: {rows:?}");
        let [start, _, _, end] = starts_and_ends(&rows[0]);
        assert!(
            start.abs_diff(301) < 60 && end.abs_diff(300 + array.len()) < 60,
            "{:?}",
            &rows[0][..9]
        );
    }
}

#[test]
fn a_long_insertion_does_not_split_a_row_and_gap_bounds_apply_to_it() {
    let copy = random_dna(2000, 1);
    let records =
        [[&copy[..], &['N'; 100], &copy[..1000], &random_dna(60, 2), &copy[1000..]].concat()];
    let request = Request::new(Search::Duplications);
    assert_eq!(
        checked(&records, &request.clone().with("max-gap", 100))
            .iter()
            .map(starts_and_ends)
            .collect::<Vec<_>>(),
        [[1, 2000, 2101, 4160]]
    );
    assert!(checked(&records, &request.with("min-gap", 101)).is_empty());
}
