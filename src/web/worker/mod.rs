//! The worker that reads, searches and exports.

mod pool;
mod progress;
mod session;

use self::session::Session;
use super::inbox;
use super::protocol::{Command, Problem};

/// Answers the commands that this worker is sent.
pub fn start() {
    let mut session = Session::default();
    inbox::serve(async move |command| match command {
        Command::Search { job, wants_input } => session.search(&job, wants_input).await,
        Command::Export(job, format) => session.export(&job, format).await,
        Command::Evidence(job, probe) => session.evidence(&job, probe),
        Command::Scan(task) => pool::help(&task),
        Command::Teach(_) => Err(Problem::Crashed),
    });
}
