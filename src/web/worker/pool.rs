//! Shares a search among helper workers. They share no memory, so the page needs no cross-origin
//! isolation.

use futures::StreamExt;
use futures::channel::mpsc;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::progress::progress_sender;
use crate::job::probes::Plan;
use crate::job::{Progress, Reporter};
use crate::search::probes::{Scan, Task};
use crate::web::client::{Client, Ticket};
use crate::web::inbox::{scope, send};
use crate::web::protocol::{Command, Problem, Reply};

const MOST_HELPERS: usize = 12;

pub(super) fn cores() -> usize {
    MOST_HELPERS.min(scope().navigator().hardware_concurrency() as usize)
}

/// A helper's answer.
pub(super) fn part(found: &impl Serialize) -> Reply {
    Reply::Part(postcard::to_allocvec(found).unwrap_or_default())
}

/// Gives each command to a helper of its own, and returns their parts in order. Helpers end with
/// this call, or with the worker that made it.
pub(super) async fn share<T: DeserializeOwned>(
    commands: impl Iterator<Item = Command>,
) -> Result<Vec<T>, Problem> {
    let (sender, mut replies) = mpsc::unbounded();
    let hire = |(index, command): (usize, Command)| {
        let sender = sender.clone();
        Client::reading(scope().location().href(), Reply::of_helper)
            .ask(command, move |reply| drop(sender.unbounded_send((index, reply))))
    };
    let tickets: Vec<Ticket> = commands.enumerate().map(hire).collect();
    let mut parts: Vec<(f64, Option<T>)> = tickets.iter().map(|_| (0.0, None)).collect();
    let mut listener = progress_sender();
    while parts.iter().any(|it| it.1.is_none()) {
        match replies.next().await {
            Some((index, Reply::Progress(_, share))) => parts[index].0 = share,
            Some((index, Reply::Part(bytes))) => {
                parts[index] =
                    (1.0, Some(postcard::from_bytes(&bytes).map_err(|_| Problem::Crashed)?))
            }
            Some((_, Reply::Failed(problem))) => return Err(problem),
            _ => return Err(Problem::Crashed),
        }
        let share = parts.iter().map(|it| it.0).sum::<f64>() / parts.len() as f64;
        listener(Progress { activity: "Searching", share });
    }
    Ok(parts.into_iter().filter_map(|it| it.1).collect())
}

pub(super) async fn reach(plan: &Plan<'_>) -> Result<Vec<u32>, Problem> {
    if let Some(reach) = plan.known_reach() {
        return Ok(reach);
    }
    plan.forewarning(cores()).into_iter().for_each(|it| send(&Reply::Forewarning(it)));
    let tasks = plan.tasks(cores());
    if let [only] = &tasks[..] {
        return Ok(plan.scan.run(only, &mut Reporter::new(&mut progress_sender())));
    }
    let command =
        |task: Task| Command::Scan(postcard::to_allocvec(&(&plan.scan, task)).unwrap_or_default());
    let parts: Vec<Vec<u32>> = share(tasks.into_iter().map(command)).await?;
    Ok(plan.scan.merged(parts))
}

/// A helper's side of it.
pub(super) fn help(task: &[u8]) -> Result<Reply, Problem> {
    let (scan, task): (Scan, Task) = postcard::from_bytes(task).map_err(|_| Problem::Crashed)?;
    Ok(part(&scan.run(&task, &mut Reporter::new(&mut progress_sender()))))
}
