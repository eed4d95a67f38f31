use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use refrain::{Alphabet, Request, Search};

use crate::definitions::{self, equal, p_match};
use crate::{Row, assert_rows, by_every_method, row, searcher, seeded, words};

const RULES: [&str; 6] =
    ["any", "rename", "rename-all", "groups:AT", "groups:purine-pyrimidine", "mask"];

fn centers_match(rule: &str, mask: &[char], parameters: &str, a: &[char], b: &[char]) -> bool {
    let mut facing = a.iter().copied().zip(b.iter().copied());
    let mut by_groups = |groups: &[&str]| {
        facing.all(|(x, y)| equal(x, y) || groups.iter().any(|it| it.contains(x) && it.contains(y)))
    };
    match rule {
        "any" => true,
        "rename" => p_match(a, b, &|letter| parameters.contains(letter)),
        "rename-all" => p_match(a, b, &|_| true),
        "groups:AT" => by_groups(&["AT"]),
        "groups:purine-pyrimidine" => by_groups(&["AG", "CT"]),
        _ => facing.zip(mask).all(|((x, y), &sign)| sign == '*' || equal(x, y)),
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn dont_care_motifs_are_those_of_the_definition(
        records in words::dna_records(30),
        gap in 1..6usize,
        limit in 1..9usize,
    ) {
        let (searcher, request) =
            (searcher(&records, Alphabet::Dna), Request::new(Search::DontCare).with("gap", gap));
        let expected = definitions::motifs(&records, gap, "", |_, _| true);
        assert_rows(&searcher, &request, &expected);

        let whole_motifs = (1..=limit.min(expected.len()))
            .rfind(|&rows| expected.get(rows).is_none_or(|next| next[0] != expected[rows - 1][0]));
        let kept = &expected[..whole_motifs.unwrap_or(limit.min(expected.len()))];
        let report = searcher.run(&request.with("limit", limit)).unwrap();
        prop_assert_eq!(report.rows().collect::<Vec<Row>>(), kept);
        prop_assert_eq!(report.is_cut(), kept.len() < expected.len());
    }

    #[test]
    fn block_motifs_are_those_of_the_definition(
        records in words::dna_records(26),
        mask in vec(select(vec!['*', '=']), 0..5),
        parameters in select(vec!["", "AT", "CGT", "ACGT"]),
        rule in select(RULES.to_vec()),
    ) {
        let center =
            if rule == "mask" { format!("mask:{}", String::from_iter(&mask)) } else { rule.into() };
        let request = Request::new(Search::Block)
            .with("gap", mask.len())
            .with("parameters", parameters)
            .with("center", center);
        let expected = definitions::motifs(&records, mask.len(), parameters, |a, b| {
            centers_match(rule, &mask, parameters, a, b)
        });
        assert_rows(&searcher(&records, Alphabet::Dna), &request, &expected);
    }

    /// Long enough for the fast path's margins and the index of long extensions to matter.
    #[test]
    fn the_methods_agree_on_a_renamed_copy_in_noise(
        noise in vec(vec(select(vec!['A', 'C', 'G', 'T']), 0..150), 3),
        copy in words::dna(200),
        parameters in select(vec!["", "AT", "ACGT"]),
        gap in 0..12usize,
        change: prop::sample::Index,
    ) {
        let swap = |&letter: &char| match letter {
            'A' => 'T',
            'T' => 'A',
            other => other,
        };
        let mut renamed =
            if parameters.is_empty() { copy.clone() } else { copy.iter().map(swap).collect() };
        *change.get_mut(&mut renamed) = 'C';
        let record = [&noise[0][..], &copy, &noise[1], &renamed, &noise[2]].concat();
        let request = Request::new(Search::Block).with("gap", gap).with("parameters", parameters);
        let [paper, fast, auto] = by_every_method(&searcher(&[record], Alphabet::Dna), &request)
            .map(|it| it.rows().collect::<Vec<_>>());
        prop_assert_eq!(&paper, &fast);
        prop_assert_eq!(&paper, &auto);
    }
}

#[test]
fn the_papers_examples_come_out() {
    let of = |word: &str, gap: usize, expected: &[Row]| {
        assert_rows(
            &searcher(&[word.chars().collect()], Alphabet::Text),
            &Request::new(Search::DontCare).with("gap", gap),
            expected,
        );
    };
    of(
        "BBAZYABAAAXBBAXZABAZAHIABAA",
        2,
        &[row![1, "r0", 1, 8, 3, 2, 3], row![1, "r0", 12, 19, 3, 2, 3]],
    );
    of("GCCTAXXXGCATA", 1, &[row![1, "r0", 1, 5, 2, 1, 2], row![1, "r0", 9, 13, 2, 1, 2]]);
    of("abXab", 1, &[]);
}

#[test]
fn a_long_periodic_word_p_matches_its_shift() {
    let request =
        Request::new(Search::Block).with("gap", 0).with("parameters", "xy").with("limit", 2);
    let report =
        searcher(&["xy".repeat(400).chars().collect()], Alphabet::Text).run(&request).unwrap();
    assert_eq!(
        report.rows().collect::<Vec<_>>(),
        [row![1, "r0", 1, 799, 1, 0, 798], row![1, "r0", 2, 800, 1, 0, 798]]
    );
}

#[test]
fn duplicate_reads_are_the_occurrences_of_each_motif() {
    let read = words::random_dna(30, 3);
    let mut reads = vec![read.clone(); 3000];
    reads[0] = [vec!['A'], read].concat();
    let report = searcher(&reads, Alphabet::Dna).run(&Request::new(Search::DontCare)).unwrap();
    assert_eq!(report.row_count(), 28 * 3000);
    assert_eq!(report.rows().nth(3000).unwrap(), row![2, "r0", 2, 31, 2, 1, 27]);
}
