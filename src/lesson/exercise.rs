//! A lesson's topic with the user's own string and options.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Topic;
use crate::job::{Request, RunError, Searcher};
use crate::sequence::Reader;

const MOST_LETTERS: usize = 40;
/// The fields that hold words, in the order of their records.
const WORDS: [&str; 3] = ["string", "target", "background"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Exercise {
    pub(crate) topic: Topic,
    /// The fields that are not at their default.
    changes: BTreeMap<String, String>,
}

impl Exercise {
    pub(crate) fn new(topic: Topic) -> Self {
        Self { topic, changes: BTreeMap::new() }
    }

    /// For a link that names nothing but the lesson.
    pub(crate) fn opening(topic: Topic) -> Self {
        Self::with_fields(topic, topic.opening())
    }

    pub(super) fn with_fields(topic: Topic, fields: &[(&str, &str)]) -> Self {
        let mut exercise = Self::new(topic);
        fields.iter().for_each(|(name, value)| _ = exercise.set(name, value));
        exercise
    }

    fn default_of(&self, name: &str) -> Option<&'static str> {
        self.topic.fields().iter().find(|field| field.0 == name).map(|field| field.2)
    }

    /// Returns whether the topic has such a field.
    pub(crate) fn set(&mut self, name: &str, value: &str) -> bool {
        let Some(default) = self.default_of(name) else { return false };
        if value == default {
            self.changes.remove(name);
        } else {
            self.changes.insert(name.into(), value.into());
        }
        true
    }

    pub(crate) fn get(&self, name: &str) -> &str {
        self.changes.get(name).map(String::as_str).or(self.default_of(name)).unwrap_or_default()
    }

    pub(crate) fn changes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.changes.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// The names and letters of the records.
    pub(crate) fn words(&self) -> Vec<(&'static str, &str)> {
        WORDS
            .into_iter()
            .map(|field| (field, self.get(field)))
            .filter(|word| !word.1.is_empty())
            .collect()
    }

    pub(crate) fn request(&self) -> Request {
        let options = self.topic.fields().iter().filter(|field| !WORDS.contains(&field.0));
        let request = options
            .fold(self.topic.request(), |request, field| request.with(field.0, self.get(field.0)));
        match self.topic {
            Topic::Probes if !self.get("target").is_empty() => {
                request.with("target-records", "1-2")
            }
            _ => request,
        }
    }

    pub(super) fn prepare(&self) -> Result<(Searcher, Request), RunError> {
        for field in WORDS.into_iter().filter(|word| self.default_of(word).is_some()) {
            let (word, length) = (self.get(field), self.get(field).chars().count());
            if length > MOST_LETTERS {
                let message = format!(
                    "A lesson takes up to {MOST_LETTERS} letters, and this is {length}. Explore \
                     takes millions."
                );
                return Err(RunError::in_option(field, message));
            } else if length == 0 && field != "target" || word.contains(char::is_control) {
                return Err(RunError::in_option(field, "Type a few letters, on one line."));
            }
        }
        if self.topic == Topic::Pairs && self.get("max-gap").trim().is_empty() {
            return Err(RunError::in_option(
                "max-gap",
                "This method needs an upper bound. Without one, see Heap-trees.",
            ));
        }
        for name in ["gap", "errors"] {
            if self
                .get(name)
                .replace(',', "")
                .trim()
                .parse()
                .is_ok_and(|value: u64| value > MOST_LETTERS as u64)
            {
                return Err(RunError::in_option(
                    name,
                    format!("A lesson takes up to {MOST_LETTERS} here."),
                ));
            }
        }
        self.prepare_at_any_length()
    }

    pub(super) fn prepare_at_any_length(&self) -> Result<(Searcher, Request), RunError> {
        let input = Reader::words(&self.words())
            .map_err(|error| RunError::in_option("string", error.to_string()))?;
        Ok((Searcher::new(input), self.request()))
    }
}
