//! Reads the sentences as a student would, and checks each claim against the string itself.

use std::collections::HashMap;

use proptest::prelude::*;
use proptest::test_runner::Config;
use regex_lite::Regex;

use super::{exercise, views};
use crate::lesson::{Exercise, Lesson, Topic, teach};
use crate::plot::{Scene, visible};

struct Reader {
    exercise: Exercise,
    /// Counted from 1, with ∅ before and $ after.
    string: Vec<char>,
    background: Vec<char>,
}

/// The groups of one match.
struct Claim(Vec<String>);

impl Claim {
    fn number(&self, group: usize) -> usize {
        self.0[group].parse().unwrap()
    }

    /// Of a set that is cut short, the members that it names.
    fn set(&self, group: usize) -> Vec<usize> {
        self.0[group].split(", ").filter_map(|it| it.parse().ok()).collect()
    }
}

type Check = fn(&Reader, &Claim, &Scene) -> bool;

impl Reader {
    fn new(exercise: &Exercise) -> Self {
        let letters = |word: &str| word.chars().map(visible).collect::<Vec<_>>();
        let targets = exercise.words().into_iter().filter(|it| it.0 != "background");
        let reference = targets.map(|it| letters(it.1)).min_by_key(Vec::len).unwrap();
        Self {
            exercise: exercise.clone(),
            string: [&['∅'], &reference[..], &['$']].concat(),
            background: letters(exercise.get("background")),
        }
    }

    fn option(&self, name: &str) -> usize {
        self.exercise.get(name).parse().unwrap()
    }

    fn is_parameter(&self, letter: char) -> bool {
        self.exercise.get("parameters").contains(letter)
    }

    /// How many letters match under one renaming of those that `may_change`.
    fn matching(
        &self,
        a: impl Iterator<Item = usize>,
        b: impl Iterator<Item = usize>,
        may_change: impl Fn(char) -> bool,
    ) -> usize {
        let (mut to, mut from) = (HashMap::new(), HashMap::new());
        let is_letter = |at: usize| (1..self.string.len() - 1).contains(&at);
        let agree = |&(a, b): &(usize, usize)| {
            let (x, y) = (self.string[a], self.string[b]);
            if may_change(x) && may_change(y) {
                *to.entry(x).or_insert(y) == y && *from.entry(y).or_insert(x) == x
            } else {
                x == y
            }
        };
        a.zip(b).take_while(|it| is_letter(it.0) && is_letter(it.1)).take_while(agree).count()
    }

    fn forward(&self, a: usize, b: usize) -> usize {
        self.matching(a.., b.., |it| self.is_parameter(it))
    }

    fn backward(&self, a: usize, b: usize) -> usize {
        self.matching((0..a).rev(), (0..b).rev(), |it| self.is_parameter(it))
    }

    fn centers_match(&self, a: usize, b: usize) -> bool {
        let gap = self.option("gap");
        match self.exercise.get("center") {
            "rename" => self.forward(a, b) >= gap,
            "rename-all" => self.matching(a.., b.., |_| true) >= gap,
            rule => rule.strip_prefix("groups:").is_none_or(|groups| {
                let are_alike =
                    |x, y| x == y || groups.split(',').any(|it| it.contains(x) && it.contains(y));
                (0..gap).all(|it| are_alike(self.string[a + it], self.string[b + it]))
            }),
        }
    }

    fn right_flank(&self, a: usize, b: usize) -> usize {
        if self.centers_match(a, b) {
            self.forward(a + self.option("gap"), b + self.option("gap"))
        } else {
            0
        }
    }

    fn is_close(&self, start: usize, length: usize, errors: usize) -> bool {
        let string = &self.string[start..start + length];
        if self.exercise.get("metric") == "hamming" {
            return length == 0
                || self
                    .background
                    .windows(length)
                    .any(|it| it.iter().zip(string).filter(|it| it.0 != it.1).count() <= errors);
        }
        let last_row = string.iter().fold(vec![0; self.background.len() + 1], |row, letter| {
            (0..self.background.len()).fold(vec![row[0] + 1], |mut next, at| {
                next.push(
                    (row[at] + usize::from(*letter != self.background[at]))
                        .min(row[at + 1] + 1)
                        .min(next[at] + 1),
                );
                next
            })
        });
        last_row.iter().any(|&it| it <= errors)
    }

    fn reach(&self, start: usize, errors: usize) -> usize {
        (0..self.string.len() - start)
            .take_while(|&it| self.is_close(start, it, errors))
            .last()
            .unwrap()
    }

