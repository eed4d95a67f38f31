//! The `pairs` search.

mod chance;
mod found;
mod orientations;
mod outside;
pub(super) mod usual;

use self::chance::Chance;
use self::found::Found;
use self::outside::Outside;
use super::kit::option::{Kind, MIN_LENGTH, NOTHING, NUMBER, OptionSpec, option};
use super::kit::{About, Answer, Context, Fields, Places, Question, Records, RunError, automatic};
use super::strings::{StringKind, Strings};
use crate::search::mismatches::NearPair;
use crate::search::pairs::{self, GapBounds, Query};
use crate::search::{Listed, Observer};
use crate::sequence::Orientation;

/// A pass is made for each way to spread them over a window.
const MOST_MISMATCHES: u32 = 100;

const OPTIONS: &[OptionSpec] = &[
    MIN_LENGTH,
    option(
        "mismatches",
        "Mismatches",
        Kind::Value("K"),
        "How many letters may differ within the minimum length",
    )
    .blank("none"),
    option("max-length", "Maximum length", NUMBER, "Longest copy").rare(),
    option(
        "min-gap",
        "Minimum gap",
        Kind::Value("G"),
        "Letters between the copies; below 0, they may overlap",
    ),
    option(
        "max-gap",
        "Maximum gap",
        Kind::Value("G"),
        "A number, or like 10+2*len, where len is a copy's length",
    ),
    option(
        "orientation",
        "Orientation",
        Kind::SomeOf(&["direct", "inverted", "mirror", "complement"]),
        "How the second copy repeats the first",
    )
    .or("direct"),
    option(
        "right-maximal",
        "Right-maximal",
        Kind::Switch,
        "Also list pairs that could grow to the left",
    )
    .rare(),
    option(
        "vocabulary",
        "Vocabulary",
        Kind::Switch,
        "List the distinct repeated strings, not the pairs",
    )
    .rare(),
    option(
        "outside",
        "Leave out",
        Kind::SomeOf(&["arrays", "duplications", "hairpins", NOTHING]),
        "Leave out the pairs that are part of these, as an overview finds them",
    )
    .rare(),
];

const WORDS: StringKind =
    StringKind { noun: "repeated string", name: "word", term: "repeat_unit", is_probe: false };

pub(crate) struct Pairs {
    min_length: Option<u32>,
    max_length: Option<u32>,
    mismatches: Option<u32>,
    gap: GapBounds,
    orientations: Vec<Orientation>,
    is_right_maximal: bool,
    is_vocabulary: bool,
    outside: Option<Outside>,
}

impl Question for Pairs {
    const ABOUT: About = About {
        name: "pairs",
        title: "Repeated pairs",
        sign: "u ··· u",
        purpose: "Finds two copies of a stretch, exact or with mismatches, direct or inverted, a \
                  chosen distance apart.",
        example: "genome.fa --min-length 20 --orientation direct,inverted",
        options: OPTIONS,
        records: Records::Any,
        places: Places::AlignedUnless("vocabulary"),
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let options = Self {
            min_length: fields.given_number("min-length", 1)?,
            max_length: fields.given_number("max-length", 1)?,
            mismatches: fields.given_number("mismatches", 0)?,
            gap: fields.gap_bounds()?,
            orientations: fields.orientations(),
            is_right_maximal: fields.switch("right-maximal"),
            is_vocabulary: fields.switch("vocabulary"),
            outside: Outside::read(fields),
        };
        if options.min_length.zip(options.max_length).is_some_and(|(min, max)| min > max) {
            return Err(RunError::in_option(
                "max-length",
                "The maximum length is below the minimum length.",
            ));
        }
        if options.is_right_maximal && options.orientations != [Orientation::Direct] {
            return Err(RunError::in_option(
                "right-maximal",
                "Right-maximal pairs are direct only.",
            ));
        }
        if options.is_vocabulary && options.outside.is_some() {
            return Err(RunError::in_option("outside", "A vocabulary cannot leave anything out."));
        }
        options.check_mismatches()?;
        Ok(options)
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let (query, chance) = self.query(context)?;
        let (min_length, mismatches) = (query.min_length, self.mismatches.unwrap_or(0));
        if self.is_vocabulary {
            let listed = pairs::vocabulary(context.corpus, &query, observer);
            return Ok(self.told(
                Answer::new(listed, |rows| Strings { kind: &WORDS, rows, profile: None }),
                context,
                min_length,
            ));
        }
        let search = |context: Context, query: Query, observer: &mut _| {
            orientations::all(context.corpus, &query, mismatches, observer)
        };
        let listed = match self.outside {
            Some(outside) => outside.find(context, query, observer, search),
            None => search(context, query, observer),
        }?;
        Ok(self.answer(listed, context, min_length, chance))
    }
}

