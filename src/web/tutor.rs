//! The worker that writes lessons. It is a program of its own, fetched when Learn is opened.

use super::inbox;
use super::protocol::{Command, Problem, Reply};
use crate::lesson;

/// Answers the commands that this worker is sent.
pub fn start() {
    inbox::serve(async |command| match command {
        Command::Teach(exercise) => Ok(Reply::Lesson(lesson::teach(&exercise)?.into())),
        _ => Err(Problem::Crashed),
    });
}
