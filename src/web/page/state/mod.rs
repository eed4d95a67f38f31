//! All that the page knows, and the one reducer that changes it.

mod form;
mod input;
mod runs;
mod shared;
mod source;
mod view;

use std::ops::{Deref, Range};
use std::rc::Rc;

use yew::{Callback, Reducible, UseReducerHandle};

use self::form::Form;
pub(super) use self::input::InputAction;
pub(super) use self::runs::{Role, Run};
pub(super) use self::shared::Shared;
pub(super) use self::source::{LONGEST_TYPED, Source};
pub(super) use self::view::ViewAction;
use super::examples::Example;
use super::link::{Exploration, Link, Mode, Sight};
use super::packing::PackedInput;
use crate::job::{Lane, Request, Search, Track};
use crate::lesson::{Exercise, Topic};
use crate::plot::chart::Grouping;
use crate::plot::{Selection, Subject, Viewport};
use crate::sequence::{Alphabet, Input};
use crate::web::protocol::{InputKey, Job, Problem, Reply};

pub(super) type Store = UseReducerHandle<State>;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Page {
    Explore,
    /// With the step, counted from 0.
    Learn(Exercise, usize),
    Help,
}

#[derive(Clone, PartialEq)]
pub(super) enum Status {
    /// There is no input.
    Empty,
    Cancelled,
    Running {
        activity: String,
        share: f64,
        seconds_left: Option<f64>,
    },
    Done,
    Failed(Problem),
}

