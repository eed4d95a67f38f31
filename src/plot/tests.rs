use proptest::prelude::*;

use super::locate::{self, Place};
use super::*;
use crate::shape::Glyph;
use crate::{Reader, Request, Search, Searcher};

const PLASMID: &str = include_str!("../../tests/fixtures/plasmid.gb");

fn search(text: &str, request: Request) -> (Input, Track) {
    let searcher = Searcher::new(Reader::new().file("", text.as_bytes()).read().unwrap());
    (searcher.input().clone(), Track::new(&searcher.run(&request).unwrap()))
}

fn plasmid() -> (Input, Track) {
    search(
        PLASMID,
        Request::new(Search::Pairs).with("min-length", 15).with("orientation", "direct,inverted"),
    )
}

fn subject<'a>(input: &'a Input, track: &'a Track, view: Viewport) -> Subject<'a> {
    Subject {
        input,
        tracks: vec![track],
        lanes: Vec::new(),
        view: view.within(input),
        selected: None,
        mark: None,
    }
}

fn has_label(scene: &Scene, text: &str) -> bool {
    scene.labels().iter().any(|label| label.text.contains(text))
}

#[test]
fn letters_appear_once_they_fit() {
    let (input, track) = plasmid();
    let letters = |view| {
        let scene = tracks::draw(&subject(&input, &track, view), 800.0, 330.0);
        scene
            .labels()
            .iter()
            .filter(|label| label.font == Font::Mono)
            .map(|label| label.text.clone())
            .collect::<String>()
    };
    assert_eq!(letters(Viewport::whole(&input)), "");
    assert_eq!(letters(Viewport::of(21..40)), "GATTACAGGCTCAGTTCGA");
}

#[test]
fn a_copy_off_screen_has_an_arrow_that_leads_to_it() {
    let (input, track) = plasmid();
    let scene = tracks::draw(&subject(&input, &track, Viewport::of(10..50)), 800.0, 330.0);
    let label = scene.labels().into_iter().find(|label| label.text == "51 bp away").unwrap();
    assert_eq!(
        scene.target_at(label.bounds().center()),
        Some(Target::Copy(Selection { track: 0, entry: 0 }, 1))
    );
    assert!(has_label(&scene, "demA"));
}

#[test]
fn the_plot_of_length_against_gap_always_numbers_both_axes() {
    let (input, track) = plasmid();
    for entry in &track.entries {
        let scene = length_gap::draw(std::slice::from_ref(entry), &input, None, 300.0);
        let numbers = scene.labels().into_iter().filter(|it| it.text.starts_with(char::is_numeric));
        let aligns: Vec<Align> = numbers.map(|label| label.align).collect();
        for axis in [Align::Middle, Align::End] {
            assert!(aligns.iter().filter(|&&it| it == axis).count() > 1, "{entry:?}");
        }
    }
}

#[test]
fn a_crowded_plot_says_what_it_leaves_out() {
    let (input, track) =
        search(&"xxy".repeat(100), Request::new(Search::Pairs).with("min-length", 1));
    let scene = tracks::draw(&subject(&input, &track, Viewport::whole(&input)), 800.0, 330.0);
    assert!(has_label(&scene, "Longest 120 of 10,099 in view"));
}

#[test]
fn motifs_that_differ_in_their_block_alone_are_one_entry() {
    let (_, track) = search("abcdXYabcdZW", Request::new(Search::DontCare));
    assert_eq!(
        track.entries,
        [Entry::new(Glyph::Motifs { gap: 1, splits: vec![(1, 1), (2, 2)] }, 4, vec![1, 7])]
    );
}

#[test]
fn an_inverted_copy_is_turned_to_align() {
    let (input, track) = plasmid();
    let columns = alignment::of_copies(&track.entries[1], &input, 0);
    let matching = |wanted| {
        columns.iter().filter(|it| matches!(it, alignment::Column::Letters { part, is_match: true, .. } if *part == wanted)).count()
    };
    assert_eq!(matching(alignment::Part::Solid), 17);
    assert!(matches!(columns[4], alignment::Column::Letters { is_match: false, .. }));
}

#[test]
fn each_flank_has_its_own_renaming() {
    let (input, track) =
        search("axyx-xyb,ayxy+xyb", Request::new(Search::Block).with("parameters", "xy"));
    let found = alignment::renamings(&track.entries[0], &input, 0, 1);
    assert_eq!(found, [vec![('x', 'y'), ('y', 'x')], vec![('-', '+')], vec![]]);
}

#[test]
fn go_to_takes_ranges_positions_features_and_letters() {
    let (input, _) = plasmid();
    let find = |query| locate::find(&input, query, Viewport::whole(&input), None);
    assert_eq!(find("XY000001.2:1,0-2,0"), Ok(Place::Range(10..21)));
    assert_eq!(find(" 10..9999 "), Ok(Place::Range(10..151)));
    assert_eq!(find("0.02k-0.1 kb"), Ok(Place::Range(20..101)));
    assert_eq!(find("77"), Ok(Place::Found(77..78)));
    assert_eq!(find("DEMA"), Ok(Place::Found(21..61)));
    assert_eq!(find("gauuacaggc"), Ok(Place::Found(21..31)));
    assert_eq!(
        locate::find(&input, "GATTACAGGC", Viewport::whole(&input), Some(21)),
        Ok(Place::Found(72..82))
    );
    assert_eq!(find("151"), Err("XY000001.2 has positions 1 to 150.".into()));
    assert!(find("nothing here").is_err());
}

