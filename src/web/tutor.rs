//! The worker that writes lessons. It is a program of its own, fetched when Learn is opened.

use super::inbox;
use super::protocol::{Command, Problem, Reply};
use crate::lesson;

/// Answers the commands that this worker is sent.
pub fn start() {
    inbox::serve(async |command| match command {
        Command::Teach(exercise) => {
            let exercise = postcard::from_bytes(&exercise).map_err(|_| Problem::Crashed)?;
            Ok(Reply::Lesson(postcard::to_allocvec(&lesson::teach(&exercise)?).unwrap_or_default()))
        }
        _ => Err(Problem::Crashed),
    });
}
