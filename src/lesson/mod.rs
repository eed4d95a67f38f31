//! A search's events as numbered steps, each with a sentence and a picture.
//!
//! A lesson runs the very search that Explore runs, with an observer that listens and with the fast
//! paths off. Every result that it shows is that run's. Its other chapters tell the problem, the
//! idea and the cost, on the same string.

mod block;
mod cost;
mod draw;
mod exercise;
mod fixed_gap;
mod heap_trees;
mod model;
mod pairs;
mod probes;
mod questions;
mod recorder;
mod script;
mod suffix_tree;
mod terms;
mod texts;
mod topic;
mod two_trees;
mod walk;

pub(crate) use self::draw::slide;
pub(crate) use self::exercise::Exercise;
pub(crate) use self::model::{Chapter, Lesson, Question, Spot, Step, View};
use self::recorder::Recorder;
use self::script::Script;
pub(crate) use self::terms::{Term, marked};
pub(crate) use self::topic::Topic;
use crate::job::{Report, Request, RunError, Searcher, Track};
use crate::plot::Scene;
use crate::shape::Entry;

pub(crate) fn teach(exercise: &Exercise) -> Result<Lesson, RunError> {
    let (topic, (searcher, request)) = (exercise.topic, exercise.prepare()?);
    let script = script(topic, &searcher, &request)?;
    let (statement, source) = texts::problem(topic);
    Ok(Lesson {
        string: exercise.get("string").into(),
        statement: statement.into(),
        source: source.into(),
        problem: illustration(topic)?,
        pseudocode: texts::pseudocode(topic).iter().map(|&line| line.into()).collect(),
        terms: terms::of(topic),
        questions: questions::about(topic, &searcher, script.report.request())?,
        steps: script.steps,
        found: script.found,
    })
}

fn script<'a>(
    topic: Topic,
    searcher: &'a Searcher,
    request: &Request,
) -> Result<Script<'a>, RunError> {
    let mut recorder = Recorder::listening();
    let report = searcher.observed(request, &mut recorder)?;
    let mut script = Script::new(topic, searcher.input(), report);
    match topic {
        Topic::SuffixTree => suffix_tree::tell(&mut script, &recorder.told()),
        Topic::Pairs => pairs::tell(&mut script, &recorder.told()),
        Topic::HeapTrees => heap_trees::tell(&mut script, &recorder.told()),
        Topic::FixedGap => fixed_gap::tell(&mut script, &recorder.told()),
        Topic::DontCare => two_trees::tell(&mut script, &recorder.told()),
        Topic::Block => block::tell(&mut script, &recorder.told(), searcher)?,
        Topic::Probes => probes::tell(&mut script, &recorder.told()),
    }
    cost::tell(&mut script, topic)?;
    Ok(script)
}

/// An option that the search has accepted.
fn number(report: &Report, name: &str) -> usize {
    report
        .request()
        .get(name)
        .and_then(|value| value.replace(',', "").trim().parse().ok())
        .unwrap_or(0)
}

fn entries(searcher: &Searcher, request: &Request) -> Result<Vec<Entry>, RunError> {
    Ok(Track::new(&searcher.run(request)?).sheet.entries)
}

fn illustration(topic: Topic) -> Result<Scene, RunError> {
    let (searcher, request) = topic.smallest_example().prepare()?;
    let mut found = entries(&searcher, &request)?;
    found.truncate(1);
    Ok(draw::found(searcher.input(), &found, 280.0, 66.0))
}

#[cfg(test)]
mod tests;
