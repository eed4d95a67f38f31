use std::cmp::Reverse;

use proptest::collection::vec;
use proptest::prelude::*;
use refrain::{Alphabet, Request, Search};

use crate::definitions::{equal, reverse_complement};
use crate::words::{mutated, random_dna};
use crate::{Row, Word, assert_cut, assert_rows, name, row, searcher, seeded, words};

fn class(unit: &[char], alphabet: Alphabet) -> String {
    let other = if alphabet == Alphabet::Dna { reverse_complement(unit) } else { unit.into() };
    let rotations = |unit: Word| (0..unit.len()).map(move |at| [&unit[at..], &unit[..at]].concat());
    rotations(unit.into()).chain(rotations(other)).min().unwrap().into_iter().collect()
}

/// Every stretch that has a period, can grow no further with it, and has no shorter one.
fn runs(records: &[Word], alphabet: Alphabet, admits: impl Fn(usize, usize) -> bool) -> Vec<Row> {
    let mut found = Vec::new();
    for (record, letters) in records.iter().enumerate() {
        for (start, end) in (0..letters.len())
            .flat_map(|start| (start..=letters.len()).map(move |end| (start, end)))
        {
            let repeats = |at: usize, period: usize| {
                at + period < letters.len() && equal(letters[at], letters[at + period])
            };
            let length = end - start;
            let Some(period) = (1..=length / 2)
                .find(|&period| (start..end - period).all(|at| repeats(at, period)))
            else {
                continue;
            };
            if (start == 0 || !repeats(start - 1, period))
                && !repeats(end - period, period)
                && admits(period, length)
            {
                let (unit, copies) = (&letters[start..start + period], length / period);
                let (class, unit) = (class(unit, alphabet), String::from_iter(unit));
                let cells = row![
                    name(record),
                    start + 1,
                    end,
                    length,
                    period,
                    copies,
                    "100.0",
                    unit,
                    class
                ];
                found.push((Reverse(length), record, start, cells));
            }
        }
    }
    found.sort();
    found.into_iter().map(|it| it.3).collect()
}

/// The least edit distance to any piece of the endlessly repeated unit.
fn errors(letters: &[char], unit: &[char]) -> usize {
    let endless: Word = unit.iter().copied().cycle().take(2 * letters.len() + unit.len()).collect();
    let mut row = vec![0; endless.len() + 1];
    for &letter in letters {
        let mut next = vec![row[0] + 1];
        for (at, &other) in endless.iter().enumerate() {
            next.push(
                (row[at] + usize::from(!equal(letter, other)))
                    .min(row[at + 1] + 1)
                    .min(next[at] + 1),
            );
        }
        row = next;
    }
    row.into_iter().min().unwrap()
}

fn imperfect(record: Word, identity: usize) -> Vec<Row> {
    let request = Request::new(Search::Tandem)
        .with("min-identity", identity)
        .with("min-copies", 2)
        .with("min-length", 25);
    searcher(&[record], Alphabet::Dna).run(&request).unwrap().rows().collect()
}

