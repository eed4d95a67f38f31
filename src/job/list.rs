//! The list of all searches.

use serde::{Deserialize, Serialize};

use super::kit::option::{self, OptionSpec};
use super::kit::{About, Answer, Context, Fields, Question, Records, RunError};
use super::{
    common, crispr, duplications, dyads, find, fixed_gap, motifs, overview, pairs, probes,
    quasi_squares, tandem,
};
use crate::search::Observer;

/// Plain `match`es and no table of functions, so that the page, which only reads each search's
/// `ABOUT`, links none of their code.
macro_rules! searches {
    ($($(#[$doc:meta])* $variant:ident => $question:ty,)*) => {
        /// What to look for.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Search {
            $($(#[$doc])* $variant,)*
        }

        impl Search {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) fn about(self) -> &'static About {
                match self {
                    $(Self::$variant => &<$question>::ABOUT,)*
                }
            }

            pub(super) fn check(self, fields: Fields) -> Result<(), RunError> {
                match self {
                    $(Self::$variant => <$question>::read(fields).map(drop),)*
                }
            }

            /// A program links only the searches that it `offers`.
            pub(super) fn run(
                self,
                offers: impl Fn(Self) -> bool,
                fields: Fields,
                context: Context,
                observer: &mut impl Observer,
            ) -> Result<Answer, RunError> {
                match self {
                    $(Self::$variant if offers(Self::$variant) => {
                        <$question>::read(fields)?.run(context, observer)
                    })*
                    _ => Err(RunError::in_input("This program lacks the search.")),
                }
            }
        }
    };
}

// The numbers of the variants are public, so a new search goes last.
searches! {
    /// Maximal pairs with a bounded gap.
    Pairs => pairs::Pairs,
    /// Repeats `u v u` with a gap of fixed length, in families.
    FixedGap => fixed_gap::FixedGap,
    /// Quasi-squares of two records, in families.
    QuasiSquares => quasi_squares::QuasiSquares,
    /// Longest repeats with a block of don't cares.
    DontCare => motifs::DontCare,
    /// Longest block motifs.
    Block => motifs::Block,
    /// Shortest strings that are in every target and far from the background.
    Probes => probes::Probes,
    /// Longest strings that are in every record.
    Common => common::Common,
    /// Tandem arrays, exact or with copies that differ.
    Tandem => tandem::Tandem,
    /// CRISPR arrays: near-equal repeats between spacers that differ.
    Crispr => crispr::Crispr,
    /// Long copies with substitutions, insertions and deletions, aligned.
    Duplications => duplications::Duplications,
    /// Duplications, short repeats, hairpins and arrays, with settings that suit the input.
    Overview => overview::Overview,
    /// The occurrences of typed patterns.
    Find => find::Find,
    /// Short spaced motifs that are too frequent for chance.
    Dyads => dyads::Dyads,
}

impl Search {
    /// The name of its command, and its name in links.
    pub fn name(self) -> &'static str {
        self.about().name
    }

    /// The search of that [name](Self::name), if there is one.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|search| search.name() == name)
    }

    pub(crate) fn options(self) -> impl Iterator<Item = &'static OptionSpec> {
        option::with_shared(self.about().options)
    }

    pub(crate) fn option(self, name: &str) -> Option<&'static OptionSpec> {
        option::named(self.about().options, name)
    }

    /// Whether the page's first worker runs it. The other searches are fetched when they are chosen.
    pub(crate) fn is_everyday(self) -> bool {
        matches!(
            self,
            Self::Pairs | Self::Tandem | Self::Crispr | Self::Duplications | Self::Overview
        )
    }

    pub(crate) fn takes_background(self) -> bool {
        self.about().records == Records::TargetsAndBackground
    }
}
