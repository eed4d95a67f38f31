mod claims;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::Config;

use super::cost::{LENGTHS, Word, counts, hard_word, slope};
use super::*;
use crate::plot::Rect;

fn exercise() -> impl Strategy<Value = Exercise> {
    let word = || {
        prop_oneof![
            "[ab]{1,22}",
            "[abxy]{1,22}",
            "[abxy]{1,40}",
            "(aab){1,13}",
            "a{1,40}",
            "[>é ;]{1,6}"
        ]
    };
    let center = select(vec!["any", "rename", "rename-all", "groups:ab", "groups:ax,by"]);
    (
        select(Topic::ALL.to_vec()),
        [word(), word(), word()],
        1..5u8,
        1..3u8,
        center,
        select(vec!["hamming", "edit"]),
        any::<bool>(),
    )
        .prop_map(
            |(topic, [string, target, background], gap, small, center, metric, has_target)| {
                let (gap, small, target) =
                    (gap.to_string(), small.to_string(), if has_target { &target[..] } else { "" });
                let fields = [
                    ("string", &string[..]),
                    ("target", target),
                    ("background", &background),
                    ("gap", &gap),
                    ("errors", &small),
                ];
                let more = [
                    ("min-length", &small[..]),
                    ("min-gap", &gap),
                    ("center", center),
                    ("metric", metric),
                ];
                Exercise::with_fields(topic, &[&fields[..], &more].concat())
            },
        )
}

/// Every sentence with its picture: of the steps, of their riddles and of what a click shows.
fn views(steps: &[Step]) -> Vec<(&str, &Scene)> {
    let mut views = Vec::new();
    for step in steps {
        views.extend(
            [&step.view].into_iter().chain(&step.riddle).map(|it| (&it.sentence[..], &it.picture)),
        );
        views.extend(
            step.spots.iter().filter_map(|it| Some((&it.sentence[..], it.picture.as_ref()?))),
        );
    }
    views
}

proptest! {
    #![proptest_config(Config { cases: 150, ..crate::seeded() })]

    #[test]
    fn a_lesson_has_its_chapters_and_ends_with_the_rows_that_explore_finds(exercise in exercise()) {
        let (searcher, request) = exercise.prepare().unwrap();
        let script = script(exercise.topic, &searcher, &request).unwrap();
        let sorted = |mut entries: Vec<Entry>| {
            entries.sort_by_key(|entry| (entry.starts.clone(), entry.length));
            entries
        };
        let expected = entries(&searcher, &request.with("method", "auto")).unwrap();
        prop_assert_eq!(sorted(script.results.clone()), sorted(expected));
        let mut chapters: Vec<Chapter> = script.steps.iter().map(|step| step.chapter).collect();
        chapters.dedup();
        prop_assert_eq!(chapters, Chapter::TITLED.map(|it| it.0));
        for step in &script.steps {
            prop_assert!(step.line < Some(texts::pseudocode(exercise.topic).len()) && step.view.sentence.ends_with('.'));
            prop_assert_eq!(step.riddle.is_some(), step.spots.iter().any(|it| it.is_right));
            prop_assert!(step.spots.iter().all(|it| it.is_right == it.sentence.is_empty()));
        }
    }

    #[test]
    fn no_labels_overlap_or_leave_the_picture(exercise in exercise()) {
        for (sentence, picture) in views(&teach(&exercise).unwrap().steps).into_iter().step_by(7) {
            let labels = picture.labels();
            for (index, label) in labels.iter().enumerate() {
                let bounds = label.bounds();
                let is_inside = bounds.left >= -1.0 && bounds.right <= picture.width + 1.0 && bounds.bottom <= picture.height;
                prop_assert!(is_inside, "{:?}: {}", label, sentence);
                let shrunk = Rect::around(bounds.center(), bounds.width() - 1.0, bounds.height() - 1.0);
                let covered = labels[..index].iter().find(|other| other.bounds().overlaps(shrunk));
                prop_assert_eq!(covered, None, "{:?}: {}", label, sentence);
            }
        }
    }
}

