//! `dyads` against counts taken string by string, and a Poisson tail summed term by term.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use refrain::{Alphabet, Format, Reader, Request, Search, Searcher};

use crate::words::random_dna;
use crate::{Word, searcher, seeded};

const PROMOTERS: &str = include_str!("../../static/examples/crp.fa");

type Dyad = (String, usize, String);

fn turned(word: &str) -> String {
    word.chars().rev().map(|it| "TGCA".as_bytes()["ACGT".find(it).unwrap()] as char).collect()
}

fn tail(count: usize, mean: f64) -> f64 {
    let exactly =
        |count: usize| (1..=count).fold((-mean).exp(), |product, it| product * mean / it as f64);
    (count..count + 300).map(exactly).sum()
}

/// Each dyad's count, expected count and E-value.
fn brute_force(
    records: &[Word],
    flank: usize,
    gaps: [usize; 2],
    kinds: f64,
    both: bool,
) -> BTreeMap<Dyad, (usize, f64, f64)> {
    let word = |record: &Word, start: usize| {
        record
            .get(start..start + flank)
            .filter(|it| !it.contains(&'X') && !it.contains(&'N'))
            .map(String::from_iter)
    };
    let mut words: Vec<String> = records
        .iter()
        .flat_map(|record| (0..record.len()).filter_map(|start| word(record, start)))
        .collect();
    words.extend(words.clone().iter().filter(|_| both).map(|it| turned(it)));
    let share = |wanted: &String| {
        words.iter().filter(|it| *it == wanted).count() as f64 / words.len() as f64
    };
    let spellings = kinds.powi(flank as i32);
    let possible = (gaps[1] - gaps[0] + 1) as f64
        * if both { (spellings * spellings + spellings) / 2.0 } else { spellings * spellings };
    let mut found = BTreeMap::new();
    for gap in gaps[0]..=gaps[1] {
        let (mut places, mut taken) = (0.0, BTreeMap::<Dyad, Vec<(usize, usize)>>::new());
        for (index, record) in records.iter().enumerate() {
            for start in 0..record.len() {
                let Some((left, right)) =
                    word(record, start).zip(word(record, start + flank + gap))
                else {
                    continue;
                };
                places += 1.0;
                let other = both.then(|| (turned(&right), gap, turned(&left)));
                let own = taken
                    .entry(other.into_iter().chain([(left, gap, right)]).min().unwrap())
                    .or_default();
                if own.last().is_none_or(|last| last.0 < index || last.1 + 2 * flank + gap <= start)
                {
                    own.push((index, start));
                }
            }
        }
        for (dyad, own) in taken.into_iter().filter(|it| it.1.len() >= 2) {
            let readings = if both && turned(&dyad.0) != dyad.2 { 2.0 } else { 1.0 };
            let expected = places * share(&dyad.0) * share(&dyad.2) * readings;
            found.insert(dyad, (own.len(), expected, possible * tail(own.len(), expected)));
        }
    }
    found
}

fn check(records: &[Word], alphabet: Alphabet, flank: usize, gaps: [usize; 2], both: bool) {
    let request = Request::new(Search::Dyads)
        .with("flank", flank)
        .with("min-gap", gaps[0])
        .with("max-gap", gaps[1])
        .with("max-evalue", "1e12")
        .with("strand", if both { "both" } else { "forward" });
    let report = searcher(records, alphabet).run(&request).unwrap();
    let expected =
        brute_force(records, flank, gaps, if alphabet == Alphabet::Dna { 4.0 } else { 20.0 }, both);
    assert_eq!(report.row_count(), expected.len());
    let is_close =
        |written: &str, number: f64| (written.parse::<f64>().unwrap() / number - 1.0).abs() < 0.006;
    let mut worst = 0.0;
    for row in report.rows() {
        let (count, mean, evalue) =
            expected[&(row[1].clone(), row[2].parse().unwrap(), row[3].clone())];
        assert!(
            row[4] == count.to_string() && is_close(&row[5], mean) && is_close(&row[6], evalue),
            "{row:?} {mean} {evalue}"
        );
        assert!(evalue * 1.000_001 >= std::mem::replace(&mut worst, evalue));
    }
    let mut bed = Vec::new();
    report.write(Format::Bed, &mut bed).unwrap();
    assert_eq!(
        String::from_utf8(bed).unwrap().lines().count(),
        expected.values().map(|it| it.0).sum::<usize>()
    );
}

fn records(letters: &'static str) -> impl Strategy<Value = Vec<Word>> {
    vec(vec(select(letters.chars().collect::<Word>()), 1..60), 1..4)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn in_dna(records in records("AAAACCGGTTTN"), flank in 1..4usize, gap in 0..5usize, more in 0..3usize, both: bool) {
        check(&records, Alphabet::Dna, flank, [gap, gap + more], both);
    }

    #[test]
    fn in_protein(records in records("CCCPPPLLX"), flank in 1..3usize, gap in 0..5usize) {
        check(&records, Alphabet::Protein, flank, [gap, gap + 1], false);
    }
}

#[test]
fn the_best_dyads_of_the_promoters_lie_in_the_crp_site() {
    let searcher = Searcher::new(Reader::new().file("", PROMOTERS.as_bytes()).read().unwrap());
    let rows: Vec<_> = searcher
        .run(&Request::new(Search::Dyads))
        .unwrap()
        .rows()
        .map(|row| row.join(" "))
        .collect();
    assert!(
        rows[0].starts_with("1 GTG 7 TCA 9 1.26 0.31") && rows[1].starts_with("2 TGA 8 ACA"),
        "{rows:?}"
    );
}

#[test]
fn shuffled_promoters_give_no_firm_dyad_in_nineteen_of_twenty_tries() {
    let shuffled = |record: &str, seed: u64| {
        let letters: Word = record.lines().skip(1).flat_map(str::chars).collect();
        let lots = random_dna(12 * letters.len(), seed);
        let mut drawn: Vec<_> = lots.chunks(12).zip(letters).collect();
        drawn.sort();
        drawn.into_iter().map(|it| it.1).collect::<Word>()
    };
    let has_firm_dyad = |&round: &u64| {
        let records: Vec<_> = PROMOTERS
            .split('>')
            .skip(1)
            .zip(100 * round..)
            .map(|(record, seed)| shuffled(record, seed))
            .collect();
        searcher(&records, Alphabet::Dna)
            .run(&Request::new(Search::Dyads).with("max-evalue", 0.01))
            .unwrap()
            .row_count()
            > 0
    };
    assert!((1..=20).filter(has_firm_dyad).count() <= 1);
}
