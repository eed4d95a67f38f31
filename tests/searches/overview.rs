//! An overview tells each thing once, and nothing of a random input.

use proptest::prelude::*;
use proptest::sample::select;
use refrain::{Alphabet, Format, Reader, Request, Search, Searcher};

use crate::definitions::reverse_complement;
use crate::words::{mutated, random_dna};
use crate::{Row, Word, searcher, seeded};

const TRACKS: [&str; 5] = ["duplications", "repeats", "tandem", "hairpins", "crispr"];

fn track(name: &str) -> Request {
    Request::new(Search::Overview).with("track", name)
}

fn rows(searcher: &Searcher, request: &Request) -> Vec<Row> {
    searcher.run(request).unwrap().rows().collect()
}

fn counts(searcher: &Searcher) -> [usize; 5] {
    TRACKS.map(|name| rows(searcher, &track(name)).len())
}

/// One thing for each track, each with an N at either end so that chance cannot lengthen it.
fn construct(seed: u64) -> Searcher {
    let random = |length, part| random_dna(length, 100 * seed + part);
    let (long, short, stem, repeat) = (random(900, 1), random(50, 2), random(24, 3), random(30, 4));
    let spaced = (0..5).flat_map(|it| [repeat.clone(), random(34, 10 + it)]).take(9);
    let parts: [Word; 7] = [
        long.clone(),
        short.clone(),
        mutated(&random(40, 5).repeat(30), 30, seed),
        [stem.clone(), "NNNN".chars().collect(), reverse_complement(&stem)].concat(),
        reverse_complement(&mutated(&long, 40, seed)),
        spaced.flatten().collect(),
        short,
    ];
    let apart = parts
        .into_iter()
        .zip(20..)
        .flat_map(|(part, it)| [random(150, it), vec!['N'; 4], part, vec!['N'; 4]]);
    searcher(&[apart.flatten().collect()], Alphabet::Dna)
}

#[test]
fn each_thing_is_in_one_track() {
    for seed in 1..=5 {
        let searcher = construct(seed);
        let is_planted = |row: &&Row| row[3].parse::<usize>().unwrap() > 20;
        let arrays = rows(&searcher, &track("tandem")).iter().filter(is_planted).count();
        let [duplications, repeats, _, hairpins, crispr] = counts(&searcher);
        assert_eq!([duplications, repeats, arrays, hairpins, crispr], [1; 5], "{seed}");
        let unfiltered = track("repeats").with("repeats", "outside:nothing");
        assert!(rows(&searcher, &unfiltered).len() > 20);
    }
}

#[test]
fn random_dna_of_any_composition_gives_next_to_no_pairs() {
    let mut total = 0;
    for (seed, length) in (0..24).zip([300, 3000, 40_000].into_iter().cycle()) {
        let skewed = |(letter, coin): (char, char)| match (letter, coin) {
            ('C', 'A' | 'C') if seed % 2 == 0 => 'A',
            ('G', 'A' | 'C') if seed % 2 == 0 => 'T',
            _ => letter,
        };
        let word =
            random_dna(length, seed).into_iter().zip(random_dna(length, seed + 50)).map(skewed);
        let [duplications, repeats, _, hairpins, crispr] =
            counts(&searcher(&[word.collect()], Alphabet::Dna));
        total += duplications + repeats + hairpins + crispr;
    }
    assert!(total <= 3, "{total}");
}

#[test]
fn a_track_is_the_plain_search_that_its_report_names() {
    let searcher = construct(1);
    for name in TRACKS {
        let report = searcher.run(&track(name)).unwrap();
        assert_ne!(report.request().search(), Search::Overview);
        assert_eq!(rows(&searcher, report.request()), report.rows().collect::<Vec<_>>());
    }
}

#[test]
fn all_tracks_are_one_file_with_distinct_ids() {
    let report = construct(1).run(&Request::new(Search::Overview)).unwrap();
    let mut file = Vec::new();
    report.write(Format::Gff3, &mut file).unwrap();
    let file = String::from_utf8(file).unwrap();
    let ids: std::collections::HashSet<_> =
        file.lines().filter_map(|line| line.split_once("ID=")?.1.split(';').next()).collect();
    assert_eq!([ids.len(), report.rows().count()], [report.row_count(); 2]);
    assert!(TRACKS.iter().all(|name| file.contains(&format!(";track={name}\n"))));
}

#[test]
fn a_wrong_change_is_refused_by_the_name_of_its_track() {
    for change in ["max-period", "max-period:six", "colour:red"] {
        let error =
            construct(1).run(&Request::new(Search::Overview).with("tandem", change)).unwrap_err();
        assert_eq!(error.option(), Some("tandem"), "{error}");
    }
}

#[test]
fn the_chloroplast_keeps_all_its_microsatellites() {
    let file = include_bytes!("../../static/examples/chloroplast.gb");
    let searcher = Searcher::new(Reader::new().file("", file).read().unwrap());
    let exact =
        rows(&searcher, &Request::new(Search::Tandem).with("max-period", 6).with("annotate", true));
    let shown = rows(&searcher, &track("tandem"));
    assert_eq!(exact.len(), 105);
    assert_eq!(
        exact.iter().filter(|row| !shown.contains(row)).collect::<Vec<_>>(),
        Vec::<&Row>::new()
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn no_input_makes_an_overview_fail(
        text in "[ACGT]{1,60}|[AT]{1,90}|(CAG|TTA|N){1,50}",
        alphabet in select(vec![Alphabet::Dna, Alphabet::Protein, Alphabet::Text]),
        topology in "linear|circular",
    ) {
        let searcher = searcher(&[text.chars().collect()], alphabet);
        let report = searcher.run(&Request::new(Search::Overview).with("topology", topology)).unwrap();
        prop_assert_eq!(report.rows().count(), report.row_count());
    }
}