/// Where the input comes from.
#[derive(Clone, PartialEq)]
pub(super) enum Origin {
    /// Storage has not answered yet. A link may have set the request already.
    Unknown {
        has_request: bool,
    },
    Fetching(&'static Example),
    Example(&'static Example),
    Linked(PackedInput),
    User,
}

impl Origin {
    /// Whether a link came without its input.
    fn is_awaiting_input(&self) -> bool {
        matches!(self, Self::Linked(input) if input.is_left_out())
    }
}

/// What is kept of the user's own.
#[derive(Clone, PartialEq)]
pub(super) struct Work {
    /// The main input and the background.
    pub(super) sources: [Source; 2],
    pub(super) request: Request,
}

#[derive(Clone, PartialEq)]
pub(super) struct Notice {
    pub(super) text: String,
    /// Offered for copying by hand.
    pub(super) copyable: Option<String>,
}

#[derive(Clone)]
pub(super) struct State {
    /// Counts all changes.
    revision: u64,
    pub(super) page: Page,
    pub(super) notice: Option<Notice>,

    /// The main input and the background.
    pub(super) sources: [Source; 2],
    /// Counts the changes of the sources.
    pub(super) edition: u32,
    pub(super) origin: Origin,
    /// Whether the main input is still an example's or a link's, so that a paste replaces it whole.
    pub(super) is_borrowed: bool,
    /// Whether the user has just given the input, and no link or stored state goes with it.
    is_new: bool,
    /// The user's own work, while something else stands in its place.
    pub(super) set_aside: Option<Work>,
    pub(super) form: Form,
    /// Where each visited lesson was left, the latest last.
    lessons: Vec<(Exercise, usize)>,

    /// Counts the runs that were started.
    attempts: u32,
    pub(super) runs: Vec<Run>,
    pub(super) input: Option<(InputKey, Shared<Input>)>,
    /// The requests whose results stay as tracks.
    pub(super) pins: Vec<Request>,

    pub(super) mode: Mode,
    pub(super) view: Viewport,
    /// The dot plot's other axis, where it differs from `view`.
    pub(super) down: Option<Viewport>,
    pub(super) selected: Option<Selection>,
    pub(super) mark: Option<Range<usize>>,
    /// The bar of the chart that the table is narrowed to.
    pub(super) bar: Option<(Grouping, String)>,
    /// From a link, for when its result arrives.
    wanted_sight: Option<Sight>,
}

#[derive(Clone)]
pub(super) enum Action {
    Follow(Link),
    Notify(Option<Notice>),
    Input(InputAction),
    SetOptions(Vec<(&'static str, String)>),
    ChooseSearch(Search),
    ChooseLane(Lane),
    Reset,
    /// For probes: whether a designer's options are wanted, or the paper's plain question.
    Design(bool),
    UsePreset(Request),
    Cancel,
    RunAgain,
    /// With the attempt that it belongs to, and the seconds since that began.
    Hear(u32, f64, Rc<Reply>),
    View(ViewAction),
}

impl Action {
    pub(super) fn set(name: &'static str, value: impl ToString) -> Self {
        Self::SetOptions(vec![(name, value.to_string())])
    }

    pub(super) fn notify(text: impl Into<String>) -> Self {
        Self::Notify(Some(Notice { text: text.into(), copyable: None }))
    }
}

/// A callback that sends the same action whatever the event.
pub(super) fn sender<E>(store: &Store, action: impl Into<Action>) -> Callback<E> {
    let (store, action) = (store.dispatcher(), action.into());
    Callback::from(move |_| store.dispatch(action.clone()))
}

impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        state.revision += 1;
        let before = (state.track().cloned(), state.home());
        match action {
            Action::Follow(link) => state.follow(link),
            Action::Notify(notice) => state.notice = notice,
            Action::Input(action) => state.change_input(action),
            Action::SetOptions(options) => {
                let lane = state.lane();
                state.change_form(|form| {
                    options.iter().for_each(|(name, value)| form.set_for(lane, name, value))
                })
            }
            Action::ChooseLane(lane) => state.change_form(|form| form.set("track", lane.name())),
            Action::Reset => {
                let (lane, input) = (state.lane(), state.input().cloned());
                state.change_form(|form| form.reset(lane, input.as_deref()))
            }
            Action::Design(is_wanted) => state.change_form(|form| form.design(is_wanted)),
            Action::ChooseSearch(search) => state.choose(search),
            Action::UsePreset(request) => state.change_form(|form| form.use_preset(request)),
            Action::Cancel => state.cancel(),
            Action::RunAgain => state.run_again(),
            Action::Hear(attempt, seconds, reply) => state.hear(attempt, seconds, reply),
            Action::View(action) => {
                state.change_view(action);
                return state.into();
            }
        }
        state.follow_result(before);
        state.into()
    }
}

impl State {
    pub(super) fn opened_at(fragment: &str) -> Self {
        let (link, note) = Link::parse(fragment);
        let mut state = Self {
            revision: 0,
            page: Page::Explore,
            notice: note.map(|text| Notice { text, copyable: None }),
            sources: Default::default(),
            edition: 0,
            origin: Origin::Unknown { has_request: false },
            set_aside: None,
            is_borrowed: false,
            is_new: false,
            form: Form::default(),
            lessons: Vec::new(),
            attempts: 0,
            runs: Vec::new(),
            input: None,
            pins: Vec::new(),
            bar: None,
            mode: Mode::Tracks,
            view: Viewport::default(),
            down: None,
            selected: None,
            mark: None,
            wanted_sight: None,
        };
        state.restart();
        state.follow(link);
        state
    }

    fn follow(&mut self, link: Link) {
        self.page = match link {
            Link::Help => Page::Help,
            Link::Learn(exercise, step) => {
                self.lessons.retain(|visited| visited.0.topic != exercise.topic);
                self.lessons.push((exercise.clone(), step));
                Page::Learn(exercise, step)
            }
            Link::Explore(exploration) => {
                if *exploration != self.exploration() {
                    self.explore(*exploration);
                }
                Page::Explore
            }
        };
    }

    fn change_form(&mut self, change: impl FnOnce(&mut Form)) {
        if let Origin::Unknown { has_request } = &mut self.origin {
            *has_request = true;
        }
        let before = self.form.request.clone();
        change(&mut self.form);
        if self.form.request != before {
            self.wanted_sight = None;
            self.restart();
        }
    }

    /// Whether the sources are those to search, with no others on their way.
    pub(super) fn has_settled_input(&self) -> bool {
        !matches!(self.origin, Origin::Unknown { .. } | Origin::Fetching(_))
    }

    pub(super) fn input_key(&self) -> InputKey {
        let has_background =
            self.form.request.search().takes_background() && !self.sources[1].is_empty();
        InputKey {
            edition: self.edition,
            alphabet: self.form.request.get("alphabet").unwrap_or("auto").trim().into(),
            has_background,
        }
    }

    /// Whether what is shown was read from the current sources.
    pub(super) fn has_current_input(&self) -> bool {
        self.input.as_ref().is_some_and(|(key, _)| *key == self.input_key())
    }

    pub(super) fn job(&self, request: &Request) -> Job {
        let key = self.input_key();
        let background = if key.has_background { self.sources[1].blobs() } else { Vec::new() };
        Job { key, files: self.sources[0].blobs(), background, request: request.clone() }
    }

    pub(super) fn input(&self) -> Option<&Shared<Input>> {
        self.input.as_ref().map(|(_, input)| input)
    }

    /// That of DNA until an input is read.
    pub(super) fn alphabet(&self) -> Alphabet {
        self.input().map_or(Alphabet::Dna, |input| input.alphabet)
    }

    pub(super) fn track(&self) -> Option<&Shared<Track>> {
        self.chosen()?.track.as_ref()
    }

    pub(super) fn tracks(&self) -> Vec<&Shared<Track>> {
        self.drawn().into_iter().flat_map(|run| &run.track).collect()
    }

    /// In an overview, which of its tracks each of the first [`tracks`](Self::tracks) is.
    pub(super) fn lanes(&self) -> Vec<Lane> {
        let lane = |run: &Run| if let Role::Lane(lane) = run.role { Some(lane) } else { None };
        self.drawn().into_iter().map_while(lane).collect()
    }

    /// The search and the options that the form shows: in an overview, those of the chosen track.
    pub(super) fn typed(&self) -> Request {
        self.lane().map_or(self.form.request.clone(), |lane| self.form.request.typed_for(lane))
    }

    pub(super) fn subject(&self) -> Option<Subject<'_>> {
        Some(Subject {
            input: self.input()?,
            tracks: self.tracks().into_iter().map(Deref::deref).collect(),
            lanes: self.lanes(),
            view: self.view,
            selected: self.selected,
            mark: self.mark.clone(),
        })
    }

    pub(super) fn example(&self) -> Option<&'static Example> {
        if let Origin::Fetching(example) | Origin::Example(example) = self.origin {
            Some(example)
        } else {
            None
        }
    }

    /// What the address bar says of Explore: all but the input.
    pub(super) fn exploration(&self) -> Exploration {
        let example = self.example();
        let request = Some(self.form.request.clone()).filter(|request| match self.origin {
            Origin::Unknown { has_request } => has_request,
            _ => example.is_none_or(|example| example.request() != *request),
        });
        let input =
            if let Origin::Linked(input) = &self.origin { Some(input.clone()) } else { None };
        Exploration { example, request, pins: self.pins.clone(), sight: self.sight(), input }
    }

    /// A lesson as it was left, or with no topic the latest.
    pub(super) fn lesson(&self, topic: Option<Topic>) -> Link {
        let visited = self.lessons.iter().rfind(|it| topic.is_none_or(|topic| it.0.topic == topic));
        let (exercise, step) =
            visited.cloned().unwrap_or((Exercise::opening(topic.unwrap_or(Topic::SuffixTree)), 0));
        Link::Learn(exercise, step)
    }

    pub(super) fn link(&self) -> Link {
        match &self.page {
            Page::Explore => Link::Explore(self.exploration().into()),
            Page::Learn(exercise, step) => Link::Learn(exercise.clone(), *step),
            Page::Help => Link::Help,
        }
    }
}
