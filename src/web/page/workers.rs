//! Gives each run a worker of its own, so that a slow one holds up no other.

use js_sys::Date;
use yew::prelude::*;

use super::browser;
use super::state::{Action, Role, Run, Store};
use crate::web::client::{Client, Ticket};
use crate::web::protocol::Command;

struct Desk {
    /// The worker's script, and the role that it serves. That of the first run serves any role.
    purpose: (String, Option<(Role, u32)>),
    client: Client,
    /// The attempt at hand. Dropping its ticket abandons it.
    work: Option<(u32, Ticket)>,
}

fn purpose(index: usize, run: &Run) -> (String, Option<(Role, u32)>) {
    let number = if run.role == Role::Pin { run.attempt } else { 0 };
    (browser::worker_script(run.request.search()), (index > 0).then_some((run.role, number)))
}

/// Starts and abandons work as the runs change. Returns the client that holds the chosen result.
#[hook]
pub(super) fn use_workers(store: &Store) -> Client {
    let desks = use_mut_ref(Vec::<Desk>::new);
    let mut before = desks.take();
    // A pin that is done needs no worker.
    let needy = |(_, run): &(usize, &Run)| run.role != Role::Pin || run.is_running();
    let mut chosen = None;
    for (index, run) in store.runs.iter().enumerate().filter(needy) {
        let purpose = purpose(index, run);
        let desk = match before.iter().position(|desk| desk.purpose == purpose) {
            Some(found) => before.swap_remove(found),
            None => Desk { client: Client::new(purpose.0.clone()), purpose, work: None },
        };
        if store.chosen().is_some_and(|it| it.role == run.role) {
            chosen = Some(desk.client.clone());
        }
        desks.borrow_mut().push(desk);
    }
    // The first run reads the input, and the others start once that has worked.
    let may_start =
        |index: usize| store.has_settled_input() && (index == 0 || store.has_current_input());
    let runs = store.runs.iter().enumerate().filter(needy);
    let due: Vec<_> = runs
        .map(|(index, run)| (run.is_running() && may_start(index)).then_some(run.attempt))
        .collect();
    let state = store.clone();
    use_effect_with(due, move |due| {
        for (desk, &attempt) in desks.borrow_mut().iter_mut().zip(due) {
            if desk.work.as_ref().map(|it| it.0) != attempt {
                desk.work = None;
                let run = state.runs.iter().find(|run| Some(run.attempt) == attempt);
                desk.work = run.map(|run| (run.attempt, ask(&state, &desk.client, run)));
            }
            // A worker loads while the input is still on its way.
            desk.client.advance();
        }
    });
    let idle = use_memo((), |()| Client::new(browser::asset("start-worker.js")));
    chosen.unwrap_or_else(|| (*idle).clone())
}

fn ask(store: &Store, client: &Client, run: &Run) -> Ticket {
    let wants_input = !store.has_current_input();
    let stops_at_rings = wants_input && run.role != Role::Pin && store.awaits_topology();
    let command = Command::Search { job: store.job(&run.request), wants_input, stops_at_rings };
    let (began, attempt, store) = (Date::now(), run.attempt, store.dispatcher());
    client.ask(command, move |reply| {
        store.dispatch(Action::Hear(attempt, (Date::now() - began) / 1000.0, reply.into()))
    })
}