#[test]
fn a_view_across_records_is_written_so_that_it_reads_back() {
    let (input, _) = search(">a-1\nACGTAC\n>b:2\nGGCCAA", Request::new(Search::Pairs));
    assert_eq!(locate::written(&input, 3..10), "a-1:3-b:2:2");
    assert_eq!(
        locate::find(&input, "a-1:3-b:2:2", Viewport::whole(&input), None),
        Ok(Place::Range(3..10))
    );
}

#[test]
fn names_stay_text_in_svg() {
    let (input, track) =
        search("><img&\u{1}>\nACGTACGTAA\n>b\nACGTAAAAAA", Request::new(Search::Pairs));
    let document = svg::document(
        &tracks::draw(&subject(&input, &track, Viewport::whole(&input)), 800.0, 330.0),
        Theme::Light,
    );
    assert!(document.contains("&lt;img&amp;\u{fffd}&gt;"));
    assert!(!document.contains("<img"));
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn every_view_of_every_search_draws_finite_shapes(
        words in prop::collection::vec("[ACGTN]{1,60}", 2..4),
        search_kind in prop::sample::select(vec![Search::Pairs, Search::FixedGap, Search::DontCare, Search::Probes, Search::Common, Search::Tandem, Search::Duplications]),
        (is_circular, is_loose) in any::<(bool, bool)>(),
        (start, span) in (-10.0..200.0, 0.0..200.0),
        width in 0.0..1500f32,
        query in "\\PC{0,6}|r[0-2]:[0-9]{1,2}(-[0-9]{1,2})?",
    ) {
        let fasta: String =
            words.iter().enumerate().map(|(index, word)| format!(">r{index}\n{word}\n")).collect();
        let request = Request::new(search_kind).with("topology", if is_circular { "circular" } else { "" });
        let request = match search_kind {
            Search::Pairs if is_loose => request.with("mismatches", 1).with("orientation", "direct,inverted"),
            Search::Tandem if is_loose => request.with("min-identity", 70).with("min-copies", 2),
            Search::Find => request.with("pattern", "A;CN{0,2}T").with("mismatches", u8::from(is_loose)),
            Search::Dyads => request.with("flank", 1).with("max-evalue", 1000),
            Search::Duplications => request.with("min-length", 5).with("min-identity", 70),
            _ => request,
        };
        let (input, track) = search(&fasta, request);
        for entry in &track.entries {
            prop_assert!(!entry.describe(&input).is_empty() && !alignment::of_copies(entry, &input, 0).is_empty());
            prop_assert!(track.columns.iter().all(|column| !column.text(entry, &input).is_empty()));
            prop_assert_eq!(stack::lines(entry, &input).is_empty(), !entry.is_array());
            if let Glyph::Dyad(dyad) = &entry.glyph {
                let scenes = format!("{:?}", [logo::logo(entry, &input), logo::count_against_gap(dyad)]);
                prop_assert!(!scenes.contains("NaN") && !logo::lines(entry, &input).is_empty());
            }
            prop_assert!(!entry.is_linked() || !pairwise::lines(entry, &input, 0, 50).is_empty());
            prop_assert!(hairpin::Hairpin::of(entry, &input).is_none_or(|it| it.draw(&input).width > 0.0));
        }
        let selected = (!track.entries.is_empty()).then_some(Selection { track: 0, entry: 0 });
        let subject =
            Subject { selected, ..subject(&input, &track, Viewport { start, end: start + span }) };
        let scenes = [
            tracks::draw(&subject, width, 330.0),
            tracks::overview(&input, &track.entries, width),
            dots::draw(&subject, subject.view, width),
            wrapped::draw(&subject, width),
            figure::of_plot(&circle::draw(&subject, width), &subject),
            tracks::draw(&Subject { lanes: vec![Lane::Hairpins], ..subject.clone() }, width, 200.0),
            chart::Grouping::Length.figure(&chart::Grouping::Length.bars(&track.entries, &input), Ink::Blue, "", &input),
            length_gap::draw(&track.entries, &input, None, width),
        ];
        for scene in scenes {
            let shapes = format!("{scene:?}");
            prop_assert!(!shapes.contains("NaN") && !shapes.contains("inf"));
            prop_assert!(svg::document(&scene, Theme::Dark).ends_with("</svg>\n"));
        }
        prop_assert!(locate::written(&input, subject.view.letters()).starts_with('r'));
        if let Ok(Place::Range(span) | Place::Found(span)) =
            locate::find(&input, &query, subject.view, None)
        {
            prop_assert!(!span.is_empty() && span.end < input.text.len());
        }
    }
}
