//! The searches that are wanted at once: one, or the tracks of an overview, and the pinned ones.

use std::rc::Rc;

use super::{Shared, State, Status};
use crate::job::{Lane, Request, Search, Track};
use crate::web::protocol::{InputKey, Problem, Reply};

/// The first one reads the input for the page, so it is one that suits every alphabet and is quick.
const STARTING_ORDER: [Lane; 5] =
    [Lane::Tandem, Lane::Duplications, Lane::Repeats, Lane::Hairpins, Lane::Crispr];

#[derive(Clone, Copy, PartialEq)]
pub(in crate::web::page) enum Role {
    Only,
    Lane(Lane),
    Pin,
}

#[derive(Clone)]
pub(in crate::web::page) struct Run {
    pub(in crate::web::page) role: Role,
    /// As it was typed.
    pub(in crate::web::page) request: Request,
    key: InputKey,
    /// No two runs have the same. Replies to any other are late, and ignored.
    pub(in crate::web::page) attempt: u32,
    pub(in crate::web::page) status: Status,
    /// That it will be slow, and what would shorten it.
    pub(in crate::web::page) forewarning: Option<String>,
    /// While it runs, the result that it will replace.
    pub(in crate::web::page) track: Option<Shared<Track>>,
}

impl Run {
    pub(in crate::web::page) fn is_running(&self) -> bool {
        matches!(self.status, Status::Running { .. })
    }

    pub(in crate::web::page) fn has_rows(&self) -> bool {
        self.track.as_ref().is_some_and(|track| !track.entries.is_empty())
    }
}

fn starting() -> Status {
    Status::Running { activity: "Starting".into(), share: 0.0, seconds_left: None }
}

impl State {
    fn wanted(&self) -> Vec<(Role, Request)> {
        let request = &self.form.request;
        let mut wanted = vec![(Role::Only, request.clone())];
        if request.search() == Search::Overview {
            let suits = |lane: &Lane| self.input().is_none_or(|input| lane.suits(input.alphabet));
            let lanes = STARTING_ORDER.into_iter().filter(suits);
            wanted = lanes.map(|lane| (Role::Lane(lane), request.narrowed_to(lane))).collect();
        }
        wanted.extend(self.pins.iter().map(|pin| (Role::Pin, pin.clone())));
        wanted
    }

    /// Starts what the input and the form now call for, and keeps the runs that still fit.
    pub(super) fn restart(&mut self) {
        if self.has_settled_input() && self.sources[0].is_empty() {
            self.runs.clear();
            return self.show_input(None);
        }
        let (key, before) = (self.input_key(), std::mem::take(&mut self.runs));
        for (role, request) in self.wanted() {
            let same = before.iter().find(|run| {
                let is_taken_over = role == Role::Pin && run.status == Status::Done;
                run.request == request && run.key == key && (run.role == role || is_taken_over)
            });
            let run = match same {
                Some(run) => Run { role, ..run.clone() },
                None => {
                    self.attempts += 1;
                    let earlier = before.iter().find(|run| run.role == role && role != Role::Pin);
                    let track = earlier.and_then(|run| run.track.clone());
                    Run {
                        role,
                        request,
                        key: key.clone(),
                        attempt: self.attempts,
                        status: starting(),
                        forewarning: None,
                        track,
                    }
                }
            };
            self.runs.push(run);
        }
    }

    pub(super) fn cancel(&mut self) {
        for run in self.runs.iter_mut().filter(|run| run.is_running()) {
            (run.status, run.track) = (Status::Cancelled, None);
        }
    }

    pub(super) fn run_again(&mut self) {
        self.runs.retain(|run| run.is_running() || run.status == Status::Done);
        self.restart();
    }

