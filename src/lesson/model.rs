//! A lesson as it travels to the page.

use serde::{Deserialize, Serialize};

use super::terms::Term;
use crate::plot::{Rect, Scene};

#[derive(Serialize, Deserialize)]
pub(crate) struct Lesson {
    pub(crate) string: String,
    pub(crate) statement: String,
    pub(crate) source: String,
    /// Shows what is sought.
    pub(crate) problem: Scene,
    pub(crate) pseudocode: Vec<String>,
    pub(crate) terms: Vec<Term>,
    /// At least one of each chapter, in their order.
    pub(crate) steps: Vec<Step>,
    /// The results so far, each time that they have changed.
    pub(crate) found: Vec<View>,
    pub(crate) questions: Vec<Question>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Chapter {
    Problem,
    Idea,
    Run,
    Cost,
}

impl Chapter {
    pub(crate) const TITLED: [(Self, &str); 4] = [
        (Self::Problem, "The problem"),
        (Self::Idea, "The idea"),
        (Self::Run, "The run"),
        (Self::Cost, "The cost"),
    ];
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct View {
    pub(crate) sentence: String,
    pub(crate) picture: Scene,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Step {
    pub(crate) chapter: Chapter,
    /// Of the pseudocode, during the run.
    pub(crate) line: Option<usize>,
    pub(crate) view: View,
    /// Practice shows this first. It asks for the step, and the spots are then its answers.
    pub(crate) riddle: Option<View>,
    pub(crate) spots: Vec<Spot>,
    /// Which of the lesson's `found` holds.
    pub(crate) found: usize,
}

/// A place in a picture that answers to a click.
#[derive(Serialize, Deserialize)]
pub(crate) struct Spot {
    pub(crate) area: Rect,
    /// For those who cannot see it.
    pub(crate) name: String,
    /// What a click on it shows. An answer to a riddle has no picture, and says why it is wrong.
    pub(crate) sentence: String,
    pub(crate) picture: Option<Scene>,
    pub(crate) is_right: bool,
}

impl Spot {
    pub(super) fn showing(area: Rect, name: String, picture: Scene, sentence: String) -> Self {
        Self { area, name, sentence, picture: Some(picture), is_right: false }
    }

    /// `objection` is `None` for a right answer.
    pub(super) fn answer(area: Rect, name: String, objection: Option<String>) -> Self {
        let is_right = objection.is_none();
        Self { area, name, sentence: objection.unwrap_or_default(), picture: None, is_right }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Question {
    pub(crate) prompt: String,
    pub(crate) answer: usize,
    /// The rows that the answer rests on.
    pub(crate) evidence: String,
}