fn numbers<const N: usize>(row: &Row, columns: [usize; N]) -> [usize; N] {
    columns.map(|column| row[column].parse().unwrap())
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn runs_are_those_of_the_definition(
        records in words::dna_records(70),
        copies in vec(2..6usize, 1..4),
        (shortest, more, min_length) in (1..4usize, 0..40usize, 1..24usize),
        limit in 1..6usize,
    ) {
        let request = Request::new(Search::Tandem)
            .with("min-copies", copies.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
            .with("min-period", shortest)
            .with("max-period", shortest + more)
            .with("min-length", min_length);
        let expected = runs(&records, Alphabet::Dna, |period, length| {
            let enough = copies[period.min(copies.len()) - 1];
            (shortest..=shortest + more).contains(&period) && length >= min_length && length / period >= enough
        });
        let searcher = searcher(&records, Alphabet::Dna);
        assert_rows(&searcher, &request, &expected);
        assert_cut(&searcher, &request, &expected, limit);
    }

    #[test]
    fn runs_of_text_and_protein_have_one_strand(word in words::word("ACDE", "WY", 50), is_text: bool) {
        let (records, alphabet) = if is_text { (vec![word, words::many_kinds()], Alphabet::Text) } else { (vec![word], Alphabet::Protein) };
        let request = Request::new(Search::Tandem).with("min-copies", 2);
        assert_rows(&searcher(&records, alphabet), &request, &runs(&records, alphabet, |_, _| true));
    }

    #[test]
    fn the_sieve_loses_no_square_of_any_period_at_any_place(period in 10..700usize, before in 0..1100usize, seed: u64) {
        let record = [random_dna(before, seed), random_dna(period, !seed).repeat(2), random_dna(9, 1)].concat();
        let (searcher, request) = (searcher(&[record], Alphabet::Dna), Request::new(Search::Tandem));
        let paper: Vec<Row> = searcher.run(&request.clone().with("method", "paper")).unwrap().rows().collect();
        prop_assert!(!paper.is_empty());
        assert_rows(&searcher, &request, &paper);
    }

    #[test]
    fn every_imperfect_row_has_its_stated_identity(
        parts in vec((words::dna(30), 1..8usize, 4..40usize), 1..4),
        identity in 70..100usize,
        seed: u64,
    ) {
        let record: Word = parts.iter().flat_map(|(unit, copies, spacing)| mutated(&unit.repeat(*copies), *spacing, seed)).chain(['A']).collect();
        for row in imperfect(record.clone(), identity) {
            let ([start, end, length, period, copies], unit) = (numbers(&row, [1, 2, 3, 4, 5]), Word::from_iter(row[7].chars()));
            let truth = 100.0 * (1.0 - errors(&record[start - 1..end], &unit) as f64 / length as f64);
            prop_assert!((row[6].parse::<f64>().unwrap() - truth).abs() < 0.0501, "{row:?} is {truth}");
            prop_assert!(truth > identity as f64 - 1e-9 && copies >= 2 && length >= 25);
            prop_assert_eq!((length, period, copies), (end + 1 - start, unit.len(), length / period));
            prop_assert!(!row[7].contains(['N', 'R']) && row[8] == class(&unit, Alphabet::Dna));
        }
    }
}

#[test]
fn a_worn_array_is_one_row_with_its_unit() {
    for (seed, (period, copies)) in
        (1..).zip([(3, 60), (7, 30), (24, 10), (60, 8), (171, 40), (900, 7)])
    {
        let unit = random_dna(period, 100 + seed);
        let array = mutated(&unit.repeat(copies), 16, seed);
        let rows = imperfect(
            [random_dna(1000, seed), array.clone(), random_dna(1000, !seed)].concat(),
            80,
        );
        let [row] = &rows[..] else { panic!("{rows:?}") };
        let [start, end] = numbers(row, [1, 2]);
        assert!(start.abs_diff(1001) < 25 && end.abs_diff(1000 + array.len()) < 25, "{row:?}");
        assert_eq!(row[8], class(&unit, Alphabet::Dna));
    }
}

#[test]
fn chance_arrays_are_left_out_and_exact_runs_stay() {
    assert_eq!(imperfect(random_dna(200_000, 5), 80), [] as [Row; 0]);
    let rows = imperfect(random_dna(2500, 1).repeat(2), 80);
    assert_eq!(
        rows.iter().map(|row| numbers(row, [1, 2, 4])).collect::<Vec<_>>(),
        [[1, 5000, 2500]]
    );
}

#[test]
fn the_least_copies_suit_the_input() {
    let chosen = |word: Word, alphabet| {
        let report = searcher(&[word], alphabet).run(&Request::new(Search::Tandem)).unwrap();
        report.request().get("min-copies").unwrap().to_owned()
    };
    assert_eq!(chosen(random_dna(40, 1), Alphabet::Dna), "2");
    assert_eq!(chosen(random_dna(41, 1), Alphabet::Dna), "10,5,4,3,3,3,3,3,3,2");
    assert_eq!(chosen(random_dna(500, 1), Alphabet::Protein), "4,3,2");
}

#[test]
fn a_run_across_the_origin_of_a_long_ring_is_whole_however_far_it_goes() {
    for (copies, identity) in [(20, 100), (4000, 100), (20, 80), (4000, 80)] {
        let middle = String::from_iter(crate::words::random_dna(9000, 3));
        let ring = format!("{}NNNNNNNN{middle}NNNNNNNNCAGCAG", "CAG".repeat(copies - 2));
        let request =
            Request::new(Search::Tandem).with("max-period", 6).with("topology", "circular");
        let report = searcher(&[ring.chars().collect()], Alphabet::Dna)
            .run(&request.with("min-identity", identity));
        let expected = [ring.len() - 5, 3 * copies - 6, 3 * copies].map(|it| it.to_string());
        assert_eq!(report.unwrap().rows().next().unwrap()[1..4], expected);
    }
}
