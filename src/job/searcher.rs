//! Runs requests on one input.

use std::sync::{Arc, OnceLock};

use super::error::RunError;
use super::progress::{Progress, Reporter};
use super::report::{Outcome, Report};
use super::request::Request;
use super::settings::{Settings, Task};
use super::{fixed_gap, probes};
use crate::index::{Corpus, Method, SuffixTree};
use crate::search::Observer;
use crate::sequence::{Alphabet, Code, Input, is_solid};

/// Holds an input, and keeps its index for the next request once one has needed it.
#[derive(Debug)]
pub struct Searcher {
    pub(crate) input: Arc<Input>,
    tree: OnceLock<SuffixTree>,
}

/// What every search is given.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(super) input: &'a Input,
    pub(super) corpus: Corpus<'a>,
    pub(super) request: &'a Request,
    pub(super) limit: usize,
    pub(super) method: Method,
}

impl Searcher {
    /// Builds no index yet.
    pub fn new(input: Input) -> Self {
        Self { input: Arc::new(input), tree: OnceLock::new() }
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
        let outcome = self.observed(request, &mut Reporter::new(&mut listener))?;
        Ok(Report { input: Arc::clone(&self.input), outcome })
    }

    pub(crate) fn observed(
        &self,
        request: &Request,
        observer: &mut impl Observer,
    ) -> Result<Outcome, RunError> {
        let (context, task) = self.prepare(request)?;
        match task {
            Task::Pairs(options) => options.run(context, observer),
            Task::FixedGap(options) => options.run(context, observer),
            Task::QuasiSquares { min_length } => {
                fixed_gap::quasi_squares(context, min_length, observer)
            }
            Task::Motifs(options) => options.run(context, observer),
            Task::Probes(options) => Ok(options.plan(context)?.run(observer)),
            Task::Common(listing) => probes::common(context, listing, observer),
        }
    }

    pub(crate) fn prepare<'a>(
        &'a self,
        request: &'a Request,
    ) -> Result<(Context<'a>, Task), RunError> {
        let Settings { alphabet, limit, method, task } = Settings::read(request)?;
        let input = &*self.input;
        if alphabet.is_some_and(|alphabet| alphabet != input.alphabet) {
            let message = format!(
                "The input was read as {}. Read it again in this alphabet.",
                input.alphabet.title()
            );
            return Err(RunError::in_option("alphabet", message));
        }
        let corpus = Corpus { text: &input.text, tree: &self.tree };
        Ok((Context { input, corpus, request, limit, method }, task))
    }
}

impl Context<'_> {
    /// The code of a letter named in an option. A letter that a text lacks gets a code of no letter.
    pub(super) fn solid_code(self, option: &str, letter: char) -> Result<Code, RunError> {
        let alphabet = self.input.alphabet;
        match self.input.code_of(letter) {
            Some(code) if is_solid(code) => Ok(code),
            Some(_) => Err(RunError::in_option(
                option,
                format!("{letter:?} is ambiguous and matches nothing. Leave it out."),
            )),
            None if alphabet == Alphabet::Text => Ok(self.input.symbols.len() as Code),
            None => Err(RunError::in_option(
                option,
                format!("{letter:?} is no {} letter.", alphabet.title()),
            )),
        }
    }
}
