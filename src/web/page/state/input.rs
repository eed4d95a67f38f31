//! How the input changes: by the user, by an example, by a link, or from storage.

use std::rc::Rc;

use super::{Action, Notice, Origin, Source, State, Status};
use crate::job::{Request, Search};
use crate::web::page::examples::{self, Example};
use crate::web::page::link::{Exploration, Link, Sight};
use crate::web::page::storage::Stored;
use crate::web::protocol::Problem;

/// These name records of one input, and mean nothing for the next.
const RECORD_OPTIONS: [&str; 2] = ["target-records", "background-records"];

#[derive(Clone)]
pub(in crate::web::page) enum InputAction {
    /// Source 0 is the main input, and 1 the background.
    Give(usize, Source),
    Restore(Stored),
    OpenExample(&'static Example),
    /// The text is `None` if it could not be fetched.
    Fetched(&'static Example, Option<Rc<str>>),
    TakeBack,
    Forget,
}

impl From<InputAction> for Action {
    fn from(action: InputAction) -> Self {
        Self::Input(action)
    }
}

impl State {
    pub(super) fn change_input(&mut self, action: InputAction) {
        match action {
            InputAction::Give(index, source) => self.give(index, source),
            InputAction::Restore(stored) => self.restore(stored),
            InputAction::OpenExample(example) => {
                self.wanted_sight = None;
                self.open_example(example, None);
            }
            InputAction::Fetched(example, text) if self.origin == Origin::Fetching(example) => {
                self.replace_sources(
                    [Source::Typed(text.clone().unwrap_or_default()), Source::default()],
                    Origin::Example(example),
                );
                if text.is_none() {
                    let message = "The example could not be loaded. Check the connection, or paste a sequence.".into();
                    self.status =
                        Status::Failed(Problem::Unreadable { message, is_readable_as_text: false });
                    self.show_input(None);
                }
            }
            InputAction::Fetched(..) => {}
            InputAction::TakeBack => {
                if let Some((sources, request)) = self.set_aside.take() {
                    (self.request, self.suggested) = (request, Vec::new());
                    self.replace_sources(sources, Origin::User);
                }
            }
            InputAction::Forget => {
                (self.request, self.set_aside, self.wanted_sight) =
                    (Request::new(Search::Pairs), None, None);
                self.suggested.clear();
                self.drafts.clear();
                self.replace_sources(Default::default(), Origin::User);
                self.tell("The input and the options are forgotten.");
            }
        }
    }

    fn tell(&mut self, text: &str) {
        self.notice = Some(Notice { text: text.into(), copyable: None });
    }

    fn replace_sources(&mut self, sources: [Source; 2], origin: Origin) {
        (self.sources, self.origin) = (sources, origin);
        self.edition += 1;
        self.restart();
    }

    /// An example's options were chosen for the example, so they go when it goes.
    fn give(&mut self, index: usize, source: Source) {
        if index == 0 && !source.is_edit_of(&self.sources[0]) {
            self.request = self.without_suggestions();
            self.suggested.clear();
            if self.origin == Origin::User && !self.sources[0].is_empty() {
                self.request = RECORD_OPTIONS
                    .iter()
                    .fold(self.request.clone(), |request, name| request.with(name, ""));
            }
        }
        let mut sources = self.sources.clone();
        sources[index] = source;
        self.set_aside = None;
        self.replace_sources(sources, Origin::User);
    }

    fn put_aside(&mut self) {
        if self.origin == Origin::User && !self.sources[0].is_empty() && self.set_aside.is_none() {
            self.set_aside = Some((self.sources.clone(), self.request.clone()));
        }
    }

    fn open_example(&mut self, example: &'static Example, request: Option<Request>) {
        self.put_aside();
        let own = example.request();
        self.request = request.unwrap_or(own.clone());
        let is_kept = |&(name, value): &(&str, &str)| self.request.get(name) == Some(value);
        self.suggested = own.options().filter(is_kept).map(|(name, _)| name.into()).collect();
        self.origin = Origin::Fetching(example);
        self.restart();
    }

    /// A one-record example cannot show a search that compares records, so that brings its own.
    pub(super) fn choose(&mut self, search: Search) {
        let (fitting, has_one_record) =
            (examples::for_search(search), self.input().is_some_and(|it| it.records.len() == 1));
        if self.example().is_some()
            && has_one_record
            && fitting.request().search() == search
            && search != Search::Pairs
        {
            return self.open_example(fitting, None);
        }
        self.switch_to(self.drafts.get(&search).cloned().unwrap_or(Request::new(search)));
    }

    fn restore(&mut self, Stored { sources, options, is_damaged }: Stored) {
        let is_sound = sources.iter().flatten().all(Source::is_sound);
        let (link, damage) = Link::parse(options.as_deref().unwrap_or_default());
        if is_damaged || !is_sound || damage.is_some() {
            self.tell(
                "What was stored from your last visit is damaged, and could not all be restored.",
            );
        }
        let request =
            if let Link::Explore(exploration) = link { exploration.request } else { None };
        let sources = sources.filter(|sources| is_sound && !sources[0].is_empty());
        match (self.origin, sources) {
            (Origin::Unknown { has_request }, Some(sources)) => {
                self.request = request.filter(|_| !has_request).unwrap_or(self.request.clone());
                self.replace_sources(sources, Origin::User);
            }
            (Origin::Unknown { has_request: true }, None) => {
                self.origin = Origin::Fetching(examples::for_search(self.request.search()))
            }
            (Origin::Unknown { has_request: false }, None) => {
                self.open_example(&examples::ALL[0], None)
            }
            (_, Some(sources)) if sources != self.sources => {
                self.set_aside = Some((sources, request.unwrap_or(Request::new(Search::Pairs))));
            }
            _ => {}
        }
    }

    pub(super) fn explore(&mut self, exploration: Exploration) {
        let Exploration { example, request, sight, files, background, is_input_left_out } =
            exploration;
        if is_input_left_out {
            self.tell("This link's input was too large to come with it. Open the same file to see its result.");
        }
        let attempt = self.attempt;
        if let Some(example) = example {
            self.open_example(example, request);
        } else {
            if !files.is_empty() {
                self.put_aside();
                self.replace_sources(
                    [&files, &background].map(|it| Source::of_bytes(it)),
                    Origin::User,
                );
            }
            if let Some(request) = request {
                self.suggested.clear();
                self.ask(request);
            }
        }
        self.mode = sight.mode;
        if self.attempt == attempt && self.status == Status::Done {
            self.show_sight(&sight);
        } else {
            self.wanted_sight = Some(sight).filter(|sight| *sight != Sight::default());
        }
    }
}