impl Pairs {
    fn query(&self, context: Context) -> Result<(Query, Option<Chance>), RunError> {
        let Context { input, limit, method, .. } = context;
        context.check_orientations(&self.orientations)?;
        let max_length = self.max_length.unwrap_or(u32::MAX);
        let partners = |length: u32| {
            let (least, most) = self.gap.at(length).into_inner();
            (most - least.max(-i64::from(length)) + 1) as f64
        };
        let chance = self.mismatches.map(|_| Chance::new(input, &self.orientations));
        let mismatches = self.mismatches.unwrap_or(0);
        let min_length = self.min_length.unwrap_or_else(|| {
            match &chance {
                Some(chance) if mismatches > 0 => {
                    chance.min_length(mismatches, automatic::CHANCE_ROWS, partners)
                }
                _ => automatic::min_length(input, partners),
            }
            .min(max_length)
        });
        let query = Query {
            min_length,
            max_length,
            gap: self.gap,
            orientations: self.orientations.clone(),
            is_right_maximal: self.is_right_maximal,
            limit,
            method,
        };
        Ok((query, chance))
    }

    fn answer(
        &self,
        listed: Listed<NearPair>,
        context: Context,
        min_length: u32,
        chance: Option<Chance>,
    ) -> Answer {
        let answer =
            Answer::new(listed, |rows| Found { rows, rings: context.corpus.rings.clone(), chance });
        self.told(answer, context, min_length)
    }

    fn told(&self, answer: Answer, context: Context, min_length: u32) -> Answer {
        answer
            .settling("min-length", min_length)
            .noting(self.min_length.is_none().then(|| automatic::note(context.input, min_length)))
            .advising(|| self.advice(min_length))
    }

    fn check_mismatches(&self) -> Result<(), RunError> {
        let Some(mismatches) = self.mismatches else { return Ok(()) };
        let message = match self.min_length.or(self.max_length) {
            _ if self.is_right_maximal || self.is_vocabulary => {
                "Mismatches do not combine with right-maximal pairs or a vocabulary.".into()
            }
            _ if mismatches > MOST_MISMATCHES => {
                format!("This takes up to {MOST_MISMATCHES}. For more, search for duplications.")
            }
            Some(length) if 3 * mismatches >= length => format!(
                "Fewer than a third of the minimum length may differ. Allow at most {}, or ask for {} letters.",
                (length - 1) / 3,
                3 * mismatches + 1
            ),
            _ => return Ok(()),
        };
        Err(RunError::in_option("mismatches", message))
    }

    fn advice(&self, min_length: u32) -> String {
        let ideas = [
            (min_length > 1).then(|| format!("a minimum length below {min_length}")),
            self.mismatches
                .is_none()
                .then(|| "a mismatch or two".into())
                .filter(|_| min_length > 6 && !self.is_vocabulary),
            self.outside.map(|_| "leaving nothing out".into()),
            self.max_length.map(|_| "no maximum length".into()),
            self.gap.is_bounded().then(|| "wider bounds on the gap".into()),
            (self.orientations.len() == 1).then(|| "another orientation".into()),
        ];
        match ideas.into_iter().flatten().collect::<Vec<String>>().join(", or ") {
            ideas if ideas.is_empty() => {
                "No pair was found: no letter repeats in these orientations.".into()
            }
            ideas => format!("No pair was found. Try {ideas}."),
        }
    }
}
