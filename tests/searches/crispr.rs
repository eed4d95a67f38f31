use proptest::prelude::*;
use refrain::{Alphabet, Request, Search};

use crate::definitions::reverse_complement;
use crate::words::{self, mutated, random_dna};
use crate::{Row, Word, assert_rows, row, searcher, seeded};

/// The copies with a different spacer after each but the last, between two flanks of 200 letters.
/// The spacers' first and last letters vary, so the repeat's ends are beyond doubt.
fn array(copies: &[Word], spacer_length: usize) -> (Word, Vec<Row>) {
    let (mut record, mut spacers) = (random_dna(200, 7), Vec::new());
    for (index, copy) in copies.iter().enumerate() {
        let edge = ['A', 'C', 'G', 'T'][index % 4];
        let length = if index + 1 < copies.len() { spacer_length + index % 3 } else { 200 };
        record.iter_mut().rev().take(2).for_each(|letter| *letter = edge);
        record.extend(copy);
        record.extend([edge; 2].into_iter().chain(random_dna(length - 2, 20 + index as u64)));
        spacers.push(record.len() - length..record.len());
    }
    spacers.pop();
    let rows = spacers
        .into_iter()
        .map(|it| row!["r0", it.start + 1, it.end, String::from_iter(&record[it])]);
    let rows = rows.collect();
    (record, rows)
}

fn arrays(record: Word) -> Vec<Row> {
    searcher(&[record], Alphabet::Dna).run(&Request::new(Search::Crispr)).unwrap().rows().collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_planted_array_comes_with_its_spacers(length in 23..=50usize, copies in 3..12usize, spacer in 24..58usize, seed: u64) {
        let repeat = random_dna(length, seed);
        let (record, spacers) = array(&vec![repeat.clone(); copies], spacer);
        let expected = row!["r0", 201, record.len() - 200, copies, String::from_iter(repeat)];
        let searcher = searcher(&[record], Alphabet::Dna);
        assert_rows(&searcher, &Request::new(Search::Crispr), &[expected]);
        assert_rows(&searcher, &Request::new(Search::Crispr).with("spacers", true), &spacers);
    }

    #[test]
    fn every_spacer_is_within_its_bounds_and_its_record(repeat in words::dna(30), spacers in prop::collection::vec(words::dna(40), 2..9), cut in 1..300usize) {
        let all: Word = spacers.iter().flat_map(|spacer| [&repeat[..], spacer].concat()).collect();
        let records: Vec<Word> = all.chunks(cut + 50).map(Word::from).collect();
        let request = Request::new(Search::Crispr).with("min-length", 10).with("min-gap", 5).with("max-gap", 30).with("min-copies", 2).with("spacers", true);
        for row in searcher(&records, Alphabet::Dna).run(&request).unwrap().rows() {
            let [record, start, end] = [&row[0][1..], &row[1], &row[2]].map(|it| it.parse::<usize>().unwrap());
            prop_assert!((5..=30).contains(&row[3].len()));
            prop_assert_eq!(&row[3], &String::from_iter(&records[record][start - 1..end]));
        }
    }
}

#[test]
fn worn_copies_are_taken_in() {
    let repeat = random_dna(32, 1);
    let mut copies = vec![repeat.clone(); 7];
    copies[3].insert(16, 'A');
    copies[6][22..].iter_mut().for_each(|letter| *letter = reverse_complement(&[*letter])[0]);
    let (record, _) = array(&copies, 35);
    assert_eq!(
        arrays(record.clone()),
        [row!["r0", 201, record.len() - 200, 7, String::from_iter(repeat)]]
    );
}

#[test]
fn a_worn_tandem_array_is_no_crispr_array() {
    for seed in 0..40 {
        let record = mutated(&random_dna(65, seed).repeat(3 + seed as usize), 12, seed);
        assert_eq!(arrays(record), [] as [Row; 0]);
    }
}
