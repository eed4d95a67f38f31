//! The URL fragment: a request in the words of the flags, with the view and perhaps the input.
//!
//! ```text
//! #search=pairs&min-length=20&max-gap=100&view=1000-2000&input=eJxz…&v=1
//! ```

use super::examples::{self, Example};
use super::packing::{self, PackedInput};
use crate::job::{Request, Search};
use crate::lesson::{Exercise, Topic};
use crate::sequence::wording::shortened;

/// A link without a version is of this one. Raised only with a migration from all before it.
const VERSION: u32 = 1;
pub(super) const MOST_PINNED: usize = 3;
/// Mail and chat programs break longer links.
pub(super) const LONGEST_LINK: usize = 32_000;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Link {
    Explore(Box<Exploration>),
    /// With the step, counted from 0.
    Learn(Exercise, usize),
    Help,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Mode {
    #[default]
    Tracks,
    Circle,
    Dots,
    Text,
}

impl Mode {
    const NAMED: [(Self, &str); 4] = [
        (Self::Tracks, "tracks"),
        (Self::Circle, "circle"),
        (Self::Dots, "dots"),
        (Self::Text, "text"),
    ];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Exploration {
    pub(super) example: Option<&'static Example>,
    pub(super) request: Option<Request>,
    /// The requests whose results are kept as tracks.
    pub(super) pins: Vec<Request>,
    pub(super) sight: Sight,
    pub(super) input: Option<PackedInput>,
}

/// What is looked at, and how.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Sight {
    pub(super) mode: Mode,
    /// The first and last letter in view, counted along all records with one place between them.
    pub(super) view: Option<(usize, usize)>,
    /// The same for the dot plot's other axis.
    pub(super) down: Option<(usize, usize)>,
    /// A row of the table as it first comes, counted from 0.
    pub(super) row: Option<usize>,
}

impl Link {
    pub(super) fn fragment(&self) -> String {
        let mut pairs: Vec<(&str, String)> = Vec::new();
        match self {
            Self::Help => return "#help".into(),
            Self::Learn(exercise, step) => {
                pairs.push(("learn", exercise.topic.name().into()));
                pairs.extend(exercise.changes().map(|(name, value)| (name, value.into())));
                pairs.extend((*step > 0).then(|| ("step", (step + 1).to_string())));
            }
            Self::Explore(exploration) => exploration.write(&mut pairs),
        }
        let fragment = form_urlencoded::Serializer::new(String::new())
            .extend_pairs(pairs)
            .append_pair("v", &VERSION.to_string())
            .finish();
        // These are harmless in a fragment, and make lists and center rules readable.
        format!(
            "#{}",
            fragment
                .replace('+', "%20")
                .replace("%2C", ",")
                .replace("%3A", ":")
                .replace("%3B", ";")
        )
    }

    /// Takes all that can be understood, and returns a note on the rest.
    pub(super) fn parse(fragment: &str) -> (Self, Option<String>) {
        // A plus is itself, so that `10+2*len` can be typed into the address bar.
        let fragment = fragment.trim_start_matches('#').replace('+', "%2B");
        let pairs: Vec<(String, String)> =
            form_urlencoded::parse(fragment.as_bytes()).into_owned().collect();
        let value =
            |name: &str| pairs.iter().find(|pair| pair.0 == name).map(|pair| pair.1.as_str());
        let others = pairs
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_str()))
            .filter(|it| it.0 != "v");
        let mut ignored: Vec<String> = Vec::new();
        let mut check = |name: &str, is_understood: bool| {
            ignored.extend((!is_understood).then(|| shortened(name, 20)))
        };

        let link = if let Some(name) = value("learn") {
            let topic = Topic::from_name(name);
            check("learn", topic.is_some() || name.is_empty());
            // Only a bare name follows the lesson's opening string, so that a saved link keeps its own.
            let start = if pairs.len() == 1 { Exercise::opening } else { Exercise::new };
            let (mut exercise, mut step) = (start(topic.unwrap_or(Topic::SuffixTree)), 0);
            for (name, value) in others.filter(|it| it.0 != "learn") {
                match name {
                    "step" => check(name, ordinal(value).map(|it| step = it).is_some()),
                    _ => check(name, exercise.set(name, value)),
                }
            }
            Self::Learn(exercise, step)
        } else if value("help").is_some() {
            Self::Help
        } else {
            let example = value("example").and_then(examples::named);
            let request = value("search").and_then(Search::from_name).map(Request::new);
            let mut exploration = Exploration { example, request, ..Exploration::default() };
            others.for_each(|(name, value)| check(name, exploration.take(name, value).is_some()));
            Self::Explore(exploration.into())
        };
        ignored.truncate(5);
        let note = if value("v").is_some_and(|version| version != VERSION.to_string()) {
            Some(
                "This link is from another version of Refrain, or damaged. What could be \
                 understood is shown."
                    .into(),
            )
        } else {
            (!ignored.is_empty()).then(|| {
                format!(
                    "Part of this link is damaged or unknown, and was ignored: {}.",
                    ignored.join(", ")
                )
            })
        };
        (link, note)
    }
}

