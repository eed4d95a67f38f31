//! How the input changes: by the user, by an example, by a link, or from storage.
//!
//! An example's or a link's input is only borrowed. It is not stored, the user's own is set aside
//! meanwhile, and the options that came with it go when it goes.

use std::rc::Rc;

use super::{Action, Notice, Origin, Shared, Source, State, Work};
use crate::job::{Records, Request, Search};
use crate::sequence::Input;
use crate::web::page::examples::{self, Example};
use crate::web::page::link::{Exploration, Sight};
use crate::web::page::storage::Stored;
use crate::web::protocol::NamedBlob;

#[derive(Clone)]
pub(in crate::web::page) enum InputAction {
    /// Source 0 is the main input, and 1 the background.
    Give(usize, Source),
    /// Adds files to the main input, such as its features.
    Add(Vec<NamedBlob>),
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
            InputAction::Add(files) => {
                let all = Source::Files(self.sources[0].blobs().into_iter().chain(files).collect());
                self.replace_sources([all, self.sources[1].clone()], Origin::User);
            }
            InputAction::Restore(stored) => self.restore(stored),
            InputAction::OpenExample(example) => {
                self.wanted_sight = None;
                self.open_example(example, None);
            }
            InputAction::Fetched(example, text) if self.origin == Origin::Fetching(example) => {
                let source = Source::Typed(text.clone().unwrap_or_default());
                self.replace_sources([source, Source::default()], Origin::Example(example));
                if text.is_none() {
                    let message = "The example could not be loaded. Check the connection.".into();
                    self.notice = Some(Notice { text: message, copyable: None });
                }
            }
            InputAction::Fetched(..) => {}
            InputAction::TakeBack => self.take_back(),
            InputAction::Forget => {
                (self.form, self.set_aside, self.wanted_sight) = (Default::default(), None, None);
                self.pins.clear();
                self.replace_sources(Default::default(), Origin::User);
                self.tell("The input and the options are forgotten.");
            }
        }
    }

    fn tell(&mut self, text: &str) {
        self.notice = Some(Notice { text: text.into(), copyable: None });
    }

    fn replace_sources(&mut self, sources: [Source; 2], origin: Origin) {
        (self.is_borrowed, self.is_new) = (origin != Origin::User, false);
        (self.sources, self.origin) = (sources, origin);
        self.edition += 1;
        self.restart();
    }

    fn give(&mut self, index: usize, source: Source) {
        let (before, is_borrowed) = (self.sources[index].clone(), self.is_borrowed);
        if index == 1 {
            // A list of records made for another background would leave this one out.
            self.form.set("background-records", "");
        } else if !source.is_edit_of(&before) && (!before.is_empty() || self.example().is_some()) {
            // One stray key replaces an opened file, so that must be easy to undo.
            if self.origin == Origin::User {
                let was_opened = matches!((&before, &source), (Source::Files(_), Source::Typed(_)));
                self.set_aside = was_opened.then(|| self.work());
            }
            self.form.leave_input(self.origin == Origin::User);
            self.form.fall_back_to_overview();
            self.pins.clear();
        }
        let is_awaited = self.origin.is_awaiting_input();
        if is_awaited {
            self.notice = None;
        }
        let mut sources = self.sources.clone();
        sources[index] = source;
        self.replace_sources(sources, Origin::User);
        (self.is_borrowed, self.is_new) = (is_borrowed && index == 1, !is_awaited);
    }

    /// Whether an input with rings will change the request.
    pub(in crate::web::page) fn awaits_topology(&self) -> bool {
        self.is_new && self.form.request.get("topology").is_none()
    }

    /// A new input gets the options that suit it.
    pub(super) fn receive_input(&mut self, input: Shared<Input>) {
        let key = self.input_key();
        // A pin's positions may not fit another reading of the same files.
        if self.input.as_ref().is_some_and(|(before, _)| before.edition == key.edition) {
            self.pins.clear();
        }
        if std::mem::take(&mut self.is_new) {
            if input.has_rings() {
                self.form.suggest("topology", "declared");
            }
            self.form.fit(Some(&input));
        }
        self.show_input(Some((key, input)));
        self.restart();
    }

    pub(in crate::web::page) fn work(&self) -> Work {
        Work { sources: self.sources.clone(), request: self.form.request.clone() }
    }

    fn put_aside(&mut self) {
        if self.origin == Origin::User && !self.sources[0].is_empty() && self.set_aside.is_none() {
            self.set_aside = Some(self.work());
        }
    }

    fn take_back(&mut self) {
        if let Some(Work { sources, request }) = self.set_aside.take() {
            self.form.leave_input(false);
            self.form.adopt(request, None);
            self.pins.clear();
            self.replace_sources(sources, Origin::User);
        }
    }

    fn open_example(&mut self, example: &'static Example, request: Option<Request>) {
        self.put_aside();
        self.form.leave_input(false);
        self.form.adopt(request.unwrap_or(example.request()), Some(&example.request()));
        self.origin = Origin::Fetching(example);
        self.pins.clear();
        self.restart();
    }

    /// A one-record example cannot show a search that compares records, so that brings its own.
    pub(super) fn choose(&mut self, search: Search) {
        let fitting = examples::showing(search);
        let has_one_record = self.input().is_some_and(|input| input.records.len() == 1);
        if self.example().is_some() && has_one_record && search.about().records != Records::Any {
            return self.open_example(fitting, None);
        }
        let input = self.input().cloned();
        self.change_form(|form| {
            form.choose(search);
            form.fit(input.as_deref());
        });
    }

    fn restore(&mut self, Stored { work, set_aside, is_damaged }: Stored) {
        if is_damaged {
            self.tell(
                "What was stored from your last visit is damaged, and could not be restored.",
            );
        }
        match (&self.origin, work) {
            (&Origin::Unknown { has_request }, Some(Work { sources, request })) => {
                if !has_request {
                    self.form.resume(request);
                }
                self.set_aside = set_aside;
                self.replace_sources(sources, Origin::User);
            }
            (Origin::Unknown { has_request: true }, None) => {
                self.origin = Origin::Fetching(examples::for_search(self.form.request.search()));
            }
            (Origin::Unknown { has_request: false }, None) => {
                // Links that name only a view or a row were made for the first example of pairs.
                let search =
                    if self.wanted_sight.is_some() { Search::Pairs } else { Search::Overview };
                self.open_example(examples::for_search(search), None)
            }
            (_, work) => {
                self.set_aside = set_aside.or(work).filter(|work| work.sources != self.sources)
            }
        }
    }

    pub(super) fn explore(&mut self, exploration: Exploration) {
        let Exploration { example, request, pins, sight, input } = exploration;
        match (example, input) {
            (Some(example), _) if self.origin == Origin::Example(example) => {
                let usual = example.request();
                self.change_form(|form| form.adopt(request.unwrap_or(usual.clone()), Some(&usual)));
            }
            (Some(example), _) => self.open_example(example, request),
            (None, Some(input)) if self.origin != Origin::Linked(input.clone()) => {
                self.put_aside();
                self.form.leave_input(false);
                let request = request.unwrap_or(Request::new(Search::Pairs));
                self.form.adopt(request.clone(), Some(&request).filter(|_| !input.is_left_out()));
                if input.is_left_out() {
                    self.tell(
                        "This link's input was too large to come with it. Open the same file to \
                         see its result.",
                    );
                }
                self.replace_sources(
                    input.unpacked().map(|it| Source::of_bytes(&it)),
                    Origin::Linked(input),
                );
            }
            (None, input) => {
                // A link that names no input means the user's own.
                if input.is_none() && self.origin != Origin::User {
                    self.take_back();
                }
                // If there is none, it gets the example that it would get in a new tab.
                let fitting = request.as_ref().map(|it| examples::for_search(it.search()));
                if let Some(fitting) = fitting.filter(|&it| {
                    self.example() == examples::ALL.first() && *it != examples::ALL[0]
                }) {
                    self.origin = Origin::Fetching(fitting);
                }
                request
                    .into_iter()
                    .for_each(|request| self.change_form(|form| form.adopt(request, None)));
            }
        }
        (self.mode, self.pins) = (sight.mode, pins);
        self.restart();
        self.wanted_sight =
            Some(sight).filter(|sight| self.is_ready() || *sight != Sight::default());
    }
}