#[test]
fn each_opening_string_shows_every_part_of_its_method() {
    let parts: [(Topic, &[&str]); 7] = [
        (Topic::SuffixTree, &["LCP value is 4", "leaf-list", "their ancestor"]),
        (
            Topic::Pairs,
            &[
                "is there twice",
                "must start",
                "skipped in one step",
                "are a maximal pair",
                "is merged",
            ],
        ),
        (
            Topic::HeapTrees,
            &["The twin of", "is taken into it", "It stops at greater keys", "handles 4 boxes"],
        ),
        (
            Topic::FixedGap,
            &[
                "Case (a)",
                "Case (b)",
                "Case (c)",
                "Case (d)",
                "quasi-square",
                "No letter is compared",
            ],
        ),
        (
            Topic::DontCare,
            &["has the neighbours", "is there twice", "is the best so far", "less than the best"],
        ),
        (Topic::Block, &["becomes 0", "has the neighbours", "a center that matches its own", "→"]),
        (Topic::Probes, &["is one too many", "matching statistic", "shortest survivor is “AGGA”"]),
    ];
    for (topic, phrases) in parts {
        let steps = teach(&Exercise::opening(topic)).unwrap().steps;
        for phrase in phrases {
            assert!(
                steps.iter().any(|step| step.view.sentence.contains(phrase)),
                "{topic:?} lacks {phrase}"
            );
        }
        assert!(
            steps.iter().any(|it| it.chapter == Chapter::Idea && it.spots.len() > 1),
            "{topic:?}"
        );
        assert!(steps.iter().filter(|it| it.riddle.is_some()).count() > 1, "{topic:?}");
        assert!(
            illustration(topic)
                .unwrap()
                .labels()
                .iter()
                .any(|it| ["copy", "u", "L", "probe"].contains(&&it.text[..])),
            "{topic:?}"
        );
    }
}

#[test]
fn on_the_opening_string_the_center_rules_give_different_answers() {
    let (searcher, request) = Exercise::opening(Topic::Block).prepare().unwrap();
    let [any, rename, groups] = ["any", "rename", "groups:ab"]
        .map(|rule| entries(&searcher, &request.clone().with("center", rule)).unwrap());
    assert!(any != rename && rename != groups && groups != any);
}

#[test]
fn on_its_hard_word_each_method_grows_as_its_theorem_says_and_beats_the_rival() {
    for topic in Topic::ALL {
        let hard = LENGTHS.map(|length| counts(topic, hard_word(topic), length).unwrap());
        let (ours, last) = (hard.each_ref().map(|it| it.ours), &hard[LENGTHS.len() - 1]);
        assert!(slope(&ours) < if topic == Topic::Probes { 2.05 } else { 1.3 }, "{topic:?}");
        assert!(
            4 * last.ours < last.rival && slope(&hard.each_ref().map(|it| it.rival)) < 2.1,
            "{topic:?}"
        );
        for word in [Word::Random, Word::Fibonacci, Word::DeBruijn, Word::OneLetter] {
            assert!(
                10 * counts(topic, word, 1024).unwrap().ours <= 11 * last.ours,
                "{topic:?} on {word:?}"
            );
        }
    }
}

#[test]
fn questions_are_about_the_current_string_and_name_their_options() {
    let answers = |topic, fields: &[(&str, &str)]| -> Vec<usize> {
        teach(&Exercise::with_fields(topic, fields))
            .unwrap()
            .questions
            .iter()
            .map(|it| it.answer)
            .collect()
    };
    assert_eq!(answers(Topic::SuffixTree, &[("string", "banana")]), [3, 3, 2]);
    assert_eq!(answers(Topic::Pairs, &[("string", "aabcc"), ("min-length", "3")]), [1, 2, 0]);
}

#[test]
fn a_term_is_marked_once_and_never_in_quotes() {
    let terms = terms::of(Topic::FixedGap);
    let pieces = marked("“root” Roots, a root, uprooted; the closing letter.", &terms);
    let marks: Vec<&str> = pieces.iter().filter(|it| it.1.is_some()).map(|it| it.0).collect();
    assert_eq!(marks, ["Roots", "closing letter"]);
}

#[test]
fn a_string_that_is_too_long_is_named() {
    let error =
        teach(&Exercise::with_fields(Topic::Pairs, &[("string", &"a".repeat(41))])).err().unwrap();
    assert_eq!(
        (error.option(), error.to_string().contains("up to 40 letters")),
        (Some("string"), true)
    );
}
