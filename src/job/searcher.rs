//! Runs requests on one input.

use std::sync::{Arc, OnceLock};

use super::annotate::annotate;
use super::kit::{Answer, Context, Question, RunError};
use super::list::Search;
use super::overview::{self, Lane};
use super::probes::Plan;
use super::progress::{Progress, Reporter};
use super::report::Report;
use super::request::Request;
use super::topology::{self, MOST_LETTERS_IN_RINGS};
use crate::index::{Corpus, Method, SuffixTree};
use crate::parallel;
use crate::search::{Observer, Stage};
use crate::sequence::rings::NO_RINGS;
use crate::sequence::wording::grouped;
use crate::sequence::{Alphabet, Input, Rings};

/// Holds an input, and keeps its index for the next request once one has needed it.
#[derive(Debug)]
pub struct Searcher {
    pub(crate) input: Arc<Input>,
    tree: OnceLock<SuffixTree>,
    /// For the topologies `declared` and `circular`.
    rings: [OnceLock<Rings>; 2],
}

impl Searcher {
    /// Builds no index yet.
    pub fn new(input: Input) -> Self {
        Self { input: Arc::new(input), tree: OnceLock::new(), rings: Default::default() }
    }

    /// The input that is searched.
    pub fn input(&self) -> &Input {
        &self.input
    }

    /// Runs a request to its end.
    pub fn run(&self, request: &Request) -> Result<Report, RunError> {
        self.run_with_progress(request, |_| {})
    }

    /// Runs a request, and calls `listener` now and then on the calling thread.
    pub fn run_with_progress(
        &self,
        request: &Request,
        mut listener: impl FnMut(Progress),
    ) -> Result<Report, RunError> {
        self.observed(request, &mut Reporter::new(&mut listener))
    }

    pub(crate) fn observed(
        &self,
        request: &Request,
        observer: &mut impl Observer,
    ) -> Result<Report, RunError> {
        self.offering(|_| true, request, observer)
    }

    pub(crate) fn offering(
        &self,
        offers: impl Fn(Search) -> bool + Sync,
        request: &Request,
        observer: &mut impl Observer,
    ) -> Result<Report, RunError> {
        request.validate()?;
        let mut answer_to = |request: &Request| {
            request.search().run(&offers, request.fields(), self.context(request)?, observer)
        };
        if request.search() != Search::Overview || !offers(Search::Overview) {
            return Ok(self.report(request, answer_to(request)?));
        } else if let Some(lane) = request.lane() {
            let request = request.planned_for(lane, &self.input);
            return Ok(self.report(&request, answer_to(&request)?));
        }
        let lanes: Vec<Lane> =
            Lane::ALL.into_iter().filter(|lane| lane.suits(self.input.alphabet)).collect();
        let listener = &mut |share| observer.progress(Stage::Searching, share);
        let tracks = parallel::map(lanes.len(), listener, |index, listener| {
            let (lane, mut listener) =
                (lanes[index], |progress: Progress| listener(progress.share));
            let request = request.planned_for(lane, &self.input);
            let run = |context| {
                request.search().run(
                    &offers,
                    request.fields(),
                    context,
                    &mut Reporter::new(&mut listener),
                )
            };
            Ok((
                lane,
                self.context(&request).and_then(run).map_err(|error| error.within(lane.name()))?,
            ))
        });
        let tracks = tracks.into_iter().collect::<Result<_, RunError>>()?;
        Ok(self.report(request, overview::joined(tracks, &self.input)))
    }

    /// How long a search will take, where that is long and known before it starts.
    pub(crate) fn forewarning(&self, request: &Request) -> Option<String> {
        let (probes, context) =
            request.search().takes_background().then(|| self.prepare(request))?.ok()?;
        let plan = Plan::new(probes, context).ok()?;
        plan.forewarning(parallel::limit()).filter(|_| plan.known_reach().is_none())
    }

    /// For a caller that runs the steps of one search itself. `Q` must be the request's search.
    pub(crate) fn prepare<Q: Question>(
        &self,
        request: &Request,
    ) -> Result<(Q, Context<'_>), RunError> {
        Ok((Q::read(request.fields())?, self.context(request)?))
    }

    pub(crate) fn report(&self, request: &Request, mut answer: Answer) -> Report {
        answer.notes.splice(..0, topology::note(&self.input, request));
        if request.fields().switch("annotate") {
            answer = annotate(answer, &self.input);
        }
        Report::new(Arc::clone(&self.input), self.rings(request).clone(), request, answer)
    }

    fn rings(&self, request: &Request) -> &Rings {
        let kept = match request.fields().text("topology") {
            _ if !request.search().about().sees_rings => return &NO_RINGS,
            "declared" => &self.rings[0],
            "circular" => &self.rings[1],
            _ => return &NO_RINGS,
        };
        kept.get_or_init(|| topology::rings(&self.input, request))
    }

    fn context(&self, request: &Request) -> Result<Context<'_>, RunError> {
        request.validate()?;
        let fields = request.fields();
        let alphabet = Alphabet::from_name(fields.text("alphabet"));
        let input = &*self.input;
        if alphabet.is_some_and(|alphabet| alphabet != input.alphabet) {
            let message = format!(
                "The input was read as {}. Read it again in this alphabet.",
                input.alphabet.title()
            );
            return Err(RunError::in_option("alphabet", message));
        }
        let corpus = Corpus { text: &input.text, tree: &self.tree, rings: self.rings(request) };
        if !corpus.rings.is_empty() && input.letter_count() > MOST_LETTERS_IN_RINGS {
            let message = format!(
                "Rings take an input of up to {} letters. Search it as linear.",
                grouped(MOST_LETTERS_IN_RINGS)
            );
            return Err(RunError::in_option("topology", message));
        }
        let method = match fields.text("method") {
            "paper" => Method::Paper,
            "fast" => Method::Fast,
            _ => Method::Auto,
        };
        Ok(Context { input, corpus, limit: fields.number("limit", 1)? as usize, method })
    }
}