    fn has_quote(&self, claim: &Claim) -> bool {
        let there = &self.string[claim.number(2)..];
        claim.0[1]
            .trim_end_matches('…')
            .chars()
            .enumerate()
            .all(|(offset, letter)| letter == '◇' || there.get(offset) == Some(&letter))
    }
}

fn labelled(picture: &Scene, text: &str) -> usize {
    picture.labels().iter().filter(|it| it.text == text).count()
}

/// A pattern, in which N is a number and S a set, and what must then hold.
const CLAIMS: &[(&str, Check)] = &[
    (r"“([^”]*)” at N", |reader, claim, _| reader.has_quote(claim)),
    (r"Between suffixes N and N the least value is N", |reader, claim, _| {
        reader.forward(claim.number(1), claim.number(2)) == claim.number(3)
    }),
    (r"The value between S and S is N", |reader, claim, _| {
        claim
            .set(1)
            .iter()
            .all(|&a| claim.set(2).iter().all(|&b| reader.forward(a, b) == claim.number(3)))
    }),
    (r"” at N and “[^”]*” at N follow “(.)” and “(.)”", |reader, claim, _| {
        claim.0[3] != claim.0[4]
            && [1, 2]
                .iter()
                .all(|&it| claim.0[it + 2].starts_with(reader.string[claim.number(it) - 1]))
    }),
    (r"” at N and “[^”]*” at N follow .* maximal pair, with gap N", |reader, claim, _| {
        let [a, b] = [1, 2].map(|it| claim.number(it));
        a.abs_diff(b) == reader.forward(a, b) + claim.number(3)
    }),
    (r"Leaves N and \d+ both follow “(.)”.* The block S", |reader, claim, _| {
        claim
            .set(3)
            .into_iter()
            .chain([claim.number(1)])
            .all(|it| claim.0[2].starts_with(reader.string[it - 1]))
    }),
    (r"small child has S and the big child S\. No gap", |reader, claim, _| {
        let is_within = |a: usize, b| {
            a.abs_diff(b)
                .checked_sub(reader.forward(a, b))
                .is_some_and(|it| (reader.option("min-gap")..=6).contains(&it))
        };
        claim.set(1).iter().all(|&a| claim.set(2).iter().all(|&b| !is_within(a, b)))
    }),
    (r"its list grows from N to N", |_, claim, picture| {
        claim.number(2) >= 2 * claim.number(1)
            && labelled(picture, &format!("{} to {}", claim.0[1], claim.0[2])) == 1
    }),
    (r"Meld \d+ handles N box(?:es)?, and the backbones go from N boxes to N", |_, claim, _| {
        claim.number(1) + claim.number(3) <= claim.number(2) + 1
    }),
    (r"Here they handled N box(?:es)? for N", |_, claim, _| claim.number(1) < 2 * claim.number(2)),
    (r"leaves N and N have gap (-?\d+), which is too small", |reader, claim, _| {
        claim.number(1).abs_diff(claim.number(2))
            < reader.forward(claim.number(1), claim.number(2)) + reader.option("min-gap")
    }),
    (r"For leaf N, Find takes the keys up to N whose .* reports S", |reader, claim, _| {
        let leaf = claim.number(1);
        let is_partner = |&key: &usize| {
            reader.string[key - 1] != reader.string[leaf - 1]
                && key <= claim.number(2)
                && claim.number(2) + reader.forward(key, leaf) + reader.option("min-gap") == leaf
        };
        !claim.set(3).is_empty() && claim.set(3).iter().all(is_partner)
    }),
    (r"Factor \d+ copies nothing: “(.)” at N", |reader, claim, _| {
        !reader.string[..claim.number(2)].iter().any(|&it| claim.0[1].starts_with(it))
    }),
    (
        r"For p = N the partner .* and N back \+ N forward ≥ .* with N starts?; its first roots are “[^”]*” at N and “[^”]*” at N",
        |reader, claim, picture| {
            let (run, [left, right]) =
                (claim.number(2) + claim.number(3), [5, 6].map(|it| claim.number(it)));
            (reader.forward(left, right), reader.backward(left, right)) == (run, 0)
                && run + 1 == claim.number(1) + claim.number(4)
                && labelled(picture, "u") == 2 * claim.number(4).min(2)
        },
    ),
    (r"Centers N and N have depths N and N", |reader, claim, _| {
        let [a, b] = [1, 2].map(|it| claim.number(it));
        (reader.backward(a, b), reader.right_flank(a, b)) == (claim.number(3), claim.number(4))
    }),
    (r"small child S and the big child S share N", |reader, claim, _| {
        claim
            .set(1)
            .iter()
            .all(|&a| claim.set(2).iter().all(|&b| reader.backward(a, b) == claim.number(3)))
    }),
    (r"big child S share .* leaf N has the .* \+ right N =", |reader, claim, _| {
        let deepest =
            claim.set(1).iter().map(|&it| reader.right_flank(it, claim.number(2))).max().unwrap();
        deepest == claim.number(3) || claim.0[1].contains('…') && deepest < claim.number(3)
    }),
    (r"leaf N has the (?:only )?neighbours? N \(ancestor at depth N", |reader, claim, _| {
        reader.right_flank(claim.number(1), claim.number(2)) == claim.number(3)
    }),
    (r"big child S share .* leaf N has .* No blue leaf has a center", |reader, claim, _| {
        claim.set(1).iter().all(|&it| !reader.centers_match(it, claim.number(2)))
    }),
    (r"big child S share .* leaf N has .* leaves no right flank", |reader, claim, _| {
        claim.0[1].contains('…')
            || claim.set(1).iter().any(|&it| reader.centers_match(it, claim.number(2)))
    }),
    (r"Start N has reach N", |reader, claim, _| {
        reader.reach(claim.number(1), reader.option("errors")) == claim.number(2)
    }),
    (
        r"From start N, the mismatch at N is one too many\. So its reach grows to N",
        |reader, claim, _| {
            claim.number(1) + claim.number(3) == claim.number(2)
                && reader.is_close(claim.number(1), claim.number(3), reader.option("errors"))
        },
    ),
    (r"From start N, the furthest .* N letters? with N errors?\. So", |reader, claim, _| {
        reader.reach(claim.number(1), claim.number(3)) == claim.number(2)
    }),
];

