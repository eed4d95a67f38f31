//! Turns a search's stages into one share of the whole.

use crate::search::{Observer, Stage};

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in a few words.
    pub activity: &'static str,
    /// An estimate from 0 to 1 that never falls.
    pub share: f64,
}

/// A listener hears of no smaller step.
const SMALLEST_STEP: f64 = 0.002;

pub(crate) struct Reporter<'a> {
    listener: &'a mut dyn FnMut(Progress),
    pass: (f64, f64),
    /// The share of a pass that is over before its search proper begins.
    prepared: f64,
    reported: f64,
    scale: f64,
}

impl<'a> Reporter<'a> {
    pub(crate) fn new(listener: &'a mut dyn FnMut(Progress)) -> Self {
        Self { listener, pass: (0.0, 1.0), prepared: 0.0, reported: -1.0, scale: 1.0 }
    }
}

impl Observer for Reporter<'_> {
    fn pass(&mut self, ends_at: f64) {
        let is_started = self.reported >= 0.0;
        (self.pass, self.prepared) =
            ((if is_started { self.pass.1 } else { 0.0 }, self.scale * ends_at), 0.0);
    }

    fn aside<T>(&mut self, search: impl FnOnce(&mut Self) -> T) -> T {
        let before = (self.pass, self.prepared, self.reported, self.scale);
        self.reported = f64::INFINITY;
        let found = search(self);
        (self.pass, self.prepared, self.reported, self.scale) = before;
        found
    }

    fn scale_passes(&mut self, part: f64) {
        self.scale = part;
    }

    fn progress(&mut self, stage: Stage, share: f64) {
        let (activity, within) = match stage {
            Stage::Filtering => ("Looking for recurring letters", 0.1 * share),
            Stage::Indexing => {
                self.prepared = 0.6;
                ("Sorting suffixes", 0.1 + 0.5 * share)
            }
            Stage::Searching => {
                ("Searching", self.prepared + (1.0 - self.prepared) * share.min(1.0))
            }
        };
        let share = self.pass.0 + (self.pass.1 - self.pass.0) * within;
        if share >= self.reported + SMALLEST_STEP {
            self.reported = share;
            (self.listener)(Progress { activity, share });
        }
    }
}
