//! The steps of a lesson while they are written, and the phrases that they share.

use super::{Chapter, Spot, Step, Topic, View, draw, number};
use crate::job::{Report, Track};
use crate::plot::{Scene, visible};
use crate::sequence::Input;
use crate::sequence::wording::{counted, shortened};
use crate::shape::{Entry, Glyph};

/// Each holds a second picture, and nobody answers more.
const MOST_RIDDLES: usize = 20;
const LONGEST_QUOTE: usize = 24;

pub(super) struct Script<'a> {
    topic: Topic,
    pub(super) input: &'a Input,
    pub(super) report: Report,
    pub(super) chapter: Chapter,
    pub(super) steps: Vec<Step>,
    /// So far.
    pub(super) results: Vec<Entry>,
    pub(super) found: Vec<View>,
}

impl<'a> Script<'a> {
    pub(super) fn new(topic: Topic, input: &'a Input, report: Report) -> Self {
        let (steps, results, found) = Default::default();
        let mut script =
            Self { topic, input, report, chapter: Chapter::Problem, steps, results, found };
        script.supersede(Vec::new());
        script
    }

    /// Outside the run.
    pub(super) fn say(&mut self, picture: Scene, sentence: impl Into<String>) {
        let (view, found) = (View { sentence: sentence.into(), picture }, self.found.len() - 1);
        self.steps.push(Step {
            chapter: self.chapter,
            line: None,
            view,
            riddle: None,
            spots: Vec::new(),
            found,
        });
    }

    pub(super) fn run(&mut self, line: usize, picture: Scene, sentence: impl Into<String>) {
        self.chapter = Chapter::Run;
        self.say(picture, sentence);
        self.steps.iter_mut().rev().take(1).for_each(|step| step.line = Some(line));
    }

    /// A step to poke at, which opens on the spot `first`. Each spot's sentence follows `lead`.
    pub(super) fn offer(&mut self, lead: &str, mut spots: Vec<Spot>, first: usize) {
        spots.iter_mut().for_each(|spot| spot.sentence = format!("{lead} {}", spot.sentence));
        let Some(Spot { picture: Some(picture), sentence, .. }) = spots.get(first) else { return };
        self.say(picture.clone(), sentence.clone());
        self.steps.last_mut().into_iter().zip([spots]).for_each(|(step, spots)| step.spots = spots);
    }

    /// Lets practice ask for the last step, if there is a choice.
    pub(super) fn ask(&mut self, riddle: impl FnOnce(&Self) -> (Scene, String, Vec<Spot>)) {
        if self.steps.iter().filter(|step| step.riddle.is_some()).count() >= MOST_RIDDLES {
            return;
        }
        let (picture, sentence, spots) = riddle(self);
        let is_choice = spots.iter().any(|it| it.is_right) && spots.iter().any(|it| !it.is_right);
        if let Some(step) = self.steps.last_mut().filter(|_| is_choice) {
            (step.riddle, step.spots) = (Some(View { sentence, picture }), spots);
        }
    }

    pub(super) fn report(&mut self, results: impl IntoIterator<Item = Entry>) {
        let before = self.results.len();
        let all: Vec<Entry> = self.results.iter().cloned().chain(results).collect();
        if all.len() > before {
            self.supersede(all);
        }
    }

    pub(super) fn supersede(&mut self, results: Vec<Entry>) {
        self.results = results;
        let lead =
            if matches!(self.topic, Topic::DontCare | Topic::Block) { "Longest" } else { "Found" };
        let sentence = format!("{lead} so far: {}", self.tally());
        self.found
            .push(View { sentence, picture: draw::found(self.input, &self.results, 580.0, 124.0) });
    }

    /// Such as `3 maximal pairs`.
    pub(super) fn tally(&self) -> String {
        let count = |entry: &Entry| {
            if let Glyph::Motifs { splits, .. } = &entry.glyph { splits.len() } else { 1 }
        };
        let noun = match self.topic {
            Topic::SuffixTree => "right-maximal pair",
            Topic::Pairs | Topic::HeapTrees => "maximal pair",
            Topic::FixedGap => "family",
            Topic::DontCare | Topic::Block => "motif",
            Topic::Probes => "probe",
        };
        counted(self.results.iter().map(count).sum(), noun)
    }

    /// The first of the rows that the run will end with.
    pub(super) fn example(&self) -> Option<Entry> {
        Track::new(&self.report).sheet.entries.into_iter().next()
    }

    pub(super) fn option(&self, name: &str) -> usize {
        number(&self.report, name)
    }

    /// Of the first record.
    pub(super) fn length(&self) -> usize {
        self.input.records[0].length()
    }

    pub(super) fn letter(&self, position: usize) -> char {
        visible(self.input.symbol(self.input.text.at(position)))
    }

    /// The first letter has nothing on its left.
    pub(super) fn left_letter(&self, position: u32) -> char {
        if position > 1 { self.letter(position as usize - 1) } else { '∅' }
    }

    pub(super) fn letters(&self, start: usize, length: usize) -> String {
        (start..start + length).map(|it| self.letter(it)).collect()
    }

    /// In quotes, for a sentence.
    pub(super) fn word(&self, start: usize, length: usize) -> String {
        format!("“{}”", shortened(&self.letters(start, length), LONGEST_QUOTE))
    }

    /// `“ab” at 3`.
    pub(super) fn quote(&self, start: usize, length: usize) -> String {
        format!("{} at {}", self.word(start, length), self.input.local(start))
    }
}

/// Each copy with its own letters and its place, and a motif's center as diamonds.
pub(super) fn quoted(input: &Input, entry: &Entry) -> String {
    let center = match &entry.glyph {
        Glyph::Motifs { gap, splits } => splits[0].1..splits[0].1 + gap,
        _ => 0..0,
    };
    let copy = |index: usize| {
        let letter = |(code, offset)| {
            if center.contains(&offset) { '◇' } else { visible(input.symbol(code)) }
        };
        let letters: String = input.codes(entry.copy(index)).zip(0..).map(letter).collect();
        format!(
            "“{}” at {}",
            shortened(&letters, LONGEST_QUOTE),
            input.local(entry.copy(index).start)
        )
    };
    (0..entry.starts.len().min(2)).map(copy).collect::<Vec<_>>().join(" and ")
}

/// `{2, 5, 8}`, in ascending order.
pub(super) fn set(members: &[u32]) -> String {
    let mut sorted = members.to_vec();
    sorted.sort_unstable();
    let written: Vec<String> = sorted.iter().map(u32::to_string).collect();
    match &written[..] {
        [a, b, c, _, _, _, _, .., last] => format!("{{{a}, {b}, {c}, …, {last}}}"),
        _ => format!("{{{}}}", written.join(", ")),
    }
}

/// `once`, `twice`, `3 times`.
pub(super) fn times(count: usize) -> String {
    match count {
        1 => "once".into(),
        2 => "twice".into(),
        _ => format!("{count} times"),
    }
}