impl Exploration {
    fn write<'a>(&'a self, pairs: &mut Vec<(&'a str, String)>) {
        pairs.extend(self.example.map(|example| ("example", example.name.into())));
        if let Some(request) = &self.request {
            pairs.push(("search", request.search().name().into()));
            pairs.extend(request.options().map(|(name, value)| (name, value.into())));
        }
        for pin in &self.pins {
            let mut words = form_urlencoded::Serializer::new(String::new());
            words.append_pair("search", pin.search().name()).extend_pairs(pin.options());
            pairs.push(("pin", words.finish()));
        }
        let Sight { mode, view, down, row } = self.sight;
        pairs.extend(
            Mode::NAMED[1..].iter().filter(|it| it.0 == mode).map(|it| ("show", it.1.into())),
        );
        for (name, range) in [("view", view), ("down", down)] {
            pairs.extend(range.map(|(first, last)| (name, format!("{first}-{last}"))));
        }
        pairs.extend(row.map(|row| ("row", (row + 1).to_string())));
        if let Some(input) = &self.input {
            pairs.extend(input.is_left_out().then(|| ("left-out", "input".into())));
            for (name, files) in ["input", "background"].into_iter().zip(&input.0) {
                pairs.extend(files.iter().map(|file| (name, file.to_string())));
            }
        }
    }

    /// `None` if the pair makes no sense.
    fn take(&mut self, name: &str, value: &str) -> Option<()> {
        let range = || {
            let (first, last) = value.split_once('-')?;
            Some((ordinal(first)? + 1, ordinal(last)? + 1)).filter(|(first, last)| first <= last)
        };
        match name {
            "example" => drop(self.example?),
            "search" => drop(Search::from_name(value)?),
            "show" => self.sight.mode = Mode::NAMED.iter().find(|it| it.1 == value)?.0,
            "view" => self.sight.view = Some(range()?),
            "down" => self.sight.down = Some(range()?),
            "row" => self.sight.row = Some(ordinal(value)?),
            "pin" if self.pins.len() < MOST_PINNED => {
                let mut pairs = form_urlencoded::parse(value.as_bytes());
                let search = Search::from_name(&pairs.next().filter(|it| it.0 == "search")?.1)?;
                let options = pairs.filter(|it| search.option(&it.0).is_some());
                self.pins.push(
                    options.fold(Request::new(search), |pin, (name, value)| pin.with(&name, value)),
                );
            }
            "left-out" => _ = self.input.get_or_insert_default(),
            "input" | "background" => {
                packing::unpacked(value)?;
                self.input.get_or_insert_default().0[usize::from(name == "background")]
                    .push(value.into());
            }
            _ => {
                let request = self
                    .request
                    .clone()
                    .or(self.example.map(Example::request))
                    .unwrap_or(Request::new(Search::Pairs));
                let is_bare_switch =
                    request.search().option(name)?.default == "false" && value.is_empty();
                self.request =
                    Some(request.with(name, if is_bare_switch { "true" } else { value }));
            }
        }
        Some(())
    }
}

