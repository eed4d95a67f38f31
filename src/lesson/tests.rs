use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::Config;

use super::*;

fn exercise() -> impl Strategy<Value = Exercise> {
    let word =
        || prop_oneof!["[ab]{1,40}", "[abxy]{1,40}", "(aab){1,13}", "a{1,40}", "[>é ;]{1,6}"];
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

proptest! {
    #![proptest_config(Config { cases: 200, ..crate::seeded() })]

    #[test]
    fn the_last_step_holds_exactly_the_rows_that_explore_finds(exercise in exercise()) {
        let lesson = teach(&exercise).unwrap();
        let (searcher, request) = exercise.prepare().unwrap();
        let sorted = |mut entries: Vec<Entry>| {
            entries.sort_by_key(|entry| (entry.starts.clone(), entry.length));
            entries
        };
        let expected = entries(&searcher, &request.with("method", "auto")).unwrap();
        prop_assert_eq!(
            sorted(lesson.results_at(lesson.steps.last().unwrap()).to_vec()),
            sorted(expected)
        );
        prop_assert!(
            lesson.steps.iter().all(|step| step.line < exercise.topic.pseudocode().len()
                && step.sentence.ends_with('.'))
        );
    }

    #[test]
    fn no_labels_overlap_or_leave_the_picture(exercise in exercise()) {
        for Step { picture, sentence, .. } in teach(&exercise).unwrap().steps.iter().step_by(7) {
            let labels = picture.labels();
            for (index, label) in labels.iter().enumerate() {
                let bounds = label.bounds();
                prop_assert!(
                    bounds.left >= -1.0
                        && bounds.right <= picture.width + 1.0
                        && bounds.bottom <= picture.height,
                    "{:?}: {}",
                    label,
                    sentence
                );
                let shrunk = crate::plot::Rect::around(
                    bounds.center(),
                    bounds.width() - 1.0,
                    bounds.height() - 1.0,
                );
                prop_assert_eq!(
                    labels[..index].iter().find(|other| other.bounds().overlaps(shrunk)),
                    None,
                    "{:?}: {}",
                    label,
                    sentence
                );
            }
        }
    }
}

#[test]
fn each_default_example_shows_every_part_of_its_method() {
    let parts: [(Topic, &[&str]); 7] = [
        (Topic::SuffixTree, &["LCP value is 4", "leaf-list", "lowest common ancestor"]),
        (
            Topic::Pairs,
            &["small child", "must start", "skipped in one step", "is a maximal pair", "merged"],
        ),
        (Topic::HeapTrees, &["backbones", "swallows", "It stops at greater keys"]),
        (
            Topic::FixedGap,
            &[
                "Factor 3",
                "Case (a)",
                "Case (b)",
                "Case (c)",
                "quasi-square",
                "forward",
                "No letter is compared",
            ],
        ),
        (
            Topic::DontCare,
            &["twins", "common ancestor", "best so far", "“GC”, 1 in the center, then “TA”"],
        ),
        (Topic::Block, &["encoded as 0", "part at the root", "renames"]),
        (Topic::Probes, &["is one too many", "Matching statistics", "shortest survivor is “AGGA”"]),
    ];
    for (topic, phrases) in parts {
        let steps = teach(&Exercise::new(topic)).unwrap().steps;
        for phrase in phrases {
            assert!(
                steps.iter().any(|step| step.sentence.contains(phrase)),
                "{topic:?} lacks {phrase}"
            );
        }
    }
}

#[test]
fn every_method_beats_the_naive_one_on_the_worst_case() {
    for topic in Topic::ALL {
        let [ours, naive] = cost::counts(topic, 256, false).unwrap();
        assert!(ours > 0 && 20 * ours < naive, "{topic:?}: {ours} against {naive}");
    }
}

#[test]
fn questions_are_about_the_current_string() {
    let lesson = teach(&Exercise::with_fields(Topic::SuffixTree, &[("string", "banana")])).unwrap();
    assert_eq!(
        lesson.questions.iter().map(|question| question.answer).collect::<Vec<_>>(),
        [3, 3, 2]
    );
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
