//! The options of `probes` that a designer uses.

use std::collections::HashSet;

use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::Config;
use refrain::{Alphabet, Reader, Report, Request, Search, Searcher};

use crate::definitions::{reverse_complement, strands};
use crate::probes::{changes, mutated};
use crate::{Row, Word, by_every_method, row, seeded, words};

/// The records of one file.
type File = Vec<Word>;

#[derive(Clone, Debug)]
struct Options {
    errors: usize,
    is_edit: bool,
    both: bool,
    all: bool,
    is_cautious: bool,
    is_by_file: bool,
    is_circular: bool,
    min_targets: Option<Index>,
    reference: Option<Index>,
    lengths: (usize, Option<usize>),
    gc: (usize, usize),
    max_run: usize,
}

prop_compose! {
    fn options()(
        errors in 0..3usize,
        is_edit in prop::bool::weighted(0.25),
        [both, is_cautious, is_by_file] in any::<[bool; 3]>(),
        all in prop::bool::weighted(0.8),
        is_circular in prop::bool::weighted(0.15),
        min_targets in option::weighted(0.7, any::<Index>()),
        reference in option::of(any::<Index>()),
        min_length in select(vec![1, 4, 7, 10, 34]),
        longer in option::of(0..6usize),
        gc in select(vec![(0, 100), (0, 100), (40, 60), (50, 50), (70, 100), (0, 20), (100, 100)]),
        max_run in select(vec![99, 99, 2, 3]),
    ) -> Options {
        let lengths = (min_length, longer.map(|it| min_length + it));
        Options { errors, is_edit, both, all, is_cautious, is_by_file, is_circular, min_targets, reference, lengths, gc, max_run }
    }
}

/// Copies of one word, changed, turned round or cut in two, and a background with ambiguous letters.
fn inputs() -> impl Strategy<Value = (Vec<File>, File)> {
    let word = prop_oneof![3 => vec(select(vec!['A', 'C', 'G', 'T']), 20..50), 1 => words::dna(40)];
    let targets = vec((changes(3), any::<bool>(), option::weighted(0.3, any::<Index>())), 1..5);
    let codes =
        vec((any::<Index>(), select(vec!["R", "Y", "B", "N", "NNNN", "NNNNN", "SWKMD"])), 0..4);
    (word, targets, vec((changes(9), codes), 1..3)).prop_map(|(word, targets, background)| {
        let target = |(changes, is_turned, cut): &(Vec<_>, bool, Option<Index>)| {
            let copy = mutated(&word, changes);
            let copy = if *is_turned { reverse_complement(&copy) } else { copy };
            let (head, tail) = copy.split_at(cut.map_or(0, |it| it.index(copy.len())));
            [head.to_vec(), tail.to_vec()].into_iter().filter(|it| !it.is_empty()).collect()
        };
        let relative = |(changes, codes): &(Vec<_>, Vec<(Index, &str)>)| {
            let mut copy = mutated(&word, changes);
            for (at, letters) in codes {
                let (start, length) = (at.index(copy.len()), copy.len());
                letters.chars().zip(start..).for_each(|(letter, at)| copy[at % length] = letter);
            }
            copy
        };
        (targets.iter().map(target).collect(), background.iter().map(relative).collect())
    })
}

fn searcher(targets: &[File], background: &File) -> Searcher {
    let fasta = |file: &File, name: &str| -> String {
        file.iter()
            .enumerate()
            .map(|(index, word)| format!(">{name}.{index}\n{}\n", String::from_iter(word)))
            .collect()
    };
    let files: Vec<String> =
        targets.iter().enumerate().map(|(index, file)| fasta(file, &format!("t{index}"))).collect();
    let background = fasta(background, "b");
    let reader = Reader::new().alphabet(Some(Alphabet::Dna));
    let reader = files.iter().fold(reader, |reader, file| reader.file("", file.as_bytes()));
    Searcher::new(reader.background("", background.as_bytes()).read().unwrap())
}