/// A number that counts from 1, as one that counts from 0.
fn ordinal(text: &str) -> Option<usize> {
    Some(text.parse::<u32>().ok().filter(|&it| it < u32::MAX)?.checked_sub(1)? as usize)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::option;
    use proptest::prelude::*;
    use proptest::sample::{Index, select};

    use super::packing::{MOST_BYTES, packed};
    use super::*;

    fn exploration() -> impl Strategy<Value = Exploration> {
        let request = (select(Search::ALL.to_vec()), vec((any::<Index>(), ".+"), 0..5)).prop_map(
            |(search, values)| {
                let names: Vec<_> = search.options().map(|option| option.name).collect();
                values.into_iter().fold(Request::new(search), |request, (name, value)| {
                    request.with(name.get::<&str>(&names), value)
                })
            },
        );
        let range = || {
            option::of((1..1000usize, 0..1000usize).prop_map(|(first, more)| (first, first + more)))
        };
        let sight = (
            select(vec![Mode::Tracks, Mode::Circle, Mode::Dots, Mode::Text]),
            range(),
            range(),
            option::of(0..99usize),
        )
            .prop_map(|(mode, view, down, row)| Sight { mode, view, down, row });
        let files = || vec(any::<Vec<u8>>(), 0..3);
        let input = (files(), files()).prop_map(|(main, background)| {
            let input = PackedInput::new([&main, &background]);
            assert_eq!(input.unpacked(), [main, background]);
            input
        });
        (option::of(any::<Index>()), request, sight, option::of(input)).prop_map(
            |(example, request, sight, input)| Exploration {
                example: example.map(|index| index.get(examples::ALL)),
                pins: vec![request.clone(); sight.row.unwrap_or(0) % 3],
                request: Some(request),
                sight,
                input,
            },
        )
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn links_round_trip(
            exploration in exploration(),
            topic in select(Topic::ALL.to_vec()),
            string: String,
            step in 0..500usize,
        ) {
            let mut exercise = Exercise::new(topic);
            exercise.set("string", &string);
            for link in [Link::Explore(exploration.into()), Link::Learn(exercise, step), Link::Help]
            {
                prop_assert_eq!(Link::parse(&link.fragment()), (link, None));
            }
        }

        #[test]
        fn any_fragment_gives_a_link_that_can_be_written(
            exploration in exploration(),
            at: Index,
            noise: Vec<u8>,
        ) {
            let mut fragment = Link::Explore(exploration.into()).fragment().into_bytes();
            let at = at.index(fragment.len());
            fragment.splice(at..(at + 3).min(fragment.len()), noise.iter().copied());
            for bytes in [fragment, noise] {
                let (link, _) = Link::parse(&String::from_utf8_lossy(&bytes));
                prop_assert_eq!(Link::parse(&link.fragment()).1, None);
            }
        }
    }

    #[test]
    fn a_link_of_version_1_opens_whole() {
        let fragment = "#search=pairs&max-gap=10+2*len&vocabulary&show=dots&view=2-6&row=1&\
                        input=eJzLTazIzE3MAQALuQLq&v=1";
        let request =
            Request::new(Search::Pairs).with("max-gap", "10+2*len").with("vocabulary", true);
        let sight = Sight { mode: Mode::Dots, view: Some((2, 6)), down: None, row: Some(0) };
        let (Link::Explore(found), None) = Link::parse(fragment) else { panic!("not understood") };
        assert_eq!((found.request, found.sight), (Some(request), sight));
        assert_eq!(found.input.unwrap().unpacked(), [vec![b"maximal".to_vec()], vec![]]);
    }

    #[test]
    fn a_cut_or_swollen_input_is_dropped_with_a_note() {
        let whole = packed(b"maximal maximal");
        let cut = (0..whole.len()).map(|length| whole[..length].to_owned());
        for input in cut.chain([packed(&vec![0; MOST_BYTES + 1])]) {
            let (link, note) = Link::parse(&format!("#search=common&input={input}"));
            assert_eq!(
                link,
                Link::Explore(
                    Exploration {
                        request: Some(Request::new(Search::Common)),
                        ..Exploration::default()
                    }
                    .into()
                )
            );
            assert!(note.unwrap().ends_with("ignored: input."));
        }
    }
}
