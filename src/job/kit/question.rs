//! What a search must say about itself, and be able to do.

use super::answer::Answer;
use super::context::Context;
use super::error::RunError;
use super::fields::Fields;
use super::option::OptionSpec;
use crate::search::Observer;

/// A search with its options read.
pub(crate) trait Question: Sized {
    const ABOUT: About;

    /// Checks all that needs no input.
    fn read(fields: Fields) -> Result<Self, RunError>;

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError>;
}

/// The command, the form and the help are made from this.
pub(crate) struct About {
    /// Of its command, and in links.
    pub(crate) name: &'static str,
    /// On the page, with a sign that sketches it.
    pub(crate) title: &'static str,
    pub(crate) sign: &'static str,
    /// What it finds, in a biologist's words.
    pub(crate) purpose: &'static str,
    /// The words after its name in a typical command.
    pub(crate) example: &'static str,
    /// Besides those that all searches share.
    pub(crate) options: &'static [OptionSpec],
    pub(crate) records: Records,
    pub(crate) places: Places,
    /// Whether it follows `--topology`.
    pub(crate) sees_rings: bool,
}

/// What input a search makes sense on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Records {
    Any,
    Several,
    TargetsAndBackground,
}

/// How many places a result has.
#[derive(Clone, Copy)]
pub(crate) enum Places {
    One,
    Several,
    /// One if this switch is on.
    SeveralUnless(&'static str),
    /// Two, with an alignment between them.
    Aligned,
    AlignedUnless(&'static str),
}
