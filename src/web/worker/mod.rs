//! The workers that read, search and export: one for the everyday searches, and one for the rest.

mod pool;
mod progress;
mod session;

use self::session::Session;
use super::inbox;
use super::protocol::{Command, Problem};

/// Answers the commands that this worker is sent.
pub fn start<const IS_EVERYDAY: bool>() {
    let mut session = Session::<IS_EVERYDAY>::default();
    inbox::serve(async move |command| match command {
        Command::Search { job, wants_input, stops_at_rings } => {
            session.search(&job, wants_input, stops_at_rings).await
        }
        Command::Export(job, format) => session.export(&job, format).await,
        Command::Evidence(job, probe) if !IS_EVERYDAY => session.evidence(&job, probe),
        Command::Scan(task) if !IS_EVERYDAY => pool::help(&task),
        _ => Err(Problem::Crashed),
    });
}