fn stands_for(code: char) -> &'static str {
    let meanings = "AA CC GG TT RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT";
    meanings.split(' ').find_map(|it| it.strip_prefix(code)).unwrap_or("")
}

impl Options {
    /// Each target as its named records.
    fn targets(&self, files: &[File]) -> Vec<Vec<(String, Word)>> {
        let named = files.iter().enumerate().map(|(number, file)| {
            file.iter()
                .enumerate()
                .map(|(index, word)| (format!("t{number}.{index}"), word.clone()))
                .collect::<Vec<_>>()
        });
        if self.is_by_file { named.collect() } else { named.flatten().map(|it| vec![it]).collect() }
    }

    fn request(&self, count: usize) -> Request {
        let number =
            |it: Option<Index>| it.map_or(String::new(), |it| (it.index(count) + 1).to_string());
        Request::new(Search::Probes)
            .with("errors", self.errors)
            .with("metric", if self.is_edit { "edit" } else { "hamming" })
            .with("strand", if self.both { "both" } else { "forward" })
            .with("all", self.all)
            .with("ambiguous", if self.is_cautious { "cautious" } else { "mismatch" })
            .with("target-by", if self.is_by_file { "file" } else { "record" })
            .with("topology", if self.is_circular { "circular" } else { "" })
            .with("min-targets", number(self.min_targets))
            .with("reference", number(self.reference))
            .with("min-length", self.lengths.0)
            .with("max-length", self.lengths.1.map_or(String::new(), |it| it.to_string()))
            .with("min-gc", self.gc.0)
            .with("max-gc", self.gc.1)
            .with("max-run", self.max_run)
    }

    /// A ring goes on until one letter before it would end again.
    fn laid_out(&self, word: &[char]) -> Word {
        [word, &word[..if self.is_circular { word.len() - 1 } else { 0 }]].concat()
    }

    /// With a dash for each letter that matches nothing.
    fn as_read(&self, word: &[char]) -> Word {
        let extended = if self.is_circular {
            word.repeat(11)
        } else {
            [&vec!['.'; 5 * word.len()][..], word].concat()
        };
        let is_in_gap =
            |at: usize| (at.saturating_sub(4)..=at).any(|it| extended[it..].starts_with(&['N'; 5]));
        let read = |(at, &letter): (usize, &char)| match letter {
            'A' | 'C' | 'G' | 'T' => letter,
            _ if self.is_cautious && !is_in_gap(5 * word.len() + at) => letter,
            _ => '-',
        };
        word.iter().enumerate().map(read).collect()
    }

    fn is_close(&self, probe: &[char], strand: &[char]) -> bool {
        let differ = |a: char, b: char| usize::from(!stands_for(b).contains(a));
        if !self.is_edit {
            let distance = |window: &[char]| {
                probe.iter().zip(window).map(|(&a, &b)| differ(a, b)).sum::<usize>()
            };
            return strand.windows(probe.len()).any(|it| distance(it) <= self.errors);
        }
        let mut row = vec![0; strand.len() + 1];
        for &letter in probe {
            let mut next = vec![row[0] + 1];
            for (at, &facing) in strand.iter().enumerate() {
                next.push(
                    (row[at] + differ(letter, facing)).min(row[at + 1] + 1).min(next[at] + 1),
                );
            }
            row = next;
        }
        row.iter().any(|&it| it <= self.errors)
    }

    fn passes(&self, probe: &[char]) -> bool {
        let strong = 100 * probe.iter().filter(|it| "GC".contains(**it)).count();
        probe.iter().all(|it| "ACGT".contains(*it))
            && (self.lengths.0..=self.lengths.1.unwrap_or(usize::MAX)).contains(&probe.len())
            && (self.gc.0 * probe.len()..=self.gc.1 * probe.len()).contains(&strong)
            && probe.chunk_by(|a, b| a == b).all(|run| run.len() <= self.max_run)
    }