    pub(super) fn hear(&mut self, attempt: u32, seconds: f64, reply: Rc<Reply>) {
        let is_current = self.has_current_input();
        let Some(run) = self.runs.iter_mut().find(|run| run.attempt == attempt && run.is_running())
        else {
            return;
        };
        match Rc::into_inner(reply) {
            Some(Reply::Progress(activity, share)) => {
                let seconds_left =
                    (seconds > 0.7 && share > 0.02).then(|| seconds * (1.0 - share) / share);
                run.status = Status::Running { activity, share, seconds_left };
            }
            Some(Reply::Forewarning(text)) => run.forewarning = Some(text),
            Some(Reply::Input(input)) => self.receive_input(Shared(input)),
            Some(Reply::Found(track)) => {
                (run.status, run.track) = (Status::Done, Some(Shared::new(*track)))
            }
            Some(Reply::Failed(problem))
                if run.role == Role::Only
                    && problem.option().is_some_and(|it| self.form.withdraw(it)) =>
            {
                self.restart()
            }
            Some(Reply::Failed(problem)) if is_current => {
                (run.status, run.track) = (Status::Failed(problem), None)
            }
            Some(Reply::Failed(problem)) => {
                // The others wait for an input that will not come.
                self.runs.iter_mut().for_each(|run| run.status = Status::Failed(problem.clone()));
                self.show_input(None);
            }
            _ => {}
        }
    }

    pub(in crate::web::page) fn run_of(&self, lane: Lane) -> Option<&Run> {
        self.runs.iter().find(|run| run.role == Role::Lane(lane))
    }

    /// The run whose table and options show. Until the user picks a track of an overview, it is the
    /// first that has rows or may yet get some.
    pub(in crate::web::page) fn chosen(&self) -> Option<&Run> {
        let lanes = || Lane::ALL.into_iter().filter_map(|lane| self.run_of(lane));
        let picked = self.form.request.lane().and_then(|lane| self.run_of(lane));
        let telling = || lanes().find(|run| run.has_rows() || run.status != Status::Done);
        picked.or_else(telling).or(self.run_of(Lane::Repeats)).or(self.runs.first())
    }

    pub(in crate::web::page) fn lane(&self) -> Option<Lane> {
        if let Role::Lane(lane) = self.chosen()?.role { Some(lane) } else { None }
    }

    /// The runs that are drawn, the chosen one first. Pins are hidden while there is nothing to compare.
    pub(in crate::web::page) fn drawn(&self) -> Vec<&Run> {
        let chosen = self.chosen().filter(|run| run.track.is_some());
        let is_other = |run: &&Run| match run.role {
            Role::Pin => chosen.is_some_and(|it| it.track != run.track),
            role => run.has_rows() && chosen.is_none_or(|it| it.role != role),
        };
        chosen
            .into_iter()
            .chain(self.runs.iter().filter(|run| run.track.is_some()).filter(is_other))
            .collect()
    }

    /// Of all runs together.
    pub(in crate::web::page) fn status(&self) -> Status {
        let running: Vec<&Run> = self.runs.iter().filter(|run| run.is_running()).collect();
        match (&running[..], self.chosen()) {
            _ if !self.has_settled_input() => starting(),
            (_, None) => Status::Empty,
            ([only], _) => only.status.clone(),
            ([_, ..], _) => {
                let done = self.runs.len() - running.len();
                let activity = format!("{done} of {} tracks", self.runs.len());
                Status::Running {
                    activity,
                    share: done as f64 / self.runs.len() as f64,
                    seconds_left: None,
                }
            }
            _ if self.runs.iter().any(|run| run.status == Status::Cancelled) => Status::Cancelled,
            (_, Some(chosen)) => chosen.status.clone(),
        }
    }

    pub(in crate::web::page) fn problem(&self) -> Option<&Problem> {
        if let Status::Failed(problem) = &self.chosen()?.status { Some(problem) } else { None }
    }

    /// Whether the chosen result is that of the form as it stands.
    pub(in crate::web::page) fn is_ready(&self) -> bool {
        self.has_settled_input() && self.chosen().is_some_and(|run| run.status == Status::Done)
    }
}
