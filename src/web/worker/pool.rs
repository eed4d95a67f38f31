//! Shares the background of a probe search among helper workers. They share no memory, so the page
//! needs no cross-origin isolation.

use futures::StreamExt;
use futures::channel::mpsc;

use super::progress::progress_sender;
use crate::job::Reporter;
use crate::job::probes::Plan;
use crate::search::probes::{Scan, Task, merge_reach};
use crate::search::{Observer, Stage};
use crate::web::client::{Client, Ticket};
use crate::web::inbox::{scope, send};
use crate::web::protocol::{Command, Problem, Reply};

const MOST_HELPERS: usize = 12;

/// Helpers end with this call, or with the worker that made it.
pub(super) async fn reach(plan: &Plan<'_>) -> Result<Vec<u32>, Problem> {
    if let Some(reach) = plan.known_reach() {
        return Ok(reach);
    }
    let cores = MOST_HELPERS.min(scope().navigator().hardware_concurrency() as usize);
    plan.forewarning(cores).into_iter().for_each(|it| send(&Reply::Forewarning(it)));
    let parts = plan.tasks(cores);
    let mut listener = progress_sender();
    let mut reporter = Reporter::new(&mut listener);
    if let [only] = &parts[..] {
        return Ok(plan.scan.run(only, &mut reporter));
    }
    let (sender, mut replies) = mpsc::unbounded();
    let hire = |(index, part): (usize, Task)| {
        let (sender, task) =
            (sender.clone(), postcard::to_allocvec(&(&plan.scan, part)).unwrap_or_default());
        Client::new(scope().location().href())
            .ask(Command::Scan(task), move |reply| drop(sender.unbounded_send((index, reply))))
    };
    let tickets: Vec<Ticket> = parts.into_iter().enumerate().map(hire).collect();
    let (mut reach, mut shares, mut finished) =
        (vec![0; plan.scan.reference.len()], vec![0.0; tickets.len()], 0);
    while finished < tickets.len() {
        match replies.next().await {
            Some((index, Reply::Progress(_, share))) => shares[index] = share,
            Some((_, Reply::Reach(of_part))) => {
                merge_reach(&mut reach, &of_part);
                finished += 1;
            }
            _ => return Err(Problem::Crashed),
        }
        reporter.progress(Stage::Searching, shares.iter().sum::<f64>() / shares.len() as f64);
    }
    Ok(reach)
}

/// A helper's side of it.
pub(super) fn help(task: &[u8]) -> Result<Reply, Problem> {
    let (scan, part): (Scan, Task) = postcard::from_bytes(task).map_err(|_| Problem::Crashed)?;
    Ok(Reply::Reach(scan.run(&part, &mut Reporter::new(&mut progress_sender()))))
}
