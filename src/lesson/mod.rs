//! A search's events as numbered steps, each with a sentence and a picture.
//!
//! A lesson runs the very search that Explore runs, with an observer that listens and with the fast
//! paths off. Nothing here computes a result of its own.

mod block;
mod cost;
mod draw;
mod exercise;
mod fixed_gap;
mod heap_trees;
mod naive;
mod pairs;
mod probes;
mod questions;
mod suffix_tree;
mod topic;
mod two_trees;

use std::any::Any;
use std::ops::Range;

use serde::{Deserialize, Serialize};

pub(crate) use self::draw::{results_plot, slide};
pub(crate) use self::exercise::Exercise;
pub(crate) use self::questions::Question;
pub(crate) use self::topic::Topic;
use crate::job::{Report, RunError, Searcher, Track};
use crate::plot::{Scene, visible};
use crate::search::Observer;
use crate::sequence::Input;
use crate::sequence::wording::shortened;
use crate::shape::Entry;

#[derive(Serialize, Deserialize)]
pub(crate) struct Lesson {
    pub(crate) input: Input,
    /// Shows what is sought.
    pub(crate) problem: Scene,
    /// At least one.
    pub(crate) steps: Vec<Step>,
    /// Every result that some step shows.
    results: Vec<Entry>,
    /// Operations against length, on a random and on a worst-case word.
    pub(crate) costs: [Scene; 2],
    pub(crate) questions: Vec<Question>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Step {
    pub(crate) sentence: String,
    /// Of the topic's pseudocode.
    pub(crate) line: usize,
    pub(crate) picture: Scene,
    /// The results so far.
    results: Range<usize>,
    /// Whether they have just changed.
    pub(crate) has_news: bool,
}

impl Lesson {
    pub(crate) fn results_at(&self, step: &Step) -> &[Entry] {
        &self.results[step.results.clone()]
    }
}

/// Counts operations, and keeps the events if it has a list for them.
#[derive(Default)]
struct Recorder {
    events: Option<Vec<Box<dyn Any>>>,
    operations: u64,
}

impl Recorder {
    /// The events, in the type of the search that was run.
    fn told<E: 'static>(self) -> Vec<E> {
        self.events.into_iter().flatten().filter_map(|it| Some(*it.downcast().ok()?)).collect()
    }
}

impl Observer for Recorder {
    fn event<E: 'static>(&mut self, event: impl FnOnce() -> E) {
        if let Some(events) = &mut self.events {
            events.push(Box::new(event()));
        }
    }

    fn wants_every_step(&self) -> bool {
        true
    }

    fn operations(&mut self, count: usize) {
        self.operations += count as u64;
    }
}

pub(crate) fn teach(exercise: &Exercise) -> Result<Lesson, RunError> {
    let (searcher, request) = exercise.prepare()?;
    let mut recorder = Recorder { events: Some(Vec::new()), operations: 0 };
    let report = searcher.observed(&request, &mut recorder)?;
    let mut script =
        Script { input: searcher.input(), steps: Vec::new(), results: Vec::new(), first_result: 0 };
    match exercise.topic {
        Topic::SuffixTree => suffix_tree::tell(&mut script, &recorder.told()),
        Topic::Pairs => pairs::tell(&mut script, &recorder.told()),
        Topic::HeapTrees => heap_trees::tell(&mut script, &recorder.told()),
        Topic::FixedGap => fixed_gap::tell(&mut script, &recorder.told(), number(&report, "gap")),
        Topic::DontCare => {
            two_trees::tell(&mut script, &recorder.told(), number(&report, "gap"), 0)
        }
        Topic::Block => block::tell(&mut script, &recorder.told(), &searcher, &report)?,
        Topic::Probes => probes::tell(&mut script, &recorder.told(), &report),
    }
    Ok(Lesson {
        input: searcher.input().clone(),
        problem: illustration(exercise.topic)?,
        steps: script.steps,
        results: script.results,
        costs: cost::charts(exercise.topic)?,
        questions: questions::about(exercise.topic, &searcher, report.request())?,
    })
}

/// An option that the search has accepted.
fn number(report: &Report, name: &str) -> usize {
    report
        .request()
        .get(name)
        .and_then(|value| value.replace(',', "").trim().parse().ok())
        .unwrap_or(0)
}

fn entries(searcher: &Searcher, request: &crate::Request) -> Result<Vec<Entry>, RunError> {
    Ok(Track::new(&searcher.run(request)?).sheet.entries)
}

fn illustration(topic: Topic) -> Result<Scene, RunError> {
    let (searcher, request) = topic.smallest_example().prepare()?;
    let mut found = entries(&searcher, &request)?;
    found.truncate(1);
    Ok(results_plot(searcher.input(), &found, 280.0, 104.0))
}

/// The steps of a lesson while they are written.
struct Script<'a> {
    input: &'a Input,
    steps: Vec<Step>,
    results: Vec<Entry>,
    /// The results before this one have been superseded.
    first_result: usize,
}

impl Script<'_> {
    fn say(&mut self, line: usize, picture: Scene, sentence: impl Into<String>) {
        let results = self.first_result..self.results.len();
        let has_news = self.steps.last().map_or(0, |step| step.results.end) != results.end;
        self.steps.push(Step { sentence: sentence.into(), line, picture, results, has_news });
    }

    fn supersede(&mut self, results: Vec<Entry>) {
        self.first_result = self.results.len();
        self.results.extend(results);
    }

    fn result_count(&self) -> usize {
        self.results.len() - self.first_result
    }

    fn letter(&self, position: usize) -> char {
        visible(self.input.symbol(self.input.text.at(position)))
    }

    /// In quotes, for a sentence.
    fn word(&self, start: usize, length: usize) -> String {
        format!(
            "“{}”",
            shortened(&(start..start + length).map(|it| self.letter(it)).collect::<String>(), 16)
        )
    }
}

/// `{2, 5, 8}`, in ascending order.
fn set(members: &[u32]) -> String {
    let mut sorted = members.to_vec();
    sorted.sort_unstable();
    let written: Vec<String> = sorted.iter().map(u32::to_string).collect();
    match &written[..] {
        [a, b, c, _, _, _, _, .., last] => format!("{{{a}, {b}, {c}, …, {last}}}"),
        _ => format!("{{{}}}", written.join(", ")),
    }
}

#[cfg(test)]
mod tests;