fn pattern(written: &str) -> Regex {
    let spelled = |word: &str| match word.trim_end_matches([',', '?', '.', '\\']) {
        "N" => word.replace('N', r"(\d+)"),
        "S" => word.replace('S', r"\{([^}]*)\}"),
        _ => word.into(),
    };
    Regex::new(&written.split(' ').map(spelled).collect::<Vec<_>>().join(" ")).unwrap()
}

/// Returns how often each pattern was met.
fn check(exercise: &Exercise, lesson: &Lesson) -> Vec<usize> {
    let (reader, blank) = (Reader::new(exercise), Scene::default());
    let mut views = views(&lesson.steps);
    views.extend(lesson.questions.iter().map(|it| (&it.evidence[..], &blank)));
    views.extend(
        lesson
            .steps
            .iter()
            .flat_map(|it| &it.spots)
            .filter(|it| it.picture.is_none())
            .map(|it| (&it.sentence[..], &blank)),
    );
    let count = |(written, holds): &(&str, Check)| {
        let (pattern, mut count) = (pattern(written), 0);
        let first_word = written.split(' ').next().filter(|it| it.is_ascii()).unwrap_or("” at");
        for (sentence, picture) in views.iter().filter(|it| it.0.contains(first_word)) {
            for groups in pattern.captures_iter(sentence) {
                let claim = Claim(groups.iter().map(|it| it.unwrap().as_str().into()).collect());
                assert!(holds(&reader, &claim, picture), "{written}: {sentence}");
                count += 1;
            }
        }
        count
    };
    CLAIMS.iter().map(count).collect()
}

proptest! {
    #![proptest_config(Config { cases: 150, ..crate::seeded() })]

    #[test]
    fn what_a_sentence_claims_is_true(exercise in exercise()) {
        let lesson = teach(&exercise).unwrap();
        check(&exercise, &lesson);
        let last = lesson.steps.iter().rfind(|step| step.line.is_some()).unwrap();
        let (_, tally) = lesson.found[last.found].sentence.split_once(": ").unwrap();
        let is_told_otherwise = exercise.topic == Topic::Probes || tally == "0 motifs";
        prop_assert!(is_told_otherwise || last.view.sentence.contains(tally), "{}: {}", tally, last.view.sentence);
    }
}

#[test]
fn every_kind_of_claim_is_made_somewhere() {
    let others = [
        Exercise::with_fields(Topic::Probes, &[("metric", "edit")]),
        Exercise::with_fields(Topic::HeapTrees, &[("string", "abb")]),
        Exercise::new(Topic::Pairs),
    ];
    let openings = Topic::ALL.into_iter().filter(|&it| it != Topic::Pairs).map(Exercise::opening);
    let pairs = Exercise::with_fields(Topic::Pairs, &Topic::Pairs.opening()[..1]);
    let counts: Vec<Vec<usize>> =
        openings.chain(others).chain([pairs]).map(|it| check(&it, &teach(&it).unwrap())).collect();
    for (index, (written, _)) in CLAIMS.iter().enumerate() {
        assert!(counts.iter().any(|it| it[index] > 0), "{written}");
    }
}
