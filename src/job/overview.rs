//! The `overview`: several searches at once, each with settings that suit the input.

use serde::{Deserialize, Serialize};

use super::kit::option::{Kind, OptionSpec, option};
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError, expected,
};
use crate::search::{Listed, Observer};
use crate::sequence::{Alphabet, Input};
use crate::shape::{Cell, Region, Sheet};

/// One track of an overview.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Lane {
    Duplications,
    Repeats,
    Tandem,
    Hairpins,
    Crispr,
}

impl Lane {
    pub(crate) const ALL: [Self; 5] =
        [Self::Duplications, Self::Repeats, Self::Tandem, Self::Hairpins, Self::Crispr];

    /// As a value of `track`, and as the option that changes its settings.
    pub(crate) fn name(self) -> &'static str {
        NAMES[self as usize]
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|lane| lane.name() == name.trim())
    }

    pub(crate) fn title(self) -> &'static str {
        OPTIONS[1 + self as usize].label
    }

    pub(crate) fn suits(self, alphabet: Alphabet) -> bool {
        alphabet == Alphabet::Dna || !matches!(self, Self::Hairpins | Self::Crispr)
    }
}

const NAMES: &[&str] = &["duplications", "repeats", "tandem", "hairpins", "crispr"];
const CHANGES: Kind = Kind::Value("CHANGES");
const OPTIONS: &[OptionSpec] = &[
    option(
        "track",
        "Track",
        Kind::OneOf(NAMES),
        "One track, with its search's columns; all if left out",
    ),
    option(
        NAMES[0],
        "Duplications",
        CHANGES,
        "Options of duplications, like 'min-length:500;min-identity:95'",
    ),
    option(NAMES[1], "Short repeats", CHANGES, "Options of pairs, for the short repeats"),
    option(NAMES[2], "Tandem repeats", CHANGES, "Options of tandem"),
    option(NAMES[3], "Hairpins", CHANGES, "Options of pairs, for the hairpins"),
    option(NAMES[4], "CRISPR arrays", CHANGES, "Options of crispr"),
];

/// Each `name:value` of a list like `min-length:500;min-identity:95`.
pub(super) fn changes(list: &str) -> impl Iterator<Item = Option<(&str, &str)>> {
    list.split(';')
        .filter(|it| !it.trim().is_empty())
        .map(|it| it.split_once(':').map(|(name, value)| (name.trim(), value)))
}

pub(crate) struct Overview;

impl Question for Overview {
    const ABOUT: About = About {
        name: "overview",
        title: "Overview",
        sign: "",
        purpose: "Finds duplications, short repeats, tandem repeats, hairpins and CRISPR arrays, with \
                  settings that suit the input.",
        example: "chloroplast.gb --format gff3",
        options: OPTIONS,
        records: Records::Any,
        places: Places::Several,
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        match NAMES.iter().find(|name| changes(fields.text(name)).any(|it| it.is_none())) {
            Some(name) => {
                Err(expected(name, "options like min-length:20;max-gap:5", fields.text(name)))
            }
            None => Ok(Self),
        }
    }

    /// No track yet. The searcher, which can run other searches, adds them.
    fn run(self, context: Context, _: &mut impl Observer) -> Result<Answer, RunError> {
        Ok(joined(Vec::new(), context.input))
    }
}

pub(super) fn joined(tracks: Vec<(Lane, Answer)>, input: &Input) -> Answer {
    let cut = tracks.iter().find_map(|it| it.1.cut);
    let regions = tracks.iter().flat_map(|it| it.1.findings.regions(input));
    let row_count = regions.map(|region| region.places.len()).sum();
    let notes = tracks
        .iter()
        .flat_map(|(lane, answer)| {
            answer.notes.iter().map(|note| format!("{}: {note}", lane.title()))
        })
        .collect();
    Answer {
        notes,
        ..Answer::new(Listed { rows: tracks, cut }, |tracks| Tracks { tracks, row_count })
    }
}

/// One row for each copy or array.
#[derive(Debug)]
struct Tracks {
    tracks: Vec<(Lane, Answer)>,
    row_count: usize,
}

impl Findings for Tracks {
    fn row_count(&self) -> usize {
        self.row_count
    }

    fn columns(&self) -> &'static [&'static str] {
        &["track", "number", "record", "start", "end"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        let regions = self.tracks.iter().flat_map(move |(lane, answer)| {
            answer.findings.regions(input).map(move |it| (*lane, it))
        });
        Box::new(regions.zip(1u32..).flat_map(move |((lane, region), number)| {
            region.places.into_iter().map(move |place| {
                [Cell::Name(lane.name()), number.into()]
                    .into_iter()
                    .chain(Cell::place(input, place.span))
                    .collect()
            })
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        Box::new(self.tracks.iter().flat_map(move |(lane, answer)| {
            answer.findings.regions(input).map(move |region| region.with("track", lane.name()))
        }))
    }

    /// The page asks for one track at a time.
    fn sheet(&self, _: &Input) -> Sheet {
        Sheet::default()
    }
}