    /// The record, start, sequence and number of targets.
    fn expected(&self, files: &[File], background: &File) -> Vec<Row> {
        let targets = self.targets(files);
        let turned = |word: Word| -> Word {
            let partner =
                |it| "TGCAYRSWMKVHDBN-".chars().nth("ACGTRYSWKMBDHVN-".find(it).unwrap()).unwrap();
            word.into_iter().rev().map(partner).collect()
        };
        let forward = background.iter().map(|it| self.laid_out(&self.as_read(it)));
        let background: Vec<Word> =
            forward.clone().chain(forward.filter(|_| self.both).map(turned)).collect();
        let holders = |probe: &[char]| {
            let holds = |(_, word): &(String, Word)| {
                strands(&self.laid_out(word), self.both)
                    .iter()
                    .any(|it| it.windows(probe.len()).any(|it| it == probe))
            };
            targets.iter().filter(|target| target.iter().any(holds)).count()
        };
        let needed = self.min_targets.map_or(targets.len(), |it| it.index(targets.len()) + 1);
        let shortest = (0..targets.len())
            .min_by_key(|&it| targets[it].iter().map(|it| it.1.len()).sum::<usize>());
        let reference = self
            .reference
            .map(|it| it.index(targets.len()))
            .or(shortest.filter(|_| self.min_targets.is_none()));
        let (mut rows, mut seen) = (Vec::new(), HashSet::new());
        for (name, word) in (0..targets.len())
            .filter(|&it| reference.is_none_or(|only| only == it))
            .flat_map(|it| &targets[it])
        {
            let letters = self.laid_out(word);
            for start in 0..word.len() {
                let mut strings = (start + 1..=letters.len().min(start + word.len()))
                    .map(|end| &letters[start..end]);
                let is_probe = |it: &&[char]| {
                    self.passes(it)
                        && holders(it) >= needed
                        && !background.iter().any(|strand| self.is_close(it, strand))
                };
                let Some(probe) = strings.find(is_probe) else { continue };
                if reference.is_some()
                    || seen.insert(strands(&probe.to_vec(), self.both).into_iter().min())
                {
                    rows.push(row![name, start + 1, String::from_iter(probe), holders(probe)]);
                }
            }
        }
        rows.sort_by_key(|row| row[2].len());
        let least = rows.first().map_or(0, |row| row[2].len());
        rows.retain(|row| self.all || row[2].len() == least);
        rows
    }
}

fn cells(report: &Report, names: &[&str]) -> Vec<Row> {
    let index = |name: &&str| report.columns().iter().position(|it| it == name).unwrap();
    report.rows().map(|row| names.iter().map(|it| row[index(it)].clone()).collect()).collect()
}

