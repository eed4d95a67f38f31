//! The workers that read, search and export: one for the everyday searches, one for probes, and one
//! for the rest. Each links only its own searches.

mod pool;
mod progress;
mod session;

use self::session::Session;
use super::inbox;
use super::protocol::{Command, Problem};
use crate::job::Search;

/// Each is the argument of [`start`] for one program.
pub const EVERYDAY: u8 = 0;
/// See [`EVERYDAY`].
pub const PROBER: u8 = 1;
/// See [`EVERYDAY`].
pub const SPECIALIST: u8 = 2;

#[inline(always)]
fn program_for(search: Search) -> u8 {
    match search {
        Search::Probes => PROBER,
        _ if search.is_everyday() => EVERYDAY,
        _ => SPECIALIST,
    }
}

/// Answers the commands that this worker is sent.
pub fn start<const PROGRAM: u8>() {
    let mut session = Session::<PROGRAM>::default();
    inbox::serve(async move |command| match command {
        Command::Search { job, wants_input, stops_at_rings } => {
            session.search(&job, wants_input, stops_at_rings).await
        }
        Command::Export(job, format) => session.export(&job, format).await,
        Command::Evidence(job, probe) if PROGRAM == PROBER => session.evidence(&job, probe),
        Command::Scan(task) if PROGRAM == PROBER => pool::help(&task),
        Command::Orientation(job, number) if PROGRAM == EVERYDAY => {
            session.orientation(&job, number)
        }
        _ => Err(Problem::Crashed),
    });
}