/// The requests that the notes advise.
fn advised(report: &Report, request: &Request) -> Vec<Request> {
    let follow = |note: &String| {
        let flags =
            note.rsplit_once(": ").filter(|it| it.1.contains("--"))?.1.replace("no --", "--!");
        Some(flags.split("--").skip(1).fold(request.clone(), |request, flag| {
            let (name, value) = flag.trim().split_once(' ').unwrap_or((flag.trim(), ""));
            request.with(name.trim_start_matches('!'), value)
        }))
    };
    report.notes().iter().filter_map(follow).collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn designs_are_those_of_the_definition((files, background) in inputs(), options in options()) {
        let request = options.request(options.targets(&files).len());
        let expected = options.expected(&files, &background);
        for report in by_every_method(&searcher(&files, &background), &request) {
            prop_assert_eq!(&cells(&report, &["record", "start", "sequence", "targets"]), &expected, "{:?}", report.request());
        }
    }

    #[test]
    fn every_change_that_is_advised_gives_a_probe((files, background) in inputs(), options in options()) {
        let (searcher, request) = (searcher(&files, &background), options.request(options.targets(&files).len()));
        for report in by_every_method(&searcher, &request).iter().filter(|it| it.row_count() == 0) {
            prop_assert!(report.notes().iter().any(|it| it.starts_with("There is no probe: ")));
            for changed in advised(report, &request) {
                prop_assert!(searcher.run(&changed).unwrap().row_count() > 0, "{:?}", changed);
            }
        }
    }

    #[test]
    fn an_order_sheet_has_the_best_probes_with_their_true_distance((files, background) in inputs(), options in options()) {
        let options = Options { is_circular: false, is_cautious: false, both: false, ..options };
        let (searcher, targets) = (searcher(&files, &background), options.targets(&files));
        let request = options.request(targets.len());
        let judged = |probe: &str| {
            let probe: Word = probe.chars().collect();
            let is_within = |&errors: &usize| {
                background.iter().any(|it| Options { errors, ..options.clone() }.is_close(&probe, &options.as_read(it)))
            };
            let lacks = |target: &&Vec<(String, Word)>| !target.iter().any(|it| it.1.windows(probe.len()).any(|it| it == probe));
            let misses: Vec<&str> = targets.iter().filter(lacks).map(|it| it[0].0.as_str()).collect();
            let beyond = options.errors + 4;
            ((targets.len() - misses.len(), (0..beyond).find(is_within).unwrap_or(beyond)), misses.join(","))
        };
        let best = cells(&searcher.run(&request).unwrap(), &["sequence"]).iter().map(|it| judged(&it[0]).0).max();
        let sheet = searcher.run(&request.with("order-sheet", true)).unwrap();
        let rows = cells(&sheet, &["sequence", "targets", "distance", "misses", "record", "start"]);
        let merits: Vec<_> = rows.iter().map(|row| judged(&row[0]).0).collect();
        prop_assert_eq!(merits.first().copied(), best);
        prop_assert!(merits.is_sorted_by(|a, b| a >= b));
        let mut taken = HashSet::new();
        for (row, (holders, distance)) in rows.iter().zip(merits) {
            prop_assert_eq!(&row[1..4], &row![holders, distance, judged(&row[0]).1][..]);
            let start: usize = row[5].parse().unwrap();
            prop_assert!((start..start + row[0].len()).all(|it| taken.insert((&row[4], it))));
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 24, ..seeded() })]

    #[test]
    fn a_temperature_filter_takes_the_shortest_string_that_passes(seed in 1..1000u64, low in 20..60u32, width in 1..9u32) {
        let searcher = searcher(&[vec![words::random_dna(90, seed)]], &vec![vec!['A'; 70]]);
        let request = Request::new(Search::Probes).with("all", true).with("errors", 0);
        let found = searcher.run(&request.clone().with("min-tm", low).with("max-tm", low + width)).unwrap();
        let (mut expected, mut doubtful): (Vec<Row>, HashSet<String>) = Default::default();
        for length in 1..=70 {
            let of_length = searcher.run(&request.clone().with("min-length", length).with("max-length", length)).unwrap();
            for row in cells(&of_length, &["start", "length", "tm"]) {
                let melting = row[2].parse::<f64>().unwrap_or(f64::NAN);
                // A temperature that is rounded to a bound may lie on either side.
                if melting == f64::from(low) || melting == f64::from(low + width) {
                    doubtful.insert(row[0].clone());
                } else if (f64::from(low)..f64::from(low + width)).contains(&melting) && expected.iter().all(|it| it[0] != row[0]) {
                    expected.push(row);
                }
            }
        }
        let sure = |rows: Vec<Row>| rows.into_iter().filter(|it| !doubtful.contains(&it[0])).collect::<Vec<_>>();
        prop_assert!(!expected.is_empty());
        prop_assert_eq!(sure(cells(&found, &["start", "length", "tm"])), sure(expected));
    }

    #[test]
    fn the_filter_equals_the_scan_among_repeats(
        pieces in vec(prop_oneof![words::dna(300), vec(select(vec!['A', 'C', 'G', 'T']), 300)], 3),
        changes in vec(changes(60), 3),
        options in options(),
        costs in select(vec!["", "CT=1,*=2"]),
    ) {
        let word = [&pieces.concat()[..], &pieces[0], &['A'; 60]].concat();
        let mut near = mutated(&word, &changes[0]);
        near.iter_mut().step_by(97).for_each(|it| *it = 'R');
        let files = [1, 2].map(|it| vec![mutated(&word, &changes[it][..changes[it].len() / 4])]);
        let options = Options { is_edit: false, lengths: (options.lengths.0 + 8, None), ..options };
        let reports = by_every_method(&searcher(&files, &vec![near]), &options.request(2).with("costs", costs));
        prop_assert!(reports.iter().all(|it| it.rows().eq(reports[0].rows())));
    }
}

fn isolates() -> (Vec<File>, File) {
    let common = words::random_dna(200, 1);
    let own = [&common[..100], &words::random_dna(40, 2), &common[100..]].concat();
    (
        vec![vec![own.clone()], vec![common[20..].to_vec()], vec![own.clone()], vec![own]],
        vec![common],
    )
}

#[test]
fn the_advice_names_the_outlier_even_if_it_is_the_reference() {
    let (files, background) = isolates();
    let (searcher, request) =
        (searcher(&files, &background), Request::new(Search::Probes).with("min-length", 20));
    let report = searcher.run(&request).unwrap();
    assert!(
        report.notes()[0].starts_with("There is no probe: the target t1.0 differs"),
        "{:?}",
        report.notes()
    );
    let advice = advised(&report, &request);
    assert_eq!(
        [advice[0].get("min-targets"), advice[1].get("target-records")],
        [Some("3"), Some("1,3-4")]
    );
    assert_eq!(advice.len(), 2, "the only background record cannot be left out");
}

#[test]
fn a_share_of_the_targets_rounds_up() {
    let (files, background) = isolates();
    let request = Request::new(Search::Probes).with("min-length", 20);
    let has_rows = |share| {
        searcher(&files, &background)
            .run(&request.clone().with("min-targets", share))
            .unwrap()
            .row_count()
            > 0
    };
    assert_eq!(["75%", "75.1%"].map(has_rows), [true, false]);
}

#[test]
fn only_a_new_option_adds_columns() {
    let (files, background) = isolates();
    let run = |request: Request| searcher(&files, &background).run(&request).unwrap();
    let plain = run(Request::new(Search::Probes));
    assert_eq!([plain.columns().len(), run(plain.request().clone()).columns().len()], [5, 5]);
    assert_eq!(
        run(Request::new(Search::Probes).with("target-by", "record")).columns()[5..],
        ["targets", "gc", "tm"]
    );
}

#[test]
fn options_that_cannot_be_met_are_refused() {
    let (files, background) = isolates();
    for (name, value) in [
        ("min-targets", "5"),
        ("min-targets", "101%"),
        ("reference", "5"),
        ("max-length", "19"),
        ("max-gc", "39"),
        ("min-tm", "warm"),
    ] {
        let request = Request::new(Search::Probes)
            .with("min-length", 20)
            .with("min-gc", 40)
            .with(name, value);
        assert_eq!(searcher(&files, &background).run(&request).unwrap_err().option(), Some(name));
    }
}

#[test]
fn in_a_protein_an_unknown_residue_is_read_with_caution() {
    let input = Reader::new()
        .file("", b">t\nMEDKWLP\n>b\nMZXKWJP\n")
        .alphabet(Some(Alphabet::Protein))
        .read()
        .unwrap();
    let (searcher, request) =
        (Searcher::new(input), Request::new(Search::Probes).with("errors", 0));
    let counts = ["mismatch", "cautious"]
        .map(|it| searcher.run(&request.clone().with("ambiguous", it)).unwrap().row_count());
    assert_eq!(counts, [3, 0]);
    assert_eq!(searcher.run(&request.with("max-gc", 60)).unwrap_err().option(), Some("max-gc"));
}
